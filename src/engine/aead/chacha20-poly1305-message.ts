import { nativeMessage } from '#platform/ciphers';
import { BLOCK_SIZE } from '../../backend/ciphers/keystream-kernel.js';
import { type AeadMessage, MAX_POLY1305_LENGTH, TaggedMessage, withinLimit } from '../../backend/message.js';
import { writeInt32LE } from '../../lang/bytes.js';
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
class ChaCha20Poly1305Message extends TaggedMessage {
  readonly #keystream = new Keystream(CHACHA, 20, NONCE_SIZE);
  readonly #mac: Poly1305;
  readonly #encrypting: boolean;
  readonly #tag = new Uint8Array(TAG_SIZE);
  #aadLength = 0;
  #dataLength = 0;

  constructor(key: Uint8Array, encrypting: boolean, nonce: Uint8Array) {
    super(TAG_SIZE);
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
    if (this.#dataLength === 0) this.#mac.pad();
    this.#dataLength = withinLimit(this.#dataLength + length, MAX_POLY1305_LENGTH);
    if (!this.#encrypting) this.#mac.update(input, inputOffset, length);
    this.#keystream.transform(input, inputOffset, output, outputOffset, length);
    if (this.#encrypting) this.#mac.update(output, outputOffset, length);
  }

  wipe(): void {
    this.#keystream.wipe();
    this.#mac.wipe();
    this.#tag.fill(0);
  }

  protected tag(): Uint8Array {
    const block = this.#tag;
    writeLength(block, 0, this.#aadLength);
    writeLength(block, 8, this.#dataLength);
    this.#mac.pad();
    this.#mac.update(block, 0, block.length);
    this.#mac.writeTag(block, 0);
    return block;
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
  const setup = { mode: 'Poly1305', encrypting, iv: nonce, tagLength: TAG_SIZE } as const;
  return nativeMessage('ChaCha20', key, setup, expectedLength) ?? new ChaCha20Poly1305Message(key, encrypting, nonce);
}
