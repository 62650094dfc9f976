// The Base64 classes of sun.misc, as Java 8 had them.
import { rangeOf } from '../../io/range.js';
import { type Bytes, asRequiredString } from '../../lang/arguments.js';
import { toBase64 } from '../../lang/base64.js';
import { BASE64_DIGITS, fromDigits } from '../../lang/bit-groups.js';
import { lineSeparator } from '../lang/host.js';

const BYTES_PER_LINE = 57;

/** `sun.misc.BASE64Encoder`. It writes lines of 76 characters, which end as they do on this platform. */
export class BASE64Encoder {
  /** Ends each line that is full. */
  encode(bytes: Bytes): string {
    const text = this.encodeBuffer(bytes);
    return bytes.length % BYTES_PER_LINE > 0 ? text.trimEnd() : text;
  }

  /** Ends every line. */
  encodeBuffer(bytes: Bytes): string {
    const separator = lineSeparator();
    const text = toBase64(rangeOf(bytes), { urlSafe: false, padded: true, lineLength: 76, separator });
    return text && text + separator;
  }
}

/** A character that is no digit counts as the highest one, but for U+00FF. */
function valueOf(unit: number): number {
  return unit === 0xff ? 0 : BASE64_DIGITS.indexOf(String.fromCharCode(unit)) & 63;
}

/** `sun.misc.BASE64Decoder`. It refuses nothing, so text that is not Base64 gives the same wrong bytes as in Java. */
export class BASE64Decoder {
  /** The last four characters. A group that is cut short keeps the rest of them, even from an earlier call. */
  readonly #group = new Uint8Array(4);

  /** Decodes groups of four characters, and skips line breaks between them. */
  decodeBuffer(text: string): Uint8Array<ArrayBuffer> {
    const units = Uint8Array.from(asRequiredString(text, 'text').split(''), (unit) => unit.charCodeAt(0));
    const bytes: number[] = [];
    const isPadding = (index: number): boolean => this.#group[index] === 0x3d;
    for (let at = 0; at < units.length; at += 4) {
      while (units[at] === 10 || units[at] === 13) at++;
      this.#group.set(units.subarray(at, at + 4));
      if (at >= units.length - 1) break;
      bytes.push(...fromDigits(this.#group.subarray(0, isPadding(2) ? 2 : isPadding(3) ? 3 : 4).map(valueOf), 6));
    }
    return Uint8Array.from(bytes);
  }
}
