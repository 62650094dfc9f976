// The rest of java.math.BigInteger. Its arithmetic is bigint's own.
import { rangeOf } from '../../io/range.js';
import type { Bytes } from '../../lang/arguments.js';
import { bitLength, toSigned } from '../../lang/bigint.js';
import { ArithmeticException, NumberFormatException } from '../../lang/exceptions.js';
import * as modular from '../../lang/modular.js';
import { newBigInteger } from '../big-integer.js';
import { parseLarge } from './parse-integer.js';
import { drawBits, drawPrime, isPrime } from './primes.js';

function bitAt(index: number): bigint {
  if (index < 0) throw new ArithmeticException('Negative bit address');
  return 1n << BigInt(index);
}

function checkDivisor(divisor: bigint): bigint {
  if (divisor === 0n) throw new ArithmeticException('BigInteger divide by zero');
  return divisor;
}

function fitting(value: bigint, bits: number, type: string): bigint {
  if (toSigned(value, bits) !== value) throw new ArithmeticException(`BigInteger out of ${type} range`);
  return value;
}

/** The methods of `java.math.BigInteger` that are no operator of `bigint`. Each takes the number first. */
export const BigInteger = {
  /** Java's `new BigInteger(text, radix)`. Unlike `BigInt`, it refuses spaces, prefixes and the empty string. */
  parse(text: string, radix = 10): bigint {
    const isEmpty = /^[-+]?$/.test(text.toString());
    if (radix < 2 || radix > 36) throw new NumberFormatException('Radix out of range');
    if (/^[^]+[-+]/.test(text)) throw new NumberFormatException('Illegal embedded sign character');
    if (isEmpty) throw new NumberFormatException('Zero length BigInteger');
    return parseLarge(text, radix);
  },

  /** Java's `new BigInteger(bytes, offset, length)`, or with a `signum` its `new BigInteger(signum, bytes, offset, length)`. */
  fromRange(bytes: Bytes, offset: number, length: number, signum?: number): bigint {
    if (signum !== undefined) return newBigInteger(signum, rangeOf(bytes, offset, length));
    return newBigInteger(bytes.length === 0 ? bytes : rangeOf(bytes, offset, length));
  },

  /** Java's `new BigInteger(bits, random)`: a number below `2 ** bits`. */
  random: drawBits,

  /** A prime of exactly `bits` bits. It draws as Java does, so a seeded source gives Java's prime. */
  probablePrime: drawPrime,

  /** The number in a radix from 2 to 36, or else in decimal. */
  toString: (value: bigint, radix = 10): string => value.toString(radix >= 2 && radix <= 36 ? radix : 10),

  /** The quotient, toward zero. */
  divide: (dividend: bigint, divisor: bigint): bigint => dividend / checkDivisor(divisor),

  /** The remainder, with the sign of the dividend. */
  remainder: (dividend: bigint, divisor: bigint): bigint => dividend % checkDivisor(divisor),

  /** The quotient and the remainder. */
  divideAndRemainder: (dividend: bigint, divisor: bigint): bigint[] => [
    dividend / checkDivisor(divisor),
    dividend % divisor,
  ],

  /** The number without its sign. */
  abs: (value: bigint): bigint => (value > 0n ? value : 0n - value),

  /** -1, 0 or 1. */
  signum: (value: bigint): number => Math.sign(Number(value - 0n)),

  /** The smaller of two. */
  min: (a: bigint, b: bigint): bigint => (a - b < 0n ? a : b),

  /** The larger of two. */
  max: (a: bigint, b: bigint): bigint => (a - b > 0n ? a : b),

  /** The greatest common divisor, which is never negative. */
  gcd: (a: bigint, b: bigint): bigint => modular.gcd(BigInteger.abs(a), BigInteger.abs(b)),

  /** A power. */
  pow(base: bigint, exponent: number): bigint {
    if (exponent < 0) throw new ArithmeticException('Negative exponent');
    let result = 1n;
    for (const bit of exponent.toString(2)) result *= bit === '1' ? result * base : result;
    return result;
  },

  /** The square root, rounded down. */
  sqrt(value: bigint): bigint {
    if (value < 0n) throw new ArithmeticException('Negative BigInteger');
    let root = 1n << BigInt((bitLength(value) + 1) >> 1);
    while (root * root > value) root = (root + value / root) >> 1n;
    return root;
  },

  /** Whether a bit of the two's complement is set. */
  testBit: (value: bigint, index: number): boolean => (value & bitAt(index)) !== 0n,

  /** The number with a bit set. */
  setBit: (value: bigint, index: number): bigint => value | bitAt(index),

  /** The number with a bit cleared. */
  clearBit: (value: bigint, index: number): bigint => value & ~bitAt(index),

  /** The number with a bit flipped. */
  flipBit: (value: bigint, index: number): bigint => value ^ bitAt(index),

  /** How many bits differ from the sign bit. */
  bitCount: (value: bigint): number => (value < 0n ? ~value : value).toString(2).replace(/0/g, '').length,

  /** The index of the lowest bit that is set, or -1 for zero. */
  getLowestSetBit: (value: bigint): number => (value === 0n ? -1 : bitLength(value ^ (value - 1n)) - 1),

  /** The number as a `long`, or `ArithmeticException`. */
  longValueExact: (value: bigint): bigint => fitting(value, 64, 'long'),

  /** The number as an `int`, or `ArithmeticException`. */
  intValueExact: (value: bigint): number => Number(fitting(value, 32, 'int')),

  /** The number as a `short`, or `ArithmeticException`. */
  shortValueExact: (value: bigint): number => Number(fitting(value, 16, 'short')),

  /** The number as a signed `byte`, or `ArithmeticException`. */
  byteValueExact: (value: bigint): number => Number(fitting(value, 8, 'byte')),

  /** Whether the number is prime, whatever its sign. As in Java, anything is if `certainty` is not positive. */
  isProbablePrime: (value: bigint, certainty: number): boolean => certainty <= 0 || isPrime(BigInteger.abs(value)),

  /** The first prime above the number. */
  nextProbablePrime(value: bigint): bigint {
    if (value < 0n) throw new ArithmeticException('start < 0');
    let candidate = value + 1n;
    while (!isPrime(candidate)) candidate++;
    return candidate;
  },
};
