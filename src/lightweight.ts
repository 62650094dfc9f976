/**
 * BouncyCastle's lightweight API: engines that work without a provider.
 * @module jca-ts/lightweight
 */
export type { AEADBlockCipher, AEADCipher } from './engine/aead/aead-cipher.js';
export { CCMBlockCipher } from './engine/aead/ccm.js';
export { ChaCha20Poly1305 } from './engine/aead/chacha20-poly1305.js';
export { EAXBlockCipher } from './engine/aead/eax.js';
export { GCMSIVBlockCipher } from './engine/aead/gcm-siv.js';
export { GCMBlockCipher } from './engine/aead/gcm.js';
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
export {
  OpenSSLPBEParametersGenerator,
  PBEParametersGenerator,
  PKCS12ParametersGenerator,
  PKCS5S1ParametersGenerator,
  PKCS5S2ParametersGenerator,
} from './engine/derivation/generators.js';
export type { Digest, ExtendedDigest } from './engine/digest.js';
export type { Mac } from './engine/mac.js';
export { HMac } from './engine/mac/hmac.js';
export { MD5Digest } from './engine/digest/md5.js';
export { RIPEMD160Digest } from './engine/digest/ripemd160.js';
export { SHA1Digest } from './engine/digest/sha1.js';
export { SHA224Digest, SHA256Digest, SHA384Digest, SHA512Digest, SHA512tDigest } from './engine/digest/sha2.js';
export { SHA3Digest } from './engine/digest/sha3.js';
export { SM3Digest } from './engine/digest/sm3.js';
export * from './engine/exceptions.js';
export type { RandomSource } from './lang/random.js';
export { CipherInputStream, CipherOutputStream } from './engine/io/cipher-streams.js';
export { CMac } from './engine/mac/cmac.js';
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
export { AsymmetricKeyParameter, RSAKeyParameters, RSAPrivateCrtKeyParameters } from './engine/rsa/key-parameters.js';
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

// What `newInstance` is declared to give in newer releases of BouncyCastle.
export type { CCMBlockCipher as CCMModeCipher } from './engine/aead/ccm.js';
export type { GCMBlockCipher as GCMModeCipher } from './engine/aead/gcm.js';
export type { BulkBlockCipher as MultiBlockCipher } from './engine/block-cipher.js';
export type { CBCBlockCipher as CBCModeCipher } from './engine/mode/cbc-block-cipher.js';
export type { CFBBlockCipher as CFBModeCipher } from './engine/mode/feedback-block-ciphers.js';
export type { SICBlockCipher as CTRModeCipher } from './engine/mode/sic-block-cipher.js';
export * from './exports/lightweight-bc-curves.js';
export * from './exports/lightweight-key-files.js';
export * from './exports/lightweight-helpers.js';
export * from './exports/lightweight-derivations.js';
