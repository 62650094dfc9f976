// Joining and cutting text, as java.util does.
import { asRequiredString } from '../lang/arguments.js';
import { noElement } from './collections/collection.js';
import { stringOf } from './lang/objects.js';

/** `java.util.StringJoiner`. */
export class StringJoiner {
  readonly #delimiter: string;
  readonly #prefix: string;
  readonly #suffix: string;
  #joined: string | undefined;
  #emptyValue: string | undefined;

  /** Takes what stands between the pieces, before them and after them. */
  constructor(delimiter: string, prefix = '', suffix = '') {
    this.#delimiter = asRequiredString(delimiter, 'delimiter');
    this.#prefix = asRequiredString(prefix, 'prefix');
    this.#suffix = asRequiredString(suffix, 'suffix');
  }

  /** Adds a piece. Null is written as `null`. */
  add(piece: { toString(): string } | null): this {
    this.#joined = (this.#joined === undefined ? '' : this.#joined + this.#delimiter) + stringOf(piece);
    return this;
  }

  /** Sets the whole text for as long as there is no piece. */
  setEmptyValue(text: string): this {
    this.#emptyValue = asRequiredString(text, 'text');
    return this;
  }

  /** The length of the whole text. */
  length(): number {
    return this.toString().length;
  }

  /** The whole text. */
  toString(): string {
    if (this.#joined === undefined) return this.#emptyValue ?? this.#prefix + this.#suffix;
    return this.#prefix + this.#joined + this.#suffix;
  }
}

/** `java.util.StringTokenizer`: the runs of text between delimiters. */
export class StringTokenizer {
  /** The tokens that are left, the next one last. */
  readonly #tokens: string[];

  /** Each character of `delimiters` is one. With `returnDelimiters`, each of them in the text is a token too. */
  constructor(text: string, delimiters = ' \t\n\r\f', returnDelimiters = false) {
    const listed = [...asRequiredString(delimiters, 'delimiters')]
      .map((character) => `\\u{${character.codePointAt(0)!.toString(16)}}`)
      .join('');
    const token = new RegExp(`[^${listed}]+${returnDelimiters ? `|[${listed}]` : ''}`, 'gu');
    this.#tokens = (asRequiredString(text, 'text').match(token) ?? []).reverse();
  }

  /** How many tokens are left. */
  countTokens(): number {
    return this.#tokens.length;
  }

  /** Whether a token is left. */
  hasMoreTokens(): boolean {
    return this.#tokens.length > 0;
  }

  /** The next token. Throws `NoSuchElementException` after the last. */
  nextToken(): string {
    if (!this.hasMoreTokens()) throw noElement();
    return this.#tokens.pop()!;
  }
}
