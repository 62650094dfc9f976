// What DSA and Diffie-Hellman share: a key is one integer beside its group, and each number has a limit.
import { bitLength } from '../../lang/bigint.js';
import { wiping } from '../../lang/bytes.js';
import { BerReader } from '../asn1/ber.js';
import { derInt } from '../asn1/der.js';
import { derAlgorithm } from '../asn1/identifiers.js';
import { writePrivateKeyInfo, writePublicKeyInfo } from './key-info.js';
import { UnsupportedKey } from './key-parameters.js';

/** The largest group of RFC 3526, and the largest that Java makes keys in. */
export const MAX_GROUP_BITS = 8192;

/** Throws `IOException` for a number that would make the arithmetic slow. */
export function checkBits(numbers: readonly bigint[], limit: number = MAX_GROUP_BITS, name = 'Each number'): void {
  if (numbers.some((number) => bitLength(number) > limit)) {
    throw new UnsupportedKey(`${name} of a DSA or Diffie-Hellman key is limited to ${limit} bits`);
  }
}

/** Decodes the integer that is a key. */
export function readKeyNumber(key: Uint8Array): bigint {
  return new BerReader(key).readBigInt();
}

/** Encodes a SubjectPublicKeyInfo. */
export function writePublicNumber(oid: string, group: Uint8Array, y: bigint): Uint8Array<ArrayBuffer> {
  return writePublicKeyInfo(derAlgorithm(oid, group), derInt(y));
}

/** Encodes a PrivateKeyInfo, for the caller to wipe. */
export function writePrivateNumber(oid: string, group: Uint8Array, x: bigint): Uint8Array<ArrayBuffer> {
  return wiping(derInt(x), (key) => writePrivateKeyInfo(derAlgorithm(oid, group), key));
}
