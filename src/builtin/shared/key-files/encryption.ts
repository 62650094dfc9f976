// Password-based encryption as key files and key stores hold it: data beside an AlgorithmIdentifier. The reader's own
// ciphers need no installed provider, and derive in steps. Any other comes from the provider that has it.
import { forbiddingEntry } from '../../../cipher/policy.js';
import { type AlgorithmIdentifier, derAlgorithm } from '../../../format/asn1/identifiers.js';
import { nameOfOid } from '../../../format/key/algorithm-names.js';
import type { Encrypted } from '../../../format/key/key-info.js';
import { PBES2_OID, PBKDF2_OID, SCRYPT_OID } from '../../../format/oids.js';
import { readDerivationAndScheme, readPbkdf2, readSalting, readScrypt, requiredParameters } from '../../../format/password/parameters.js';
import { PBEParameterSpec } from '../../../key/derivation/password-specs.js';
import { IvParameterSpec } from '../../../key/parameter-specs.js';
import { IOException } from '../../../lang/exceptions.js';
import { randomBytes } from '../../../lang/random.js';
import { BadPaddingException, NoSuchAlgorithmException } from '../../../lang/security-exceptions.js';
import { type Steps, runNow } from '../../../lang/steps.js';
import { disabledEntries, forbidden } from '../../../provider/policy.js';
import type { Service } from '../../../provider/provider.js';
import { isBuiltIn } from '../../family.js';
import { digestAlgorithms, findHmacDigest } from '../digest/algorithms.js';
import { PBES2_CIPHERS, type PasswordAlgorithm, type Pbes2Algorithm, legacyAlgorithms, pbes2Algorithm } from '../password/algorithms.js';
import { decodePbes2, encodePbes2, pbeCodec } from '../password/parameters.js';
import { runPlain } from '../password/plain-ciphers.js';
import { deriveKeySteps } from '../password/recipe.js';
import { type FileCiphers, workableSpec } from './ciphers.js';
import { installedCipher, runInstalled } from './installed-ciphers.js';
import { type FilePassword, spellingToWrite, trySpellings } from './passwords.js';

/** PBES1 takes no other size, and every cipher takes this one. */
const PBES1_SALT_SIZE = 8;
/** What Java draws for the other standards. */
const SALT_SIZE = 20;
/** The largest key that the parameters may ask for: RC2's. */
const MAX_KEY_SIZE = 128;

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

/**
 * Decrypts data, for the caller to wipe. Gives nothing if the password is wrong or the data was changed.
 * @throws NoSuchAlgorithmException, IOException for parameters that are malformed or over the iteration limit
 */
export function* decryptWithPassword(
  { algorithm: identifier, encrypted }: Encrypted,
  password: FilePassword,
  ciphers: FileCiphers,
  check: PlaintextCheck,
): Steps<Uint8Array | undefined> {
  const isPbes2 = identifier.oid === PBES2_OID;
  const legacy = ciphers.legacy(identifier.oid);
  const service =
    isPbes2 || legacy ? ciphers.followsRegistry && usersCipher(nameIn(identifier)) : installedCipher(identifier.oid);
  if (service) {
    const parameters = requiredParameters(identifier);
    const spec = isPbes2 ? decodePbes2(parameters).spec : workableSpec(readSalting(parameters));
    return yield* checkedPlaintext(runInstalled(service, false, password.text, spec, encrypted), check);
  }
  const decrypt = isPbes2
    ? pbes2Decryption(identifier, ciphers, encrypted)
    : legacyDecryption(identifier, legacy, encrypted);
  return yield* trySpellings(password, legacy?.standard ?? 'PBES2', (spelling) =>
    checkedPlaintext(decrypt(spelling), check),
  );
}

type Decryption = (password: Uint8Array) => Steps<Uint8Array>;

function unknown(what: string, oid: string): never {
  const name = nameOfOid(oid) === oid ? oid : `${nameOfOid(oid)} (${oid})`;
  throw new NoSuchAlgorithmException(`The data is encrypted with ${what} that this reader does not have: ${name}`);
}

