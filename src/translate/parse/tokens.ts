// Java's lexical rules (JLS 3). The grammar's own differ in many corners, so it sees only what `mask.ts` makes of these.
import type { JavaText, Span } from './text.js';

/** A word is a keyword or a name. A sign is an operator or a separator. */
export interface Token extends Span {
  readonly kind: 'word' | 'number' | 'quoted' | 'sign';
  readonly text: string;
}

/** A file's tokens, and apart from them its comments. */
export interface Scan {
  readonly tokens: readonly Token[];
  readonly comments: readonly Span[];
}

// A byte that could not be decoded counts as a letter, so that a name with one is found and refused by itself.
const WORD = /[\p{L}\p{Nl}\p{Sc}\p{Pc}\uFFFD][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}\p{Cf}\uFFFD]*/uy;
const PLAIN_WORD = /[a-zA-Z_$][\w$]*(?![\w$\u0080-\uFFFF])/y;
const NUMBER = /0[xX][\w.]*(?:(?<=[pP])[+-]\w+)?|\.?\d[\w.]*(?:(?<=[eE])[+-]\w+)?/y;
const SIGN = /->|::|\.\.\.|\+\+|--|[-+*/%&|^!=<>]=|[-+*/%&|^!=<>~?:;,.@()[\]{}]/y;
// Pasted text often has spaces that do not break, or have no width. Nothing else could be meant by them.
const SPACE = /[\s\u200B]+/y;
const LINE_COMMENT = /\/\/[^\r\n]*/y;

/** Some old editors end a file with this. */
const CONTROL_Z = '\x1A';
const CLOSERS = new Map(['()', '[]', '{}'].map(([opener, closer]) => [opener, closer]));

/** Cuts a file into tokens. It throws for a literal, a comment or a bracket that is not closed. */
export function scan(text: JavaText): Scan {
  const code = text.code.endsWith(CONTROL_Z) ? text.code.slice(0, -1) : text.code;
  const tokens: Token[] = [];
  const comments: Span[] = [];
  let start = 0;
  let end = 0;

  const matches = (pattern: RegExp): boolean => {
    pattern.lastIndex = start;
    if (!pattern.test(code)) return false;
    end = pattern.lastIndex;
    return true;
  };
  const add = (kind: Token['kind']): number => tokens.push({ kind, text: code.slice(start, end), start, end });

  for (; start < code.length; start = end) {
    if (matches(SPACE)) continue;
    if (matches(PLAIN_WORD)) add('word');
    else if (matches(LINE_COMMENT)) comments.push({ start, end });
    else if (code.startsWith('/*', start)) {
      end = code.indexOf('*/', start + 2) + 2;
      if (end < start + 4) throw text.syntaxError('this comment has no end', { start, end });
      comments.push({ start, end });
    } else if (code[start] === '"' || code[start] === "'") {
      end = endOfQuoted(text, start);
      add('quoted');
    } else if (matches(NUMBER)) add('number');
    else if (matches(SIGN)) add('sign');
    else if (matches(WORD)) add('word');
    else throw text.unexpected({ start, end: start + String.fromCodePoint(code.codePointAt(start)!).length });
  }
  checkBrackets(text, tokens);
  return { tokens, comments };
}

function endOfQuoted(text: JavaText, start: number): number {
  const { code } = text;
  const quote = code.startsWith('"""', start) ? '"""' : code[start];
  for (let at = start + quote.length; at < code.length; at += code[at] === '\\' ? 2 : 1) {
    if (code.startsWith(quote, at)) return at + quote.length;
    if (quote.length === 1 && (code[at] === '\n' || code[at] === '\r')) break;
  }
  throw text.syntaxError(`this literal has no closing ${quote}`, { start, end: start });
}

/** The grammar would report a lost bracket far from its place. */
function checkBrackets(text: JavaText, tokens: readonly Token[]): void {
  const open: Token[] = [];
  const unclosed = (opener: Token): Error => text.syntaxError(`this "${opener.text}" is not closed`, opener);
  for (const token of tokens) {
    if (CLOSERS.has(token.text)) open.push(token);
    else if (token.kind === 'sign' && ')]}'.includes(token.text)) {
      const opener = open.pop();
      if (opener && CLOSERS.get(opener.text) === token.text) continue;
      throw opener && opener.text !== '{' ? unclosed(opener) : text.unexpected(token);
    }
  }
  if (open.length > 0) throw unclosed(open[open.length - 1]);
}
