import { rotateLeft } from './rotate.js';

/** The ChaCha block function (RFC 8439, 2.3). */
export function chaChaBlock(state: Int32Array, rounds: number, block: Int32Array): void {
  // prettier-ignore
  let x0 = state[0], x1 = state[1], x2 = state[2], x3 = state[3],
    x4 = state[4], x5 = state[5], x6 = state[6], x7 = state[7],
    x8 = state[8], x9 = state[9], x10 = state[10], x11 = state[11],
    x12 = state[12], x13 = state[13], x14 = state[14], x15 = state[15];
  // prettier-ignore
  for (let round = 0; round < rounds; round += 2) {
    // Columns
    x0 = (x0 + x4) | 0; x12 = rotateLeft(x12 ^ x0, 16); x8 = (x8 + x12) | 0; x4 = rotateLeft(x4 ^ x8, 12);
    x0 = (x0 + x4) | 0; x12 = rotateLeft(x12 ^ x0, 8); x8 = (x8 + x12) | 0; x4 = rotateLeft(x4 ^ x8, 7);
    x1 = (x1 + x5) | 0; x13 = rotateLeft(x13 ^ x1, 16); x9 = (x9 + x13) | 0; x5 = rotateLeft(x5 ^ x9, 12);
    x1 = (x1 + x5) | 0; x13 = rotateLeft(x13 ^ x1, 8); x9 = (x9 + x13) | 0; x5 = rotateLeft(x5 ^ x9, 7);
    x2 = (x2 + x6) | 0; x14 = rotateLeft(x14 ^ x2, 16); x10 = (x10 + x14) | 0; x6 = rotateLeft(x6 ^ x10, 12);
    x2 = (x2 + x6) | 0; x14 = rotateLeft(x14 ^ x2, 8); x10 = (x10 + x14) | 0; x6 = rotateLeft(x6 ^ x10, 7);
    x3 = (x3 + x7) | 0; x15 = rotateLeft(x15 ^ x3, 16); x11 = (x11 + x15) | 0; x7 = rotateLeft(x7 ^ x11, 12);
    x3 = (x3 + x7) | 0; x15 = rotateLeft(x15 ^ x3, 8); x11 = (x11 + x15) | 0; x7 = rotateLeft(x7 ^ x11, 7);
    // Diagonals
    x0 = (x0 + x5) | 0; x15 = rotateLeft(x15 ^ x0, 16); x10 = (x10 + x15) | 0; x5 = rotateLeft(x5 ^ x10, 12);
    x0 = (x0 + x5) | 0; x15 = rotateLeft(x15 ^ x0, 8); x10 = (x10 + x15) | 0; x5 = rotateLeft(x5 ^ x10, 7);
    x1 = (x1 + x6) | 0; x12 = rotateLeft(x12 ^ x1, 16); x11 = (x11 + x12) | 0; x6 = rotateLeft(x6 ^ x11, 12);
    x1 = (x1 + x6) | 0; x12 = rotateLeft(x12 ^ x1, 8); x11 = (x11 + x12) | 0; x6 = rotateLeft(x6 ^ x11, 7);
    x2 = (x2 + x7) | 0; x13 = rotateLeft(x13 ^ x2, 16); x8 = (x8 + x13) | 0; x7 = rotateLeft(x7 ^ x8, 12);
    x2 = (x2 + x7) | 0; x13 = rotateLeft(x13 ^ x2, 8); x8 = (x8 + x13) | 0; x7 = rotateLeft(x7 ^ x8, 7);
    x3 = (x3 + x4) | 0; x14 = rotateLeft(x14 ^ x3, 16); x9 = (x9 + x14) | 0; x4 = rotateLeft(x4 ^ x9, 12);
    x3 = (x3 + x4) | 0; x14 = rotateLeft(x14 ^ x3, 8); x9 = (x9 + x14) | 0; x4 = rotateLeft(x4 ^ x9, 7);
  }
  block[0] = x0 + state[0];
  block[1] = x1 + state[1];
  block[2] = x2 + state[2];
  block[3] = x3 + state[3];
  block[4] = x4 + state[4];
  block[5] = x5 + state[5];
  block[6] = x6 + state[6];
  block[7] = x7 + state[7];
  block[8] = x8 + state[8];
  block[9] = x9 + state[9];
  block[10] = x10 + state[10];
  block[11] = x11 + state[11];
  block[12] = x12 + state[12];
  block[13] = x13 + state[13];
  block[14] = x14 + state[14];
  block[15] = x15 + state[15];
}
