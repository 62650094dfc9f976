// The operators that JavaScript has no spelling for (JLS 15.14 and 15.17).
import { ArithmeticException } from '../../lang/exceptions.js';

const MAX_LONG = 0x7fffffffffffffffn;

function checkDivisor(divisor: number | bigint): void {
  if (!divisor) throw new ArithmeticException('/ by zero');
}

/**
 * Java's `a / b` on two `int`s, which rounds toward zero.
 * @throws ArithmeticException if `b` is zero
 */
export function divide(a: number, b: number): number;
/** Java's `a / b` on two `long`s. */
export function divide(a: bigint, b: bigint): bigint;
export function divide(a: number | bigint, b: number | bigint): number | bigint {
  checkDivisor(b);
  if (typeof a === 'number') return (a / (b as number)) | 0;
  const quotient = a / (b as bigint);
  return quotient > MAX_LONG ? a : quotient;
}

/**
 * Java's `a % b` on two `int`s, which has the sign of `a`.
 * @throws ArithmeticException if `b` is zero
 */
export function remainder(a: number, b: number): number;
/** Java's `a % b` on two `long`s. */
export function remainder(a: bigint, b: bigint): bigint;
export function remainder(a: number | bigint, b: number | bigint): number | bigint {
  checkDivisor(b);
  return typeof a === 'number' ? (a % (b as number)) | 0 : a % (b as bigint);
}

/** Gives its first argument, as Java's `n++` does where the step needs more than `++`: `valueBefore(n, (n = (n + 1) | 0))`. */
export function valueBefore<T>(value: T, _step: unknown): T {
  return value;
}
