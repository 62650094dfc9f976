import { nativeChaCha20Poly1305 } from '#platform/chacha';
import type { AeadMessage } from '../../backend/kernel.js';
import { BLOCK_SIZE, checkAeadLength } from '../../backend/keystream-kernel.js';
import { rangesEqual, writeInt32LE } from '../../lang/bytes.js';
import { CHACHA } from '../stream/chacha.js';
import { Keystream } from '../stream/keystream.js';
import { Poly1305 } from './poly1305.js';

const NONCE_SIZE = 12;
const TAG_SIZE = 16;

function writeLength(output: Uint8Array, offset: number, length: number): void {
  writeInt32LE(output, offset, length | 0);
  writeInt32LE(output, offset + 4, Math.floor(length / 2 ** 32));
}

/** The construction of RFC 8439, 2.8. */
class ChaCha20Poly1305Message implements AeadMessage {
  readonly #keystream = new Keystream(CHACHA, 20, NONCE_SIZE);
  readonly #mac: Poly1305;
  readonly #encrypting: boolean;
  #aadLength = 0;
  #dataLength = 0;

  constructor(key: Uint8Array, encrypting: boolean, nonce: Uint8Array) {
    this.#encrypting = encrypting;
    this.#keystream.setKey(key);
    this.#keystream.setNonce(nonce);
    this.#mac = new Poly1305(this.#keystream.currentBlock());
    this.#keystream.move(0, BLOCK_SIZE, true);
  }

  addAad(input: Uint8Array, offset: number, length: number): void {
    this.#mac.update(input, offset, length);
    this.#aadLength += length;
  }

  transform(input: Uint8Array, inputOffset: number, output: Uint8Array, outputOffset: number, length: number): void {
    if (length === 0) return;
    checkAeadLength(this.#dataLength + length);
    if (this.#dataLength === 0) this.#mac.pad();
    this.#dataLength += length;
    if (!this.#encrypting) this.#mac.update(input, inputOffset, length);
    this.#keystream.xor(input, inputOffset, output, outputOffset, length);
    if (this.#encrypting) this.#mac.update(output, outputOffset, length);
  }

  seal(output: Uint8Array, offset: number): void {
    const lengths = new Uint8Array(16);
    writeLength(lengths, 0, this.#aadLength);
    writeLength(lengths, 8, this.#dataLength);
    this.#mac.pad();
    this.#mac.update(lengths, 0, lengths.length);
    this.#mac.writeTag(output, offset);
    this.wipe();
  }

  verify(tag: Uint8Array, offset: number): boolean {
    const expected = new Uint8Array(TAG_SIZE);
    this.seal(expected, 0);
    const matches = rangesEqual(expected, 0, tag, offset, TAG_SIZE);
    expected.fill(0);
    return matches;
  }

  wipe(): void {
    this.#keystream.wipe();
    this.#mac.wipe();
  }
}

/**
 * Starts a ChaCha20-Poly1305 message under a 32-byte key, which is copied, and a 12-byte nonce. All associated data
 * comes before the data. Past the counter's limit, `transform` throws `IllegalStateException`.
 * @param expectedLength the length of the whole data, or Infinity if it is unknown. It only picks the back end
 */
export function chaCha20Poly1305Message(
  key: Uint8Array,
  encrypting: boolean,
  nonce: Uint8Array,
  expectedLength: number,
): AeadMessage {
  return (
    nativeChaCha20Poly1305(key, encrypting, nonce, expectedLength) ??
    new ChaCha20Poly1305Message(key, encrypting, nonce)
  );
}
