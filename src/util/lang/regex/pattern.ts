// java.util.regex, over JavaScript's engine.
import { required } from '../../../lang/arguments.js';
import {
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
} from '../../../lang/exceptions.js';
import type { StringBuffer, StringBuilder } from '../string-builder.js';
import { type CharSequence, substring } from '../strings.js';
import { type Translation, checkGroup, checkSearchable, translatePattern } from './syntax.js';

/** `java.util.regex.Pattern`. It takes Java's syntax, and throws `UntranslatedError` for the little that it cannot match. */
export class Pattern {
  /** Only `\n` ends a line. */
  static readonly UNIX_LINES: number = 1;
  /** ASCII letters match in either case. */
  static readonly CASE_INSENSITIVE: number = 2;
  /** `^` and `$` match at each line. */
  static readonly MULTILINE: number = 8;
  /** The pattern is plain text. */
  static readonly LITERAL: number = 16;
  /** `.` also matches the end of a line. */
  static readonly DOTALL: number = 32;

  /** @internal */
  readonly translation: Translation;
  readonly #pattern: string;
  readonly #compiled: Record<string, RegExp> = {};

  private constructor(pattern: string, flags: number) {
    this.#pattern = pattern;
    this.translation = translatePattern(pattern, flags);
  }

  /** Reads a pattern. */
  static compile(regex: string, flags = 0): Pattern {
    if (flags & ~0x1ff) throw new IllegalArgumentException(`Unknown flag 0x${(flags >>> 0).toString(16)}`);
    return new Pattern(regex, flags);
  }

  /** Whether the whole text matches. */
  static matches(regex: string, text: CharSequence): boolean {
    return patternOf(regex).matcher(text).matches();
  }

  /** A pattern that matches this text and nothing else. */
  static quote(text: string): string {
    return `\\Q${text.replace(/\\E/g, '\\E\\\\E\\Q')}\\E`;
  }

  /** The pattern as it was given. */
  pattern(): string {
    return this.#pattern;
  }

  /** The same as `pattern`. */
  toString(): string {
    return this.#pattern;
  }

  /** A matcher over the text as it is now. */
  matcher(text: CharSequence): Matcher {
    return new Matcher(this, text);
  }

  /** The parts between the matches: at most `limit` if that is positive. If it is 0, empty ones at the end are dropped. */
  split(input: CharSequence, limit = 0): string[] {
    const [text, matcher] = [input.toString(), this.matcher(input)];
    const parts: string[] = [];
    let start = 0;
    while (parts.length + 1 !== limit && matcher.find()) {
      if (matcher.end() > 0) parts.push(text.slice(start, matcher.start()));
      start = matcher.end();
    }
    return finished([...parts, text.slice(start)], limit);
  }

  /**
   * The first match from `index` on, one at `index`, or one of the whole text.
   * @internal
   */
  search(text: string, index: number, mode: 'g' | 'y' | 'whole', withIndices = false): RegExpExecArray | null {
    const { source, wholeSource, flags } = this.translation;
    if (mode !== 'whole') checkSearchable(this.translation, index === 0 ? text : '');
    const allFlags = flags + (mode === 'whole' ? '' : mode) + (withIndices ? 'd' : '');
    const regExp = (this.#compiled[allFlags] ??= new RegExp(mode === 'whole' ? wholeSource : source, allFlags));
    regExp.lastIndex = index;
    // Java can start between the halves of a pair, where JavaScript would step back. So the first half is hidden.
    const splitsPair = flags !== '' && text.codePointAt(index - 1)! > 0xffff;
    return regExp.exec(splitsPair ? `${text.slice(0, index - 1)}\ufffd${text.slice(index)}` : text);
  }
}

function finished(parts: string[], limit: number): string[] {
  if (limit === 0 && parts.length > 1) while (parts[parts.length - 1] === '') parts.pop();
  return parts;
}

/** The parts of a replacement: texts, and the numbers of groups. */
export function readReplacement(replacement: string, { groupCount, groupNames }: Translation): (string | number)[] {
  return [...replacement.matchAll(/\\([^])|\$(\d+)|\$\{([a-zA-Z][a-zA-Z\d]*)\}|([^\\$]+)|[^]/g)].flatMap(
    ([, escaped, digits, name, text]) => {
      if (digits) {
        // Further digits belong to the number only while there is such a group.
        let length = 1;
        while (length < digits.length && Number(digits.slice(0, length + 1)) <= groupCount) length++;
        if (Number(digits[0]) > groupCount) throw new IndexOutOfBoundsException(`No group ${digits[0]}`);
        return [Number(digits.slice(0, length)), digits.slice(length)];
      }
      const part = escaped ?? text ?? groupNames.get(name);
      if (part !== undefined) return [part];
      throw new IllegalArgumentException(
        'Illegal group reference, or a backslash at the end. Use Matcher.quoteReplacement',
      );
    },
  );
}

/** `java.util.regex.Matcher`. */
export class Matcher {
  readonly #pattern: Pattern;
  #text: string;
  #match: RegExpExecArray | null = null;
  #mode: 'g' | 'y' | 'whole' = 'g';
  /** Where the last match ended, and where the next search starts. */
  #end = 0;
  #next = 0;
  #appended = 0;

  /** @internal */
  constructor(pattern: Pattern, text: CharSequence) {
    this.#pattern = pattern;
    this.#text = text.toString();
  }

  /** A replacement that stands for this text, with `$` and `\` escaped. */
  static quoteReplacement(text: string): string {
    return text.replace(/[\\$]/g, '\\$&');
  }

  /** The pattern. */
  pattern(): Pattern {
    return this.#pattern;
  }

