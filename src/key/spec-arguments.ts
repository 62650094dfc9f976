// Checks for the constructors of specs, where Java refuses null with a `NullPointerException`.
import { type Class, asBigInt, asBytes, required, wrongType } from '../lang/arguments.js';
import { copyOf } from '../lang/bytes.js';

/** Checks a `BigInteger`. */
export function requiredBigInt(value: unknown, name: string): bigint {
  return asBigInt(required(value, name), name);
}

/** Checks a `byte[]`, and copies it. */
export function requiredCopy(value: unknown, name: string): Uint8Array {
  return copyOf(asBytes(required(value, name), name));
}

/** Checks an object of one class, which `expected` names with its article. */
export function requiredInstance<T>(value: unknown, name: string, type: Class<T>, expected: string): T {
  if (required(value, name) instanceof type) return value as T;
  throw wrongType(name, expected, value);
}
