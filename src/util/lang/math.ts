// The methods of java.lang.Math that JavaScript lacks, or that differ there. A number is an int, and a bigint is a long.
import { toSigned } from '../../lang/bigint.js';
import { ArithmeticException } from '../../lang/exceptions.js';
import { UntranslatedError } from './errors.js';
import { low64 } from './long.js';

/**
 * `number` for an `int`, and `bigint` for a `long`.
 * @inline
 */
type Widened<T> = T extends number ? number : bigint;

function exact<T extends number | bigint>(like: T, result: bigint): Widened<T> {
  const isInt = typeof like === 'number';
  if (toSigned(result, isInt ? 32 : 64) !== result)
    throw new ArithmeticException(`${isInt ? 'integer' : 'long'} overflow`);
  return (isInt ? Number(result) : result) as Widened<T>;
}

/** Java's `Math.addExact`, which throws `ArithmeticException` on overflow. */
export const addExact = <T extends number | bigint>(a: T, b: Widened<T>): Widened<T> => exact(a, BigInt(a) + BigInt(b));

/** Java's `Math.subtractExact`. */
export const subtractExact = <T extends number | bigint>(a: T, b: Widened<T>): Widened<T> =>
  exact(a, BigInt(a) - BigInt(b));

/** Java's `Math.multiplyExact`. */
export const multiplyExact = <T extends number | bigint>(a: T, b: Widened<T>): Widened<T> =>
  exact(a, BigInt(a) * BigInt(b));

/** Java's `Math.toIntExact`. */
export const toIntExact = (value: bigint): number => exact(0, value);

/** Java's `Math.floorMod`: the remainder with the sign of the divisor. */
export function floorMod(dividend: number, divisor: number): number;
/** The same for `long`s. */
export function floorMod(dividend: bigint, divisor: bigint): bigint;
export function floorMod(dividend: number | bigint, divisor: number | bigint): number | bigint {
  if (divisor === 0 || divisor === 0n) throw new ArithmeticException('/ by zero');
  // The operators are the same for both types.
  const [a, b] = [dividend as number, divisor as number];
  const remainder = ((a % b) + b) % b;
  return remainder === 0 ? 0 : remainder;
}

/** Java's `Math.floorDiv`: the quotient, rounded down. */
export function floorDiv(dividend: number, divisor: number): number;
/** The same for `long`s. */
export function floorDiv(dividend: bigint, divisor: bigint): bigint;
export function floorDiv(dividend: number | bigint, divisor: number | bigint): number | bigint {
  const [a, b] = [dividend as number, divisor as number];
  const quotient: number | bigint = (a - floorMod(a, b)) / b;
  return typeof quotient === 'number' ? quotient | 0 : low64(quotient);
}

/** Java's `Math.abs` of a `long`, which leaves the smallest one negative. */
export function absLong(value: bigint): bigint {
  return value < 0n ? low64(-value) : value;
}

/** Java's `Math.rint`: the nearest whole number, and the even one of two. */
export function rint(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

/**
 * Java's `Math.pow`, for whole numbers whose power is exactly a double. JavaScript's own may miss by a bit even there.
 * @throws UntranslatedError for any other result, whose last bit differs between JVMs
 */
export function pow(base: number, exponent: number): number {
  if (Number.isInteger(base) && Number.isInteger(exponent)) {
    if (Math.abs(base) <= 1 || exponent === 0) return base ** exponent;
    // A double is an odd number below 2^53, times a power of two.
    let [odd, twos, power] = [base, 0, 1];
    for (; odd % 2 === 0; odd /= 2) twos++;
    if (Math.abs(odd) === 1) return odd ** exponent * 2 ** (twos * exponent);
    if (exponent * Math.log2(Math.abs(base)) > 1025) return base ** exponent;
    for (let i = 0; i < exponent && Number.isSafeInteger(power); i++) power *= odd;
    if (exponent > 0 && Number.isSafeInteger(power)) return power * 2 ** (twos * exponent);
  }
  throw new UntranslatedError(
    'This power is not exactly a double, so Java does not fix its last bit. Use ** if that will do',
  );
}
