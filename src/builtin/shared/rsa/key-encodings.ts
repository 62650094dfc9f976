// What the identifier of an RSA key means, and which of its bytes a provider keeps.
import type { RsaNumbers } from '../../../backend/asymmetric/rsa-numbers.js';
import { BerReader, readBerSequence, toDefiniteForm } from '../../../format/asn1/ber.js';
import {
  BIT_STRING,
  type DerReader,
  INTEGER,
  OCTET_STRING,
  SEQUENCE,
  der,
  malformed,
} from '../../../format/asn1/der.js';
import { derAlgorithm, derOid, readAlgorithm } from '../../../format/asn1/identifiers.js';
import { writePrivateKeyInfo, writePublicKeyInfo } from '../../../format/key/key-info.js';
import {
  readPkcs1PrivateKey,
  readPkcs1PublicKey,
  writePkcs1PrivateKey,
  writePkcs1PublicKey,
} from '../../../format/key/rsa/encodings.js';
import { PSS_OID, RSA_OID } from '../../../format/oids.js';
import { PSSParameterSpec } from '../../../key/rsa/padding-specs.js';
import { wiping } from '../../../lang/bytes.js';
import { IOException, IllegalArgumentException } from '../../../lang/exceptions.js';
import type { Failure } from '../../../lang/failures.js';
import { jdkPrivateEncoding } from '../key/encoded-keys.js';
import type { RsaKeyPolicy } from './key-policy.js';
import { digestsOf, pssCodec } from './padding-parameters.js';

export type RsaAlgorithm = 'RSA' | 'RSASSA-PSS';

/** What a key's AlgorithmIdentifier says, and its encoding. */
export interface RsaKeyType {
  readonly algorithm: RsaAlgorithm;
  readonly params: PSSParameterSpec | null;
  readonly identifier: Uint8Array;
}

/** All that an encoded key holds. */
export interface KeyContent {
  readonly type: RsaKeyType;
  readonly numbers: RsaNumbers;
  /** What `getEncoded` gives, where the provider keeps more than the numbers. */
  readonly encoded?: Uint8Array;
}

/** The type of a new key. Throws a `Failure` for parameters that it cannot carry. */
export function rsaKeyType(
  algorithm: RsaAlgorithm,
  params?: object | null,
  Failure: Failure = IllegalArgumentException,
): RsaKeyType {
  if (!params) {
    const identifier = algorithm === 'RSA' ? derAlgorithm(RSA_OID) : der(SEQUENCE, derOid(PSS_OID));
    return { algorithm, params: null, identifier };
  }
  if (algorithm === 'RSA' || !(params instanceof PSSParameterSpec)) {
    throw new Failure('Only an RSASSA-PSS key takes parameters, and only a PSSParameterSpec');
  }
  digestsOf(params, Failure);
  return { algorithm, params, identifier: derAlgorithm(PSS_OID, pssCodec.encode(params)) };
}

function readType(reader: DerReader, policy: RsaKeyPolicy): RsaKeyType {
  const encoded = toDefiniteForm(reader.readEncoded(SEQUENCE));
  const algorithm = readAlgorithm(new BerReader(encoded));
  const { oid, parameters } = algorithm;
  if (oid === PSS_OID)
    return { algorithm: 'RSASSA-PSS', params: parameters && pssCodec.decode(parameters), identifier: encoded };
  const identifier = policy.identifierOf(algorithm, encoded);
  if (identifier) return { algorithm: 'RSA', params: null, identifier };
  throw new IOException(`It is a key of another algorithm, ${oid}`);
}

/** The numbers of a public key in bare PKCS#1. Throws `IOException`. */
export function publicNumbers(bare: Uint8Array): RsaNumbers {
  const { n, e } = readPkcs1PublicKey(bare);
  return { n, exponent: e, isPrivate: false };
}

/** The same for a private key. */
export function privateNumbers(bare: Uint8Array): RsaNumbers {
  const { n, d, ...crt } = readPkcs1PrivateKey(bare);
  return { n, exponent: d, isPrivate: true, crt };
}

/** Reads a SubjectPublicKeyInfo, or throws `IOException`. */
export function decodePublicKey(encoded: Uint8Array, policy: RsaKeyPolicy): KeyContent {
  const fields = readBerSequence(policy.encodingIn(encoded));
  const [type, bits] = [readType(fields, policy), fields.read(BIT_STRING)];
  fields.end();
  if (bits[0] !== 0) throw malformed('the key is not a whole number of bytes');
  const key = bits.subarray(1);
  return {
    type,
    numbers: publicNumbers(key),
    encoded: policy.keepsKeyBytes ? writePublicKeyInfo(type.identifier, key) : undefined,
  };
}

/** Reads a PrivateKeyInfo, or if the policy allows it also the bare key that it would hold. Throws `IOException`. */
export function decodePrivateKey(encoded: Uint8Array, policy: RsaKeyPolicy): KeyContent {
  const original = policy.encodingIn(encoded);
  const fields = readBerSequence(original);
  if (fields.readInt() > 1) throw malformed('the version of PKCS#8 is unknown');
  if (policy.takesPkcs1 && fields.nextTag === INTEGER)
    return { type: rsaKeyType('RSA'), numbers: privateNumbers(encoded) };
  const [type, key] = [readType(fields, policy), fields.read(OCTET_STRING)];
  const content = { type, numbers: privateNumbers(key) };
  return policy.keepsKeyBytes
    ? { ...content, encoded: jdkPrivateEncoding(writePrivateKeyInfo(type.identifier, key), original) }
    : content;
}

/** A SubjectPublicKeyInfo or a PrivateKeyInfo. */
export function encodeKey({ type, numbers: { n, exponent, isPrivate, crt } }: KeyContent): Uint8Array<ArrayBuffer> {
  if (!isPrivate) return writePublicKeyInfo(type.identifier, writePkcs1PublicKey({ n, e: exponent }));
  const key = writePkcs1PrivateKey({ n, d: exponent, e: 0n, p: 0n, q: 0n, dP: 0n, dQ: 0n, qInv: 0n, ...crt });
  return wiping(key, () => writePrivateKeyInfo(type.identifier, key));
}
