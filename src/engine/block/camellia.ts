// Camellia, from RFC 3713. Each of its 64-bit values is two words here.
import { unpack } from '../../lang/base64.js';
import { lazy } from '../../lang/lazy.js';
import { lookUp, rotateLeft, setWords, tabulate, wordAtBit, wordsOf, xorKey } from '../../lang/words.js';
import { type WordAlgorithm, WordBlockCipher } from './word-block-cipher.js';

const SBOX1 = `
  cIIs7LMnwOXkhVc16gyuQSPva5NFGaUh7Q5PTh1lkr2GuK+PfOsfzj4w3F9exQsapuE5ytVHXT3ZAVrWUVZsTYsNmmb7zLAtdBIrIPCxhJnfTMvCNH52
  BW23qTHRFwTXFFg6Yd4bERwyD5wWUxjyIv5Ez7LDtXqRJAjoqGD8aVCq0KB9oYlil1RbHpXg/2TSEMQASKP3dduKA+baCT/dlIdcgwLNSpAzc2f2851/
  v+JSm9gmyDfGO4GWb0sTvmMu6XmnjJ9uvI4p9fm2L/20WXiYBmrnRnG61CWrQoiijfpyB7lV+O6sCjZJKmg8OPGkQCjTe7vJQ8EV4630d8eAng==`;
const SIGMA = [
  0xa09e667f, 0x3bcc908b, 0xb67ae858, 0x4caa73b2, 0xc6ef372f, 0xe94f82be, 0x54ff53a5, 0xf1d36f1c, 0x10e527fa,
  0xde682d1d, 0xb05688c2, 0xb3e6c1fd,
];

// Where the four 128-bit values of section 2.2 lie in the key material.
const KL = 0;
const KR = 4;
const KA = 8;
const KB = 12;

/** A value and how far it is rotated. It gives two subkeys, unless the second has a source of its own. */
type Source = readonly [value: number, rotation: number, second?: Source];

// prettier-ignore
const SHORT_KEY_SOURCES: readonly Source[] = [
  [KL, 0], [KA, 0], [KL, 15], [KA, 15], [KA, 30], [KL, 45], [KA, 45, [KL, 60]], [KA, 60],
  [KL, 77], [KL, 94], [KA, 94], [KL, 111], [KA, 111],
];
// prettier-ignore
const LONG_KEY_SOURCES: readonly Source[] = [
  [KL, 0], [KB, 0], [KR, 15], [KA, 15], [KR, 30], [KB, 30], [KL, 45], [KA, 45], [KL, 60], [KR, 60], [KB, 60],
  [KL, 77], [KA, 77], [KR, 94], [KA, 94], [KL, 111], [KB, 111],
];

/** SBOX1 to SBOX4, each copied to the three bytes that the function P adds it to. */
const roundTables = /* @__PURE__ */ lazy(() => {
  const box = unpack(SBOX1);
  const rotate = (byte: number, count: number): number => ((byte * 0x101) >> (8 - count)) & 255;
  return tabulate(1024, (i) => {
    const x = i & 255;
    const byte = [box[x], rotate(box[x], 1), rotate(box[x], 7), box[rotate(x, 1)]][i >> 8];
    return byte * rotateLeft(0x01010100, -8 * (i >> 8));
  });
});

/** Runs the Feistel rounds whose subkeys lie from `start` to `end`, an even number of them. */
function feistel(keys: Int32Array, start: number, end: number, block: Int32Array): void {
  const tables = roundTables();
  let a = block[0];
  let b = block[1];
  let c = block[2];
  let d = block[3];
  for (let k = start; k < end; k += 2) {
    const upper = lookUp(tables, a ^ keys[k]);
    const both = upper ^ lookUp(tables, rotateLeft(b ^ keys[k + 1], 24));
    const nextA = c ^ both;
    const nextB = d ^ both ^ rotateLeft(upper, 24);
    c = a;
    d = b;
    a = nextA;
    b = nextB;
  }
  setWords(block, a, b, c, d);
}

/** KL, KR, KA and KB. */
function keyMaterial(key: Uint8Array): Int32Array {
  const material = wordsOf(key, 16);
  if (key.length === 24) material.set([~material[KR], ~material[KR + 1]], KR + 2);
  const sigma = Int32Array.from(SIGMA);
  const block = material.slice(KL, KR);
  xorKey(material, KR, block);
  feistel(sigma, 0, 4, block);
  xorKey(material, KL, block);
  feistel(sigma, 4, 8, block);
  material.set(block, KA);
  xorKey(material, KR, block);
  feistel(sigma, 8, 12, block);
  material.set(block, KB);
  block.fill(0);
  return material;
}

/** The subkeys in the order of use. Decryption takes them backwards, but each pair of whitening keys forwards. */
function expandKey(key: Uint8Array, forEncryption: boolean): Int32Array {
  const material = keyMaterial(key);
  const sources = key.length === 16 ? SHORT_KEY_SOURCES : LONG_KEY_SOURCES;
  const last = sources.length - 1;
  const schedule = tabulate(4 * sources.length, (i) => {
    const pair = forEncryption ? i >> 2 : last - (i >> 2);
    const word = forEncryption || pair % last === 0 ? i & 3 : (i & 3) ^ 2;
    const source = (word >= 2 && sources[pair][2]) || sources[pair];
    return wordAtBit(material, source[0], source[1] + 32 * word);
  });
  material.fill(0);
  return schedule;
}

function encrypt(schedule: Int32Array, block: Int32Array): void {
  xorKey(schedule, 0, block);
  feistel(schedule, 4, 16, block);
  const last = schedule.length - 4;
  for (let k = 16; k < last; k += 16) {
    // FL on the left half, and its inverse on the right.
    block[1] ^= rotateLeft(block[0] & schedule[k], 1);
    block[0] ^= block[1] | schedule[k + 1];
    block[2] ^= block[3] | schedule[k + 3];
    block[3] ^= rotateLeft(block[2] & schedule[k + 2], 1);
    feistel(schedule, k + 4, k + 16, block);
  }
  setWords(block, block[2], block[3], block[0], block[1]);
  xorKey(schedule, last, block);
}

const CAMELLIA: WordAlgorithm = {
  name: 'Camellia',
  blockSize: 16,
  keySizes: { min: 16, max: 32, step: 8 },
  expandKey,
  encrypt,
};

/** Camellia: 16-byte blocks and a key of 16, 24 or 32 bytes. */
export class CamelliaEngine extends WordBlockCipher {
  constructor() {
    super(CAMELLIA);
  }
}
