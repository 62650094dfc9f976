// The classes that `jca-ts` and `jca-ts/core` share.
export type { Bytes } from './lang/arguments.js';
export * from './lang/exceptions.js';
export * from './lang/security-exceptions.js';
export * from './parts/aead.api.js';
export * from './parts/rsa.api.js';
export * from './parts/digest.api.js';
export * from './parts/io.api.js';
