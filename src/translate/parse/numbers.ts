// The values of numeric literals (JLS 3.10.1 and 3.10.2).
import type { Literal } from './tree.js';

type Value = Pick<Literal, 'type' | 'value'>;

const INTEGER = /^(?:(0|[1-9]\d*)|(0x[\da-f]+|0b[01]+)|0([0-7]+))(l?)$/;
const DECIMAL = /^(?=\.?\d)(?=.*[.efd])(\d*)\.?(\d*)(?:e([+-]?\d+))?([fd]?)$/;
const HEXADECIMAL = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([+-]?\d+)([fd]?)$/;

const FORMATS = {
  float: { precision: 24, leastExponent: -149, round: Math.fround },
  double: { precision: 53, leastExponent: -1074, round: Number },
};

/** The value of a literal, or undefined if it is malformed or out of its type's range. */
export function numberOf(written: string): Value | undefined {
  const text = written.toLowerCase();
  const strayUnderscore = text.startsWith('0x') ? /[^\da-f_]_|_(?![\da-f_])/ : /[^\d_]_|_(?![\d_])/;
  if (strayUnderscore.test(text)) return undefined;
  const plain = text.replaceAll('_', '');
  return integerOf(plain) ?? floatingOf(plain);
}

function integerOf(text: string): Value | undefined {
  const [matched, decimal, prefixed, octal, suffix] = INTEGER.exec(text) ?? [];
  if (!matched) return undefined;
  const value = BigInt(decimal ?? prefixed ?? `0o${octal}`);
  const bits = suffix ? 64 : 32;
  if (value > (decimal ? 1n << BigInt(bits - 1) : (1n << BigInt(bits)) - 1n)) return undefined;
  const signed = BigInt.asIntN(bits, value);
  return suffix ? { type: 'long', value: signed } : { type: 'int', value: Number(signed) };
}

function floatingOf(text: string): Value | undefined {
  const isHex = text.startsWith('0x');
  const [matched, whole, fraction, exponent = '0', suffix] = (isHex ? HEXADECIMAL : DECIMAL).exec(text) ?? [];
  if (!matched) return undefined;
  const type = suffix === 'f' ? 'float' : 'double';
  const digits = BigInt(`${isHex ? '0x' : ''}${whole}${fraction}`);
  if (digits === 0n) return { type, value: 0 };
  const power = Number(exponent) - fraction.length * (isHex ? 4 : 1);
  // No format reaches this far, and the power would take long to work out.
  if (Math.abs(power) > 1100 + 4 * text.length) return undefined;
  const scale = BigInt(isHex ? 2 : 10) ** BigInt(Math.abs(power));
  const value = power < 0 ? nearest(digits, scale, type) : nearest(digits * scale, 1n, type);
  return value === 0 || value === Infinity ? undefined : { type, value };
}

/** Rounds a fraction once, with ties to even. Going through a double would round a float twice. */
function nearest(numerator: bigint, denominator: bigint, type: keyof typeof FORMATS): number {
  const { precision, leastExponent, round } = FORMATS[type];
  const estimate = numerator.toString(2).length - denominator.toString(2).length - precision;
  for (let exponent = Math.max(estimate, leastExponent); ; exponent++) {
    const dividend = numerator << BigInt(Math.max(-exponent, 0));
    const divisor = denominator << BigInt(Math.max(exponent, 0));
    const quotient = dividend / divisor;
    if (quotient >> BigInt(precision)) continue;
    const roundsUp = 2n * (dividend % divisor) + (quotient & 1n) > divisor;
    return round((Number(quotient) + Number(roundsUp)) * 2 ** exponent);
  }
}
