import { asInteger, asRequiredString } from '../lang/arguments.js';
import { DISPOSE } from '../lang/destroyable.js';
import { IOException } from '../lang/exceptions.js';

/** `java.io.Reader`: a source of text. */
export interface Reader {
  /** The next UTF-16 code unit, or -1 at the end. */
  read(): number;
  /** Closes it, and what it reads from. */
  close(): void;
}

/** `java.io.Writer`: a sink for text. */
export interface Writer {
  /** Writes text, or one UTF-16 code unit. */
  write(data: string | number): void;
  /** Writes text, and gives this writer. */
  append(text: string): this;
  /** Passes on what it holds. */
  flush(): void;
  /** Flushes, and closes it and what it writes to. */
  close(): void;
}

/** `java.io.StringReader`: reads from a string. */
export class StringReader {
  #text: string | undefined;
  #position = 0;

  /** Starts at the first character. */
  constructor(text: string) {
    this.#text = asRequiredString(text, 'text');
  }

  /** The next UTF-16 code unit, or -1 at the end. */
  read(): number {
    if (this.#text === undefined) throw new IOException('The reader is closed');
    return this.#position < this.#text.length ? this.#text.charCodeAt(this.#position++) : -1;
  }

  /** Lets go of the text. */
  close(): void {
    this.#text = undefined;
  }

  /** The same as `close`. */
  [DISPOSE](): void {
    this.close();
  }
}

/** `java.io.StringWriter`: collects text. Closing it has no effect. */
export class StringWriter {
  #text = '';

  /** Writes text, or one UTF-16 code unit. */
  write(data: string | number): void {
    this.#text +=
      typeof data === 'number' ? String.fromCharCode(asInteger(data, 'data')) : asRequiredString(data, 'data');
  }

  /** Writes text, and gives this writer. */
  append(text: string): this {
    this.write(asRequiredString(text, 'text'));
    return this;
  }

  /** All that was written. */
  toString(): string {
    return this.#text;
  }

  /** Does nothing. */
  flush(): void {}

  /** Does nothing. */
  close(): void {}

  /** The same as `close`. */
  [DISPOSE](): void {
    this.close();
  }
}
