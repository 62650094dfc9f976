import { Character } from '../lang/character.js';
import { stringOf } from '../lang/objects.js';
import { type CharSequence, equalsIgnoreCase, isBlank, lengthOf, replace, strip } from '../lang/strings.js';
import { type NullLike, unlessNull } from '../../lang/nulls.js';
import { trim } from '../trim.js';

/** @inline */
type Text = CharSequence | null;

/**
 * A string, or null if `Given` is null.
 * @inline
 */
type Kept<Given> = NullLike<Given, string>;

/** Changes text unless it is null. */
function edit<Given extends string | null>(text: Given, change: (text: string) => string): Kept<Given> {
  return unlessNull(text, change);
}

/** Compares two texts unless one is null. Then they match only if both are. */
function match(a: Text, b: Text, test: (a: string, b: string) => boolean): boolean {
  return a == null || b == null ? a == null && b == null : test(a.toString(), b.toString());
}

/** Apache Commons Lang's `StringUtils`. Nothing here throws for null: it gives null, or counts as empty. */
export const StringUtils = {
  /** The length, or 0 for null. */
  length: (text: Text): number => (text == null ? 0 : lengthOf(text)),
  /** Whether it is null or has no characters. */
  isEmpty: (text: Text): boolean => StringUtils.length(text) === 0,
  /** Whether it has a character. */
  isNotEmpty: (text: Text): boolean => !StringUtils.isEmpty(text),
  /** Whether it is null, or only white space. */
  isBlank: (text: Text): boolean => text == null || isBlank(text.toString()),
  /** Whether it has a character that is not white space. */
  isNotBlank: (text: Text): boolean => !StringUtils.isBlank(text),
  /** Whether it has digits and nothing else. */
  isNumeric: (text: Text): boolean => StringUtils.isNotEmpty(text) && `${text}`.split('').every(Character.isDigit),

  /** Whether both are null, or have the same characters. */
  equals: (a: Text, b: Text): boolean => match(a, b, (x, y) => x === y),
  /** The same as `equals`, in any letter case. */
  equalsIgnoreCase: (a: Text, b: Text): boolean => match(a, b, equalsIgnoreCase),
  /** Whether both are null, or the text starts with `prefix`. */
  startsWith: (text: Text, prefix: Text): boolean => match(text, prefix, (x, y) => x.startsWith(y)),
  /** Whether both are null, or the text ends with `suffix`. */
  endsWith: (text: Text, suffix: Text): boolean => match(text, suffix, (x, y) => x.endsWith(y)),
  /** Whether neither is null, and the text has `part` in it. */
  contains: (text: Text, part: Text): boolean => text != null && match(text, part, (x, y) => x.includes(y)),

  /** The text, or `fallback` if it is null or empty. */
  defaultIfEmpty<Given extends Text, Fallback>(text: Given, fallback: Fallback): NonNullable<Given> | Fallback {
    return StringUtils.isEmpty(text) ? fallback : text!;
  },
  /** The text, or `fallback` if it is null or only white space. */
  defaultIfBlank<Given extends Text, Fallback>(text: Given, fallback: Fallback): NonNullable<Given> | Fallback {
    return StringUtils.isBlank(text) ? fallback : text!;
  },

  /** Without the spaces and control characters at its ends. */
  trim: <Given extends string | null>(text: Given): Kept<Given> => edit(text, trim),
  /** Without the white space at its ends. */
  strip: <Given extends string | null>(text: Given): Kept<Given> => edit(text, strip),
  /** Without any white space. */
  deleteWhitespace<Given extends string | null>(text: Given): Kept<Given> {
    return edit(text, (whole) => whole.replace(/[^!-~]/g, (unit) => (Character.isWhitespace(unit) ? '' : unit)));
  },
  /** In upper case. */
  upperCase: <Given extends string | null>(text: Given): Kept<Given> => edit(text, (whole) => whole.toUpperCase()),
  /** In lower case. */
  lowerCase: <Given extends string | null>(text: Given): Kept<Given> => edit(text, (whole) => whole.toLowerCase()),
  /** Backwards. A surrogate pair stays together. */
  reverse: <Given extends string | null>(text: Given): Kept<Given> =>
    edit(text, (whole) => [...whole].reverse().join('')),

  /** From `start` up to `end`, as far as the text reaches. A negative index counts from the end. */
  substring<Given extends string | null>(text: Given, start: number, end?: number): Kept<Given> {
    return edit(text, (whole) => whole.slice(start, end));
  },
  /** Up to `length` characters from `start`. */
  mid<Given extends string | null>(text: Given, start: number, length: number): Kept<Given> {
    return edit(text, (whole) => whole.slice(Math.max(start, 0)).slice(0, Math.max(length, 0)));
  },
  /** Up to `length` characters from the start. */
  left: <Given extends string | null>(text: Given, length: number): Kept<Given> => StringUtils.mid(text, 0, length),
  /** Up to `length` characters from the end. */
  right<Given extends string | null>(text: Given, length: number): Kept<Given> {
    return edit(text, (whole) => (length > 0 ? whole.slice(-length) : ''));
  },
  /** What comes before the first `separator`, or else all. */
  substringBefore<Given extends string | null>(text: Given, separator: string | null): Kept<Given> {
    return edit(text, (whole) =>
      StringUtils.contains(whole, separator) ? whole.slice(0, whole.indexOf(separator!)) : whole,
    );
  },
  /** What comes after the first `separator`, or else nothing. */
  substringAfter<Given extends string | null>(text: Given, separator: string | null): Kept<Given> {
    return edit(text, (whole) =>
      StringUtils.contains(whole, separator) ? whole.slice(whole.indexOf(separator!) + separator!.length) : '',
    );
  },
  /** What comes before the last `separator`, or else all. */
  substringBeforeLast<Given extends string | null>(text: Given, separator: string | null): Kept<Given> {
    return edit(text, (whole) =>
      StringUtils.contains(whole, separator) ? whole.slice(0, whole.lastIndexOf(separator!)) : whole,
    );
  },
  /** What comes after the last `separator`, or else nothing. */
  substringAfterLast<Given extends string | null>(text: Given, separator: string | null): Kept<Given> {
    return edit(text, (whole) =>
      StringUtils.contains(whole, separator) ? whole.slice(whole.lastIndexOf(separator!) + separator!.length) : '',
    );
  },

  /** Without `prefix`, if it starts with that. */
  removeStart<Given extends string | null>(text: Given, prefix: string | null): Kept<Given> {
    return edit(text, (whole) => (prefix && whole.startsWith(prefix) ? whole.slice(prefix.length) : whole));
  },
  /** Without `suffix`, if it ends with that. */
  removeEnd<Given extends string | null>(text: Given, suffix: string | null): Kept<Given> {
    return edit(text, (whole) => (suffix && whole.endsWith(suffix) ? whole.slice(0, -suffix.length) : whole));
  },
  /** With `replacement` in the place of each `target`. An empty target changes nothing. */
  replace<Given extends string | null>(text: Given, target: string | null, replacement: string | null): Kept<Given> {
    return edit(text, (whole) => (target && replacement != null ? replace(whole, target, replacement) : whole));
  },
  /** The text `count` times, or nothing if that is negative. */
  repeat<Given extends string | null>(text: Given, count: number): Kept<Given> {
    return edit(text, (whole) => whole.repeat(Math.max(count, 0)));
  },
  /** Filled on the left up to `size`, by default with spaces. */
  leftPad<Given extends string | null>(text: Given, size: number, filler?: string | null): Kept<Given> {
    return edit(text, (whole) => whole.padStart(size, filler || ' '));
  },
  /** Filled on the right up to `size`, by default with spaces. */
  rightPad<Given extends string | null>(text: Given, size: number, filler?: string | null): Kept<Given> {
    return edit(text, (whole) => whole.padEnd(size, filler || ' '));
  },

  /** The runs of text between separators, none of them empty. Each character of `separators` is one; by default, white space. */
  split<Given extends string | null>(text: Given, separators: string | null = null): NullLike<Given, string[]> {
    return unlessNull(text, (whole) => {
      const runs = [''];
      for (const unit of whole.split('')) {
        if (separators?.includes(unit) ?? Character.isWhitespace(unit)) runs.push('');
        else runs[runs.length - 1] += unit;
      }
      return runs.filter(Boolean);
    });
  },
  /** The elements with `separator` between them. A null element is written as nothing. */
  join<Given extends Iterable<unknown> | null>(elements: Given, separator: string | null = ''): Kept<Given> {
    return unlessNull(elements, (all) => Array.from(all, (element) => stringOf(element ?? '')).join(separator ?? ''));
  },
};
