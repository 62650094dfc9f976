// WebCrypto is asynchronous, so here every hash runs in its own kernel.
import type * as Node from '../node/hashes.js';

export const MIN_NATIVE_LENGTH: number = Infinity;

export const nativeHash: typeof Node.nativeHash = (_name, own) => own;
