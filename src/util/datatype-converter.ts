import { type Bytes, asRequiredString } from '../lang/arguments.js';
import { foreignCharacters, fromBase64 } from '../lang/base64.js';
import { latin1Bytes, stringOf } from '../lang/code-units.js';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  NegativeArraySizeException,
} from '../lang/exceptions.js';
import { Base64 } from './base64.js';
import { HexFormat } from './hex-format.js';
import { parseHexDigits } from './hex-digits.js';

/**
 * The byte methods of `javax.xml.bind.DatatypeConverter`.
 *
 * `parseBase64Binary` refuses a misplaced `=`, where JAXB gives noise.
 */
export const DatatypeConverter = {
  /** Base64 with `+` and `/`, padded, in one line. */
  printBase64Binary: (bytes: Bytes): string => Base64.getEncoder().encodeToString(bytes),

  /**
   * Decodes Base64 as JAXB does, which loses bytes silently: it skips `-`, `_` and any other ASCII outside its alphabet,
   * and drops a last group that lacks its padding.
   */
  parseBase64Binary(text: string): Uint8Array<ArrayBuffer> {
    const beyondAscii = asRequiredString(text, 'text').search(/[\x80-\uffff]/);
    if (beyondAscii >= 0)
      throw new ArrayIndexOutOfBoundsException(`The character at index ${beyondAscii} is not ASCII`);
    const digits = text.replace(foreignCharacters(false), '');
    // Padding may stand after any group.
    const runs = digits.slice(0, digits.length - (digits.length % 4)).match(/[^=]+=*|=+/g) ?? [];
    const bytes = latin1Bytes(runs.map((run) => stringOf(fromBase64(run))).join(''));
    // JAXB sizes its array by the length and the padding of the text.
    const room = 3 * (text.length >> 2) - (/(?:^|[A-Za-z\d+/])(==?)$/.exec(text.slice(-3))?.[1].length ?? 0);
    if (bytes.length <= room) return bytes;
    throw new (room < 0 ? NegativeArraySizeException : ArrayIndexOutOfBoundsException)('The Base64 text is cut short');
  },

  /** Hexadecimal in upper case. */
  printHexBinary: (bytes: Bytes): string => HexFormat.of().withUpperCase().formatHex(bytes),

  /** Decodes pairs of hexadecimal digits in either case, and refuses anything else. */
  parseHexBinary: (text: string): Uint8Array<ArrayBuffer> =>
    parseHexDigits(asRequiredString(text, 'text'), IllegalArgumentException),
};
