// What holds for a value of any type: where it ends in a stream, which contents are valid, and its form in DER.
import type { InputStream } from '../../io/input-stream.js';
import { ByteAccumulator } from '../../lang/byte-accumulator.js';
import { copyOf } from '../../lang/bytes.js';
import { EOFException, IOException } from '../../lang/exceptions.js';
import {
  BIT_STRING,
  BOOLEAN,
  CONSTRUCTED,
  DerReader,
  INDEFINITE,
  INTEGER,
  NULL,
  OBJECT_IDENTIFIER,
  SEQUENCE,
  SET,
  checkDepth,
  checkSize,
  definiteBounds,
  malformed,
} from './der.js';
import { readOid } from './identifiers.js';

/** The bits of a tag that give its class. They are zero for the universal types. */
export const TAG_CLASS = 0xc0;
/** The bits of a tag that give its number. */
export const TAG_NUMBER = 0x1f;

/** A view of the content of one value with a definite length. */
export const bodyOf = (encoded: Uint8Array): Uint8Array => encoded.subarray(definiteBounds(encoded).start);

/** Views of the values inside a constructed one. */
export function partsOf(encoded: Uint8Array): Uint8Array[] {
  const parts: Uint8Array[] = [];
  for (const reader = new DerReader(bodyOf(encoded), Infinity); reader.nextTag !== undefined;) {
    parts.push(reader.readEncoded());
  }
  return parts;
}

/** Reads one value in BER and not a byte more, or gives nothing at the end of the stream. */
export function readValue(stream: InputStream, limit: number): Uint8Array | undefined {
  const collected = new ByteAccumulator();
  function take(count: number): Uint8Array {
    checkSize(collected.length + count);
    const bytes = stream.readNBytes(count);
    collected.append(bytes, 0, bytes.length);
    bytes.fill(0);
    if (bytes.length < count) throw new EOFException('Malformed DER: the data is cut short');
    return collected.bytes.subarray(collected.length - count, collected.length);
  }
  // Gives false for the two zeros that end an indefinite length.
  function takeRest(tag: number, depth: number): boolean {
    checkDepth(depth);
    const [form] = take(1);
    if (form === INDEFINITE) {
      while (tag & CONSTRUCTED && takeRest(take(1)[0], depth + 1));
      return true;
    }
    const size = form < INDEFINITE ? form : take(form - INDEFINITE).reduce((sum, digit) => sum * 256 + digit, 0);
    if (size >= limit) throw new IOException(`Malformed DER: a value claims ${size} bytes, and the limit is ${limit}`);
    take(size);
    return tag !== 0 || form !== 0;
  }
  const tag = stream.read();
  if (tag < 0) return undefined;
  try {
    collected.append(Uint8Array.of(tag), 0, 1);
    takeRest(tag, 0);
    return copyOf(collected.bytes, 0, collected.length);
  } finally {
    collected.clear();
  }
}

/** Whether these are the fewest bytes of two's complement for their number (X.690, 8.3.2). */
export const isMinimalInteger = (digits: Uint8Array): boolean =>
  digits.length === 1 || (digits.length > 1 && (digits[0] << 24) >> 24 !== (digits[1] << 24) >> 31);

/** Throws `IOException` if a value in the definite form, or any inside it, has a content that its type forbids. */
export function checkContents(encoded: Uint8Array): void {
  const [tag, body] = [encoded[0], bodyOf(encoded)];
  if (tag & CONSTRUCTED) {
    if (!(tag & TAG_CLASS) && tag !== SEQUENCE && tag !== SET) throw malformed('a simple type is constructed');
    return partsOf(encoded).forEach(checkContents);
  }
  if (tag === OBJECT_IDENTIFIER) readOid(new DerReader(encoded));
  if (tag === INTEGER && !isMinimalInteger(body)) throw malformed('an integer is empty or padded');
  if (tag === BIT_STRING && !(body[0] < (body.length > 1 ? 8 : 1))) throw malformed('a bit string has a wrong count');
  if ((tag === NULL && body.length > 0) || (tag === BOOLEAN && body.length !== 1)) throw malformed('a size is wrong');
  if (!(tag & TAG_CLASS) && !PRIMITIVE_TYPES.test(String(tag))) throw malformed(`no simple type has the tag ${tag}`);
}

/** The numbers of the universal types that BouncyCastle reads from a primitive encoding. */
const PRIMITIVE_TYPES = /^([1-7]|1[02389]|2[0-8]|30)$/;

/** The order of a set's members, in which the bit for a constructed tag does not count. */
export function compareMembers(a: Uint8Array, b: Uint8Array): number {
  const at = a.findIndex((byte, i) => i > 0 && byte !== b[i]);
  return (a[0] | CONSTRUCTED) - (b[0] | CONSTRUCTED) || (at < 0 ? 0 : a[at] - b[at]);
}

/** Rewrites a value in the definite form as DER, in place (X.690, clause 11). No length changes. */
export function distinguish<Encoded extends Uint8Array>(encoded: Encoded): Encoded {
  const [tag, body] = [encoded[0], bodyOf(encoded)];
  if (tag === BOOLEAN && body[0]) body[0] = 0xff;
  if (tag === BIT_STRING && body.length > 1) body[body.length - 1] &= 0xff << body[0];
  const parts = tag & CONSTRUCTED ? partsOf(encoded).map(distinguish) : [];
  let offset = 0;
  for (const member of tag === SET ? parts.map((part) => copyOf(part)).sort(compareMembers) : []) {
    body.set(member, offset);
    offset += member.length;
    member.fill(0);
  }
  return encoded;
}
