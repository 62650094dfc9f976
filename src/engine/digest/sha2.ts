import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '../../backend/hashes/chains.js';
import { KernelDigest, bitsOf } from './kernel-digest.js';

/** SHA-224 (FIPS 180-4). */
export class SHA224Digest extends KernelDigest {
  /** A fresh digest, or a copy of `original`. */
  constructor(original?: SHA224Digest) {
    super('SHA-224', 28, 64, sha224, original);
  }
}

/** SHA-256 (FIPS 180-4). */
export class SHA256Digest extends KernelDigest {
  /** A fresh digest, or a copy of `original`. */
  constructor(original?: SHA256Digest) {
    super('SHA-256', 32, 64, sha256, original);
  }
}

/** SHA-384 (FIPS 180-4). */
export class SHA384Digest extends KernelDigest {
  /** A fresh digest, or a copy of `original`. */
  constructor(original?: SHA384Digest) {
    super('SHA-384', 48, 128, sha384, original);
  }
}

/** SHA-512 (FIPS 180-4). */
export class SHA512Digest extends KernelDigest {
  /** A fresh digest, or a copy of `original`. */
  constructor(original?: SHA512Digest) {
    super('SHA-512', 64, 128, sha512, original);
  }
}

/**
 * SHA-512/224 and SHA-512/256 (FIPS 180-4).
 *
 * Unlike Java's, it takes no other size.
 */
export class SHA512tDigest extends KernelDigest {
  /** A fresh digest of 224 or 256 bits, or a copy of another. */
  constructor(source: number | SHA512tDigest) {
    const bits = bitsOf(source, 'SHA-512/t', [224, 256]);
    super(
      `SHA-512/${bits}`,
      bits / 8,
      128,
      bits === 224 ? sha512_224 : sha512_256,
      source === bits ? undefined : source,
    );
  }
}
