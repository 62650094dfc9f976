import { type Bytes, asByte, asBytes, isBytes, wrongType } from '../lang/arguments.js';

/** The bytes as Java prints them and JSON libraries write them: numbers from -128 to 127. */
export function toSignedBytes(bytes: Bytes): number[] {
  return Array.from(new Int8Array(asBytes(bytes, 'bytes')));
}

/** Java's `new byte[] { … }`. Each number may be signed or not: from -128 to 255. */
export function fromSignedBytes(values: readonly number[] | Bytes): Uint8Array<ArrayBuffer> {
  if (isBytes(values)) return new Uint8Array(asBytes(values, 'values'));
  if (!Array.isArray(values)) throw wrongType('values', 'an array of numbers', values);
  return Uint8Array.from(values, (value) => asByte(value, 'Each value'));
}
