// The rest of java.math.BigInteger. Its arithmetic is bigint's own.
import { bitLength, fromUnsignedBytes, lowBits, toSigned } from '../../lang/bigint.js';
import { ArithmeticException, IllegalArgumentException, NumberFormatException } from '../../lang/exceptions.js';
import * as modular from '../../lang/modular.js';
import { parseLarge } from './parse-integer.js';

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

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n, 43n, 47n, 53n, 59n, 61n, 67n, 71n];

/** Miller and Rabin's test. Even a composite that was made to pass it does so once in 2^100 tries at most. */
function isPrime(candidate: bigint): boolean {
  const factor = SMALL_PRIMES.find((prime) => candidate % prime === 0n);
  if (factor || candidate === 1n) return factor === candidate;
  const twos = BigInteger.getLowestSetBit(candidate - 1n);
  for (let round = 0; round < 50; round++) {
    const base = 2n + (modular.randomBits(bitLength(candidate) + 64) % (candidate - 3n));
    let power = modular.modPow(base, candidate >> BigInt(twos), candidate);
    if (power === 1n) continue;
    for (let i = 1; i < twos && power !== candidate - 1n; i++) power = (power * power) % candidate;
    if (power !== candidate - 1n) return false;
  }
  return true;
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

  /** Java's `new BigInteger(bits, random)`: a number below `2 ** bits`. */
  random(bits: number, random: { nextBytes(bytes: Uint8Array): void }): bigint {
    if (bits < 0) throw new IllegalArgumentException('numBits must be non-negative');
    const bytes = new Uint8Array(Math.ceil(bits / 8));
    if (bits > 0) random.nextBytes(bytes);
    return lowBits(fromUnsignedBytes(bytes), bits);
  },

  /** The number in a radix from 2 to 36, or else in decimal. */
  toString: (value: bigint, radix = 10): string => value.toString(radix >= 2 && radix <= 36 ? radix : 10),

  /** The quotient, toward zero. */
  divide: (dividend: bigint, divisor: bigint): bigint => dividend / checkDivisor(divisor),

  /** The remainder, with the sign of the dividend. */
  remainder: (dividend: bigint, divisor: bigint): bigint => dividend % checkDivisor(divisor),

  /** The quotient and the remainder. */
  divideAndRemainder: (dividend: bigint, divisor: bigint): bigint[] => [dividend / checkDivisor(divisor), dividend % divisor],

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
