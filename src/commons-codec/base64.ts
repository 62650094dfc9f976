import { rangeOf } from '../io/range.js';
import { type Bytes, MAX_INT, asBoolean, asByte, asInteger, wrongType } from '../lang/arguments.js';
import { type Base64Style, base64Text, fromBase64, toBase64 } from '../lang/base64.js';
import { fromUnsignedBytes, toBytes } from '../lang/bigint.js';
import { latin1Bytes, stringOf } from '../lang/code-units.js';
import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from '../lang/exceptions.js';
import { bitLength } from '../util/big-integer.js';
import { type NullLike, unlessNull } from '../lang/nulls.js';

/** Whether a decoder takes last digits that no encoder writes. */
export type CodecPolicy = 'STRICT' | 'LENIENT';

/** `org.apache.commons.codec.CodecPolicy`. */
export const CodecPolicy = {
  /** Refuses a last digit that holds no byte, or bits beyond the last byte. */
  STRICT: 'STRICT',
  /** Drops them. */
  LENIENT: 'LENIENT',
} as const;

const NOT_A_DIGIT = /[^\w+/-]/g;
/** By the number of digits in the last group, those that can end it: their spare bits are zero. */
const LAST_DIGITS = ['', '', 'AQgw', 'AEIMQUYcgkosw048'];

/**
 * Apache's `Base64`. Its decoder takes both alphabets, skips line breaks and every other character, needs no padding, and
 * stops at the first `=`. Null gives null.
 *
 * It reads a line separator as ISO-8859-1.
 */
export class Base64 {
  /** The length of a line in MIME. */
  static readonly MIME_CHUNK_SIZE = 76;
  /** The length of a line in PEM. */
  static readonly PEM_CHUNK_SIZE = 64;

  readonly #style: Base64Style;
  readonly #policy: CodecPolicy;

