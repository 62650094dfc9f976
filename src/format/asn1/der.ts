// The part of ITU-T X.690 that parameters, keys and certificates need.
import { fromTwosComplement, toTwosComplement } from '../../lang/bigint.js';
import { concat } from '../../lang/bytes.js';
import { EOFException, IOException } from '../../lang/exceptions.js';

export const BOOLEAN = 0x01;
export const INTEGER = 0x02;
export const BIT_STRING = 0x03;
export const OCTET_STRING = 0x04;
export const NULL = 0x05;
export const OBJECT_IDENTIFIER = 0x06;
export const SEQUENCE = 0x30;
export const SET = 0x31;
/** The constructed context tag `[0]`. Add `n` for `[n]`. */
export const CONTEXT = 0xa0;
/** The bit of a tag that says that the content is further values. */
export const CONSTRUCTED = 0x20;
/** The length of BER that leaves the end to two zeros. */
export const INDEFINITE = 0x80;

export const MAX_DER_SIZE = 2 ** 20;
export const MAX_DEPTH = 64;

/** Throws `IOException` for an encoding that is too large. */
export function checkSize(size: number, maxSize: number = MAX_DER_SIZE): void {
  if (size > maxSize) throw new IOException(`DER is limited to ${maxSize / 2 ** 20} MiB`);
}

/** Throws `IOException` for a value that lies too deep. */
export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new IOException(`DER is limited to ${MAX_DEPTH} levels of nesting`);
}

/** Encodes one value from its tag and the parts of its content. */
export function der(tag: number, ...parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  const digits = bigEndian(size);
  return concat(Uint8Array.from(size < 0x80 ? [tag, size] : [tag, 0x80 | digits.length, ...digits]), ...parts);
}

/** Encodes an integer. */
export function derInt(value: number | bigint): Uint8Array<ArrayBuffer> {
  return der(INTEGER, toTwosComplement(BigInt(value)));
}

function bigEndian(value: number): number[] {
  return value < 256 ? [value] : [...bigEndian(value >>> 8), value & 0xff];
}

/** The exception for an encoding that breaks the rules. */
export function malformed(fault: string): IOException {
  return new IOException(`Malformed DER: ${fault}`);
}

/** Where a value's content starts and ends, and where the next value starts. */
export interface Bounds {
  readonly start: number;
  readonly end: number;
  readonly next: number;
}

/** The bounds of the first of these values, by the length that it states. */
export function definiteBounds(values: Uint8Array): Bounds {
  const start = values[1] >= 0x80 ? 2 + (values[1] & 0x7f) : 2;
  const size = values[1] < 0x80 ? values[1] : values.subarray(2, start).reduce((sum, digit) => sum * 256 + digit, 0);
  if (start + size > values.length) throw new EOFException('Malformed DER: the data is cut short');
  return { start, end: start + size, next: start + size };
}

/** Reads values one after another. Whatever is malformed gets an `IOException`. */
export class DerReader {
  #rest: Uint8Array;

  constructor(bytes: Uint8Array, maxSize?: number) {
    checkSize(bytes.length, maxSize);
    this.#rest = bytes;
  }

  /** The tag of the next value, or nothing at the end. */
  get nextTag(): number | undefined {
    return this.#rest[0];
  }

  /** A view of the content of the next value, which must have this tag. */
  read(tag: number): Uint8Array {
    const rest = this.#rest;
    if (rest[0] !== tag) throw malformed(`a value with tag 0x${tag.toString(16)} is missing`);
    const { start, end, next } = this.boundsOf(rest);
    this.#rest = rest.subarray(next);
    return rest.subarray(start, end);
  }

  /** A view of the whole next value, with its tag and length. */
  readEncoded(tag: number = this.nextTag ?? SEQUENCE): Uint8Array {
    const before = this.#rest;
    this.read(tag);
    return before.subarray(0, before.length - this.#rest.length);
  }

  /** A reader of the values inside the next one. */
  enter(tag: number = SEQUENCE): DerReader {
    return new (this.constructor as typeof DerReader)(this.read(tag), Infinity);
  }

  /** The next value, as an integer of any size. */
  readBigInt(): bigint {
    const digits = this.read(INTEGER);
    if (digits.length === 0) throw malformed('an integer is empty');
    return fromTwosComplement(digits);
  }

  /** The next value, as a number from 0 to 2^31 - 1. */
  readInt(): number {
    const value = this.readBigInt();
    if (value < 0n || value > 0x7fffffffn) throw malformed('an integer is out of range');
    return Number(value);
  }

  /** Checks that nothing is left. */
  end(): void {
    if (this.#rest.length > 0) throw malformed('there are bytes after the last value');
  }

  /** Where the first of these values lies. */
  protected boundsOf(values: Uint8Array): Bounds {
    const bounds = definiteBounds(values);
    const isMinimal = values[1] < 0x80 || (values[2] !== 0 && bounds.end - bounds.start >= 0x80);
    if (!isMinimal) throw malformed('a length is not minimal');
    return bounds;
  }
}

/** A view of the content of an encoding that is exactly one value with this tag. */
export function contentOf(encoded: Uint8Array, tag: number, Reader: typeof DerReader = DerReader): Uint8Array {
  const reader = new Reader(encoded);
  const content = reader.read(tag);
  reader.end();
  return content;
}

/** A reader of the values in an encoding that is exactly one SEQUENCE, well formed and within the limits throughout. */
export function readSequence(encoded: Uint8Array, Reader: typeof DerReader = DerReader): DerReader {
  const content = contentOf(encoded, SEQUENCE, Reader);
  checkNesting(new Reader(content), 1);
  return new Reader(content);
}

function checkNesting(reader: DerReader, depth: number): void {
  checkDepth(depth);
  for (let tag = reader.nextTag; tag !== undefined; tag = reader.nextTag) {
    if (tag & CONSTRUCTED) checkNesting(reader.enter(tag), depth + 1);
    else reader.read(tag);
  }
}
