// RFC 3279, section 2.3.2. The readers throw `IOException`.
import { IOException } from '../../../lang/exceptions.js';
import { readBerSequence } from '../../asn1/ber.js';
import { SEQUENCE, der, derInt } from '../../asn1/der.js';
import { DSA_OID, OIW_DSA_OID } from '../../oids.js';
import { checkBits, readKeyNumber, writePrivateNumber, writePublicNumber } from '../finite-field.js';
import { readPrivateKeyInfo, readPublicKeyInfo } from '../key-info.js';
import { parametersOfKey } from '../key-parameters.js';

/** The longest digest. */
const MAX_ORDER_BITS = 512;

/** The powers of `g` modulo `p`, of which there are `q`. */
export interface DsaGroup {
  readonly p: bigint;
  readonly q: bigint;
  readonly g: bigint;
}

/** A public key. */
export interface DsaPublic {
  readonly group: DsaGroup;
  readonly y: bigint;
}

/** A private key. */
export interface DsaPrivate {
  readonly group: DsaGroup;
  readonly x: bigint;
}

/** Throws `IOException` for a group, or a key's value in it, that nothing can be worked out with in good time. */
export function checkDsaNumbers({ p, q, g }: DsaGroup, value = 0n): void {
  checkBits([p, g, value]);
  checkBits([q], MAX_ORDER_BITS, 'The q');
  if (p < 3n || q < 3n || g < 1n) throw new IOException('The numbers p and q must be odd primes, and g positive');
}

/** Decodes Dss-Parms. */
export function readDsaGroup(encoded: Uint8Array): DsaGroup {
  const fields = readBerSequence(encoded);
  const group = { p: fields.readBigInt(), q: fields.readBigInt(), g: fields.readBigInt() };
  fields.end();
  return group;
}

/** Encodes Dss-Parms. */
export function writeDsaGroup({ p, q, g }: DsaGroup): Uint8Array<ArrayBuffer> {
  return der(SEQUENCE, ...[p, q, g].map(derInt));
}

/** Decodes a SubjectPublicKeyInfo. */
export function readDsaPublicKey(encoded: Uint8Array): DsaPublic {
  const info = readPublicKeyInfo(encoded);
  return { group: readDsaGroup(parametersOfKey(info, DSA_OID, OIW_DSA_OID)), y: readKeyNumber(info.key) };
}

/** Decodes a PrivateKeyInfo. */
export function readDsaPrivateKey(encoded: Uint8Array): DsaPrivate {
  const info = readPrivateKeyInfo(encoded);
  return { group: readDsaGroup(parametersOfKey(info, DSA_OID, OIW_DSA_OID)), x: readKeyNumber(info.key) };
}

/** Encodes a SubjectPublicKeyInfo. */
export function writeDsaPublicKey({ group, y }: DsaPublic): Uint8Array<ArrayBuffer> {
  return writePublicNumber(DSA_OID, writeDsaGroup(group), y);
}

/** Encodes a PrivateKeyInfo, for the caller to wipe. */
export function writeDsaPrivateKey({ group, x }: DsaPrivate): Uint8Array<ArrayBuffer> {
  return writePrivateNumber(DSA_OID, writeDsaGroup(group), x);
}
