// Blowfish starts from the digits of pi. Working them out takes a few milliseconds, where a table takes 4 KB of a bundle.
import { bitLength, toBytes } from '../../lang/bigint.js';

const BITS_PER_TERM = 47;
const GUARD_BITS = 32;

/** Some terms of the Chudnovskys' series, by binary splitting: they sum to `r / q`, and scale those after by `p / q`. */
function series(from: number, to: number): [p: bigint, q: bigint, r: bigint] {
  if (to - from === 1) {
    const k = BigInt(from);
    const p = -(6n * k - 5n) * (2n * k - 1n) * (6n * k - 1n);
    return [p, 10939058860032000n * k * k * k, p * (545140134n * k + 13591409n)];
  }
  const middle = (from + to) >> 1;
  const [[p1, q1, r1], [p2, q2, r2]] = [series(from, middle), series(middle, to)];
  return [p1 * p2, q1 * q2, q2 * r1 + p1 * r2];
}

/** A square root with `bits` of fraction: one step of Newton's method from a root half as precise. */
function squareRoot(value: number, bits: number): bigint {
  if (bits <= 26) return BigInt(Math.floor(Math.sqrt(value) * 2 ** bits));
  const half = (bits >> 1) + 4;
  const rough = squareRoot(value, half);
  return (rough << BigInt(bits - half - 1)) + (BigInt(value) << BigInt(bits + half - 1)) / rough;
}

/** A quotient with an even number of `bits` of fraction. It takes two steps, since a bigint in Hermes has 65,536 at most. */
function quotient(dividend: bigint, divisor: bigint, bits: number): bigint {
  const half = BigInt(bits / 2);
  const high = (dividend << half) / divisor;
  return (high << half) + (((dividend << half) - high * divisor) << half) / divisor;
}

/** The first bytes of the fraction of pi. */
export function piFraction(length: number): Uint8Array {
  const bits = 8 * length + GUARD_BITS;
  const [, q, r] = series(1, 2 + Math.floor(bits / BITS_PER_TERM));
  const excess = BigInt(Math.max(0, bitLength(q) - bits));
  const sum = quotient((13591409n * q + r) >> excess, q >> excess, bits);
  return toBytes(quotient(426880n * squareRoot(10005, bits), sum, bits) >> BigInt(GUARD_BITS), length);
}
