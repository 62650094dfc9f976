// The JDK's password-based ciphers, each a recipe for a key and the plain cipher that takes it. SunJCE offers them, and
// key files and key stores read them whether or not it is installed.
import type { BulkBlockCipher } from '../../../engine/block-cipher.js';
import { AESEngine } from '../../../engine/block/aes.js';
import { DESEngine } from '../../../engine/block/des.js';
import { DESedeEngine } from '../../../engine/block/desede.js';
import { RC2Engine } from '../../../engine/block/rc2.js';
import { type Derivation, derivationOf, pbkdf1, pbkdf2, pkcs12, rehash } from '../../../engine/derivation/functions.js';
import { jdkPkcs12Bytes, utf8Bytes } from '../../../engine/derivation/password-bytes.js';
import { hash } from '../../../engine/digest/hash.js';
import { MD5Digest } from '../../../engine/digest/md5.js';
import { SHA1Digest } from '../../../engine/digest/sha1.js';
import { DESEDE_CBC_OID, JCEKS_PROTECTOR_OID, PBES2_OID } from '../../../format/oids.js';
import { concat, copyOf, rangesEqual, wipeAll } from '../../../lang/bytes.js';
import { lazy } from '../../../lang/lazy.js';
import type { DigestAlgorithm } from '../digest/algorithms.js';
import type { Pbes2Choice } from './parameters.js';
import type { PasswordRecipe } from './recipe.js';

/** A cipher under a password-based one: a block cipher in CBC with PKCS#5 padding, or RC4, which has no `engine`. */
export interface PlainCipher {
  readonly name: string;
  readonly blockSize: number;
  readonly engine?: () => BulkBlockCipher;
}

/** A password-based cipher. */
export interface PasswordAlgorithm extends PasswordRecipe {
  readonly name: string;
  readonly standard: 'PBES1' | 'PKCS12' | 'PBES2';
  /** What stands for it in an AlgorithmIdentifier. */
  readonly oid: string;
  readonly cipher: PlainCipher;
}

/** One that takes its IV from its parameters, which also name its parts. */
export type Pbes2Algorithm = PasswordAlgorithm & Pbes2Choice;

const AES: PlainCipher = { name: 'AES', blockSize: 16, engine: () => new AESEngine() };
const DES: PlainCipher = { name: 'DES', blockSize: 8, engine: () => new DESEngine() };
const DESEDE: PlainCipher = { name: 'DESede', blockSize: 8, engine: () => new DESedeEngine() };
const RC2: PlainCipher = { name: 'RC2', blockSize: 8, engine: () => new RC2Engine() };
const RC4: PlainCipher = { name: 'RC4', blockSize: 0 };

/** Sun's own widening of PBKDF1: each half of the salt starts a chain of hashes, and the password joins every link. */
const sunTripleDes = /* @__PURE__ */ derivationOf(function* (digest, { password, salt, iterations }, keySize) {
  const halves = [copyOf(salt, 0, 4), copyOf(salt, 4, 4)];
  if (rangesEqual(salt, 0, salt, 4, 4)) halves[0].reverse();
  const ends: Uint8Array[] = [];
  for (const half of halves) ends.push(yield* rehash(digest, hash(digest, half, password), iterations - 1, password));
  const joined = concat(...ends);
  const derived = { key: copyOf(joined, 0, keySize), iv: copyOf(joined, keySize) };
  wipeAll(joined, ...ends);
  return derived;
});

function md5Algorithm(
  tail: string,
  oid: string,
  cipher: PlainCipher,
  keySize: number,
  derivation: Derivation,
): PasswordAlgorithm {
  const recipe = { encoding: utf8Bytes, derivation, digest: () => new MD5Digest(), keySize, ivSize: 8 };
  return { name: `PBEWithMD5And${tail}`, standard: 'PBES1', oid, cipher, ...recipe };
}

function pkcs12Algorithm(tail: string, arc: number, cipher: PlainCipher, keySize: number): PasswordAlgorithm {
  const oid = `1.2.840.113549.1.12.1.${arc}`;
  const recipe = { encoding: jdkPkcs12Bytes, derivation: pkcs12, digest: () => new SHA1Digest(), keySize };
  return { name: `PBEWithSHA1And${tail}`, standard: 'PKCS12', oid, cipher, ivSize: cipher.blockSize, ...recipe };
}

/** The ciphers of PBES2 by identifier, with their key sizes (RFC 8018, appendix B.2). */
export const PBES2_CIPHERS: Readonly<Record<string, readonly [PlainCipher, number] | undefined>> = {
  '2.16.840.1.101.3.4.1.2': [AES, 16],
  '2.16.840.1.101.3.4.1.22': [AES, 24],
  '2.16.840.1.101.3.4.1.42': [AES, 32],
  [DESEDE_CBC_OID]: [DESEDE, 24],
};

/** PBES2 over these parts, if the cipher is known. Not every combination is one that SunJCE offers. */
export function pbes2Algorithm(digest: DigestAlgorithm, cipherOid: string): Pbes2Algorithm | undefined {
  const row = PBES2_CIPHERS[cipherOid];
  if (!row) return undefined;
  const [cipher, keySize] = row;
  const { hmacName, hmacOid } = digest;
  const name = `PBEWith${hmacName}And${cipher.name}_${8 * keySize}`;
  const recipe = { encoding: utf8Bytes, derivation: pbkdf2, digest: digest.create, keySize };
  return { name, standard: 'PBES2', oid: PBES2_OID, cipher, hmacOid, cipherOid, ...recipe };
}

/** Those of PBES1 and of PKCS#12. */
export const legacyAlgorithms: () => readonly PasswordAlgorithm[] = /* @__PURE__ */ lazy(() => [
  md5Algorithm('DES', '1.2.840.113549.1.5.3', DES, 8, pbkdf1),
  md5Algorithm('TripleDES', JCEKS_PROTECTOR_OID, DESEDE, 24, sunTripleDes),
  pkcs12Algorithm('RC4_128', 1, RC4, 16),
  pkcs12Algorithm('RC4_40', 2, RC4, 5),
  pkcs12Algorithm('DESede', 3, DESEDE, 24),
  pkcs12Algorithm('RC2_128', 5, RC2, 16),
  pkcs12Algorithm('RC2_40', 6, RC2, 5),
]);
