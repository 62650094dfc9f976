// java.util.Formatter, for every locale that writes 1,234.5.
import { BoxedBigInteger } from './boxed-big-integer.js';
import { Character } from './character.js';
import { knownName } from './class-names.js';
import { type Decimal, digitsOf } from './decimal.js';
import { type Specifier, formatFailure, mismatch, parseFormat } from './format-string.js';
import { Byte, Double, Float, Short } from './numbers.js';
import { hashCode, stringOf } from './objects.js';
import { lineSeparator } from './host.js';
import { IllegalStateException } from '../../lang/exceptions.js';
import { StringBuilder, type StringBuffer } from './string-builder.js';
import { getClass } from './get-class.js';

function wrongArgument({ conversion }: Specifier, value: unknown): Error {
  const type = Array.isArray(value) ? Array : getClass(value);
  return formatFailure('IllegalFormatConversion', `${conversion} != ${knownName(type) ?? type.name}`);
}

function refuseFlags(specifier: Specifier, flags: string): void {
  const found = [...flags].find((flag) => specifier.flags.includes(flag));
  if (found) throw mismatch(specifier, found);
}

/** Puts the sign around a number, and the zeros between the two. */
function withSign({ flags, width }: Specifier, isNegative: boolean, body: string, prefix = ''): string {
  const plus = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const [before, after] = !isNegative ? [plus, ''] : flags.includes('(') ? ['(', ')'] : ['-', ''];
  const room = flags.includes('0') ? width - before.length - prefix.length - after.length : 0;
  return before + prefix + body.padStart(room, '0') + after;
}

const grouped = ({ flags }: Specifier, digits: string): string =>
  flags.includes(',') ? digits.replace(/\B(?=(\d{3})+$)/g, ',') : digits;

/** A whole number, with the size of its type in bits. That of a `BigInteger` is 0. */
function wholeOf(specifier: Specifier, value: unknown): [whole: number | bigint, bits: number] {
  if (typeof value === 'bigint') return [value, 64];
  if (Number.isInteger(value)) return [value as number, value === (value as number) >> 0 ? 32 : 64];
  if (value instanceof Byte || value instanceof Short) return [value.doubleValue(), value instanceof Byte ? 8 : 16];
  if (value instanceof BoxedBigInteger) return [value.value, 0];
  throw wrongArgument(specifier, value);
}

function formatWhole(specifier: Specifier, value: unknown): string {
  const [whole, bits] = wholeOf(specifier, value);
  const { conversion, flags } = specifier;
  if (conversion === 'd') return withSign(specifier, whole < 0, grouped(specifier, String(whole < 0 ? -whole : whole)));
  if (bits > 0) refuseFlags(specifier, '( +');
  const size =
    whole >= 0 ? whole : bits === 0 ? -whole : bits === 64 ? BigInt(whole) + (1n << 64n) : Number(whole) + 2 ** bits;
  const [radix, prefix] = conversion === 'x' ? [16, '0x'] : [8, '0'];
  return withSign(specifier, whole < 0 && bits === 0, size.toString(radix), flags.includes('#') ? prefix : '');
}

/** Keeps `count` digits. Java rounds the digits that it would print, half up, where `toFixed` rounds the binary number. */
function rounded({ digits, point }: Decimal, count: number): Decimal {
  if (count >= digits.length) return { digits, point };
  const kept = digits.slice(0, Math.max(count, 0));
  if (!(digits[count] >= '5')) return { digits: kept, point };
  const raised = String(BigInt(kept) + 1n);
  return { digits: raised, point: point + raised.length - kept.length };
}

