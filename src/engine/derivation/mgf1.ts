import { NO_BYTES, writeInt32BE, xorBytes } from '../../lang/bytes.js';
import type { Digest } from '../digest.js';

/**
 * XORs `target` with the mask that MGF1 makes of `seed`: RFC 8017, appendix B.2.1. With a `firstCounter` of 1 it is the
 * KDF of SM2 and of X9.63, whose shared information is `suffix`.
 */
export function applyMask(
  digest: Digest,
  seed: Uint8Array,
  target: Uint8Array,
  firstCounter = 0,
  suffix: Uint8Array = NO_BYTES,
): void {
  const mask = new Uint8Array(digest.getDigestSize());
  const counter = new Uint8Array(4);
  for (let offset = 0; offset < target.length; offset += mask.length) {
    writeInt32BE(counter, 0, firstCounter + offset / mask.length);
    digest.update(seed, 0, seed.length);
    digest.update(counter, 0, 4);
    if (suffix.length > 0) digest.update(suffix, 0, suffix.length);
    digest.doFinal(mask, 0);
    xorBytes(target, offset, mask, 0, target, offset, Math.min(mask.length, target.length - offset));
  }
  mask.fill(0);
}
