export { JcaPEMKeyConverter, JcaX509CertificateConverter } from '../builtin/bc/pem/converters.js';
export {
  BcPEMDecryptorProvider,
  type DecryptorProviderBuilder,
  type InputDecryptorProvider,
  JceOpenSSLPKCS8DecryptorProviderBuilder,
  JcePEMDecryptorProviderBuilder,
  JcePKCSPBEInputDecryptorProviderBuilder,
  type PEMDecryptorProvider,
} from '../builtin/bc/pem/decryptors.js';
export { PKCS8EncryptedPrivateKeyInfo, X509CertificateHolder } from '../builtin/bc/pem/holders.js';
export { JcaPEMWriter } from '../builtin/bc/pem/jca-pem-writer.js';
export { PEMEncryptedKeyPair, PEMKeyPair } from '../builtin/bc/pem/key-pairs.js';
export { PemHeader, PemObject } from '../builtin/bc/pem/pem-object.js';
export { PEMParser } from '../builtin/bc/pem/pem-parser.js';
export { PemReader, PemWriter } from '../builtin/bc/pem/pem-streams.js';
export {
  type ASN1Object,
  ASN1ObjectIdentifier,
  type AlgorithmIdentifier,
  PrivateKeyInfo,
  SubjectPublicKeyInfo,
} from '../format/key/key-info-classes.js';
