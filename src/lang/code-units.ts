// What the charsets share. Java never fails on bad input: it decodes to U+FFFD and encodes to a question mark.
import { IllegalArgumentException } from './exceptions.js';

/** Turns text into bytes and back, and replaces what it cannot map as Java does. */
export interface Codec {
  encode(text: string): Uint8Array<ArrayBuffer>;
  decode(bytes: Uint8Array): string;
}

/** Stands for bytes that cannot be decoded. */
export const REPLACEMENT = 0xfffd;

/** Stands for a character that cannot be encoded. */
export const QUESTION_MARK = 0x3f;

/** Matches each half of a surrogate pair that lacks the other. */
export const LONE_SURROGATES = /[\ud800-\udfff]/gu;

/** V8's longest string. From 2 GiB on, Node's TextDecoder drops text. */
const MAX_TEXT_LENGTH = 2 ** 29 - 24;

/** Refuses to make a string that may be longer than a runtime allows. */
export function checkTextLength(length: number): void {
  if (length > MAX_TEXT_LENGTH) throw new IllegalArgumentException('Text is limited to 512 MiB. Convert it in pieces');
}

/** Engines limit the number of arguments in a call. */
const UNITS_PER_CALL = 8192;

/** The string of these UTF-16 code units. Bytes are thus read as ISO-8859-1. */
export function stringOf(units: Uint8Array | Uint16Array): string {
  checkTextLength(units.length);
  let text = '';
  for (let start = 0; start < units.length; start += UNITS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(start, start + UNITS_PER_CALL));
  }
  return text;
}

/** The low byte of each code unit: ISO-8859-1, for text that has no character beyond U+00FF. */
export function latin1Bytes(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
