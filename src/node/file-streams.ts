import { type Stats, closeSync, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import { InputStream, asCount, wantsOneByte } from '../io/input-stream.js';
import { OutputStream, bytesToWrite } from '../io/output-stream.js';
import { rangeOf } from '../io/range.js';
import { type Bytes, asBoolean, hasMethod, wrongType } from '../lang/arguments.js';
import { FileNotFoundException, IOException } from '../lang/exceptions.js';

/** Node takes the length of a read or write as a 32-bit integer. */
const MAX_TRANSFER = 2 ** 30;

/** A file descriptor that reports failures as Java does, and is never used after it is closed and its number reused. */
class OpenFile {
  #descriptor?: number;

  constructor(path: string | URL, flags: string) {
    if (typeof path !== 'string' && !hasMethod<URL>(path, 'toJSON')) throw wrongType('path', 'a string or URL', path);
    try {
      this.#descriptor = openSync(path, flags);
    } catch (cause) {
      throw new FileNotFoundException((cause as Error).message, cause);
    }
  }

  use<T>(operation: (descriptor: number) => T): T {
    if (this.#descriptor === undefined) throw new IOException('The stream is closed');
    try {
      return operation(this.#descriptor);
    } catch (cause) {
      throw new IOException((cause as Error).message, cause);
    }
  }

  stats(): Stats {
    return this.use((descriptor) => fstatSync(descriptor));
  }

  close(): void {
    try {
      if (this.#descriptor !== undefined) this.use(closeSync);
    } finally {
      this.#descriptor = undefined;
    }
  }
}

/** `java.io.FileInputStream`: reads a file, synchronously and unbuffered. Close it, or declare it with `using`. */
export class FileInputStream extends InputStream {
  readonly #file: OpenFile;
  /** Kept here, because Node cannot seek. Null for a pipe or device, which has no position. */
  #position: number | null;

  /**
   * Opens the file.
   * @throws FileNotFoundException if it is missing, unreadable or a directory
   */
  constructor(path: string | URL) {
    super();
    this.#file = new OpenFile(path, 'r');
    const stats = this.#file.stats();
    this.#position = stats.isFile() ? 0 : null;
    if (stats.isDirectory()) {
      this.#file.close();
      throw new FileNotFoundException(`${path} is a directory`);
    }
  }

  override read(array?: Bytes, offset?: number, length?: number): number {
    if (!wantsOneByte(array, offset)) return this.#readInto(rangeOf(array, offset, length));
    const byte = new Uint8Array(1);
    return this.#readInto(byte) < 0 ? -1 : byte[0];
  }

  /** Moves by `count` bytes, also backwards or past the end as in Java, and gives `count`. */
  override skip(count: number | bigint): number {
    if (this.#position === null) return super.skip(count);
    const distance = asCount(count);
    const position = this.#file.use(() => this.#position! + distance);
    if (position < 0) throw new IOException('Cannot skip to before the start of the file');
    this.#position = Math.min(position, Number.MAX_SAFE_INTEGER);
    return distance;
  }

  /** How many bytes of the file are left, or 0 for a pipe or device. */
  override available(): number {
    const { size } = this.#file.stats();
    return Math.max(0, size - (this.#position ?? size));
  }

  override close(): void {
    this.#file.close();
  }

  #readInto(target: Uint8Array): number {
    if (target.length === 0) return 0;
    const length = Math.min(target.length, MAX_TRANSFER);
    const count = this.#file.use((descriptor) => readSync(descriptor, target, 0, length, this.#position));
    if (this.#position !== null) this.#position += count;
    return count || -1;
  }
}

/** `java.io.FileOutputStream`: writes a file, synchronously and unbuffered. Close it, or declare it with `using`. */
export class FileOutputStream extends OutputStream {
  readonly #file: OpenFile;

  /**
   * Creates the file. One that exists is emptied, or with `append` continued.
   * @throws FileNotFoundException if it cannot be opened for writing
   */
  constructor(path: string | URL, append = false) {
    super();
    this.#file = new OpenFile(path, asBoolean(append, 'append') ? 'a' : 'w');
  }

  override write(data: number | Bytes, offset?: number, length?: number): void {
    const bytes = bytesToWrite(data, offset, length);
    for (let done = 0; done < bytes.length;) {
      done += this.#file.use((descriptor) =>
        writeSync(descriptor, bytes, done, Math.min(bytes.length - done, MAX_TRANSFER)),
      );
    }
  }

  override close(): void {
    this.#file.close();
  }
}
