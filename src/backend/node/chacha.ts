// ChaCha20 and ChaCha20-Poly1305 on OpenSSL. Setting up a cipher costs microseconds, so only long inputs come here.
import { writeInt32LE } from '../../lang/bytes.js';
import { chooses } from '../choice.js';
import type { AeadMessage } from '../kernel.js';
import {
  COUNTER_WORD,
  KEY_WORD,
  type KeystreamKernel,
  LONG_KEY_CONSTANT,
  checkAeadLength,
} from '../keystream-kernel.js';
import { OpensslAeadMessage, openCipher, pump } from './openssl-cipher.js';

/** From these lengths on, OpenSSL repays its set-up. */
const MIN_LENGTH = 12 * 1024;
const MIN_AEAD_LENGTH = 6 * 1024;

const TAG_LENGTH = 16;

function bytesOf(state: Int32Array, from: number, to: number): Uint8Array {
  const bytes = new Uint8Array(4 * (to - from));
  for (let i = from; i < to; i++) writeInt32LE(bytes, 4 * (i - from), state[i]);
  return bytes;
}

/** The platform's ChaCha, which has only 20 rounds and 32-byte keys. Its IV is the counter and the nonce together. */
export const nativeChaCha: KeystreamKernel = (state, rounds, input, inputOffset, output, outputOffset, length) => {
  if (!chooses('openssl', length >= MIN_LENGTH) || rounds !== 20 || state[1] !== LONG_KEY_CONSTANT) return false;
  const key = bytesOf(state, KEY_WORD, COUNTER_WORD);
  const cipher = openCipher('chacha20', true, key, bytesOf(state, COUNTER_WORD, state.length));
  key.fill(0);
  if (!cipher) return false;
  pump(cipher, input, inputOffset, output, outputOffset, length);
  // Makes OpenSSL wipe the key now, rather than at garbage collection.
  cipher.final();
  return true;
};

/** OpenSSL does not stop where the counter ends. */
class BoundedMessage extends OpensslAeadMessage {
  #length = 0;

  override transform(
    input: Uint8Array,
    inputOffset: number,
    output: Uint8Array,
    outputOffset: number,
    length: number,
  ): void {
    checkAeadLength(this.#length + length);
    this.#length += length;
    super.transform(input, inputOffset, output, outputOffset, length);
  }
}

/** The platform's ChaCha20-Poly1305, if it has one and that is the fastest for the message. */
export function nativeChaCha20Poly1305(
  key: Uint8Array,
  encrypting: boolean,
  nonce: Uint8Array,
  expectedLength: number,
): AeadMessage | undefined {
  if (!chooses('openssl', expectedLength >= MIN_AEAD_LENGTH)) return undefined;
  const cipher = openCipher('chacha20-poly1305', encrypting, key, nonce, TAG_LENGTH);
  return cipher && new BoundedMessage(cipher, TAG_LENGTH);
}
