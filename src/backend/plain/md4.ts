// MD4 (RFC 1320).
import { readInt32LE } from '../../lang/bytes.js';
import { rotateLeft } from '../../lang/words.js';
import { blockHash } from '../hashes/block-hash.js';
import type { HashKernel } from '../hashes/hash-kernel.js';

const BLOCK_SIZE = 64;
const IV = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476];

/** For each of the three rounds: its constant, its four rotations, and the order of the words. */
const CONSTANTS = [0, 0x5a827999, 0x6ed9eba1];
const ROTATIONS = [3, 7, 11, 19, 3, 5, 9, 13, 3, 9, 11, 15];
// prettier-ignore
const ORDER = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
  0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15,
  0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15,
];

/** Section 3.4. */
function compress(v: Int32Array, block: Uint8Array, offset: number): void {
  // prettier-ignore
  let a = v[0], b = v[1], c = v[2], d = v[3];
  for (let step = 0; step < ORDER.length; step++) {
    const round = step >> 4;
    const mixed = round === 0 ? d ^ (b & (c ^ d)) : round === 1 ? (b & c) | (d & (b | c)) : b ^ c ^ d;
    const sum = (a + mixed + readInt32LE(block, offset + 4 * ORDER[step]) + CONSTANTS[round]) | 0;
    a = d;
    d = c;
    c = b;
    b = rotateLeft(sum, ROTATIONS[4 * round + (step & 3)]);
  }
  v[0] += a;
  v[1] += b;
  v[2] += c;
  v[3] += d;
}

/** MD4 in plain TypeScript. */
export const plainMd4: HashKernel = /* @__PURE__ */ blockHash(
  { iv: IV, size: 16, blockSize: BLOCK_SIZE, isLittleEndian: true },
  (words, input, offset, length) => {
    for (const end = offset + length; offset < end; offset += BLOCK_SIZE) compress(words, input, offset);
  },
);
