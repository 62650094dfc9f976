/**
 * BouncyCastle's lightweight API: engines, modes and paddings that compose without a provider.
 * @module jca-ts/lightweight
 */
export type { BlockCipher } from './engine/block-cipher.js';
export type { Digest, ExtendedDigest, Mac } from './engine/digest.js';
export * from './engine/exceptions.js';
export {
  AEADParameters,
  type CipherParameters,
  KeyParameter,
  ParametersWithIV,
  ParametersWithRandom,
} from './engine/parameters.js';
export type { SkippingCipher, StreamCipher } from './engine/stream-cipher.js';
export { IllegalArgumentException, IllegalStateException, IOException } from './lang/exceptions.js';
export * from './parts/blocks.lightweight.js';
export * from './parts/aes.lightweight.js';
export * from './parts/arx.lightweight.js';
export * from './parts/aead.lightweight.js';
export * from './parts/rsa.lightweight.js';
export * from './parts/digest.lightweight.js';
export * from './parts/io.lightweight.js';
