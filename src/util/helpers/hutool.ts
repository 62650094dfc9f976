// Hutool 5.8, where it differs from Apache's and Java's helpers.
import { rangeOf } from '../../io/range.js';
import { type Bytes, isBytes } from '../../lang/arguments.js';
import { base64Text, fromBase64, toBase64 } from '../../lang/base64.js';
import { ArrayIndexOutOfBoundsException, RuntimeException } from '../../lang/exceptions.js';
import { Character } from '../lang/character.js';
import { Charset, getBytes, newString } from '../lang/charsets/charset.js';
import type { CharSequence } from '../lang/strings.js';
import { type NullLike, unlessNull } from '../../lang/nulls.js';

/** Blank to Hutool, although neither white space nor a space to Java. */
const INVISIBLE = '\0\u180e\u202a\u2800\u3164\ufeff';

const isBlankUnit = (unit: string): boolean =>
  Character.isWhitespace(unit) || Character.isSpaceChar(unit) || INVISIBLE.includes(unit);

const unitsWithoutBlanks = (text: CharSequence): string[] => `${text}`.split('').filter((unit) => !isBlankUnit(unit));

/** Hutool's `StrUtil`. Null gives null, and a charset of null means UTF-8. */
export const StrUtil = {
  /** Whether it is null, or has only spaces and invisible characters. Apache's `isBlank` takes fewer of them. */
  isBlank: (text: CharSequence | null): boolean => text == null || `${text}`.split('').every(isBlankUnit),
  /** Whether it has a character that shows. */
  isNotBlank: (text: CharSequence | null): boolean => !StrUtil.isBlank(text),
  /** The bytes of a text. */
  bytes<Text extends CharSequence | null>(
    text: Text,
    charset?: Charset | null,
  ): NullLike<Text, Uint8Array<ArrayBuffer>> {
    const known = charsetOf(charset);
    return unlessNull(text, (whole) => getBytes(whole.toString(), known));
  },
  /** The text in some bytes. */
  str<Data extends Bytes | null>(data: Data, charset?: Charset | null): NullLike<Data, string> {
    const known = charsetOf(charset);
    return unlessNull(data, (bytes) => newString(bytes, known));
  },
};

function charsetOf(name: Charset | null = null): Charset {
  return StrUtil.isBlank(name) ? 'UTF-8' : Charset.forName(name!);
}

/** Hutool's `HexUtil`. To encode, use `HexFormat`. */
export const HexUtil = {
  /** Skips blanks, and puts a zero before an odd number of digits. Null and the empty text give null. */
  decodeHex(text: CharSequence | null): Uint8Array<ArrayBuffer> | null {
    if (text == null || `${text}` === '') return null;
    const digits = unitsWithoutBlanks(text).map((unit) => Character.digit(unit, 16));
    if (digits.includes(-1)) throw new RuntimeException('The text has a character that is no hexadecimal digit');
    if (digits.length % 2 > 0) digits.unshift(0);
    return new Uint8Array(digits.length / 2).map((_, index) => 16 * digits[2 * index] + digits[2 * index + 1]);
  },
};

function encoded(data: Bytes, urlSafe: boolean): string {
  return toBase64(rangeOf(data), { urlSafe, padded: !urlSafe, lineLength: 0, separator: '' });
}

/** Hutool's `Base64`. Null gives null. */
export const HutoolBase64 = {
  /** Encodes bytes in one line, with padding. */
  encode: <Data extends Bytes | null>(data: Data): NullLike<Data, string> =>
    unlessNull(data, (bytes) => encoded(bytes, false)),
  /** Encodes bytes with `-` and `_`, and no padding. */
  encodeUrlSafe: <Data extends Bytes | null>(data: Data): NullLike<Data, string> =>
    unlessNull(data, (bytes) => encoded(bytes, true)),
  /** Takes both alphabets, and skips other characters, also a `=` in the middle. */
  decode<Text extends CharSequence | Bytes | null>(text: Text): NullLike<Text, Uint8Array<ArrayBuffer>> {
    return unlessNull(text, (source) => {
      const whole = isBytes(source) ? base64Text(source) : source.toString();
      // Hutool's table of digits ends at `z`.
      if (/[{-\x7f]/.test(whole)) throw new ArrayIndexOutOfBoundsException('The text is not Base64');
      const digits = whole.replace(/[^\w+/-]/g, '');
      return fromBase64(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
    });
  },
};
