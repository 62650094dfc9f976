import { rangeOf } from '../io/range.js';
import { type Bytes, asBoolean } from '../lang/arguments.js';
import { base64Text } from '../lang/base64.js';
import { BASE32_DIGITS, BASE32_HEX_DIGITS, fromDigits, toDigits } from '../lang/bit-groups.js';
import { concat } from '../lang/bytes.js';
import { latin1Bytes } from '../lang/code-units.js';
import { type NullLike, unlessNull } from '../lang/nulls.js';

/**
 * Apache's `Base32`, in one line. Its decoder takes either case, skips every other character, needs no padding, and stops
 * at the first `=`. Null gives null.
 */
export class Base32 {
  readonly #alphabet: string;

  /** With `useHex`, the digits are `0` to `V`, and not `A` to `7`. */
  constructor(useHex = false) {
    this.#alphabet = asBoolean(useHex, 'useHex') ? BASE32_HEX_DIGITS : BASE32_DIGITS;
  }

  /** Encodes bytes, with padding. */
  encodeToString<Data extends Bytes | null>(data: Data): NullLike<Data, string> {
    return unlessNull(data, (bytes) => toDigits(rangeOf(bytes), this.#alphabet, true));
  }

  /** The same as `encodeToString`. */
  encodeAsString<Data extends Bytes | null>(data: Data): NullLike<Data, string> {
    return this.encodeToString(data);
  }

  /** Encodes bytes as the bytes of the digits. */
  encode<Data extends Bytes | null>(data: Data): NullLike<Data, Uint8Array<ArrayBuffer>> {
    return unlessNull(data, (bytes) => latin1Bytes(this.encodeToString<Bytes>(bytes)));
  }

  /** Decodes text, or its bytes. */
  decode<Text extends string | Bytes | null>(text: Text): NullLike<Text, Uint8Array<ArrayBuffer>> {
    return unlessNull(text, (source) => {
      const digits = base64Text(source)
        .replace(/=[^]*|\W/g, '')
        .toUpperCase();
      const values = Array.from(digits, (digit) => this.#alphabet.indexOf(digit)).filter((value) => value >= 0);
      const bytes = fromDigits(values, 5);
      if (values.length % 8 !== 1) return bytes;
      // One last digit holds no whole byte. Apache makes one of its first three bits and the digit before.
      const [before = 0, last] = [values[values.length - 2], values[values.length - 1]];
      return concat(bytes, Uint8Array.of((before << 3) | (last >> 2)));
    });
  }
}
