import { OutputStream, asOutputStream, bytesToWrite } from '../../io/output-stream.js';
import type { Bytes } from '../../lang/arguments.js';
import { IOException } from '../../lang/exceptions.js';
import { Character } from './character.js';
import { Charset, getBytes, newString } from './charsets/charset.js';
import type { Throwable } from './errors.js';
import { formatTo } from './format.js';
import { host, lineSeparator } from './host.js';
import { stringOf } from './objects.js';
import { stackTraceOf } from './throwables.js';

/** `java.io.PrintStream`. As in Java it throws no `IOException`, and `checkError` tells whether there was one. */
export class PrintStream extends OutputStream {
  #sink?: OutputStream;
  readonly #flushesItself: boolean;
  #charset: Charset;
  #hasFailed = false;
  /** The first half of a surrogate pair, which waits for the second. */
  #held = '';

  /** Prints to `sink`, by default in UTF-8. */
  constructor(sink: OutputStream, autoFlush = false, charset: Charset = 'UTF-8') {
    super();
    this.#sink = asOutputStream(sink);
    this.#flushesItself = autoFlush;
    // An unknown name fails here, as it does in `getBytes`.
    getBytes('', charset);
    this.#charset = Charset.forName(charset);
  }

  override write(data: number | Bytes, offset?: number, length?: number): void {
    this.#attempt((sink) => {
      if (typeof data === 'number') sink.write(data);
      else sink.write(data, offset ?? 0, bytesToWrite(data, offset, length).length);
      if (this.#flushesItself && (typeof data !== 'number' || data === 10)) sink.flush();
    });
  }

  /** Prints what `stringOf` makes of a value. */
  print(value: unknown): void {
    const text = this.#held + stringOf(value);
    this.#held = Character.isHighSurrogate(text.slice(-1)) ? text.slice(-1) : '';
    if (text.length === this.#held.length) return;
    this.write(getBytes(text.slice(0, text.length - this.#held.length), this.#charset));
    // UTF-16 has its byte-order mark only once.
    if (this.#charset === 'UTF-16') this.#charset = 'UTF-16BE';
  }

  /** Prints a value, and ends the line. */
  println(value: unknown = ''): void {
    this.print(stringOf(value) + lineSeparator());
  }

  /** Prints what `format` gives. */
  printf(template: string, ...values: unknown[]): this {
    let text = '';
    try {
      formatTo((part) => (text += part), template, values);
    } finally {
      this.print(text);
    }
    return this;
  }

  override flush(): void {
    this.#attempt((sink) => sink.flush());
  }

  override close(): void {
    if (this.#sink) this.#attempt((sink) => sink.close());
    this.#sink = undefined;
  }

  /** Flushes, and tells whether anything has failed. */
  checkError(): boolean {
    if (this.#sink) this.flush();
    return this.#hasFailed;
  }

  #attempt(action: (sink: OutputStream) => void): void {
    try {
      if (this.#sink) action(this.#sink);
      else this.#hasFailed = true;
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      this.#hasFailed = true;
    }
  }
}

/** Standard output or error. Where there is none, each line goes to the console. */
class StandardStream extends OutputStream {
  readonly #name: 'stdout' | 'stderr';
  #line: number[] = [];

  constructor(name: 'stdout' | 'stderr') {
    super();
    this.#name = name;
  }

  override write(data: number | Bytes, offset?: number, length?: number): void {
    // A copy, because the host may write later.
    const bytes = new Uint8Array(bytesToWrite(data, offset, length));
    const stream = host()[this.#name];
    if (stream) return void stream.write(bytes);
    for (const byte of bytes) {
      if (byte === 10) this.#log();
      else this.#line.push(byte);
    }
  }

  override flush(): void {
    if (this.#line.length > 0) this.#log();
  }

  #log(): void {
    console[this.#name === 'stdout' ? 'log' : 'error'](newString(Uint8Array.from(this.#line.splice(0))));
  }
}

const standardStreams: { stdout?: PrintStream; stderr?: PrintStream } = {};

/** `System.out` or `System.err`. It can also replace them. */
export function standardStream(name: 'stdout' | 'stderr', replacement?: PrintStream): PrintStream {
  return (standardStreams[name] = replacement ?? standardStreams[name] ?? new PrintStream(new StandardStream(name)));
}

/** Java's `error.printStackTrace()`: the error, JavaScript's frames and the causes, by default to standard error. */
export function printStackTrace(
  error: Throwable,
  out: { println(line: string): void } = standardStream('stderr'),
): void {
  for (const line of stackTraceOf(error)) out.println(line);
}
