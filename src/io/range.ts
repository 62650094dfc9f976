import { type Bytes, asBytes, asInteger, checkRange } from '../lang/arguments.js';
import { IndexOutOfBoundsException, NullPointerException } from '../lang/exceptions.js';

/** The class of exception that a check throws. */
export type Failure = new (message: string) => Error;

/** Checks Java's `(array)` and `(array, offset, length)` overloads, and gives a view of the range. */
export function rangeOf(
  array: Bytes | null | undefined,
  offset = 0,
  length?: number,
  Failure: Failure = IndexOutOfBoundsException,
): Uint8Array {
  if (array === null) throw new NullPointerException('array must not be null');
  const bytes = asBytes(array, 'array');
  if (length === undefined) length = bytes.length - asInteger(offset, 'offset');
  checkRange(bytes, offset, length, Failure);
  return length === bytes.length ? bytes : bytes.subarray(offset, offset + length);
}

/** The most that streams move in one step: enough to hide the cost of a call, and small enough to stay in the cache. */
export const MAX_CHUNK = 65536;
