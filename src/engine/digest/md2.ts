import { plainMd2 } from '../../backend/plain/md2.js';
import { KernelDigest } from './kernel-digest.js';

/** MD2 (RFC 1319). It is broken: use it only for existing data. */
export class MD2Digest extends KernelDigest {
  /** A fresh digest, or a copy of `original`. */
  constructor(original?: MD2Digest) {
    super('MD2', 16, 16, plainMd2, original);
  }
}
