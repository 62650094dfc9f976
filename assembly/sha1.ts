// The compression function of SHA-1 (FIPS 180-4, 6.1.2), with its schedule computed in vectors ahead of the rounds.
import { SCHEDULE, STATE } from '../src/backend/wasm/sha-layout';
import { rotateRight, swapBytes } from './sha-vectors';

/** The rounds of one stage share a function and a constant. This is their sum with a word of the schedule. */
function mix(stage: usize, b: u32, c: u32, d: u32, at: usize): u32 {
  const word = load<u32>(at, SCHEDULE);
  if (stage === 0) return word + 0x5a827999 + (d ^ (b & (c ^ d)));
  if (stage === 2) return word + 0x8f1bbcdc + (c & d) + (b & (c ^ d));
  return word + (stage === 1 ? 0x6ed9eba1 : 0xca62c1d6) + (c ^ d ^ b);
}

/** The four words of the schedule that follow these sixteen. */
function expand(w0: v128, w4: v128, w8: v128, w12: v128): v128 {
  const zero = i32x4.splat(0);
  const sum = v128.xor(v128.xor(v128.xor(w0, i64x2.shuffle(w0, w4, 1, 2)), w8), i32x4.shuffle(w12, zero, 1, 2, 3, 4));
  // The fourth word depends on the first.
  return v128.xor(rotateRight<u32>(sum, 31), rotateRight<u32>(i32x4.shuffle(zero, sum, 1, 2, 3, 4), 30));
}

/** Compresses the block at `block` into the state. */
export function compressSha1(block: usize): void {
  let w0 = swapBytes<u32>(v128.load(block, 0));
  let w4 = swapBytes<u32>(v128.load(block, 16));
  let w8 = swapBytes<u32>(v128.load(block, 32));
  let w12 = swapBytes<u32>(v128.load(block, 48));
  v128.store(0, w0, SCHEDULE);
  v128.store(16, w4, SCHEDULE);
  v128.store(32, w8, SCHEDULE);
  v128.store(48, w12, SCHEDULE);
  let a = load<u32>(0, STATE);
  let b = load<u32>(4, STATE);
  let c = load<u32>(8, STATE);
  let d = load<u32>(12, STATE);
  let e = load<u32>(16, STATE);
  for (let step: usize = 0; step < 16; step++) {
    const next = inline.always(expand(w0, w4, w8, w12));
    v128.store(16 * step, next, SCHEDULE + 64);
    w0 = w4;
    w4 = w8;
    w8 = w12;
    w12 = next;
    const at = step * 20;
    if (step < 4) {
      e += inline.always(mix(0, b, c, d, at + 0)) + rotl(a, 5);
      b = rotl(b, 30);
      d += inline.always(mix(0, a, b, c, at + 4)) + rotl(e, 5);
      a = rotl(a, 30);
      c += inline.always(mix(0, e, a, b, at + 8)) + rotl(d, 5);
      e = rotl(e, 30);
      b += inline.always(mix(0, d, e, a, at + 12)) + rotl(c, 5);
      d = rotl(d, 30);
      a += inline.always(mix(0, c, d, e, at + 16)) + rotl(b, 5);
      c = rotl(c, 30);
    } else if (step < 8) {
      e += inline.always(mix(1, b, c, d, at + 0)) + rotl(a, 5);
      b = rotl(b, 30);
      d += inline.always(mix(1, a, b, c, at + 4)) + rotl(e, 5);
      a = rotl(a, 30);
      c += inline.always(mix(1, e, a, b, at + 8)) + rotl(d, 5);
      e = rotl(e, 30);
      b += inline.always(mix(1, d, e, a, at + 12)) + rotl(c, 5);
      d = rotl(d, 30);
      a += inline.always(mix(1, c, d, e, at + 16)) + rotl(b, 5);
      c = rotl(c, 30);
    } else if (step < 12) {
      e += inline.always(mix(2, b, c, d, at + 0)) + rotl(a, 5);
      b = rotl(b, 30);
      d += inline.always(mix(2, a, b, c, at + 4)) + rotl(e, 5);
      a = rotl(a, 30);
      c += inline.always(mix(2, e, a, b, at + 8)) + rotl(d, 5);
      e = rotl(e, 30);
      b += inline.always(mix(2, d, e, a, at + 12)) + rotl(c, 5);
      d = rotl(d, 30);
      a += inline.always(mix(2, c, d, e, at + 16)) + rotl(b, 5);
      c = rotl(c, 30);
    } else {
      e += inline.always(mix(3, b, c, d, at + 0)) + rotl(a, 5);
      b = rotl(b, 30);
      d += inline.always(mix(3, a, b, c, at + 4)) + rotl(e, 5);
      a = rotl(a, 30);
      c += inline.always(mix(3, e, a, b, at + 8)) + rotl(d, 5);
      e = rotl(e, 30);
      b += inline.always(mix(3, d, e, a, at + 12)) + rotl(c, 5);
      d = rotl(d, 30);
      a += inline.always(mix(3, c, d, e, at + 16)) + rotl(b, 5);
      c = rotl(c, 30);
    }
  }
  store<u32>(0, load<u32>(0, STATE) + a, STATE);
  store<u32>(4, load<u32>(4, STATE) + b, STATE);
  store<u32>(8, load<u32>(8, STATE) + c, STATE);
  store<u32>(12, load<u32>(12, STATE) + d, STATE);
  store<u32>(16, load<u32>(16, STATE) + e, STATE);
}
