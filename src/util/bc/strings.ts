import { rangeOf } from '../../io/range.js';
import { type Bytes, asBytes, asRequiredString, required } from '../../lang/arguments.js';
import { bytesEqual, wiping } from '../../lang/bytes.js';
import { LONE_SURROGATES, stringOf } from '../../lang/code-units.js';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  IllegalStateException,
} from '../../lang/exceptions.js';
import { utf8 } from '../../lang/unicode.js';

/** BouncyCastle's `Strings`. */
export class Strings {
  private constructor() {}

  /** The low byte of each character. */
  static toByteArray(text: string): Uint8Array<ArrayBuffer> {
    return new Uint8Array(asRequiredString(text, 'text').length).map((_, i) => text.charCodeAt(i));
  }

  /** One character for each byte. */
  static fromByteArray(bytes: Bytes): string {
    return stringOf(asBytes(required(bytes, 'bytes'), 'bytes'));
  }

  /** The same, where Java gives a `char[]`. */
  static asCharArray(bytes: Bytes): string {
    return Strings.fromByteArray(bytes);
  }

  /** Encodes UTF-8. Throws `IllegalStateException` for half a surrogate pair. */
  static toUTF8ByteArray(text: string): Uint8Array<ArrayBuffer> {
    if (asRequiredString(text, 'text').search(LONE_SURROGATES) < 0) return utf8.encode(text);
    throw new IllegalStateException('The text holds half a surrogate pair, which UTF-8 cannot encode');
  }

  /** Decodes an array, or a range of it. Throws `IllegalArgumentException` if it is not UTF-8. */
  static fromUTF8ByteArray(bytes: Bytes, offset?: number, length?: number): string {
    const range = rangeOf(bytes, offset, length, ArrayIndexOutOfBoundsException);
    const text = utf8.decode(range);
    if (wiping(utf8.encode(text), (again) => bytesEqual(again, range))) return text;
    throw new IllegalArgumentException('The bytes are not UTF-8');
  }

  /** Changes only the letters of ASCII. */
  static toUpperCase(text: string): string {
    return asRequiredString(text, 'text').replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  }

  /** Changes only the letters of ASCII. */
  static toLowerCase(text: string): string {
    return asRequiredString(text, 'text').replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  }
}
