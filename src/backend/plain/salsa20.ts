import { rotateLeft } from './rotate.js';

/** The Salsa20 hash function (Bernstein, "Salsa20 specification", 8), over a matrix laid out as in its section 9. */
export function salsa20Block(state: Int32Array, rounds: number, block: Int32Array): void {
  // prettier-ignore
  let x0 = state[0], x1 = state[4], x2 = state[5], x3 = state[6],
    x4 = state[7], x5 = state[1], x6 = state[14], x7 = state[15],
    x8 = state[12], x9 = state[13], x10 = state[2], x11 = state[8],
    x12 = state[9], x13 = state[10], x14 = state[11], x15 = state[3];
  // prettier-ignore
  for (let round = 0; round < rounds; round += 2) {
    // Columns
    x4 ^= rotateLeft(x0 + x12, 7); x8 ^= rotateLeft(x4 + x0, 9);
    x12 ^= rotateLeft(x8 + x4, 13); x0 ^= rotateLeft(x12 + x8, 18);
    x9 ^= rotateLeft(x5 + x1, 7); x13 ^= rotateLeft(x9 + x5, 9);
    x1 ^= rotateLeft(x13 + x9, 13); x5 ^= rotateLeft(x1 + x13, 18);
    x14 ^= rotateLeft(x10 + x6, 7); x2 ^= rotateLeft(x14 + x10, 9);
    x6 ^= rotateLeft(x2 + x14, 13); x10 ^= rotateLeft(x6 + x2, 18);
    x3 ^= rotateLeft(x15 + x11, 7); x7 ^= rotateLeft(x3 + x15, 9);
    x11 ^= rotateLeft(x7 + x3, 13); x15 ^= rotateLeft(x11 + x7, 18);
    // Rows
    x1 ^= rotateLeft(x0 + x3, 7); x2 ^= rotateLeft(x1 + x0, 9);
    x3 ^= rotateLeft(x2 + x1, 13); x0 ^= rotateLeft(x3 + x2, 18);
    x6 ^= rotateLeft(x5 + x4, 7); x7 ^= rotateLeft(x6 + x5, 9);
    x4 ^= rotateLeft(x7 + x6, 13); x5 ^= rotateLeft(x4 + x7, 18);
    x11 ^= rotateLeft(x10 + x9, 7); x8 ^= rotateLeft(x11 + x10, 9);
    x9 ^= rotateLeft(x8 + x11, 13); x10 ^= rotateLeft(x9 + x8, 18);
    x12 ^= rotateLeft(x15 + x14, 7); x13 ^= rotateLeft(x12 + x15, 9);
    x14 ^= rotateLeft(x13 + x12, 13); x15 ^= rotateLeft(x14 + x13, 18);
  }
  block[0] = x0 + state[0];
  block[1] = x1 + state[4];
  block[2] = x2 + state[5];
  block[3] = x3 + state[6];
  block[4] = x4 + state[7];
  block[5] = x5 + state[1];
  block[6] = x6 + state[14];
  block[7] = x7 + state[15];
  block[8] = x8 + state[12];
  block[9] = x9 + state[13];
  block[10] = x10 + state[2];
  block[11] = x11 + state[8];
  block[12] = x12 + state[9];
  block[13] = x13 + state[10];
  block[14] = x14 + state[11];
  block[15] = x15 + state[3];
}
