export { ECDHBasicAgreement, X25519Agreement, X448Agreement } from '../engine/ec/agreements.js';
export { ECDomainParameters, ECNamedDomainParameters, X9ECParameters } from '../engine/ec/domain.js';
export { type DSAEncoding, PlainDSAEncoding, StandardDSAEncoding } from '../engine/ec/dsa-encodings.js';
export { DSADigestSigner, ECDSASigner } from '../engine/ec/ecdsa-signer.js';
export { Ed25519Signer, Ed448Signer } from '../engine/ec/eddsa-signers.js';
export * from '../engine/ec/generators.js';
export * from '../engine/ec/k-calculators.js';
export {
  AsymmetricCipherKeyPair,
  ECKeyParameters,
  ECPrivateKeyParameters,
  ECPublicKeyParameters,
  ParametersWithID,
} from '../engine/ec/key-parameters.js';
export * from '../engine/ec/math-helpers.js';
export { ECCurve, ECFieldElement, ECPoint } from '../engine/ec/math.js';
export {
  CustomNamedCurves,
  ECNamedCurveTable,
  GMNamedCurves,
  NISTNamedCurves,
  SECNamedCurves,
  TeleTrusTNamedCurves,
  X962NamedCurves,
} from '../engine/ec/named-curves.js';
export {
  Ed25519PrivateKeyParameters,
  Ed25519PublicKeyParameters,
  Ed448PrivateKeyParameters,
  Ed448PublicKeyParameters,
  X25519PrivateKeyParameters,
  X25519PublicKeyParameters,
  X448PrivateKeyParameters,
  X448PublicKeyParameters,
} from '../engine/ec/raw-key-parameters.js';
export { SM2Engine } from '../engine/ec/sm2-engine.js';
export { SM2Signer } from '../engine/ec/sm2-signer.js';
export type { Signer } from '../engine/ec/signer.js';
