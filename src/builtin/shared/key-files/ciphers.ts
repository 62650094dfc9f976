// The ciphers that a reader of key files can open by itself, by their identifiers.
import type { AeadMode } from '../../../engine/aead/aead-mode.js';
import { GCMBlockCipher } from '../../../engine/aead/gcm.js';
import type { BlockCipher } from '../../../engine/block-cipher.js';
import { AESEngine } from '../../../engine/block/aes.js';
import { pbkdf2 } from '../../../engine/derivation/functions.js';
import { utf8Bytes } from '../../../engine/derivation/password-bytes.js';
import { AEADParameters } from '../../../engine/parameters.js';
import type { AlgorithmIdentifier } from '../../../format/asn1/identifiers.js';
import { PBKDF2_OID, aesOids } from '../../../format/oids.js';
import { type Salting, readIv, readNonceAndTagSize, readPbkdf2 } from '../../../format/password/parameters.js';
import type { PBEParameterSpec } from '../../../key/derivation/password-specs.js';
import { IOException } from '../../../lang/exceptions.js';
import type { Steps } from '../../../lang/steps.js';
import { type DigestAlgorithm, findHmacDigest } from '../digest/algorithms.js';
import { PBES2_CIPHERS, type PasswordAlgorithm, legacyAlgorithms } from '../password/algorithms.js';
import { limitedSpec } from '../password/parameters.js';
import { runPlain, runWhole } from '../password/plain-ciphers.js';
import { deriveKeySteps } from '../password/recipe.js';

/** A cipher under PBES2. */
export interface Pbes2Cipher {
  readonly keySize: number;
  /** Whether the derivation's parameters may state another size of key. */
  readonly takesOtherSizes?: boolean;
  /** Wipes the key. */
  decrypt(key: Uint8Array, scheme: AlgorithmIdentifier, data: Uint8Array): Uint8Array;
}

/** A derivation under PBES2 or PBMAC1, with its parameters. */
export interface KeyDerivation {
  /** What the parameters state, if they do. */
  readonly keySize: number | undefined;
  derive(password: Uint8Array, keySize: number): Steps<Uint8Array>;
}

/** Each method gives nothing for an identifier that it does not know. */
export interface FileCiphers {
  /** Whether a provider of the user's that is installed ahead of ours runs these ciphers, and Java's policy binds them. */
  readonly followsRegistry: boolean;
  legacy(oid: string): PasswordAlgorithm | undefined;
  pbes2(oid: string): Pbes2Cipher | undefined;
  derivation(identifier: AlgorithmIdentifier): KeyDerivation | undefined;
}

/** The spec of a salt and a count from a file. Throws `IOException` unless the count is positive and within the limit. */
export function workableSpec(salting: Salting): PBEParameterSpec {
  if (salting.iterations === 0) throw new IOException('The iteration count is 0');
  return limitedSpec(salting);
}

/** An engine in CBC. */
export function inCbc(engine: () => BlockCipher, keySize: number): Pbes2Cipher {
  return { keySize, decrypt: (key, scheme, data) => runPlain(engine(), false, { key, iv: readIv(scheme) }, data) };
}

/** AES in GCM or CCM. */
export function inAeadMode(Mode: new (engine: BlockCipher) => AeadMode, keySize: number): Pbes2Cipher {
  return {
    keySize,
    decrypt(key, scheme, data) {
      const { nonce, tagSize } = readNonceAndTagSize(scheme);
      return runWhole(
        new Mode(new AESEngine()),
        false,
        key,
        (bare) => new AEADParameters(bare, 8 * tagSize, nonce),
        data,
      );
    },
  };
}

/** The size of the key that an identifier of AES in this mode stands for. */
export function aesKeySize(oid: string, mode: string): number | undefined {
  return [16, 24, 32][aesOids()[mode].indexOf(oid)];
}

/** PBKDF2, if the identifier is that and `digestOf` knows its HMAC. */
export function pbkdf2Derivation(
  identifier: AlgorithmIdentifier,
  digestOf: (hmacOid: string) => Pick<DigestAlgorithm, 'create'> | undefined,
): KeyDerivation | undefined {
  if (identifier.oid !== PBKDF2_OID) return undefined;
  const parameters = readPbkdf2(identifier);
  const [digest, spec] = [digestOf(parameters.hmacOid), workableSpec(parameters)];
  return (
    digest && {
      keySize: parameters.keySize,
      *derive(password, keySize) {
        const recipe = { encoding: utf8Bytes, derivation: pbkdf2, digest: digest.create, keySize };
        return (yield* deriveKeySteps(recipe, password, spec)).key;
      },
    }
  );
}

/** The JDK's ciphers, and PBES2 as OpenSSL and newer releases of BouncyCastle commonly write it. */
export const COMMON_CIPHERS: FileCiphers = {
  followsRegistry: true,
  legacy: (oid) => legacyAlgorithms().find((each) => each.oid === oid),
  pbes2(oid) {
    const [cipher, keySize = aesKeySize(oid, 'GCM')] = PBES2_CIPHERS[oid] ?? [];
    if (!keySize) return undefined;
    return cipher?.engine ? inCbc(cipher.engine, keySize) : inAeadMode(GCMBlockCipher, keySize);
  },
  derivation: (identifier) => pbkdf2Derivation(identifier, findHmacDigest),
};
