// Every algorithm family of the default providers.
export * from './parts/aead.families.js';
export * from './parts/digest.families.js';
export * from './parts/rsa.families.js';
export { aes } from './provider/sun-jce/aes.js';
export { blowfish } from './provider/sun-jce/blowfish.js';
export { chaCha20 } from './provider/sun-jce/chacha20.js';
export { des } from './provider/sun-jce/des.js';
export { rc2 } from './provider/sun-jce/rc2.js';
export { rc4 } from './provider/sun-jce/rc4.js';
