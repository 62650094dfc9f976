// The structures that hold a key beside its algorithm. As in Java, they are read with lengths in any form.
import { wiping } from '../../lang/bytes.js';
import { readBerSequence, toDefiniteForm } from '../asn1/ber.js';
import { BIT_STRING, type DerReader, OCTET_STRING, SEQUENCE, der, derInt, malformed } from '../asn1/der.js';
import { type AlgorithmIdentifier, readAlgorithm } from '../asn1/identifiers.js';

/** Encodes a SubjectPublicKeyInfo (RFC 5280, section 4.1) from an encoded AlgorithmIdentifier. */
export function writePublicKeyInfo(identifier: Uint8Array, key: Uint8Array): Uint8Array<ArrayBuffer> {
  return der(SEQUENCE, identifier, der(BIT_STRING, Uint8Array.of(0), key));
}

/** Encodes a PrivateKeyInfo (RFC 5958, section 2) from an encoded AlgorithmIdentifier, for the caller to wipe. */
export function writePrivateKeyInfo(identifier: Uint8Array, key: Uint8Array): Uint8Array<ArrayBuffer> {
  return wiping(der(OCTET_STRING, key), (octets) => der(SEQUENCE, derInt(0), identifier, octets));
}

/** A key in the encoding of its own kind, and its algorithm. The key is a view. */
export interface KeyInfo extends AlgorithmIdentifier {
  readonly key: Uint8Array;
}

/** Gives the parameters in DER. */
function readKeyAlgorithm(fields: DerReader): AlgorithmIdentifier {
  const { oid, parameters } = readAlgorithm(fields);
  return { oid, parameters: parameters && toDefiniteForm(parameters) };
}

/** Decodes a SubjectPublicKeyInfo. The key is without the count of unused bits. */
export function readPublicKeyInfo(encoded: Uint8Array): KeyInfo {
  const fields = readBerSequence(encoded);
  const info = { ...readKeyAlgorithm(fields), key: fields.read(BIT_STRING).subarray(1) };
  fields.end();
  return info;
}

/** Decodes a PrivateKeyInfo. */
export function readPrivateKeyInfo(encoded: Uint8Array): KeyInfo {
  const fields = readBerSequence(encoded);
  if (fields.readInt() > 1) throw malformed('the version of PKCS#8 is unknown');
  return { ...readKeyAlgorithm(fields), key: fields.read(OCTET_STRING) };
}

/**
 * `info` with the attributes and the public key of `original` if that is of the second version, for the caller to wipe.
 * Otherwise it is a copy.
 */
export function withExtrasOf(original: Uint8Array, info: Uint8Array): Uint8Array<ArrayBuffer> {
  const [from, fields] = [original, info].map(readBerSequence);
  const [version] = [from.readInt(), fields.readInt(), from.readEncoded(), from.readEncoded()];
  const parts = [derInt(version), fields.readEncoded(), fields.readEncoded()];
  while (version > 0 && from.nextTag !== undefined) parts.push(from.readEncoded());
  return der(SEQUENCE, ...parts);
}

/** Ciphertext, and how it was encrypted. */
export interface Encrypted {
  readonly algorithm: AlgorithmIdentifier;
  readonly encrypted: Uint8Array;
}

/** Decodes an EncryptedPrivateKeyInfo (RFC 5958, section 3). */
export function readEncryptedKey(encoded: Uint8Array): Encrypted {
  const fields = readBerSequence(encoded);
  const result = { algorithm: readKeyAlgorithm(fields), encrypted: fields.read(OCTET_STRING) };
  fields.end();
  return result;
}

/** Encodes an EncryptedPrivateKeyInfo from an encoded AlgorithmIdentifier. */
export function writeEncryptedKey(identifier: Uint8Array, encrypted: Uint8Array): Uint8Array<ArrayBuffer> {
  return der(SEQUENCE, identifier, der(OCTET_STRING, encrypted));
}
