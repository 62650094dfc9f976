// Java's strict reading of whole numbers. Its messages quote the text, which may be a key, so ours do not.
import { NumberFormatException } from '../../lang/exceptions.js';
import { Character } from './character.js';

function malformed(text: string, radix: number): NumberFormatException {
  if (text === '')
    return new NumberFormatException(`For input string: ""${radix === 10 ? '' : ` under radix ${radix}`}`);
  return new NumberFormatException(`The text is not a number in radix ${radix}, or is out of range`);
}

/** Checks what every parser checks first, and gives the index of the first digit. */
function firstDigit(text: string | null, radix: number): number {
  if (text === null) throw new NumberFormatException('Cannot parse null string');
  if (radix < 2) throw new NumberFormatException(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36) throw new NumberFormatException(`radix ${radix} greater than Character.MAX_RADIX`);
  const start = text[0] === '-' || text[0] === '+' ? 1 : 0;
  if (start === text.length) throw malformed(text, radix);
  return start;
}

function valueOfDigits(text: string, start: number, end: number, radix: number): number {
  let value = 0;
  for (let i = start; i < end; i++) {
    const digit = Character.digit(text.charCodeAt(i), radix);
    if (digit < 0) throw malformed(text, radix);
    value = value * radix + digit;
  }
  return value;
}

/** A number from `min` to `max`. If `min` is 0, even `-0` is refused. */
export function parseSmall(text: string | null, radix: number, min: number, max: number): number {
  const start = firstDigit(text, radix);
  const size = valueOfDigits(text!, start, text!.length, radix);
  const isNegative = text![0] === '-';
  if (isNegative ? min === 0 || size > -min : size > max) throw malformed(text!, radix);
  return isNegative ? 0 - size : size;
}

const PREFIXES: Readonly<Record<number, string>> = { 2: '0b', 8: '0o', 10: '', 16: '0x' };

/** A number of any size, or one from `min` to `max`. */
export function parseLarge(text: string | null, radix: number, min?: bigint, max?: bigint): bigint {
  const start = firstDigit(text, radix);
  const digits = text!.slice(start);
  let size = 0n;
  if (radix in PREFIXES && /^\w+$/.test(digits)) {
    valueOfDigits(digits, 0, digits.length, radix);
    size = BigInt(PREFIXES[radix] + digits);
  } else {
    for (let i = 0; i < digits.length; i++)
      size = size * BigInt(radix) + BigInt(valueOfDigits(digits, i, i + 1, radix));
  }
  const isNegative = text![0] === '-';
  if (min !== undefined && (isNegative ? min === 0n || size > -min : size > max!)) throw malformed(text!, radix);
  return isNegative ? -size : size;
}

/** Takes apart what `decode` reads: a sign, then `0x`, `#` or `0` for the radix, then digits. */
export function withRadix(text: string): [text: string, radix: number] {
  if (text.length === 0) throw new NumberFormatException('Zero length string');
  const [, sign, prefix, digits] = /^([-+]?)(0[xX]|#|0(?!$)|)([^]*)$/.exec(text)!;
  if (/^[-+]/.test(digits)) throw new NumberFormatException('Sign character in wrong position');
  return [sign + digits, prefix === '' ? 10 : prefix === '0' ? 8 : 16];
}

/** Java prints in decimal if it is given a radix that does not exist. */
export const usableRadix = (radix: number): number => (radix >= 2 && radix <= 36 ? radix : 10);
