// Every algorithm family of the default providers.
export * from './parts/aead.families.js';
export * from './parts/digest.families.js';
export * from './parts/rsa.families.js';
