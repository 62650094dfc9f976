/**
 * BouncyCastle's lightweight API: engines that work without a provider.
 * @module jca-ts/lightweight
 */
export type { AEADBlockCipher, AEADCipher } from './engine/aead/aead-cipher.js';
export { CCMBlockCipher } from './engine/aead/ccm.js';
export { ChaCha20Poly1305 } from './engine/aead/chacha20-poly1305.js';
export { EAXBlockCipher } from './engine/aead/eax.js';
export { GCMBlockCipher } from './engine/aead/gcm.js';
export { GCMSIVBlockCipher } from './engine/aead/gcm-siv.js';
export { OCBBlockCipher } from './engine/aead/ocb.js';
export type { BlockCipher } from './engine/block-cipher.js';
export { AESEngine, AESFastEngine, AESLightEngine } from './engine/block/aes.js';
export { ARIAEngine } from './engine/block/aria.js';
export { BlowfishEngine } from './engine/block/blowfish.js';
export { CamelliaEngine } from './engine/block/camellia.js';
export { CAST5Engine } from './engine/block/cast5.js';
export { DESEngine } from './engine/block/des.js';
export { DESedeEngine } from './engine/block/desede.js';
export { IDEAEngine } from './engine/block/idea.js';
export { RC2Engine, RC2Parameters } from './engine/block/rc2.js';
export { RijndaelEngine } from './engine/block/rijndael.js';
export { SEEDEngine } from './engine/block/seed.js';
export { SerpentEngine } from './engine/block/serpent.js';
export { SM4Engine } from './engine/block/sm4.js';
export { TwofishEngine } from './engine/block/twofish.js';
export { XTEAEngine } from './engine/block/xtea.js';
export { BufferedBlockCipher } from './engine/buffered/buffered-block-cipher.js';
export { CTSBlockCipher } from './engine/buffered/cts-block-cipher.js';
export { PaddedBufferedBlockCipher } from './engine/buffered/padded-buffered-block-cipher.js';
export { Argon2BytesGenerator } from './engine/derivation/argon2.js';
export { Argon2Parameters } from './engine/derivation/argon2-parameters.js';
export { BCrypt } from './engine/derivation/bcrypt.js';
export * from './engine/derivation/counter-kdfs.js';
export {
  OpenSSLPBEParametersGenerator,
  PBEParametersGenerator,
  PKCS12ParametersGenerator,
  PKCS5S1ParametersGenerator,
  PKCS5S2ParametersGenerator,
} from './engine/derivation/generators.js';
export { HKDFBytesGenerator, HKDFParameters } from './engine/derivation/hkdf-generator.js';
export { OpenBSDBCrypt } from './engine/derivation/openbsd-bcrypt.js';
export { type CharToByteConverter, PasswordConverter } from './engine/derivation/password-converter.js';
export { SCrypt } from './engine/derivation/scrypt.js';
export type { Digest, ExtendedDigest } from './engine/digest.js';
export { Blake2bDigest, Blake2sDigest } from './engine/digest/blake2.js';
export { KeccakDigest } from './engine/digest/keccak.js';
export { MD2Digest } from './engine/digest/md2.js';
export { MD4Digest } from './engine/digest/md4.js';
export { MD5Digest } from './engine/digest/md5.js';
export { RIPEMD160Digest } from './engine/digest/ripemd160.js';
export { SHA1Digest } from './engine/digest/sha1.js';
export { SHA224Digest, SHA256Digest, SHA384Digest, SHA512Digest, SHA512tDigest } from './engine/digest/sha2.js';
export { SHA3Digest } from './engine/digest/sha3.js';
export { SHAKEDigest } from './engine/digest/shake.js';
export { SM3Digest } from './engine/digest/sm3.js';
export { ECDHBasicAgreement, X25519Agreement, X448Agreement } from './engine/ec/agreements.js';
export { ECDomainParameters, ECNamedDomainParameters, X9ECParameters } from './engine/ec/domain.js';
export { type DSAEncoding, PlainDSAEncoding, StandardDSAEncoding } from './engine/ec/dsa-encodings.js';
export { DSADigestSigner, ECDSASigner } from './engine/ec/ecdsa-signer.js';
export { Ed25519Signer, Ed448Signer } from './engine/ec/eddsa-signers.js';
export * from './engine/ec/generators.js';
export * from './engine/ec/k-calculators.js';
export {
  AsymmetricCipherKeyPair,
  ECKeyParameters,
  ECPrivateKeyParameters,
  ECPublicKeyParameters,
  ParametersWithID,
} from './engine/ec/key-parameters.js';
export { ECCurve, ECFieldElement, ECPoint } from './engine/ec/math.js';
export * from './engine/ec/math-helpers.js';
export {
  CustomNamedCurves,
  ECNamedCurveTable,
  GMNamedCurves,
  NISTNamedCurves,
  SECNamedCurves,
  TeleTrusTNamedCurves,
  X962NamedCurves,
} from './engine/ec/named-curves.js';
export {
  Ed25519PrivateKeyParameters,
  Ed25519PublicKeyParameters,
  Ed448PrivateKeyParameters,
  Ed448PublicKeyParameters,
  X25519PrivateKeyParameters,
  X25519PublicKeyParameters,
  X448PrivateKeyParameters,
  X448PublicKeyParameters,
} from './engine/ec/raw-key-parameters.js';
export type { Signer } from './engine/ec/signer.js';
export { SM2Engine } from './engine/ec/sm2-engine.js';
export { SM2Signer } from './engine/ec/sm2-signer.js';
export * from './engine/exceptions.js';
export * from './engine/ies/ephemeral-keys.js';
export { type BasicAgreement, IESEngine } from './engine/ies/ies-engine.js';
export * from './engine/ies/parameters.js';
export { CipherInputStream, CipherOutputStream } from './engine/io/cipher-streams.js';
export {
  PrivateKeyFactory,
  PrivateKeyInfoFactory,
  PublicKeyFactory,
  SubjectPublicKeyInfoFactory,
} from './engine/key-factories.js';
export type { Mac } from './engine/mac.js';
export { CBCBlockCipherMac } from './engine/mac/cbc-block-cipher-mac.js';
export { CMac } from './engine/mac/cmac.js';
export { GMac } from './engine/mac/gmac.js';
export { HMac } from './engine/mac/hmac.js';
export { ISO9797Alg3Mac } from './engine/mac/iso9797-alg3-mac.js';
export { Poly1305 } from './engine/mac/poly1305.js';
export { CBCBlockCipher } from './engine/mode/cbc-block-cipher.js';
export { CFBBlockCipher, OFBBlockCipher } from './engine/mode/feedback-block-ciphers.js';
export { StreamBlockCipher } from './engine/mode/mode-of-operation.js';
export { SICBlockCipher } from './engine/mode/sic-block-cipher.js';
export {
  type BlockCipherPadding,
  ISO10126d2Padding,
  ISO7816d4Padding,
  PKCS7Padding,
  TBCPadding,
  X923Padding,
  ZeroBytePadding,
} from './engine/padding/block-cipher-paddings.js';
export {
  AEADParameters,
  type CipherParameters,
  KeyParameter,
  ParametersWithIV,
  ParametersWithRandom,
} from './engine/parameters.js';
export { OAEPEncoding, PKCS1Encoding } from './engine/rsa/encodings.js';
export { AsymmetricKeyParameter } from './engine/asymmetric-key-parameter.js';
export { RSAKeyParameters, RSAPrivateCrtKeyParameters } from './engine/rsa/key-parameters.js';
export { type AsymmetricBlockCipher, RSABlindedEngine, RSAEngine } from './engine/rsa/rsa-engine.js';
export type { SkippingCipher, SkippingStreamCipher, StreamCipher } from './engine/stream-cipher.js';
export { ChaChaEngine } from './engine/stream/chacha.js';
export { ChaCha7539Engine } from './engine/stream/chacha7539.js';
export { RC4Engine } from './engine/stream/rc4.js';
export { Salsa20Engine } from './engine/stream/salsa20.js';
export { XSalsa20Engine } from './engine/stream/xsalsa20.js';
export { RFC3211WrapEngine } from './engine/wrap/rfc3211-engine.js';
export { DESedeWrapEngine, RC2WrapEngine } from './engine/wrap/rfc3217-engines.js';
export {
  AESWrapEngine,
  AESWrapPadEngine,
  ARIAWrapEngine,
  ARIAWrapPadEngine,
  CamelliaWrapEngine,
  RFC3394WrapEngine,
  RFC5649WrapEngine,
  SEEDWrapEngine,
} from './engine/wrap/rfc3394-engines.js';
export type { Wrapper } from './engine/wrap/wrapper.js';
export { IllegalArgumentException, IllegalStateException, IOException } from './lang/exceptions.js';
export type { RandomSource } from './lang/random.js';
export { Arrays } from './util/bc/arrays.js';
export { BigIntegers } from './util/bc/big-integers.js';
export { Base64, Hex } from './util/bc/encoders.js';
export { Strings } from './util/bc/strings.js';

// What `newInstance` is declared to give in newer releases of BouncyCastle.
export type { CCMBlockCipher as CCMModeCipher } from './engine/aead/ccm.js';
export type { GCMBlockCipher as GCMModeCipher } from './engine/aead/gcm.js';
export type { BulkBlockCipher as MultiBlockCipher } from './engine/block-cipher.js';
export type { CBCBlockCipher as CBCModeCipher } from './engine/mode/cbc-block-cipher.js';
export type { CFBBlockCipher as CFBModeCipher } from './engine/mode/feedback-block-ciphers.js';
export type { SICBlockCipher as CTRModeCipher } from './engine/mode/sic-block-cipher.js';
