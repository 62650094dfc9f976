// The checks that Java's compiler makes. Every public entry runs them before it changes any state.
import { ArrayIndexOutOfBoundsException, IllegalArgumentException, NullPointerException } from './exceptions.js';
import { type Failure, inPlaceOf } from './failures.js';

/** Java's `byte[]` as an input: a `Uint8Array`, `Buffer` or `Int8Array`, at any offset and from any realm. */
export type Bytes = Uint8Array | Int8Array;

/**
 * Java's marker interfaces have no members. Any object stands for one, except the bare bytes that it should wrap.
 * @inline
 */
export type NotBytes = object & {
  /** Absent: a typed array does not fit here. */
  readonly BYTES_PER_ELEMENT?: never;
};

/**
 * Java's `X.class` as an argument: the class itself.
 * @inline
 */
export type Class<T> = abstract new (...args: never[]) => T;

/** Java's `Integer.MAX_VALUE`. */
export const MAX_INT = 0x7fffffff;

/** Names the kind of a value without showing it, since it may be a secret. */
export function kindOf(value: unknown): string {
  if (value == null) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  return `an instance of ${value.constructor?.name ?? 'Object'}`;
}

/** The error for an argument of the wrong type. */
export function wrongType(name: string, expected: string, value: unknown, advice = ''): IllegalArgumentException {
  const message = `${name} must be ${expected}, not ${kindOf(value)}${advice && `. ${advice}`}`;
  return inPlaceOf(value === null && NullPointerException, new IllegalArgumentException(message));
}

/** Refuses null where Java does so with a `NullPointerException`. */
export function required<T>(value: T, name: string): T {
  if (value === null) throw new NullPointerException(`${name} is null`);
  return value;
}

/** Refuses null where Java does so with an `IllegalArgumentException`. */
export function given<T>(value: T, name: string): T {
  if (value === null) throw new IllegalArgumentException(`${name} must not be null`);
  return value;
}

/** Whether `value` is one of the accepted byte arrays. */
export function isBytes(value: unknown): value is Bytes {
  return ArrayBuffer.isView(value) && /^(Ui|I)nt8Array$/.test((value as Uint8Array)[Symbol.toStringTag]);
}

/** Gives an unsigned view of the caller's bytes. It may be a `Buffer`, whose `slice` does not copy: use `copyOf`. */
export function asBytes(value: unknown, name: string): Uint8Array {
  // Not `length`: in Node 20, optimised code that has met a resizable buffer gives a detached array's old length.
  return value instanceof Uint8Array && value[0] !== undefined ? value : viewOf(value, name);
}

function viewOf(value: unknown, name: string): Uint8Array {
  if (!isBytes(value)) throw wrongType(name, 'a Uint8Array', value, adviceOnBytes(value));
  try {
    value.keys();
  } catch (cause) {
    throw new IllegalArgumentException(`${name} is detached: its ArrayBuffer was transferred or shrunk`, cause);
  }
  return value instanceof Uint8Array ? value : new Uint8Array(value.buffer, value.byteOffset, value.length);
}

function adviceOnBytes(value: unknown): string {
  if (typeof value === 'string') return "Convert text with getBytes, Base64 or HexFormat from 'jca-ts/util'";
  return typeof value === 'object' && value ? 'Wrap an array or ArrayBuffer in new Uint8Array(…)' : '';
}

/** Checks an `int`. Any safe integer passes, because arrays here can be longer than Java's. */
export function asInteger(value: unknown, name: string): number {
  if (Number.isSafeInteger(value)) return value as number;
  throw new IllegalArgumentException(
    `${name} must be an integer, not ${typeof value === 'number' ? value : kindOf(value)}`,
  );
}

/** Checks a `long`, which may come as a number or a bigint. */
export function asLong(value: unknown, name: string): bigint {
  if (typeof value !== 'bigint') return BigInt(asInteger(value, name));
  if (value >= -(1n << 63n) && value < 1n << 63n) return value;
  throw new IllegalArgumentException(`${name} must fit in a signed 64-bit long`);
}

/** Checks a `BigInteger`. */
export function asBigInt(value: unknown, name: string): bigint {
  if (typeof value === 'bigint') return value;
  throw wrongType(name, 'a bigint', value, "Write 65537n, or BigInt('0x' + hex)");
}

/** Checks a `byte`, signed or not, and gives it unsigned. */
export function asByte(value: unknown, name: string): number {
  if (Number.isInteger(value) && (value as number) >= -128 && (value as number) <= 255) return (value as number) & 0xff;
  throw new IllegalArgumentException(`${name} must be a byte: an integer from -128 to 255`);
}

/** Checks a `String`. */
export function asString(value: unknown, name: string): string {
  if (typeof value === 'string') return value;
  throw wrongType(name, 'a string', value);
}

/** Checks a `String` for which Java refuses null with a `NullPointerException`. */
export function asRequiredString(value: unknown, name: string): string {
  return asString(required(value, name), name);
}

/** Checks Java's `X.class`. */
export function checkClass(type: unknown, example: string): void {
  if (typeof type !== 'function' || !type.prototype) throw wrongType('type', `a class such as ${example}`, type);
}

/** Checks a `char[]`, which may be null. */
export function asPassword(value: unknown): string | null {
  if (value === null || typeof value === 'string') return value;
  const advice = Array.isArray(value) ? "Java's char[] is a string here: pass the string, or join('') the array" : '';
  throw wrongType('password', 'a string', value, advice);
}

/** Checks one of Java's marker interfaces, for which null and any object but an array can stand. */
export function asMarked(value: unknown, name: string, expected: string): NotBytes | null {
  if (typeof value === 'object' && !Array.isArray(value) && !ArrayBuffer.isView(value)) return value;
  throw wrongType(name, expected, value);
}

/** Checks a `boolean`. A truthy stand-in is refused: `Cipher.DECRYPT_MODE` would mean "encrypt". */
export function asBoolean(value: unknown, name: string): boolean {
  if (typeof value === 'boolean') return value;
  throw wrongType(name, 'true or false', value);
}

/** Whether `value` implements an interface, told by one method that is typical of it. */
export function hasMethod<T>(value: unknown, method: keyof T): value is T {
  return typeof (value as T | null | undefined)?.[method] === 'function';
}

/**
 * Checks that `length` bytes at `offset` lie inside `bytes`.
 * @param Failure what Java throws at this entry for a range that does not
 */
export function checkRange(
  bytes: Uint8Array,
  offset: number,
  length: number,
  Failure: Failure = IllegalArgumentException,
): void {
  if (asInteger(offset, 'offset') < 0 || asInteger(length, 'length') < 0 || length > bytes.length - offset) {
    throw new Failure(`${length} bytes at offset ${offset} do not fit in an array of ${bytes.length}`);
  }
}

/** `checkRange` where Java throws one class for a range that runs past the end, and another for a negative one. */
export function checkEachEnd(
  bytes: Uint8Array,
  offset: number,
  length: number,
  PastEnd: Failure = IllegalArgumentException,
  Negative: Failure = ArrayIndexOutOfBoundsException,
): void {
  const isPastEnd = bytes.length - asInteger(offset, 'offset') < asInteger(length, 'length');
  checkRange(bytes, offset, length, isPastEnd ? PastEnd : Negative);
}
