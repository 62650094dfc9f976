import { Obstacle } from '../obstacle.js';
import type { Source } from '../report.js';
import type { Node } from './tree.js';

/** A stretch of `JavaText.code`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A doubled backslash is matched too, since its second half starts no escape (JLS 3.3). */
const ESCAPE = /\\\\|\\u+([0-9a-fA-F]{4})/g;

/** How many of the rising numbers are below `limit`. */
export function countBelow(numbers: readonly number[], limit: number): number {
  let low = 0;
  for (let high = numbers.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (numbers[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A file as Java's lexer sees it, with the way back to places in what was written. */
export class JavaText {
  /** The text with each Unicode escape replaced by its character. */
  readonly code: string;
  readonly #lineStarts: number[];
  /** Where each escape's character stands in `code`, and how much longer the original is up to its end. */
  readonly #escapes: number[] = [];
  readonly #surplus = [0];

  constructor(readonly source: Source) {
    const { text } = source;
    this.#lineStarts = [text.startsWith('\uFEFF') ? 1 : 0];
    for (const ending of text.matchAll(/\r\n?|\n/g)) this.#lineStarts.push(ending.index + ending[0].length);
    let surplus = 0;
    this.code = text.replace(ESCAPE, (written, digits: string | undefined, offset: number) => {
      if (digits === undefined) return written;
      this.#escapes.push(offset - surplus);
      this.#surplus.push((surplus += written.length - 1));
      return String.fromCharCode(parseInt(digits, 16));
    });
  }

  /** The code of a span. */
  of({ start, end }: Span): string {
    return this.code.slice(start, end);
  }

  /** Where a span stands in the original. The line and column are those of `anchor`. */
  locate(span: Span, anchor = span): Node {
    const offset = this.#original(anchor.start);
    const line = Math.max(1, countBelow(this.#lineStarts, offset + 1));
    const column = Math.max(1, offset - this.#lineStarts[line - 1] + 1);
    return { line, column, start: this.#original(span.start), end: this.#original(span.end) };
  }

  /** An obstacle at a span. */
  obstacle(message: string, span: Span): Obstacle {
    const { line, column } = this.locate(span);
    return new Obstacle(message, { line, column });
  }

  /** An obstacle for text that is not Java. */
  syntaxError(cause: string, span: Span): Obstacle {
    return this.obstacle(`Syntax error: ${cause}. Correct the Java, and translate it again`, span);
  }

  /** A syntax error for a word or sign that cannot stand where it does. */
  unexpected(span: Span): Obstacle {
    return this.syntaxError(`${JSON.stringify(this.of(span).slice(0, 30))} is not expected here`, span);
  }

  #original(offset: number): number {
    return offset + this.#surplus[countBelow(this.#escapes, offset)];
  }
}
