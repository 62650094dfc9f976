import { hasMethod, wrongType } from './arguments.js';
import { readInt32BE } from './bytes.js';
import { ProviderException } from './security-exceptions.js';

/** Where an engine draws random bytes from. A `SecureRandom` is one. */
export interface RandomSource {
  /** Fills the array. */
  nextBytes(bytes: Uint8Array): void;
}

/** Web Cryptography API, section 10.1.1: the most that one call gives. */
const QUOTA = 65536;

/** The platform's `crypto`, or what it has of it. It is read by its bare name, as Postman's sandbox has no `globalThis`. */
export const platformCrypto = (): Partial<Crypto> | undefined => (typeof crypto === 'undefined' ? undefined : crypto);

/** The platform's secure source. */
export const platformRandom: RandomSource = {
  nextBytes(bytes: Uint8Array): void {
    if (typeof platformCrypto()?.getRandomValues !== 'function') {
      throw new ProviderException(
        'This runtime has no secure random source. Provide crypto.getRandomValues (in React Native, import ' +
          "'react-native-get-random-values' first), or pass a SecureRandom of your own",
      );
    }
    for (let offset = 0; offset < bytes.length; offset += QUOTA) {
      // Drawn apart, because getRandomValues refuses views of shared memory.
      const drawn = crypto.getRandomValues(new Uint8Array(Math.min(QUOTA, bytes.length - offset)));
      bytes.set(drawn, offset);
      drawn.fill(0);
    }
  },
};

/** A new array of `length` bytes from `random`. */
export function randomBytes(length: number, random: RandomSource = platformRandom): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(length);
  // TypeScript lets an `async` override pass, and the key or nonce would be all zeros.
  if (!hasMethod<PromiseLike<void>>(random.nextBytes(bytes), 'then')) return bytes;
  throw new ProviderException('nextBytes gave a promise. It must fill the array at once');
}

/** Java's `nextInt()`: the source's own if it has one, as a `SecureRandom` does, and else four of its bytes. */
export function randomInt(random: RandomSource): number {
  return hasMethod<{ nextInt(): number }>(random, 'nextInt')
    ? random.nextInt()
    : readInt32BE(randomBytes(4, random), 0);
}

/** Checks that an argument is a source of random bytes. */
export function asRandomSource(random: unknown): RandomSource {
  if (hasMethod<RandomSource>(random, 'nextBytes')) return random;
  throw wrongType('random', 'a SecureRandom', random);
}
