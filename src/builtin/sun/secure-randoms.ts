import { hash } from '../../engine/digest/hash.js';
import { SHA1Digest } from '../../engine/digest/sha1.js';
import { NO_BYTES } from '../../lang/bytes.js';
import type { AlgorithmFamily } from '../family.js';
import { PlatformRandomSpi, platformRandoms } from '../shared/platform-random-spi.js';

const SIZE = 20;

const signed = (byte: number): number => (byte << 24) >> 24;

/** SUN's SHA1PRNG. Seeded before its first output, it depends on nothing but the seed. */
class Sha1PrngSpi extends PlatformRandomSpi {
  readonly #digest = new SHA1Digest();
  #state = NO_BYTES;
  readonly #block = new Uint8Array(SIZE);
  #used = SIZE;

  override engineSetSeed(seed: Uint8Array): void {
    const previous = this.#state;
    this.#state = hash(this.#digest, previous, seed);
    previous.fill(0);
    this.#used = SIZE;
  }

  override engineNextBytes(bytes: Uint8Array): void {
    if (this.#state === NO_BYTES) this.#state = this.engineGenerateSeed(SIZE);
    for (let i = 0; i < bytes.length; i++) {
      if (this.#used === SIZE) this.#nextBlock();
      bytes[i] = this.#block[this.#used];
      this.#block[this.#used++] = 0;
    }
  }

  /** The block is the hash of the state, and is then added to it, plus one. Java adds signed bytes, so a carry may be -1. */
  #nextBlock(): void {
    const state = this.#state;
    this.#digest.update(state, 0, SIZE);
    this.#digest.doFinal(this.#block, 0);
    this.#used = 0;
    let changes = 0;
    for (let i = 0, carry = 1; i < SIZE; i++) {
      const sum = signed(state[i]) + signed(this.#block[i]) + carry;
      changes |= state[i] ^ (sum & 0xff);
      state[i] = sum;
      carry = sum >> 8;
    }
    if (changes === 0) state[0]++;
  }
}

/** SUN's `SecureRandom`s: `SHA1PRNG`, and the platform's source as `NativePRNG` and `DRBG`. */
export const secureRandoms: AlgorithmFamily = {
  provider: 'SUN',
  services: () => [
    ...platformRandoms('NativePRNG', 'NativePRNGBlocking', 'NativePRNGNonBlocking', 'DRBG'),
    { type: 'SecureRandom', algorithm: 'SHA1PRNG', create: () => new Sha1PrngSpi() },
  ],
};