function formatFloating(specifier: Specifier, argument: unknown): string {
  const isBox = argument instanceof Double || argument instanceof Float;
  if (!isBox && (typeof argument !== 'number' || Number.isInteger(argument))) throw wrongArgument(specifier, argument);
  const value = isBox ? argument.doubleValue() : (argument as number);
  const isNegative = value < 0 || Object.is(value, -0);
  if (Number.isNaN(value)) return 'NaN';
  if (!Number.isFinite(value)) return withSign({ ...specifier, width: 0 }, isNegative, 'Infinity');

  let decimal = value === 0 ? { digits: '', point: 1 } : digitsOf(Math.abs(value), 'format');
  let places = specifier.precision < 0 ? 6 : specifier.precision;
  let isScientific = specifier.conversion === 'e';
  if (specifier.conversion === 'g') {
    const count = places || 1;
    decimal = rounded(decimal, count);
    isScientific = decimal.point < -3 || decimal.point > count;
    places = count - (isScientific ? 1 : decimal.point);
  }
  const { digits, point } = rounded(decimal, places + (isScientific ? 1 : decimal.point));
  const split = isScientific ? 1 : point;
  const whole = split > 0 ? digits.slice(0, split).padEnd(split, '0') : '0';
  const fraction = ('0'.repeat(Math.max(0, -split)) + digits.slice(Math.max(0, split)))
    .padEnd(places, '0')
    .slice(0, places);
  const dot = places > 0 || specifier.flags.includes('#') ? '.' : '';
  const exponent = isScientific ? `e${point < 1 ? '-' : '+'}${String(Math.abs(point - 1)).padStart(2, '0')}` : '';
  return withSign(specifier, isNegative, grouped(specifier, whole) + dot + fraction + exponent);
}

function formatCharacter(specifier: Specifier, value: unknown): string {
  if (value instanceof Character) return value.charValue();
  const [point, bits] = wholeOf(specifier, value);
  if (bits === 0 || bits === 64) throw wrongArgument(specifier, value);
  if (point >= 0 && point <= 0x10ffff) return String.fromCodePoint(Number(point));
  throw formatFailure('IllegalFormatCodePoint', 'The number is no code point');
}

function formatOne(specifier: Specifier, value: unknown): string {
  const { conversion, precision } = specifier;
  if (conversion === 's') refuseFlags(specifier, '#');
  if (value != null && !'sbh'.includes(conversion)) {
    if (conversion === 'c') return formatCharacter(specifier, value);
    return 'dox'.includes(conversion) ? formatWhole(specifier, value) : formatFloating(specifier, value);
  }
  let text = conversion === 'b' ? String(value != null && value !== false) : 'null';
  if (value != null && conversion !== 'b')
    text = conversion === 's' ? stringOf(value) : (hashCode(value) >>> 0).toString(16);
  return precision < 0 ? text : text.slice(0, precision);
}

export function formatTo(append: (text: string) => unknown, template: string, values: readonly unknown[]): void {
  let [next, last] = [0, -1];
  for (const part of parseFormat(template)) {
    if (typeof part === 'string') {
      append(part);
      continue;
    }
    let text = part.conversion === 'n' ? lineSeparator() : '%';
    if (!'n%'.includes(part.conversion)) {
      if (!part.flags.includes('<')) last = part.index ? part.index - 1 : next++;
      if (last < 0 || last >= values.length)
        throw formatFailure('MissingFormatArgument', `Format specifier '${part.text}'`);
      text = formatOne(part, values[last]);
    }
    if (part.isUpperCase) text = text.toUpperCase();
    append(part.flags.includes('-') ? text.padEnd(part.width) : text.padStart(part.width));
  }
}

/**
 * Java's `String.format`. A whole number is an `int` and a bigint is a `long`. Box the others: `Byte.valueOf(b)` for
 * `%02x`, `Double.valueOf(x)` for `%f`, `Character.valueOf(c)` for `%c`, and `boxBigInteger(n)`.
 * @throws UntranslatedError for `%a`, and for the dates of `%t`
 */
export function format(template: string, ...values: unknown[]): string {
  let result = '';
  formatTo((text) => (result += text), template, values);
  return result;
}

/** `java.util.Formatter`, over a builder. */
export class Formatter {
  #out?: StringBuilder | StringBuffer;

  /** Appends to `out`, or to a builder of its own. */
  constructor(out: StringBuilder | StringBuffer = new StringBuilder()) {
    this.#out = out ?? new StringBuilder();
  }

  /** Appends what the function `format` gives. */
  format(template: string, ...values: unknown[]): this {
    const out = this.#open();
    formatTo((text) => out.append(text), template, values);
    return this;
  }

  /** Does nothing while the formatter is open. */
  flush(): void {
    this.#open();
  }

  /** Ends its use. */
  close(): void {
    this.#out = undefined;
  }

  /** All that the builder holds. */
  toString(): string {
    return this.#open().toString();
  }

  #open(): StringBuilder | StringBuffer {
    if (this.#out) return this.#out;
    throw new FormatterClosedException();
  }
}

class FormatterClosedException extends IllegalStateException {
  protected static override readonly javaName: string = 'FormatterClosedException';
}
