// The methods of java.lang.String that JavaScript lacks, or that differ there: most of all at an index out of range.
import { IllegalArgumentException, IndexOutOfBoundsException } from '../../lang/exceptions.js';
import { Character, foldCase } from './character.js';
import { StringIndexOutOfBoundsException } from './errors.js';
import { requireNonNull, stringOf } from './objects.js';

/** `java.lang.CharSequence`, which strings and builders both fit. `lengthOf` gives the length of either. */
export interface CharSequence {
  /** A number in a string, and a method elsewhere. */
  readonly length: number | (() => number);
  /** The `char` at `index`. */
  charAt(index: number): string;
  /** The text. */
  toString(): string;
}

/** Java's `text.length()`, for a string or a builder. */
export function lengthOf(text: CharSequence): number {
  return typeof text.length === 'function' ? text.length() : text.length;
}

/** Checks that a range lies inside a text of this length. */
export function checkBounds(begin: number, end: number, length: number): void {
  if (begin >= 0 && begin <= end && end <= length) return;
  throw new StringIndexOutOfBoundsException(`begin ${begin}, end ${end}, length ${length}`);
}

/** Java holds such a text in bytes, and runs other code on it, with other messages. */
const isLatin1 = (text: string): boolean => !/[\u0100-\uffff]/.test(text);

/** Java's `text.charAt(index)`, which throws where JavaScript's gives an empty string. */
export function charAt(text: CharSequence, index: number): string {
  const ch = text.charAt(index);
  if (ch !== '') return ch;
  const message = isLatin1(text.toString())
    ? `String index out of range: ${index}`
    : `index ${index}, length ${lengthOf(text)}`;
  throw new StringIndexOutOfBoundsException(message);
}

/** Java's `text.codePointAt(index)`. */
export function codePointAt(text: string, index: number): number {
  const point = text.codePointAt(index);
  if (point === undefined) throw new StringIndexOutOfBoundsException(`index ${index}, length ${text.length}`);
  return point;
}

/** Java's `text.codePointCount(begin, end)`. */
export function codePointCount(text: string, begin: number, end: number): number {
  if (begin < 0 || begin > end || end > text.length) throw new IndexOutOfBoundsException();
  return [...text.slice(begin, end)].length;
}

/** Java's `text.substring(begin, end)`, which throws where JavaScript's clamps or swaps. */
export function substring(text: string, begin: number, end: number = text.length): string {
  checkBounds(begin, end, text.length);
  return text.slice(begin, end);
}

/** Java's `text.subSequence(begin, end)`. */
export function subSequence(text: CharSequence, begin: number, end: number): CharSequence {
  if (typeof text === 'string') return substring(text, begin, end);
  return (text as CharSequence & { subSequence(begin: number, end: number): CharSequence }).subSequence(begin, end);
}

/** Java's `text.toCharArray()`: the code units, each as a string. */
export function toCharArray(text: string): string[] {
  return text.split('');
}

/** Java's `new String(chars, offset, count)`. */
export function fromCharArray(chars: readonly string[], offset: number, count: number): string {
  if (offset >= 0 && count >= 0 && offset <= chars.length - count) return chars.slice(offset, offset + count).join('');
  throw new StringIndexOutOfBoundsException(`offset ${offset}, count ${count}, length ${chars.length}`);
}

/** Java's `text.getChars(begin, end, target, offset)`. */
export function getChars(text: string, begin: number, end: number, target: string[], offset: number): void {
  const part = substring(text, begin, end);
  if (offset < 0 || offset > target.length - part.length) {
    throw new StringIndexOutOfBoundsException(`offset ${offset}, count ${part.length}, length ${target.length}`);
  }
  for (let i = 0; i < part.length; i++) target[offset + i] = part[i];
}

const textOf = (sought: string | number): string | undefined =>
  typeof sought !== 'number'
    ? requireNonNull(sought)
    : sought >>> 0 <= 0x10ffff
      ? String.fromCodePoint(sought)
      : undefined;

