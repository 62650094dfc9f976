// Key pairs from random probable primes, found by sieving on from a random start.
import { lazy } from '../../lang/lazy.js';
import { gcd, modInverse, modPowSteps, randomBits } from '../../lang/modular.js';
import type { RandomSource } from '../../lang/random.js';
import { ProviderException } from '../../lang/security-exceptions.js';
import type { Steps } from '../../lang/steps.js';
import type { RsaNumbers } from '../asymmetric/rsa-numbers.js';

const SIEVE_BOUND = 2 ** 16;
/** How many odd numbers are sieved from one random start. */
const SIEVE_SPAN = 2048;
/** Only a source that repeats itself needs this many starts for one key. */
const MAX_STARTS = 256;

/** The odd primes below `SIEVE_BOUND`. */
export const smallPrimes: () => readonly number[] = /* @__PURE__ */ lazy(() => {
  const isComposite = new Uint8Array(SIEVE_BOUND);
  const primes: number[] = [];
  for (let candidate = 3; candidate < SIEVE_BOUND; candidate += 2) {
    if (isComposite[candidate]) continue;
    primes.push(candidate);
    for (let multiple = candidate ** 2; multiple < SIEVE_BOUND; multiple += candidate) isComposite[multiple] = 1;
  }
  return primes;
});

/** A private key with a modulus of exactly `bits` bits, and the odd public exponent `e`. */
export function* plainRsaKey(bits: number, e: bigint, random: RandomSource): Steps<RsaNumbers> {
  const leastDistance = 1n << BigInt(Math.max((bits >> 1) - 100, bits >> 2));
  let first: bigint | undefined;
  for (let starts = 0; starts < MAX_STARTS; starts++) {
    const second = yield* findPrime(first ? bits >> 1 : (bits + 1) >> 1, e, random);
    if (!first || !second) {
      first ??= second;
      continue;
    }
    const [p, q] = first > second ? [first, second] : [second, first];
    if (p - q <= leastDistance) continue;
    const d = modInverse(e, ((p - 1n) * (q - 1n)) / gcd(p - 1n, q - 1n))!;
    const crt = { e, p, q, dP: d % (p - 1n), dQ: d % (q - 1n), qInv: modInverse(q, p)! };
    return { n: p * q, exponent: d, isPrivate: true, crt };
  }
  throw new ProviderException('No two primes were found: the random source repeats itself');
}

/** The first prime that suits `e` after a random start, if one is near. Its two top bits are set. */
function* findPrime(bits: number, e: bigint, random: RandomSource): Steps<bigint | undefined> {
  const start = randomBits(bits, random) | (3n << BigInt(bits - 2)) | 1n;
  const hasFactor = new Uint8Array(SIEVE_SPAN);
  for (const prime of smallPrimes()) {
    // Entry i stands for start + 2i, and (prime + 1) / 2 is the inverse of 2.
    const firstMultiple = ((prime - Number(start % BigInt(prime))) * ((prime + 1) / 2)) % prime;
    for (let i = firstMultiple; i < SIEVE_SPAN; i += prime) hasFactor[i] = 1;
  }
  for (let i = 0; i < SIEVE_SPAN; i++) {
    if (hasFactor[i]) continue;
    const candidate = start + BigInt(2 * i);
    if (candidate >> BigInt(bits)) break;
    if (gcd(candidate - 1n, e) === 1n && (yield* passesMillerRabin(candidate, bits, random))) return candidate;
  }
  return undefined;
}

/** FIPS 186-4, appendix C.3.1, with no fewer rounds than its table C.3 asks for random candidates. */
export function* passesMillerRabin(candidate: bigint, bits: number, random: RandomSource): Steps<boolean> {
  const minusOne = candidate - 1n;
  let [odd, doublings] = [minusOne, 0];
  for (; odd % 2n === 0n; doublings++) odd >>= 1n;
  for (let round = bits < 512 ? 40 : 8; round > 0; round--) {
    let power = yield* modPowSteps(2n + (randomBits(bits + 64, random) % (candidate - 3n)), odd, candidate);
    if (power === 1n) continue;
    for (let i = 1; i < doublings && power !== minusOne; i++) power = (power * power) % candidate;
    if (power !== minusOne) return false;
  }
  return true;
}
