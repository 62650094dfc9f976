/**
 * The `BC` provider, with its specs, its keys and its PEM classes. As in Java, it answers only after `Security.addProvider(new BouncyCastleProvider())`.
 * @module jca-ts/bc
 */
export { BaseBlockCipher } from './builtin/bc/cipher/base-block-cipher.js';
export * from './builtin/bc/digest/digest-classes.js';
export { EC5Util, ECNamedCurveSpec, ECNamedCurveTable, ECPointUtil } from './builtin/bc/ec/conversions.js';
export { ECUtil } from './builtin/bc/ec/key-rules.js';
export { BCECPrivateKey, BCECPublicKey, ECPrivateKey, ECPublicKey } from './builtin/bc/ec/keys.js';
export {
  ECNamedCurveGenParameterSpec,
  EdDSAParameterSpec,
  IESParameterSpec,
  RawEncodedKeySpec,
  SM2ParameterSpec,
  UserKeyingMaterialSpec,
  XDHParameterSpec,
} from './builtin/bc/ec/parameter-specs.js';
export {
  ECNamedCurveParameterSpec,
  ECParameterSpec,
  ECPrivateKeySpec,
  ECPublicKeySpec,
} from './builtin/bc/ec/specs.js';
export { JcaPEMKeyConverter, JcaX509CertificateConverter } from './builtin/bc/pem/converters.js';
export {
  BcPEMDecryptorProvider,
  type DecryptorProviderBuilder,
  type InputDecryptorProvider,
  JceOpenSSLPKCS8DecryptorProviderBuilder,
  JcePEMDecryptorProviderBuilder,
  JcePKCSPBEInputDecryptorProviderBuilder,
  type PEMDecryptorProvider,
} from './builtin/bc/pem/decryptors.js';
export { PKCS8EncryptedPrivateKeyInfo, X509CertificateHolder } from './builtin/bc/pem/holders.js';
export { JcaPEMWriter } from './builtin/bc/pem/jca-pem-writer.js';
export { PEMEncryptedKeyPair, PEMKeyPair } from './builtin/bc/pem/key-pairs.js';
export { PemHeader, PemObject } from './builtin/bc/pem/pem-object.js';
export { PEMParser } from './builtin/bc/pem/pem-parser.js';
export { PemReader, PemWriter } from './builtin/bc/pem/pem-streams.js';
export { PKCS12Key } from './builtin/bc/password/pkcs12-key.js';
export { BouncyCastleProvider } from './builtin/bc/provider.js';
export * from './builtin/bc/rfc8410/keys.js';
export { type AlgorithmIdentifier, PrivateKeyInfo, SubjectPublicKeyInfo } from './asn1/key-info.js';
export { type ASN1Object, ASN1ObjectIdentifier } from './asn1/values.js';
export { AEADParameterSpec } from './key/symmetric/aead-parameter-spec.js';
export { RepeatedSecretKeySpec } from './key/symmetric/repeated-secret-key-spec.js';
export { ScryptKeySpec } from './key/derivation/scrypt-key-spec.js';
