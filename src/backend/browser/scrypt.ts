// WebCrypto has no scrypt.
import type * as Node from '../node/scrypt.js';

/** The platform's scrypt: none here. */
export const nativeScrypt: typeof Node.nativeScrypt = () => undefined;

/** The same on another thread: none here. */
export const nativeScryptLater: typeof Node.nativeScryptLater = async () => undefined;
