import { ByteBuffer } from '../io/byte-buffer.js';
import { rangeOf } from '../io/range.js';
import { type Bytes, asBoolean, asInteger, asRequiredString } from '../lang/arguments.js';
import { ArrayIndexOutOfBoundsException, Exception } from '../lang/exceptions.js';
import { Charset, getBytes, newString } from '../util/lang/charsets/charset.js';
import { parseHexDigits } from '../util/hex-digits.js';
import { HexFormat } from '../util/hex-format.js';

/** Text is not hexadecimal, or its bytes do not fit the array. */
export class DecoderException extends Exception {
  protected static override readonly javaName: string = 'DecoderException';
}

/** An array as it is, or what remains of a buffer, which is thereby read. */
function take(data: Bytes | ByteBuffer): Uint8Array {
  if (!(data instanceof ByteBuffer)) return rangeOf(data);
  const bytes = data.remainingBytes();
  data.position(data.limit());
  return bytes;
}

/**
 * Apache's `Hex`. Where Java takes or gives a `char[]`, it is a string here.
 *
 * It takes ASCII digits only, and writes into no `char[]`.
 */
export class Hex {
  /** UTF-8. */
  static readonly DEFAULT_CHARSET: Charset = 'UTF-8';
  /** UTF-8. */
  static readonly DEFAULT_CHARSET_NAME = 'UTF-8';

  readonly #charset: Charset;

  /** A codec whose text is bytes in `charset`. */
  constructor(charset: Charset = Hex.DEFAULT_CHARSET) {
    this.#charset = Charset.forName(charset);
  }

  /** Decodes pairs of digits in either case. Throws `DecoderException` for anything else, white space too. */
  static decodeHex(text: string): Uint8Array<ArrayBuffer>;
  /** Decodes into `output`, and gives the number of bytes written. */
  static decodeHex(text: string, output: Bytes, offset: number): number;
  static decodeHex(text: string, ...into: [] | [Bytes, number]): Uint8Array | number {
    const bytes = parseHexDigits(asRequiredString(text, 'text'), DecoderException);
    if (into.length === 0) return bytes;
    const [output, offset] = into;
    const Refusal = asInteger(offset, 'offset') < 0 ? ArrayIndexOutOfBoundsException : DecoderException;
    rangeOf(output, offset, bytes.length, Refusal).set(bytes);
    return bytes.length;
  }

  /** The same as `encodeHexString`. Leave out the `new String(…)` that Java puts around it. */
  static encodeHex(data: Bytes | ByteBuffer, toLowerCase?: boolean): string;
  /** Encodes a range. */
  static encodeHex(data: Bytes, offset: number, length: number, toLowerCase: boolean): string;
  static encodeHex(data: Bytes | ByteBuffer, ...rest: [boolean?] | [number, number, boolean]): string {
    if (rest.length !== 3) return Hex.encodeHexString(data, rest[0]);
    const [offset, length, toLowerCase] = rest;
    return Hex.encodeHexString(rangeOf(data as Bytes, offset, length, ArrayIndexOutOfBoundsException), toLowerCase);
  }

  /** Encodes an array, or what remains of a buffer. */
  static encodeHexString(data: Bytes | ByteBuffer, toLowerCase = true): string {
    const format = asBoolean(toLowerCase, 'toLowerCase') ? HexFormat.of() : HexFormat.of().withUpperCase();
    return format.formatHex(take(data));
  }

  /** Decodes a string, or text in this codec's charset. */
  decode(text: string | Bytes | ByteBuffer): Uint8Array<ArrayBuffer> {
    return Hex.decodeHex(typeof text === 'string' ? text : newString(take(text), this.#charset));
  }

  /** Encodes to text in this codec's charset. */
  encode(data: Bytes | ByteBuffer): Uint8Array<ArrayBuffer>;
  /** Encodes the bytes that a string has in this codec's charset. */
  encode(text: string): string;
  encode(data: string | Bytes | ByteBuffer): Uint8Array | string {
    if (typeof data === 'string') return Hex.encodeHexString(getBytes(data, this.#charset));
    return getBytes(Hex.encodeHexString(data), this.#charset);
  }

  /** The charset. */
  getCharset(): Charset {
    return this.#charset;
  }

  /** The name of the charset. */
  getCharsetName(): string {
    return this.#charset;
  }

  /** The class and the charset. */
  toString(): string {
    return `Hex[charsetName=${this.#charset}]`;
  }
}
