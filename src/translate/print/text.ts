// Strings and comments, which must stay text whatever they hold.
import { breakParent, type Doc, hardline, join, lineSuffix } from './doc.js';
import type { Commented } from './tree.js';

/** What cannot be seen, or changes how its neighbours are shown, or cannot be written as UTF-8. */
const UNSEEN = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Z}\p{Noncharacter_Code_Point}\uFFFD]/gu;
const UNSEEN_IN_COMMENT = /(?![\t\n])[\p{Cc}\p{Bidi_Control}\p{Cs}\p{Zl}\p{Zp}\uFEFF]/gu;

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escape(character: string): string {
  const digits = character.codePointAt(0)!.toString(16);
  if (digits.length <= 2) return SHORT_ESCAPES[character] ?? `\\x${digits.padStart(2, '0')}`;
  return digits.length <= 4 ? `\\u${digits.padStart(4, '0')}` : `\\u{${digits}}`;
}

/** A string in the quotes that need fewer escapes. */
export function quoted(value: string): string {
  const [quote, special] = value.split("'").length > value.split('"').length ? ['"', /["\\]/g] : ["'", /['\\]/g];
  return quote + value.replace(special, '\\$&').replace(UNSEEN, escape) + quote;
}

/** Text as it stands between backticks. */
export const templateText = (value: string): string => value.replace(/[`\\]|\$\{/g, '\\$&').replace(UNSEEN, escape);

/** Tools find these anywhere in a comment. */
const PRAGMA =
  /@(?=ts-|deno-types|jsx|jest-|vite|flow|noflow|internal\b|(?:no)?(?:format|prettier)\b)|[@#](?=__[A-Z_]+__)/gi;
const SOURCE_MAP = /(source(?:Mapping)?URL|debugId)=/g;

/** Tools find these at its start. */
const DIRECTIVE = new RegExp(
  String.raw`^(?:///(?=\s*<(?:reference|amd-))|/\*(?=\s*(?:globals?|exported)\s)|/[/*](?=[\s*]*(?:` +
    String.raw`(?:es|ox|ts|js|deno-)lint|jshint|webpack[A-Z]|(?:prettier|biome|dprint|deno-fmt|oxfmt)-ignore|` +
    String.raw`(?:istanbul|[cv]8|node:coverage) (?:ignore|disable))))`,
);

const defused = (text: string): string =>
  text
    .replace(UNSEEN_IN_COMMENT, escape)
    .replace(PRAGMA, (sign) => (sign === '@' ? '(at)' : '(hash)'))
    .replace(SOURCE_MAP, '$1 =')
    .replace(DIRECTIVE, '$& In the Java:');

/** One comment, indented anew. */
function comment(written: string): Doc {
  const text = written.replace(/\r\n/g, '\n');
  if (text.startsWith('//')) {
    const rows = text.split('\n').map((each, index) => (index === 0 || each.startsWith('//') ? each : `// ${each}`));
    return [
      join(
        hardline,
        rows.map((each) => defused(each).trimEnd()),
      ),
      breakParent,
    ];
  }
  const [first, ...rest] = defused(`/*${text.slice(2, -2).replaceAll('*/', '*\\/')}*/`).split('\n');
  const margins = rest.map((each) => each.search(/\S/));
  if (rest.every((each, index) => each[margins[index]] === '*')) {
    return join(hardline, [first, ...rest.map((each) => ` ${each.trim()}`)]);
  }
  const margin = margins.reduce((least, each) => (each < 0 ? least : Math.min(least, each)), Infinity);
  return join(hardline, [first, ...rest.map((each) => each.slice(margin).replace(/^(?=.)/, ' '))]);
}

/**
 * Nodes one below the other, with their comments. A node for which `print` gives nothing is only its comments.
 * @param commentsOf gives what stands around a node, where that is not all that the node itself has
 */
export function lines<Node extends Commented>(
  nodes: readonly Node[],
  print: (node: Node) => Doc | undefined,
  commentsOf = (node: Node, _index: number): Commented => node,
): Doc[] {
  const docs: Doc[] = [];
  nodes.forEach((node, index) => {
    const { comments = [], trailingComment, startsParagraph } = commentsOf(node, index);
    const code = print(node);
    const parts = comments.map(comment);
    if (code !== undefined) parts.push([code, trailing(trailingComment)]);
    else if (trailingComment !== undefined) parts.push(comment(trailingComment));
    if (parts.length === 0) return;
    if (docs.length > 0) docs.push(startsParagraph ? [hardline, hardline] : hardline);
    docs.push(join(hardline, parts));
  });
  return docs;
}

/** A comment that follows code on its line. One that runs to the line's end takes no room from the code. */
export function trailing(text: string | undefined): Doc {
  if (text === undefined) return '';
  return text.startsWith('//') ? lineSuffix([' ', comment(text)]) : [' ', comment(text)];
}
