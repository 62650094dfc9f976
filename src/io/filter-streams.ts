import type { Bytes } from '../lang/arguments.js';
import { InputStream, asInputStream, wantsOneByte } from './input-stream.js';
import { OutputStream, asOutputStream } from './output-stream.js';
import { rangeOf } from './range.js';

/**
 * `java.io.FilterInputStream`: passes every call on to another stream, for a subclass to change some of them.
 *
 * Unlike in Java, a subclass that overrides only `read()` sees array reads too.
 */
export class FilterInputStream extends InputStream {
  /** The stream beneath. */
  protected in: InputStream;

  /** Reads from `source`. */
  constructor(source: InputStream) {
    super();
    this.in = asInputStream(source);
  }

  override read(array?: Bytes, offset?: number, length?: number): number {
    if (wantsOneByte(array, offset)) return this.in.read();
    return this.in.read(array, offset ?? 0, rangeOf(array, offset, length).length);
  }

  override skip(count: number | bigint): number {
    return this.in.skip(count);
  }

  override available(): number {
    return this.in.available();
  }

  override markSupported(): boolean {
    return this.in.markSupported();
  }

  override mark(readLimit: number): void {
    this.in.mark(readLimit);
  }

  override reset(): void {
    this.in.reset();
  }

  override close(): void {
    this.in.close();
  }
}

/** `java.io.FilterOutputStream`: passes every call on to another stream, for a subclass to change some of them. */
export class FilterOutputStream extends OutputStream {
  /** The stream beneath. */
  protected out: OutputStream;
  #closed = false;

  /** Writes to `sink`. */
  constructor(sink: OutputStream) {
    super();
    this.out = asOutputStream(sink);
  }

  /** As in Java, an array goes through `write` byte by byte, so that a subclass sees each one. */
  override write(data: number | Bytes, offset?: number, length?: number): void {
    if (typeof data === 'number' && offset === undefined) this.out.write(data);
    else super.write(data, offset, length);
  }

  override flush(): void {
    this.out.flush();
  }

  /** Flushes, and closes the stream beneath even if that fails. A second call does nothing. */
  override close(): void {
    if (this.#closed) return;
    this.#closed = true;
    try {
      this.flush();
    } finally {
      this.out.close();
    }
  }
}
