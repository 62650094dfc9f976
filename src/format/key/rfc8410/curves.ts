// The curves of RFC 7748 and RFC 8032, whose keys are strings of bytes.
import { fromUnsignedBytes, toBytes } from '../../../lang/bigint.js';
import { copyOf } from '../../../lang/bytes.js';
import { ED25519_OID, ED448_OID, X25519_OID, X448_OID } from '../../oids.js';

/** One curve in one use. */
export interface Rfc8410Curve {
  /** What Java, JWK and WebCrypto all call it. */
  readonly name: 'X25519' | 'X448' | 'Ed25519' | 'Ed448';
  readonly oid: string;
  /** The size of either half of a pair, in bytes. */
  readonly size: number;
  /** The size of `p`. */
  readonly bits: number;
  readonly p: bigint;
}

/** Either half of a pair. */
export interface RawKey {
  readonly curve: Rfc8410Curve;
  readonly bytes: Uint8Array;
  /** In a copy: the key that it was made from, whose native form it shares. */
  readonly original?: RawKey;
}

const P25519 = 0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffedn;
const P448 =
  0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffffffffffffffffffffffffffffffffffffffffffffffffffffn;

export const X25519: Rfc8410Curve = { name: 'X25519', oid: X25519_OID, size: 32, bits: 255, p: P25519 };
export const X448: Rfc8410Curve = { name: 'X448', oid: X448_OID, size: 56, bits: 448, p: P448 };
export const ED25519: Rfc8410Curve = { name: 'Ed25519', oid: ED25519_OID, size: 32, bits: 255, p: P25519 };
export const ED448: Rfc8410Curve = { name: 'Ed448', oid: ED448_OID, size: 57, bits: 448, p: P448 };

/** A private key for an operation to own, so that each can be wiped without the other. */
export function copyOfKey(key: RawKey): RawKey {
  return { curve: key.curve, bytes: copyOf(key.bytes), original: key.original ?? key };
}

/** The number that public little-endian bytes spell. */
export function fromLittleEndian(bytes: Uint8Array): bigint {
  return fromUnsignedBytes(copyOf(bytes).reverse());
}

/** The low `length` bytes of a number, little-endian. */
export function toLittleEndian(value: bigint, length: number): Uint8Array<ArrayBuffer> {
  return toBytes(value, length).reverse();
}
