// Serpent, from Anderson, Biham and Knudsen's proposal (1998), in bitslice mode and with NESSIE's little-endian words.
import { readInt32LE } from '../../lang/bytes.js';
import { ArrayIndexOutOfBoundsException } from '../../lang/exceptions.js';
import { GOLDEN_RATIO, rotateLeft, setWords, swapBytes, xorKey } from '../../lang/words.js';
import { type WordAlgorithm, WordBlockCipher } from './word-block-cipher.js';

/** Substitutes 32 nibbles at once, `a` being their lowest bits, and leaves the result in `x`. */
type SBox = (x: Int32Array, a: number, b: number, c: number, d: number) => void;

/** S0 to S7 of the proposal, each as four Boolean formulas: one for each bit of its output. */
const S_BOXES: readonly SBox[] = [
  (x, a, b, c, d) =>
    setWords(
      x,
      a ^ ((c | (a & b)) ^ ~(d | (c & (a ^ b)))),
      a ^ (d ^ ~((c | d) & ((b ^ d) | (a & c)))),
      a ^ ((c & d) ^ (b | (c ^ (c | (a ^ d))))),
      b ^ (c ^ (a | d)),
    ),
  (x, a, b, c, d) =>
    setWords(
      x,
      a ^ (b ^ ~((a | c) & (d | (b & c)))),
      a ^ ((b | c) ^ ~(d | ((a ^ b) & (b ^ c)))),
      c ^ (d ^ (a | ~b)),
      a ^ (d ^ ((d & (a ^ c)) | (b ^ (c | ~a)))),
    ),
  (x, a, b, c, d) =>
    setWords(
      x,
      a ^ (b ^ (d ^ (a | c))),
      c ^ ((b | d) ^ (a | ((b ^ d) & (c ^ d)))),
      a ^ (d ^ ((b ^ c) & (a ^ (b ^ (a | d))))),
      a ^ (c ^ (~b | (d ^ (a & c)))),
    ),
  (x, a, b, c, d) =>
    setWords(
      x,
      a ^ (b ^ (d ^ ((a | c) & (d | (b & c))))),
      a ^ ((c & (a | d)) ^ (b | (a & d))),
      a ^ (d ^ ((a & b) | (c ^ (b & d)))),
      b ^ ((a & d) ^ (c | (b ^ (a | (b ^ d))))),
    ),
  (x, a, b, c, d) =>
    setWords(
      x,
      a ^ (c ^ ~((a ^ b) | (a ^ d))),
      a ^ (b ^ (c ^ (d | (a ^ (c | (a ^ b)))))),
      a ^ (b ^ (d ^ ((c ^ d) | (a ^ (b | (a ^ c)))))),
      a ^ ((b | c) ^ (d & (a | b))),
    ),
  (x, a, b, c, d) =>
    setWords(
      x,
      a ^ (c ^ ~((a ^ b) | (a ^ d))),
      a ^ ((c | d) ^ ~(b & (a | d))),
      a ^ ((d & (a ^ c)) | (b ^ (d ^ (c | ~a)))),
      b ^ ((a | d) ^ (~c | (a & (b ^ d)))),
    ),
  (x, a, b, c, d) =>
    setWords(
      x,
      a ^ (b ^ ((b & (a ^ c)) | (d ^ (a | ~c)))),
      b ^ (c ^ ~(a & d)),
      a ^ ((d | ~c) ^ (b & ((a ^ c) | (a ^ d)))),
      c ^ (d ^ ((b | c) & (a ^ (b | d)))),
    ),
  (x, a, b, c, d) =>
    setWords(
      x,
      c ^ (d ^ ((a ^ b) | (a ^ (c | ~d)))),
      d ^ ((b | c) ^ (a & (d | (b ^ c)))),
      c ^ ((b ^ (a | d)) | ((a ^ d) & (c ^ d))),
      a ^ (c ^ ((a & d) ^ (b | (a & c)))),
    ),
];

