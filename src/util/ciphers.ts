// Two habits of Java's ciphers that jca-ts drops on purpose, and that translated code may rely on.
import { Cipher } from '../cipher/cipher.js';
import { CipherOutputStream } from '../cipher/cipher-streams.js';
import { type Bytes, kindOf } from '../lang/arguments.js';
import { IOException, IllegalArgumentException } from '../lang/exceptions.js';
import { BadPaddingException, IllegalBlockSizeException } from '../lang/security-exceptions.js';

/** The providers that give an empty array, and not null, while they hold input back. Their key wraps give null. */
const GIVES_EMPTY = /^(SunJCE|Android)/;
const KEY_WRAP = /KW|Wrap/i;

/** Java's `cipher.update(input)`, which is null for empty input, and in some providers while no output is ready. */
export function updateOrNull(
  cipher: Cipher,
  input: Bytes,
  ...range: [] | [offset: number, length: number]
): Uint8Array<ArrayBuffer> | null {
  if (!(cipher instanceof Cipher)) throw new IllegalArgumentException(`cipher must be a Cipher, not ${kindOf(cipher)}`);
  const output = cipher.updateOrNull([input, ...range]) as Uint8Array<ArrayBuffer> | null;
  if (output || (range[1] ?? input.length) === 0) return output;
  return GIVES_EMPTY.test(cipher.getProvider().getName()) && !KEY_WRAP.test(cipher.getAlgorithm())
    ? new Uint8Array(0)
    : null;
}

/**
 * Java's `CipherOutputStream`, whose `close` says nothing of a bad tag, a bad padding or a partial block. A forged or cut
 * message then passes unnoticed, so prefer the `CipherOutputStream` of `jca-ts` in new code.
 */
export class SilentCipherOutputStream extends CipherOutputStream {
  override close(): void {
    try {
      super.close();
    } catch (error) {
      const cause = error instanceof IOException ? error.cause : undefined;
      if (!(cause instanceof BadPaddingException || cause instanceof IllegalBlockSizeException)) throw error;
    }
  }
}