/** Java's `text.indexOf(sought, fromIndex)`, for a string or a code point. */
export function indexOf(text: string, sought: string | number, fromIndex = 0): number {
  const part = textOf(sought);
  return part === undefined ? -1 : text.indexOf(part, fromIndex);
}

/** Java's `text.lastIndexOf(sought, fromIndex)`, which finds nothing from a negative index. */
export function lastIndexOf(text: string, sought: string | number, fromIndex: number = text.length): number {
  const part = textOf(sought);
  return part === undefined || fromIndex < 0 ? -1 : text.lastIndexOf(part, fromIndex);
}

/** Java's `text.replace(target, replacement)`: every occurrence, and `$` means nothing. */
export function replace(text: string, target: CharSequence, replacement: CharSequence): string {
  const inserted = replacement.toString();
  return text.replaceAll(target.toString(), () => inserted);
}

/** Java's `text.repeat(count)`. */
export function repeat(text: string, count: number): string {
  if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
  return text.repeat(count);
}

/** Java's `String.join(delimiter, elements)`, which writes a null element as `null`. */
export function join(delimiter: CharSequence, elements: Iterable<CharSequence | null>): string {
  return Array.from(elements, stringOf).join(delimiter.toString());
}

/** Java's `a.compareToIgnoreCase(b)`. */
export function compareToIgnoreCase(a: string, b: string): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const [x, y] = [a.codePointAt(i)!, b.codePointAt(i)!];
    if (x !== y && foldCase(x) !== foldCase(y)) {
      const byUnits = (x > 0xffff && isLatin1(b)) || (y > 0xffff && isLatin1(a));
      return byUnits ? foldCase(a.charCodeAt(i)) - foldCase(b.charCodeAt(i)) : foldCase(x) - foldCase(y);
    }
    if (x > 0xffff) i++;
  }
  return a.length - b.length;
}

/** Java's `a.equalsIgnoreCase(b)`, which compares character by character, so `ß` is not `SS`. */
export function equalsIgnoreCase(a: string, b: string | null): boolean {
  return a.length === b?.length && compareToIgnoreCase(a, b) === 0;
}

/** Java's `text.regionMatches(ignoreCase, offset, other, otherOffset, length)`. */
export function regionMatches(
  text: string,
  ignoreCase: boolean,
  offset: number,
  other: string,
  otherOffset: number,
  length: number,
): boolean {
  if (offset < 0 || otherOffset < 0 || offset > text.length - length || otherOffset > other.length - length)
    return false;
  const [a, b] = [text.slice(offset, offset + length), other.slice(otherOffset, otherOffset + length)];
  return length <= 0 || (ignoreCase ? equalsIgnoreCase(a, b) : a === b);
}

/** Java's `text.startsWith(prefix, offset)`, which is false for an offset outside the text. */
export function startsWith(text: string, prefix: string, offset: number): boolean {
  return offset >= 0 && offset <= text.length - prefix.length && text.startsWith(prefix, offset);
}

/** Java's `text.stripLeading()`. Its white space is not JavaScript's. */
export function stripLeading(text: string): string {
  let start = 0;
  while (start < text.length && Character.isWhitespace(text[start])) start++;
  return text.slice(start);
}

/** Java's `text.stripTrailing()`. */
export function stripTrailing(text: string): string {
  let end = text.length;
  while (end > 0 && Character.isWhitespace(text[end - 1])) end--;
  return text.slice(0, end);
}

/** Java's `text.strip()`. */
export function strip(text: string): string {
  return stripTrailing(stripLeading(text));
}

/** Java's `text.isBlank()`. */
export function isBlank(text: string): boolean {
  return stripLeading(text) === '';
}

/** Java's `Boolean.parseBoolean(text)`: whether it is `true`, in any case. */
export function parseBoolean(text: string | null): boolean {
  return equalsIgnoreCase('true', text);
}
