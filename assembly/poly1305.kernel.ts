// Poly1305 (RFC 8439, 2.5.1) in limbs of 32 bits. Scalar on purpose: WebAssembly's widening vector multiplication costs
// three x86 instructions for two products, and this runs on the integer units.

// The memory holds the caller's state (four words of the clamped r, then five of the accumulator) and the data.
const R: usize = 0;
const H: usize = 16;
export const DATA: usize = 64;

const WORD: u64 = 0xffff_ffff;

/** Absorbs `length` bytes of data, a multiple of 16. */
export function absorb(length: usize): void {
  const r0 = i64.load32_u(R);
  const r1 = i64.load32_u(R + 4);
  const r2 = i64.load32_u(R + 8);
  const r3 = i64.load32_u(R + 12);
  // A product that passes 2^128 comes round times 5/4, which is exact because clamping clears the low two bits.
  const s1 = r1 + (r1 >> 2);
  const s2 = r2 + (r2 >> 2);
  const s3 = r3 + (r3 >> 2);
  let h0: u64 = i64.load32_u(H);
  let h1: u64 = i64.load32_u(H + 4);
  let h2: u64 = i64.load32_u(H + 8);
  let h3: u64 = i64.load32_u(H + 12);
  let h4: u64 = i64.load32_u(H + 16);

  // Limbs are not carried before they are multiplied: h0 stays below 2^34, the others below 2^33, and r below 2^28.
  for (let offset: usize = 0; offset < length; offset += 16) {
    h0 += i64.load32_u(offset, DATA);
    h1 += i64.load32_u(offset, DATA + 4);
    h2 += i64.load32_u(offset, DATA + 8);
    h3 += i64.load32_u(offset, DATA + 12);
    h4 += 1;
    const d0 = h1 * s3 + h2 * s2 + h3 * s1 + h0 * r0;
    const d1 = h1 * r0 + h2 * s3 + h3 * s2 + h4 * s1 + h0 * r1 + (d0 >> 32);
    const d2 = h1 * r1 + h2 * r0 + h3 * s3 + h4 * s2 + h0 * r2 + (d1 >> 32);
    const d3 = h1 * r2 + h2 * r1 + h3 * r0 + h4 * s3 + h0 * r3 + (d2 >> 32);
    const d4 = h4 * r0 + (d3 >> 32);
    h0 = (d0 & WORD) + 5 * (d4 >> 2);
    h1 = d1 & WORD;
    h2 = d2 & WORD;
    h3 = d3 & WORD;
    h4 = d4 & 3;
  }

  i64.store32(H, h0);
  i64.store32(H + 4, (h1 += h0 >> 32));
  i64.store32(H + 8, (h2 += h1 >> 32));
  i64.store32(H + 12, (h3 += h2 >> 32));
  i64.store32(H + 16, h4 + (h3 >> 32));
}
