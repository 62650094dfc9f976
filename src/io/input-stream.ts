import { type Bytes, asInteger, asLong, wrongType } from '../lang/arguments.js';
import { ByteAccumulator, MAX_BUFFERED_BYTES } from '../lang/byte-accumulator.js';
import { NO_BYTES, copyOf } from '../lang/bytes.js';
import { DISPOSE } from '../lang/destroyable.js';
import {
  EOFException,
  IOException,
  IllegalArgumentException,
  UnsupportedOperationException,
} from '../lang/exceptions.js';
import { type OutputStream, asOutputStream } from './output-stream.js';
import { restoreOverloads } from './overloads.js';
import { MAX_CHUNK, rangeOf } from './range.js';

/**
 * `java.io.InputStream`: a synchronous source of bytes.
 *
 * A subclass overrides `read` in one of two ways. `read()`, declared without parameters, gives one byte, and the other
 * overloads are built on it as in Java. `read(array, offset, length)` is faster and serves every overload: it gives one
 * byte when `array` is undefined.
 */
export abstract class InputStream {
  constructor() {
    asInputStream(this);
  }

  /**
   * Without arguments, gives the next byte, from 0 to 255. With an array, reads at least one byte into it, or into
   * `length` bytes of it from `offset`, and gives how many. At the end of the stream it gives -1.
   */
  read(array?: Bytes, offset?: number, length?: number): number {
    if (wantsOneByte(array, offset)) throw new UnsupportedOperationException('An InputStream must implement read()');
    return readBytewise(rangeOf(array, offset, length), () => this.read());
  }

  /** Reads to the end. */
  readAllBytes(): Uint8Array<ArrayBuffer> {
    return this.readNBytes(Number.MAX_SAFE_INTEGER);
  }

  /** Reads `length` bytes, or fewer if the stream ends first. */
  readNBytes(length: number): Uint8Array<ArrayBuffer>;
  /** Reads `length` bytes into `array`, or fewer if the stream ends first, and gives how many. */
  readNBytes(array: Bytes, offset: number, length: number): number;
  readNBytes(first: number | Bytes, offset?: number, length?: number): Uint8Array<ArrayBuffer> | number {
    asInputStream(this);
    if (typeof first === 'object' || offset !== undefined) {
      return readFully(this, rangeOf(first as Bytes, asInteger(offset, 'offset'), asInteger(length, 'length')));
    }
    if (asInteger(first, 'length') < 0) throw new IllegalArgumentException(`length must not be negative: ${first}`);
    const collected = new ByteAccumulator(MAX_BUFFERED_BYTES);
    try {
      const total = drain(this, first, (chunk, count) => collected.append(chunk, 0, count));
      // Java ends with an empty read. It makes a cipher stream work ahead, and check the tag if nothing else is left.
      if (total === first) this.read(NO_BYTES, 0, 0);
      return copyOf(collected.bytes, 0, collected.length);
    } finally {
      collected.clear();
    }
  }

  /** Writes the rest of the stream to `sink`, and gives how many bytes that was. It closes neither stream. */
  transferTo(sink: OutputStream): number {
    asOutputStream(sink);
    return drain(asInputStream(this), Infinity, (chunk, count) => sink.write(chunk, 0, count));
  }

  /** Discards up to `count` bytes, and gives how many. */
  skip(count: number | bigint): number {
    return drain(asInputStream(this), asCount(count), () => {});
  }

  /** Discards exactly `count` bytes, or throws `EOFException`. */
  skipNBytes(count: number | bigint): void {
    for (let left = asCount(count); left > 0;) {
      const skipped = this.skip(left);
      if (!(skipped >= 0 && skipped <= left)) throw new IOException(`skip(${left}) gave ${skipped}`);
      if (skipped === 0 && this.read() < 0) throw new EOFException(`The stream ended ${left} bytes too early`);
      left -= skipped || 1;
    }
  }

  /** How many bytes can be read without waiting. It is not the length of the stream. */
  available(): number {
    return 0;
  }

  /** Whether `mark` and `reset` work. */
  markSupported(): boolean {
    return false;
  }

  /** Remembers this place for `reset`, for at least `readLimit` more bytes. */
  mark(readLimit: number): void {
    asInteger(readLimit, 'readLimit');
  }

  /** Returns to the mark. */
  reset(): void {
    throw new IOException('This stream does not support mark and reset');
  }

  /** Releases what the stream holds. */
  close(): void {}

  /** The same as `close`. */
  [DISPOSE](): void {
    this.close();
  }
}

/** Checks that `stream` is an input stream, and sees to it that its `read` takes arrays. */
export function asInputStream(stream: InputStream): InputStream {
  if (!(stream instanceof InputStream)) {
    throw wrongType('source', 'an InputStream', stream, 'Wrap bytes in a ByteArrayInputStream');
  }
  restoreOverloads<InputStream['read']>(stream, 'read', 0, (readByte) => {
    return function read(this: InputStream, array, offset, length) {
      if (wantsOneByte(array, offset)) return readByte.call(this);
      return readBytewise(rangeOf(array, offset, length), () => readByte.call(this));
    };
  });
  return stream;
}

/** Whether these are the arguments of `read()`, which a subclass may pass on as undefined. */
export function wantsOneByte(array: unknown, offset: unknown): boolean {
  return array === undefined && offset === undefined;
}

/** Checks a `long` that counts bytes. `Long.MAX_VALUE` is a common one, and stands for as many as there are. */
export function asCount(count: number | bigint): number {
  return Math.min(Number(asLong(count, 'count')), Number.MAX_SAFE_INTEGER);
}

/** One bulk `read`. A count that cannot be true is refused, since it would pass stale bytes off as data. */
export function readSome(stream: InputStream, array: Uint8Array, offset: number, length: number): number {
  const count = stream.read(array, offset, length);
  if (Number.isInteger(count) && count >= -1 && count <= length) return count;
  throw new IOException(`read(array, offset, ${length}) must give the number of bytes read, or -1 at the end`);
}

function readBytewise(target: Uint8Array, readByte: () => number): number {
  for (let count = 0; count < target.length; count++) {
    const byte = readByte();
    if (byte === -1) return count || -1;
    if (!Number.isInteger(byte)) throw new IOException('read() must give a byte, or -1 at the end');
    target[count] = byte;
  }
  return target.length;
}

/** Fills `target` unless the stream ends first, and gives how many bytes were read. */
export function readFully(stream: InputStream, target: Uint8Array): number {
  let total = 0;
  while (total < target.length) {
    const count = readSome(stream, target, total, target.length - total);
    if (count < 0) break;
    total += count;
  }
  return total;
}

/** Hands up to `limit` bytes to `consume`, through an array that grows only if the stream proves long. */
export function drain(stream: InputStream, limit: number, consume: (chunk: Uint8Array, count: number) => void): number {
  let chunk = new Uint8Array(1024);
  let total = 0;
  try {
    while (total < limit) {
      const count = readSome(stream, chunk, 0, Math.min(chunk.length, limit - total));
      if (count < 0) break;
      consume(chunk, count);
      total += count;
      if (total >= chunk.length && chunk.length < MAX_CHUNK) chunk = new Uint8Array(8 * chunk.fill(0).length);
    }
    return total;
  } finally {
    chunk.fill(0);
  }
}
