// Modular arithmetic on bigint. Its time depends on the values, so callers blind what is secret.
import { bitLength, fromUnsignedBytes, lowBits } from './bigint.js';
import { type RandomSource, randomBytes } from './random.js';
import { type Steps, runNow } from './steps.js';

/** `base ** exponent % modulus`. */
export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  return runNow(modPowSteps(base, exponent, modulus));
}

/** `modPow` in steps, each for five bits of a long exponent. */
export function* modPowSteps(base: bigint, exponent: bigint, modulus: bigint): Steps<bigint> {
  const radix = exponent >> 128n ? 32 : 2;
  const powers = [1n, base % modulus];
  while (powers.length < radix) powers.push((powers[powers.length - 1] * powers[1]) % modulus);
  let result = 1n;
  for (const digit of exponent.toString(radix)) {
    for (let weight = 1; weight < radix; weight *= 2) result = (result * result) % modulus;
    if (digit !== '0') result = (result * powers[parseInt(digit, radix)]) % modulus;
    yield;
  }
  return result;
}

/** The inverse of `value`, or nothing if it shares a factor with the modulus. */
export function modInverse(value: bigint, modulus: bigint): bigint | undefined {
  let [a, b, x, y] = [value % modulus, modulus, 1n, 0n];
  while (b !== 0n) {
    const quotient = a / b;
    [a, b, x, y] = [b, a - quotient * b, y, x - quotient * y];
  }
  return a === 1n ? (x + modulus) % modulus : undefined;
}

/** The greatest common divisor. */
export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** A uniform number below `2 ** bits`. */
export function randomBits(bits: number, random?: RandomSource): bigint {
  const bytes = randomBytes(Math.ceil(bits / 8), random);
  const value = lowBits(fromUnsignedBytes(bytes), bits);
  bytes.fill(0);
  return value;
}

/** A uniform number from `min` to `max`, both included. It draws as BouncyCastle does, which a seeded source makes visible. */
export function randomInRange(min: bigint, max: bigint, random: RandomSource): bigint {
  if (min === max) return min;
  const bits = bitLength(max);
  if (min < 0n || bitLength(min) > bits >> 1) return min + randomInRange(0n, max - min, random);
  for (let draws = 0; draws < 1000; draws++) {
    const drawn = randomBits(bits, random);
    if (drawn >= min && drawn <= max) return drawn;
  }
  // Only a source that is not random gets here.
  return min + randomBits(bitLength(max - min) - 1, random);
}

/** Whether a number is a square modulo an odd prime, and not zero. Jacobi's symbol is far quicker than Euler's power. */
export function isSquare(value: bigint, prime: bigint): boolean {
  let [top, bottom, isPositive] = [(value % prime) + prime, prime, true];
  while ((top %= bottom) !== 0n) {
    const residue = Number(bottom & 7n);
    for (; (top & 1n) === 0n; top >>= 1n) if (residue === 3 || residue === 5) isPositive = !isPositive;
    if (residue % 4 === 3 && (top & 3n) === 3n) isPositive = !isPositive;
    [top, bottom] = [bottom, top];
  }
  return isPositive && bottom === 1n;
}
