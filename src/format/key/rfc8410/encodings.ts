// RFC 8410, sections 4 and 7.
import { NO_BYTES, copyOf, wiping } from '../../../lang/bytes.js';
import { IOException } from '../../../lang/exceptions.js';
import { berContentOf } from '../../asn1/ber.js';
import { OCTET_STRING, der } from '../../asn1/der.js';
import { derAlgorithm } from '../../asn1/identifiers.js';
import { readPrivateKeyInfo, readPublicKeyInfo, writePrivateKeyInfo, writePublicKeyInfo } from '../key-info.js';
import { ED25519, ED448, type RawKey, type Rfc8410Curve, X25519, X448 } from './curves.js';

function curveOf(oid: string): Rfc8410Curve {
  const curve = [X25519, X448, ED25519, ED448].find((each) => each.oid === oid);
  if (curve) return curve;
  throw new IOException(`It is a key of another algorithm, ${oid}`);
}

/** A key with a copy of these bytes. Throws `IOException` unless they have the curve's size. */
export function rawKey(curve: Rfc8410Curve, bytes: Uint8Array): RawKey {
  if (bytes.length === curve.size) return { curve, bytes: copyOf(bytes) };
  throw new IOException(`An ${curve.name} key has ${curve.size} bytes, not ${bytes.length}`);
}

/** Decodes a SubjectPublicKeyInfo, or throws `IOException`. */
export function readRawPublicKey(encoded: Uint8Array): RawKey {
  const { oid, key } = readPublicKeyInfo(encoded);
  return rawKey(curveOf(oid), key);
}

/** Decodes a PrivateKeyInfo into a new array, or throws `IOException`. */
export function readRawPrivateKey(encoded: Uint8Array): RawKey {
  const { oid, key } = readPrivateKeyInfo(encoded);
  return rawKey(curveOf(oid), berContentOf(key, OCTET_STRING));
}

/** Encodes a SubjectPublicKeyInfo. */
export function writeRawPublicKey({ curve, bytes }: RawKey): Uint8Array<ArrayBuffer> {
  return writePublicKeyInfo(derAlgorithm(curve.oid, NO_BYTES), bytes);
}

/** Encodes a PrivateKeyInfo, for the caller to wipe. */
export function writeRawPrivateKey({ curve, bytes }: RawKey): Uint8Array<ArrayBuffer> {
  return wiping(der(OCTET_STRING, bytes), (octets) => writePrivateKeyInfo(derAlgorithm(curve.oid, NO_BYTES), octets));
}
