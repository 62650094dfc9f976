/**
 * The everyday parts of Java's library that JavaScript lacks or does differently. Translated code calls these.
 * @module jca-ts/util
 */
export { AndroidBase64 } from './util/android-base64.js';
export { Base64 } from './util/base64.js';
export { bitLength, mod, modInverse, modPow, newBigInteger, toByteArray } from './util/big-integer.js';
export { DatatypeConverter } from './util/datatype-converter.js';
export { fromCryptoKey, toCryptoKey } from './util/keys/crypto-key.js';
export { HexFormat } from './util/hex-format.js';
export { readCertificate, readPrivateKey, readPublicKey } from './util/keys/read-keys.js';
export { fromSignedBytes, toSignedBytes } from './util/signed-bytes.js';
export { trim } from './util/trim.js';
export * from './util/lang/exports.js';
export * from './util/language/exports.js';
export { SilentCipherOutputStream, updateOrNull } from './util/ciphers.js';
export { Optional } from './lang/optional.js';
export * from './util/everyday.js';
