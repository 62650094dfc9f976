// Java's arrays check each index. JavaScript's give `undefined`, and typed arrays ignore a write that misses.
import { ArrayIndexOutOfBoundsException, NegativeArraySizeException } from '../../lang/exceptions.js';

function outOfBounds(array: ArrayLike<unknown>, index: number): Error {
  return new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${array.length}`);
}

/**
 * Gives `index` back if the array has it, as in `bytes[checkIndex(bytes, i)] ^= mask`.
 * @throws ArrayIndexOutOfBoundsException if it has not
 */
export function checkIndex(array: ArrayLike<unknown>, index: number): number {
  if (index >>> 0 >= array.length) throw outOfBounds(array, index);
  return index;
}

/**
 * Java's `array[index]`.
 * @throws ArrayIndexOutOfBoundsException if the array has no such element
 */
export function at<T>(array: ArrayLike<T>, index: number): T {
  if (index >>> 0 >= array.length) throw outOfBounds(array, index);
  return array[index];
}

/**
 * Java's `array[index] = value`. It gives `value`.
 * @throws ArrayIndexOutOfBoundsException if the array has no such element
 */
export function setAt<T, Value extends T>(
  array: { [index: number]: T; readonly length: number },
  index: number,
  value: Value,
): Value {
  if (index >>> 0 >= array.length) throw outOfBounds(array, index);
  return (array[index] = value);
}

/**
 * Gives `length` back if an array can have it, as in `new Uint8Array(checkLength(n))`.
 * @throws NegativeArraySizeException if it is negative
 */
export function checkLength(length: number): number {
  if (length < 0) throw new NegativeArraySizeException(`${length}`);
  return length;
}

/**
 * Java's `new T[length]`, with each element set to `initial`.
 * @throws NegativeArraySizeException if the length is negative
 */
export function newArray<T>(length: number, initial: T | null = null): T[] {
  return new Array<T>(checkLength(length)).fill(initial!);
}

/**
 * Java's `array.clone()`. It copies a `Buffer` too, whose own `slice` does not.
 * @typeParam T a plain or a typed array
 */
export function cloneArray<T extends ArrayLike<unknown> & Record<'slice', () => unknown>>(array: T): T {
  return (array instanceof Uint8Array ? new Uint8Array(array) : array.slice()) as T;
}
