import { SEQUENCE, der } from '../format/asn1/der.js';
import { readValue } from '../format/asn1/values.js';
import { ByteArrayInputStream, ByteArrayOutputStream } from '../io/byte-array-streams.js';
import { FilterInputStream } from '../io/filter-streams.js';
import type { InputStream } from '../io/input-stream.js';
import { type OutputStream, asOutputStream } from '../io/output-stream.js';
import { type Bytes, asBoolean, asInteger, isBytes } from '../lang/arguments.js';
import { wiping } from '../lang/bytes.js';
import { type ASN1Encodable, type ASN1Primitive, asEncodable, derOf, parseValue } from './values.js';

/** Reads values one after another. */
export class ASN1InputStream extends FilterInputStream {
  readonly #limit: number;

  /** A value must be smaller than `limit` bytes. `lazyEvaluate` changes nothing. */
  constructor(
    source: Bytes | InputStream,
    ...options: [lazyEvaluate?: boolean] | [limit: number, lazyEvaluate?: boolean]
  ) {
    super(isBytes(source) ? new ByteArrayInputStream(source) : source);
    const [limit, lazyEvaluate = false] = typeof options[0] === 'number' ? options : [undefined, options[0]];
    asBoolean(lazyEvaluate, 'lazyEvaluate');
    const available = this.in instanceof ByteArrayInputStream ? this.in.available() : Infinity;
    this.#limit = limit === undefined ? available : asInteger(limit, 'limit');
  }

  /**
   * The next value, of up to 1 MiB and 64 levels, or null at the end.
   * @throws IOException if it is malformed
   */
  readObject(): ASN1Primitive | null {
    const encoded = readValue(this, this.#limit);
    return encoded ? wiping(encoded, parseValue) : null;
  }
}

/** Writes a sequence in DER to a stream, once it is closed. */
export class DERSequenceGenerator {
  readonly #output: OutputStream;
  readonly #content = new ByteArrayOutputStream();

  /** Nothing is written yet. */
  constructor(output: OutputStream) {
    this.#output = asOutputStream(output);
  }

  /** Appends an element. */
  addObject(element: ASN1Encodable): void {
    wiping(derOf(asEncodable(element, 'element')), (encoded) => this.#content.write(encoded));
  }

  /** Where the elements go, for a generator inside this one. */
  getRawOutputStream(): OutputStream {
    return this.#content;
  }

  /** Writes the sequence, and leaves the stream open. */
  close(): void {
    this.#output.write(wiping(this.#content.toByteArray(), (content) => der(SEQUENCE, content)));
  }
}
