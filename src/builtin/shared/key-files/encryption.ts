// Password-based encryption as key files and key stores hold it: data beside an AlgorithmIdentifier. The reader's own
// ciphers need no installed provider, and derive in steps. Any other comes from the provider that has it.
import { forbiddingEntry } from '../../../cipher/policy.js';
import { pbkdf2 } from '../../../engine/derivation/functions.js';
import { utf8Bytes } from '../../../engine/derivation/password-bytes.js';
import { derAlgorithm } from '../../../format/asn1/identifiers.js';
import { nameOfOid } from '../../../format/key/algorithm-names.js';
import type { Encrypted } from '../../../format/key/key-info.js';
import { PBES2_OID, PBKDF2_OID, SCRYPT_OID, aesOids } from '../../../format/oids.js';
import {
  type Pbkdf2Parameters,
  type ScryptParameters,
  readDerivationAndScheme,
  readIv,
  readPbkdf2,
  readSalting,
  readScrypt,
  requiredParameters,
} from '../../../format/password-parameters.js';
import { PBEParameterSpec } from '../../../key/derivation/password-specs.js';
import { IvParameterSpec } from '../../../key/parameter-specs.js';
import { IOException, IllegalArgumentException } from '../../../lang/exceptions.js';
import { recast } from '../../../lang/failures.js';
import { randomBytes } from '../../../lang/random.js';
import { BadPaddingException, NoSuchAlgorithmException } from '../../../lang/security-exceptions.js';
import { type Steps, runNow } from '../../../lang/steps.js';
import { disabledEntries, forbidden } from '../../../provider/policy.js';
import type { Service } from '../../../provider/provider.js';
import { isBuiltIn } from '../../family.js';
import { digestAlgorithms, findHmacDigest } from '../digest/algorithms.js';
import {
  type PasswordAlgorithm,
  type Pbes2Algorithm,
  legacyAlgorithms,
  pbes2Algorithm,
} from '../password/algorithms.js';
import { checkIterationCount, encodePbes2, limitedSpec, pbeCodec, workableSpec } from '../password/parameters.js';
import { deriveKeySteps } from '../password/recipe.js';
import { type FileCiphers, runPlain } from './ciphers.js';
import { installedCipher, runInstalled } from './installed-ciphers.js';
import { type FilePassword, spellingToWrite, trySpellings } from './passwords.js';

/** PBES1 takes no other size, and every cipher takes this one. */
const PBES1_SALT_SIZE = 8;
/** What Java draws for the other standards. */
const SALT_SIZE = 20;
/** The largest key that the parameters may ask for: RC2's. */
const MAX_KEY_SIZE = 128;
/** Java names PBES2 over SHA-1 and SHA-2, with AES-128 or AES-256. */
const PBES2_NAME = /^PBEWithHmacSHA[\d/]+AndAES_(128|256)$/i;

/** A password-based cipher or MAC by its Java name, with an iteration count. */
export interface Protection {
  readonly algorithm: string;
  readonly iterations: number;
}

/** Encrypted data, and its encoded AlgorithmIdentifier. */
export interface Sealing {
  readonly identifier: Uint8Array;
  readonly encrypted: Uint8Array;
}

/** Throws `IOException` unless the plaintext has the expected shape. One wrong password in 256 gives valid padding. */
export type PlaintextCheck = (plain: Uint8Array) => unknown;

/** Runs a cipher that is one derivation and one plain cipher, and wipes the password. */
export function* runAlgorithm(
  algorithm: Omit<PasswordAlgorithm, 'name' | 'oid' | 'standard'>,
  encrypting: boolean,
  password: Uint8Array,
  spec: PBEParameterSpec,
  data: Uint8Array,
): Steps<Uint8Array> {
  const { key, iv } = yield* deriveKeySteps(algorithm, password, spec);
  const stated = spec.getParameterSpec() as IvParameterSpec | null;
  return runPlain(algorithm.cipher.engine?.(), encrypting, { key, iv: stated?.getIV() ?? iv }, data);
}