function legacyDecryption(
  identifier: AlgorithmIdentifier,
  algorithm: PasswordAlgorithm | undefined,
  data: Uint8Array,
): Decryption {
  if (!algorithm) unknown('a cipher', identifier.oid);
  const spec = workableSpec(readSalting(requiredParameters(identifier)));
  if (algorithm.standard === 'PBES1' && spec.getSalt().length !== PBES1_SALT_SIZE) {
    throw new IOException(`The salt must have ${PBES1_SALT_SIZE} bytes`);
  }
  return (password) => runAlgorithm(algorithm, false, password, spec, data);
}

function pbes2Decryption(identifier: AlgorithmIdentifier, ciphers: FileCiphers, data: Uint8Array): Decryption {
  const { derivation, scheme } = readDerivationAndScheme(requiredParameters(identifier));
  const cipher = ciphers.pbes2(scheme.oid) ?? unknown('a cipher', scheme.oid);
  const { keySize: stated, derive } =
    ciphers.derivation(derivation) ??
    unknown('a derivation', derivation.oid === PBKDF2_OID ? readPbkdf2(derivation).hmacOid : derivation.oid);
  const keySize = (cipher.takesOtherSizes && stated) || cipher.keySize;
  if (keySize > MAX_KEY_SIZE) throw new IOException(`A key is limited to ${MAX_KEY_SIZE} bytes`);
  return function* (password) {
    return cipher.decrypt(yield* derive(password, keySize), scheme, data);
  };
}

/** Java's name for a cipher, if it is one that can be written. */
function nameIn(identifier: AlgorithmIdentifier): string | undefined {
  if (identifier.oid !== PBES2_OID) return legacyAlgorithms().find(({ oid }) => oid === identifier.oid)?.name;
  const { derivation, scheme } = readDerivationAndScheme(requiredParameters(identifier));
  const digest = derivation.oid === PBKDF2_OID && findHmacDigest(readPbkdf2(derivation).hmacOid);
  const name = digest ? pbes2Algorithm(digest, scheme.oid)?.name : undefined;
  return name && pbes2Named(name)?.name;
}

/** The iteration count in a cipher's identifier, or 0 if it has none that is known, and its name if it can be written. */
export function protectionIn(
  identifier: AlgorithmIdentifier,
  ciphers: FileCiphers,
): { algorithm?: string; iterations: number } {
  if (identifier.oid !== PBES2_OID) {
    const isKnown = ciphers.legacy(identifier.oid) ?? installedCipher(identifier.oid);
    return {
      algorithm: nameIn(identifier),
      iterations: isKnown ? readSalting(requiredParameters(identifier)).iterations : 0,
    };
  }
  const { derivation } = readDerivationAndScheme(requiredParameters(identifier));
  if (derivation.oid === SCRYPT_OID) return { iterations: readScrypt(derivation).iterations };
  return {
    algorithm: nameIn(identifier),
    iterations: derivation.oid === PBKDF2_OID ? readPbkdf2(derivation).iterations : 0,
  };
}

/** Java names PBES2 over SHA-1 and SHA-2, with AES-128 or AES-256. */
function pbes2Named(name: string): Pbes2Algorithm | undefined {
  if (!/^PBEWithHmacSHA[\d/]+AndAES_(128|256)$/i.test(name)) return undefined;
  return digestAlgorithms()
    .flatMap((digest) => Object.keys(PBES2_CIPHERS).flatMap((oid) => pbes2Algorithm(digest, oid) ?? []))
    .find((each) => each.name.toUpperCase() === name.toUpperCase());
}

/**
 * The service of a user's provider that is preferred for one of the JDK's ciphers. Of the policy, only Java's own form
 * of entry binds a file.
 */
function usersCipher(name: string | undefined): Service | undefined {
  if (!name) return undefined;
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
  const service = own ? ciphers.followsRegistry && usersCipher(own.name) : /^PBE/i.test(name) && installedCipher(name);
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
