/**
 * BouncyCastle's ASN.1 values, and the structures of keys and names.
 * @module jca-ts/asn1
 */
export * from './asn1/identifiers.js';
export { AlgorithmIdentifier, PrivateKeyInfo, SubjectPublicKeyInfo } from './asn1/key-info.js';
export { ECPrivateKey, RSAPrivateKey, RSAPublicKey } from './asn1/keys.js';
export { AttributeTypeAndValue, IETFUtils, RDN, X500Name } from './asn1/names.js';
export { ASN1InputStream, DERSequenceGenerator } from './asn1/streams.js';
export {
  ASN1BitString,
  type ASN1Encodable,
  ASN1EncodableVector,
  ASN1Encoding,
  ASN1Integer,
  ASN1Null,
  ASN1Object,
  ASN1ObjectIdentifier,
  ASN1OctetString,
  ASN1Primitive,
  ASN1Sequence,
  ASN1Set,
  ASN1TaggedObject,
  DERBitString,
  DERNull,
  DEROctetString,
  DERSequence,
  DERSet,
  DERTaggedObject,
  DLSequence,
  DLSet,
  DLTaggedObject,
} from './asn1/values.js';
