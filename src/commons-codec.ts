/**
 * `Base64`, `Hex` and `DigestUtils` as Apache Commons Codec 1.15 has them.
 * @module jca-ts/commons-codec
 */
export { Base64, CodecPolicy } from './commons-codec/base64.js';
export { DigestUtils } from './commons-codec/digest-utils.js';
export { DecoderException, Hex } from './commons-codec/hex.js';
