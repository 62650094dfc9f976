import { gunzipSync } from 'node:zlib';
import { ByteArrayInputStream } from '../io/byte-array-streams.js';
import { FilterInputStream } from '../io/filter-streams.js';
import { type InputStream, asInputStream } from '../io/input-stream.js';
import { required } from '../lang/arguments.js';
import { EOFException, IOException } from '../lang/exceptions.js';

/** Compressed data is damaged, or is of another format. */
export class ZipException extends IOException {
  protected static override readonly javaName: string = 'ZipException';
}

function inflated(bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new (code === 'Z_BUF_ERROR' ? EOFException : ZipException)(message, error);
  }
}

/** `java.util.zip.GZIPInputStream`. It inflates all of its source at once, so the constructor reports any damage. */
export class GZIPInputStream extends FilterInputStream {
  readonly #source: InputStream;

  /** Reads `source` to its end. */
  constructor(source: InputStream) {
    super(new ByteArrayInputStream(inflated(asInputStream(required(source, 'source')).readAllBytes())));
    this.#source = source;
  }

  override close(): void {
    this.#source.close();
  }
}
