/**
 * The `BC` provider. As in Java, it answers only after `Security.addProvider(new BouncyCastleProvider())`.
 * @module jca-ts/bc
 */
export { BouncyCastleProvider } from './builtin/bc/provider.js';
export { AEADParameterSpec } from './key/aead-parameter-spec.js';
export { BaseBlockCipher } from './builtin/bc/base-block-cipher.js';
export * from './exports/bc-bc-curves.js';
export * from './exports/bc-key-files.js';
export * from './exports/bc-derivations.js';
