// WebCrypto is asynchronous, so browsers have no cipher of their own to offer.
import type * as Node from '../node/ciphers.js';

/** Leaves the message to our own code. */
export const nativeMessage: typeof Node.nativeMessage = () => undefined;
