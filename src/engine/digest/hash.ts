import type { Digest } from '../digest.js';

/** Gives `parts` to a digest, and then its hash. The digest is left fresh. */
export function hash(digest: Digest, ...parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  for (const part of parts) digest.update(part, 0, part.length);
  const result = new Uint8Array(digest.getDigestSize());
  digest.doFinal(result, 0);
  return result;
}
