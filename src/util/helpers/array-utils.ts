import { rangeOf } from '../../io/range.js';
import type { Bytes } from '../../lang/arguments.js';
import { NO_BYTES, concat } from '../../lang/bytes.js';
import { type NullLike, unlessNull } from '../../lang/nulls.js';

/** Apache Commons Lang's `ArrayUtils`. It asks about any array, and makes only those of bytes. */
export const ArrayUtils = {
  /** Whether it is null or has no elements. */
  isEmpty: (array: ArrayLike<unknown> | null): boolean => !array?.length,
  /** Whether it has an element. */
  isNotEmpty: (array: ArrayLike<unknown> | null): boolean => !ArrayUtils.isEmpty(array),
  /** One array after the other, in a new one. It is null only if both are. */
  addAll<First extends Bytes | null, Second extends Bytes | null>(
    first: First,
    second: Second,
  ): NullLike<First & Second, Uint8Array<ArrayBuffer>> | Uint8Array<ArrayBuffer> {
    const joined = (): Uint8Array<ArrayBuffer> => concat(rangeOf(first ?? NO_BYTES), rangeOf(second ?? NO_BYTES));
    return unlessNull((first ?? second) as First & Second, joined);
  },
  /** A copy from `start` up to `end`, as far as the array reaches. */
  subarray<Given extends Bytes | null>(
    array: Given,
    start: number,
    end: number,
  ): NullLike<Given, Uint8Array<ArrayBuffer>> {
    return unlessNull(array, (bytes) => concat(rangeOf(bytes).subarray(Math.max(start, 0), Math.max(end, 0))));
  },
  /** Reverses an array of any kind in place. */
  reverse: (array: { reverse(): unknown } | null): void => void array?.reverse(),
};
