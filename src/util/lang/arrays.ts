// java.util.Arrays and System.arraycopy. Bytes may come in any of their forms, and are ordered as signed.
import { rangeOf } from '../../io/range.js';
import { type Bytes, MAX_INT, asByte, asInteger, isBytes, required, wrongType } from '../../lang/arguments.js';
import { bytesEqual } from '../../lang/bytes.js';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  NegativeArraySizeException,
} from '../../lang/exceptions.js';
import { getSimpleName } from './class-names.js';
import { ArrayStoreException } from './errors.js';
import { Double, Float, compareFloating } from './numbers.js';
import { Objects, compareTo, hashOfAll, stringOf } from './objects.js';

/**
 * Java's `short[]`, `int[]`, `long[]`, `float[]` and `double[]`.
 * @inline
 */
export type NumberArray = Int16Array | Int32Array | BigInt64Array | Float32Array | Float64Array;

/**
 * Any of Java's arrays.
 * @inline
 */
export type JavaArray = Bytes | NumberArray | readonly unknown[];

/**
 * Two arrays, or a range of each.
 * @inline
 */
export type Comparands<Kind = Bytes> =
  | [a: Kind | null, b: Kind | null]
  | [a: Kind, aFromIndex: number, aToIndex: number, b: Kind, bFromIndex: number, bToIndex: number];

/**
 * A value, after the range that it is to fill if that is not the whole array.
 * @inline
 */
export type Filling<Value = number> = [value: Value] | [fromIndex: number, toIndex: number, value: Value];

/**
 * What orders the elements, or null for their natural order.
 * @inline
 */
type Order<T> = ((a: T, b: T) => number) | null;

/** What typed and plain arrays share. */
interface Elements {
  readonly length: number;
  [index: number]: unknown;
  slice(start?: number, end?: number): Elements;
  fill(value: unknown, start?: number, end?: number): unknown;
}

const isNumberArray = (value: unknown): value is NumberArray =>
  ArrayBuffer.isView(value) &&
  !(value instanceof Uint8Array) &&
  /^(Int16|Int32|BigInt64|Float32|Float64)Array$/.test((value as NumberArray)[Symbol.toStringTag]);

const isArray = (value: unknown): value is JavaArray => Array.isArray(value) || isBytes(value) || isNumberArray(value);

/** Checks an array. Bytes come as an unsigned view. */
const elementsOf = (array: unknown): Elements =>
  (Array.isArray(array) || isNumberArray(array) ? array : rangeOf(array as Bytes)) as Elements;

/** The same, but bytes come as a signed view. */
function signedElementsOf(array: unknown): Elements {
  const elements = elementsOf(array);
  return elements instanceof Uint8Array
    ? new Int8Array(elements.buffer, elements.byteOffset, elements.length)
    : elements;
}

function checkRange({ length }: Elements, fromIndex: number, toIndex: number): void {
  if (asInteger(fromIndex, 'fromIndex') > asInteger(toIndex, 'toIndex')) {
    throw new IllegalArgumentException(`fromIndex(${fromIndex}) > toIndex(${toIndex})`);
  }
  if (fromIndex >= 0 && toIndex <= length) return;
  throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${fromIndex < 0 ? fromIndex : toIndex}`);
}

/** A view of a range, or a copy if the array is not typed. */
function between(elements: Elements, fromIndex: number, toIndex: number): Elements {
  checkRange(elements, fromIndex, toIndex);
  return Array.isArray(elements)
    ? elements.slice(fromIndex, toIndex)
    : (elements as Int8Array).subarray(fromIndex, toIndex);
}

/** The two arrays or ranges, which must be of one type. */
function pairOf(args: Comparands<JavaArray>, view = signedElementsOf): [Elements | null, Elements | null] {
  const [a, b] =
    args.length === 6
      ? [between(view(args[0]), args[1], args[2]), between(view(args[3]), args[4], args[5])]
      : [args[0], args[1]].map((array) => (array === null ? null : view(array)));
  if (a && b && typeOf(a) !== typeOf(b)) throw wrongType('The second array', `of the first one's type`, b);
  return [a, b];
}

