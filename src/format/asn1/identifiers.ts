// Object identifiers (X.690, 8.19) as dotted text, and AlgorithmIdentifier (RFC 5280, 4.1.1.2).
import { type DerReader, NULL, OBJECT_IDENTIFIER, SEQUENCE, der, malformed } from './der.js';

const MAX_OID_SIZE = 4096;

/** An algorithm, and the whole encoding of its parameters unless they are absent or NULL. */
export interface AlgorithmIdentifier {
  readonly oid: string;
  readonly parameters: Uint8Array | null;
}

/** Encodes an identifier such as `1.2.840.113549.1.1.1`. */
export function derOid(oid: string): Uint8Array<ArrayBuffer> {
  const [first, second, ...rest] = oid.split('.').map(BigInt);
  return der(OBJECT_IDENTIFIER, Uint8Array.from([first * 40n + second, ...rest].flatMap((arc) => base128(arc, 0))));
}

function base128(arc: bigint, more: number): number[] {
  return [...(arc < 128n ? [] : base128(arc >> 7n, 0x80)), Number(arc & 127n) | more];
}

/** Reads the next value as an object identifier. */
export function readOid(reader: DerReader): string {
  const content = reader.read(OBJECT_IDENTIFIER);
  if (content.length > MAX_OID_SIZE || !(content[content.length - 1] < 0x80)) {
    throw malformed('an object identifier is cut short or too long');
  }
  const arcs: bigint[] = [];
  let arc = 0n;
  for (const byte of content) {
    if (arc === 0n && byte === 0x80) throw malformed('an object identifier is not minimal');
    arc = (arc << 7n) | BigInt(byte & 0x7f);
    if (byte >= 0x80) continue;
    arcs.push(arc);
    arc = 0n;
  }
  const first = arcs[0] < 80n ? arcs[0] / 40n : 2n;
  return [first, arcs[0] - 40n * first, ...arcs.slice(1)].join('.');
}

/** Encodes an AlgorithmIdentifier. The parameters are a whole encoding, and NULL unless given. */
export function derAlgorithm(oid: string, parameters: Uint8Array = der(NULL)): Uint8Array<ArrayBuffer> {
  return der(SEQUENCE, derOid(oid), parameters);
}

/** Reads the next value as an AlgorithmIdentifier. */
export function readAlgorithm(reader: DerReader): AlgorithmIdentifier {
  const fields = reader.enter();
  const oid = readOid(fields);
  const parameters = fields.nextTag === undefined ? null : fields.readEncoded();
  fields.end();
  return { oid, parameters: parameters?.[0] === NULL ? null : parameters };
}
