import { numberOf } from './numbers.js';
import type { JavaText, Span } from './text.js';
import type { Literal } from './tree.js';

const ESCAPES: Readonly<Record<string, string>> = {
  ...{ b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', s: ' ' },
  ...{ '"': '"', "'": "'", '\\': '\\', '\n': '' },
};

/** What `Character.isWhitespace` accepts within a line. */
// eslint-disable-next-line no-control-regex -- Java counts four separators among the control characters as white space.
const BLANK = /[\t\v\f\x1C-\x20\u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]/;

/** Reads a literal of any type. */
export function literal(text: JavaText, span: Span): Literal {
  const place = text.locate(span);
  const written = text.source.text.slice(place.start, place.end);
  const isDoubtful = text.source.isDamaged && written.includes('\uFFFD');
  const node: Literal = { kind: 'literal', ...place, ...valueOf(text, span, isDoubtful), text: written };
  return isDoubtful ? { ...node, isDoubtful } : node;
}

function valueOf(text: JavaText, span: Span, isDoubtful = false): Pick<Literal, 'type' | 'value'> {
  const code = text.of(span);
  if (code === 'null') return { type: 'null', value: null };
  if (code === 'true' || code === 'false') return { type: 'boolean', value: code === 'true' };

  const unescape = (content: string): string =>
    content.replace(/\\(?:([0-3][0-7]{2}|[0-7]{1,2})|([^]?))/g, (escape, octal: string | undefined, sign: string) => {
      if (octal) return String.fromCharCode(parseInt(octal, 8));
      // In some encodings, the second byte of a character is that of a backslash.
      if (sign in ESCAPES || isDoubtful) return ESCAPES[sign] ?? escape;
      throw text.syntaxError(`${JSON.stringify(escape)} is not one of Java's escapes`, span);
    });

  if (code.startsWith('"""')) {
    const [opening, ...lines] = code.slice(3, -3).split(/\r\n?|\n/);
    if (lines.length === 0 || /[^ \t\f]/.test(opening)) {
      throw text.syntaxError('a text block must start on the line after its """', span);
    }
    return { type: 'String', value: unescape(stripIndent(lines)) };
  }
  if (code[0] === '"') return { type: 'String', value: unescape(code.slice(1, -1)) };
  if (code[0] === "'") {
    const value = unescape(code.slice(1, -1));
    if (value.length === 1 || isDoubtful) return { type: 'char', value: value[0] };
    throw text.syntaxError('a char literal must hold one character', span);
  }
  const number = numberOf(code);
  if (number) return number;
  throw text.syntaxError(`${code.slice(0, 30)} is malformed, or out of the range of its type`, span);
}

/** JLS 3.10.6. The last line counts toward the margin even if it is blank. */
function stripIndent(lines: readonly string[]): string {
  let margin = Infinity;
  const trimmed = lines.map((line, index) => {
    let [start, end] = [0, line.length];
    while (start < end && BLANK.test(line[start])) start++;
    if (start < end || index === lines.length - 1) margin = Math.min(margin, start);
    while (end > 0 && BLANK.test(line[end - 1])) end--;
    return line.slice(0, end);
  });
  return trimmed.map((line) => line.slice(margin)).join('\n');
}
