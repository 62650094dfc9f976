import { type Bytes, asBytes, asInteger, asLong, wrongType } from '../lang/arguments.js';
import { readInt32BE } from '../lang/bytes.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { platformRandom, randomBytes } from '../lang/random.js';
import { drawInt, drawLong } from '../lang/random-numbers.js';
import type { ServiceChoice } from '../provider/choice.js';
import { lookUp } from '../provider/lookup.js';
import type { Provider } from '../provider/provider.js';
import { Security } from '../provider/security.js';
import { bytesFrom, settled } from '../spi/results.js';
import { SecureRandomSpi } from '../spi/secure-random-spi.js';

const PLATFORM_ALGORITHM = 'NativePRNG';

/** A secure source of random numbers. Every number is made from `nextBytes`, so a subclass overrides only that. */
export class SecureRandom {
  #choice: ServiceChoice<SecureRandomSpi> | undefined;
  #algorithm = PLATFORM_ALGORITHM;

  /** The platform's secure source. It is never repeatable, with or without a seed. */
  constructor(seed?: Bytes) {
    if (seed !== undefined) asBytes(seed, 'seed');
  }

  /**
   * A generator by name. `SHA1PRNG` repeats Java's output if `setSeed` comes before the first draw, and is then only as
   * secret as the seed. The other built-in names stand for the platform's source.
   */
  static getInstance(
    algorithm: 'SHA1PRNG' | 'NativePRNG' | 'DRBG' | (string & {}),
    provider?: Provider | string,
  ): SecureRandom {
    const random = new SecureRandom();
    random.#choice = lookUp('SecureRandom', SecureRandomSpi, algorithm, provider);
    random.#algorithm = algorithm;
    return random;
  }

  /** The platform's secure source. */
  static getInstanceStrong(): SecureRandom {
    const random = new SecureRandom();
    random.#algorithm = 'NativePRNGBlocking';
    return random;
  }

  /** Gives `length` bytes from the platform's secure source. */
  static getSeed(length: number): Uint8Array<ArrayBuffer> {
    return new SecureRandom().generateSeed(length);
  }

  /** The name of the generator. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** The provider of the generator. For the platform's source it is null unless a provider lists that. */
  getProvider(): Provider | null {
    return this.#choice?.provider ?? Security.getProviders(`SecureRandom.${PLATFORM_ALGORITHM}`)?.[0] ?? null;
  }

  /** Mixes in a seed: bytes, or a `long`, of which zero is ignored as in Java. */
  setSeed(seed: Bytes | number | bigint): void {
    if (typeof seed !== 'number' && typeof seed !== 'bigint') {
      const bytes = asBytes(seed, 'seed');
      settled(this.#choice?.spi.engineSetSeed(bytes));
    } else if (asLong(seed, 'seed') !== 0n) {
      const bytes = new DataView(new ArrayBuffer(8));
      bytes.setBigInt64(0, BigInt(seed), true);
      this.setSeed(new Uint8Array(bytes.buffer));
    }
  }

  /** Fills the array. */
  nextBytes(bytes: Bytes): void {
    const target = asBytes(bytes, 'bytes');
    if (this.#choice) settled(this.#choice.spi.engineNextBytes(target));
    else platformRandom.nextBytes(target);
  }

  /** Gives `length` bytes fit to seed another generator. */
  generateSeed(length: number): Uint8Array<ArrayBuffer> {
    if (asInteger(length, 'length') < 0 || length >= 2 ** 31)
      throw new IllegalArgumentException(`length must be from 0 to 2^31 - 1, not ${length}`);
    return this.#choice ? bytesFrom(this.#choice.spi.engineGenerateSeed(length)) : randomBytes(length);
  }

  /** A signed 32-bit integer, or with `bound` a uniform one from 0 up to but not including it. */
  nextInt(bound?: number): number;
  /** A uniform integer from `origin` up to but not including `bound`. */
  nextInt(origin: number, bound: number): number;
  nextInt(first?: number, second?: number): number {
    return drawInt(this, (count) => this.#nextBits(count), first, second);
  }

  /** A signed 64-bit integer, or with `bound` a uniform one from 0 up to but not including it. */
  nextLong(bound?: number | bigint): bigint;
  /** A uniform integer from `origin` up to but not including `bound`. */
  nextLong(origin: number | bigint, bound: number | bigint): bigint;
  nextLong(first?: number | bigint, second?: number | bigint): bigint {
    return drawLong(this, (count) => this.#nextBits(count), first, second);
  }

  /** True or false. */
  nextBoolean(): boolean {
    return this.#nextBits(1) !== 0;
  }

  /** A number from 0 up to but not including 1, with 24 random bits. */
  nextFloat(): number {
    return this.#nextBits(24) / 2 ** 24;
  }

  /** A number from 0 up to but not including 1, with 53 random bits. */
  nextDouble(): number {
    return (this.#nextBits(26) * 2 ** 27 + this.#nextBits(27)) / 2 ** 53;
  }

  /** The leading bits of as few bytes as hold them. */
  #nextBits(count: number): number {
    const word = new Uint8Array(4);
    word.set(randomBytes(Math.ceil(count / 8), this));
    return (readInt32BE(word, 0) >>> (32 - count)) | 0;
  }
}

/** Checks the random source that a caller passed. Without one it is the platform's. */
export function asRandom(given: unknown): SecureRandom {
  const random = given ?? new SecureRandom();
  if (random instanceof SecureRandom) return random;
  throw wrongType('random', 'a SecureRandom', random);
}

/** Whether `random` is just `new SecureRandom()`, for which the source inside OpenSSL or WebCrypto can stand in. */
export function isPlatformSource(random: SecureRandom): boolean {
  return random.nextBytes === SecureRandom.prototype.nextBytes && random.getAlgorithm().startsWith(PLATFORM_ALGORITHM);
}