const INVERSE_BOXES: readonly SBox[] = [
  (x, a, b, c, d) =>
    setWords(
      x,
      a ^ (d ^ ((b ^ (a & c)) | ~(d | (a ^ c)))),
      a ^ (b ^ ((b | c) & (d | (a ^ (a | c))))),
      c ^ (d ^ ~(a | b)),
      a ^ ((b & c) ^ (~d | ((a ^ c) & (b ^ c)))),
    ),
  (x, a, b, c, d) =>
    setWords(
      x,
      b ^ ((c & d) | (a ^ (c | ~(b & (a ^ d))))),
      d ^ ((a & b) | (b ^ (c | (d & (a ^ b))))),
      a ^ (b ^ ~((a & c) | (d ^ (b & c)))),
      a ^ (b ^ (c ^ (b | d))),
    ),
  (x, a, b, c, d) =>
    setWords(
      x,
      a ^ (d ^ (b | (c ^ d))),
      b ^ (c ^ ((a | c) & (d | (a & b)))),
      b ^ ((a | (b | d)) ^ ((a & d) | ~c)),
      (b & (a | c)) ^ ((a & c) | ~d),
    ),
  (x, a, b, c, d) =>
    setWords(
      x,
      c ^ ((a | d) ^ (b & (c | d))),
      (a & d) ^ ((b ^ (c ^ d)) | (c & (a ^ b))),
      a ^ (d ^ ((b | c) ^ (a | (d | (b ^ c))))),
      a ^ (b ^ ((c ^ d) & (a ^ (c ^ (a & b))))),
    ),
  (x, a, b, c, d) =>
    setWords(
      x,
      a ^ (c ^ ((a & d) | (b ^ (c | ~d)))),
      c ^ (d ^ (a & (b ^ (c | d)))),
      c ^ ((a & d) ^ ~(b | (c ^ (a | (c ^ d))))),
      b ^ (c ^ ((c & d) ^ (a & (b | d)))),
    ),
  (x, a, b, c, d) =>
    setWords(
      x,
      a ^ (d ^ (b & (c ^ (a & d)))),
      a ^ (d ^ ((a | b) & (c ^ (b | d)))),
      (b & (a | d)) ^ ((a ^ c) | (a & d)),
      b ^ ((a & d) ^ ~(c | (a & b))),
    ),
  (x, a, b, c, d) =>
    setWords(
      x,
      a ^ ((b | ~(a & c)) ^ (d | (b & (a ^ c)))),
      b ^ (d ^ (a | ~c)),
      b ^ ((c & (b | d)) ^ ~(a | (b & d))),
      (d & (a | b)) ^ ~(c | (a ^ (b | (a ^ d)))),
    ),
  (x, a, b, c, d) =>
    setWords(
      x,
      b ^ ((c & (b | d)) ^ ~(a | (b & d))),
      a ^ (d ^ ~((c | d) & (b ^ (a | c)))),
      (c & (a | d)) ^ ((b ^ d) | (a & b)),
      (d & (a | b)) ^ (c | (a & b)),
    ),
];

function expandKey(key: Uint8Array): Int32Array {
  const prekeys = new Int32Array(8 + 132);
  for (let i = 0; i < key.length / 4; i++) prekeys[i] = readInt32LE(key, 4 * i);
  prekeys[key.length / 4] = 1;
  for (let i = 0; i < 132; i++) {
    prekeys[i + 8] = rotateLeft(prekeys[i] ^ prekeys[i + 3] ^ prekeys[i + 5] ^ prekeys[i + 7] ^ GOLDEN_RATIO ^ i, 11);
  }
  const schedule = new Int32Array(132);
  const subkey = new Int32Array(4);
  for (let k = 0; k < 132; k += 4) {
    S_BOXES[(3 - (k >> 2)) & 7](subkey, prekeys[k + 8], prekeys[k + 9], prekeys[k + 10], prekeys[k + 11]);
    schedule.set(subkey, k);
  }
  prekeys.fill(0);
  subkey.fill(0);
  return schedule;
}

function swapAll(x: Int32Array): void {
  setWords(x, swapBytes(x[0]), swapBytes(x[1]), swapBytes(x[2]), swapBytes(x[3]));
}

function encrypt(keys: Int32Array, x: Int32Array): void {
  swapAll(x);
  S_BOXES[0](x, x[0] ^ keys[0], x[1] ^ keys[1], x[2] ^ keys[2], x[3] ^ keys[3]);
  for (let k = 4; k < 128; k += 4) {
    let a = rotateLeft(x[0], 13);
    let c = rotateLeft(x[2], 3);
    const b = rotateLeft(x[1] ^ a ^ c, 1);
    const d = rotateLeft(x[3] ^ c ^ (a << 3), 7);
    a = rotateLeft(a ^ b ^ d, 5);
    c = rotateLeft(c ^ d ^ (b << 7), 22);
    S_BOXES[(k >> 2) & 7](x, a ^ keys[k], b ^ keys[k + 1], c ^ keys[k + 2], d ^ keys[k + 3]);
  }
  xorKey(keys, 128, x);
  swapAll(x);
}

function decrypt(keys: Int32Array, x: Int32Array): void {
  swapAll(x);
  INVERSE_BOXES[7](x, x[0] ^ keys[128], x[1] ^ keys[129], x[2] ^ keys[130], x[3] ^ keys[131]);
  for (let k = 124; k > 0; k -= 4) {
    let b = x[1] ^ keys[k + 1];
    let d = x[3] ^ keys[k + 3];
    const a = rotateLeft(x[0] ^ keys[k], -5) ^ b ^ d;
    const c = rotateLeft(x[2] ^ keys[k + 2], -22) ^ d ^ (b << 7);
    b = rotateLeft(b, -1) ^ a ^ c;
    d = rotateLeft(d, -7) ^ c ^ (a << 3);
    INVERSE_BOXES[((k >> 2) - 1) & 7](x, rotateLeft(a, -13), b, rotateLeft(c, -3), d);
  }
  xorKey(keys, 0, x);
  swapAll(x);
}

const SERPENT: WordAlgorithm = {
  name: 'Serpent',
  blockSize: 16,
  keySizes: { min: 4, max: 64, step: 4, failure: () => ArrayIndexOutOfBoundsException },
  expandKey,
  encrypt,
  decrypt,
};

/** Serpent: 16-byte blocks and a key of up to 32 bytes, in fours. As in BouncyCastle, up to 32 more are ignored. */
export class SerpentEngine extends WordBlockCipher {
  constructor() {
    super(SERPENT);
  }
}
