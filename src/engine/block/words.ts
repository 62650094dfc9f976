// Unchecked helpers on 32-bit words, which are kept signed so that JavaScript engines hold them as integers.
import { unpack } from '../../lang/bytes.js';

/** Rotates a word left by `count` modulo 32. */
export function rotateLeft(word: number, count: number): number {
  return (word << count) | (word >>> -count);
}

/** Turns a big-endian word into a little-endian one, and back. */
export function swapBytes(word: number): number {
  return (rotateLeft(word, 8) & 0x00ff00ff) | (rotateLeft(word, 24) & 0xff00ff00);
}

/** An array of `length` words, each computed from its index. */
export function tabulate(length: number, entry: (index: number) => number): Int32Array {
  const words = new Int32Array(length);
  for (let i = 0; i < length; i++) words[i] = entry(i);
  return words;
}

/** Reads bytes as `length` big-endian words. Bytes past the end count as zeros. */
export function wordsOf(bytes: Uint8Array, length: number = bytes.length / 4): Int32Array {
  const words = new Int32Array(length);
  const end = Math.min(bytes.length, 4 * length);
  for (let i = 0; i < end; i++) words[i >> 2] |= bytes[i] << (24 - 8 * (i & 3));
  return words;
}

/** Decodes a table of big-endian words from Base64. */
export function unpackWords(base64: string): Int32Array {
  return wordsOf(unpack(base64));
}
