// The bounds of integer values, which tell where JavaScript needs no guard.
import type { BinaryOperator } from '../../parse/tree.js';
import { BYTE, CHAR, INT, LONG, SHORT, type Type } from '../../resolve/types.js';

/** The least and the greatest value. A range that rests on a length `isAssumed`: it serves against overflow alone. */
export interface Range {
  readonly min: bigint;
  readonly max: bigint;
  readonly isAssumed?: boolean;
}

export const point = (value: bigint): Range => ({ min: value, max: value });
export const signed = (bits: number): Range => ({ min: -(1n << BigInt(bits - 1)), max: (1n << BigInt(bits - 1)) - 1n });
export const unsigned = (bits: number): Range => ({ min: 0n, max: (1n << BigInt(bits)) - 1n });

export const INT_RANGE: Range = signed(32);

/** The one liberty that the translator takes: the length of an array or a string counts as far from overflow. */
export const LENGTH: Range = { min: 0n, max: 1n << 26n, isAssumed: true };

const TYPE_RANGES = new Map<Type, Range>([
  [BYTE, signed(8)],
  [SHORT, signed(16)],
  [CHAR, unsigned(16)],
  [INT, INT_RANGE],
  [LONG, signed(64)],
]);

/** All the values of an integral type. It is the same object each time. */
export const rangeOfType = (type: Type): Range => TYPE_RANGES.get(type)!;

export function isWithin(range: Range, bounds: Range): boolean {
  return range.min >= bounds.min && range.max <= bounds.max && (!range.isAssumed || bounds.max >= INT_RANGE.max);
}

/** The range of a value once it has wrapped around into a type. */
export const wrapped = (range: Range, type: Type): Range =>
  isWithin(range, rangeOfType(type)) ? range : rangeOfType(type);

const least = (...values: bigint[]): bigint => values.reduce((a, b) => (a < b ? a : b));
const greatest = (...values: bigint[]): bigint => values.reduce((a, b) => (a > b ? a : b));
const magnitude = ({ min, max }: Range): bigint => greatest(-min, max);

export const bitLength = (value: bigint): number => (value === 0n ? 0 : value.toString(2).length);

function spanning(values: bigint[], ...sources: Range[]): Range {
  return { min: least(...values), max: greatest(...values), isAssumed: sources.some((range) => range.isAssumed) };
}

export const union = (a: Range, b: Range): Range => spanning([a.min, a.max, b.min, b.max], a, b);

function corners(a: Range, b: Range, operate: (x: bigint, y: bigint) => bigint): Range {
  return spanning([operate(a.min, b.min), operate(a.min, b.max), operate(a.max, b.min), operate(a.max, b.max)], a, b);
}

/** The range of a result before it wraps around. `width` is that of the operands, whose ranges are Java's for `>>`, `/` and `%`. */
export function combine(operator: BinaryOperator, a: Range, b: Range, width: number): Range {
  const counts: Range = { min: 0n, max: BigInt(width - 1) };
  const shift = b.min === b.max ? point(b.min & counts.max) : isWithin(b, counts) ? b : counts;
  const bits = bitLength(greatest(magnitude(a), magnitude(b)));
  const isAssumed = a.isAssumed || b.isAssumed;
  switch (operator) {
    case '+':
      return corners(a, b, (x, y) => x + y);
    case '-':
      return corners(a, b, (x, y) => x - y);
    case '*':
      return corners(a, b, (x, y) => x * y);
    case '/':
      if (b.min > 0n || b.max < 0n)
        return corners(a, b.isAssumed ? union(b, point(magnitude(a) + 1n)) : b, (x, y) => x / (y || 1n));
      return spanning([a.min >= 0n && b.min >= 0n ? 0n : -magnitude(a), magnitude(a)], a);
    case '%': {
      const limit = greatest(magnitude(b) - 1n, 0n);
      if (magnitude(a) < limit && !a.isAssumed) return union(a, point(0n));
      return spanning([a.min < 0n ? -limit : 0n, a.max > 0n ? limit : 0n], b);
    }
    case '<<':
      return corners(a, shift, (x, y) => x << y);
    case '>>':
      return corners(a, shift, (x, y) => x >> y);
    case '>>>':
      return corners(a.min >= 0n ? a : unsigned(width), shift, (x, y) => x >> y);
    case '&': {
      const masks = [a, b]
        .filter(({ min }) => min >= 0n)
        .sort((x, y) => +!!x.isAssumed - +!!y.isAssumed || (x.max < y.max ? -1 : 1));
      return masks.length > 0 ? { ...masks[0], min: 0n } : { ...signed(bits + 1), isAssumed };
    }
    default:
      return { ...(a.min >= 0n && b.min >= 0n ? unsigned(bits) : signed(bits + 1)), isAssumed };
  }
}

/** The range of `-a` or `~a`. */
export const negated = (operator: string, a: Range): Range => combine('-', point(operator === '~' ? -1n : 0n), a, 64);
