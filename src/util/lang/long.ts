import { ArithmeticException } from '../../lang/exceptions.js';
import { Integer } from './integer.js';
import { parseLarge, usableRadix, withRadix } from './parse-integer.js';

const unsigned = (value: bigint): bigint => value & 0xffffffffffffffffn;
const highHalf = (value: bigint): number => Number(value >> 32n) | 0;
const lowHalf = (value: bigint): number => Number(value & 0xffffffffn) | 0;
const ofHalves = (high: number, low: number): bigint => (BigInt(high) << 32n) | BigInt(low >>> 0);

/** The `long` with the low 64 bits of a number. */
export const low64 = (value: bigint): bigint => unsigned(value + 0x8000000000000000n) - 0x8000000000000000n;

function unsignedDivisor(divisor: bigint): bigint {
  if (divisor === 0n) throw new ArithmeticException('/ by zero');
  return unsigned(divisor);
}

/** The static members of `java.lang.Long`. A `long` and a `Long` are both a `bigint`. */
export abstract class Long {
  /** The name in Java. */
  static readonly qualifiedName: string = 'java.lang.Long';
  /** The smallest `long`. */
  static readonly MIN_VALUE: bigint = -0x8000000000000000n;
  /** The largest `long`. */
  static readonly MAX_VALUE: bigint = 0x7fffffffffffffffn;
  /** The bits in a `long`. */
  static readonly SIZE: number = 64;
  /** The bytes in a `long`. */
  static readonly BYTES: number = 8;

  /** Reads a `long`. It throws `NumberFormatException` for spaces, tails and overflow. */
  static parseLong(text: string | null, radix = 10): bigint {
    return parseLarge(text, radix, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** Reads a number below 2^64, and gives the `long` with those bits. */
  static parseUnsignedLong(text: string | null, radix = 10): bigint {
    return low64(parseLarge(text, radix, 0n, 0xffffffffffffffffn));
  }

  /** Reads a `long` in decimal, in hexadecimal after `0x` or `#`, or in octal after `0`. */
  static decode(text: string): bigint {
    return Long.parseLong(...withRadix(text));
  }

  /** The number with its sign. It takes a `BigInteger` too. */
  static toString(value: bigint, radix = 10): string {
    return value.toString(usableRadix(radix));
  }

  /** The 64 bits as a number with no sign. */
  static toUnsignedString(value: bigint, radix = 10): string {
    return unsigned(value).toString(usableRadix(radix));
  }

  /** The 64 bits in hexadecimal, with no leading zeros. */
  static toHexString(value: bigint): string {
    return unsigned(value).toString(16);
  }

  /** The 64 bits in octal, with no leading zeros. */
  static toOctalString(value: bigint): string {
    return unsigned(value).toString(8);
  }

  /** The 64 bits, with no leading zeros. */
  static toBinaryString(value: bigint): string {
    return unsigned(value).toString(2);
  }

  /** -1, 0 or 1. */
  static compare(a: bigint, b: bigint): number {
    return a < b ? -1 : a > b ? 1 : 0;
  }

  /** Compares the bits as numbers with no sign. */
  static compareUnsigned(a: bigint, b: bigint): number {
    return Long.compare(unsigned(a), unsigned(b));
  }

  /** Divides the bits as numbers with no sign. */
  static divideUnsigned(dividend: bigint, divisor: bigint): bigint {
    return low64(unsigned(dividend) / unsignedDivisor(divisor));
  }

  /** The remainder of `divideUnsigned`. */
  static remainderUnsigned(dividend: bigint, divisor: bigint): bigint {
    return low64(unsigned(dividend) % unsignedDivisor(divisor));
  }

  /** The smaller of two. */
  static min(a: bigint, b: bigint): bigint {
    return a < b ? a : b;
  }

  /** The larger of two. */
  static max(a: bigint, b: bigint): bigint {
    return a > b ? a : b;
  }

  /** The sum, which wraps. */
  static sum(a: bigint, b: bigint): bigint {
    return low64(a + b);
  }

  /** -1, 0 or 1. */
  static signum(value: bigint): number {
    return Long.compare(value, 0n);
  }

  /** How many bits are set. */
  static bitCount(value: bigint): number {
    return Integer.bitCount(highHalf(value)) + Integer.bitCount(lowHalf(value));
  }

  /** The highest bit that is set, alone. */
  static highestOneBit(value: bigint): bigint {
    return low64(0x8000000000000000n >> BigInt(Long.numberOfLeadingZeros(value)));
  }

  /** The lowest bit that is set, alone. */
  static lowestOneBit(value: bigint): bigint {
    return low64(value & -value);
  }

  /** How many zero bits come before the highest one: 64 for zero. */
  static numberOfLeadingZeros(value: bigint): number {
    return highHalf(value) ? Math.clz32(highHalf(value)) : 32 + Math.clz32(lowHalf(value));
  }

  /** How many zero bits follow the lowest one: 64 for zero. */
  static numberOfTrailingZeros(value: bigint): number {
    return 64 - Long.numberOfLeadingZeros(low64(~value & (value - 1n)));
  }

  /** Rotates the bits to the left. */
  static rotateLeft(value: bigint, distance: number): bigint {
    const shifted = unsigned(value) << BigInt(distance & 63);
    return low64(shifted | (shifted >> 64n));
  }

  /** Rotates the bits to the right. */
  static rotateRight(value: bigint, distance: number): bigint {
    return Long.rotateLeft(value, -distance);
  }

  /** The bits in the opposite order. */
  static reverse(value: bigint): bigint {
    return ofHalves(Integer.reverse(lowHalf(value)), Integer.reverse(highHalf(value)));
  }

  /** The bytes in the opposite order. */
  static reverseBytes(value: bigint): bigint {
    return ofHalves(Integer.reverseBytes(lowHalf(value)), Integer.reverseBytes(highHalf(value)));
  }
}
