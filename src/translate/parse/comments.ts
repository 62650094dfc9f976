import { countBelow, type JavaText, type Span } from './text.js';
import type { Commented } from './tree.js';

const EMPTY_LINE = /(?:\n|\r(?!\n))[ \t\f]*[\r\n]/;

/** Deals out a file's comments, each once. Inner nodes ask first, so a statement gets those that its parts left. */
export class Comments {
  readonly #text: JavaText;
  readonly #spans: readonly Span[];
  readonly #starts: readonly number[];
  readonly #taken = new Set<Span>();

  constructor(text: JavaText, spans: readonly Span[]) {
    this.#text = text;
    this.#spans = spans;
    this.#starts = spans.map(({ start }) => start);
  }

  /** Takes the comments that are left between two offsets. */
  take(from: number, to: number): string[] {
    return this.#between(from, to).map((span) => {
      this.#taken.add(span);
      return this.#text.of(span).replace(/\r\n?/g, '\n');
    });
  }

  /** Where the comments start that belong to a node: those that no empty line parts from it, or its doc comment. */
  startOfOwn(from: number, node: Span): number {
    let { start } = node;
    for (const span of this.#between(from, start).reverse()) {
      const isDoc = start === node.start && this.#text.code.startsWith('/**', span.start);
      if (!isDoc && EMPTY_LINE.test(this.#text.code.slice(span.end, start))) break;
      start = span.start;
    }
    return start;
  }

  /**
   * Reads nodes that follow one another, and gives each its comments. Where one node gives several results, the first
   * gets those that stand before it.
   */
  attach<From extends Span, To extends Commented>(
    nodes: readonly From[],
    within: Span,
    read: (node: From) => To | To[],
  ): To[] {
    let from = within.start;
    return nodes.flatMap((node, index) => {
      const results = [read(node)].flat() as To[];
      const firstStart = Math.min(node.start, this.#between(from, node.start)[0]?.start ?? Infinity);
      const startsParagraph = EMPTY_LINE.test(this.#text.code.slice(from, firstStart));
      const comments = this.take(from, node.end);
      const trailing = this.#trailing(node, nodes[index + 1]?.start ?? within.end);
      from = trailing?.end ?? node.end;
      if (startsParagraph) results[0] = { ...results[0], startsParagraph };
      if (comments.length > 0) results[0] = { ...results[0], comments };
      if (trailing) results.push({ ...results.pop()!, trailingComment: this.take(trailing.start, from)[0] });
      return results;
    });
  }

  /** The comments that are left in a pair of braces, as a part of their node. */
  closing(braces: Span): { closingComments?: string[] } {
    const closingComments = this.take(braces.start, braces.end);
    return closingComments.length > 0 ? { closingComments } : {};
  }

  #trailing(node: Span, limit: number): Span | undefined {
    const [span] = this.#between(node.end, limit);
    if (!span || !/^[ \t,;]*$/.test(this.#text.code.slice(node.end, span.start))) return undefined;
    const comment = this.#text.of(span);
    return comment.startsWith('/**') || /[\r\n]/.test(comment) ? undefined : span;
  }

  #between(from: number, to: number): Span[] {
    const spans = this.#spans.slice(countBelow(this.#starts, from), countBelow(this.#starts, to));
    return spans.filter((span) => !this.#taken.has(span));
  }
}