/** The plaintext, or nothing if its padding or its shape shows a wrong password. */
export function* checkedPlaintext(decryption: Steps<Uint8Array>, check: PlaintextCheck): Steps<Uint8Array | undefined> {
  let plain: Uint8Array | undefined;
  try {
    check((plain = yield* decryption));
    return plain;
  } catch (error) {
    plain?.fill(0);
    if (error instanceof (plain ? IOException : BadPaddingException)) return undefined;
    throw error;
  }
}

/** Encrypted data whose identifier has been decoded. */
export interface LockedData {
  /** Java's name for the cipher, if it is one that can be written. */
  readonly algorithm: string | undefined;
  /** 0 if the cipher or the derivation is not known. */
  readonly iterations: number;
  /**
   * Gives the plaintext, for the caller to wipe, or nothing if the password is wrong or the data was changed.
   * @throws NoSuchAlgorithmException, IOException for parameters that are malformed or over the iteration limit
   */
  decrypt(password: FilePassword, check: PlaintextCheck): Steps<Uint8Array | undefined>;
}

/** Decodes the identifier, or throws `IOException`. An unknown cipher is refused only by `decrypt`. */
export function lockedData(data: Encrypted, ciphers: FileCiphers): LockedData {
  return data.algorithm.oid === PBES2_OID ? underPbes2(data, ciphers) : underLegacyCipher(data, ciphers);
}

function unknown(what: string, oid: string): never {
  const name = nameOfOid(oid) === oid ? oid : `${nameOfOid(oid)} (${oid})`;
  throw new NoSuchAlgorithmException(`The data is encrypted with ${what} that this reader does not have: ${name}`);
}

function underLegacyCipher({ algorithm: identifier, encrypted }: Encrypted, ciphers: FileCiphers): LockedData {
  const own = ciphers.legacy(identifier.oid);
  const installed = own ? undefined : installedCipher(identifier.oid);
  const salting = (own ?? installed) && readSalting(requiredParameters(identifier));
  const name = own && legacyAlgorithms().includes(own) ? own.name : undefined;
  return {
    algorithm: name,
    iterations: salting?.iterations ?? 0,
    *decrypt(password, check) {
      const service = installed ?? usersCipher(name, ciphers);
      const spec = workableSpec(salting ?? unknown('a cipher', identifier.oid));
      if (service) return yield* checkedPlaintext(runInstalled(service, false, password.text, spec, encrypted), check);
      if (own!.standard === 'PBES1' && spec.getSalt().length !== PBES1_SALT_SIZE) {
        throw new IOException(`The salt must have ${PBES1_SALT_SIZE} bytes`);
      }
      return yield* trySpellings(password, own!.standard, (spelling) =>
        checkedPlaintext(runAlgorithm(own!, false, spelling, spec, encrypted), check),
      );
    },
  };
}

function underPbes2({ algorithm: identifier, encrypted }: Encrypted, ciphers: FileCiphers): LockedData {
  const { derivation, scheme } = readDerivationAndScheme(requiredParameters(identifier));
  const ofPbkdf2 = derivation.oid === PBKDF2_OID ? readPbkdf2(derivation) : undefined;
  const parameters = derivation.oid === SCRYPT_OID ? readScrypt(derivation) : ofPbkdf2;
  const digest = ofPbkdf2 && findHmacDigest(ofPbkdf2.hmacOid);
  const name = digest && PBES2_NAME.exec(pbes2Algorithm(digest, scheme.oid)?.name ?? '')?.[0];
  return {
    algorithm: name,
    iterations: parameters?.iterations ?? 0,
    *decrypt(password, check) {
      const service = usersCipher(name, ciphers);
      if (service) {
        const spec = limitedSpec(parameters!, new IvParameterSpec(readIv(scheme)));
        return yield* checkedPlaintext(runInstalled(service, false, password.text, spec, encrypted), check);
      }
      const cipher = ciphers.pbes2(scheme.oid) ?? unknown('a cipher', scheme.oid);
      const keySize = (cipher.takesOtherSizes && parameters?.keySize) || cipher.keySize;
      const derive = keyDerivation(parameters ?? unknown('a derivation', derivation.oid), keySize, ciphers);
      if (keySize > MAX_KEY_SIZE) throw new IOException(`A key is limited to ${MAX_KEY_SIZE} bytes`);
      const decrypt = function* (spelling: Uint8Array): Steps<Uint8Array> {
        return cipher.decrypt(yield* derive(spelling), scheme, encrypted);
      };
      return yield* trySpellings(password, 'PBES2', (spelling) => checkedPlaintext(decrypt(spelling), check));
    },
  };
}

