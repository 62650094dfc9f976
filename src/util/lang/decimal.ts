// The decimal digits of floats and doubles. Java 17 does not always print the fewest, as JavaScript and Java 21 do.
import { bitLength, toSigned } from '../../lang/bigint.js';
import { inRelease } from '../../provider/releases.js';
import { parseFloating } from './parse-floating.js';

/** The number `0.digits` times ten to the `point`. */
export interface Decimal {
  readonly digits: string;
  readonly point: number;
}

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** `BigInt`'s `**`, which not every transpiler keeps. */
const powerOfFive = (exponent: number): bigint => BigInt(`1${'0'.repeat(exponent)}`) >> BigInt(exponent);

function decimalOf(whole: bigint | string, exponent: number): Decimal {
  const text = whole.toString();
  return { digits: text.replace(/0+$/, ''), point: text.length + exponent };
}

/** The fewest digits, but at least two, that tell a double from its neighbours. */
function shortestDouble(value: number): Decimal {
  const two = value.toExponential(1);
  const [digits, exponent] = (Number(two) === value ? two : value.toExponential()).replace('.', '').split('e');
  return decimalOf(digits, Number(exponent) + 1 - digits.length);
}

/** The same for a float. Of two that would do, it takes the nearer, and else the even one. */
function shortestFloat(value: number): Decimal {
  const [digits, exponent] = value.toExponential(100).replace('.', '').split('e');
  for (let count = 2; ; count++) {
    const [below, rest] = [Number(digits.slice(0, count)), digits.slice(count).replace(/0+$/, '')];
    const scale = Number(exponent) + 1 - count;
    const isNearerAbove = rest === '5' ? below % 2 === 1 : rest > '5';
    const candidates = isNearerAbove ? [below + 1, below] : [below, below + 1];
    const found = candidates.find((whole) => parseFloating(`${whole}e${scale}`, 'float') === value);
    if (found) return decimalOf(String(found), scale);
  }
}

/** The size that Java 17 reckons for a power of five. */
const sizeOfFives = (count: number): number => (count >= 27 ? 3 * count : count && bitLength(powerOfFive(count)));

/**
 * Steele and White's digit generation, as Java 17 shows it: whole numbers below 2^63 keep digits that do not count, a power
 * of two has the narrower margin on both sides, and the margin wraps where all the numbers fit a machine word.
 */
function generated(value: number, isFloat: boolean, wantsTwoDigits: boolean): Decimal {
  view.setFloat64(0, value);
  const biased = view.getUint16(0) >> 4;
  let odd = (view.getBigUint64(0) & 0xfffffffffffffn) | (biased ? 1n << 52n : 0n);
  let twos = Math.max(biased, 1) - 1075;
  for (; (odd & 1n) === 0n; odd >>= 1n) twos++;
  const size = bitLength(odd);
  const top = twos + size - 1;
  const precision = isFloat ? Math.min(24, top + 150) : Math.min(53, top + 1075);

  if (twos >= 0 && top < 63) {
    const dropped = top > precision ? String(2 ** (top - precision - 1)).length - 1 : 0;
    const unit = BigInt(10 ** dropped);
    return decimalOf(((odd << BigInt(twos)) + unit / 2n) / unit, dropped);
  }

  // The value is rest / unit times ten to the exponent. The first guess at that is right, or one too high.
  const leading = Number(odd) / 2 ** (size - 1);
  let exponent = Math.floor((leading - 1.5) * 0.289529654 + 0.176091259 + top * 0.301029995663981);
  const [up, down] = [Math.max(0, -exponent), Math.max(0, exponent)];
  const marginTwos = top - precision - (size === 1 ? 1 : 0) + up;
  const least = Math.min(twos + up, down, marginTwos);
  let rest = (odd * powerOfFive(up)) << BigInt(twos + up - least);
  let margin = powerOfFive(up) << BigInt(marginTwos - least);
  const unit = powerOfFive(down) << BigInt(down - least);
  const width = Math.max(size + twos + up - least + sizeOfFives(up), down - least + 1 + sizeOfFives(down + 1));
  const wrap = (n: bigint): bigint => (width < 64 ? toSigned(n, width < 32 ? 32 : 64) : n);

  let [whole, count, canStop, canRoundUp] = [0n, 0, false, false];
  for (; !canStop && !canRoundUp; count++) {
    whole = 10n * whole + rest / unit;
    rest = 10n * (rest % unit);
    margin = wrap(10n * margin);
    const hasWrapped = count > 0 && margin <= 0n;
    canStop = hasWrapped || rest < margin;
    canRoundUp = hasWrapped || (width < 64 ? wrap(rest + margin) > 10n * unit : rest + margin >= 10n * unit);
    if (count === 0) {
      const first = whole === 0n && !canRoundUp ? exponent - 1 : exponent;
      if (wantsTwoDigits || first < -3 || first >= 8) canStop = canRoundUp = false;
    }
  }
  exponent -= count - 1;
  const excess = wrap(2n * rest - 10n * unit);
  const roundsUp = canRoundUp && (!canStop || excess > 0n || (excess === 0n && whole % 2n === 1n));
  return decimalOf(roundsUp ? whole + 1n : whole, exponent);
}

/** The digits that Java prints for a positive, finite number. */
export function digitsOf(value: number, use: 'float' | 'double' | 'format'): Decimal {
  if (inRelease('printsFewestDigits')) return use === 'float' ? shortestFloat(value) : shortestDouble(value);
  if (use !== 'float' && value >= 1e-3 && value < 1e7) {
    const decimal = shortestDouble(value);
    if (decimal.digits.length <= 12) return decimal;
  }
  return generated(value, use === 'float', use === 'format');
}

function toText(value: number, type: 'float' | 'double'): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const sign = value < 0 ? '-' : '';
  const { digits, point } = digitsOf(Math.abs(value), type);
  if (point < -2 || point > 7) return `${sign}${digits[0]}.${digits.slice(1) || 0}E${point - 1}`;
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${digits}`;
  return `${sign}${digits.slice(0, point).padEnd(point, '0')}.${digits.slice(point) || 0}`;
}

/** Java's `Double.toString`: `1.0`, `0.001`, `1.0E7`. */
export function doubleToString(value: number): string {
  return toText(value, 'double');
}

/** Java's `Float.toString`, which prints only the digits that a float holds. */
export function floatToString(value: number): string {
  return toText(Math.fround(value), 'float');
}
