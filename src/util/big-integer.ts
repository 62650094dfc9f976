// What java.math.BigInteger has and bigint lacks.
import { type Bytes, asBigInt, asBytes } from '../lang/arguments.js';
import { bitLength as sizeInBits, fromTwosComplement, fromUnsignedBytes, toTwosComplement } from '../lang/bigint.js';
import { ArithmeticException, NumberFormatException } from '../lang/exceptions.js';
import * as modular from '../lang/modular.js';

/** Java's `new BigInteger(bytes)`: big-endian two's complement, so a first byte from 0x80 on makes it negative. */
export function newBigInteger(bytes: Bytes): bigint;
/** Java's `new BigInteger(signum, magnitude)`. With a `signum` of 1 it reads unsigned bytes, such as an RSA modulus. */
export function newBigInteger(signum: number, magnitude: Bytes): bigint;
export function newBigInteger(first: Bytes | number, magnitude?: Bytes): bigint {
  if (magnitude === undefined) {
    const bytes = asBytes(first, 'bytes');
    if (bytes.length === 0) throw new NumberFormatException('A BigInteger needs at least one byte');
    return fromTwosComplement(bytes);
  }
  const size = fromUnsignedBytes(asBytes(magnitude, 'magnitude'));
  if (first === 1 || first === -1 || (first === 0 && size === 0n)) return BigInt(first) * size;
  throw new NumberFormatException('signum must be 1 or -1, or 0 with a magnitude of zero');
}

/** Java's `BigInteger.toByteArray()`: the shortest two's complement, so a positive number may start with a zero byte. */
export function toByteArray(value: bigint): Uint8Array<ArrayBuffer> {
  return toTwosComplement(asBigInt(value, 'value'));
}

/** Java's `value.bitLength()`: the size of the shortest two's complement, without its sign bit. */
export function bitLength(value: bigint): number {
  return sizeInBits(asBigInt(value, 'value'));
}

/** Java's `value.mod(modulus)`, which unlike `%` is never negative. */
export function mod(value: bigint, modulus: bigint): bigint {
  if (asBigInt(modulus, 'modulus') <= 0n) throw new ArithmeticException('The modulus must be positive');
  const remainder = asBigInt(value, 'value') % modulus;
  return remainder < 0n ? remainder + modulus : remainder;
}

/** Java's `base.modPow(exponent, modulus)`. The exponent may be negative. Its time depends on the values. */
export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (asBigInt(exponent, 'exponent') < 0n) return modular.modPow(modInverse(base, modulus), -exponent, modulus);
  return modular.modPow(mod(base, modulus), exponent, modulus);
}

/** Java's `value.modInverse(modulus)`. Its time depends on the values. */
export function modInverse(value: bigint, modulus: bigint): bigint {
  const inverse = modular.modInverse(mod(value, modulus), modulus);
  if (inverse === undefined)
    throw new ArithmeticException('The number has no inverse: it shares a factor with the modulus');
  return inverse;
}
