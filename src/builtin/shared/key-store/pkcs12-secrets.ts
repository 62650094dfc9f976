// Java keeps a secret key in PKCS12 as if it were a private one: a PrivateKeyInfo around its bare bytes.
import { derAlgorithm } from '../../../format/asn1/identifiers.js';
import { nameOfOid, oidOfName } from '../../../format/key/algorithm-names.js';
import { readPrivateKeyInfo, writePrivateKeyInfo } from '../../../format/key/key-info.js';
import {
  BLOWFISH_CBC_OID,
  CHACHA20_POLY1305_OID,
  DESEDE_CBC_OID,
  DES_CBC_OID,
  PBKDF2_OID,
  RC2_CBC_OID,
  RC4_OID,
} from '../../../format/oids.js';
import type { SecretKey } from '../../../key/key.js';
import { NO_BYTES } from '../../../lang/bytes.js';
import { NoSuchAlgorithmException } from '../../../lang/security-exceptions.js';
import { inRelease, releaseAdvice } from '../../../provider/releases.js';
import { findHmacDigest } from '../digest/algorithms.js';
import { secretKeyOf } from './format.js';

/** Identifiers that only key stores need, with their names. The first name is the one that is read back. */
const FURTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  [PBKDF2_OID]: ['PBKDF2WithHmacSHA1'],
  [CHACHA20_POLY1305_OID]: ['CHACHA20-POLY1305'],
  [RC4_OID]: ['ARCFOUR', 'RC4'],
  [DESEDE_CBC_OID]: ['DESede/CBC/NoPadding'],
};

/** Those that later releases add, or name otherwise. */
const LATER_NAMES: typeof FURTHER_NAMES = {
  [RC2_CBC_OID]: ['RC2'],
  [DES_CBC_OID]: ['DES'],
  [BLOWFISH_CBC_OID]: ['Blowfish'],
};

const furtherNames = (): typeof FURTHER_NAMES => ({
  ...FURTHER_NAMES,
  ...(inRelease('storesMoreCiphers') && LATER_NAMES),
});

const oidIn = (names: typeof FURTHER_NAMES, name: string): string | undefined =>
  Object.keys(names).find((oid) => names[oid].some((each) => each.toUpperCase() === name));

function identifierOf(algorithm: string): string {
  const name = algorithm.toUpperCase();
  const oid =
    oidOfName(name) ?? oidIn(furtherNames(), name) ?? (name === 'HMACMD5' ? undefined : findHmacDigest(name)?.hmacOid);
  if (oid) return oid;
  const advice = oidIn(LATER_NAMES, name) ? releaseAdvice('storesMoreCiphers') : 'JCEKS takes any name';
  throw new NoSuchAlgorithmException(`PKCS12 has no identifier for keys of '${algorithm}'. ${advice}`);
}

/** Encodes a secret key, for the caller to wipe. */
export function writeSecretKey(algorithm: string, encoded: Uint8Array): Uint8Array {
  return writePrivateKeyInfo(derAlgorithm(identifierOf(algorithm), NO_BYTES), encoded);
}

/** Decodes a secret key. */
export function readSecretKey(encoded: Uint8Array): SecretKey {
  const { oid, key } = readPrivateKeyInfo(encoded);
  const algorithm = furtherNames()[oid]?.[0] ?? findHmacDigest(oid)?.hmacName ?? nameOfOid(oid);
  return secretKeyOf(algorithm, key);
}
