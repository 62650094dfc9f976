// WebCrypto is asynchronous, so browsers have no ChaCha of their own to offer.
import type * as Node from '../node/chacha.js';

/** Leaves the work to the other kernels. */
export const nativeChaCha: typeof Node.nativeChaCha = () => false;

/** Leaves the message to the other kernels. */
export const nativeChaCha20Poly1305: typeof Node.nativeChaCha20Poly1305 = () => undefined;
