import { isWeakDesKey, withOddParity } from '../../../key/symmetric/des-keys.js';
import type { SecretKey } from '../../../key/key.js';
import { SecretKeySpec } from '../../../key/secret-key-spec.js';
import { wiping } from '../../../lang/bytes.js';
import { type RandomSource, platformRandom, randomBytes } from '../../../lang/random.js';
import { InvalidParameterException } from '../../../lang/security-exceptions.js';
import { KeyGeneratorSpi } from '../../../spi/key-generator-spi.js';
import type { ServiceEntry } from '../../family.js';

/** The largest key that a generator makes, where Java sets no limit. */
export const MAX_KEY_BITS = 2 ** 20;

/** The key sizes that `init` takes. */
export interface Sizes {
  /** In words, for the message. */
  readonly sizes: string;
  /** It may throw, where Java has another exception than `InvalidParameterException`. */
  accepts(bits: number): boolean;
}

/** A row in a provider's table of key generators. */
export interface KeyGeneratorRow extends Sizes {
  readonly algorithm: string;
  readonly aliases?: readonly string[];
  /** The algorithm of the keys, where it is spelt otherwise. */
  readonly label?: string;
  /** The size where `init` names none. A function is asked for each new generator. */
  readonly defaultBits: number | (() => number);
  /** Whether an `init` without a size keeps the last one, rather than return to the default. */
  readonly keepsSize?: boolean;
  /** Makes a key that is more than random bytes. `isSized` tells whether any `init` named a size. */
  draw?(bits: number, random: RandomSource, isSized: boolean): Uint8Array;
}

/** A size of zero or less passes `init`, as in Java, and fails as an empty key. */
export const ANY_SIZE: Sizes = { sizes: `up to ${MAX_KEY_BITS}`, accepts: (bits) => bits <= MAX_KEY_BITS };

/** A range of sizes. */
export function between(min: number, max: number, step = 1): Sizes {
  const sizes = `${min} to ${max}${step > 1 ? `, in steps of ${step},` : ''}`;
  return { sizes, accepts: (bits) => bits >= min && bits <= max && bits % step === 0 };
}

/** A DES key that is not weak. */
export function drawDes(_bits: number, random: RandomSource): Uint8Array {
  for (;;) {
    const key = withOddParity(randomBytes(8, random));
    if (!isWeakDesKey(key)) return key;
  }
}

class RandomKeySpi extends KeyGeneratorSpi {
  readonly #row: KeyGeneratorRow;
  readonly #defaultBits: number;
  #bits: number;
  #isSized = false;
  #random = platformRandom;

  constructor(row: KeyGeneratorRow) {
    super();
    this.#row = row;
    this.#bits = this.#defaultBits = typeof row.defaultBits === 'number' ? row.defaultBits : row.defaultBits();
  }

  engineInit(bits: number | null, random: RandomSource): void {
    const { algorithm, keepsSize, sizes, accepts } = this.#row;
    if (bits !== null && !accepts(bits))
      throw new InvalidParameterException(`${algorithm} keys have ${sizes} bits, not ${bits}`);
    this.#bits = bits ?? (keepsSize ? this.#bits : this.#defaultBits);
    this.#isSized ||= bits !== null;
    this.#random = random;
  }

  engineGenerateKey(): SecretKey {
    const { algorithm, label = algorithm, draw = drawBytes } = this.#row;
    return wiping(draw(this.#bits, this.#random, this.#isSized), (bytes) => new SecretKeySpec(bytes, label));
  }
}

function drawBytes(bits: number, random: RandomSource): Uint8Array {
  return randomBytes(Math.max(Math.ceil(bits / 8), 0), random);
}

/** The service for a row. */
export function keyGenerator(row: KeyGeneratorRow): ServiceEntry {
  return { type: 'KeyGenerator', algorithm: row.algorithm, aliases: row.aliases, create: () => new RandomKeySpi(row) };
}
