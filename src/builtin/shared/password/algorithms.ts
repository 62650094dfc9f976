// The password-based ciphers that have an identifier, each a recipe for a key and the plain cipher that takes it. SunJCE
// and BC offer them under their own names, and key files and key stores read them whether or not either is installed.
import type { BulkBlockCipher } from '../../../engine/block-cipher.js';
import { AESEngine } from '../../../engine/block/aes.js';
import { DESEngine } from '../../../engine/block/des.js';
import { DESedeEngine } from '../../../engine/block/desede.js';
import { RC2Engine } from '../../../engine/block/rc2.js';
import { derivationOf, pbkdf1, pbkdf2, pkcs12, rehash } from '../../../engine/derivation/functions.js';
import { jdkPkcs12Bytes, utf8Bytes } from '../../../engine/derivation/password-bytes.js';
import { hash } from '../../../engine/digest/hash.js';
import { MD5Digest } from '../../../engine/digest/md5.js';
import { SHA1Digest } from '../../../engine/digest/sha1.js';
import { SHA256Digest } from '../../../engine/digest/sha2.js';
import { DESEDE_CBC_OID, JCEKS_PROTECTOR_OID, PBES2_OID, PBE_OIDS, aesKeySize } from '../../../format/oids.js';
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

/** Sun's PBKDF1 for Triple DES: each half of the salt is hashed by itself, with the password in every iteration. */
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

const DIGESTS = { MD5: () => new MD5Digest(), SHA1: () => new SHA1Digest(), SHA256: () => new SHA256Digest() };

function ofPbes1(hash: 'MD5' | 'SHA1', cipher: PlainCipher): PasswordAlgorithm {
  const name = `PBEWith${hash}And${cipher.name}`;
  const recipe = { encoding: utf8Bytes, derivation: pbkdf1, digest: DIGESTS[hash], keySize: 8, ivSize: 8 };
  return { name, standard: 'PBES1', oid: PBE_OIDS[name], cipher, ...recipe };
}

function ofPkcs12(
  hash: 'SHA1' | 'SHA256',
  tail: string,
  cipher: PlainCipher,
  keySize: number,
  oid?: string,
): PasswordAlgorithm {
  const name = `PBEWith${hash}And${tail}`;
  const recipe = { encoding: jdkPkcs12Bytes, derivation: pkcs12, digest: DIGESTS[hash], keySize };
  return { name, standard: 'PKCS12', oid: oid ?? PBE_OIDS[name], cipher, ivSize: cipher.blockSize, ...recipe };
}

/** The JDK's cipher of PBES2 that has this identifier, with its key size (RFC 8018, appendix B.2). */
export function pbes2Cipher(oid: string): readonly [PlainCipher, number] | undefined {
  const keySize = aesKeySize(oid, 'CBC');
  return keySize ? [AES, keySize] : oid === DESEDE_CBC_OID ? [DESEDE, 24] : undefined;
}

/** PBES2 over these parts, if the cipher is known. Not every combination is one that SunJCE offers. */
export function pbes2Algorithm(digest: DigestAlgorithm, cipherOid: string): Pbes2Algorithm | undefined {
  const row = pbes2Cipher(cipherOid);
  if (!row) return undefined;
  const [cipher, keySize] = row;
  const { hmacName, hmacOid } = digest;
  const name = `PBEWith${hmacName}And${cipher.name}_${8 * keySize}`;
  const recipe = { encoding: utf8Bytes, derivation: pbkdf2, digest: digest.create, keySize };
  return { name, standard: 'PBES2', oid: PBES2_OID, cipher, hmacOid, cipherOid, ...recipe };
}

/** The JDK's ciphers of PBES1 and of PKCS#12. */
export const legacyAlgorithms: () => readonly PasswordAlgorithm[] = /* @__PURE__ */ lazy(() => [
  ofPbes1('MD5', DES),
  {
    ...ofPbes1('MD5', DESEDE),
    name: 'PBEWithMD5AndTripleDES',
    oid: JCEKS_PROTECTOR_OID,
    derivation: sunTripleDes,
    keySize: 24,
  },
  ofPkcs12('SHA1', 'RC4_128', RC4, 16),
  ofPkcs12('SHA1', 'RC4_40', RC4, 5),
  ofPkcs12('SHA1', 'DESede', DESEDE, 24),
  ofPkcs12('SHA1', 'RC2_128', RC2, 16),
  ofPkcs12('SHA1', 'RC2_40', RC2, 5),
]);

/** Those, and the ones that only BouncyCastle has. */
export const allLegacyAlgorithms: () => readonly PasswordAlgorithm[] = /* @__PURE__ */ lazy(() => [
  ...legacyAlgorithms(),
  ofPbes1('MD5', RC2),
  ofPbes1('SHA1', DES),
  ofPbes1('SHA1', RC2),
  ofPkcs12('SHA1', '2KeyDESede', DESEDE, 16, '1.2.840.113549.1.12.1.4'),
  ...[16, 24, 32].flatMap((size, i) => [
    ofPkcs12('SHA1', `AES_${8 * size}`, AES, size, `1.3.6.1.4.1.22554.1.1.2.1.${20 * i + 2}`),
    ofPkcs12('SHA256', `AES_${8 * size}`, AES, size, `1.3.6.1.4.1.22554.1.2.1.2.1.${20 * i + 2}`),
  ]),
]);
