import { ArithmeticException } from '../../lang/exceptions.js';
import { parseSmall, usableRadix, withRadix } from './parse-integer.js';

function unsignedDivisor(divisor: number): number {
  if (divisor === 0) throw new ArithmeticException('/ by zero');
  return divisor >>> 0;
}

/** The static members of `java.lang.Integer`. An `int` and an `Integer` are both a `number`. */
export abstract class Integer {
  /** The name in Java. */
  static readonly qualifiedName: string = 'java.lang.Integer';
  /** The smallest `int`. */
  static readonly MIN_VALUE: number = -0x80000000;
  /** The largest `int`. */
  static readonly MAX_VALUE: number = 0x7fffffff;
  /** The bits in an `int`. */
  static readonly SIZE: number = 32;
  /** The bytes in an `int`. */
  static readonly BYTES: number = 4;

  /** Reads an `int`. Unlike JavaScript's `parseInt`, it throws `NumberFormatException` for spaces, tails and overflow. */
  static parseInt(text: string | null, radix = 10): number {
    return parseSmall(text, radix, -0x80000000, 0x7fffffff);
  }

  /** Reads a number below 2^32, and gives the `int` with those bits. */
  static parseUnsignedInt(text: string | null, radix = 10): number {
    return parseSmall(text, radix, 0, 0xffffffff) | 0;
  }

  /** Reads an `int` in decimal, in hexadecimal after `0x` or `#`, or in octal after `0`. */
  static decode(text: string): number {
    return Integer.parseInt(...withRadix(text));
  }

  /** The number with its sign. */
  static toString(value: number, radix = 10): string {
    return value.toString(usableRadix(radix));
  }

  /** The 32 bits as a number with no sign. */
  static toUnsignedString(value: number, radix = 10): string {
    return (value >>> 0).toString(usableRadix(radix));
  }

  /** The 32 bits in hexadecimal, with no leading zeros: -1 gives `ffffffff`. */
  static toHexString(value: number): string {
    return (value >>> 0).toString(16);
  }

  /** The 32 bits in octal, with no leading zeros. */
  static toOctalString(value: number): string {
    return (value >>> 0).toString(8);
  }

  /** The 32 bits, with no leading zeros. */
  static toBinaryString(value: number): string {
    return (value >>> 0).toString(2);
  }

  /** -1, 0 or 1. */
  static compare(a: number, b: number): number {
    return a < b ? -1 : a > b ? 1 : 0;
  }

  /** Compares the bits as numbers with no sign. */
  static compareUnsigned(a: number, b: number): number {
    return Integer.compare(a >>> 0, b >>> 0);
  }

  /** Divides the bits as numbers with no sign. */
  static divideUnsigned(dividend: number, divisor: number): number {
    return ((dividend >>> 0) / unsignedDivisor(divisor)) | 0;
  }

  /** The remainder of `divideUnsigned`. */
  static remainderUnsigned(dividend: number, divisor: number): number {
    return ((dividend >>> 0) % unsignedDivisor(divisor)) | 0;
  }

  /** -1, 0 or 1. */
  static signum(value: number): number {
    return Integer.compare(value, 0);
  }

  /** How many bits are set. */
  static bitCount(value: number): number {
    let count = 0;
    for (let rest = value | 0; rest !== 0; rest &= rest - 1) count++;
    return count;
  }

  /** The highest bit that is set, alone. */
  static highestOneBit(value: number): number {
    return value & (0x80000000 >>> Math.clz32(value));
  }

  /** The lowest bit that is set, alone. */
  static lowestOneBit(value: number): number {
    return value & -value;
  }

  /** How many zero bits follow the lowest one: 32 for zero. */
  static numberOfTrailingZeros(value: number): number {
    return 32 - Math.clz32(~value & (value - 1));
  }

  /** Rotates the bits to the left. */
  static rotateLeft(value: number, distance: number): number {
    return (value << distance) | (value >>> -distance);
  }

  /** Rotates the bits to the right. */
  static rotateRight(value: number, distance: number): number {
    return (value >>> distance) | (value << -distance);
  }

  /** The bits in the opposite order. */
  static reverse(value: number): number {
    let reversed = 0;
    for (let bit = 0; bit < 32; bit++) reversed = (reversed << 1) | ((value >>> bit) & 1);
    return reversed;
  }

  /** The bytes in the opposite order. */
  static reverseBytes(value: number): number {
    return (value << 24) | ((value & 0xff00) << 8) | ((value >>> 8) & 0xff00) | (value >>> 24);
  }
}
