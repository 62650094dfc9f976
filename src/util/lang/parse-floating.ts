import { bitLength } from '../../lang/bigint.js';
import { NumberFormatException } from '../../lang/exceptions.js';
import { trim } from '../trim.js';

/** The bits of a significand, and the exponent of the smallest number. */
const FORMATS = { float: [24, -149], double: [53, -1074] } as const;

/** The float or double nearest to a positive fraction. Going through a double to a float would round twice. */
export function nearest(type: 'float' | 'double', numerator: bigint, denominator = 1n): number {
  const [precision, least] = FORMATS[type];
  const scaled = (exponent: number): [bigint, bigint] =>
    exponent < 0 ? [numerator << BigInt(-exponent), denominator] : [numerator, denominator << BigInt(exponent)];
  let exponent = Math.max(bitLength(numerator) - bitLength(denominator) - precision, least);
  let [top, bottom] = scaled(exponent);
  if (bitLength(top / bottom) > precision) [top, bottom] = scaled(++exponent);
  const [whole, excess] = [top / bottom, 2n * (top % bottom) - bottom];
  const value = Number(whole + (excess > 0n ? 1n : excess === 0n ? whole & 1n : 0n)) * 2 ** exponent;
  return type === 'float' ? Math.fround(value) : value;
}

const DECIMAL = /^(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([-+]?\d+))?[dDfF]?$/;
const HEXADECIMAL = /^0[xX](?=\.?[\da-fA-F])([\da-fA-F]*)(?:\.([\da-fA-F]*))?[pP]([-+]?\d+)[dDfF]?$/;

function parseSize(text: string, type: 'float' | 'double'): number {
  if (text === 'NaN' || text === 'Infinity') return Number(text);
  const decimal = DECIMAL.exec(text);
  const [, whole, fraction = '', exponent = '0'] = decimal ?? HEXADECIMAL.exec(text) ?? [];
  if (whole === undefined) throw new NumberFormatException('The text is not a floating-point number');
  if (!decimal) {
    const digits = BigInt(`0x${whole}${fraction}`);
    const twos = Math.min(Math.max(Number(exponent) - 4 * fraction.length, -1100 - bitLength(digits)), 1100);
    if (digits === 0n) return 0;
    return twos < 0 ? nearest(type, digits, 1n << BigInt(-twos)) : nearest(type, digits << BigInt(twos));
  }
  const double = Number(text.replace(/[dDfF]$/, ''));
  if (type === 'double' || double === 0 || double === Infinity) return double;
  const tens = Number(exponent) - fraction.length;
  const zeros = '0'.repeat(Math.abs(tens));
  return nearest(type, BigInt(whole + fraction + (tens > 0 ? zeros : '')), BigInt(tens > 0 ? 1 : `1${zeros}`));
}

/** Java's `Double.parseDouble` and `Float.parseFloat`. */
export function parseFloating(text: string, type: 'float' | 'double'): number {
  const trimmed = trim(text);
  if (trimmed === '') throw new NumberFormatException('empty String');
  const size = parseSize(trimmed.replace(/^[-+]/, ''), type);
  return trimmed[0] === '-' ? -size : size;
}
