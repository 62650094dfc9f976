// Runs the engines over one whole message, as key files need them, and reports their failures as the JCA does.
import type { BlockCipher } from '../../../engine/block-cipher.js';
import { PaddedBufferedBlockCipher } from '../../../engine/buffered/padded-buffered-block-cipher.js';
import type { KeyAndIv } from '../../../engine/derivation/functions.js';
import { DataLengthException, InvalidCipherTextException } from '../../../engine/exceptions.js';
import { CBCBlockCipher } from '../../../engine/mode/cbc-block-cipher.js';
import { type CipherParameters, KeyParameter, ParametersWithIV } from '../../../engine/parameters.js';
import { RC4Engine } from '../../../engine/stream/rc4.js';
import { copyOf, wipeAll } from '../../../lang/bytes.js';
import { EOFException, IOException, IllegalArgumentException } from '../../../lang/exceptions.js';
import { recast } from '../../../lang/failures.js';
import { BadPaddingException } from '../../../lang/security-exceptions.js';

/** What the buffered, authenticated and stream ciphers have in common. */
interface WholeCipher {
  init(encrypting: boolean, parameters: CipherParameters): void;
  processBytes(input: Uint8Array, offset: number, length: number, output: Uint8Array, outputOffset: number): number;
  doFinal?(output: Uint8Array, offset: number): number;
  destroy(): void;
}

/** The most that a padding adds. */
const MAX_BLOCK_SIZE = 16;

/**
 * Encrypts or decrypts, and wipes the key.
 * @throws BadPaddingException for a wrong padding or tag, IOException for data or parameters of a wrong size
 */
export function runWhole(
  cipher: WholeCipher,
  encrypting: boolean,
  key: Uint8Array,
  parametersOf: (key: KeyParameter) => CipherParameters,
  data: Uint8Array,
): Uint8Array {
  const [keyParameter, output] = [new KeyParameter(key), new Uint8Array(data.length + MAX_BLOCK_SIZE)];
  try {
    cipher.init(encrypting, parametersOf(keyParameter));
    const written = cipher.processBytes(data, 0, data.length, output, 0);
    return copyOf(output, 0, written + (cipher.doFinal?.(output, written) ?? 0));
  } catch (cause) {
    if (cause instanceof DataLengthException) throw new EOFException('The encrypted data is cut short', cause);
    throw recast(recast(cause, BadPaddingException, InvalidCipherTextException), IOException, IllegalArgumentException);
  } finally {
    wipeAll(key, output);
    keyParameter.destroy();
    cipher.destroy();
  }
}

/** `runWhole` for an engine in CBC with PKCS#5 padding, or without one for RC4. */
export function runPlain(
  engine: BlockCipher | undefined,
  encrypting: boolean,
  { key, iv }: KeyAndIv,
  data: Uint8Array,
): Uint8Array {
  if (!engine) return runWhole(new RC4Engine(), encrypting, key, (bare) => bare, data);
  const cipher = new PaddedBufferedBlockCipher(new CBCBlockCipher(engine));
  return runWhole(cipher, encrypting, key, (bare) => new ParametersWithIV(bare, iv), data);
}
