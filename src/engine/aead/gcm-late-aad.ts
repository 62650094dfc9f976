// BouncyCastle's GCM takes associated data in any number of pieces, even after data. No back end does, so what comes too
// late for one is hashed aside, and folded into the tag at the end.
import { Ghash, lengthsBlock, multiply } from '../../backend/ciphers/ghash.js';
import type { AeadMessage } from '../../backend/message.js';
import { NO_BYTES, copyOf, wiping, xorBytes } from '../../lang/bytes.js';
import type { BulkBlockCipher } from '../block-cipher.js';

/** The longest first piece that is worth a copy, in case more follows. */
const MAX_EARLY_LENGTH = 64 * 1024;

interface LateAad {
  readonly hashKey: Uint8Array;
  /** Covers all associated data, early or late. */
  readonly hash: Ghash;
  readonly earlyHash: Uint8Array;
}

/** Lets a GCM message take associated data at any time. */
export class GcmWithLateAad implements AeadMessage {
  readonly #message: AeadMessage;
  readonly #engine: BulkBlockCipher;
  readonly #tagLength: number;
  /** What `#message` got. */
  #early = NO_BYTES;
  #late: LateAad | undefined;
  #aadLength = 0;
  #dataLength = 0;

  constructor(message: AeadMessage, engine: BulkBlockCipher, tagLength: number) {
    this.#message = message;
    this.#engine = engine;
    this.#tagLength = tagLength;
  }

  addAad(input: Uint8Array, offset: number, length: number): void {
    if (length === 0) return;
    if (this.#aadLength + this.#dataLength === 0 && length <= MAX_EARLY_LENGTH) {
      this.#early = copyOf(input, offset, length);
      this.#message.addAad(input, offset, length);
    } else {
      (this.#late ??= this.#startLate()).hash.update(input, offset, length);
    }
    this.#aadLength += length;
  }

  transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    this.#message.transform(input, from, output, to, length);
    this.#dataLength += length;
  }

  produce(input: Uint8Array, from: number, length: number): Uint8Array | undefined {
    const output = this.#message.produce?.(input, from, length);
    if (output) this.#dataLength += length;
    return output;
  }

  seal(output: Uint8Array, offset: number): void {
    this.#message.seal(output, offset);
    if (this.#late) this.#toggle(this.#late, output, offset);
  }

  verify(tag: Uint8Array, offset: number): boolean {
    if (!this.#late) return this.#message.verify(tag, offset);
    const early = copyOf(tag, offset, this.#tagLength);
    this.#toggle(this.#late, early, 0);
    return wiping(early, () => this.#message.verify(early, 0));
  }

  wipe(): void {
    this.#message.wipe();
    this.#wipeLate();
  }

  #startLate(): LateAad {
    const hashKey = new Uint8Array(16);
    this.#engine.transform(hashKey, 0, hashKey, 0, 16);
    const hash = new Ghash(hashKey);
    hash.update(this.#early, 0, this.#early.length);
    return { hashKey, hash, earlyHash: hash.peek() };
  }

  /**
   * Turns the tag without the late data into the tag with it, or back, once. GHASH is linear, so they differ by the
   * change in the hash of the associated data, carried past every block of data, and by the change in the lengths.
   */
  #toggle({ hashKey, hash, earlyHash: change }: LateAad, tag: Uint8Array, offset: number): void {
    xorBytes(change, 0, hash.digest(), 0, change, 0, 16);
    const power = copyOf(hashKey);
    const dataBlocks = Math.ceil(this.#dataLength / 16);
    for (let blocks = dataBlocks; blocks > 0; blocks >>>= 1) {
      if (blocks & 1) multiply(change, power);
      multiply(power, power);
    }
    power.fill(0);
    for (const length of [this.#early.length, this.#aadLength]) {
      xorBytes(change, 0, lengthsBlock(length, 0), 0, change, 0, 16);
    }
    multiply(change, hashKey);
    xorBytes(tag, offset, change, 0, tag, offset, this.#tagLength);
    this.#wipeLate();
  }

  #wipeLate(): void {
    this.#late?.hashKey.fill(0);
    this.#late?.hash.wipe();
    this.#late?.earlyHash.fill(0);
  }
}
