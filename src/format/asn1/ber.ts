// The freedoms of BER that writers of keys and stores use (X.690, 8.1.3 and 8.7.3): indefinite and padded lengths, and
// octet strings in segments.
import { copyBytes } from '../../lang/bytes.js';
import { EOFException } from '../../lang/exceptions.js';
import {
  type Bounds,
  CONSTRUCTED,
  DerReader,
  INDEFINITE,
  MAX_DEPTH,
  OCTET_STRING,
  SEQUENCE,
  checkDepth,
  contentOf,
  definiteBounds,
  der,
  malformed,
  readSequence,
} from './der.js';

const LONG_TAG = 0x1f;
const MAX_LENGTH_DIGITS = 4;

/** Also takes indefinite and padded lengths. Its views are of the bytes as they came, which a signature may cover. */
export class BerReader extends DerReader {
  protected override boundsOf(values: Uint8Array, depth = 0): Bounds {
    if (values[1] > INDEFINITE + MAX_LENGTH_DIGITS) throw malformed('a length is too large');
    if (values[1] !== INDEFINITE) return definiteBounds(values);
    if (!(values[0] & CONSTRUCTED)) throw malformed('a primitive value has an indefinite length');
    checkDepth(depth);
    let end = 2;
    while (values[end] !== 0 || values[end + 1] !== 0) end += this.boundsOf(values.subarray(end), depth + 1).next;
    return { start: 2, end, next: end + 2 };
  }
}

/** `readSequence` for lengths in any form. */
export const readBerSequence = (encoded: Uint8Array): DerReader => readSequence(encoded, BerReader);

/** `contentOf` for lengths in any form. */
export const berContentOf = (encoded: Uint8Array, tag: number): Uint8Array => contentOf(encoded, tag, BerReader);

/** A copy of one value whose own length is minimal. What is inside it stays as it is, as Java leaves it. */
export const withMinimalLength = (encoded: Uint8Array): Uint8Array =>
  der(encoded[0], berContentOf(encoded, encoded[0]));

/** A view of the SEQUENCE at the start of `bytes`, without whatever follows it. */
export const leadingSequence = (bytes: Uint8Array): Uint8Array => new BerReader(bytes).readEncoded(SEQUENCE);

/** The first value in `ber`, rewritten with minimal lengths and whole octet strings, so that `DerReader` takes it. */
export function toDefiniteForm(ber: Uint8Array): Uint8Array {
  // A definite length outgrows an indefinite one only from 64 KiB on, and then by a byte or two at each level.
  const output = new Uint8Array(ber.length + 2 * (MAX_DEPTH + 1) * (ber.length >>> 16));
  let [from, to] = [0, 0];

  function take(count: number, end: number): number {
    if (count <= end - from) return (from += count) - count;
    throw end < ber.length ? malformed('a value overruns its parent') : new EOFException('The data is cut short');
  }

  function readLength(end: number): number | undefined {
    const first = ber[take(1, end)];
    if (first <= INDEFINITE) return first === INDEFINITE ? undefined : first;
    if (first - INDEFINITE > MAX_LENGTH_DIGITS) throw malformed('a length is too large');
    return ber.subarray(take(first - INDEFINITE, end), from).reduce((sum, digit) => sum * 256 + digit, 0);
  }

  function insertHeader(tag: number, start: number): void {
    const length = to - start;
    const digits = length < 0x80 ? 0 : 4 - (Math.clz32(length) >> 3);
    output.copyWithin(start + 2 + digits, start, to);
    output[start] = tag;
    output[start + 1] = digits ? 0x80 | digits : length;
    for (let i = 0; i < digits; i++) output[start + 1 + digits - i] = length >>> (8 * i);
    to += 2 + digits;
  }

  function copyValue(end: number, depth: number, isSegment: boolean): void {
    checkDepth(depth);
    const tag = ber[take(1, end)];
    const isOctets = (tag & ~CONSTRUCTED) === OCTET_STRING;
    if ((tag & LONG_TAG) === LONG_TAG) throw malformed('a tag is too large');
    if (isSegment && !isOctets) throw malformed('a segment is not an octet string');
    const length = readLength(end);
    const start = to;
    if (length === undefined) {
      if (!(tag & CONSTRUCTED)) throw malformed('a primitive value has an indefinite length');
      while (ber[from] !== 0 || ber[from + 1] !== 0) copyValue(end, depth + 1, isOctets);
      take(2, end);
    } else if (tag & CONSTRUCTED) {
      from = take(length, end);
      for (const stop = from + length; from < stop;) copyValue(stop, depth + 1, isOctets);
    } else {
      copyBytes(ber, take(length, end), output, to, length);
      to += length;
    }
    if (!isSegment) insertHeader(isOctets ? OCTET_STRING : tag, start);
  }

  copyValue(ber.length, 0, false);
  return output.subarray(0, to);
}
