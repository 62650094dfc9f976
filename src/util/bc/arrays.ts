import { rangeOf } from '../../io/range.js';
import { type Bytes, asByte, asInteger } from '../../lang/arguments.js';
import { NO_BYTES, bytesEqual, concat, copyOf } from '../../lang/bytes.js';
import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from '../../lang/exceptions.js';
import { type Comparands, type Filling, Arrays as JavaArrays } from '../lang/arrays.js';
import { type NullLike, unlessNull } from '../../lang/nulls.js';

const orEmpty = (array: Bytes | null): Uint8Array => (array === null ? NO_BYTES : rangeOf(array));

function exactRange(array: Bytes, offset: number, length: number): Uint8Array {
  return rangeOf(array, asInteger(offset, 'offset'), asInteger(length, 'length'), ArrayIndexOutOfBoundsException);
}

/** `org.bouncycastle.util.Arrays`, for bytes. */
export const Arrays = {
  /** Whether `length` bytes from `offset` are all zero. It has no early exit. */
  areAllZeroes: (array: Bytes, offset: number, length: number): boolean =>
    exactRange(array, offset, length).reduce((bits, byte) => bits | byte, 0) === 0,

  /** Whether two arrays, or two ranges, hold the same bytes. Two nulls are equal. */
  areEqual: (...args: Comparands): boolean => JavaArrays.equals(...args),

  /** Compares two arrays, or `length` bytes of each, with no early exit but on their lengths. Null equals nothing. */
  constantTimeAreEqual(
    ...args: [a: Bytes | null, b: Bytes | null] | [length: number, a: Bytes, aOffset: number, b: Bytes, bOffset: number]
  ): boolean {
    if (args.length !== 5) return JavaArrays.equals(args[0], args[1]) && args[0] !== null;
    const [length, a, aOffset, b, bOffset] = args;
    if (asInteger(length, 'length') < 0) throw new IllegalArgumentException(`length must not be negative: ${length}`);
    return bytesEqual(
      rangeOf(a, asInteger(aOffset, 'offset'), length),
      rangeOf(b, asInteger(bOffset, 'offset'), length),
    );
  },

  /** -1, 0 or 1, by the first bytes that differ and else by length. Null comes first. */
  compareUnsigned(a: Bytes | null, b: Bytes | null): number {
    const [x, y] = [orEmpty(a), orEmpty(b)];
    const at = x.findIndex((byte, i) => i < y.length && byte !== y[i]);
    return Math.sign(at >= 0 ? x[at] - y[at] : x.length - y.length || Number(b === null) - Number(a === null));
  },

  /** Whether any byte is `value`. */
  contains: (array: Bytes, value: number): boolean => rangeOf(array).includes(asByte(value, 'value')),

  /** Sets every byte, or those of a range, to `value`. */
  fill: (array: Bytes, ...rest: Filling): void => JavaArrays.fill(rangeOf(array), ...rest),

  /** BouncyCastle's hash code of an array or a range. It is not that of `java.util.Arrays`. */
  hashCode(array: Bytes | null, offset?: number, length?: number): number {
    if (array === null) return 0;
    const bytes = rangeOf(array, offset, length, ArrayIndexOutOfBoundsException);
    return bytes.reduceRight((code, byte) => Math.imul(code, 257) ^ ((byte << 24) >> 24), bytes.length + 1);
  },

  /** A copy: in `existing` if that has the same length, and else in a new array. */
  clone<Source extends Bytes | null>(array: Source, existing: Bytes | null = null): NullLike<Source, Uint8Array> {
    return unlessNull(array, (source) => {
      const [bytes, target] = [rangeOf(source), orEmpty(existing)];
      if (existing === null || target.length !== bytes.length) return copyOf(bytes);
      target.set(bytes);
      return target;
    });
  },

  /** A copy that is cut, or padded with zeros, to `newLength`. */
  copyOf: (original: Bytes, newLength: number): Uint8Array<ArrayBuffer> =>
    JavaArrays.copyOf(rangeOf(original), newLength),

  /** A copy from `fromIndex` up to `toIndex`, padded with zeros where that is past the end. */
  copyOfRange: (original: Bytes, fromIndex: number, toIndex: number): Uint8Array<ArrayBuffer> =>
    JavaArrays.copyOfRange(rangeOf(original), fromIndex, toIndex),

  /** A copy with one more byte at its end. Null counts as empty. */
  append: (array: Bytes | null, value: number): Uint8Array<ArrayBuffer> =>
    concat(orEmpty(array), Uint8Array.of(asByte(value, 'value'))),

  /** A copy with one more byte at its start. Null counts as empty. */
  prepend: (array: Bytes | null, value: number): Uint8Array<ArrayBuffer> =>
    concat(Uint8Array.of(asByte(value, 'value')), orEmpty(array)),

  /** Joins arrays, given one by one or in a list. Null counts as empty. */
  concatenate(
    ...args: [arrays: readonly Bytes[]] | [a: Bytes | null, b: Bytes | null, ...more: (Bytes | null)[]]
  ): Uint8Array<ArrayBuffer> {
    const parts = args.length === 1 && Array.isArray(args[0]) ? (args[0] as Bytes[]) : (args as (Bytes | null)[]);
    return concat(...parts.map(orEmpty));
  },

  /** A copy in the opposite order. */
  reverse: <Source extends Bytes | null>(array: Source): NullLike<Source, Uint8Array<ArrayBuffer>> =>
    unlessNull(array, (source) => copyOf(rangeOf(source)).reverse()),

  /** Turns the array round, and gives it back. */
  reverseInPlace<Source extends Bytes | null>(array: Source): Source {
    orEmpty(array).reverse();
    return array;
  },

  /** Overwrites the array with zeros. */
  clear(array: Bytes | null): void {
    orEmpty(array).fill(0);
  },

  /** Whether there is no byte. */
  isNullOrEmpty: (array: Bytes | null): boolean => orEmpty(array).length === 0,
};
