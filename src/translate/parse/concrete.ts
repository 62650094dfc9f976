// Runs tree-sitter, and copies its tree out of WebAssembly in one pass, since each question to it is slow.
import type * as TreeSitter from 'web-tree-sitter';
import { grammarBinary, loadRuntime, runtimeBinary } from './generated/tree-sitter.js';
import type { JavaText, Span } from './text.js';

/** The most levels that a file's syntax may have. Each link of a chain, such as `a + b + c`, is a level. */
export const MAX_NESTING = 600;

/** A node under the grammar's names. `field` is its role in its parent. */
export interface Concrete extends Span {
  readonly type: string;
  readonly field: string | null;
  readonly children: Concrete[];
}

/** Tokens that say nothing which the shape of the tree does not. */
const PUNCTUATION = new Set(['(', ')', '{', '}', '[', ',', ';', '.', ':', '"', 'string_fragment']);

/** The first child that has this role or type. */
export const find = (node: Concrete, name: string): Concrete | undefined =>
  node.children.find((child) => child.field === name || child.type === name);

/** The same, for a child that the grammar demands. */
export const get = (node: Concrete, name: string): Concrete => find(node, name)!;

/** Each child that has this role or type. */
export const all = (node: Concrete | undefined, name: string): Concrete[] =>
  node?.children.filter((child) => child.field === name || child.type === name) ?? [];

/** The last child. */
export const last = ({ children }: Concrete): Concrete => children[children.length - 1];

function decode(base64: string): Uint8Array {
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return bytes;
}

/** Gives a function from a file's masked text to its tree. */
export async function loadGrammar(): Promise<(masked: string, text: JavaText) => Concrete> {
  const { Language, Parser } = loadRuntime();
  await Parser.init({ wasmBinary: decode(runtimeBinary), locateFile: (name: string) => name });
  const parser = new Parser().setLanguage(await Language.load(decode(grammarBinary)));
  return (masked, text) => {
    const tree = parser.parse(masked)!;
    const cursor = tree.walk();
    try {
      if (tree.rootNode.hasError) throw firstError(tree.rootNode, text);
      return copy(cursor, cursor.nodeType, text, 0);
    } finally {
      cursor.delete();
      tree.delete();
    }
  };
}

function copy(cursor: TreeSitter.TreeCursor, type: string, text: JavaText, depth: number): Concrete {
  const field = cursor.currentFieldName;
  const node: Concrete = { type, field, start: cursor.startIndex, end: cursor.endIndex, children: [] };
  if (depth > MAX_NESTING) {
    const message = `This is nested or chained more than ${MAX_NESTING} levels deep. Split it into several statements`;
    throw text.obstacle(message, node);
  }
  if (type === 'string_literal' || type === 'identifier' || !cursor.gotoFirstChild()) return node;
  do {
    const childType = cursor.nodeType;
    // A lone `;` has a role where it is the body of a loop.
    if (!PUNCTUATION.has(childType) || (childType === ';' && (cursor.currentFieldId || type === 'labeled_statement'))) {
      node.children.push(copy(cursor, childType, text, depth + 1));
    }
  } while (cursor.gotoNextSibling());
  cursor.gotoParent();
  return node;
}

function firstError(root: TreeSitter.Node, text: JavaText): Error {
  let node = root;
  for (let inner; (inner = node.children.find((child) => child.hasError || child.isMissing));) node = inner;
  const span = { start: node.startIndex, end: node.endIndex };
  if (node.isMissing) return text.syntaxError(`${node.isNamed ? 'a name' : `"${node.type}"`} is missing`, span);
  if (!node.isError) return text.syntaxError('something is missing here', span);
  // Recovery drops either a little around the fault, or all that led up to it.
  const isShort = text.locate(span).line === text.locate({ start: span.end, end: span.end }).line;
  const { startIndex, endIndex } = isShort ? node : (node.lastChild ?? node);
  const [excerpt] = text.code.slice(startIndex, endIndex).split(/[\r\n]/, 1);
  return text.syntaxError(`Java cannot be read at ${JSON.stringify(excerpt.slice(0, 30))}`, {
    start: startIndex,
    end: endIndex,
  });
}
