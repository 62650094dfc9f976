// The encoded parameters of password-based ciphers and MACs (RFC 8018, appendix A). Counts are given as the data states
// them, for the caller to limit.
import { BerReader, readBerSequence } from './asn1/ber.js';
import { INTEGER, OCTET_STRING, SEQUENCE, der, derInt, malformed } from './asn1/der.js';
import { type AlgorithmIdentifier, derAlgorithm, readAlgorithm } from './asn1/identifiers.js';
import { HMAC_SHA1_OID, PBKDF2_OID } from './oids.js';

/** What a password is stretched with. */
export interface Salting {
  readonly salt: Uint8Array;
  readonly iterations: number;
}

/** PBKDF2-params. */
export interface Pbkdf2Parameters extends Salting {
  readonly keySize: number | undefined;
  readonly hmacOid: string;
}

/** scrypt-params (RFC 7914, section 7.1). Each 128 bytes that it mixes, or hashes of a long salt, count as an iteration. */
export interface ScryptParameters extends Salting {
  readonly cost: number;
  readonly blockSize: number;
  readonly parallelism: number;
  readonly keySize: number | undefined;
}

/** PBES2-params and PBMAC1-params: how the key is derived, and the cipher or MAC that takes it. */
export interface DerivationAndScheme {
  readonly derivation: AlgorithmIdentifier;
  readonly scheme: AlgorithmIdentifier;
}

/** The parameters of an algorithm that cannot do without. */
export function requiredParameters({ oid, parameters }: AlgorithmIdentifier): Uint8Array {
  if (parameters) return parameters;
  throw malformed(`the parameters of ${oid} are missing`);
}

/** Decodes the parameters of PBES1 and of PKCS#12. */
export function readSalting(encoded: Uint8Array): Salting {
  const fields = readBerSequence(encoded);
  const salting = { salt: fields.read(OCTET_STRING), iterations: Number(fields.readBigInt()) };
  fields.end();
  return salting;
}

/** Encodes them, and any further fields. */
export function writeSalting({ salt, iterations }: Salting, ...further: Uint8Array[]): Uint8Array<ArrayBuffer> {
  return der(SEQUENCE, der(OCTET_STRING, salt), derInt(iterations), ...further);
}

/** Decodes the parameters of PBES2 and of PBMAC1. */
export function readDerivationAndScheme(encoded: Uint8Array): DerivationAndScheme {
  const outer = readBerSequence(encoded);
  // Early releases of Java 8 put a second AlgorithmIdentifier around them.
  const isWrapped = outer.nextTag !== SEQUENCE;
  const fields = isWrapped ? readBerSequence(requiredParameters(readAlgorithm(new BerReader(encoded)))) : outer;
  return { derivation: readAlgorithm(fields), scheme: readAlgorithm(fields) };
}

/** Encodes them over PBKDF2 as Java does, with the key's size and the HMAC spelled out. `scheme` is encoded. */
export function writePbkdf2AndScheme(
  derivation: Pbkdf2Parameters & { readonly keySize: number },
  scheme: Uint8Array,
): Uint8Array<ArrayBuffer> {
  const parameters = writeSalting(derivation, derInt(derivation.keySize), derAlgorithm(derivation.hmacOid));
  return der(SEQUENCE, derAlgorithm(PBKDF2_OID, parameters), scheme);
}

/** Decodes the parameters of a derivation, which must be PBKDF2. */
export function readPbkdf2(derivation: AlgorithmIdentifier): Pbkdf2Parameters {
  if (derivation.oid !== PBKDF2_OID) throw malformed(`PBKDF2 is expected, not ${derivation.oid}`);
  const fields = readBerSequence(requiredParameters(derivation));
  const [salt, iterations] = [fields.read(OCTET_STRING), Number(fields.readBigInt())];
  const keySize = fields.nextTag === INTEGER ? fields.readInt() : undefined;
  const hmac = fields.nextTag === undefined ? { oid: HMAC_SHA1_OID, parameters: null } : readAlgorithm(fields);
  if (hmac.parameters) throw malformed('an HMAC has parameters');
  return { salt, iterations, keySize, hmacOid: hmac.oid };
}

/** Decodes the parameters of scrypt. */
export function readScrypt(derivation: AlgorithmIdentifier): ScryptParameters {
  const fields = readBerSequence(requiredParameters(derivation));
  const salt = fields.read(OCTET_STRING);
  const [cost, blockSize, parallelism] = [fields.readInt(), fields.readInt(), fields.readInt()];
  const keySize = fields.nextTag === INTEGER ? fields.readInt() : undefined;
  // The salt is hashed four times for each 128 bytes of the p blocks.
  const iterations = (cost + 4 * Math.floor(salt.length / 128)) * blockSize * parallelism;
  return { salt, cost, blockSize, parallelism, keySize, iterations };
}

/** The IV in a cipher's parameters. RC2, CAST5 and IDEA may have it in a SEQUENCE, beside the size of the key. */
export function readIv(scheme: AlgorithmIdentifier): Uint8Array {
  const outer = new BerReader(requiredParameters(scheme));
  const fields = outer.nextTag === SEQUENCE ? outer.enter() : outer;
  if (fields.nextTag === INTEGER) fields.read(INTEGER);
  return fields.read(OCTET_STRING);
}

/** The nonce, and the size of the tag in bytes, in the parameters of GCM or CCM (RFC 5084, section 3). */
export function readNonceAndTagSize(scheme: AlgorithmIdentifier): { nonce: Uint8Array; tagSize: number } {
  const fields = readBerSequence(requiredParameters(scheme));
  return { nonce: fields.read(OCTET_STRING), tagSize: fields.nextTag === INTEGER ? fields.readInt() : 12 };
}
