import { md5 } from '../../backend/hashes/chains.js';
import { KernelDigest } from './kernel-digest.js';

/** MD5 (RFC 1321). Collisions are easy to make: use it only for existing data. */
export class MD5Digest extends KernelDigest {
  /** A fresh digest, or a copy of `original`. */
  constructor(original?: MD5Digest) {
    super('MD5', 16, 64, md5, original);
  }
}
