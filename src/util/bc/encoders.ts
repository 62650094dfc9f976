// org.bouncycastle.util.encoders. Its decoders skip spaces, tabs and line breaks, and nothing else.
import { DecoderException, EncoderException } from '../../engine/exceptions.js';
import { type OutputStream, asOutputStream } from '../../io/output-stream.js';
import { rangeOf } from '../../io/range.js';
import { type Bytes, asInteger, asRequiredString } from '../../lang/arguments.js';
import { base64Text, foreignCharacters, fromBase64 } from '../../lang/base64.js';
import { latin1Bytes } from '../../lang/code-units.js';
import { IOException } from '../../lang/exceptions.js';
import { Base64 as JavaBase64 } from '../base64.js';
import { parseHexDigits } from '../hex-digits.js';
import { HexFormat } from '../hex-format.js';

/** What follows the data: a range, a stream, both or neither. */
type RangeAndSink = (number | OutputStream)[];

function splitSink(rest: RangeAndSink): [range: number[], sink?: OutputStream] {
  const sink = rest.length % 2 === 1 ? asOutputStream(rest.pop() as OutputStream) : undefined;
  return [rest.map((each, i) => asInteger(each, i === 0 ? 'offset' : 'length')), sink];
}

/** Gives `result`, or with a stream writes it there and gives its length. */
function deliver(result: Uint8Array, sink: OutputStream | undefined): Uint8Array | number {
  sink?.write(result, 0, result.length);
  return sink ? result.length : result;
}

const digitsOf = (text: string | Bytes): string => base64Text(text).replace(/[ \t\r\n]/g, '');

/** BouncyCastle's `Hex`. */
export class Hex {
  private constructor() {}

  /** Encodes an array, or a range of it, in lower case. */
  static toHexString(data: Bytes, offset?: number, length?: number): string {
    return HexFormat.of().formatHex(rangeOf(data, offset, length, EncoderException));
  }

  /** Encodes an array, or a range of it, to ASCII bytes. */
  static encode(data: Bytes, ...range: [] | [offset: number, length: number]): Uint8Array<ArrayBuffer>;
  /** Encodes to a stream, and gives the number of bytes written. */
  static encode(
    data: Bytes,
    ...rest: [sink: OutputStream] | [offset: number, length: number, sink: OutputStream]
  ): number;
  static encode(data: Bytes, ...rest: RangeAndSink): Uint8Array | number {
    const [range, sink] = splitSink(rest);
    return deliver(latin1Bytes(Hex.toHexString(data, ...range)), sink);
  }

  /** Decodes a string or ASCII bytes, and skips white space. Throws `DecoderException` for bad text. */
  static decode(text: string | Bytes): Uint8Array<ArrayBuffer>;
  /** Decodes to a stream, and gives the number of bytes written. Throws `IOException` for bad text. */
  static decode(text: string, sink: OutputStream): number;
  static decode(text: string | Bytes, ...rest: RangeAndSink): Uint8Array | number {
    const [, sink] = splitSink(rest);
    return deliver(parseHexDigits(digitsOf(text), sink ? IOException : DecoderException), sink);
  }

  /** Decodes text, or a range of it, that holds nothing but digits. */
  static decodeStrict(text: string, offset = 0, length?: number): Uint8Array<ArrayBuffer> {
    const size = asRequiredString(text, 'text').length;
    const end = length === undefined ? size : asInteger(length, 'length') + asInteger(offset, 'offset');
    if (asInteger(offset, 'offset') < 0 || end < offset || end > size) {
      throw new DecoderException(`The range from ${offset} to ${end} lies outside the text`);
    }
    return parseHexDigits(text.slice(offset, end), DecoderException);
  }
}

/** BouncyCastle's `Base64`: with `+` and `/`, and always padded. */
export class Base64 {
  private constructor() {}

  /** Encodes an array, or a range of it, in one line. */
  static toBase64String(data: Bytes, offset?: number, length?: number): string {
    return JavaBase64.getEncoder().encodeToString(rangeOf(data, offset, length, EncoderException));
  }

  /** Encodes an array, or a range of it, to ASCII bytes. */
  static encode(data: Bytes, ...range: [] | [offset: number, length: number]): Uint8Array<ArrayBuffer>;
  /** Encodes to a stream, and gives the number of bytes written. */
  static encode(
    data: Bytes,
    ...rest: [sink: OutputStream] | [offset: number, length: number, sink: OutputStream]
  ): number;
  static encode(data: Bytes, ...rest: RangeAndSink): Uint8Array | number {
    const [range, sink] = splitSink(rest);
    return deliver(latin1Bytes(Base64.toBase64String(data, ...range)), sink);
  }

  /** Decodes a string or ASCII bytes, and skips white space. Throws `DecoderException` for bad text. */
  static decode(text: string | Bytes): Uint8Array<ArrayBuffer>;
  /** Decodes to a stream, and gives the number of bytes written. Throws `IOException` for bad text. */
  static decode(text: string, sink: OutputStream): number;
  /** Decodes a range to a stream, and gives the number of bytes written. Throws `DecoderException` for bad text. */
  static decode(text: Bytes, offset: number, length: number, sink: OutputStream): number;
  static decode(text: string | Bytes, ...rest: RangeAndSink): Uint8Array | number {
    const [range, sink] = splitSink(rest);
    const isRanged = range.length > 0;
    const digits = digitsOf(isRanged ? rangeOf(text as Bytes, range[0], range[1], DecoderException) : text);
    if (digits.length % 4 === 0 && digits.search(foreignCharacters(false)) < 0 && !/=[^=]|===/.test(digits)) {
      return deliver(fromBase64(digits), sink);
    }
    throw new (sink && !isRanged ? IOException : DecoderException)(
      "The text is not padded Base64 with '+' and '/'. Base64.decodeBase64 from 'jca-ts/commons-codec' takes other kinds",
    );
  }
}
