// RSA keys in PKCS#1 (RFC 8017, appendix A.1), inside SubjectPublicKeyInfo (RFC 5280) or PrivateKeyInfo (RFC 5958).
import {
  BIT_STRING,
  DerReader,
  INTEGER,
  OCTET_STRING,
  SEQUENCE,
  der,
  derInt,
  malformed,
  readSequence,
} from '../../../format/asn1/der.js';
import { derAlgorithm, derOid, readAlgorithm } from '../../../format/asn1/identifiers.js';
import { writePrivateKeyInfo, writePublicKeyInfo } from '../../../format/key/key-info.js';
import type { RsaNumbers } from '../../../backend/rsa-numbers.js';
import { PSSParameterSpec } from '../../../key/rsa-padding-specs.js';
import { fromUnsignedBytes } from '../../../lang/bigint.js';
import { copyOf, wipeAll } from '../../../lang/bytes.js';
import { IOException, IllegalArgumentException } from '../../../lang/exceptions.js';
import type { Failure } from '../../../lang/failures.js';
import { OAEP_OID, PSS_OID, RSA_OID, X500_RSA_OID } from '../../../format/key/rsa/identifiers.js';
import { digestsOf, pssCodec } from './padding-parameters.js';

export type RsaAlgorithm = 'RSA' | 'RSASSA-PSS';

/** What a key's AlgorithmIdentifier says, and its encoding. */
export interface KeyKind {
  readonly algorithm: RsaAlgorithm;
  readonly params: PSSParameterSpec | null;
  readonly identifier: Uint8Array;
}

/** All that an encoded key holds. */
export interface KeyContent {
  readonly kind: KeyKind;
  readonly numbers: RsaNumbers;
}

/** The kind of a new key. Throws a `Failure` for parameters that it cannot carry. */
export function keyKind(
  algorithm: RsaAlgorithm,
  params?: object | null,
  Failure: Failure = IllegalArgumentException,
): KeyKind {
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

function readKind(reader: DerReader): KeyKind {
  const identifier = reader.readEncoded(SEQUENCE);
  const { oid, parameters } = readAlgorithm(new DerReader(identifier));
  if ([RSA_OID, OAEP_OID, X500_RSA_OID].includes(oid)) return keyKind('RSA');
  if (oid !== PSS_OID) throw new IOException(`It is a key of another algorithm, ${oid}`);
  return { algorithm: 'RSASSA-PSS', params: parameters && pssCodec.decode(parameters), identifier: copyOf(identifier) };
}

/** As in Java the numbers are unsigned, because many writers forget the leading zero. */
function readNumbers(reader: DerReader, count: number): bigint[] {
  const numbers = Array.from({ length: count }, () => fromUnsignedBytes(reader.read(INTEGER)));
  reader.end();
  return numbers;
}

/** As in Java, bytes after the key are ignored. */
function fieldsOf(encoded: Uint8Array): DerReader {
  return readSequence(new DerReader(encoded).readEncoded(SEQUENCE));
}

/** Reads a SubjectPublicKeyInfo, or throws `IOException`. */
export function decodePublicKey(encoded: Uint8Array): KeyContent {
  const fields = fieldsOf(encoded);
  const kind = readKind(fields);
  const bits = fields.read(BIT_STRING);
  fields.end();
  if (bits[0] !== 0) throw malformed('the key is not a whole number of bytes');
  const [n, exponent] = readNumbers(fieldsOf(bits.subarray(1)), 2);
  return { kind, numbers: { n, exponent, isPrivate: false } };
}

/** Reads a PrivateKeyInfo, or if `takesPkcs1` also the bare key that it would hold. Throws `IOException`. */
export function decodePrivateKey(encoded: Uint8Array, takesPkcs1: boolean): KeyContent {
  const fields = fieldsOf(encoded);
  if (fields.readInt() > 1) throw malformed('the version of PKCS#8 is unknown');
  const isBare = takesPkcs1 && fields.nextTag === INTEGER;
  const kind = isBare ? keyKind('RSA') : readKind(fields);
  const key = fieldsOf(isBare ? encoded : fields.read(OCTET_STRING));
  if (key.readInt() !== 0) throw new IOException('Keys with more than two primes are not supported');
  const [n, e, exponent, p, q, dP, dQ, qInv] = readNumbers(key, 8);
  return { kind, numbers: { n, exponent, isPrivate: true, crt: { e, p, q, dP, dQ, qInv } } };
}

/** A SubjectPublicKeyInfo or a PrivateKeyInfo. As in Java, zeros stand for the numbers that a private key lacks. */
export function encodeKey({ kind, numbers: { n, exponent, isPrivate, crt } }: KeyContent): Uint8Array<ArrayBuffer> {
  if (!isPrivate) return writePublicKeyInfo(kind.identifier, der(SEQUENCE, derInt(n), derInt(exponent)));
  const values = [0n, n, crt?.e, exponent, crt?.p, crt?.q, crt?.dP, crt?.dQ, crt?.qInv];
  const integers = values.map((value) => derInt(value ?? 0n));
  const key = der(SEQUENCE, ...integers);
  const encoded = writePrivateKeyInfo(kind.identifier, key);
  wipeAll(...integers, key);
  return encoded;
}

/** What bytes that are no key of the wanted kind seem to be instead, as a sentence for a message. */
export function adviceOnEncoding(encoded: Uint8Array): string {
  const start = String.fromCharCode(...encoded.subarray(0, 64));
  if (/-----BEGIN|^\s*M[\w+/]{20}/.test(start)) return 'It seems to be PEM or Base64 text: decode it first';
  try {
    const fields = fieldsOf(encoded);
    const tags: number[] = [];
    while (fields.nextTag !== undefined && tags.length < 3) tags.push(fields.readEncoded()[0]);
    const shapes: [tags: number[], what: string][] = [
      [[SEQUENCE, BIT_STRING], 'a public key, for X509EncodedKeySpec'],
      [[INTEGER, SEQUENCE, OCTET_STRING], 'a private key, for PKCS8EncodedKeySpec'],
      [[INTEGER, INTEGER], 'a public key in PKCS#1 (BEGIN RSA PUBLIC KEY)'],
      [[INTEGER, INTEGER, INTEGER], 'a private key in PKCS#1 (BEGIN RSA PRIVATE KEY)'],
      [[SEQUENCE, OCTET_STRING], 'an encrypted private key, for EncryptedPrivateKeyInfo'],
      [[SEQUENCE, SEQUENCE, BIT_STRING], 'a certificate, for CertificateFactory'],
    ];
    const shape = shapes.find(([its]) => its.join() === tags.join());
    return shape ? `It has the shape of ${shape[1]}` : 'It has the shape of no key';
  } catch {
    return 'It is not DER, or not all of it is there';
  }
}
