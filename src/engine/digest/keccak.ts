import { nobleVariant } from '../../backend/hashes/noble-kernel.js';
import * as noble from '../../backend/noble.js';
import { KernelDigest, bitsOf } from './kernel-digest.js';

/** The first bit of the padding. SHA-3 puts two more before it. */
const SUFFIX = 0x01;

/** Keccak as it was before it became SHA-3, which gives other hashes. Ethereum uses `new KeccakDigest(256)`. */
export class KeccakDigest extends KernelDigest {
  /** A fresh digest of 128, 224, 256, 288, 384 or 512 bits, or a copy of another. */
  constructor(source: number | KeccakDigest = 288) {
    const bits = bitsOf(source, 'Keccak', [128, 224, 256, 288, 384, 512]);
    const rate = 200 - bits / 4;
    const kernel = nobleVariant(() => new (noble.Keccak())(rate, SUFFIX, bits / 8));
    super(`Keccak-${bits}`, bits / 8, rate, kernel, source === bits ? undefined : source);
  }
}
