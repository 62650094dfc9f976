// HTML's form encoding, as Java has it. `encodeURIComponent` differs on the space, `!`, `'`, `(`, `)` and `~`.
import { asRequiredString } from '../lang/arguments.js';
import { IllegalArgumentException, NumberFormatException } from '../lang/exceptions.js';
import { toHex } from '../lang/hex.js';
import { type Charset, getBytes, newString } from './lang/charsets/charset.js';
import { Integer } from './lang/integer.js';

/** Checks the text, and that the charset is known even if no character needs it. */
function checked(text: string, charset: Charset): string {
  getBytes('', charset);
  return asRequiredString(text, 'text');
}

/** `java.net.URLEncoder`. */
export const URLEncoder = {
  /** Keeps letters, digits and `.-*_`, writes a space as `+`, and the bytes of all else as `%XY`. */
  encode(text: string, charset: Charset = 'UTF-8'): string {
    const escaped = (run: string): string => toHex(getBytes(run, charset)).toUpperCase().replace(/../g, '%$&');
    return checked(text, charset)
      .replace(/[^\w.* -]+/g, escaped)
      .replace(/ /g, '+');
  },
};

function escapedByte(escape: string): number {
  try {
    const value = escape.length === 3 ? Integer.parseInt(escape.slice(1), 16) : -1;
    if (value >= 0) return value;
  } catch (error) {
    if (!(error instanceof NumberFormatException)) throw error;
  }
  throw new IllegalArgumentException('URLDecoder: a % is not followed by two hexadecimal digits');
}

/** `java.net.URLDecoder`. */
export const URLDecoder = {
  /** Reads `+` as a space, and each run of `%XY` as bytes in the charset. */
  decode(text: string, charset: Charset = 'UTF-8'): string {
    return checked(text, charset).replace(/\+|(?:%[^]{0,2})+/g, (run) =>
      run === '+' ? ' ' : newString(Uint8Array.from(run.match(/%[^]{0,2}/g)!, escapedByte), charset),
    );
  },
};
