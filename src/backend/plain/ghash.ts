// GHASH (SP 800-38D, section 6.4) a nibble at a time, for runtimes without WebAssembly. The top bit of word 0 is x⁰.
import { readInt32BE, writeInt32BE } from '../../lang/bytes.js';
import { lazy } from '../../lang/lazy.js';

/** The key times each of the 16 nibbles, four words each. Zero between calls. */
const sharedMultiples = /* @__PURE__ */ lazy(() => new Int32Array(64));

function tabulate(key: Uint8Array, multiples: Int32Array): void {
  for (let i = 0; i < 4; i++) multiples[32 + i] = readInt32BE(key, 4 * i);
  for (let from = 32; from > 4; from >>= 1) {
    let carry = -(multiples[from + 3] & 1) & 0xe1000000;
    for (let i = 0; i < 4; i++) {
      multiples[from / 2 + i] = (multiples[from + i] >>> 1) ^ carry;
      carry = multiples[from + i] << 31;
    }
  }
  for (let high = 8; high < 64; high *= 2) {
    for (let i = 4; i < high; i++) multiples[high + i] = multiples[high + (i & 3)] ^ multiples[i];
  }
}

/** Absorbs whole blocks into `state`. Its look-ups depend on the key and the data. */
export function plainGhash(
  key: Uint8Array,
  state: Uint8Array,
  input: Uint8Array,
  offset: number,
  length: number,
): void {
  const multiples = sharedMultiples();
  tabulate(key, multiples);
  for (const end = offset + length; offset < end; offset += 16) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let i = 12; i >= 0; i -= 4) {
      const word = readInt32BE(state, i) ^ readInt32BE(input, offset + i);
      for (let shift = 0; shift < 32; shift += 4) {
        const at = ((word >>> shift) & 15) << 2;
        // What passes x¹²⁷ comes back times 1 + x + x² + x⁷.
        const overflow = d << 28;
        d = ((d >>> 4) | (c << 28)) ^ multiples[at + 3];
        c = ((c >>> 4) | (b << 28)) ^ multiples[at + 2];
        b = ((b >>> 4) | (a << 28)) ^ multiples[at + 1];
        a = (a >>> 4) ^ overflow ^ (overflow >>> 1) ^ (overflow >>> 2) ^ (overflow >>> 7) ^ multiples[at];
      }
    }
    writeInt32BE(state, 0, a);
    writeInt32BE(state, 4, b);
    writeInt32BE(state, 8, c);
    writeInt32BE(state, 12, d);
  }
  multiples.fill(0);
}
