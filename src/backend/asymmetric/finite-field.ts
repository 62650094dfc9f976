// Powers modulo a large prime, for DSA and Diffie-Hellman.
import { nativeDsaMessage, nativePower } from '#platform/curves';
import type { DsaPrivate, DsaPublic } from '../../format/key/dsa/encodings.js';
import { bitLength } from '../../lang/bigint.js';
import { modPowSteps } from '../../lang/modular.js';
import { platformRandom } from '../../lang/random.js';
import { type Steps, runNow } from '../../lang/steps.js';
import { type Dss, signPair, verifyPair } from './dss.js';
import { passesMillerRabin, smallPrimes } from '../plain/rsa-keygen.js';

/** `base ** exponent % modulus` for an exponent that is not negative: on OpenSSL where that takes the modulus. */
export function* powerSteps(base: bigint, exponent: bigint, modulus: bigint): Steps<bigint> {
  const reduced = ((base % modulus) + modulus) % modulus;
  return nativePower(reduced, exponent, modulus) ?? (yield* modPowSteps(reduced, exponent, modulus));
}

/** `powerSteps`, at once. */
export function secretPower(base: bigint, exponent: bigint, modulus: bigint): bigint {
  return runNow(powerSteps(base, exponent, modulus));
}

/** Whether a large odd number that was drawn at random is prime. The cheap tests come first. */
export function* isProbablePrime(candidate: bigint): Steps<boolean> {
  yield;
  if (smallPrimes().some((prime) => candidate % BigInt(prime) === 0n)) return false;
  if ((yield* powerSteps(2n, candidate - 1n, candidate)) !== 1n) return false;
  return yield* passesMillerRabin(candidate, bitLength(candidate), platformRandom);
}

/** DSA. No signature holds for a generator or a public value of small order. */
export const dsa: Dss<DsaPrivate, DsaPublic> = {
  orderOf: ({ group }) => group.q,
  sign: ({ group: { p, q, g }, x }, hash, nextNonce) =>
    // Multiples of q change nothing in the power, and give every exponent one length.
    signPair(q, x, hash, nextNonce, (nonce) => secretPower(g, padded(nonce, q), p)),
  verify(key, hash, pair) {
    const { p, q, g } = key.group;
    const combine = (ofGenerator: bigint, ofKey: bigint): bigint =>
      (secretPower(g, ofGenerator, p) * secretPower(key.y, ofKey, p)) % p;
    return isSound(key) && verifyPair(q, hash, pair, combine);
  },
  startNative: (key, digest) => ('x' in key || isSound(key) ? nativeDsaMessage(key, digest) : undefined),
};

/** Outside 2 to p - 2 an element has the order 2 at most, and then anyone can sign. */
function isSound({ group: { p, g }, y }: DsaPublic): boolean {
  return [g, y].every((element) => element > 1n && element < p - 1n);
}

function padded(nonce: bigint, order: bigint): bigint {
  return nonce + order * ((nonce + order) >> BigInt(bitLength(order)) ? 1n : 2n);
}
