// The byte forms of java.math.BigInteger, over bigint.
import { type Bytes, asBytes, wrongType } from '../lang/arguments.js';
import { NumberFormatException } from '../lang/exceptions.js';
import { HexFormat } from './hex-format.js';

const unsigned = (bytes: Uint8Array): bigint => BigInt(`0x0${HexFormat.of().formatHex(bytes)}`);

/** Java's `new BigInteger(bytes)`: big-endian two's complement, so a first byte from 0x80 on makes it negative. */
export function newBigInteger(bytes: Bytes): bigint;
/** Java's `new BigInteger(signum, magnitude)`. With a `signum` of 1 it reads unsigned bytes, such as an RSA modulus. */
export function newBigInteger(signum: number, magnitude: Bytes): bigint;
export function newBigInteger(first: Bytes | number, magnitude?: Bytes): bigint {
  if (magnitude === undefined) {
    const bytes = asBytes(first, 'bytes');
    if (bytes.length === 0) throw new NumberFormatException('A BigInteger needs at least one byte');
    return BigInt.asIntN(8 * bytes.length, unsigned(bytes));
  }
  const size = unsigned(asBytes(magnitude, 'magnitude'));
  if (first === 1 || first === -1 || (first === 0 && size === 0n)) return BigInt(first) * size;
  throw new NumberFormatException('signum must be 1 or -1, or 0 with a magnitude of zero');
}

/** Java's `BigInteger.toByteArray()`: the shortest two's complement, so a positive number may start with a zero byte. */
export function toByteArray(value: bigint): Uint8Array<ArrayBuffer> {
  if (typeof value !== 'bigint') throw wrongType('value', 'a bigint', value);
  const bitsWithSign = (value < 0n ? ~value : value).toString(2).length + 1;
  const length = Math.ceil(bitsWithSign / 8);
  return HexFormat.of().parseHex(
    BigInt.asUintN(8 * length, value)
      .toString(16)
      .padStart(2 * length, '0'),
  );
}
