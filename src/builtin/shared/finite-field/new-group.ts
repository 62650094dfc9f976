// New groups from a seed: FIPS 186-4, appendices A.1.1.2 and A.2.1.
import { isProbablePrime, powerSteps } from '../../../backend/asymmetric/finite-field.js';
import { hash } from '../../../engine/digest/hash.js';
import type { DsaGroup } from '../../../format/key/dsa/encodings.js';
import { bitLength, fromUnsignedBytes, lowBits, toBytes } from '../../../lang/bigint.js';
import { type RandomSource, randomBytes } from '../../../lang/random.js';
import { InvalidParameterException, ProviderException } from '../../../lang/security-exceptions.js';
import type { Steps } from '../../../lang/steps.js';
import { findDigest } from '../digest/algorithms.js';

/** About one seed in a hundred gives a prime, so only a source that repeats itself needs this many. */
const MAX_SEEDS = 8192;

/** The sizes of a group's numbers, and of its seed, in bits. */
export interface GroupSizes {
  readonly p: number;
  readonly q: number;
  readonly seed: number;
}

/** The JDK's sizes for a modulus. Throws `InvalidParameterException` for one that it cannot generate. */
export function groupSizes(p: number): GroupSizes {
  const q = p >= 512 && p <= 1024 && p % 64 === 0 ? 160 : { 2048: 224, 3072: 256 }[p];
  if (q) return { p, q, seed: q };
  throw new InvalidParameterException(
    `A new group has 2048 or 3072 bits, or a multiple of 64 from 512 to 1024, not ${p}`,
  );
}

/** A group of prime order. Only the seeds come from `random`, so one that is seeded gives the JDK's group. */
export function* newGroup(sizes: GroupSizes, random: RandomSource): Steps<DsaGroup> {
  const digest = findDigest(sizes.q === 160 ? 'SHA-1' : `SHA-${sizes.q}`)!.create();
  const hashed = (bytes: Uint8Array): bigint => fromUnsignedBytes(hash(digest, bytes));
  const ofSize = (value: bigint, bits: number): bigint => lowBits(value, bits) | (1n << BigInt(bits - 1));
  for (let seeds = 0; seeds < MAX_SEEDS; seeds++) {
    const seed = randomBytes(sizes.seed >> 3, random);
    const q = ofSize(hashed(seed), sizes.q) | 1n;
    if (!(yield* isProbablePrime(q))) continue;
    let input = fromUnsignedBytes(seed);
    for (let counter = 0; counter < 4 * sizes.p; counter++) {
      let drawn = 0n;
      for (let shift = 0; shift < sizes.p; shift += sizes.q) {
        input = lowBits(input + 1n, sizes.seed);
        drawn |= hashed(toBytes(input, Math.ceil(bitLength(input) / 8))) << BigInt(shift);
      }
      const near = ofSize(drawn, sizes.p);
      const p = near - (near % (2n * q)) + 1n;
      if (bitLength(p) === sizes.p && (yield* isProbablePrime(p))) return { p, q, g: yield* generatorOf(p, q) };
    }
  }
  throw new ProviderException('No group was found: the random source repeats itself');
}

function* generatorOf(p: bigint, q: bigint): Steps<bigint> {
  for (let base = 2n; ; base++) {
    const g = yield* powerSteps(base, (p - 1n) / q, p);
    if (g !== 1n) return g;
  }
}
