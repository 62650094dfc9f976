import { type InputStream, asInputStream } from '../../io/input-stream.js';
import { type Reader, StringReader } from '../../io/string-streams.js';
import { required } from '../../lang/arguments.js';
import { DISPOSE } from '../../lang/destroyable.js';
import { IOException, IndexOutOfBoundsException, RuntimeException } from '../../lang/exceptions.js';
import { type Charset, getBytes, newString } from '../lang/charsets/charset.js';
import { Stream } from '../streams/streams.js';

const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];

/** An `IOException`, which is its cause, where Java allows no checked exception. */
export class UncheckedIOException extends RuntimeException {
  protected static override readonly javaName: string = 'UncheckedIOException';

  /** The `IOException`. */
  override getCause(): IOException {
    return this.cause as IOException;
  }
}

/** Java's `reader.read(chars, offset, length)`: gives how many characters it read, or -1 at the end. */
export function readChars(reader: Reader, chars: string[], offset = 0, length: number = chars.length): number {
  if (offset < 0 || length < 0 || length > chars.length - offset) {
    throw new IndexOutOfBoundsException(`${length} characters at offset ${offset} do not fit in ${chars.length}`);
  }
  for (let count = 0; count < length; count++) {
    const unit = reader.read();
    if (unit < 0) return count || -1;
    chars[offset + count] = String.fromCharCode(unit);
  }
  return length;
}

/** All the text that a reader has left. */
export function readText(reader: Reader): string {
  let text = '';
  for (let unit = reader.read(); unit >= 0; unit = reader.read()) text += String.fromCharCode(unit);
  return text;
}

/** `java.io.InputStreamReader`. The first `read` takes the whole stream. */
export class InputStreamReader implements Reader {
  readonly #stream: InputStream;
  readonly #charset: Charset;
  #text: StringReader | undefined;

  /** Reads `stream` in a charset, by default UTF-8. */
  constructor(stream: InputStream, charset: Charset = 'UTF-8') {
    this.#stream = asInputStream(required(stream, 'stream'));
    // An unknown name fails here, as in Java.
    getBytes('', charset);
    this.#charset = charset;
  }

  read(): number {
    this.#text ??= new StringReader(newString(this.#stream.readAllBytes(), this.#charset));
    return this.#text.read();
  }

  close(): void {
    (this.#text ??= new StringReader('')).close();
    this.#stream.close();
  }

  /** The same as `close`. */
  [DISPOSE](): void {
    this.close();
  }
}

/** `java.io.BufferedReader`: reads lines. */
export class BufferedReader implements Reader {
  readonly #source: Reader;
  /** Whether the last line ended with a carriage return, to which a line feed may belong. */
  #skipsLineFeed = false;

  /** Reads from another reader. */
  constructor(source: Reader) {
    this.#source = required(source, 'source');
  }

  read(): number {
    const [unit, skips] = [this.#source.read(), this.#skipsLineFeed];
    this.#skipsLineFeed = false;
    return skips && unit === LINE_FEED ? this.#source.read() : unit;
  }

  /** The next line without its LF, CR or CRLF, or null at the end. */
  readLine(): string | null {
    let line = '';
    for (let unit = this.read(); unit >= 0; unit = this.read()) {
      this.#skipsLineFeed = unit === CARRIAGE_RETURN;
      if (unit === LINE_FEED || unit === CARRIAGE_RETURN) return line;
      line += String.fromCharCode(unit);
    }
    return line || null;
  }

  /** The lines that are left. */
  lines(): Stream<string> {
    return Stream.from(this.#lines());
  }

  close(): void {
    this.#source.close();
  }

  /** The same as `close`. */
  [DISPOSE](): void {
    this.close();
  }

  *#lines(): IterableIterator<string> {
    try {
      for (let line = this.readLine(); line !== null; line = this.readLine()) yield line;
    } catch (error) {
      throw error instanceof IOException ? new UncheckedIOException(error) : error;
    }
  }
}
