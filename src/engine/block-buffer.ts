import { type PieceTransformer, transformPiece } from '../backend/message.js';
import { NO_BYTES, copyBytes } from '../lang/bytes.js';
import { SCRATCH_LENGTH, withScratch } from '../lang/scratch.js';

/** What takes multiples of `unit` bytes. */
type UnitTransformer = PieceTransformer & { readonly unit: number };

/** Stealing holds back up to two blocks of 16 bytes, and one more unit may be completed beside them. */
const CAPACITY = 48;

/** Owns the leftovers between calls, so that a mode sees only whole units, and as many at once as there are. */
export class BlockBuffer {
  /** Starts with what is held. */
  held: Uint8Array;
  /** How many bytes are held. */
  length = 0;
  readonly #mode: UnitTransformer;

  constructor(mode: UnitTransformer, capacity: number = CAPACITY) {
    // V8 takes its slow path for an empty array.
    this.held = capacity > 0 ? new Uint8Array(capacity) : NO_BYTES;
    this.#mode = mode;
  }

  /**
   * Transforms the first `count` bytes, whole units, of what is held and the input together. Holds the rest.
   * @returns `output`, or without one a new array of `count` bytes
   */
  release(
    input: Uint8Array,
    offset: number,
    length: number,
    count: number,
    output: Uint8Array | undefined,
    to: number,
  ): Uint8Array {
    const { held, length: before } = this;
    if (before === 0 && count === length && count > 0)
      return transformPiece(this.#mode, input, offset, output, to, count);
    const taken = Math.max(count - before, 0);
    if (count > 0) output = this.#transform(input, offset, count, output, to);
    const kept = before + taken - count;
    copyBytes(held, count - taken, held, 0, kept);
    copyBytes(input, offset + taken, held, kept, length - taken);
    this.length = kept + length - taken;
    return output ?? NO_BYTES;
  }

  /** Copies the last `count` bytes of what is held and the input together to the start of `last`. */
  peekLast(input: Uint8Array, offset: number, length: number, count: number, last: Uint8Array): void {
    const fromHeld = Math.max(count - length, 0);
    copyBytes(this.held, this.length - fromHeld, last, 0, fromHeld);
    copyBytes(input, offset + length - (count - fromHeld), last, fromHeld, count - fromHeld);
  }

  /** Wipes what is held. */
  clear(): void {
    this.held.fill(0);
    this.length = 0;
  }

  #transform(input: Uint8Array, offset: number, count: number, output: Uint8Array | undefined, to: number): Uint8Array {
    const { held, length: before } = this;
    const mode = this.#mode;
    if (before === 0) return transformPiece(mode, input, offset, output, to, count);
    const head = Math.min(Math.ceil(before / mode.unit) * mode.unit, count);
    if (count > head && count <= SCRATCH_LENGTH) {
      // Joining the two costs less than a second call of a back end.
      return withScratch(count, (joined) => {
        // `held` may be longer than what it holds, and the input then overwrites the rest.
        copyBytes(held, 0, joined, 0, Math.min(held.length, count));
        copyBytes(input, offset, joined, before, count - before);
        return transformPiece(mode, joined, 0, output, to, count);
      });
    }
    const target = output ?? new Uint8Array(count);
    copyBytes(input, offset, held, before, head - before);
    mode.transform(held, 0, target, to, head);
    if (count > head) mode.transform(input, offset + head - before, target, to + head, count - head);
    return target;
  }
}
