import { utf16, utf8 } from '../lang/unicode.js';

/** How many bytes at the start show whether text without a byte-order mark is UTF-16. */
const SAMPLE_SIZE = 256;

/**
 * Decodes a text file as editors and shells save it: UTF-8 or UTF-16 in either byte order, with or without a byte-order
 * mark, which is dropped. Without a mark, UTF-16 is told by the zero bytes of its ASCII characters.
 */
export function decodeSavedText(bytes: Uint8Array): string {
  const zeros = [0, 0];
  bytes.subarray(0, SAMPLE_SIZE).forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  const mark = (bytes[0] << 8) | bytes[1];
  const hasMark = mark === 0xfffe || mark === 0xfeff;
  const isUtf16 = hasMark || 4 * Math.max(...zeros) > Math.min(bytes.length, SAMPLE_SIZE);
  const codec = isUtf16 ? utf16(hasMark ? mark === 0xfffe : zeros[1] > zeros[0]) : utf8;
  return codec.decode(bytes).replace(/^\ufeff/, '');
}
