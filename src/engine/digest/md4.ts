import { plainMd4 } from '../../backend/plain/md4.js';
import { KernelDigest } from './kernel-digest.js';

/** MD4 (RFC 1320). It is broken: use it only for existing data. */
export class MD4Digest extends KernelDigest {
  /** A fresh digest, or a copy of `original`. */
  constructor(original?: MD4Digest) {
    super('MD4', 16, 64, plainMd4, original);
  }
}
