import { ripemd160 } from '../../backend/hashes/chains.js';
import { KernelDigest } from './kernel-digest.js';

/** RIPEMD-160 (ISO/IEC 10118-3). */
export class RIPEMD160Digest extends KernelDigest {
  /** A fresh digest, or a copy of `original`. */
  constructor(original?: RIPEMD160Digest) {
    super('RIPEMD160', 20, 64, ripemd160, original);
  }
}
