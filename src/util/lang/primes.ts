// The random numbers and primes of java.math.BigInteger. A seeded source makes every draw visible.
import { smallPrimes } from '../../backend/plain/rsa-keygen.js';
import { bitLength, fromUnsignedBytes, lowBits } from '../../lang/bigint.js';
import { ArithmeticException, IllegalArgumentException } from '../../lang/exceptions.js';
import { modPow, randomBits } from '../../lang/modular.js';

/**
 * A `Random` or a `SecureRandom`.
 * @inline
 */
interface Source {
  nextBytes(bytes: Uint8Array): void;
  nextInt(): number;
}

/** Java's `new BigInteger(bits, random)`. */
export function drawBits(bits: number, random: Pick<Source, 'nextBytes'>): bigint {
  if (bits < 0) throw new IllegalArgumentException('numBits must be non-negative');
  const bytes = new Uint8Array(Math.ceil(bits / 8));
  if (bits > 0) random.nextBytes(bytes);
  return lowBits(fromUnsignedBytes(bytes), bits);
}

/** Miller and Rabin's test of an odd number above 3, with bases of its own size. */
function passes(candidate: bigint, rounds: number, draw: (bits: number) => bigint): boolean {
  const minusOne = candidate - 1n;
  const twos = bitLength(minusOne & -minusOne) - 1;
  for (let round = 0; round < rounds; round++) {
    let base = 0n;
    while (base <= 1n || base >= candidate) base = draw(bitLength(candidate));
    let power = modPow(base, candidate >> BigInt(twos), candidate);
    if (power === 1n) continue;
    for (let i = 1; i < twos && power !== minusOne; i++) power = (power * power) % candidate;
    if (power !== minusOne) return false;
  }
  return true;
}

/** The first odd prime below `bound` that divides the number. */
const smallFactor = (candidate: bigint, bound: number): number | undefined => {
  const found = smallPrimes().find((prime) => prime >= bound || candidate % BigInt(prime) === 0n)!;
  return found < bound ? found : undefined;
};

/** Even a composite that was made to pass does so at most once in 2^100 tries. */
export function isPrime(candidate: bigint): boolean {
  if (candidate === 1n || candidate % 2n === 0n) return candidate === 2n;
  const factor = smallFactor(candidate, 1000);
  return factor ? BigInt(factor) === candidate : passes(candidate, 50, randomBits);
}

/** The rounds that Java makes for a number below each size. */
const ROUNDS = [
  [100, 50],
  [256, 27],
  [512, 15],
  [768, 8],
  [1024, 4],
  [Infinity, 2],
];

/** Java's `BigInteger.probablePrime(bits, random)`, and with a `certainty` its constructor for primes. */
export function drawPrime(bits: number, random: Source, certainty = 100): bigint {
  if (bits < 2) throw new ArithmeticException('bitLength < 2');
  const top = 1n << BigInt(bits - 1);
  const rounds = Math.min(ROUNDS.find(([size]) => bits < size)![1], Math.ceil(certainty / 2));
  // Java ends with Lucas's test, which draws nothing. More rounds from another source take its place.
  const seemsPrime = (candidate: bigint): boolean =>
    passes(candidate, rounds, (size) => drawBits(size, random)) && (bits < 100 || passes(candidate, 8, randomBits));

  // A short prime is drawn whole, word by word.
  while (bits < 95) {
    let words = 0n;
    for (let size = 0; size < bits; size += 32) words = (words << 32n) | BigInt(random.nextInt() >>> 0);
    const candidate = lowBits(words, bits) | top | (bits > 2 ? 1n : 0n);
    if (bits < 4 || (!(bits > 6 && smallFactor(candidate, 42)) && seemsPrime(candidate))) return candidate;
  }

  // A long one is the first after a random start, if that is not too long.
  for (;;) {
    for (let candidate = drawBits(bits, random) | top | 1n; candidate < 2n * top; candidate += 2n) {
      if (!smallFactor(candidate, 19200) && seemsPrime(candidate)) return candidate;
    }
  }
}
