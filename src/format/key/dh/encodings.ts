// PKCS#3, section 9. The readers throw `IOException`.
import { IOException } from '../../../lang/exceptions.js';
import { readBerSequence } from '../../asn1/ber.js';
import { SEQUENCE, der, derInt } from '../../asn1/der.js';
import { DH_OID } from '../../oids.js';
import { checkBits, readKeyNumber, writePrivateNumber, writePublicNumber } from '../finite-field.js';
import { readPrivateKeyInfo, readPublicKeyInfo } from '../key-info.js';
import { parametersOfKey } from '../key-parameters.js';

/** The powers of `g` modulo `p`. */
export interface DhGroup {
  readonly p: bigint;
  readonly g: bigint;
  /** The size of private values in bits, or 0 if it is left open. */
  readonly l: number;
}

/** A public key. */
export interface DhPublic {
  readonly group: DhGroup;
  readonly y: bigint;
}

/** A private key. */
export interface DhPrivate {
  readonly group: DhGroup;
  readonly x: bigint;
}

/** Throws `IOException` for a group, or a key's value in it, that nothing can be worked out with in good time. */
export function checkDhNumbers({ p, g }: DhGroup, value = 0n): void {
  checkBits([p, g, value]);
  if (p < 3n || g < 1n) throw new IOException('The number p must be an odd prime, and g positive');
}

/** Decodes a DHParameter. */
export function readDhGroup(encoded: Uint8Array): DhGroup {
  const fields = readBerSequence(encoded);
  const group = {
    p: fields.readBigInt(),
    g: fields.readBigInt(),
    l: fields.nextTag === undefined ? 0 : fields.readInt(),
  };
  fields.end();
  return group;
}

/** Encodes a DHParameter. */
export function writeDhGroup({ p, g, l }: DhGroup): Uint8Array<ArrayBuffer> {
  return der(SEQUENCE, ...(l > 0 ? [p, g, l] : [p, g]).map(derInt));
}

/** Decodes a SubjectPublicKeyInfo. */
export function readDhPublicKey(encoded: Uint8Array): DhPublic {
  const info = readPublicKeyInfo(encoded);
  return { group: readDhGroup(parametersOfKey(info, DH_OID)), y: readKeyNumber(info.key) };
}

/** Decodes a PrivateKeyInfo. */
export function readDhPrivateKey(encoded: Uint8Array): DhPrivate {
  const info = readPrivateKeyInfo(encoded);
  return { group: readDhGroup(parametersOfKey(info, DH_OID)), x: readKeyNumber(info.key) };
}

/** Encodes a SubjectPublicKeyInfo. */
export function writeDhPublicKey({ group, y }: DhPublic): Uint8Array<ArrayBuffer> {
  return writePublicNumber(DH_OID, writeDhGroup(group), y);
}

/** Encodes a PrivateKeyInfo, for the caller to wipe. */
export function writeDhPrivateKey({ group, x }: DhPrivate): Uint8Array<ArrayBuffer> {
  return writePrivateNumber(DH_OID, writeDhGroup(group), x);
}