const typeOf = (elements: Elements): string =>
  Array.isArray(elements)
    ? 'object array'
    : elements instanceof Uint8Array || isBytes(elements)
      ? 'byte'
      : getSimpleName(elements.constructor).slice(0, -2);

/** The element as the object that Java would box it in, where that prints or hashes in another way. */
const boxed = (array: unknown, element: unknown): unknown =>
  array instanceof Float64Array
    ? new Double(element as number)
    : array instanceof Float32Array
      ? new Float(element as number)
      : element;

function naturalOrder(elements: Elements): (a: never, b: never) => number {
  if (elements instanceof Int8Array || elements instanceof Int16Array) return (a: number, b: number) => a - b;
  return elements instanceof Float32Array || elements instanceof Float64Array ? compareFloating : compareTo;
}

function firstDifference(a: Elements, b: Elements, areEqual: (x: never, y: never) => boolean): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) if (!areEqual(a[i] as never, b[i] as never)) return i;
  return a.length === b.length ? -1 : shared;
}

const mismatch = (a: Elements, b: Elements): number =>
  firstDifference(a, b, Array.isArray(a) ? Objects.equals : Object.is);

function checkCopy(elements: Elements, offset: number, length: number, role: string): void {
  if (offset >= 0 && offset <= elements.length - length) return;
  const index = offset < 0 ? `${role} index ${offset}` : `last ${role} index ${offset + length}`;
  throw new ArrayIndexOutOfBoundsException(
    `arraycopy: ${index} out of bounds for ${typeOf(elements)}[${elements.length}]`,
  );
}

/** Java's `System.arraycopy`. */
export function arraycopy(
  source: unknown,
  sourceOffset: number,
  target: unknown,
  targetOffset: number,
  length: number,
): void {
  const areBytes = source instanceof Uint8Array && target instanceof Uint8Array;
  if (!areBytes && [required(source, 'source'), required(target, 'target')].some((each) => !isArray(each))) {
    throw new ArrayStoreException('arraycopy: the source and the target must be arrays');
  }
  const from = elementsOf(source);
  const to = elementsOf(target);
  if (!areBytes && typeOf(from) !== typeOf(to)) {
    throw new ArrayStoreException(`arraycopy: type mismatch: can not copy ${typeOf(from)}[] into ${typeOf(to)}[]`);
  }
  if (asInteger(sourceOffset, 'offset') >= 0 && asInteger(targetOffset, 'offset') < 0)
    checkCopy(to, targetOffset, 0, 'destination');
  if (asInteger(length, 'length') < 0 && sourceOffset >= 0)
    throw new ArrayIndexOutOfBoundsException(`arraycopy: length ${length} is negative`);
  checkCopy(from, sourceOffset, length, 'source');
  checkCopy(to, targetOffset, length, 'destination');
  if (Array.isArray(to)) {
    if (from === to) to.copyWithin(targetOffset, sourceOffset, sourceOffset + length);
    else for (let i = 0; i < length; i++) to[targetOffset + i] = from[sourceOffset + i];
  } else {
    const typed = from as Uint8Array;
    (to as Uint8Array).set(
      length === typed.length ? typed : typed.subarray(sourceOffset, sourceOffset + length),
      targetOffset,
    );
  }
}

function copy(original: unknown, fromIndex: number, length: number, padding: unknown = null): Elements {
  if (length > MAX_INT) throw new IllegalArgumentException(`An array has at most ${MAX_INT} elements`);
  const elements = elementsOf(original);
  const Type = (elements instanceof Uint8Array ? Uint8Array : elements.constructor) as new (length: number) => Elements;
  const result = Array.isArray(elements) ? new Array(length).fill(padding) : new Type(length);
  arraycopy(elements, fromIndex, result, 0, Math.min(length, elements.length - fromIndex));
  return result;
}

