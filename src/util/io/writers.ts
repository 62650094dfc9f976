import { OutputStream, asOutputStream } from '../../io/output-stream.js';
import type { Writer } from '../../io/string-streams.js';
import { asRequiredString, required } from '../../lang/arguments.js';
import { DISPOSE } from '../../lang/destroyable.js';
import { IOException } from '../../lang/exceptions.js';
import { Charset, getBytes } from '../lang/charsets/charset.js';
import { lineSeparator } from '../lang/host.js';
import { stringOf } from '../lang/objects.js';

const BUFFER_SIZE = 8192;

/** Keeps text until there is much of it, or until it is flushed. As in Java, what is never flushed is lost. */
export abstract class HoldingWriter implements Writer {
  readonly #sink: Pick<Writer, 'flush' | 'close'>;
  /** Undefined once it is closed. */
  #held: string | undefined = '';

  protected constructor(sink: Pick<Writer, 'flush' | 'close'>) {
    this.#sink = required(sink, 'sink');
  }

  write(data: string | number): void {
    this.#held = this.#open() + (typeof data === 'number' ? String.fromCharCode(data) : asRequiredString(data, 'data'));
    if (this.#held.length >= BUFFER_SIZE) this.#held = this.pass(this.#held, false);
  }

  append(text: string): this {
    this.write(text);
    return this;
  }

  flush(): void {
    this.#held = this.pass(this.#open(), false);
    this.#sink.flush();
  }

  close(): void {
    const held = this.#held;
    if (held === undefined) return;
    this.#held = undefined;
    try {
      this.pass(held, true);
    } finally {
      this.#sink.close();
    }
  }

  /** The same as `close`. */
  [DISPOSE](): void {
    this.close();
  }

  /** Passes text on, and gives what must wait for more. */
  protected abstract pass(text: string, isLast: boolean): string;

  #open(): string {
    if (this.#held === undefined) throw new IOException('Stream closed');
    return this.#held;
  }
}

/** `java.io.OutputStreamWriter`. */
export class OutputStreamWriter extends HoldingWriter {
  readonly #stream: OutputStream;
  #charset: Charset;

  /** Writes to `stream` in a charset, by default UTF-8. */
  constructor(stream: OutputStream, charset: Charset = 'UTF-8') {
    super(stream);
    this.#stream = asOutputStream(stream);
    // An unknown name fails here, as in Java.
    getBytes('', charset);
    this.#charset = Charset.forName(charset);
  }

  protected pass(text: string, isLast: boolean): string {
    const end = !isLast && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.length - 1 : text.length;
    if (end > 0) {
      const bytes = getBytes(text.slice(0, end), this.#charset);
      this.#stream.write(bytes, 0, bytes.length);
      // UTF-16 has its byte-order mark only once.
      if (this.#charset === 'UTF-16') this.#charset = 'UTF-16BE';
    }
    if (isLast) this.#stream.flush();
    return text.slice(end);
  }
}

/** `java.io.BufferedWriter`. */
export class BufferedWriter extends HoldingWriter {
  readonly #writer: Writer;

  /** Writes to another writer. */
  constructor(writer: Writer) {
    super(writer);
    this.#writer = writer;
  }

  /** Ends the line. */
  newLine(): void {
    this.write(lineSeparator());
  }

  protected pass(text: string): string {
    if (text) this.#writer.write(text);
    return '';
  }
}

/** `java.io.PrintWriter`. As in Java it throws no `IOException`, and `checkError` tells whether there was one. */
export class PrintWriter implements Writer {
  #writer: Writer | undefined;
  readonly #flushesLines: boolean;
  #hasFailed = false;

  /** Prints to a writer, or to a stream in UTF-8. With `autoFlush`, `println` also flushes. */
  constructor(sink: Writer | OutputStream, autoFlush = false) {
    this.#writer = sink instanceof OutputStream ? new OutputStreamWriter(sink) : required(sink, 'sink');
    this.#flushesLines = autoFlush;
  }

  write(data: string | number): void {
    this.#attempt((writer) => writer.write(data));
  }

  append(text: string): this {
    this.write(text);
    return this;
  }

  /** Prints what `stringOf` makes of a value. */
  print(value: unknown): void {
    this.write(stringOf(value));
  }

  /** Prints a value, and ends the line. */
  println(value: unknown = ''): void {
    this.write(stringOf(value) + lineSeparator());
    if (this.#flushesLines) this.flush();
  }

  flush(): void {
    this.#attempt((writer) => writer.flush());
  }

  close(): void {
    if (this.#writer) this.#attempt((writer) => writer.close());
    this.#writer = undefined;
  }

  /** The same as `close`. */
  [DISPOSE](): void {
    this.close();
  }

  /** Flushes, and tells whether anything has failed. */
  checkError(): boolean {
    if (this.#writer) this.flush();
    return this.#hasFailed;
  }

  #attempt(action: (writer: Writer) => void): void {
    try {
      if (this.#writer) action(this.#writer);
      else this.#hasFailed = true;
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      this.#hasFailed = true;
    }
  }
}
