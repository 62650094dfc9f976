// The two alphabets of RFC 4648, with no help from the platform: Hermes and QuickJS have no btoa or atob.
import { type Bytes, asBytes, required } from './arguments.js';
import { checkTextLength, latin1Bytes, stringOf } from './code-units.js';
import { IllegalArgumentException } from './exceptions.js';
import { lazy } from './lazy.js';

const SHARED_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const PADDING = 0x3d;

const alphabets = /* @__PURE__ */ lazy(() => ({
  basic: latin1Bytes(`${SHARED_DIGITS}+/`),
  urlSafe: latin1Bytes(`${SHARED_DIGITS}-_`),
}));

/** The value of each ASCII character as a digit of either alphabet, or -1. */
const digitValues = /* @__PURE__ */ lazy(() => {
  const values = new Int8Array(128).fill(-1);
  for (const alphabet of Object.values(alphabets())) alphabet.forEach((digit, value) => (values[digit] = value));
  return values;
});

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
  const alphabet = urlSafe ? alphabets().urlSafe : alphabets().basic;
  const units = new Uint8Array(digits);
  for (let i = 0, at = 0; i < bytes.length; i += 3) {
    const group = (bytes[i] << 16) | ((bytes[i + 1] ?? 0) << 8) | (bytes[i + 2] ?? 0);
    units[at++] = alphabet[group >> 18];
    units[at++] = alphabet[(group >> 12) & 63];
    units[at++] = alphabet[(group >> 6) & 63];
    units[at++] = alphabet[group & 63];
  }
  const unpadded = Math.ceil((4 * bytes.length) / 3);
  const text = stringOf(padded ? units.fill(PADDING, unpadded) : units.subarray(0, unpadded));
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

/** Decodes digits of either alphabet. Padding may be left out, but if it is there it must be right. */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const values = digitValues();
  const padding = text.length % 4 > 0 ? 0 : text.endsWith('==') ? 2 : text.endsWith('=') ? 1 : 0;
  const digits = text.length - padding;
  const valueAt = (i: number): number => (i < digits ? (values[text.charCodeAt(i)] ?? -1) : 0);
  const bytes = new Uint8Array(Math.floor((3 * digits) / 4));
  let allGroups = 0;
  for (let i = 0, at = 0; i < digits; i += 4) {
    const group = (valueAt(i) << 18) | (valueAt(i + 1) << 12) | (valueAt(i + 2) << 6) | valueAt(i + 3);
    allGroups |= group;
    // The last group may reach past the array's end, where nothing is written.
    bytes[at++] = group >> 16;
    bytes[at++] = group >> 8;
    bytes[at++] = group;
  }
  if (allGroups < 0 || digits % 4 === 1) {
    throw new IllegalArgumentException("The Base64 text is cut short, or has '=' in the wrong place or number");
  }
  return bytes;
}

/** Decodes Base64 in the basic alphabet that may be laid out in lines: tables, kernels and the body of a PEM block. */
export function unpack(base64: string): Uint8Array<ArrayBuffer> {
  const digits = base64.replace(/[\t\n\f\r ]/g, '');
  if (foreignCharacters(false).test(digits)) throw new IllegalArgumentException('The text is not Base64');
  return fromBase64(digits);
}
