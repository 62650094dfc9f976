// All that the cipher streams of javax.crypto and of BouncyCastle have in common.
import { type Bytes, asInteger } from '../lang/arguments.js';
import { NO_BYTES, copyBytes, copyOf } from '../lang/bytes.js';
import { ArrayIndexOutOfBoundsException, IOException } from '../lang/exceptions.js';
import type { Failure } from '../lang/failures.js';
import { CipherPump, type StreamedCipher, withRoom } from './cipher-pump.js';
import { FilterInputStream, FilterOutputStream } from './filter-streams.js';
import { type InputStream, asCount, readSome, wantsOneByte } from './input-stream.js';
import { type OutputStream, bytesToWrite } from './output-stream.js';
import { MAX_CHUNK, rangeOf } from './range.js';

/** How an input stream takes from its source. */
export interface Intake {
  /** How much a short read takes. It shows in `available` and `skip`, so it is Java's buffer size. */
  readonly step: number;
  /** The most that a long read takes. It takes whole steps, and so ends up where Java does. */
  readonly most: number;
  /** Whether `close` before the end reports that what was read so far has no valid padding or tag. */
  readonly checksOnClose: boolean;
}

/** Reads from a source through a cipher. */
export abstract class PumpedInputStream extends FilterInputStream {
  readonly #pump: CipherPump;
  readonly #intake: Intake;
  #input = NO_BYTES;
  /** Processed bytes wait here, from `#start` to `#end`. */
  #ready = NO_BYTES;
  #start = 0;
  #end = 0;
  #ended = false;
  #closed = false;

  /** @internal */
  constructor(source: InputStream, cipher: StreamedCipher, intake: Intake) {
    super(source);
    this.#pump = new CipherPump(cipher);
    this.#intake = intake;
  }

  /**
   * Reads as any `InputStream` does. With null for `array`, it discards up to `length` bytes.
   * @throws IOException with the cipher's exception as its cause, now and on every later read
   */
  override read(array?: Bytes | null, offset?: number, length?: number): number {
    if (wantsOneByte(array, offset)) return this.#fill(1) ? this.#ready[this.#start++] : -1;
    const discards = array === null && length !== undefined;
    const target = discards ? null : rangeOf(array, offset, length, ArrayIndexOutOfBoundsException);
    const wanted = target?.length ?? Math.max(0, asInteger(length, 'length'));
    return this.#fill(wanted) ? this.#take(wanted, target) : -1;
  }

  /** Discards up to `count` of the bytes that are `available`, and gives how many. Use `skipNBytes` to go further. */
  override skip(count: number | bigint): number {
    return this.#take(Math.max(0, asCount(count)), null);
  }

  /** How many bytes have been through the cipher and wait to be read. */
  override available(): number {
    return this.#available;
  }

  /** Closes the source, ends the cipher's message and wipes the buffers. A second call does nothing. */
  override close(): void {
    if (this.#closed) return;
    this.#closed = true;
    try {
      this.in.close();
    } finally {
      this.#abandon();
    }
  }

  /**
   * Throws if the stream has failed or is closed.
   * @internal
   */
  protected checkUsable(): void {
    this.#pump.checkUsable();
  }

  /**
   * A copy of the bytes that wait to be read.
   * @internal
   */
  protected copyReady(): Uint8Array {
    return copyOf(this.#ready, this.#start, this.#end - this.#start);
  }

  /**
   * Makes `bytes` the next to be read, before the source is asked again.
   * @internal
   */
  protected resumeWith(bytes: Uint8Array): void {
    this.#offer(bytes, bytes.length);
    this.#ended = false;
  }

  get #available(): number {
    return this.#end - this.#start + this.#pump.waiting;
  }

  /** Moves up to `wanted` of the available bytes to `target`, or drops them. Gives how many. */
  #take(wanted: number, target: Uint8Array | null): number {
    const total = Math.min(wanted, this.#available);
    for (let done = 0, count; done < total; done += count) {
      this.#fill(1);
      count = Math.min(total - done, this.#end - this.#start);
      if (target) copyBytes(this.#ready, this.#start, target, done, count);
      this.#start += count;
    }
    return total;
  }

  #offer(bytes: Uint8Array, length: number): void {
    this.#ready = bytes;
    this.#start = 0;
    this.#end = length;
  }

  /** Works until some bytes are ready, and tells whether there are any. */
  #fill(wanted: number): boolean {
    if (this.#start === this.#end && this.#pump.waiting > 0) {
      const length = this.#pump.next();
      this.#offer(this.#pump.output, length);
    }
    while (this.#start === this.#end) {
      if (this.#ended) return false;
      this.#pump.checkUsable();
      const { step, most } = this.#intake;
      const length = step * Math.max(1, Math.floor(Math.min(wanted, most) / step));
      this.#input = withRoom(this.#input, length);
      const count = readSome(this.in, this.#input, 0, length);
      const produced = count < 0 ? this.#pump.finish() : this.#pump.update(this.#input, 0, count);
      this.#offer(this.#pump.output, produced);
      this.#ended = count < 0;
    }
    return true;
  }

  #abandon(): void {
    try {
      if (!this.#ended && this.#pump.isUsable) this.#pump.finish();
    } catch (error) {
      if (this.#intake.checksOnClose || !(error instanceof IOException)) throw error;
    } finally {
      // Bytes that were never read must not turn into a clean end.
      this.#ended &&= this.#available === 0;
      this.#offer(NO_BYTES, 0);
      this.#input.fill(0);
      this.#pump.close();
    }
  }
}

/** Writes to a sink through a cipher. */
export abstract class PumpedOutputStream extends FilterOutputStream {
  readonly #pump: CipherPump;
  readonly #BadRange?: Failure;
  #closed = false;

  /** @internal */
  constructor(sink: OutputStream, cipher: StreamedCipher, BadRange?: Failure) {
    super(sink);
    this.#pump = new CipherPump(cipher);
    this.#BadRange = BadRange;
  }

  /** Puts bytes through the cipher, and writes what comes out. Part of a block waits for more data, or for `close`. */
  override write(data: number | Bytes, offset?: number, length?: number): void {
    const bytes = bytesToWrite(data, offset, length, this.#BadRange);
    this.#pump.checkUsable();
    for (let done = 0; done < bytes.length; done += MAX_CHUNK) {
      this.#emit(this.#pump.update(bytes, done, Math.min(MAX_CHUNK, bytes.length - done)));
    }
  }

  /**
   * Ends the message, writes the last block or the tag, and closes the sink in any case. A second call does nothing.
   * @throws IOException with the cipher's exception as its cause, or what an earlier write threw
   */
  override close(): void {
    if (this.#closed) return;
    this.#closed = true;
    try {
      this.#emit(this.#pump.finish());
      while (this.#pump.waiting > 0) this.#emit(this.#pump.next());
      this.flush();
    } finally {
      this.#pump.close();
      this.out.close();
    }
  }

  /** The cipher has moved on, so output that the sink refuses is lost for good. */
  #emit(count: number): void {
    if (count > 0) this.#pump.guard(() => this.out.write(this.#pump.output, 0, count));
  }
}
