/** The Salsa20 hash function (Bernstein, "Salsa20 specification", 8), over a matrix laid out as in its section 9. */
export function salsa20Block(state: Int32Array, rounds: number, block: Int32Array): void {
  // prettier-ignore
  let x0 = state[0], x1 = state[4], x2 = state[5], x3 = state[6],
    x4 = state[7], x5 = state[1], x6 = state[14], x7 = state[15],
    x8 = state[12], x9 = state[13], x10 = state[2], x11 = state[8],
    x12 = state[9], x13 = state[10], x14 = state[11], x15 = state[3];
  // Rotations are spelled out: through a helper they ran a fifth slower in V8.
  // prettier-ignore
  for (let left = rounds | 0, t: number; left > 0; left = (left - 2) | 0) {
    // Columns
    t = (x0 + x12) | 0; x4 ^= (t << 7) | (t >>> 25);
    t = (x4 + x0) | 0; x8 ^= (t << 9) | (t >>> 23);
    t = (x8 + x4) | 0; x12 ^= (t << 13) | (t >>> 19);
    t = (x12 + x8) | 0; x0 ^= (t << 18) | (t >>> 14);
    t = (x5 + x1) | 0; x9 ^= (t << 7) | (t >>> 25);
    t = (x9 + x5) | 0; x13 ^= (t << 9) | (t >>> 23);
    t = (x13 + x9) | 0; x1 ^= (t << 13) | (t >>> 19);
    t = (x1 + x13) | 0; x5 ^= (t << 18) | (t >>> 14);
    t = (x10 + x6) | 0; x14 ^= (t << 7) | (t >>> 25);
    t = (x14 + x10) | 0; x2 ^= (t << 9) | (t >>> 23);
    t = (x2 + x14) | 0; x6 ^= (t << 13) | (t >>> 19);
    t = (x6 + x2) | 0; x10 ^= (t << 18) | (t >>> 14);
    t = (x15 + x11) | 0; x3 ^= (t << 7) | (t >>> 25);
    t = (x3 + x15) | 0; x7 ^= (t << 9) | (t >>> 23);
    t = (x7 + x3) | 0; x11 ^= (t << 13) | (t >>> 19);
    t = (x11 + x7) | 0; x15 ^= (t << 18) | (t >>> 14);
    // Rows
    t = (x0 + x3) | 0; x1 ^= (t << 7) | (t >>> 25);
    t = (x1 + x0) | 0; x2 ^= (t << 9) | (t >>> 23);
    t = (x2 + x1) | 0; x3 ^= (t << 13) | (t >>> 19);
    t = (x3 + x2) | 0; x0 ^= (t << 18) | (t >>> 14);
    t = (x5 + x4) | 0; x6 ^= (t << 7) | (t >>> 25);
    t = (x6 + x5) | 0; x7 ^= (t << 9) | (t >>> 23);
    t = (x7 + x6) | 0; x4 ^= (t << 13) | (t >>> 19);
    t = (x4 + x7) | 0; x5 ^= (t << 18) | (t >>> 14);
    t = (x10 + x9) | 0; x11 ^= (t << 7) | (t >>> 25);
    t = (x11 + x10) | 0; x8 ^= (t << 9) | (t >>> 23);
    t = (x8 + x11) | 0; x9 ^= (t << 13) | (t >>> 19);
    t = (x9 + x8) | 0; x10 ^= (t << 18) | (t >>> 14);
    t = (x15 + x14) | 0; x12 ^= (t << 7) | (t >>> 25);
    t = (x12 + x15) | 0; x13 ^= (t << 9) | (t >>> 23);
    t = (x13 + x12) | 0; x14 ^= (t << 13) | (t >>> 19);
    t = (x14 + x13) | 0; x15 ^= (t << 18) | (t >>> 14);
  }
  block[0] = (x0 + state[0]) | 0;
  block[1] = (x1 + state[4]) | 0;
  block[2] = (x2 + state[5]) | 0;
  block[3] = (x3 + state[6]) | 0;
  block[4] = (x4 + state[7]) | 0;
  block[5] = (x5 + state[1]) | 0;
  block[6] = (x6 + state[14]) | 0;
  block[7] = (x7 + state[15]) | 0;
  block[8] = (x8 + state[12]) | 0;
  block[9] = (x9 + state[13]) | 0;
  block[10] = (x10 + state[2]) | 0;
  block[11] = (x11 + state[8]) | 0;
  block[12] = (x12 + state[9]) | 0;
  block[13] = (x13 + state[10]) | 0;
  block[14] = (x14 + state[11]) | 0;
  block[15] = (x15 + state[3]) | 0;
}
