import { type Bytes, MAX_INT, asInteger } from '../lang/arguments.js';
import { copyBytes, wiping } from '../lang/bytes.js';
import { IOException, IllegalArgumentException } from '../lang/exceptions.js';
import { FilterInputStream, FilterOutputStream } from './filter-streams.js';
import { type InputStream, asCount, readSome, wantsOneByte } from './input-stream.js';
import { type OutputStream, bytesToWrite } from './output-stream.js';
import { rangeOf } from './range.js';

const DEFAULT_SIZE = 8192;

function newBuffer(size: number): Uint8Array {
  if (asInteger(size, 'size') > 0 && size <= MAX_INT) return new Uint8Array(size);
  throw new IllegalArgumentException(`size must be from 1 to ${MAX_INT}, not ${size}`);
}

/** `java.io.BufferedInputStream`: reads ahead, and gives any stream `mark` and `reset`. */
export class BufferedInputStream extends FilterInputStream {
  #buffer: Uint8Array;
  #position = 0;
  #end = 0;
  #mark: number | undefined;
  #readLimit = 0;
  #closed = false;

  /** Reads from `source`, `size` bytes at a time. */
  constructor(source: InputStream, size: number = DEFAULT_SIZE) {
    super(source);
    this.#buffer = newBuffer(size);
  }

  /** As in Java, an array is filled for as long as the stream beneath has bytes `available`. */
  override read(array?: Bytes, offset?: number, length?: number): number {
    this.#checkOpen();
    if (wantsOneByte(array, offset)) return this.#fill() ? this.#buffer[this.#position++] : -1;
    const target = rangeOf(array, offset, length);
    let total = 0;
    while (total < target.length) {
      const count = this.#readOnce(target, total);
      if (count <= 0) return total || count;
      total += count;
      if (total < target.length && this.in.available() <= 0) break;
    }
    return total;
  }

  override skip(count: number | bigint): number {
    const wanted = asCount(count);
    this.#checkOpen();
    if (wanted <= 0) return 0;
    if (this.#isIdle) return this.in.skip(count);
    const skipped = Math.min(wanted, this.#fill());
    this.#position += skipped;
    return skipped;
  }

  override available(): number {
    this.#checkOpen();
    return this.#end - this.#position + this.in.available();
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(readLimit: number): void {
    this.#readLimit = Math.min(asInteger(readLimit, 'readLimit'), MAX_INT);
    this.#mark = this.#position;
  }

  override reset(): void {
    this.#checkOpen();
    if (this.#mark === undefined) throw new IOException('There is no mark, or more than its readLimit was read since');
    this.#position = this.#mark;
  }

  /** Wipes the buffer, and closes the stream beneath. A second call does nothing. */
  override close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#buffer.fill(0);
    this.in.close();
  }

  /** Whether the buffer holds nothing, and need keep nothing. */
  get #isIdle(): boolean {
    return this.#position === this.#end && this.#mark === undefined;
  }

  #checkOpen(): void {
    if (this.#closed) throw new IOException('The stream is closed');
  }

  #readOnce(target: Uint8Array, offset: number): number {
    const wanted = target.length - offset;
    if (this.#isIdle && wanted >= this.#buffer.length) return readSome(this.in, target, offset, wanted);
    const count = Math.min(wanted, this.#fill());
    copyBytes(this.#buffer, this.#position, target, offset, count);
    this.#position += count;
    return count || -1;
  }

  /** Gives how many bytes are buffered, after one read if there were none. */
  #fill(): number {
    if (this.#position === this.#end) {
      if (this.#mark === undefined || this.#end === this.#buffer.length) this.#makeRoom();
      this.#end += Math.max(readSome(this.in, this.#buffer, this.#end, this.#buffer.length - this.#end), 0);
    }
    return this.#end - this.#position;
  }

  /** Drops what lies before the mark. A mark that holds the whole buffer makes it grow up to the limit, and then lapses. */
  #makeRoom(): void {
    const { length } = this.#buffer;
    if (this.#mark === 0 && length < this.#readLimit) {
      const grown = new Uint8Array(Math.min(2 * length, this.#readLimit));
      wiping(this.#buffer, (old) => grown.set(old));
      this.#buffer = grown;
    } else if (this.#mark) {
      this.#buffer.copyWithin(0, this.#mark);
      this.#position = this.#end = length - this.#mark;
      this.#mark = 0;
    } else {
      this.#position = this.#end = 0;
      this.#mark = undefined;
    }
  }
}

/** `java.io.BufferedOutputStream`: gathers small writes. They reach the stream beneath at `flush` or `close`. */
export class BufferedOutputStream extends FilterOutputStream {
  readonly #buffer: Uint8Array;
  #count = 0;

  /** Writes to `sink`, up to `size` bytes at a time. */
  constructor(sink: OutputStream, size: number = DEFAULT_SIZE) {
    super(sink);
    this.#buffer = newBuffer(size);
  }

  override write(data: number | Bytes, offset?: number, length?: number): void {
    const bytes = bytesToWrite(data, offset, length);
    const bypasses = typeof data !== 'number' && bytes.length >= this.#buffer.length;
    if (bypasses || bytes.length > this.#buffer.length - this.#count) this.#drain();
    if (bypasses) return this.out.write(bytes, 0, bytes.length);
    copyBytes(bytes, 0, this.#buffer, this.#count, bytes.length);
    this.#count += bytes.length;
  }

  override flush(): void {
    this.#drain();
    this.out.flush();
  }

  #drain(): void {
    if (this.#count === 0) return;
    this.out.write(this.#buffer, 0, this.#count);
    this.#buffer.fill(0, 0, this.#count);
    this.#count = 0;
  }
}