  /** A codec that writes lines of 76 characters, each ended by CRLF. That holds for `false` too. */
  constructor(urlSafe: boolean);
  /**
   * By default, a codec that writes one line. Otherwise every line ends with the separator, the last one too.
   * @param lineLength rounded down to a multiple of 4
   * @param urlSafe whether to write `-` and `_`, and no padding
   */
  constructor(lineLength?: number, lineSeparator?: Bytes | null, urlSafe?: boolean, decodingPolicy?: CodecPolicy);
  constructor(
    first: number | boolean = 0,
    lineSeparator: Bytes | null = Base64.getChunkSeparator(),
    urlSafe: boolean = first === true,
    decodingPolicy: CodecPolicy = 'LENIENT',
  ) {
    const wanted = typeof first === 'boolean' ? Base64.MIME_CHUNK_SIZE : asInteger(first, 'lineLength');
    const separator = lineSeparator === null ? '' : stringOf(rangeOf(lineSeparator));
    if (/[\w+/=-]/.test(separator)) throw new IllegalArgumentException('lineSeparator must hold no Base64 character');
    if (decodingPolicy !== 'STRICT' && decodingPolicy !== 'LENIENT') {
      throw wrongType('decodingPolicy', 'a member of CodecPolicy', decodingPolicy);
    }
    const lineLength = separator && wanted > 0 ? wanted - (wanted % 4) : 0;
    this.#style = {
      urlSafe,
      padded: !asBoolean(urlSafe, 'urlSafe'),
      lineLength,
      separator: lineLength ? separator : '',
    };
    this.#policy = decodingPolicy;
  }

  /** Decodes a string or ASCII bytes. */
  static decodeBase64<Text extends string | Bytes | null>(text: Text): NullLike<Text, Uint8Array<ArrayBuffer>> {
    return new Base64().decode(text);
  }

  /** The number that the decoded bytes spell, unsigned. */
  static decodeInteger(text: Bytes): bigint {
    return fromUnsignedBytes(Base64.decodeBase64(rangeOf(text)));
  }

  /**
   * Encodes to ASCII bytes.
   * @param isChunked whether to write lines of 76 characters, each ended by CRLF
   * @param maxResultSize the largest `getEncodedLength` to allow
   */
  static encodeBase64<Data extends Bytes | null>(
    data: Data,
    isChunked = false,
    urlSafe = false,
    maxResultSize: number = MAX_INT,
  ): NullLike<Data, Uint8Array<ArrayBuffer>> {
    const codec = new Base64(asBoolean(isChunked, 'isChunked') ? Base64.MIME_CHUNK_SIZE : 0, undefined, urlSafe);
    const size = data === null ? 0 : codec.getEncodedLength(data);
    if (size > Math.max(asInteger(maxResultSize, 'maxResultSize'), 0)) {
      throw new IllegalArgumentException(`The result would have ${size} bytes, and maxResultSize is ${maxResultSize}`);
    }
    return codec.encode(data);
  }

  /** Encodes to ASCII bytes in lines of 76 characters, each ended by CRLF. */
  static encodeBase64Chunked<Data extends Bytes | null>(data: Data): NullLike<Data, Uint8Array<ArrayBuffer>> {
    return Base64.encodeBase64(data, true);
  }

  /** Encodes to a string of one line. Commons Codec 1.4 broke lines here: for that, use `new Base64(76)`. */
  static encodeBase64String<Data extends Bytes | null>(data: Data): NullLike<Data, string> {
    return new Base64().encodeToString(data);
  }

  /** Encodes to ASCII bytes with `-` and `_`, and no padding. */
  static encodeBase64URLSafe<Data extends Bytes | null>(data: Data): NullLike<Data, Uint8Array<ArrayBuffer>> {
    return Base64.encodeBase64(data, false, true);
  }

  /** Encodes to a string with `-` and `_`, and no padding. */
  static encodeBase64URLSafeString<Data extends Bytes | null>(data: Data): NullLike<Data, string> {
    return new Base64(0, null, true).encodeToString(data);
  }

  /** Encodes the bytes of a number without its sign. */
  static encodeInteger(value: bigint): Uint8Array<ArrayBuffer> {
    return Base64.encodeBase64(toBytes(value, Math.ceil(bitLength(value) / 8)));
  }

  /** Whether a byte is a digit of either alphabet or `=`. In an array or a string, white space passes too. */
  static isBase64(text: number | string | Bytes): boolean {
    if (typeof text === 'number') return /[\w+/=-]/.test(String.fromCharCode(asByte(text, 'text')));
    return new Base64().isInAlphabet(text as Bytes, true);
  }

  /** The older name of `isBase64`. */
  static isArrayByteBase64(text: Bytes): boolean {
    return Base64.isBase64(rangeOf(text));
  }

  /** CRLF. */
  static getChunkSeparator(): Uint8Array<ArrayBuffer> {
    return Uint8Array.of(13, 10);
  }

  /** Decodes a string or ASCII bytes, whichever alphabet this codec writes. */
  decode<Text extends string | Bytes | null>(text: Text): NullLike<Text, Uint8Array<ArrayBuffer>> {
    return unlessNull(text, (source) => {
      const digits = base64Text(source).split('=', 1)[0].replace(NOT_A_DIGIT, '');
      const spare = digits.length % 4;
      if (this.isStrictDecoding() && spare > 0 && !LAST_DIGITS[spare].includes(digits.slice(-1))) {
        throw new IllegalArgumentException(
          'No encoder ends its text with this digit: the text is cut short or changed',
        );
      }
      return fromBase64(spare === 1 ? digits.slice(0, -1) : digits);
    });
  }

  /** Encodes an array, or a range of it, to ASCII bytes. */
  encode<Data extends Bytes | null>(
    data: Data,
    offset?: number,
    length?: number,
  ): NullLike<Data, Uint8Array<ArrayBuffer>> {
    return unlessNull(data, (bytes) =>
      latin1Bytes(this.encodeToString(rangeOf(bytes, offset, length, ArrayIndexOutOfBoundsException))),
    );
  }

  /** Encodes to a string. */
  encodeToString<Data extends Bytes | null>(data: Data): NullLike<Data, string> {
    return unlessNull(data, (bytes) => {
      const text = toBase64(rangeOf(bytes), this.#style);
      return text && text + this.#style.separator;
    });
  }

  /** The same as `encodeToString`. */
  encodeAsString<Data extends Bytes | null>(data: Data): NullLike<Data, string> {
    return this.encodeToString(data);
  }

  /** The size of the encoding with its separators. As in Java, it counts the padding that a URL-safe codec leaves out. */
  getEncodedLength(data: Bytes): number {
    const { lineLength, separator } = this.#style;
    const digits = 4 * Math.ceil(rangeOf(data).length / 3);
    return digits + (lineLength && separator.length * Math.ceil(digits / lineLength));
  }

  /** Whether a string holds only digits of either alphabet, `=` and white space. */
  isInAlphabet(text: string): boolean;
  /** Whether bytes are all digits of either alphabet, or if that is allowed `=` and white space. */
  isInAlphabet(text: Bytes, allowWhiteSpaceAndPad: boolean): boolean;
  isInAlphabet(text: string | Bytes, allowWhiteSpaceAndPad = true): boolean {
    const refused = asBoolean(allowWhiteSpaceAndPad, 'allowWhiteSpaceAndPad') ? /[^\w+/= \t\r\n-]/ : NOT_A_DIGIT;
    return base64Text(text).search(refused) < 0;
  }

  /** Whether it writes `-` and `_`. */
  isUrlSafe(): boolean {
    return this.#style.urlSafe;
  }

  /** The policy of the decoder. */
  getCodecPolicy(): CodecPolicy {
    return this.#policy;
  }

  /** Whether the policy is `STRICT`. */
  isStrictDecoding(): boolean {
    return this.#policy === 'STRICT';
  }
}
