import type { FusedKernel } from '../../backend/kernel.js';
import { readInt32BE, writeInt32BE, xorBytes } from '../../lang/bytes.js';
import type { BulkBlockCipher } from '../block-cipher.js';

/** Eight blocks cost a bitsliced kernel no more than four. */
const BUFFER_LENGTH = 128;

/** All that GCM draws from its cipher (SP 800-38D, sections 6.5 and 7.1). */
export class GcmKeystream {
  readonly #engine: BulkBlockCipher;
  /** The next counter. Only its last word moves. */
  readonly #counter = new Int32Array(4);
  readonly #buffer = new Uint8Array(BUFFER_LENGTH);
  #used = 0;
  #filled = 0;

  constructor(engine: BulkBlockCipher) {
    this.#engine = engine;
  }

  /**
   * Enciphers a block of zeros, the first counter and the start of the keystream in one call.
   * @param first the first counter, or the 12 bytes that come before a count of 1
   * @returns an array that starts with the hash key and the mask of the tag, until the next call
   */
  start(first: Uint8Array, expectedLength: number): Uint8Array {
    for (let i = 0; i < 4; i++) this.#counter[i] = 4 * i < first.length ? readInt32BE(first, 4 * i) : 1;
    this.#refill(16, 32 + expectedLength);
    this.#used = 32;
    return this.#buffer;
  }

  /** Adds the next `length` bytes of keystream. */
  xor(input: Uint8Array, inputOffset: number, output: Uint8Array, outputOffset: number, length: number): void {
    for (let count; length > 0; inputOffset += count, outputOffset += count, length -= count) {
      const isSpent = this.#used === this.#filled;
      const kernel = isSpent && length > BUFFER_LENGTH && this.#engine.fuse('CTR');
      if (kernel) {
        count = this.#runKernel(kernel, input, inputOffset, output, outputOffset, length);
      } else {
        if (isSpent) this.#refill(0, length);
        count = Math.min(length, this.#filled - this.#used);
        xorBytes(input, inputOffset, this.#buffer, this.#used, output, outputOffset, count);
        this.#used += count;
      }
    }
  }

  /** Overwrites the counter and the keystream. */
  wipe(): void {
    this.#counter.fill(0);
    this.#buffer.fill(0);
  }

  #writeCounter(target: Uint8Array, offset: number): void {
    for (let i = 0; i < 4; i++) writeInt32BE(target, offset + 4 * i, this.#counter[i]);
  }

  /** Writes counters from `offset` on, and enciphers the buffer as far as `wanted` reaches. */
  #refill(offset: number, wanted: number): void {
    for (; offset < wanted && offset < BUFFER_LENGTH; offset += 16, this.#counter[3]++) {
      this.#writeCounter(this.#buffer, offset);
    }
    this.#engine.transform(this.#buffer, 0, this.#buffer, 0, offset);
    this.#used = 0;
    this.#filled = offset;
  }

  /** Runs over whole blocks and gives their length. Stops where the last word wraps, since a kernel would carry. */
  #runKernel(
    kernel: FusedKernel,
    input: Uint8Array,
    inputOffset: number,
    output: Uint8Array,
    outputOffset: number,
    length: number,
  ): number {
    const blocks = Math.min(Math.floor(length / 16), 2 ** 32 - (this.#counter[3] >>> 0));
    const counter = new Uint8Array(16);
    this.#writeCounter(counter, 0);
    kernel(counter, input, inputOffset, output, outputOffset, 16 * blocks);
    counter.fill(0);
    this.#counter[3] += blocks;
    return 16 * blocks;
  }
}