/** A copy that is cut, or padded with zeros, to `newLength`. */
function copyOf(original: Bytes, newLength: number): Uint8Array<ArrayBuffer>;
/** The same for other numbers. */
function copyOf<Kind extends NumberArray>(original: Kind, newLength: number): Kind;
/** The same for a plain array, padded with null. Give `'\0'` for a `char[]`, and `false` for a `boolean[]`. */
function copyOf<T>(original: readonly T[], newLength: number, padding?: T): T[];
function copyOf(original: JavaArray, newLength: number, padding?: unknown): unknown {
  if (asInteger(newLength, 'newLength') < 0) throw new NegativeArraySizeException(String(newLength));
  return copy(original, 0, newLength, padding);
}

/** A copy from `fromIndex` up to `toIndex`, padded with zeros where that is past the end. */
function copyOfRange(original: Bytes, fromIndex: number, toIndex: number): Uint8Array<ArrayBuffer>;
/** The same for other numbers. */
function copyOfRange<Kind extends NumberArray>(original: Kind, fromIndex: number, toIndex: number): Kind;
/** The same for a plain array, padded as in `copyOf`. */
function copyOfRange<T>(original: readonly T[], fromIndex: number, toIndex: number, padding?: T): T[];
function copyOfRange(original: JavaArray, fromIndex: number, toIndex: number, padding?: unknown): unknown {
  if (asInteger(fromIndex, 'fromIndex') > asInteger(toIndex, 'toIndex'))
    throw new IllegalArgumentException(`${fromIndex} > ${toIndex}`);
  return copy(original, fromIndex, toIndex - fromIndex, padding);
}

/** Sorts an array of numbers, or a range of it. Bytes count as signed. */
function sort(array: Bytes | NumberArray, fromIndex?: number, toIndex?: number): void;
/** Sorts as `compareTo` or a comparator says, and keeps equal elements in their order. */
function sort<T>(array: T[], comparator?: Order<T>): void;
/** The same for a range. */
function sort<T>(array: T[], fromIndex: number, toIndex: number, comparator?: Order<T>): void;
function sort(array: JavaArray, second?: number | Order<unknown>, toIndex?: number, comparator?: Order<unknown>): void {
  const [elements, fromIndex] = [signedElementsOf(array), typeof second === 'number' ? second : 0];
  const range = between(elements, fromIndex, toIndex ?? elements.length);
  if (!Array.isArray(range)) return void (range as Int8Array).sort();
  range.sort((typeof second === 'function' ? second : comparator) ?? compareTo);
  arraycopy(range, 0, array, fromIndex, range.length);
}

