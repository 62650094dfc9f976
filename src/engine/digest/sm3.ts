import { nativeHash } from '#platform/hashes';
import { plainSm3 } from '../../backend/plain/sm3.js';
import { KernelDigest } from './kernel-digest.js';

const sm3 = /* @__PURE__ */ nativeHash('sm3', plainSm3);

/** SM3 (GB/T 32905-2016). */
export class SM3Digest extends KernelDigest {
  /** A fresh digest, or a copy of `original`. */
  constructor(original?: SM3Digest) {
    super('SM3', 32, 64, sm3, original);
  }
}
