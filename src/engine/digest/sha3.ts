import { sha3_224, sha3_256, sha3_384, sha3_512 } from '../../backend/hashes/chains.js';
import { KernelDigest, bitsOf } from './kernel-digest.js';

/** SHA-3 (FIPS 202). */
export class SHA3Digest extends KernelDigest {
  /** A fresh digest of 224, 256, 384 or 512 bits, or a copy of another. */
  constructor(source: number | SHA3Digest = 256) {
    const bits = bitsOf(source, 'SHA-3', [224, 256, 384, 512]);
    const kernel = { 224: sha3_224, 256: sha3_256, 384: sha3_384 }[bits] ?? sha3_512;
    super(`SHA3-${bits}`, bits / 8, 200 - bits / 4, kernel, source === bits ? undefined : source);
  }
}
