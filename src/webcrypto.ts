/**
 * A provider over non-extractable `CryptoKey`s. It works only through the asynchronous calls, such as `doFinalAsync`.
 * @module jca-ts/webcrypto
 */
export { WebCryptoKey } from './webcrypto/key.js';
export { WebCryptoProvider } from './webcrypto/provider.js';
