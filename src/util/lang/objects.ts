// The methods of java.lang.Object, for values whose class shows only at run time.
import type { ByteBuffer } from '../../io/byte-buffer.js';
import { hasMethod } from '../../lang/arguments.js';
import { NullPointerException } from '../../lang/exceptions.js';
import { type JavaClass, knownName } from './class-names.js';
import { ClassCastException } from './errors.js';
import { describeThrowable } from './throwables.js';

/** `java.lang.Comparable`, as a class implements it. Use `compareTo(a, b)` where it may also be a string or a number. */
interface Comparable<T> {
  /** Negative, zero or positive, as this comes before `other`, with it, or after it. */
  compareTo(other: T): number;
}

/** `java.lang.AutoCloseable` and `java.io.Closeable`. */
export interface AutoCloseable {
  /** Releases what the object holds. */
  close(): void;
}

/** Java's `Objects.requireNonNull`. It is also what unboxing does. */
export function requireNonNull<T>(value: T | null, message?: string | null | (() => string | null)): T {
  if (value != null) return value;
  throw new NullPointerException(typeof message === 'function' ? message() : message);
}

/** The remaining bytes of a `ByteBuffer`, signed. Its methods of `Object` are here, so that the ciphers do not carry them. */
function contentOf(value: unknown): Int8Array | undefined {
  return hasMethod<ByteBuffer>(value, 'remainingBytes') ? new Int8Array(value.remainingBytes()) : undefined;
}

const identityHashes = /* @__PURE__ */ new WeakMap<object, number>();
let lastIdentityHash = 1;

/** Java's `System.identityHashCode`. As in Java, the number means nothing, but stays the same for one object. */
export function identityHashCode(value: unknown): number {
  if (value == null) return 0;
  if (typeof value !== 'object' && typeof value !== 'function') return hashCode(value);
  let hash = identityHashes.get(value);
  if (hash === undefined)
    identityHashes.set(value, (hash = lastIdentityHash = (lastIdentityHash * 48271) % 0x7fffffff));
  return hash;
}

/** Java's `value.hashCode()`. A number is an `Integer`, and a bigint is a `Long`. */
export function hashCode(value: unknown): number {
  switch (typeof value) {
    case 'string': {
      let hash = 0;
      for (let i = 0; i < value.length; i++) hash = (Math.imul(hash, 31) + value.charCodeAt(i)) | 0;
      return hash;
    }
    case 'number':
      return value | 0;
    case 'bigint':
      return Number((value ^ (value >> 32n)) & 0xffffffffn) | 0;
    case 'boolean':
      return value ? 1231 : 1237;
  }
  if (typeof value === 'object' && hasMethod<{ hashCode(): number }>(value, 'hashCode')) return value.hashCode();
  if (value instanceof Date) return hashCode(BigInt(value.getTime()));
  const content = contentOf(value);
  return content ? hashOfAll(content.reverse(), hashCode) : identityHashCode(requireNonNull(value));
}

/** Java's `a.equals(b)`. Arrays, and objects with no `equals` method, are equal only to themselves. */
export function equals(a: unknown, b: unknown): boolean {
  if (typeof a === 'object' && hasMethod<{ equals(other: unknown): boolean }>(a, 'equals')) return a.equals(b);
  if (typeof a === 'object' && contentOf(a) && contentOf(b)) return compareTo(a, b) === 0;
  if (a instanceof Date && b instanceof Date) return compareTo(a, b) === 0;
  return requireNonNull(a) === b;
}

function compareStrings(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const difference = a.charCodeAt(i) - b.charCodeAt(i);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

/** Java's `a.compareTo(b)`. For strings it is the difference of the first characters that differ, or of the lengths. */
export function compareTo(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return compareStrings(a, b);
  if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : a > b ? 1 : 0;
  if (typeof a === 'object' && hasMethod<Comparable<unknown>>(a, 'compareTo')) return a.compareTo(b);
  if (a instanceof Date && b instanceof Date) return compareTo(a.getTime(), b.getTime());
  const [x, y] = [contentOf(a), contentOf(b)];
  if (x && y) {
    const at = x.findIndex((byte, i) => i < y.length && byte !== y[i]);
    return at < 0 ? x.length - y.length : x[at] - y[at];
  }
  const type = typeof requireNonNull(a);
  if (type === 'object' || type === 'function') throw new ClassCastException('The object has no compareTo method');
  if (type !== typeof requireNonNull(b)) throw new ClassCastException(`A ${type} cannot be compared with another type`);
  return (a as number) < (b as number) ? -1 : a === b ? 0 : 1;
}

/** Java's `super.toString()` in a class that extends `Object`: the class's name, `@`, and the hash code. */
export function objectToString(value: object): string {
  const type = (value.constructor ?? Object) as JavaClass;
  const name = Array.isArray(value) ? '[Ljava.lang.Object;' : (knownName(type) ?? type.name);
  return `${name}@${(hashCode(value) >>> 0).toString(16)}`;
}

/** A date as Java prints it. JavaScript does not tell the zone's short name, so its offset stands for that. */
function dateToString(date: Date): string {
  const text = date.toString().replace(/ (\d+) (\S+) (GMT[+-]\d\d)(\d\d).*/, ' $2 $3:$4 $1');
  return text.replace('GMT+00:00', 'UTC');
}

/** Java's `String.valueOf(value)`, which is also what `+` makes of an object. A number is an `Integer`. */
export function stringOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value == null) return 'null';
  if (typeof value === 'function')
    return value.prototype ? `class ${knownName(value) ?? value.name}` : objectToString(value);
  if (typeof value !== 'object') return String(value);
  if (hasMethod<ByteBuffer>(value, 'remainingBytes')) {
    return `java.nio.HeapByteBuffer${value.isReadOnly() ? 'R' : ''}[pos=${value.position()} lim=${value.limit()} cap=${value.capacity()}]`;
  }
  if (value instanceof Date) return dateToString(value);
  if (value instanceof Error) return describeThrowable(value) ?? 'null';
  const hasOwnText =
    value.toString !== Object.prototype.toString && !Array.isArray(value) && !ArrayBuffer.isView(value);
  return hasOwnText ? (value.toString() ?? 'null') : objectToString(value);
}

/** The hash code of a list or an array, from those of its elements. */
export function hashOfAll<T>(values: ArrayLike<T>, hashOf: (value: T) => number): number {
  let hash = 1;
  for (let i = 0; i < values.length; i++) hash = (Math.imul(hash, 31) + hashOf(values[i])) | 0;
  return hash;
}

/** `java.util.Objects`: the methods of `Object`, for values that may be null. */
export const Objects = {
  /** Whether both are null, or `a.equals(b)`. */
  equals: (a: unknown, b: unknown): boolean => a === b || (a != null && equals(a, b)),
  /** The hash code, or 0 for null. */
  hashCode: (value: unknown): number => (value == null ? 0 : hashCode(value)),
  /** One hash code for several values. */
  hash: (...values: unknown[]): number => hashOfAll(values, Objects.hashCode),
  /** The value as text, or `fallback` for null. */
  toString: <Fallback extends string | null = string>(value: unknown, fallback?: Fallback): string | Fallback =>
    value == null && fallback !== undefined ? fallback : stringOf(value),
  /** The value, or `fallback` for null. They must not both be null. */
  requireNonNullElse: <T>(value: T | null, fallback: T | null): T => value ?? requireNonNull(fallback, 'defaultObj'),
  /** 0 for the same object, and else what the comparator says. */
  compare: <T>(a: T, b: T, comparator: (a: T, b: T) => number): number => (a === b ? 0 : comparator(a, b)),
};
