import { Obstacle } from '../obstacle.js';
import type { Source } from '../report.js';
import { classDeclaration } from './classes.js';
import { Comments } from './comments.js';
import { loadGrammar } from './concrete.js';
import { expression } from './expressions.js';
import { mask } from './mask.js';
import type { Reader } from './reader.js';
import { JavaText } from './text.js';
import { scan } from './tokens.js';
import type { Unit } from './tree.js';
import { unit } from './unit.js';

export { MAX_NESTING } from './concrete.js';

/** The most characters that a file may have. */
export const MAX_LENGTH = 2_000_000;

/** Reads one Java file. It throws an `Obstacle` for a syntax error, or for a file beyond the limits. */
export type Parser = (source: Source) => Unit;

let grammar: ReturnType<typeof loadGrammar> | undefined;

/** Gives the parser, whose WebAssembly is compiled at the first call. */
export async function loadParser(): Promise<Parser> {
  const parse = await (grammar ??= loadGrammar());
  return (source) => {
    if (source.text.length > MAX_LENGTH) {
      const message = `This file has more than ${MAX_LENGTH / 1e6} million characters. Split it into several classes`;
      throw new Obstacle(message, { line: 1, column: 1 });
    }
    const text = new JavaText(source);
    const { tokens, comments } = scan(text);
    const reader: Reader = {
      text,
      comments: new Comments(text, comments),
      expression: (node) => expression(reader, node),
      class: (node) => classDeclaration(reader, node),
    };
    return unit(reader, parse(mask(tokens), text));
  };
}
