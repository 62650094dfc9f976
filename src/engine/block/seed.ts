// SEED, from RFC 4269.
import { unpack } from '../../lang/base64.js';
import { lazy } from '../../lang/lazy.js';
import { GOLDEN_RATIO, lookUp, rotateLeft, setWords, tabulate, wordsOf } from '../../lang/words.js';
import { type WordAlgorithm, WordBlockCipher } from './word-block-cipher.js';

/** S0, then S1. */
const S_BOXES = `
  qYXW01QdrCVdQxgeUfzKYyhEIJ3g4sgXpY8De7sT0u5wjD+oMt32dOyVC1dcW70BJBxzmBDM8tks53KDm9GGyWBQo+sNtp5Pt1rGeKYSr9Vhw7RBUn2N
  CB+ZABkEU/fh/XYvJ7CLDquibpNNaXwJCr/v88WHFP5k3i5LGgYha2YC9ZKKDLN+0HpHluUmgK3foTA3rjYVIjj0p0VMgemElzXLzjxxEceJdfva+JRZ
  gsT/STlnwM/XuA+OQiORbNukNPFIwm89LUC+PrzBqrpOVTvcaH+c2EpWd6DtRrUrZfrjubGfXvnmsjHqbV/k8M2IFjpY1GIpBzPoGwV5kGoqmjjoLabP
  3rO4r2BVx0Rva1vDYjO1KaDip9OREQYcvDZL74hsqBfEFvTCReHWPz2OmChO9j6l+Q3f2Ctmeicv8XJC1EHAc2esi/etgB/KLKo00gvu6V2UGPhXrgjF
  E82Guf99wTH1imqx0SDXAiIEaHEH252ZYb7mWd1RkNyao6vQgQ9HGuPsjb+We1yioWMjTcienDoMLrpun1rykvNJeMwV+3B1fzUQA2RtxnTVtOoJdhn+
  QBLgvQX6AfAqXqlWQ4UUiZuw5Uh5l/wegiGMG193VLIdJU8ARu1YUut+2sn9MJVlPLbku3wOUDkmMoRpkzfnJKTLUwqH2UyDj847Src=`;

/** The function G as four tables: an S-box's output is copied to every byte, under masks that rotate. */
const gTables = /* @__PURE__ */ lazy(() => {
  const boxes = unpack(S_BOXES);
  return tabulate(1024, (i) => Math.imul(boxes[(i & 511) ^ 256], 0x01010101) & rotateLeft(0xcff3fc3f, 8 * (i >> 8)));
});

function expandKey(key: Uint8Array, forEncryption: boolean): Int32Array {
  const g = gTables();
  const schedule = new Int32Array(32);
  const words = wordsOf(key);
  for (let round = 0; round < 16; round++) {
    const [a, b, c, d] = words;
    const constant = rotateLeft(GOLDEN_RATIO, round);
    const at = 2 * (forEncryption ? round : 15 - round);
    schedule[at] = lookUp(g, a + c - constant);
    schedule[at + 1] = lookUp(g, b - d + constant);
    if (round % 2 === 0) setWords(words, (a >>> 8) | (b << 24), (b >>> 8) | (a << 24), c, d);
    else setWords(words, a, b, (c << 8) | (d >>> 24), (d << 8) | (c >>> 24));
  }
  words.fill(0);
  return schedule;
}

function encrypt(schedule: Int32Array, block: Int32Array): void {
  const g = gTables();
  let left0 = block[0];
  let left1 = block[1];
  let right0 = block[2];
  let right1 = block[3];
  for (let k = 0; k < 32; k += 2) {
    const keyed = right0 ^ schedule[k];
    const first = lookUp(g, keyed ^ right1 ^ schedule[k + 1]);
    const second = lookUp(g, first + keyed);
    const third = lookUp(g, second + first);
    const next0 = left0 ^ (third + second);
    const next1 = left1 ^ third;
    left0 = right0;
    left1 = right1;
    right0 = next0;
    right1 = next1;
  }
  setWords(block, right0, right1, left0, left1);
}

const SEED: WordAlgorithm = { name: 'SEED', blockSize: 16, keySizes: { min: 16, max: 16 }, expandKey, encrypt };

/** SEED: 16-byte blocks and a 16-byte key. */
export class SEEDEngine extends WordBlockCipher {
  constructor() {
    super(SEED);
  }
}
