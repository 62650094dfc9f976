// The memory-hard core of scrypt (RFC 7914) in steps. The asynchronous functions of @noble/hashes pause by
// `scheduler.yield`, under which Chromium runs no timer until they are done.
import { readInt32LE, writeInt32LE } from '../../lang/bytes.js';
import type { Steps } from '../../lang/steps.js';
import { salsa20Block } from './salsa20.js';

const WORDS = 16;
const ROUNDS = 8;
/** In units of 128 bytes, of which one mix has r. */
const WORK_PER_STEP = 512;

/** Where `salsa20Block` wants each word of the matrix. */
const SLOTS = [0, 4, 5, 6, 7, 1, 14, 15, 12, 13, 2, 8, 9, 10, 11, 3];

const state = /* @__PURE__ */ new Int32Array(WORDS);
const block = /* @__PURE__ */ new Int32Array(WORDS);

/** Section 4. The input and the output must be apart. */
function blockMix(input: Int32Array, from: number, output: Int32Array, to: number, r: number): void {
  for (let k = 0; k < WORDS; k++) block[k] = input[from + WORDS * (2 * r - 1) + k];
  for (let i = 0; i < 2 * r; i++, from += WORDS) {
    for (let k = 0; k < WORDS; k++) state[SLOTS[k]] = block[k] ^ input[from + k];
    salsa20Block(state, ROUNDS, block);
    const at = to + WORDS * ((i >> 1) + r * (i & 1));
    for (let k = 0; k < WORDS; k++) output[at + k] = block[k];
  }
}

/** Runs ROMix (section 5) over each run of `128 * r` bytes, in place. */
export function* roMix(bytes: Uint8Array, N: number, r: number): Steps<void> {
  const size = 2 * WORDS * r;
  const mixesPerStep = Math.ceil(WORK_PER_STEP / r);
  const [table, x, sum] = [new Int32Array(size * N), new Int32Array(size), new Int32Array(size)];
  for (let offset = 0; offset < bytes.length; offset += 4 * size) {
    for (let k = 0; k < size; k++) x[k] = readInt32LE(bytes, offset + 4 * k);
    for (let i = 0; i < N; i++) {
      table.set(x, size * i);
      blockMix(table, size * i, x, 0, r);
      if (i % mixesPerStep === 0) yield;
    }
    for (let i = 0; i < N; i++) {
      const at = size * (x[size - WORDS] & (N - 1));
      for (let k = 0; k < size; k++) sum[k] = x[k] ^ table[at + k];
      blockMix(sum, 0, x, 0, r);
      if (i % mixesPerStep === 0) yield;
    }
    for (let k = 0; k < size; k++) writeInt32LE(bytes, offset + 4 * k, x[k]);
  }
  for (const words of [table, x, sum, state, block]) words.fill(0);
}
