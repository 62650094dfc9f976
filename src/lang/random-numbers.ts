// How Java's generators make numbers from random bits.
import { asInteger, asLong } from './arguments.js';
import { lowBits, toSigned } from './bigint.js';
import { IllegalArgumentException } from './exceptions.js';

/** Gives up to 32 random bits, as a signed integer. */
type NextBits = (count: number) => number;

/** A generator's unbounded draws, which a subclass may override. */
interface Generator {
  nextInt(): number;
  nextLong(): bigint;
}

/** `nextInt` with no arguments, a bound, or an origin and a bound. */
export function drawInt(generator: Generator, nextBits: NextBits, first?: number, second?: number): number {
  if (second === undefined) return first === undefined ? nextBits(32) : below(nextBits, first);
  return Number(between(generator, 32, BigInt(asInteger(first, 'origin')), BigInt(asInteger(second, 'bound'))));
}

/** `nextLong` with no arguments, a bound, or an origin and a bound. */
export function drawLong(
  generator: Generator,
  nextBits: NextBits,
  first?: number | bigint,
  second?: number | bigint,
): bigint {
  if (second !== undefined) return between(generator, 64, asLong(first, 'origin'), asLong(second, 'bound'));
  if (first !== undefined) return between(generator, 64, 0n, asLong(first, 'bound'));
  return toSigned((BigInt(nextBits(32)) << 32n) + BigInt(nextBits(32)), 64);
}

function below(nextBits: NextBits, bound: number): number {
  if (asInteger(bound, 'bound') <= 0 || bound >= 2 ** 31)
    throw new IllegalArgumentException('bound must be a positive int');
  if ((bound & (bound - 1)) === 0) return Math.floor(nextBits(31) / (2 ** 31 / bound));
  // Draws from the last, incomplete run of `bound` numbers would favour small results.
  const limit = 2 ** 31 - (2 ** 31 % bound);
  for (;;) {
    const drawn = nextBits(31);
    if (drawn < limit) return drawn % bound;
  }
}

/** Java 17's ranges, which use the bits otherwise than the older `nextInt(bound)`. */
function between(generator: Generator, width: 32 | 64, origin: bigint, bound: bigint): bigint {
  const half = 1n << BigInt(width - 1);
  if (origin >= bound || origin < -half || bound >= half) {
    throw new IllegalArgumentException(`bound must be above origin, and both must fit in ${width} signed bits`);
  }
  const span = bound - origin;
  for (;;) {
    const drawn = width === 32 ? BigInt(generator.nextInt()) : generator.nextLong();
    if ((span & (span - 1n)) === 0n) return origin + (drawn & (span - 1n));
    const positive = lowBits(drawn, width) >> 1n;
    if (span < half && positive < half - (half % span)) return origin + (positive % span);
    if (span > half && drawn >= origin && drawn < bound) return drawn;
  }
}
