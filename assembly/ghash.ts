// GHASH (SP 800-38D, section 6.4) by swizzles. The top bit of byte 0 is x⁰, so moving up a byte multiplies by x⁸.
//
// Row j of the table gives byte j of the key times a byte, as a pair of nibble tables. Looking up a whole block in
// row j gives 16 bytes of the product, which belong j bytes further up.
import { DATA, KEY, STATE, WORK } from '../src/backend/wasm/aes-layout';
import { and, highNibbles, lookUpPair, lowNibbles, mapBytes, xor, xor3, xor4 } from './aes-vectors';

/** x¹²⁸ = 1 + x + x² + x⁷, as the first half of a block. */
const OVERFLOW: u64 = 0xe1 << 56;

/** The table for x¹²⁸. Only its first two rows are not zero. */
const REDUCTION = memory.data(128 + 512, 16) + 128;

/** The table for the hash key, with room below it for the multiples. The round keys stay as they are. */
const TABLE = WORK + 128;

/** Byte `at` of a multiple, for each nibble that has `bit`. */
function term(at: usize, bit: i8): v128 {
  const nibbles = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  return and(v128.load8_splat(at), i8x16.eq(and(nibbles, i8x16.splat(bit)), i8x16.splat(bit)));
}

/** Builds the table for a key, given as two big-endian halves. The key times x⁰ to x⁷ goes just below the table. */
function tabulate(table: usize, head: u64, tail: u64): void {
  const multiples = table - 128;
  for (let at = multiples; at < table; at += 16) {
    store<u64>(at, bswap(head));
    store<u64>(at, bswap(tail), 8);
    const overflow = -(tail & 1) & OVERFLOW;
    tail = (tail >> 1) | (head << 63);
    head = (head >> 1) ^ overflow;
  }
  for (let i = 0; i < 32; i++) {
    // The low nibble comes first in a pair, and holds x⁴ to x⁷.
    const at = multiples + (i >> 1) + 64 * (~i & 1);
    const sum = xor4(term(at, 8), term(at + 16, 4), term(at + 32, 2), term(at + 48, 1));
    v128.store(table + 16 * i, sum);
  }
}

/** `bytes` moved up by one, with the top byte of `below` coming in. */
function shiftUp(bytes: v128, below: v128): v128 {
  return i8x16.shuffle(below, bytes, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30);
}

export function deriveReduction(): void {
  tabulate(REDUCTION, OVERFLOW, 0);
}

/** Builds `TABLE` for the hash key at `key`. */
export function useHashKey(key: usize): void {
  tabulate(TABLE, bswap(load<u64>(key)), bswap(load<u64>(key + 8)));
}

/** Absorbs `length` bytes at `DATA` into the hash at `STATE`, under the key at `KEY`. */
export function ghash(length: i32): void {
  useHashKey(KEY);
  v128.store(STATE, absorb(v128.load(STATE), DATA, DATA + length));
}

/** Gives the hash after the blocks from `start` up to `end`. */
export function absorb(hash: v128, start: i32, end: i32): v128 {
  const zero = i8x16.splat(0);
  for (let at = start; at < end; at += 16) {
    const block = xor(hash, v128.load(at));
    const low = lowNibbles(block);
    const high = highNibbles(block);
    // Rows 0 to 7 and rows 8 to 15 are summed apart, so that the processor has two chains to work on.
    let near = zero;
    let nearCarry = zero;
    let far = zero;
    let farCarry = zero;
    for (let row: usize = TABLE + 7 * 32; row >= usize(TABLE); row -= 32) {
      nearCarry = shiftUp(nearCarry, near);
      near = xor(shiftUp(near, zero), lookUpPair(row, low, high));
      farCarry = shiftUp(farCarry, far);
      far = xor(shiftUp(far, zero), lookUpPair(row + 8 * 32, low, high));
    }
    const lower = xor(near, i64x2.shuffle(zero, far, 1, 2));
    const upper = xor(nearCarry, i64x2.shuffle(far, farCarry, 1, 2));
    // The upper half has 15 bytes, so folding it down once is enough.
    hash = xor3(lower, mapBytes(REDUCTION, upper), shiftUp(mapBytes(REDUCTION + 32, upper), zero));
  }
  return hash;
}
