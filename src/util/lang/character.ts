import { IllegalArgumentException } from '../../lang/exceptions.js';
import { ClassCastException, UntranslatedError } from './errors.js';

/**
 * A `char`, which is a string of one code unit, or a code point.
 * @inline
 */
export type CharOrCodePoint = string | number;

const pointOf = (ch: CharOrCodePoint): number => (typeof ch === 'number' ? ch : ch.charCodeAt(0));
const isCodePoint = (point: number): boolean => point >= 0 && point <= 0x10ffff;
const isAsciiLetter = (point: number): boolean => (point | 0x20) >= 0x61 && (point | 0x20) <= 0x7a;

// Built at need, because a literal with a property would keep Hermes from loading the module.
const patterns: Record<string, RegExp> = {};

function isIn(properties: string, point: number): boolean {
  patterns[properties] ??= new RegExp(`[${properties.replace(/\w+/g, '\\p{$&}').replace(/ /g, '')}]`, 'u');
  return isCodePoint(point) && patterns[properties].test(String.fromCodePoint(point));
}

/** The value of a digit or a Latin letter, or -1. */
function digitValue(point: number): number {
  if (point >= 0x30 && point <= 0x39) return point - 0x30;
  const narrow = point >= 0xff21 && point <= 0xff5a ? point - 0xfee0 : point;
  if (isAsciiLetter(narrow)) return (narrow | 0x20) - 0x57;
  if (point < 0x80 || !isIn('Nd', point)) return -1;
  // Unicode keeps each script's digits in a run from zero to nine.
  let zero = point;
  while (isIn('Nd', zero - 1)) zero--;
  return (point - zero) % 10;
}

/** Unicode's simple mapping, from one character to one. JavaScript offers only the full one, in which ß becomes SS. */
function upperCaseOf(point: number): number {
  if (point < 0x80) return point >= 0x61 && point <= 0x7a ? point - 0x20 : point;
  if (!isCodePoint(point)) return point;
  const [first, second] = String.fromCodePoint(point).toUpperCase();
  if (second === undefined) return first.codePointAt(0)!;
  // Greek letters with an iota beneath have a capital in title case.
  if (point >= 0x1f80 && point <= 0x1faf) return point | 8;
  return [0x1fb3, 0x1fc3, 0x1ff3].includes(point) ? point + 9 : point;
}

function lowerCaseOf(point: number): number {
  if (point < 0x80) return point >= 0x41 && point <= 0x5a ? point + 0x20 : point;
  return isCodePoint(point) ? String.fromCodePoint(point).toLowerCase().codePointAt(0)! : point;
}

/** What two characters share if they differ only in case. */
export const foldCase = (point: number): number => lowerCaseOf(upperCaseOf(point));

const boxes: Character[] = [];

/** `java.lang.Character`. A `char` is a string of one code unit. Unicode's tables are those of the runtime. */
export class Character {
  /** The name in Java. */
  static readonly qualifiedName: string = 'java.lang.Character';
  /** The smallest radix. */
  static readonly MIN_RADIX: number = 2;
  /** The largest radix. */
  static readonly MAX_RADIX: number = 36;
  /** The smallest `char`. */
  static readonly MIN_VALUE: string = '\0';
  /** The largest `char`. */
  static readonly MAX_VALUE: string = '\uffff';

  readonly #value: string;

  /** A new box. `valueOf` shares the small ones. */
  constructor(value: string) {
    this.#value = value;
  }

  /** Boxes a `char`. */
  static valueOf(value: string): Character {
    const unit = value.charCodeAt(0);
    return unit < 0x80 ? (boxes[unit] ??= new Character(value)) : new Character(value);
  }

  /** The value of a digit in this radix, or -1. */
  static digit(ch: CharOrCodePoint, radix: number): number {
    const value = digitValue(pointOf(ch));
    return radix >= 2 && radix <= 36 && value < radix ? value : -1;
  }

  /** The lower-case character of a digit, or U+0000 if the radix has no such digit. */
  static forDigit(digit: number, radix: number): string {
    return radix >= 2 && radix <= 36 && digit >= 0 && digit < radix ? digit.toString(radix) : '\0';
  }

  /** Whether it is a decimal digit of any script. */
  static isDigit(ch: CharOrCodePoint): boolean {
    const point = pointOf(ch);
    return point < 0x80 ? point >= 0x30 && point <= 0x39 : isIn('Nd', point);
  }

  /** Whether it is a letter of any script. */
  static isLetter(ch: CharOrCodePoint): boolean {
    const point = pointOf(ch);
    return point < 0x80 ? isAsciiLetter(point) : isIn('L', point);
  }

