// Blowfish, from Schneier's "Description of a New Variable-Length Key, 64-Bit Block Cipher" (1993).
import { wasmBlowfishCbc } from '../../backend/wasm/blowfish.js';
import { wiping } from '../../lang/bytes.js';
import { lazy } from '../../lang/lazy.js';
import { wordsOf, xorKey } from '../../lang/words.js';
import { piFraction } from './pi.js';
import { type WordAlgorithm, WordBlockCipher } from './word-block-cipher.js';

/** The schedule is the four S-boxes, followed by the P-array from here. */
const P = 1024;
const P_WORDS = 18;

const initialSchedule = /* @__PURE__ */ lazy(() => {
  const pi = wordsOf(piFraction(4 * (P + P_WORDS)));
  return pi.map((_, i) => pi[(i + P_WORDS) % pi.length]);
});

/** The schedule before any key: the digits of pi. */
export function newSchedule(): Int32Array {
  return initialSchedule().slice();
}

/** The words of the P-array that a key gives when it is repeated. An empty one gives zeros. */
export function keyWords(key: Uint8Array): Int32Array {
  return wiping(
    new Uint8Array(4 * P_WORDS).map((_, i) => key[i % key.length]),
    wordsOf,
  );
}

/** Stirs a key into a schedule. bcrypt does so many times, and once with the four words of its salt. */
export function stir(schedule: Int32Array, key: Int32Array, salt?: Int32Array): void {
  for (let i = 0; i < P_WORDS; i++) schedule[P + i] ^= key[i];
  const block = new Int32Array(2);
  for (let i = 0; i < schedule.length; i += 2) {
    if (salt) xorKey(salt, i % 4, block);
    encrypt(schedule, block);
    const at = i < P_WORDS ? P + i : i - P_WORDS;
    schedule[at] = block[0];
    schedule[at + 1] = block[1];
  }
  block.fill(0);
}

function expandKey(key: Uint8Array, forEncryption: boolean): Int32Array {
  const [schedule, words] = [newSchedule(), keyWords(key)];
  stir(schedule, words);
  words.fill(0);
  if (!forEncryption) schedule.subarray(P).reverse();
  return schedule;
}

/** Enciphers two words in place. */
export function encrypt(schedule: Int32Array, block: Int32Array): void {
  let left = block[0] ^ schedule[P];
  let right = block[1];
  for (let i = P + 1; i < P + 17; i += 2) {
    right = right ^ schedule[i] ^ f(schedule, left);
    left = left ^ schedule[i + 1] ^ f(schedule, right);
  }
  block[0] = right ^ schedule[P + 17];
  block[1] = left;
}

function f(schedule: Int32Array, x: number): number {
  const sum = schedule[x >>> 24] + schedule[256 + ((x >>> 16) & 255)];
  return ((sum ^ schedule[512 + ((x >>> 8) & 255)]) + schedule[768 + (x & 255)]) | 0;
}

const BLOWFISH: WordAlgorithm = {
  name: 'Blowfish',
  blockSize: 8,
  keySizes: { min: 4, max: 56 },
  expandKey,
  encrypt,
  tryCbc: wasmBlowfishCbc,
};

/** Blowfish: 8-byte blocks and a key of 4 to 56 bytes. */
export class BlowfishEngine extends WordBlockCipher {
  constructor() {
    super(BLOWFISH);
  }
}

/** Blowfish as SunJCE has it, which also takes keys of 1 to 3 bytes. */
export function blowfishWithShortKeys(): WordBlockCipher {
  return new WordBlockCipher({ ...BLOWFISH, keySizes: { min: 1, max: 56 } });
}
