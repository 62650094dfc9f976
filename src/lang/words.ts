// Unchecked helpers on 32-bit words, which are kept signed so that JavaScript engines hold them as integers.
import { unpack } from './base64.js';

/** The first word of the golden ratio's fraction, from which several key schedules draw their constants. */
export const GOLDEN_RATIO = 0x9e3779b9;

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

/** The 32 bits that start `bit` bits into the 128-bit value at `words[start]`, which wraps round. */
export function wordAtBit(words: Int32Array, start: number, bit: number): number {
  const index = bit >> 5;
  const next = words[start + ((index + 1) & 3)];
  return (words[start + (index & 3)] << bit) | ((next >>> 1) >>> ~bit);
}

/** Combines the entries that the four bytes of `word` pick from four tables of 256, the top byte from the first. */
export function lookUp(tables: Int32Array, word: number): number {
  return (
    tables[word >>> 24] ^
    tables[256 + ((word >>> 16) & 255)] ^
    tables[512 + ((word >>> 8) & 255)] ^
    tables[768 + (word & 255)]
  );
}

/** Fills a block of four words. */
export function setWords(block: Int32Array, a: number, b: number, c: number, d: number): void {
  block[0] = a;
  block[1] = b;
  block[2] = c;
  block[3] = d;
}

/** XORs the words from `keys[start]` on into a block. */
export function xorKey(keys: Int32Array, start: number, block: Int32Array): void {
  for (let i = 0; i < block.length; i++) block[i] ^= keys[start + i];
}

/** Multiplies the four bytes of `column` by `factor`, in the field of x^8 + `polynomial`. */
export function scale(column: number, factor: number, polynomial: number): number {
  let product = 0;
  for (let bit = 0; bit < 8; bit++) {
    product ^= column & -((factor >> bit) & 1);
    column = ((column & 0x7f7f7f7f) << 1) ^ (((column >>> 7) & 0x01010101) * polynomial);
  }
  return product;
}

/** The S-box that undoes `box`. */
export function inverseOf(box: Uint8Array): Uint8Array {
  return box.map((_, byte) => box.indexOf(byte));
}
