// How a message's hash becomes the block that the private key signs: RFC 8017, section 9. A signature is verified by
// encoding the hash again and comparing whole blocks, so nothing that an attacker wrote is parsed.
import { bytesEqual, concat, copyOf } from '../../lang/bytes.js';
import { type RandomSource, platformRandom, randomBytes } from '../../lang/random.js';
import { applyMask } from '../derivation/mgf1.js';
import type { Digest } from '../digest.js';
import { hash } from '../digest/hash.js';
import { pkcs1Padding } from './paddings.js';
import type { RsaKey } from './rsa-key.js';

/** Encodes hashes for one key. */
export interface SignatureEncoding {
  /** Whether the key is long enough, and a hash may have this size. The other methods may be called only if so. */
  fits(hashSize?: number): boolean;
  encode(messageHash: Uint8Array, random: RandomSource): Uint8Array;
  matches(block: Uint8Array, messageHash: Uint8Array): boolean;
}

/** Section 9.2. `prefixes` are the ways to write a DigestInfo up to the hash: the first is written, and any accepted. */
export function pkcs1Encoding({ size }: RsaKey, prefixes: readonly Uint8Array[]): SignatureEncoding {
  const { overhead, pad } = pkcs1Padding(true);
  const blockOf = (...parts: Uint8Array[]): Uint8Array => pad(concat(...parts), size, platformRandom);
  return {
    fits: (hashSize = 0) => overhead + prefixes[0].length + hashSize <= size,
    encode: (messageHash) => blockOf(prefixes[0], messageHash),
    matches: (block, messageHash) => prefixes.some((prefix) => bytesEqual(block, blockOf(prefix, messageHash))),
  };
}

/** Section 9.1. The block is the masked zeros, 1 and salt, then the salted hash that seeds the mask, then 0xbc. */
export function pssEncoding(key: RsaKey, digest: Digest, maskDigest: Digest, saltLength: number): SignatureEncoding {
  // The encoding has one bit less than the modulus, which may make it a byte shorter.
  const spareBits = 8 * key.size - (key.bits - 1);
  const start = spareBits >> 3;
  const hashSize = digest.getDigestSize();
  const saltEnd = key.size - hashSize - 1;
  const mask = (block: Uint8Array): Uint8Array => {
    applyMask(maskDigest, block.subarray(saltEnd, -1), block.subarray(start, saltEnd));
    block[0] &= 0xff >> spareBits;
    return block;
  };
  const blockOf = (messageHash: Uint8Array, salt: Uint8Array): Uint8Array => {
    const zeros = new Uint8Array(saltEnd - saltLength - 1);
    const saltedHash = hash(digest, new Uint8Array(8), messageHash, salt);
    return mask(concat(zeros, Uint8Array.of(1), salt, saltedHash, Uint8Array.of(0xbc)));
  };
  return {
    fits: (size = hashSize) => size === hashSize && start + 1 + saltLength <= saltEnd,
    encode: (messageHash, random) => blockOf(messageHash, randomBytes(saltLength, random)),
    matches(block, messageHash) {
      const salt = mask(copyOf(block)).subarray(saltEnd - saltLength, saltEnd);
      return bytesEqual(block, blockOf(messageHash, salt));
    },
  };
}
