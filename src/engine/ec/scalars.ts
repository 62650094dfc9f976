// Secret numbers, drawn as BouncyCastle draws them, so that a seeded source gives its keys and signatures.
import { bitLength } from '../../lang/bigint.js';
import { randomBits } from '../../lang/modular.js';
import type { RandomSource } from '../../lang/random.js';
import { ProviderException } from '../../lang/security-exceptions.js';

/** Each try serves at least every other time. */
const MAX_TRIES = 256;

/** The first result that `attempt` gives. */
export function retrying<Result>(attempt: () => Result | false): Result {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const result = attempt();
    if (result !== false) return result;
  }
  throw new ProviderException('No secret number serves: the random source repeats itself');
}

/** A uniform number from 1 to n - 1. */
export function drawNonce(n: bigint, random: RandomSource): bigint {
  return retrying(() => {
    const k = randomBits(bitLength(n), random);
    return k > 0n && k < n && k;
  });
}

/** Draws until a number's non-adjacent form has at least `bits / 4` non-zero digits, as BouncyCastle requires. */
export function drawWithMinNafWeight(bits: number, draw: () => bigint): bigint {
  return retrying(() => {
    const value = draw();
    return ((3n * value) ^ value).toString(2).replace(/0/g, '').length >= bits >> 2 && value;
  });
}

/** A private scalar on a curve of order `n`. */
export function drawScalar(n: bigint, random: RandomSource): bigint {
  return drawWithMinNafWeight(bitLength(n), () => drawNonce(n, random));
}
