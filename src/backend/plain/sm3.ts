// SM3 (GB/T 32905-2016).
import { readInt32BE } from '../../lang/bytes.js';
import { rotateLeft as rotate } from '../../lang/words.js';
import { blockHash } from '../hashes/block-hash.js';
import type { HashKernel } from '../hashes/hash-kernel.js';

const BLOCK_SIZE = 64;
const IV = [0x7380166f, 0x4914b2b9, 0x172442d7, 0xda8a0600, 0xa96f30bc, 0x163138aa, 0xe38dee4d, 0xb0fb0e4e];

/** The expanded message, shared by all hashes and wiped after each call. */
const w = /* @__PURE__ */ new Int32Array(68);

/** Sections 5.3.2 and 5.3.3. */
function compress(v: Int32Array, block: Uint8Array, offset: number): void {
  for (let j = 0; j < 16; j++) w[j] = readInt32BE(block, offset + 4 * j);
  for (let j = 16; j < 68; j++) {
    const x = w[j - 16] ^ w[j - 9] ^ rotate(w[j - 3], 15);
    w[j] = x ^ rotate(x, 15) ^ rotate(x, 23) ^ rotate(w[j - 13], 7) ^ w[j - 6];
  }
  // prettier-ignore
  let a = v[0], b = v[1], c = v[2], d = v[3], e = v[4], f = v[5], g = v[6], h = v[7];
  for (let j = 0; j < 64; j++) {
    const ss1 = rotate((rotate(a, 12) + e + rotate(j < 16 ? 0x79cc4519 : 0x7a879d8a, j)) | 0, 7);
    const ff = j < 16 ? a ^ b ^ c : (a & b) | (c & (a | b));
    const gg = j < 16 ? e ^ f ^ g : g ^ (e & (f ^ g));
    const tt1 = (ff + d + (ss1 ^ rotate(a, 12)) + (w[j] ^ w[j + 4])) | 0;
    const tt2 = (gg + h + ss1 + w[j]) | 0;
    d = c;
    c = rotate(b, 9);
    b = a;
    a = tt1;
    h = g;
    g = rotate(f, 19);
    f = e;
    e = tt2 ^ rotate(tt2, 9) ^ rotate(tt2, 17);
  }
  v[0] ^= a;
  v[1] ^= b;
  v[2] ^= c;
  v[3] ^= d;
  v[4] ^= e;
  v[5] ^= f;
  v[6] ^= g;
  v[7] ^= h;
}

/** SM3 in plain TypeScript. */
export const plainSm3: HashKernel = /* @__PURE__ */ blockHash(
  { iv: IV, size: 32, blockSize: BLOCK_SIZE },
  (words, input, offset, length) => {
    for (const end = offset + length; offset < end; offset += BLOCK_SIZE) compress(words, input, offset);
    w.fill(0);
  },
);
