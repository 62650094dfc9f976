// Between bigint and big-endian bytes. Hex text is the only linear-time way that JavaScript offers.
import { fromHex, toHex } from './hex.js';

/** `BigInt.asUintN`, for which QuickJS gives negative numbers. */
export function lowBits(value: bigint, bits: number): bigint {
  return value & ((1n << BigInt(bits)) - 1n);
}

/** `BigInt.asIntN`, likewise. */
export function toSigned(value: bigint, bits: number): bigint {
  const low = lowBits(value, bits);
  return bits > 0 && low >> BigInt(bits - 1) ? low - (1n << BigInt(bits)) : low;
}

/** The number that unsigned bytes spell: OS2IP in RFC 8017. */
export function fromUnsignedBytes(bytes: Uint8Array): bigint {
  return BigInt(`0x0${toHex(bytes)}`);
}

/** The number that two's complement bytes spell. */
export function fromTwosComplement(bytes: Uint8Array): bigint {
  return toSigned(fromUnsignedBytes(bytes), 8 * bytes.length);
}

/** The low `length` bytes of a number: I2OSP in RFC 8017. */
export function toBytes(value: bigint, length: number): Uint8Array<ArrayBuffer> {
  const hex = lowBits(value, 8 * length).toString(16);
  return fromHex(hex.padStart(2 * length, '0'));
}

/** The shortest two's complement of a number. */
export function toTwosComplement(value: bigint): Uint8Array<ArrayBuffer> {
  return toBytes(value, (bitLength(value) >> 3) + 1);
}

/** The number that was meant, where bytes were read with a sign, as by Java's `new BigInteger(bytes)`. */
export function withoutSign(value: bigint): bigint {
  return value < 0n ? fromUnsignedBytes(toTwosComplement(value)) : value;
}

/** The size in bits without the sign, as in `BigInteger.bitLength`. */
export function bitLength(value: bigint): number {
  const hex = (value < 0n ? ~value : value).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}
