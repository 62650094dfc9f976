// Changes the text of a Java file, and keeps each line's number.

/** A range of offsets in the original text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?\*\/|"""(?:\\[^]|[^\\])*?"""|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;

const spaces = (text: string): string => text.replace(/[^\r\n]/g, ' ');

/** A file under change. Offsets stay those of the original. */
export class EditedText {
  /** The original with spaces for its comments and quoted literals, so that a search finds only code. */
  readonly code: string;
  readonly #characters: string[];
  readonly #insertions = new Map<number, string>();

  constructor(text: string) {
    this.code = text.replace(COMMENT_OR_LITERAL, spaces);
    this.#characters = text.split('');
  }

  /** Blanks a span, along with what was inserted inside it, and puts `text` at its start. */
  replace({ start, end }: Span, text: string = ''): void {
    for (let i = start; i < end; i++) {
      this.#characters[i] = spaces(this.#characters[i]);
      if (i > start) this.#insertions.delete(i);
    }
    if (text) this.insert(start, text);
  }

  insert(offset: number, text: string): void {
    this.#insertions.set(offset, (this.#insertions.get(offset) ?? '') + text);
  }

  /** Puts text before all else. */
  prepend(text: string): void {
    this.#insertions.set(0, text + (this.#insertions.get(0) ?? ''));
  }

  /** Replaces each match of a global pattern in the code that is not blanked. */
  replaceAll(pattern: RegExp, text: string, { start, end }: Span = { start: 0, end: this.code.length }): void {
    for (const { 0: found, index } of this.code.slice(start, end).matchAll(pattern)) {
      const at = start + index;
      if (this.#characters[at] !== ' ') this.replace({ start: at, end: at + found.length }, text);
    }
  }

  /** Where a pattern first matches from `start` on, outside the brackets that open on the way. */
  find(pattern: RegExp, start: number): number {
    const sticky = new RegExp(pattern.source, 'y');
    let [at, parentheses, angles] = [start, 0, 0];
    for (; at < this.code.length; at++) {
      sticky.lastIndex = at;
      if (parentheses + angles === 0 && sticky.test(this.code)) break;
      parentheses += Number(this.code[at] === '(') - Number(this.code[at] === ')');
      if (parentheses === 0) angles += Number(this.code[at] === '<') - Number(this.code[at] === '>');
    }
    return at;
  }

  /** Blanks every annotation, with its arguments. */
  dropAnnotations(): void {
    for (const { 0: found, index } of this.code.matchAll(/@\s*(?!interface\b)[\p{L}\p{N}_$.]+\s*/gu)) {
      const after = index + found.length;
      this.replace({ start: index, end: this.code[after] === '(' ? this.find(/\)/, after + 1) + 1 : after });
    }
  }

  /** The names in the code as it now stands. */
  words(): Set<string> {
    return new Set(`${this}`.replace(COMMENT_OR_LITERAL, ' ').match(/[\p{L}\p{N}_$]+/gu));
  }

  toString(): string {
    return [...this.#characters, ''].map((each, i) => (this.#insertions.get(i) ?? '') + each).join('');
  }
}
