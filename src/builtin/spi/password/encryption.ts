// Password-based encryption as key files and key stores hold it: data beside an AlgorithmIdentifier. It needs no
// installed provider, takes any password, and reads the forms of PBES2 that OpenSSL writes and SunJCE lacks.
import { type AlgorithmIdentifier, derAlgorithm } from '../../../format/asn1/identifiers.js';
import type { PBEParameterSpec } from '../../../key/password-specs.js';
import { IOException } from '../../../lang/exceptions.js';
import { recast } from '../../../lang/failures.js';
import { InvalidAlgorithmParameterException, NoSuchAlgorithmException } from '../../../lang/security-exceptions.js';
import { SecureRandom } from '../../../service/secure-random.js';
import {
  type PasswordAlgorithm,
  legacyAlgorithms,
  offeredPbes2,
  pbes2Algorithm,
  pbes2Algorithms,
  startWithPassword,
} from '../../sun-jce/password-algorithms.js';
import { freshSpec } from '../../sun-jce/password-schemes.js';
import { Destination } from '../cipher/destination.js';
import { findHmacDigest } from '../digest/algorithms.js';
import { PBES2_OID, decodePbes2, encodePbes2, pbeCodec, requiredParameters } from './parameters.js';

/**
 * Decrypts data under PBES2, a PKCS#12 cipher, `PBEWithMD5AndDES`, or the `PBEWithMD5AndTripleDES` of JCEKS.
 * @throws NoSuchAlgorithmException, IOException for parameters that are malformed or over the iteration limit,
 * BadPaddingException or IllegalBlockSizeException for a wrong password or changed data. Those may also give noise
 */
export function decryptWithPassword(identifier: AlgorithmIdentifier, password: string, data: Uint8Array): Uint8Array {
  const [algorithm, spec] = identifier.oid === PBES2_OID ? readPbes2(identifier) : readLegacy(identifier);
  if (spec.getIterationCount() === 0) throw new IOException('The iteration count is 0');
  try {
    return run(false, algorithm, password, spec, data);
  } catch (cause) {
    throw recast(cause, IOException, InvalidAlgorithmParameterException);
  }
}

/**
 * Encrypts data under a random salt, with the SunJCE cipher of this name in any letter case.
 * @returns the encoded AlgorithmIdentifier, and the ciphertext
 * @throws NoSuchAlgorithmException
 */
export function encryptWithPassword(
  name: string,
  password: string,
  data: Uint8Array,
  iterations: number,
): { readonly identifier: Uint8Array; readonly encrypted: Uint8Array } {
  const isNamed = (each: PasswordAlgorithm): boolean => each.name.toUpperCase() === name.toUpperCase();
  const pbes2 = pbes2Algorithms().find(isNamed);
  const algorithm = pbes2 ?? legacyAlgorithms().find(isNamed);
  if (!algorithm) throw new NoSuchAlgorithmException(`No password-based cipher is named '${name}'`);
  const spec = freshSpec(algorithm.standard, iterations);
  const parameters = pbes2 ? encodePbes2(pbes2, pbes2.keySize, spec) : pbeCodec.encode(spec);
  return { identifier: derAlgorithm(algorithm.oid, parameters), encrypted: run(true, algorithm, password, spec, data) };
}

/** The iteration count in a cipher's identifier, and the cipher's name if it is one that can be written. */
export function protectionIn(identifier: AlgorithmIdentifier): { algorithm?: string; iterations: number } {
  const parameters = requiredParameters(identifier);
  if (identifier.oid !== PBES2_OID) {
    const cipher = legacyAlgorithms().find(({ oid }) => oid === identifier.oid);
    return { algorithm: cipher?.name, iterations: pbeCodec.decode(parameters).getIterationCount() };
  }
  const decoded = decodePbes2(parameters);
  return { algorithm: offeredPbes2(decoded)?.name, iterations: decoded.spec.getIterationCount() };
}

function readPbes2(identifier: AlgorithmIdentifier): [PasswordAlgorithm, PBEParameterSpec] {
  const { hmacOid, cipherOid, spec } = decodePbes2(requiredParameters(identifier));
  const digest = findHmacDigest(hmacOid);
  const algorithm = digest && pbes2Algorithm(digest, cipherOid);
  if (algorithm) return [algorithm, spec];
  throw new NoSuchAlgorithmException(`PBES2 is read over AES or DESede in CBC, not over ${hmacOid} and ${cipherOid}`);
}

function readLegacy(identifier: AlgorithmIdentifier): [PasswordAlgorithm, PBEParameterSpec] {
  const algorithm = legacyAlgorithms().find(({ oid }) => oid === identifier.oid);
  if (!algorithm) throw new NoSuchAlgorithmException(`No password-based cipher has the identifier ${identifier.oid}`);
  const spec = pbeCodec.decode(requiredParameters(identifier));
  if (algorithm.standard === 'PBES1' && spec.getSalt().length !== 8)
    throw new IOException('The salt must have 8 bytes');
  return [algorithm, spec];
}

function run(
  encrypting: boolean,
  algorithm: PasswordAlgorithm,
  password: string,
  spec: PBEParameterSpec,
  data: Uint8Array,
): Uint8Array {
  const request = { encrypting, wrapping: false, random: new SecureRandom() };
  const operation = startWithPassword(algorithm, password, spec, request);
  const result = new Destination();
  try {
    operation.finish(data, 0, data.length, result);
    return result.bytes;
  } finally {
    operation.wipe();
  }
}
