// SM4, from GB/T 32907-2016.
import { unpack } from '../../lang/base64.js';
import { lazy } from '../../lang/lazy.js';
import { lookUp, rotateLeft, setWords, tabulate, wordsOf } from '../../lang/words.js';
import { type WordAlgorithm, WordBlockCipher } from './word-block-cipher.js';

const S_BOX = `
  1pDp/szhPbcWthTCKPssBStnmnYqvgTDqkQTJkmGBpmcQlD0ke+YejNUC0Ptz6xi5LMcqckI6JWA35T6dY8/pkcHp/zzcxe6g1k8GeaFT6hoa4GycWTa
  i/jrD0twVp01HiQOXmNY0aIlInw7ASF4h9QARlef0ydSTDYC56DEyJ7qv4rSQMc4taP38s75YRWh4K5dpJs0GlWtkzIw9Yyx4x324i6CZspgwCkjqw1T
  Tm/V2zdF3v2OLwP/anJtbFtRjRuvkrvdvH8R2VxBHxBa2ArBMYilzXu9LXTQErjltLCJaZdKDJZ3fmW58QnFbsaEGPB97DrcTSB57l8+18s5SA==`;
const FK = [0xa3b1bac6, 0x56aa3350, 0x677d9197, 0xb27022dc];

/** The S-box followed by a linear map, which XORs a word with these rotations of it. */
function tablesOf(rotations: readonly number[]): Int32Array {
  const box = unpack(S_BOX);
  return tabulate(1024, (i) => {
    const word = box[i & 255] << (24 - 8 * (i >> 8));
    return rotations.reduce((sum, count) => sum ^ rotateLeft(word, count), word);
  });
}

const roundTables = /* @__PURE__ */ lazy(() => tablesOf([2, 10, 18, 24]));
const keyTables = /* @__PURE__ */ lazy(() => tablesOf([13, 23]));
const keyConstants = /* @__PURE__ */ lazy(() => wordsOf(new Uint8Array(128).map((_, i) => 7 * i)));

function expandKey(key: Uint8Array, forEncryption: boolean): Int32Array {
  const k = wordsOf(key);
  for (let i = 0; i < 4; i++) k[i] ^= FK[i];
  const schedule = keyConstants().map(
    (constant, i) => (k[i & 3] ^= lookUp(keyTables(), k[(i + 1) & 3] ^ k[(i + 2) & 3] ^ k[(i + 3) & 3] ^ constant)),
  );
  k.fill(0);
  return forEncryption ? schedule : schedule.reverse();
}

function encrypt(schedule: Int32Array, block: Int32Array): void {
  const tables = roundTables();
  let a = block[0];
  let b = block[1];
  let c = block[2];
  let d = block[3];
  for (let i = 0; i < 32; i += 4) {
    a ^= lookUp(tables, schedule[i] ^ b ^ c ^ d);
    b ^= lookUp(tables, schedule[i + 1] ^ c ^ d ^ a);
    c ^= lookUp(tables, schedule[i + 2] ^ d ^ a ^ b);
    d ^= lookUp(tables, schedule[i + 3] ^ a ^ b ^ c);
  }
  setWords(block, d, c, b, a);
}

const SM4: WordAlgorithm = { name: 'SM4', blockSize: 16, keySizes: { min: 16, max: 16 }, expandKey, encrypt };

/** SM4: 16-byte blocks and a 16-byte key. */
export class SM4Engine extends WordBlockCipher {
  constructor() {
    super(SM4);
  }
}
