/**
 * `Base32`, `Base64`, `Hex`, `DigestUtils` and `HmacUtils` as Apache Commons Codec 1.15 has them.
 * @module jca-ts/commons-codec
 */
export { Base32 } from './commons-codec/base32.js';
export { Base64, CodecPolicy } from './commons-codec/base64.js';
export { DigestUtils } from './commons-codec/digest-utils.js';
export { DecoderException, Hex } from './commons-codec/hex.js';
export { HmacUtils } from './commons-codec/hmac-utils.js';
