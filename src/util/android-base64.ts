import { rangeOf } from '../io/range.js';
import { type Bytes, asInteger } from '../lang/arguments.js';
import { latin1Bytes } from '../lang/code-units.js';
import { base64Text, foreignCharacters, fromBase64, toBase64 } from '../lang/base64.js';

/**
 * What follows the data: the flags, or a range and the flags.
 * @inline
 */
type RangeAndFlags = [flags: number] | [offset: number, length: number, flags: number];

/** Checks the numbers, and takes the flags off their end. */
function flagsOf(numbers: number[]): number {
  const flags = asInteger(numbers.pop(), 'flags');
  numbers.forEach((each, i) => asInteger(each, i === 0 ? 'offset' : 'length'));
  return flags;
}

/**
 * `android.util.Base64`. Combine its flags with `|`.
 *
 * It has not been compared with a real Android.
 */
export const AndroidBase64 = {
  /** Padded, in lines of 76 characters. Every line ends with a line feed, the last one too. */
  DEFAULT: 0,
  /** Writes no `=`. */
  NO_PADDING: 1,
  /** Writes one line, with no line feed. */
  NO_WRAP: 2,
  /** Ends lines with CRLF. */
  CRLF: 4,
  /** Uses `-` and `_` in place of `+` and `/`. */
  URL_SAFE: 8,
  /** Concerns Android's streams only, and is ignored. */
  NO_CLOSE: 16,

  /** Encodes to a string. */
  encodeToString(input: Bytes, ...rest: RangeAndFlags): string {
    const flags = flagsOf(rest);
    let separator = flags & AndroidBase64.CRLF ? '\r\n' : '\n';
    if (flags & AndroidBase64.NO_WRAP) separator = '';
    const text = toBase64(rangeOf(input, rest[0], rest[1]), {
      urlSafe: (flags & AndroidBase64.URL_SAFE) !== 0,
      padded: (flags & AndroidBase64.NO_PADDING) === 0,
      lineLength: separator ? 76 : 0,
      separator,
    });
    return text && text + separator;
  },

  /** Encodes to ASCII bytes. */
  encode(input: Bytes, ...rest: RangeAndFlags): Uint8Array<ArrayBuffer> {
    return latin1Bytes(AndroidBase64.encodeToString(input, ...rest));
  },

  /** Decodes, and skips every character outside the alphabet that the flags choose. Only `URL_SAFE` matters. */
  decode(input: string | Bytes, ...rest: RangeAndFlags): Uint8Array<ArrayBuffer> {
    const urlSafe = (flagsOf(rest) & AndroidBase64.URL_SAFE) !== 0;
    return fromBase64(
      base64Text(rest.length > 0 ? rangeOf(input as Bytes, rest[0], rest[1]) : input).replace(
        foreignCharacters(urlSafe),
        '',
      ),
    );
  },
} as const;
