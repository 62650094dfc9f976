// The compression function of SHA-1 (FIPS 180-4, 6.1.2), with its schedule computed in vectors ahead of the rounds.
import { SCHEDULE, STATE } from '../src/backend/wasm/sha-layout';
import { rotateRight, swapBytes } from './sha-vectors';

/** Where the working variables wait between stages, after the schedule's 80 words. */
const VARIABLES = SCHEDULE + 320;

/** T of the round whose word of the schedule is at `at`. */
function round(stage: usize, a: u32, b: u32, c: u32, d: u32, e: u32, at: usize): u32 {
  const constant = stage === 0 ? 0x5a827999 : stage === 1 ? 0x6ed9eba1 : stage === 2 ? 0x8f1bbcdc : 0xca62c1d6;
  const mixed = stage === 0 ? d ^ (b & (c ^ d)) : stage === 2 ? (c & d) ^ (b & (c ^ d)) : c ^ d ^ b;
  return load<u32>(at) + e + <u32>constant + mixed + rotl(a, 5);
}

/** The four words of the schedule that follow these sixteen. */
function expand(w0: v128, w4: v128, w8: v128, w12: v128): v128 {
  const zero = i32x4.splat(0);
  const sum = v128.xor(v128.xor(v128.xor(w0, i64x2.shuffle(w0, w4, 1, 2)), w8), i32x4.shuffle(w12, zero, 1, 2, 3, 4));
  // The fourth word depends on the first.
  return v128.xor(rotateRight<u32>(sum, 31), rotateRight<u32>(i32x4.shuffle(zero, sum, 1, 2, 3, 4), 30));
}

/** Twenty rounds that share a function and a constant, from the variables at `from`. */
function runStage(stage: usize, from: usize): void {
  let a = load<u32>(from, 0);
  let b = load<u32>(from, 4);
  let c = load<u32>(from, 8);
  let d = load<u32>(from, 12);
  let e = load<u32>(from, 16);
  let w0 = v128.load(stage * 64, SCHEDULE);
  let w4 = v128.load(stage * 64, SCHEDULE + 16);
  let w8 = v128.load(stage * 64, SCHEDULE + 32);
  let w12 = v128.load(stage * 64, SCHEDULE + 48);
  for (let step = stage * 4; step < stage * 4 + 4; step++) {
    const next = inline.always(expand(w0, w4, w8, w12));
    v128.store(step * 16, next, SCHEDULE + 64);
    w0 = w4;
    w4 = w8;
    w8 = w12;
    w12 = next;
    const at = step * 20 + SCHEDULE;
    e = inline.always(round(stage, a, b, c, d, e, at));
    b = rotl(b, 30);
    d = inline.always(round(stage, e, a, b, c, d, at + 4));
    a = rotl(a, 30);
    c = inline.always(round(stage, d, e, a, b, c, at + 8));
    e = rotl(e, 30);
    b = inline.always(round(stage, c, d, e, a, b, at + 12));
    d = rotl(d, 30);
    a = inline.always(round(stage, b, c, d, e, a, at + 16));
    c = rotl(c, 30);
  }
  store<u32>(0, a, VARIABLES);
  store<u32>(4, b, VARIABLES);
  store<u32>(8, c, VARIABLES);
  store<u32>(12, d, VARIABLES);
  store<u32>(16, e, VARIABLES);
}

/** Compresses the block at `block` into the state. */
export function compressSha1(block: usize): void {
  for (let at: usize = 0; at < 64; at += 16) v128.store(at, swapBytes<u32>(v128.load(block + at)), SCHEDULE);
  inline.always(runStage(0, STATE));
  inline.always(runStage(1, VARIABLES));
  inline.always(runStage(2, VARIABLES));
  inline.always(runStage(3, VARIABLES));
  for (let at: usize = 0; at < 20; at += 4) store<u32>(at, load<u32>(at, STATE) + load<u32>(at, VARIABLES), STATE);
}
