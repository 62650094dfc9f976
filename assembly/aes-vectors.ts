// Short names for vector operations. A swizzle reads its table from a register, so no address depends on a secret.

export function and(a: v128, b: v128): v128 {
  return v128.and(a, b);
}

export function xor(a: v128, b: v128): v128 {
  return v128.xor(a, b);
}

export function xor3(a: v128, b: v128, c: v128): v128 {
  return xor(xor(a, b), c);
}

export function xor4(a: v128, b: v128, c: v128, d: v128): v128 {
  return xor(xor(a, b), xor(c, d));
}

export function lowNibbles(bytes: v128): v128 {
  return and(bytes, i8x16.splat(15));
}

export function highNibbles(bytes: v128): v128 {
  return lowNibbles(i16x8.shr_u(bytes, 4));
}

/**
 * Looks up 16 nibbles at once in a table of 16 bytes. An index with its top bit set gives 0. The relaxed swizzle is one
 * instruction on x86 where the ordinary one is two, and differs only for indices from 16 to 127, which never occur.
 */
export function lookUp(table: usize, nibbles: v128): v128 {
  const entries = v128.load(table);
  return ASC_FEATURE_RELAXED_SIMD ? v128.relaxed_swizzle(entries, nibbles) : v128.swizzle(entries, nibbles);
}

/** The sum of a look-up in each of two adjoining tables. */
export function lookUpPair(tables: usize, first: v128, second: v128): v128 {
  return xor(lookUp(tables, first), lookUp(tables + 16, second));
}

/** Applies a linear map to every byte, given its tables for the low and the high nibble. */
export function mapBytes(tables: usize, bytes: v128): v128 {
  return lookUpPair(tables, lowNibbles(bytes), highNibbles(bytes));
}
