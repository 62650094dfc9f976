import { sha1 } from '../../backend/hashes/chains.js';
import { KernelDigest } from './kernel-digest.js';

/** SHA-1 (FIPS 180-4). Collisions can be made: use it only for existing data. */
export class SHA1Digest extends KernelDigest {
  /** A fresh digest, or a copy of `original`. */
  constructor(original?: SHA1Digest) {
    super('SHA-1', 20, 64, sha1, original);
  }
}
