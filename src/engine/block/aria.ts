// ARIA, from RFC 5794.
import { forwardTables } from '../../backend/plain/rijndael-tables.js';
import { unpack } from '../../lang/base64.js';
import { lazy } from '../../lang/lazy.js';
import {
  inverseOf,
  lookUp,
  rotateLeft,
  setWords,
  swapBytes,
  tabulate,
  wordAtBit,
  wordsOf,
  xorKey,
} from '../../lang/words.js';
import { type WordAlgorithm, WordBlockCipher } from './word-block-cipher.js';

/** SB1 is Rijndael's S-box, and SB3 and SB4 are the inverses of the two. */
const SB2 = `
  4k5U/JTCSsxiDWpGPE2L0V76ZMu0l74rvHcuA9MZWcEdBkFrVfCZaeqcGK5j3+e7AHNm+5ZMheQ6CUWqD+4Q6y1/9Cmsz62RjXjIlfkvzs0Ieog4XIMq
  KEfbuMeTpBJT/4cOMTYhWEgBjjd0MsrpsberDNfEVkImB5hg2ba5EUDsIIy9oMmEBEkj8U9QHxPc2MCeV+PDe2U7Ao8+6CWS5RXd/Repv9SafsU5Z/52
  nUOn4dD1aPIbNHAFo4rVeYaoMMZRSx6mJ/Y10m4kFoJf2uZ1ou8sshyfXW+ACnJEm2yQC1szfVpS82Gh97DWP3xt7RTgpT0is/iJ3nEar7q1gQ==`;
/** C1 to C3. */
const CONSTANTS = [
  0x517cc1b7, 0x27220a94, 0xfe13abe8, 0xfa9a6ee0, 0x6db14acc, 0x9e21c820, 0xff28b1d5, 0xef5de2b0, 0xdb92371d,
  0x2126e970, 0x03249775, 0x04e8c90e,
];
/** How far left the second term of a round key is rotated, for each four keys. */
const KEY_ROTATIONS = [-19, -31, 61, 31, 19];

/** Replaces each byte by the XOR of the other three. It is its own inverse, and the first step of the layer A. */
function spread(word: number): number {
  return rotateLeft(word, 8) ^ rotateLeft(word, 16) ^ rotateLeft(word, 24);
}

/** The substitution layers SL1 and SL2, each followed by `spread`. */
const layers = /* @__PURE__ */ lazy(() => {
  const sb1 = forwardTables().sbox;
  const sb2 = unpack(SB2);
  const boxes = [sb1, sb2, inverseOf(sb1), inverseOf(sb2)];
  return [0, 2].map((first) => tabulate(1024, (i) => spread(boxes[(i >> 8) ^ first][i & 255] << (24 - 8 * (i >> 8)))));
});

/** The rest of the layer A: words are summed in threes, bytes move within three of them, and they are summed again. */
function diffuse(x: Int32Array, a: number, b: number, c: number, d: number): void {
  const e = a ^ b ^ c;
  const sum = a ^ c ^ d;
  const f = ((sum << 8) & 0xff00ff00) | ((sum >>> 8) & 0x00ff00ff);
  const g = rotateLeft(a ^ b ^ d, 16);
  const h = swapBytes(b ^ c ^ d);
  setWords(x, e ^ f ^ g, e ^ g ^ h, e ^ f ^ h, f ^ g ^ h);
}

/** FO or FE, as the layer decides. */
function round(layer: Int32Array, keys: Int32Array, k: number, x: Int32Array): void {
  const a = lookUp(layer, x[0] ^ keys[k]);
  const b = lookUp(layer, x[1] ^ keys[k + 1]);
  const c = lookUp(layer, x[2] ^ keys[k + 2]);
  const d = lookUp(layer, x[3] ^ keys[k + 3]);
  diffuse(x, a, b, c, d);
}

/** Section 2.2. */
function expandKey(key: Uint8Array, forEncryption: boolean): Int32Array {
  const size = key.length / 8 - 2;
  const constants = Int32Array.from(CONSTANTS);
  // W0 to W3. KR stands in the place of W1 until that is known.
  const w = wordsOf(key, 16);
  const x = w.slice(0, 4);
  for (let i = 0; i < 3; i++) {
    round(layers()[i & 1], constants, 4 * ((size + i) % 3), x);
    xorKey(w, i === 0 ? 4 : 4 * (i - 1), x);
    w.set(x, 4 * (i + 1));
  }

  const rounds = 12 + 2 * size;
  const schedule = new Int32Array(4 * (rounds + 1));
  for (let n = 0; n <= rounds; n++) {
    for (let i = 0; i < 4; i++) {
      x[i] = w[4 * (n & 3) + i] ^ wordAtBit(w, 4 * ((n + 1) & 3), KEY_ROTATIONS[n >> 2] + 32 * i);
    }
    if (!forEncryption && n > 0 && n < rounds) diffuse(x, spread(x[0]), spread(x[1]), spread(x[2]), spread(x[3]));
    schedule.set(x, 4 * (forEncryption ? n : rounds - n));
  }
  w.fill(0);
  x.fill(0);
  return schedule;
}

function encrypt(schedule: Int32Array, x: Int32Array): void {
  const tables = layers();
  const last = schedule.length - 8;
  for (let k = 0; k < last; k += 4) round(tables[(k >> 2) & 1], schedule, k, x);
  // The last round has no layer A, so the tables' share of it is undone.
  for (let i = 0; i < 4; i++) x[i] = spread(lookUp(tables[1], x[i] ^ schedule[last + i])) ^ schedule[last + 4 + i];
}

const ARIA: WordAlgorithm = {
  name: 'ARIA',
  blockSize: 16,
  keySizes: { min: 16, max: 32, step: 8 },
  expandKey,
  encrypt,
};

/** ARIA: 16-byte blocks and a key of 16, 24 or 32 bytes. */
export class ARIAEngine extends WordBlockCipher {
  constructor() {
    super(ARIA);
  }
}
