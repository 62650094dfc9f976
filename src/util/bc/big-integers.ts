import { passesMillerRabin, smallPrimes } from '../../backend/plain/rsa-keygen.js';
import { rangeOf } from '../../io/range.js';
import { type Bytes, asBigInt, asInteger } from '../../lang/arguments.js';
import { fromUnsignedBytes, toBytes } from '../../lang/bigint.js';
import {
  ArithmeticException,
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
} from '../../lang/exceptions.js';
import { randomBits, randomInRange } from '../../lang/modular.js';
import { type RandomSource, asRandomSource, platformRandom, randomInt } from '../../lang/random.js';
import { runNow } from '../../lang/steps.js';
import { Arrays } from '../lang/arrays.js';
import { bitLength, modInverse, toByteArray } from '../big-integer.js';

/** The size of the largest RSA modulus. A search for a longer prime would take hours. */
const MAX_PRIME_BITS = 16384;
const MAX_RANDOM_BITS = 2 ** 20;
/** BouncyCastle steps over candidates with a factor up to here, which a seeded source makes visible. */
const LARGEST_STEPPED_FACTOR = 743;

function checkBits(bits: number, least: number, most: number): void {
  if (asInteger(bits, 'bitLength') < least || bits > most) {
    throw new IllegalArgumentException(`bitLength must be from ${least} to ${most}, not ${bits}`);
  }
}

function exactly(value: bigint, bits: number): bigint {
  if (bitLength(value) < bits) return value;
  throw new ArithmeticException(`The number does not fit in ${bits} signed bits`);
}

function unsignedBytes(value: bigint): Uint8Array<ArrayBuffer> {
  return asBigInt(value, 'value') > 0n ? toBytes(value, BigIntegers.getUnsignedByteLength(value)) : toByteArray(value);
}

function paddedTo(length: number, value: bigint): Uint8Array<ArrayBuffer> {
  const bytes = unsignedBytes(value);
  if (bytes.length <= asInteger(length, 'length')) return Arrays.copyOf(bytes.reverse(), length).reverse();
  throw new IllegalArgumentException(`The number takes ${bytes.length} bytes, and does not fit in ${length}`);
}

/** The bytes of a number with no sign byte before them. */
function asUnsignedByteArray(value: bigint): Uint8Array<ArrayBuffer>;
/** The same after as many zeros as make `length` bytes. */
function asUnsignedByteArray(length: number, value: bigint): Uint8Array<ArrayBuffer>;
/** The same in `length` bytes of `output`. */
function asUnsignedByteArray(value: bigint, output: Bytes, offset: number, length: number): void;
function asUnsignedByteArray(
  ...args: [bigint] | [number, bigint] | [bigint, Bytes, number, number]
): Uint8Array<ArrayBuffer> | void {
  if (args.length === 2) return paddedTo(...args);
  if (args.length !== 4) return unsignedBytes(args[0]);
  const [value, output, offset, length] = args;
  const bytes = paddedTo(length, value);
  rangeOf(output, asInteger(offset, 'offset'), length, ArrayIndexOutOfBoundsException).set(bytes);
}

function drawPrime(bits: number, random: RandomSource): bigint {
  const factors = smallPrimes()
    .filter((prime) => bits > 32 && prime <= LARGEST_STEPPED_FACTOR)
    .map(BigInt);
  for (;;) {
    let candidate = randomBits(bits, random) | (1n << BigInt(bits - 1)) | 1n;
    while (factors.some((prime) => candidate % prime === 0n)) candidate += 2n;
    if (runNow(passesMillerRabin(candidate, bits, platformRandom))) return candidate;
  }
}

/** `org.bouncycastle.util.BigIntegers`. */
export const BigIntegers = {
  /** `0n`. */
  ZERO: 0n,
  /** `1n`. */
  ONE: 1n,
  /** `2n`. */
  TWO: 2n,

  /** The bytes of a number with no sign byte: as few as hold it, or padded with zeros to a length. */
  asUnsignedByteArray,

  /** The number that unsigned bytes spell: the whole array, or `length` bytes from `offset`. */
  fromUnsignedByteArray: (bytes: Bytes, offset?: number, length?: number): bigint =>
    fromUnsignedBytes(rangeOf(bytes, offset, length, ArrayIndexOutOfBoundsException)),

  /** How many bytes the number takes without a sign. Zero takes one. */
  getUnsignedByteLength: (value: bigint): number => (value === 0n ? 1 : Math.ceil(bitLength(value) / 8)),

  /** A number from -128 to 127 as a byte, which here is from 0 to 255. Throws `ArithmeticException` for any other. */
  byteValueExact: (value: bigint): number => Number(exactly(value, 8)) & 0xff,

  /** The number, or `ArithmeticException` unless it fits a `short`. */
  shortValueExact: (value: bigint): number => Number(exactly(value, 16)),

  /** The number, or `ArithmeticException` unless it fits an `int`. */
  intValueExact: (value: bigint): number => Number(exactly(value, 32)),

  /** The number, or `ArithmeticException` unless it fits a `long`. */
  longValueExact: (value: bigint): bigint => exactly(value, 64),

  /** The inverse of `value` under an odd modulus. Unlike BouncyCastle's, its time depends on the values. */
  modOddInverse(modulus: bigint, value: bigint): bigint {
    if (asBigInt(modulus, 'modulus') % 2n === 0n) throw new IllegalArgumentException('The modulus must be odd');
    return modInverse(value, modulus);
  },

  /** The same as `modOddInverse`. */
  modOddInverseVar: (modulus: bigint, value: bigint): bigint => BigIntegers.modOddInverse(modulus, value),

  /** A uniform number below `2 ** bits`. */
  createRandomBigInteger(bits: number, random: RandomSource): bigint {
    checkBits(bits, 1, MAX_RANDOM_BITS);
    return randomBits(bits, asRandomSource(random));
  },

  /** A uniform number from `min` to `max`, both included. */
  createRandomInRange(min: bigint, max: bigint, random: RandomSource): bigint {
    if (asBigInt(min, 'min') > asBigInt(max, 'max')) throw new IllegalArgumentException('min is greater than max');
    return randomInRange(min, max, asRandomSource(random));
  },

  /** A prime of `bits` bits. It is tested as the primes of RSA keys are, whatever the `certainty`. */
  createRandomPrime(bits: number, certainty: number, random: RandomSource): bigint {
    checkBits(bits, 2, MAX_PRIME_BITS);
    asInteger(certainty, 'certainty');
    asRandomSource(random);
    if (bits > 2) return drawPrime(bits, random);
    return randomInt(random) < 0 ? 2n : 3n;
  },
};
