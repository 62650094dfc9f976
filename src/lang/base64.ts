// What Java's and Android's Base64 share: the two alphabets of RFC 4648, over the platform's btoa and atob.
import { type Bytes, asBytes, required } from './arguments.js';
import { unpack } from './bytes.js';
import { checkTextLength, stringOf } from './code-units.js';
import { IllegalArgumentException } from './exceptions.js';

/** How Base64 is written. */
export interface Base64Style {
  readonly urlSafe: boolean;
  readonly padded: boolean;
  /** The most characters in a line, or 0 for a single line. */
  readonly lineLength: number;
  /** What stands between lines. */
  readonly separator: string;
}

/** Encodes bytes. */
export function toBase64(bytes: Uint8Array, { urlSafe, padded, lineLength, separator }: Base64Style): string {
  const digits = 4 * Math.ceil(bytes.length / 3);
  checkTextLength(digits + (lineLength && separator.length * Math.floor(digits / lineLength)));
  let text = btoa(stringOf(bytes));
  if (urlSafe) text = text.replaceAll('+', '-').replaceAll('/', '_');
  if (!padded) text = text.slice(0, Math.ceil((4 * bytes.length) / 3));
  if (lineLength === 0) return text;
  const lines: string[] = [];
  for (let start = 0; start < text.length; start += lineLength) lines.push(text.slice(start, start + lineLength));
  return lines.join(separator);
}

/** Checks Base64 that comes as a string or as bytes, and gives it as a string. */
export function base64Text(source: string | Bytes): string {
  return typeof source === 'string' ? source : stringOf(asBytes(required(source, 'array'), 'array'));
}

/** Matches what is neither a digit of the alphabet nor padding. */
export function foreignCharacters(urlSafe: boolean): RegExp {
  return urlSafe ? /[^\w=-]/g : /[^A-Za-z\d+/=]/g;
}

/** Decodes text that has no foreign character. Padding may be left out, but if it is there it must be right. */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  try {
    return unpack(text.replaceAll('-', '+').replaceAll('_', '/'));
  } catch {
    throw new IllegalArgumentException("The Base64 text is cut short, or has '=' in the wrong place or number");
  }
}
