// Turns Java's regular expressions into JavaScript's. What has no exact twin there is refused.
import { PatternSyntaxException, UntranslatedError } from '../errors.js';
import { type CharSet, complement, inBothCases, intersection, isWide, setOf, sourceOf, union } from './char-set.js';

/** The flags of `Pattern` by their letters. */
const FLAGS: Readonly<Record<string, number>> = { d: 1, i: 2, x: 4, m: 8, s: 32, u: 64, c: 128, U: 256 };
const LITERAL = 16;

/** A pattern in JavaScript's syntax. */
export interface Translation {
  readonly source: string;
  /** The source for matching a whole text, with its anchors. */
  readonly wholeSource: string;
  /** `u` or nothing. */
  readonly flags: string;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
  readonly mayBeEmpty: boolean;
  /** The groups that JavaScript may fill in another way, since it forgets them at each turn of a loop. */
  readonly unsureGroups: ReadonlySet<number>;
  /** Whether it repeats what may be empty. Then the two agree on whether a text matches, but not on where a match ends. */
  readonly loopsOnNothing: boolean;
  /** Whether a search might succeed from inside a surrogate pair alone. Java and JavaScript do not agree on trying there. */
  readonly mayStartInPair: boolean;
}

/** A part of a pattern, with the least and the most characters that it matches. */
interface Piece {
  readonly source: string;
  readonly min: number;
  readonly max: number;
}

const anchor = (source: string): Piece => ({ source, min: 0, max: 0 });

const CLASSES: Readonly<Record<string, string>> = {
  d: '09',
  w: '09AZ__az',
  s: '\t\r  ',
  h: '\t\t  \xa0\xa0\u1680\u1680\u180e\u180e\u2000\u200a\u202f\u202f\u205f\u205f\u3000\u3000',
  v: '\n\r\x85\x85\u2028\u2029',
};

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  Lower: 'az',
  Upper: 'AZ',
  ASCII: '\0\x7f',
  Alpha: 'AZaz',
  Digit: '09',
  Alnum: '09AZaz',
  Punct: '!/:@[`{~',
  Graph: '!~',
  Print: ' ~',
  Blank: '\t\t  ',
  Cntrl: '\0\x1f\x7f\x7f',
  XDigit: '09AFaf',
  Space: '\t\r  ',
};

const CATEGORY = /^(?:Is)?(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|S[mcko]?|Z[slp]?|C[cfo])$/;
const SCRIPT = /^(?:Is|script=|sc=)(Latin|Greek|Cyrillic|Arabic|Hebrew|Thai|Han|Hangul|Hiragana|Katakana)$/;

const LINE_ENDS = '\\n\\r\\x85\\u2028\\u2029';
const NOT_INSIDE_CRLF = '(?!(?<=\\r)\\n)';
/** Java's `$` also matches before a line end that ends the text. */
const LAST_LINE_END = `(?=(?:\\r\\n|[${LINE_ENDS}])?$)${NOT_INSIDE_CRLF}`;

// To Java 17 a word has letters and digits of any script, with their marks.
const AFTER_BASE = '[\\p{L}\\p{Nd}]\\p{Mn}*';
const WORD_BEFORE = `_|${AFTER_BASE}`;
const WORD_AFTER = `[\\p{L}\\p{Nd}_]|(?<=${AFTER_BASE})\\p{Mn}`;

function refuse(what: string): never {
  throw new UntranslatedError(
    `The regular expression has ${what}, which JavaScript cannot match as Java does. Rewrite it without`,
  );
}

/** Replaces each `\Q…\E` with escapes. */
const unquoted = (pattern: string): string =>
  pattern.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (whole, text?: string) => (text === undefined ? whole : quoted(text)));

const quoted = (text: string): string => Array.from(text, (ch) => `\\x{${ch.codePointAt(0)!.toString(16)}}`).join('');

class Reader {
  groupCount = 0;
  readonly groupNames = new Map<string, number>();
  readonly unsureGroups = new Set<number>();
  loopsOnNothing = false;
  /** How many atoms so far need the flag `u`. */
  wideCount = 0;
  hasWideSet = false;
  /** Whether it has a word boundary, or a look other than one for what must come before. */
  hasLook = false;
  readonly #referenced = new Set<number>();
  /** The groups that have surely matched by now. */
  #settled = new Set<number>();
  #rest: string;
  #flags = 0;

  constructor(pattern: string, flags: number) {
    this.#rest = flags & LITERAL ? quoted(pattern) : unquoted(pattern);
    this.#setFlags(flags);
  }