  /** Whether it is a letter or a decimal digit. */
  static isLetterOrDigit(ch: CharOrCodePoint): boolean {
    return Character.isLetter(ch) || Character.isDigit(ch);
  }

  /** Whether Unicode calls it alphabetic, as it does letters and some marks. */
  static isAlphabetic(ch: CharOrCodePoint): boolean {
    return isIn('Alphabetic', pointOf(ch));
  }

  /** Whether it is in upper case. */
  static isUpperCase(ch: CharOrCodePoint): boolean {
    return isIn('Uppercase', pointOf(ch));
  }

  /** Whether it is in lower case. */
  static isLowerCase(ch: CharOrCodePoint): boolean {
    return isIn('Lowercase', pointOf(ch));
  }

  /** Whether it is white space to Java, which leaves out the spaces that do not break. */
  static isWhitespace(ch: CharOrCodePoint): boolean {
    const point = pointOf(ch);
    if (point <= 0xa0) return (point >= 9 && point <= 0xd) || (point >= 0x1c && point <= 0x20);
    return point !== 0x2007 && point !== 0x202f && isIn('Z', point);
  }

  /** Whether it is one of Unicode's separators. A tab is none. */
  static isSpaceChar(ch: CharOrCodePoint): boolean {
    return isIn('Z', pointOf(ch));
  }

  /** Whether it is a control character of ISO-8859-1. */
  static isISOControl(ch: CharOrCodePoint): boolean {
    const point = pointOf(ch);
    return (point >= 0 && point < 0x20) || (point >= 0x7f && point < 0xa0);
  }

  /** Whether it is the first half of a surrogate pair. */
  static isHighSurrogate(ch: string): boolean {
    return ch >= '\ud800' && ch < '\udc00';
  }

  /** Whether it is the second half of a surrogate pair. */
  static isLowSurrogate(ch: string): boolean {
    return ch >= '\udc00' && ch < '\ue000';
  }

  /** Whether it is either half of a surrogate pair. */
  static isSurrogate(ch: string): boolean {
    return ch >= '\ud800' && ch < '\ue000';
  }

  /** The upper case of a `char`, or the `char` itself if that is not one character. */
  static toUpperCase(ch: string): string;
  /** The upper case of a code point. */
  static toUpperCase(codePoint: number): number;
  static toUpperCase(ch: CharOrCodePoint): CharOrCodePoint {
    return typeof ch === 'number' ? upperCaseOf(ch) : String.fromCharCode(upperCaseOf(pointOf(ch)));
  }

  /** The lower case of a `char`. */
  static toLowerCase(ch: string): string;
  /** The lower case of a code point. */
  static toLowerCase(codePoint: number): number;
  static toLowerCase(ch: CharOrCodePoint): CharOrCodePoint {
    return typeof ch === 'number' ? lowerCaseOf(ch) : String.fromCharCode(lowerCaseOf(pointOf(ch)));
  }

  /** The value of a digit, 10 to 35 for a Latin letter, and -1 for what is no number. */
  static getNumericValue(ch: CharOrCodePoint): number {
    const point = pointOf(ch);
    const value = digitValue(point);
    if (value >= 0 || point < 0x80 || !(isIn('N', point) || isIn('Ideographic', point))) return value;
    throw new UntranslatedError('Character.getNumericValue knows digits and Latin letters, but no other numerals');
  }

  /** How many `char`s a code point takes. */
  static charCount(codePoint: number): number {
    return codePoint > 0xffff ? 2 : 1;
  }

  /** The one or two `char`s of a code point, as a string. */
  static toString(ch: CharOrCodePoint): string {
    if (typeof ch === 'string') return ch;
    if (isCodePoint(ch)) return String.fromCodePoint(ch);
    throw new IllegalArgumentException('Not a valid Unicode code point');
  }

  /** The `char` inside. */
  charValue(): string {
    return this.#value;
  }

  /** Whether `other` boxes the same `char`. */
  equals(other: unknown): boolean {
    return other instanceof Character && other.#value === this.#value;
  }

  /** The code unit. */
  hashCode(): number {
    return this.#value.charCodeAt(0);
  }

  /** The difference of the code units. */
  compareTo(other: Character): number {
    if (other !== null && !(other instanceof Character)) throw new ClassCastException('Not a Character');
    return this.hashCode() - other.hashCode();
  }

  /** The `char` inside. */
  toString(): string {
    return this.#value;
  }
}
