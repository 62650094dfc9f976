// Points (SEC 1, section 2.3.3), public keys (RFC 5480) and private keys (RFC 5915). Parameters stay in their DER.
import { fromUnsignedBytes, toBytes } from '../../../lang/bigint.js';
import { NO_BYTES, concat, wiping } from '../../../lang/bytes.js';
import { IOException } from '../../../lang/exceptions.js';
import { readBerSequence } from '../../asn1/ber.js';
import { BIT_STRING, CONTEXT, OCTET_STRING, SEQUENCE, der, derInt, malformed } from '../../asn1/der.js';
import { derAlgorithm, derOid } from '../../asn1/identifiers.js';
import { EC_OID } from '../../oids.js';
import { readPrivateKeyInfo, readPublicKeyInfo, writePrivateKeyInfo, writePublicKeyInfo } from '../key-info.js';
import { parametersOfKey } from '../key-parameters.js';
import { type Equation, type NamedCurve, type Point, fieldSize, orderSize } from './curves.js';

/** The first byte of a point with both coordinates. */
export const UNCOMPRESSED = 4;

/** Encodes a point other than the one at infinity. */
export function encodePoint(curve: Equation, { x, y }: Point, compressed = false): Uint8Array<ArrayBuffer> {
  const size = fieldSize(curve);
  return compressed
    ? concat(Uint8Array.of(2 + Number(y & 1n)), toBytes(x, size))
    : concat(Uint8Array.of(UNCOMPRESSED), toBytes(x, size), toBytes(y, size));
}

/** The two coordinates after the first byte, unchecked. */
export function readCoordinates(point: Uint8Array): Point {
  const middle = (point.length + 1) >> 1;
  return { x: fromUnsignedBytes(point.subarray(1, middle)), y: fromUnsignedBytes(point.subarray(middle)) };
}

/** Decodes a SubjectPublicKeyInfo into views, or throws `IOException`. */
export function readEcPublicKey(encoded: Uint8Array): { parameters: Uint8Array; point: Uint8Array } {
  const info = readPublicKeyInfo(encoded);
  return { parameters: parametersOfKey(info, EC_OID), point: info.key };
}

/** Encodes a SubjectPublicKeyInfo. */
export function writeEcPublicKey(parameters: Uint8Array, point: Uint8Array): Uint8Array<ArrayBuffer> {
  return writePublicKeyInfo(derAlgorithm(EC_OID, parameters), point);
}

/** The fields of an ECPrivateKey, as views. */
export interface Sec1Key {
  readonly scalar: Uint8Array;
  readonly parameters?: Uint8Array;
  readonly point?: Uint8Array;
}

/** Decodes an ECPrivateKey, or throws `IOException`. */
export function readSec1Key(encoded: Uint8Array): Sec1Key {
  const fields = readBerSequence(encoded);
  if (fields.readInt() !== 1) throw malformed('the version of an EC private key must be 1');
  const scalar = fields.read(OCTET_STRING);
  const parameters = fields.nextTag === CONTEXT ? fields.read(CONTEXT) : undefined;
  const point =
    fields.nextTag === CONTEXT + 1
      ? fields
          .enter(CONTEXT + 1)
          .read(BIT_STRING)
          .subarray(1)
      : undefined;
  fields.end();
  return { scalar, parameters, point };
}

/** Encodes an ECPrivateKey, for the caller to wipe. */
export function writeSec1Key({ scalar, parameters, point }: Sec1Key): Uint8Array<ArrayBuffer> {
  const curve = parameters ? der(CONTEXT, parameters) : NO_BYTES;
  const publicKey = point ? der(CONTEXT + 1, der(BIT_STRING, Uint8Array.of(0), point)) : NO_BYTES;
  return wiping(der(OCTET_STRING, scalar), (octets) => der(SEQUENCE, derInt(1), octets, curve, publicKey));
}

/** Decodes a PrivateKeyInfo, or throws `IOException`. The arrays are views, and `sec1` is the whole ECPrivateKey. */
export function readEcPrivateKey(encoded: Uint8Array): {
  parameters: Uint8Array;
  d: bigint;
  point?: Uint8Array;
  sec1: Uint8Array;
} {
  const info = readPrivateKeyInfo(encoded);
  const parameters = parametersOfKey(info, EC_OID);
  const { scalar, point } = readSec1Key(info.key);
  return { parameters, d: fromUnsignedBytes(scalar), point, sec1: info.key };
}

/** Encodes a PrivateKeyInfo, for the caller to wipe. With the public point, the curve is named inside too. */
export function writeEcPrivateKey(curve: NamedCurve, d: bigint, point?: Point): Uint8Array<ArrayBuffer> {
  const parameters = derOid(curve.oid);
  const rest = point && { parameters, point: encodePoint(curve, point) };
  return wiping(toBytes(d, orderSize(curve)), (scalar) => wrapSec1Key(parameters, { scalar, ...rest }));
}

/** The PrivateKeyInfo around just these fields, for the caller to wipe. */
export function wrapSec1Key(parameters: Uint8Array | undefined, key: Sec1Key): Uint8Array<ArrayBuffer> {
  if (!parameters) throw new IOException('The EC private key does not name its curve');
  return wiping(writeSec1Key(key), (sec1) => writePrivateKeyInfo(derAlgorithm(EC_OID, parameters), sec1));
}