  /** The whole pattern, as the pieces of each alternative. */
  read(): Piece[][] {
    const alternatives = this.#alternatives();
    if (this.#rest) throw new PatternSyntaxException("Unmatched closing ')'");
    if ([...this.#referenced].some((group) => this.loopsOnNothing || this.unsureGroups.has(group)))
      refuse('a reference to a group in a loop');
    return alternatives;
  }

  #setFlags(flags: number): void {
    if (flags & (FLAGS.x | FLAGS.c | FLAGS.U) || (flags & FLAGS.u && flags & FLAGS.i)) {
      refuse('the flag COMMENTS, CANON_EQ, UNICODE_CASE or UNICODE_CHARACTER_CLASS');
    }
    this.#flags = flags;
  }

  #has(flag: string): boolean {
    return (this.#flags & FLAGS[flag]) !== 0;
  }

  #take(start: RegExp): RegExpExecArray | null {
    const match = start.exec(this.#rest);
    if (match) this.#rest = this.#rest.slice(match[0].length);
    return match;
  }

  #alternatives(): Piece[][] {
    const before = this.#settled;
    const alternatives: Piece[][] = [];
    do {
      this.#settled = new Set(before);
      const pieces: Piece[] = [];
      while (/^[^|)]/.test(this.#rest)) pieces.push(this.#repeated());
      alternatives.push(pieces.filter(({ source }) => source !== ''));
    } while (this.#take(/^\|/));
    if (alternatives.length > 1) this.#settled = before;
    return alternatives;
  }

  #repeated(): Piece {
    const [groupsBefore, settled] = [this.groupCount, new Set(this.#settled)];
    const isCapture = /^\((?!\?)|^\(\?<[a-zA-Z]/.test(this.#rest);
    const atom = this.#atom();
    const match = this.#take(/^(?:([?*+])|\{(\d{1,9})(,(\d{0,9}))?\})([?+]?)/);
    if (!match) return atom;
    const [text, sign, least, comma, most, mode] = match;
    const min = sign ? Number(sign === '+') : Number(least);
    const max = sign === '?' ? 1 : sign || most === '' ? Infinity : comma ? Number(most) : min;
    if (min > max) throw new PatternSyntaxException('Illegal repetition range');
    if (mode === '+') refuse('a possessive quantifier');
    if (atom.max === 0) refuse('a quantifier on what matches no character');
    if (atom.min === 0 && min > 1) refuse('a count of what may be empty');
    if (atom.min === 0) this.loopsOnNothing = true;
    if (min === 0) this.#settled = settled;
    if (max > 1) this.#distrust(groupsBefore + (isCapture ? 1 : 0));
    return { source: atom.source + text, min: atom.min * min, max: max && atom.max * max };
  }

  #distrust(groupsBefore: number): void {
    for (let group = groupsBefore + 1; group <= this.groupCount; group++) this.unsureGroups.add(group);
  }

  #atom(): Piece {
    if (this.#take(/^\(/)) return this.#group();
    if (this.#take(/^\[/)) return this.#one(this.#class());
    if (this.#take(/^[?*+]/)) throw new PatternSyntaxException('Dangling meta character');
    if (this.#take(/^\{(?!\d)/)) throw new PatternSyntaxException('Illegal repetition');
    if (this.#take(/^\{/)) refuse('a brace that follows no atom');
    if (this.#take(/^\./))
      return this.#one(
        complement(this.#has('s') ? { ranges: [] } : setOf(this.#has('d') ? '\n\n' : '\n\n\r\r\x85\x85\u2028\u2029')),
      );
    const special = this.#take(/^(?:[$^]|\\[AzZ]|\\[bB](?!\{))/);
    if (special) return anchor(this.#anchor(special[0]));
    const reference = this.#take(/^\\(?:([1-9]\d*)|k<(\w+)>)/);
    return reference
      ? this.#reference(Number(reference[1] ?? this.groupNames.get(reference[2])))
      : this.#one(this.#member(false));
  }

  #one(set: CharSet): Piece {
    if (isWide(set)) [this.wideCount, this.hasWideSet] = [this.wideCount + 1, true];
    return { source: sourceOf(set), min: 1, max: 1 };
  }

  #anchor(text: string): string {
    const [ends, guard] = this.#has('d') ? ['\\n', ''] : [LINE_ENDS, NOT_INSIDE_CRLF];
    if (text === '\\A' || (text === '^' && !this.#has('m'))) return '^';
    if (text === '\\z') return '$';
    if (text === '^') return `(?:^|(?<=[${ends}]))${guard}(?!$)`;
    if (text === '$' && this.#has('m')) return `(?=[${ends}]|$)${guard}`;
    if (text === '$' || text === '\\Z') return this.#has('d') ? '(?=\\n?$)' : LAST_LINE_END;
    this.wideCount++;
    this.hasLook = true;
    const [start, end] = text === '\\b' ? '=!' : '!=';
    return `(?:(?<!${WORD_BEFORE})(?${start}${WORD_AFTER})|(?<=${WORD_BEFORE})(?${end}${WORD_AFTER}))`;
  }

  #reference(group: number): Piece {
    if (!this.#settled.has(group)) refuse('a reference to a group that may not have matched');
    if (this.#has('i')) refuse('a reference that ignores case');
    this.#referenced.add(group);
    return { source: `(?:\\${group})`, min: 0, max: Infinity };
  }

  #group(): Piece {
    const [flags, groupsBefore, wideBefore] = [this.#flags, this.groupCount, this.wideCount];
    const change = this.#take(/^\?([dixmsucU]*)(?:-([dixmsucU]*))?([:)])/);
    if (change) {
      const bitsOf = (letters = ''): number => [...letters].reduce((bits, letter) => bits | FLAGS[letter], 0);
      this.#setFlags((flags | bitsOf(change[1])) & ~bitsOf(change[2]));
      if (change[3] === ')') return /^[?*+{]/.test(this.#rest) ? refuse('a quantifier after flags') : anchor('');
    }
    const look = change ? undefined : this.#take(/^\?<?[=!]/)?.[0];
    const name = change || look ? undefined : this.#take(/^\?<([a-zA-Z][a-zA-Z\d]*)>/)?.[1];
    if (!change && !look && !name && this.#rest[0] === '?') refuse('an atomic group, or one of an unknown kind');
    const group = change || look ? 0 : ++this.groupCount;
    if (name && this.groupNames.has(name)) throw new PatternSyntaxException('A group of this name is already defined');
    if (name) this.groupNames.set(name, group);

    const inner = joined(this.#alternatives());
    if (!this.#take(/^\)/)) throw new PatternSyntaxException('Unclosed group');
    this.#flags = flags;
    if (group) this.#settled.add(group);
    if (!look) return { ...inner, source: `(${group ? '' : '?:'}${inner.source})` };
    // Java keeps what a failed look has captured, and measures a look behind in code units.
    this.#distrust(groupsBefore);
    this.hasLook ||= look !== '?<=';
    if (look[1] === '<' && (inner.max === Infinity || this.wideCount > wideBefore))
      refuse('a look behind of no fixed size');
    return anchor(`(${look}${inner.source})`);
  }

  #class(): CharSet {
    const isNegated = this.#take(/^\^/);
    let set = this.#members();
    while (this.#take(/^&&/)) {
      if (/^[\]&]/.test(this.#rest)) refuse('an intersection with nothing');
      const other = this.#take(/^\[/) ? this.#class() : this.#members(false);
      if (!/^(\]|&&|$)/.test(this.#rest)) refuse('an intersection with several parts');
      set = intersection(set, other) ?? refuse("an intersection with one of Unicode's properties");
    }
    if (!this.#take(/^\]/)) throw new PatternSyntaxException('Unclosed character class');
    return isNegated ? complement(set) : set;
  }

  /** The first member may be `]`. */
  #members(mayNest = true): CharSet {
    let set: CharSet = { ranges: [] };
    if (this.#rest.startsWith('&&')) refuse('an intersection with nothing');
    do {
      if (!this.#rest) throw new PatternSyntaxException('Unclosed character class');
      const isNested = this.#take(/^\[/);
      if (isNested && !mayNest) refuse('an intersection with several parts');
      set = union(set, isNested ? this.#class() : this.#member(true)) ?? refuse('a negated property inside a class');
    } while (!/^(\]|&&)/.test(this.#rest));
    return set;
  }

  /** A character, a predefined class, or in a class a range. */
  #member(isInClass: boolean): CharSet {
    if (isInClass && this.#rest.startsWith('\\v-')) refuse('a range from \\v');
    const named = this.#take(/^\\(?:([dwshvDWSHV])|([pP])(?:\{([^}]*)\}|([A-Z])))/);
    if (named) {
      const letter = named[1] ?? named[2];
      const set = named[1] ? setOf(CLASSES[letter.toLowerCase()]) : this.#property(named[3] ?? named[4]);
      return letter === letter.toLowerCase() ? set : complement(set);
    }
    const first = this.#character();
    const last = isInClass && this.#take(/^-(?![[\]]|$)/) ? this.#character() : first;
    if (last < first) throw new PatternSyntaxException('Illegal character range');
    if (first >= 0xd800 && first <= 0xdfff && !isInClass) refuse('half of a surrogate pair');
    return this.#has('i') ? inBothCases([first, last]) : { ranges: [[first, last]] };
  }

  #property(name: string): CharSet {
    if (this.#has('i') && /Lower|Upper|L[ult]$/.test(name)) refuse('a class of one case where case is ignored');
    if (Object.hasOwn(POSIX_CLASSES, name)) return setOf(POSIX_CLASSES[name]);
    const [category, script] = [CATEGORY.exec(name), SCRIPT.exec(name)];
    if (!category && !script) refuse('a block, or a property that is no category or common script');
    return { ranges: [], properties: category ? `\\p{${category[1]}}` : `\\p{Script=${script![1]}}` };
  }

  #character(): number {
    const pair = this.#take(/^\\u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/);
    if (pair) return String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16)).codePointAt(0)!;
    const hex = this.#take(/^\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|x\{0*(10[\da-fA-F]{4}|[\da-fA-F]{1,5})\})/);
    if (hex) return parseInt(hex[1] ?? hex[2] ?? hex[3], 16);
    const octal = this.#take(/^\\0([0-3][0-7]{2}|[0-7]{1,2})/);
    if (octal) return parseInt(octal[1], 8);
    const control = this.#take(/^\\(?:([tnrfae])|c([A-Z]))/);
    if (control)
      return control[2] ? control[2].charCodeAt(0) ^ 64 : '\t\n\r\f\x07\x1b'.charCodeAt('tnrfae'.indexOf(control[1]));
    if (this.#take(/^\\[GRXNbBcv]/)) refuse('one of the escapes \\G, \\R, \\X and \\N, or another where it is unusual');
    const plain = this.#take(/^(?:\\([^a-zA-Z\d])|([^\\]))/u);
    if (!plain) throw new PatternSyntaxException('Illegal or unsupported escape sequence');
    return (plain[1] ?? plain[2]).codePointAt(0)!;
  }
}

function joined(alternatives: readonly (readonly Piece[])[]): Piece {
  const lengths = (end: 'min' | 'max'): number[] =>
    alternatives.map((pieces) => pieces.reduce((sum, piece) => sum + piece[end], 0));
  return {
    source: alternatives.map((pieces) => pieces.map(({ source }) => source).join('')).join('|'),
    min: Math.min(...lengths('min')),
    max: Math.max(...lengths('max')),
  };
}

/** Where the whole text must match, anchors at the ends say nothing. */
const withoutAnchors = (pieces: readonly Piece[]): Piece[] =>
  pieces.filter(
    ({ source }, i) => !(i === 0 && source === '^') && !(i === pieces.length - 1 && source === LAST_LINE_END),
  );

/**
 * Translates a pattern with the flags of `Pattern`.
 * @throws PatternSyntaxException if Java would
 * @throws UntranslatedError if JavaScript cannot match as Java does
 */
export function translatePattern(pattern: string, flags = 0): Translation {
  const reader = new Reader(pattern.toString(), flags);
  const alternatives = reader.read();
  const { source, min } = joined(alternatives);
  const bare = joined(alternatives.map(withoutAnchors)).source;
  return {
    source: source || '(?:)',
    wholeSource: alternatives.length > 1 ? `^(?:${bare})$` : `^${bare}$`,
    flags: reader.wideCount > 0 ? 'u' : '',
    groupCount: reader.groupCount,
    groupNames: reader.groupNames,
    mayBeEmpty: min === 0,
    unsureGroups: reader.unsureGroups,
    loopsOnNothing: reader.loopsOnNothing,
    mayStartInPair: reader.hasLook && reader.wideCount > 0 && (reader.hasWideSet || min === 0),
  };
}

/** Refuses a pattern whose matches may lie elsewhere than in Java. */
export function checkSearchable({ loopsOnNothing, mayStartInPair }: Translation, text = ''): void {
  if (mayStartInPair && /[\ud800-\udbff][\udc00-\udfff]/.test(text))
    refuse('a look-around, in a text with surrogate pairs');
  if (loopsOnNothing) refuse('a quantifier on what may be empty');
}

/** Refuses a group that may hold something else than in Java. */
export function checkGroup(translation: Translation, group: number): void {
  if (group > 0) checkSearchable(translation);
  if (translation.unsureGroups.has(group)) refuse('a group inside a repeated group or a look-around');
}
