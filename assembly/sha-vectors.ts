// Operations on vectors of 32-bit or 64-bit words.

export function rotateRight<Word>(x: v128, bits: i32): v128 {
  return v128.or(v128.shr<Word>(x, bits), v128.shl<Word>(x, 8 * sizeof<Word>() - bits));
}

/** Turns big-endian words into WebAssembly's own. */
export function swapBytes<Word>(x: v128): v128 {
  return sizeof<Word>() === 4
    ? i8x16.swizzle(x, i8x16(3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12))
    : i8x16.swizzle(x, i8x16(7, 6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8));
}
