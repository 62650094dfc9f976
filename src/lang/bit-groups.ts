// RFC 4648's encodings for an alphabet of 16, 32 or 64 digits, a group of bits at a time.
import { stringOf } from './code-units.js';

/** RFC 4648, section 4. */
export const BASE64_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** RFC 4648, section 6. */
export const BASE32_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';

/** RFC 4648, section 7. */
export const BASE32_HEX_DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUV';

/** The bits in a digit of this alphabet. */
export const widthOf = (alphabet: string): number => 31 - Math.clz32(alphabet.length);

/** Cuts values of `from` bits into `count` values of `to` bits, with zeros after the last. */
function regrouped(values: ArrayLike<number>, from: number, to: number, count: number): Uint8Array<ArrayBuffer> {
  const groups = new Uint8Array(count);
  for (let at = 0, next = 0, bits = 0, held = 0; at < count; at++, held -= to) {
    for (; held < to; held += from) bits = (bits << from) | (values[next++] ?? 0);
    groups[at] = (bits >> (held - to)) & ((1 << to) - 1);
  }
  return groups;
}

/** Encodes bytes. With padding, the digits hold a whole number of bytes. */
export function toDigits(bytes: Uint8Array, alphabet: string, isPadded: boolean): string {
  const width = widthOf(alphabet);
  const values = regrouped(bytes, 8, width, Math.ceil((8 * bytes.length) / width));
  let text = stringOf(values.map((value) => alphabet.charCodeAt(value)));
  while (isPadded && (text.length * width) % 8 > 0) text += '=';
  return text;
}

/** The whole bytes in the values of some digits. */
export function fromDigits(values: ArrayLike<number>, width: number): Uint8Array<ArrayBuffer> {
  return regrouped(values, width, 8, Math.floor((values.length * width) / 8));
}
