// The grammar lacks some of Java, and misreads some. So it is given a stand-in text of the same length, with no comments
// and with plain tokens in place of the hard ones. Names and values are then read from the real text.
import type { Token } from './tokens.js';

const BEFORE_STATEMENT = new Set([';', '{', '}', ':', ')', 'else', 'do']);
const PREFIXES = new Set(['+', '-', '!', '~']);

/** Words that the grammar takes for keywords in places where they are names. */
const NAMES = new Set(['yield', 'with', '_']);

const plainName = (length: number): string => '$'.repeat(length);

/** These are keywords to it at the start of a statement, also as a label. */
const LABELS = new Set(['open', 'module', 'record', 'sealed']);

/** The grammar cannot assign to `(a)`, so such parentheses go. */
function withBareTargets(tokens: readonly Token[]): Token[] {
  const openers: Token[] = [];
  const dropped = new Set<Token>();
  tokens.forEach((token, index) => {
    if (token.text === '(') openers.push(token);
    if (token.text !== ')') return;
    const opener = openers.pop()!;
    if (/^[-+*/%&|^]?=$/.test(tokens[index + 1]?.text)) dropped.add(opener).add(token);
  });
  return tokens.filter((token) => !dropped.has(token));
}

/** The text for the grammar. */
export function mask(written: readonly Token[]): string {
  const tokens = withBareTargets(written);
  let masked = '';
  let depth = 0;
  /** The depth at which a record pattern would start, while one may be in progress. */
  let patternDepth = Infinity;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const { kind, text } = token;
    masked += ' '.repeat(token.start - masked.length);
    if (kind === 'sign') {
      if ('([{'.includes(text)) depth++;
      else if (')]}'.includes(text)) depth--;
      if (depth <= patternDepth) patternDepth = Infinity;
    }
    if (patternDepth === Infinity || kind !== 'word') masked += standIn(tokens, index, depth);
    else if (text !== 'final') {
      // In a pattern, the grammar knows neither `final` nor a record's qualified name.
      const last = endOfName(tokens, index);
      if (tokens[last + 1]?.text === '(') {
        masked += plainName(tokens[last].end - token.start);
        index = last;
        if (depth === patternDepth) {
          masked += '('.padStart(tokens[++index].end - masked.length);
          depth++;
        }
      } else masked += standIn(tokens, index, depth);
    }
    if (text === 'when') patternDepth = Infinity;
    if (text === 'case' || text === 'instanceof') patternDepth = depth;
  }
  return masked;
}

function endOfName(tokens: readonly Token[], index: number): number {
  while (tokens[index + 1]?.text === '.' && tokens[index + 2]?.kind === 'word') index += 2;
  return index;
}

function standIn(tokens: readonly Token[], index: number, depth: number): string {
  const { kind, text } = tokens[index];
  if (kind === 'sign') return text;
  if (kind === 'quoted') return `"${'_'.repeat(text.length - 2)}"`;
  if (kind === 'number') return (text[0] === '.' ? '.' : '1').padEnd(text.length, '1');
  const [before, after] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
  // `yield` has the form of `throw`, which cannot be taken for a name.
  if (text === 'yield' && BEFORE_STATEMENT.has(before) && startsOperand(tokens, index + 1)) return 'throw';
  // A pasted `static { … }` outside a class passes as a block with a label.
  if (text === 'static' && after === '{' && depth === 0) return `${plainName(text.length - 1)}:`;
  const isName =
    NAMES.has(text) ||
    (LABELS.has(text) && after === ':') ||
    /[^\w$]/.test(text) ||
    (text === 'default' && before === ',');
  return isName ? plainName(text.length) : text;
}

function startsOperand(tokens: readonly Token[], index: number): boolean {
  const [first, second] = tokens.slice(index, index + 2);
  if (!second) return false;
  if (first.text === '(') return second.text !== ')' || tokens[index + 2]?.text === '->';
  if (first.text === '++' || first.text === '--') return second.kind === 'word' || second.text === '(';
  return first.kind !== 'sign' || PREFIXES.has(first.text);
}