/** The index of `key` in a sorted array or range, or else -1 less the index where it would go. */
function binarySearch<T>(array: ArrayLike<T>, key: T, comparator?: Order<T>): number;
/** The same for a range. */
function binarySearch<T>(
  array: ArrayLike<T>,
  fromIndex: number,
  toIndex: number,
  key: T,
  comparator?: Order<T>,
): number;
function binarySearch(array: unknown, ...rest: unknown[]): number {
  const elements = signedElementsOf(array);
  const [fromIndex, toIndex] = (rest.length > 2 ? rest.splice(0, 2) : [0, elements.length]) as number[];
  const key = isBytes(elements) ? ((rest[0] as number) << 24) >> 24 : rest[0];
  const order = (rest[1] ?? naturalOrder(elements)) as (a: unknown, b: unknown) => number;
  checkRange(elements, fromIndex, toIndex);
  let [low, high] = [fromIndex, toIndex - 1];
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const side = order(elements[middle], key);
    if (side === 0) return middle;
    if (side < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -1 - low;
}

function deepToString(array: JavaArray | null, outer: readonly unknown[]): string {
  if (!Array.isArray(array)) return Arrays.toString(array);
  if (outer.includes(array)) return '[...]';
  return `[${array.map((each) => (isArray(each) ? deepToString(each, [...outer, array]) : stringOf(each))).join(', ')}]`;
}

/** `java.util.Arrays`. */
export const Arrays = {
  /** A copy that is cut or padded to a new length. */
  copyOf,
  /** A copy of a range, padded where that is past the end. */
  copyOfRange,
  /** Sorts an array, or a range of it. */
  sort,
  /** Finds an element in a sorted array. */
  binarySearch,

  /** Whether two arrays, or two ranges, hold equal elements. Two nulls are equal. Bytes have no early exit but on lengths. */
  equals(...args: Comparands<JavaArray>): boolean {
    const [a, b] = pairOf(args, elementsOf);
    if (!a || !b) return a === b;
    return a instanceof Uint8Array ? bytesEqual(a, b as Uint8Array) : a.length === b.length && mismatch(a, b) < 0;
  },

  /** The first index at which two arrays, or two ranges, differ, or -1. */
  mismatch(...args: Comparands<JavaArray>): number {
    const [a, b] = pairOf(args);
    return mismatch(required(a, 'a')!, required(b, 'b')!);
  },

  /** Compares two arrays, or two ranges, element by element and then by length. Null comes first. */
  compare(...args: Comparands<JavaArray>): number {
    const [a, b] = pairOf(args);
    if (!a || !b) return Number(!b) - Number(!a);
    const natural = naturalOrder(a);
    const order = (x: never, y: never): number =>
      x === null || y === null ? Number(y === null) - Number(x === null) : natural(x, y);
    const at = firstDifference(a, b, (x, y) => order(x, y) === 0);
    return at >= 0 && at < a.length && at < b.length ? order(a[at] as never, b[at] as never) : a.length - b.length;
  },

  /** `compare` for bytes from 0 to 255. */
  compareUnsigned(...args: Comparands): number {
    const [a, b] = pairOf(args, elementsOf).map((bytes) => bytes && Int16Array.from(bytes as Uint8Array));
    return Arrays.compare(a, b);
  },

  /** Sets every element, or those of a range, to `value`. */
  fill<T = number>(array: { [index: number]: T; length: number }, ...rest: Filling<T>): void {
    const elements = elementsOf(array);
    const [fromIndex, toIndex, value] = rest.length === 3 ? rest : [0, elements.length, rest[0]];
    checkRange(elements, fromIndex, toIndex);
    elements.fill(elements instanceof Uint8Array ? asByte(value, 'value') : value, fromIndex, toIndex);
  },

  /** Sets each element to what `generator` makes of its index. */
  setAll<T>(array: { [index: number]: T; length: number }, generator: (index: number) => T): void {
    for (let i = 0; i < array.length; i++) array[i] = generator(i);
  },

  /** Java's hash code of the elements, or 0 for null. */
  hashCode(array: JavaArray | null): number {
    return array === null ? 0 : hashOfAll(signedElementsOf(array), (each) => Objects.hashCode(boxed(array, each)));
  },

  /** The elements as Java prints them. Bytes are signed: `[1, -2]`. */
  toString(array: JavaArray | null): string {
    if (array === null) return 'null';
    return `[${Array.from(signedElementsOf(array), (each) => stringOf(boxed(array, each))).join(', ')}]`;
  },

  /** `equals`, which also looks into arrays that are elements. It takes any two values, as `Objects.deepEquals` does. */
  deepEquals(a: unknown, b: unknown): boolean {
    if (a === b || !isArray(a) || !isArray(b)) return Objects.equals(a, b);
    if (Array.isArray(a) && Array.isArray(b))
      return a.length === b.length && firstDifference(a, b, Arrays.deepEquals) < 0;
    return typeOf(a as Elements) === typeOf(b as Elements) && Arrays.equals(a, b);
  },

  /** `hashCode`, which also looks into arrays that are elements. */
  deepHashCode(array: JavaArray | null): number {
    if (!Array.isArray(array)) return Arrays.hashCode(array);
    return hashOfAll(array, (each) => (isArray(each) ? Arrays.deepHashCode(each) : Objects.hashCode(each)));
  },

  /** `toString`, which also looks into arrays that are elements. */
  deepToString: (array: JavaArray | null): string => deepToString(array, []),
};
