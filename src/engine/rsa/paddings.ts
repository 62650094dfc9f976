// The paddings of RFC 8017 that can be taken off again. Unpadding reads every byte, branches on none until its verdict,
// and has one way to fail.
import { NO_BYTES, concat, copyOf } from '../../lang/bytes.js';
import { type RandomSource, randomBytes } from '../../lang/random.js';
import { ProviderException } from '../../lang/security-exceptions.js';
import { applyMask } from '../derivation/mgf1.js';
import type { Digest } from '../digest.js';
import { hash } from '../digest/hash.js';

/** Why unpadding failed. It is constant, or it would be a padding oracle. */
export const BAD_RSA_PADDING =
  'The RSA block is not padded properly. The key or the padding differs from the one that encrypted it, or the data ' +
  "was changed. With OAEP, check both digests: SunJCE's MGF1 uses SHA-1 unless an OAEPParameterSpec says otherwise";

/** Fits a message into a block of the size of the modulus. */
export interface RsaPadding {
  /** How many bytes shorter than the block the message must be. */
  readonly overhead: number;
  pad(message: Uint8Array, size: number, random: RandomSource): Uint8Array;
  /** The message, or nothing if the padding is wrong. It may overwrite the block. */
  unpad(block: Uint8Array): Uint8Array<ArrayBuffer> | undefined;
}

/** Leaves the block as it is. */
export const NO_PADDING: RsaPadding = {
  overhead: 0,
  pad: (message) => copyOf(message),
  unpad: (block) => copyOf(block),
};

/** Draws `length` non-zero bytes for a block of `size`. Providers differ in how, which shows under a seeded source. */
export type FillerSource = (length: number, random: RandomSource, size: number) => Uint8Array;

/** Throws once a source has given so many zeros that it will give nothing else. */
export function checkRedraws(count: number): void {
  if (count > 64) throw new ProviderException('The random source gives only zeros');
}

const skippingZeros: FillerSource = (length, random) => {
  let filler = NO_BYTES;
  for (let draws = 0; filler.length < length; checkRedraws(++draws)) {
    filler = concat(filler, randomBytes(length - filler.length + 4, random).filter(Boolean));
  }
  return filler.subarray(0, length);
};

/** All bits set if the byte is zero, else none. */
const ifZero = (byte: number): number => (byte - 1) >> 31;

/** Two leading bytes, at least eight of filler, and a zero. */
const PKCS1_OVERHEAD = 11;

/** PKCS#1 v1.5: block type 1 (section 9.2) if the private key pads, and type 2 (section 7.2) if the public key does. */
export function pkcs1Padding(privateKeyPads: boolean, drawFiller: FillerSource = skippingZeros): RsaPadding {
  const type = privateKeyPads ? 1 : 2;
  const fixedBits = privateKeyPads ? 0xff : 0;
  return {
    overhead: PKCS1_OVERHEAD,
    pad(message, size, random) {
      const length = size - message.length - 3;
      const block = new Uint8Array(size);
      block[1] = type;
      if (privateKeyPads) block.fill(0xff, 2, 2 + length);
      else block.set(drawFiller(length, random, size), 2);
      block.set(message, size - message.length);
      return block;
    },
    unpad(block) {
      let faults = block[0] | (block[1] ^ type);
      let [inFiller, start] = [-1, 3];
      for (let i = 2; i < block.length; i++) {
        inFiller &= ~ifZero(block[i]);
        faults |= inFiller & fixedBits & ~block[i];
        start -= inFiller;
      }
      faults |= inFiller | ((start - PKCS1_OVERHEAD) >> 31);
      return faults === 0 ? copyOf(block, start) : undefined;
    },
  };
}

/** OAEP (section 7.1). The block is a zero, a masked seed, and the masked rest: the label's hash, zeros, 1, the message. */
export function oaepPadding(digest: Digest, maskDigest: Digest, label: Uint8Array): RsaPadding {
  const labelHash = hash(digest, label);
  const hashSize = labelHash.length;
  const split = (block: Uint8Array): Uint8Array[] => [block.subarray(1, 1 + hashSize), block.subarray(1 + hashSize)];
  return {
    overhead: 2 * hashSize + 2,
    pad(message, size, random) {
      const block = new Uint8Array(size);
      const [seed, rest] = split(block);
      seed.set(randomBytes(hashSize, random));
      rest.set(labelHash);
      block[size - message.length - 1] = 1;
      block.set(message, size - message.length);
      applyMask(maskDigest, seed, rest);
      applyMask(maskDigest, rest, seed);
      return block;
    },
    unpad(block) {
      const [seed, rest] = split(block);
      applyMask(maskDigest, rest, seed);
      applyMask(maskDigest, seed, rest);
      let faults = block[0];
      for (let i = 0; i < hashSize; i++) faults |= rest[i] ^ labelHash[i];
      let [inZeros, start] = [-1, hashSize + 1];
      for (let i = hashSize; i < rest.length; i++) {
        faults |= inZeros & rest[i] & ~1;
        inZeros &= ifZero(rest[i]);
        start -= inZeros;
      }
      return (faults | inZeros) === 0 ? copyOf(rest, start) : undefined;
    },
  };
}
