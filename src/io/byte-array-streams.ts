import { type Bytes, asBytes, asInteger } from '../lang/arguments.js';
import { ByteAccumulator, MAX_BUFFERED_BYTES } from '../lang/byte-accumulator.js';
import { copyBytes, copyOf } from '../lang/bytes.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { type Charset, codecOf } from './charsets.js';
import { InputStream, asCount, wantsOneByte } from './input-stream.js';
import { OutputStream, asOutputStream, bytesToWrite } from './output-stream.js';
import { rangeOf } from './range.js';

/** `java.io.ByteArrayInputStream`: reads from an array. Closing it has no effect. */
export class ByteArrayInputStream extends InputStream {
  readonly #bytes: Uint8Array;
  readonly #length: number;
  #position = 0;
  #mark = 0;

  /** Reads `array` itself, not a copy: all of it, or at most `length` bytes from `offset`. */
  constructor(array: Bytes, offset = 0, length: number = Number.MAX_SAFE_INTEGER) {
    super();
    const bytes = rangeOf(array);
    const start = Math.min(asInteger(offset, 'offset'), bytes.length);
    this.#length = Math.max(0, Math.min(asInteger(length, 'length'), bytes.length - start));
    this.#bytes = rangeOf(bytes, start, this.#length);
  }

  override read(array?: Bytes, offset?: number, length?: number): number {
    const bytes = asBytes(this.#bytes, "The stream's array");
    const left = this.#length - this.#position;
    if (wantsOneByte(array, offset)) return left > 0 ? bytes[this.#position++] : -1;
    const target = rangeOf(array, offset, length);
    if (left === 0) return -1;
    const count = Math.min(left, target.length);
    copyBytes(bytes, this.#position, target, 0, count);
    this.#position += count;
    return count;
  }

  override skip(count: number | bigint): number {
    const skipped = Math.max(0, Math.min(asCount(count), this.#length - this.#position));
    this.#position += skipped;
    return skipped;
  }

  /** How many bytes are left. */
  override available(): number {
    return this.#length - this.#position;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(readLimit: number): void {
    super.mark(readLimit);
    this.#mark = this.#position;
  }

  /** Returns to the mark, or without one to the start. */
  override reset(): void {
    this.#position = this.#mark;
  }
}

/** `java.io.ByteArrayOutputStream`: collects what is written in memory. Closing it has no effect. */
export class ByteArrayOutputStream extends OutputStream {
  readonly #collected = new ByteAccumulator(MAX_BUFFERED_BYTES);

  /** The stream grows as needed, whatever `size` is expected. */
  constructor(size = 0) {
    super();
    if (asInteger(size, 'size') < 0) throw new IllegalArgumentException(`size must not be negative: ${size}`);
  }

  override write(data: number | Bytes, offset?: number, length?: number): void {
    const bytes = bytesToWrite(data, offset, length);
    this.#collected.append(bytes, 0, bytes.length);
  }

  /** Writes a whole array. */
  writeBytes(array: Bytes): void {
    const bytes = rangeOf(array);
    this.write(bytes, 0, bytes.length);
  }

  /** Writes all that was collected to `sink`. */
  writeTo(sink: OutputStream): void {
    asOutputStream(sink).write(this.#collected.bytes, 0, this.#collected.length);
  }

  /** How many bytes were collected. */
  size(): number {
    return this.#collected.length;
  }

  /** A copy of what was collected. */
  toByteArray(): Uint8Array<ArrayBuffer> {
    return copyOf(this.#collected.bytes, 0, this.#collected.length);
  }

  /** What was collected, as text: by default UTF-8. */
  override toString(charset?: Charset): string {
    return codecOf(charset).decode(this.#collected.bytes.subarray(0, this.#collected.length));
  }

  /** Wipes what was collected, and starts again. */
  reset(): void {
    this.#collected.clear();
  }
}
