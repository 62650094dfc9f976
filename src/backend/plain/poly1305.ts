import { readInt32LE } from '../../lang/bytes.js';

// Numbers modulo 2^130 - 5 are six limbs of 22 bits in doubles, where a sum of six products stays below 2^53.
const LIMB = 2 ** 22;
const MASK = LIMB - 1;
const TOP_LIMB = 2 ** 20;
const WORD = 2 ** 32;

/**
 * Absorbs whole 16-byte blocks (RFC 8439, 2.5.1).
 * @param state little-endian words: four of the clamped `r`, then five of the accumulator, which stays below 2^130 + 2^128
 */
export function poly1305Blocks(state: Int32Array, input: Uint8Array, offset: number, length: number): void {
  const r0 = state[0] & MASK;
  const r1 = ((state[0] >>> 22) | (state[1] << 10)) & MASK;
  const r2 = ((state[1] >>> 12) | (state[2] << 20)) & MASK;
  const r3 = (state[2] >>> 2) & MASK;
  const r4 = ((state[2] >>> 24) | (state[3] << 8)) & MASK;
  const r5 = state[3] >>> 14;
  // A product that passes the sixth limb comes round to the first times 20, which is 2^132 modulo the prime.
  // prettier-ignore
  const s1 = 20 * r1, s2 = 20 * r2, s3 = 20 * r3, s4 = 20 * r4, s5 = 20 * r5;
  let h0 = state[4] & MASK;
  let h1 = ((state[4] >>> 22) | (state[5] << 10)) & MASK;
  let h2 = ((state[5] >>> 12) | (state[6] << 20)) & MASK;
  let h3 = (state[6] >>> 2) & MASK;
  let h4 = ((state[6] >>> 24) | (state[7] << 8)) & MASK;
  let h5 = (state[7] >>> 14) | (state[8] << 18);

  for (const end = offset + length; offset < end; offset += 16) {
    const m0 = readInt32LE(input, offset);
    const m1 = readInt32LE(input, offset + 4);
    const m2 = readInt32LE(input, offset + 8);
    const m3 = readInt32LE(input, offset + 12);
    h0 += m0 & MASK;
    h1 += ((m0 >>> 22) | (m1 << 10)) & MASK;
    h2 += ((m1 >>> 12) | (m2 << 20)) & MASK;
    h3 += (m2 >>> 2) & MASK;
    h4 += ((m2 >>> 24) | (m3 << 8)) & MASK;
    h5 += (m3 >>> 14) | (1 << 18);

    const d0 = h0 * r0 + h1 * s5 + h2 * s4 + h3 * s3 + h4 * s2 + h5 * s1;
    const d1 = h0 * r1 + h1 * r0 + h2 * s5 + h3 * s4 + h4 * s3 + h5 * s2 + Math.floor(d0 / LIMB);
    const d2 = h0 * r2 + h1 * r1 + h2 * r0 + h3 * s5 + h4 * s4 + h5 * s3 + Math.floor(d1 / LIMB);
    const d3 = h0 * r3 + h1 * r2 + h2 * r1 + h3 * r0 + h4 * s5 + h5 * s4 + Math.floor(d2 / LIMB);
    const d4 = h0 * r4 + h1 * r3 + h2 * r2 + h3 * r1 + h4 * r0 + h5 * s5 + Math.floor(d3 / LIMB);
    const d5 = h0 * r5 + h1 * r4 + h2 * r3 + h3 * r2 + h4 * r1 + h5 * r0 + Math.floor(d4 / LIMB);
    const low = (d0 & MASK) + 5 * Math.floor(d5 / TOP_LIMB);
    h0 = low & MASK;
    h1 = (d1 & MASK) + Math.floor(low / LIMB);
    h2 = d2 & MASK;
    h3 = d3 & MASK;
    h4 = d4 & MASK;
    h5 = d5 & (TOP_LIMB - 1);
  }

  // Storing keeps the low 32 bits of each sum.
  let sum = (state[4] = h0 + h1 * LIMB);
  sum = state[5] = Math.floor(sum / WORD) + h2 * 2 ** 12;
  sum = state[6] = Math.floor(sum / WORD) + h3 * 2 ** 2 + h4 * 2 ** 24;
  sum = state[7] = Math.floor(sum / WORD) + h5 * 2 ** 14;
  state[8] = Math.floor(sum / WORD);
}
