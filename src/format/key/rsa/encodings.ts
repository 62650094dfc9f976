// RSA keys in PKCS#1 (RFC 8017, appendix A.1). As in Java, bytes after a key are ignored.
import { fromUnsignedBytes } from '../../../lang/bigint.js';
import { wipeAll } from '../../../lang/bytes.js';
import { IOException } from '../../../lang/exceptions.js';
import { leadingSequence, readBerSequence } from '../../asn1/ber.js';
import { type DerReader, INTEGER, SEQUENCE, der, derInt } from '../../asn1/der.js';

/** RSAPublicKey. */
export interface Pkcs1PublicKey {
  readonly n: bigint;
  readonly e: bigint;
}

/** RSAPrivateKey with two primes. Zeros stand for the numbers that a key lacks. */
export interface Pkcs1PrivateKey extends Pkcs1PublicKey {
  readonly d: bigint;
  readonly p: bigint;
  readonly q: bigint;
  readonly dP: bigint;
  readonly dQ: bigint;
  readonly qInv: bigint;
}

/** As in Java the numbers are unsigned, because many writers forget the leading zero. */
function readNumbers(reader: DerReader, count: number): bigint[] {
  const numbers = Array.from({ length: count }, () => fromUnsignedBytes(reader.read(INTEGER)));
  reader.end();
  return numbers;
}

/** A private key starts with a small version, and a public one with its modulus. Throws `IOException`. */
export function isPkcs1PublicKey(encoded: Uint8Array): boolean {
  return readBerSequence(leadingSequence(encoded)).read(INTEGER).length > 1;
}

/** Decodes a public key, or throws `IOException`. */
export function readPkcs1PublicKey(encoded: Uint8Array): Pkcs1PublicKey {
  const [n, e] = readNumbers(readBerSequence(leadingSequence(encoded)), 2);
  return { n, e };
}

/** Decodes a private key, or throws `IOException`. */
export function readPkcs1PrivateKey(encoded: Uint8Array): Pkcs1PrivateKey {
  const fields = readBerSequence(leadingSequence(encoded));
  if (fields.readInt() !== 0) throw new IOException('Keys with more than two primes are not supported');
  const [n, e, d, p, q, dP, dQ, qInv] = readNumbers(fields, 8);
  return { n, e, d, p, q, dP, dQ, qInv };
}

/** Encodes a public key. */
export function writePkcs1PublicKey({ n, e }: Pkcs1PublicKey): Uint8Array<ArrayBuffer> {
  return der(SEQUENCE, derInt(n), derInt(e));
}

/** Encodes a private key, for the caller to wipe. */
export function writePkcs1PrivateKey({ n, e, d, p, q, dP, dQ, qInv }: Pkcs1PrivateKey): Uint8Array<ArrayBuffer> {
  const integers = [0n, n, e, d, p, q, dP, dQ, qInv].map(derInt);
  const encoded = der(SEQUENCE, ...integers);
  wipeAll(...integers);
  return encoded;
}