function keyDerivation(
  parameters: Pbkdf2Parameters | ScryptParameters,
  keySize: number,
  ciphers: FileCiphers,
): (password: Uint8Array) => Steps<Uint8Array> {
  if ('hmacOid' in parameters) {
    const spec = workableSpec(parameters);
    const { create } = ciphers.hmacDigest(parameters.hmacOid) ?? unknown('a derivation', parameters.hmacOid);
    const recipe = { encoding: utf8Bytes, derivation: pbkdf2, digest: create, keySize };
    return function* (password) {
      return (yield* deriveKeySteps(recipe, password, spec)).key;
    };
  }
  const scrypt = ciphers.scrypt ?? unknown('a derivation', SCRYPT_OID);
  const { salt, cost, blockSize, parallelism, iterations } = parameters;
  checkIterationCount(iterations);
  return function* (password) {
    try {
      return yield* scrypt(password, salt, cost, blockSize, parallelism, keySize);
    } catch (cause) {
      throw recast(cause, IOException, IllegalArgumentException);
    }
  };
}

function pbes2Named(name: string): Pbes2Algorithm | undefined {
  if (!PBES2_NAME.test(name)) return undefined;
  return digestAlgorithms()
    .flatMap((digest) => aesOids().CBC.flatMap((oid) => pbes2Algorithm(digest, oid) ?? []))
    .find((each) => each.name.toUpperCase() === name.toUpperCase());
}

/**
 * The service of a user's provider that is preferred for one of the JDK's ciphers. Throws if the policy names the
 * cipher as Java does, with `Cipher.` before it. Its other entries do not keep a file shut.
 */
function usersCipher(name: string | undefined, { followsRegistry }: FileCiphers): Service | undefined {
  if (!name || !followsRegistry) return undefined;
  const entry = disabledEntries()?.find((each) => each.toUpperCase() === `CIPHER.${name.toUpperCase()}`);
  if (entry) throw forbidden(name, entry);
  const service = installedCipher(name);
  return service && !isBuiltIn(service) && !forbiddingEntry(service, { algorithm: name }) ? service : undefined;
}

/**
 * Encrypts data under a random salt. The name, in any letter case, is that of one of the JDK's ciphers, or of an
 * installed one that has an identifier.
 * @throws NoSuchAlgorithmException
 */
export function encryptWithPassword(
  { algorithm: name, iterations }: Protection,
  password: FilePassword,
  ciphers: FileCiphers,
  data: Uint8Array,
): Sealing {
  const pbes2 = pbes2Named(name);
  const own = pbes2 ?? legacyAlgorithms().find((each) => each.name.toUpperCase() === name.toUpperCase());
  const service = own ? usersCipher(own.name, ciphers) : /^PBE/i.test(name) && installedCipher(name);
  const oid = own?.oid ?? (service && service.getAliases().find((alias) => /^\d+\./.test(alias)));
  if (!oid) throw new NoSuchAlgorithmException(`No password-based cipher with an identifier is named '${name}'`);
  const salt = randomBytes(own && own.standard !== 'PBES1' ? SALT_SIZE : PBES1_SALT_SIZE);
  const spec = new PBEParameterSpec(
    salt,
    iterations,
    pbes2 ? new IvParameterSpec(randomBytes(pbes2.cipher.blockSize)) : null,
  );
  const encryption = service
    ? runInstalled(service, true, password.text, spec, data)
    : runAlgorithm(own!, true, spellingToWrite(password, own!.standard), spec, data);
  const parameters = pbes2 ? encodePbes2(pbes2, pbes2.keySize, spec) : pbeCodec.encode(spec);
  return { identifier: derAlgorithm(oid, parameters), encrypted: runNow(encryption) };
}
