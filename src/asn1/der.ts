// The part of ITU-T X.690 that parameters, keys and certificates need.
import { concat } from '../lang/bytes.js';
import { EOFException, IOException } from '../lang/exceptions.js';

export const INTEGER = 0x02;
export const OCTET_STRING = 0x04;
export const SEQUENCE = 0x30;

const MAX_SIZE = 2 ** 20;

/** Encodes one value from its tag and the parts of its content. */
export function der(tag: number, ...parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  const digits = bigEndian(size);
  return concat(Uint8Array.from(size < 0x80 ? [tag, size] : [tag, 0x80 | digits.length, ...digits]), ...parts);
}

/** Encodes a number from 0 to 2^31 - 1. */
export function derInt(value: number): Uint8Array {
  const digits = bigEndian(value);
  return der(INTEGER, Uint8Array.from(digits[0] < 0x80 ? digits : [0, ...digits]));
}

function bigEndian(value: number): number[] {
  return value < 256 ? [value] : [...bigEndian(value >>> 8), value & 0xff];
}

/** Reads values one after another. Whatever is malformed gets an `IOException`. */
export class DerReader {
  #rest: Uint8Array;

  constructor(bytes: Uint8Array) {
    if (bytes.length > MAX_SIZE) throw new IOException('DER is limited to 1 MiB');
    this.#rest = bytes;
  }

  /** The tag of the next value, or nothing at the end. */
  get nextTag(): number | undefined {
    return this.#rest[0];
  }

  /** A view of the content of the next value, which must have this tag. */
  read(tag: number): Uint8Array {
    const rest = this.#rest;
    if (rest[0] !== tag) throw new IOException(`Malformed DER: a value with tag 0x${tag.toString(16)} is missing`);
    const start = rest[1] < 0x80 ? 2 : 2 + (rest[1] & 0x7f);
    const size = rest[1] < 0x80 ? rest[1] : rest.subarray(2, start).reduce((sum, digit) => sum * 256 + digit, 0);
    if (rest[1] >= 0x80 && (size < 0x80 || rest[2] === 0))
      throw new IOException('Malformed DER: a length is not minimal');
    if (start + size > rest.length) throw new EOFException('Malformed DER: the data is cut short');
    this.#rest = rest.subarray(start + size);
    return rest.subarray(start, start + size);
  }

  /** The next value, as a number from 0 to 2^31 - 1. */
  readInt(): number {
    const digits = this.read(INTEGER);
    if (digits.length === 0 || digits.length > 4 || digits[0] >= 0x80) {
      throw new IOException('Malformed DER: an integer is out of range');
    }
    return digits.reduce((sum, digit) => sum * 256 + digit, 0);
  }

  /** Checks that nothing is left. */
  end(): void {
    if (this.#rest.length > 0) throw new IOException('Malformed DER: there are bytes after the last value');
  }
}

/** A view of the content of an encoding that is exactly one value with this tag. */
export function contentOf(encoded: Uint8Array, tag: number): Uint8Array {
  const reader = new DerReader(encoded);
  const content = reader.read(tag);
  reader.end();
  return content;
}
