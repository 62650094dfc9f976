// What java.util.Arrays and System do with byte arrays.
import { rangeOf } from '../io/range.js';
import { type Bytes, MAX_INT, asByte, asInteger } from '../lang/arguments.js';
import { bytesEqual } from '../lang/bytes.js';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  NegativeArraySizeException,
} from '../lang/exceptions.js';
import { toSignedBytes } from './signed-bytes.js';

/**
 * Two arrays, or a range of each.
 * @inline
 */
export type Comparands =
  | [a: Bytes | null, b: Bytes | null]
  | [a: Bytes, aFromIndex: number, aToIndex: number, b: Bytes, bFromIndex: number, bToIndex: number];

/**
 * A byte, after the range that it is to fill if that is not the whole array.
 * @inline
 */
export type Filling = [value: number] | [fromIndex: number, toIndex: number, value: number];

function lengthBetween(fromIndex: number, toIndex: number): number {
  if (asInteger(fromIndex, 'fromIndex') <= asInteger(toIndex, 'toIndex')) return toIndex - fromIndex;
  throw new IllegalArgumentException(`fromIndex is ${fromIndex}, which is past toIndex, ${toIndex}`);
}

function between(array: Bytes, fromIndex: number, toIndex: number): Uint8Array {
  return rangeOf(array, fromIndex, lengthBetween(fromIndex, toIndex), ArrayIndexOutOfBoundsException);
}

/** `java.util.Arrays`, for bytes. */
export const Arrays = {
  /** A copy that is cut, or padded with zeros, to `newLength`. */
  copyOf(original: Bytes, newLength: number): Uint8Array<ArrayBuffer> {
    if (asInteger(newLength, 'newLength') < 0) throw new NegativeArraySizeException(`newLength is ${newLength}`);
    if (newLength > MAX_INT) throw new IllegalArgumentException(`An array has at most ${MAX_INT} bytes`);
    const kept = rangeOf(original).subarray(0, newLength);
    const copy = new Uint8Array(newLength);
    copy.set(kept);
    return copy;
  },

  /** A copy from `fromIndex` up to `toIndex`, padded with zeros where that is past the end. */
  copyOfRange(original: Bytes, fromIndex: number, toIndex: number): Uint8Array<ArrayBuffer> {
    const length = lengthBetween(fromIndex, toIndex);
    return Arrays.copyOf(rangeOf(original, fromIndex, undefined, ArrayIndexOutOfBoundsException), length);
  },

  /** Whether two arrays, or two ranges, hold the same bytes. Two nulls are equal. It has no early exit but on lengths. */
  equals(...args: Comparands): boolean {
    if (args.length === 6) return bytesEqual(between(args[0], args[1], args[2]), between(args[3], args[4], args[5]));
    const [a, b] = [args[0], args[1]].map((array) => (array === null ? null : rangeOf(array)));
    return a && b ? bytesEqual(a, b) : a === b;
  },

  /** Sets every byte, or those of a range, to `value`. */
  fill(array: Bytes, ...rest: Filling): void {
    const target = rest.length === 3 ? between(array, rest[0], rest[1]) : rangeOf(array);
    target.fill(asByte(rest[rest.length - 1], 'value'));
  },

  /** The bytes as Java prints them, signed: `[1, -2]`. */
  toString(array: Bytes | null): string {
    return array === null ? 'null' : `[${toSignedBytes(array).join(', ')}]`;
  },
};

/** `java.lang.System`, for bytes. */
export const System = {
  /** Copies `length` bytes. The ranges may overlap. If either leaves its array, it throws and copies nothing. */
  arraycopy(source: Bytes, sourceOffset: number, target: Bytes, targetOffset: number, length: number): void {
    const range = (array: Bytes, offset: number): Uint8Array =>
      rangeOf(array, asInteger(offset, 'offset'), asInteger(length, 'length'), ArrayIndexOutOfBoundsException);
    range(target, targetOffset).set(range(source, sourceOffset));
  },
};
