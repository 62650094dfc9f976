import { NO_BYTES, copyBytes } from './bytes.js';
import { ProviderException } from './security-exceptions.js';

/** The most that one message may buffer: the length of Java's largest array. */
export const MAX_BUFFERED_BYTES = 2 ** 31 - 1;

/** Collects pieces of a message in linear time, and leaves no copy behind when it grows. */
export class ByteAccumulator {
  #bytes: Uint8Array = NO_BYTES;
  #length = 0;

  /** How many bytes are held. */
  get length(): number {
    return this.#length;
  }

  /** The backing array, valid up to `length` and until the next change. */
  get bytes(): Uint8Array {
    return this.#bytes;
  }

  /** Appends a range, or throws and appends nothing. */
  append(input: Uint8Array, offset: number, length: number): void {
    const needed = this.#length + length;
    if (needed > this.#bytes.length) this.#grow(needed);
    copyBytes(input, offset, this.#bytes, this.#length, length);
    this.#length = needed;
  }

  /** Wipes the bytes and lets go of their memory. */
  clear(): void {
    if (this.#length > 0) this.#bytes.fill(0, 0, this.#length);
    this.#bytes = NO_BYTES;
    this.#length = 0;
  }

  #grow(needed: number): void {
    if (needed > MAX_BUFFERED_BYTES) {
      throw new ProviderException('A message that must be held in memory is limited to 2 GiB. Split it into messages');
    }
    const grown = new Uint8Array(Math.min(Math.max(needed, 2 * this.#bytes.length, 64), MAX_BUFFERED_BYTES));
    copyBytes(this.#bytes, 0, grown, 0, this.#length);
    this.#bytes.fill(0, 0, this.#length);
    this.#bytes = grown;
  }
}