  /** Starts again, with another text if one is given. */
  reset(text: CharSequence = this.#text): this {
    this.#text = text.toString();
    this.#match = null;
    this.#end = this.#next = this.#appended = 0;
    return this;
  }

  /** Whether the whole text matches. */
  matches(): boolean {
    return this.#search(0, 'whole');
  }

  /** Whether the start of the text matches. */
  lookingAt(): boolean {
    return this.#search(0, 'y');
  }

  /** Finds the next match, or the first from `start` on. */
  find(start?: number): boolean {
    if (start === undefined) return this.#search(this.#next, 'g');
    if (start < 0 || start > this.#text.length) throw new IndexOutOfBoundsException('Illegal start index');
    checkSearchable(this.#pattern.translation, this.#text);
    return this.reset().#search(start, 'g');
  }

  /** How many groups the pattern has. */
  groupCount(): number {
    return this.#pattern.translation.groupCount;
  }

  /** The text of the match. */
  group(): string;
  /** The text of a group, or null if it took no part. */
  group(group: number | string): string | null;
  group(group: number | string = 0): string | null {
    const number = this.#numberOf(group, 'No match found');
    return this.#match![number] ?? null;
  }

  /** Where the match or a group starts, or -1. */
  start(group: number | string = 0): number {
    return this.#span(group)[0];
  }

  /** Where the match or a group ends, or -1. */
  end(group: number | string = 0): number {
    return this.#span(group)[1];
  }

  /** Appends the text since the last match, and then the replacement, in which `$1` and `${name}` stand for groups. */
  appendReplacement(builder: StringBuilder | StringBuffer, replacement: string): this {
    this.#numberOf(0);
    builder.append(this.#replaced(readReplacement(replacement, this.#pattern.translation)));
    return this;
  }

  /** Appends the text after the last match. */
  appendTail<Builder extends StringBuilder | StringBuffer>(builder: Builder): Builder {
    builder.append(this.#text.slice(this.#appended));
    return builder;
  }

  /** The text with every match replaced. */
  replaceAll(replacement: string | ((match: Matcher) => string)): string {
    return this.#replace(replacement, Infinity);
  }

  /** The text with the first match replaced. */
  replaceFirst(replacement: string | ((match: Matcher) => string)): string {
    return this.#replace(required(replacement, 'replacement'), 1);
  }

  #replace(replacement: string | ((match: Matcher) => string), most: number): string {
    let result = '';
    let parts: (string | number)[] | undefined;
    this.reset();
    for (let count = 0; count < most && this.find(); count++) {
      if (typeof replacement === 'function') parts = readReplacement(replacement(this), this.#pattern.translation);
      else parts ??= readReplacement(replacement, this.#pattern.translation);
      result += this.#replaced(parts);
    }
    return result + this.#text.slice(this.#appended);
  }

  #replaced(parts: readonly (string | number)[]): string {
    let result = substring(this.#text, this.#appended, this.#match!.index);
    for (const part of parts) result += typeof part === 'string' ? part : (this.group(part) ?? '');
    this.#appended = this.#end;
    return result;
  }

  #search(index: number, mode: 'g' | 'y' | 'whole'): boolean {
    this.#match = index > this.#text.length ? null : this.#pattern.search(this.#text, index, mode);
    this.#mode = mode;
    if (this.#match) this.#end = this.#match.index + this.#match[0].length;
    if (index <= this.#text.length) this.#next = this.#end + (this.#match?.[0] === '' ? 1 : 0);
    return this.#match !== null;
  }

  #numberOf(group: number | string, lack = 'No match available'): number {
    if (!this.#match) throw new IllegalStateException(lack);
    const number = typeof group === 'number' ? group : this.#pattern.translation.groupNames.get(group.toString());
    if (number === undefined) throw new IllegalArgumentException(`No group with name <${group}>`);
    if (number < 0 || number > this.groupCount()) throw new IndexOutOfBoundsException(`No group ${number}`);
    checkGroup(this.#pattern.translation, number);
    return number;
  }

  #span(group: number | string): readonly number[] {
    const number = this.#numberOf(group);
    if (number === 0) return [this.#match!.index, this.#end];
    return this.#pattern.search(this.#text, this.#match!.index, this.#mode, true)!.indices![number] ?? [-1, -1];
  }
}

const recent = /* @__PURE__ */ new Map<string, Pattern>();
const MOST_RECENT = 32;

/** The methods of `String` are called with a few patterns again and again. */
function patternOf(regex: string): Pattern {
  const pattern = recent.get(regex) ?? Pattern.compile(regex);
  if (recent.size === MOST_RECENT) recent.clear();
  recent.set(regex, pattern);
  return pattern;
}

/** Java's `text.split(regex, limit)`. Unlike JavaScript's, it takes a pattern, and drops empty parts at the end. */
export function split(text: string, regex: string, limit = 0): string[] {
  const plain = limit <= 0 && /^(?:\\([^\w\s])|([^\\^$.|?*+()[{\ud800-\udfff]+))$/.exec(regex.toString());
  return plain ? finished(text.split(plain[1] ?? plain[2]), limit) : patternOf(regex).split(text, limit);
}

/** Java's `text.replaceAll(regex, replacement)`, with Java's syntax in both. */
export function replaceAll(text: string, regex: string, replacement: string): string {
  return patternOf(regex).matcher(text).replaceAll(replacement);
}

/** Java's `text.replaceFirst(regex, replacement)`. */
export function replaceFirst(text: string, regex: string, replacement: string): string {
  return patternOf(regex).matcher(text).replaceFirst(replacement);
}
