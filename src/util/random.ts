import { type Bytes, asBytes, asLong } from '../lang/arguments.js';
import { fromTwosComplement, lowBits } from '../lang/bigint.js';
import { randomBytes } from '../lang/random.js';
import { drawInt, drawLong } from '../lang/random-numbers.js';

/** `java.util.Random`. A `SecureRandom` is one too. */
export interface Random {
  /** Starts again from a seed. */
  setSeed(seed: number | bigint): void;
  /** Fills the array. */
  nextBytes(bytes: Bytes): void;
  /** A signed 32-bit integer, or with `bound` a uniform one from 0 up to but not including it. */
  nextInt(bound?: number): number;
  /** A uniform integer from `origin` up to but not including `bound`. */
  nextInt(origin: number, bound: number): number;
  /** A signed 64-bit integer, or with `bound` a uniform one from 0 up to but not including it. */
  nextLong(bound?: number | bigint): bigint;
  /** A uniform integer from `origin` up to but not including `bound`. */
  nextLong(origin: number | bigint, bound: number | bigint): bigint;
  /** True or false. */
  nextBoolean(): boolean;
  /** A number from 0 up to but not including 1, with 24 random bits. */
  nextFloat(): number;
  /** A number from 0 up to but not including 1, with 53 random bits. */
  nextDouble(): number;
}

// The state has 48 bits. It and the multiplier are kept in halves of 24, whose products a double holds exactly.
const HALF = 0x1000000;
const MULTIPLIER = 0x5deece66dn;
const MULTIPLIER_HIGH = 0x5de;
const MULTIPLIER_LOW = 0xece66d;
const INCREMENT = 11;

class CongruentialRandom implements Random {
  #high = 0;
  #low = 0;

  readonly #nextBits = (count: number): number => {
    const low = this.#low * MULTIPLIER_LOW + INCREMENT;
    this.#high = (this.#high * MULTIPLIER_LOW + this.#low * MULTIPLIER_HIGH + Math.floor(low / HALF)) & (HALF - 1);
    this.#low = low & (HALF - 1);
    return (((this.#high << 8) | (this.#low >>> 16)) >>> (32 - count)) | 0;
  };

  constructor(seed: number | bigint = fromTwosComplement(randomBytes(8))) {
    this.setSeed(seed);
  }

  setSeed(seed: number | bigint): void {
    const state = Number(lowBits(asLong(seed, 'seed') ^ MULTIPLIER, 48));
    [this.#high, this.#low] = [Math.floor(state / HALF), state % HALF];
  }

  nextBytes(bytes: Bytes): void {
    const target = asBytes(bytes, 'bytes');
    for (let i = 0, word = 0; i < target.length; i++, word >>= 8)
      target[i] = i % 4 > 0 ? word : (word = this.nextInt());
  }

  nextInt(first?: number, second?: number): number {
    return drawInt(this, this.#nextBits, first, second);
  }

  nextLong(first?: number | bigint, second?: number | bigint): bigint {
    return drawLong(this, this.#nextBits, first, second);
  }

  nextBoolean(): boolean {
    return this.#nextBits(1) !== 0;
  }

  nextFloat(): number {
    return this.#nextBits(24) / 2 ** 24;
  }

  nextDouble(): number {
    return (this.#nextBits(26) * 2 ** 27 + this.#nextBits(27)) / 2 ** 53;
  }
}

/** `java.util.Random`, which repeats Java's numbers for a seed. They can be predicted, so make no new keys with it. */
export const Random: new (seed?: number | bigint) => Random = CongruentialRandom;
