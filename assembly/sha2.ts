/* eslint-disable no-loss-of-precision -- AssemblyScript has 64-bit integers. */
// The compression functions of SHA-256 and SHA-512 (FIPS 180-4, 6.2.2 and 6.4.2), whose words are u32 and u64. The
// schedule is computed in vectors sixteen words ahead of the rounds, so the processor runs the two side by side.
import { SCHEDULE, STATE } from '../src/backend/wasm/sha-layout';
import { rotateRight, swapBytes } from './sha-vectors';

/** Section 4.2.3. The constants of SHA-256 are the upper halves of the first 64. */
// prettier-ignore
const CONSTANTS = memory.data<u64>([
  0x428a2f98d728ae22, 0x7137449123ef65cd, 0xb5c0fbcfec4d3b2f, 0xe9b5dba58189dbbc, 0x3956c25bf348b538,
  0x59f111f1b605d019, 0x923f82a4af194f9b, 0xab1c5ed5da6d8118, 0xd807aa98a3030242, 0x12835b0145706fbe,
  0x243185be4ee4b28c, 0x550c7dc3d5ffb4e2, 0x72be5d74f27b896f, 0x80deb1fe3b1696b1, 0x9bdc06a725c71235,
  0xc19bf174cf692694, 0xe49b69c19ef14ad2, 0xefbe4786384f25e3, 0x0fc19dc68b8cd5b5, 0x240ca1cc77ac9c65,
  0x2de92c6f592b0275, 0x4a7484aa6ea6e483, 0x5cb0a9dcbd41fbd4, 0x76f988da831153b5, 0x983e5152ee66dfab,
  0xa831c66d2db43210, 0xb00327c898fb213f, 0xbf597fc7beef0ee4, 0xc6e00bf33da88fc2, 0xd5a79147930aa725,
  0x06ca6351e003826f, 0x142929670a0e6e70, 0x27b70a8546d22ffc, 0x2e1b21385c26c926, 0x4d2c6dfc5ac42aed,
  0x53380d139d95b3df, 0x650a73548baf63de, 0x766a0abb3c77b2a8, 0x81c2c92e47edaee6, 0x92722c851482353b,
  0xa2bfe8a14cf10364, 0xa81a664bbc423001, 0xc24b8b70d0f89791, 0xc76c51a30654be30, 0xd192e819d6ef5218,
  0xd69906245565a910, 0xf40e35855771202a, 0x106aa07032bbd1b8, 0x19a4c116b8d2d0c8, 0x1e376c085141ab53,
  0x2748774cdf8eeb99, 0x34b0bcb5e19b48a8, 0x391c0cb3c5c95a63, 0x4ed8aa4ae3418acb, 0x5b9cca4f7763e373,
  0x682e6ff3d6b2b8a3, 0x748f82ee5defb2fc, 0x78a5636f43172f60, 0x84c87814a1f0ab72, 0x8cc702081a6439ec,
  0x90befffa23631e28, 0xa4506cebde82bde9, 0xbef9a3f7b2c67915, 0xc67178f2e372532b, 0xca273eceea26619c,
  0xd186b8c721c0c207, 0xeada7dd6cde0eb1e, 0xf57d4f7fee6ed178, 0x06f067aa72176fba, 0x0a637dc5a2c898a6,
  0x113f9804bef90dae, 0x1b710b35131c471b, 0x28db77f523047d84, 0x32caab7b40c72493, 0x3c9ebe0a15c9bebc,
  0x431d67c49c100d4c, 0x4cc5d4becb3e42b6, 0x597f299cfc657e2a, 0x5fcb6fab3ad6faec, 0x6c44198c4a475817,
]);

function sigma0<Word>(x: v128): v128 {
  return sizeof<Word>() === 4
    ? v128.xor(v128.xor(rotateRight<u32>(x, 7), rotateRight<u32>(x, 18)), i32x4.shr_u(x, 3))
    : v128.xor(v128.xor(rotateRight<u64>(x, 1), rotateRight<u64>(x, 8)), i64x2.shr_u(x, 7));
}

function sigma1<Word>(x: v128): v128 {
  return sizeof<Word>() === 4
    ? v128.xor(v128.xor(rotateRight<u32>(x, 17), rotateRight<u32>(x, 19)), i32x4.shr_u(x, 10))
    : v128.xor(v128.xor(rotateRight<u64>(x, 19), rotateRight<u64>(x, 61)), i64x2.shr_u(x, 6));
}

/** The vector that starts at the second word of the one at `at`. Two aligned loads are quicker after a store. */
function fromSecondWord<Word>(at: usize, offset: usize): v128 {
  const low = v128.load(at + offset);
  const high = v128.load(at + offset, 16);
  return sizeof<Word>() === 4 ? i32x4.shuffle(low, high, 1, 2, 3, 4) : i64x2.shuffle(low, high, 1, 2);
}

/** Computes the vector of the schedule that starts sixteen words after `at`. */
function expand<Word>(at: usize): void {
  const end: usize = 16 * sizeof<Word>();
  const last = v128.load(at + (end - 16));
  let next = v128.add<Word>(v128.load(at), inline.always(fromSecondWord<Word>(at, end / 2)));
  next = v128.add<Word>(next, inline.always(sigma0<Word>(inline.always(fromSecondWord<Word>(at, 0)))));
  if (sizeof<Word>() === 4) {
    // The third and fourth words depend on the first two. Zeros stay zeros under sigma.
    next = i32x4.add(next, inline.always(sigma1<u32>(i64x2.shuffle(last, i32x4.splat(0), 1, 2))));
    next = i32x4.add(next, inline.always(sigma1<u32>(i64x2.shuffle(i32x4.splat(0), next, 1, 2))));
  } else {
    next = i64x2.add(next, inline.always(sigma1<u64>(last)));
  }
  v128.store(at + end, next);
}

/** T1 of the round `index` words after `at` in the schedule and `k` in the constants. */
function first<Word extends number>(e: Word, f: Word, g: Word, h: Word, at: usize, k: usize, index: usize): Word {
  const sum = sizeof<Word>() === 4 ? rotr(e, 6) ^ rotr(e, 11) ^ rotr(e, 25) : rotr(e, 14) ^ rotr(e, 18) ^ rotr(e, 41);
  const constant = load<Word>(k + 8 * index, 8 - sizeof<Word>());
  return load<Word>(at + index * sizeof<Word>()) + constant + h + (g ^ (e & (f ^ g))) + sum;
}

/** T2. */
function second<Word extends number>(a: Word, b: Word, c: Word): Word {
  const sum = sizeof<Word>() === 4 ? rotr(a, 2) ^ rotr(a, 13) ^ rotr(a, 22) : rotr(a, 28) ^ rotr(a, 34) ^ rotr(a, 39);
  return (b ^ ((a ^ b) & (b ^ c))) + sum;
}

/** The state is kept as 32-bit words, the upper half of a longer one first. */
function stateWord<Word extends number>(index: usize): Word {
  return rotl(load<Word>(index * sizeof<Word>(), STATE), 32);
}

function addToState<Word extends number>(index: usize, word: Word): void {
  store<Word>(index * sizeof<Word>(), rotl(stateWord<Word>(index) + word, 32), STATE);
}

/** Compresses the block at `block` into the state. */
export function compressSha2<Word extends number>(block: usize): void {
  const size = sizeof<Word>();
  const end: usize = size * (size === 4 ? 64 : 80) + SCHEDULE;
  for (let at: usize = 0; at < 16 * size; at += 16) v128.store(at, swapBytes<Word>(v128.load(block + at)), SCHEDULE);
  let a = stateWord<Word>(0);
  let b = stateWord<Word>(1);
  let c = stateWord<Word>(2);
  let d = stateWord<Word>(3);
  let e = stateWord<Word>(4);
  let f = stateWord<Word>(5);
  let g = stateWord<Word>(6);
  let h = stateWord<Word>(7);
  for (let at: usize = SCHEDULE, k = CONSTANTS; at < end; at += 8 * size, k += 64) {
    if (at < end - 16 * size) {
      inline.always(expand<Word>(at));
      inline.always(expand<Word>(at + 16));
      if (size === 8) inline.always(expand<Word>(at + 32));
      if (size === 8) inline.always(expand<Word>(at + 48));
    }
    d += h = inline.always(first<Word>(e, f, g, h, at, k, 0));
    h += inline.always(second<Word>(a, b, c));
    c += g = inline.always(first<Word>(d, e, f, g, at, k, 1));
    g += inline.always(second<Word>(h, a, b));
    b += f = inline.always(first<Word>(c, d, e, f, at, k, 2));
    f += inline.always(second<Word>(g, h, a));
    a += e = inline.always(first<Word>(b, c, d, e, at, k, 3));
    e += inline.always(second<Word>(f, g, h));
    h += d = inline.always(first<Word>(a, b, c, d, at, k, 4));
    d += inline.always(second<Word>(e, f, g));
    g += c = inline.always(first<Word>(h, a, b, c, at, k, 5));
    c += inline.always(second<Word>(d, e, f));
    f += b = inline.always(first<Word>(g, h, a, b, at, k, 6));
    b += inline.always(second<Word>(c, d, e));
    e += a = inline.always(first<Word>(f, g, h, a, at, k, 7));
    a += inline.always(second<Word>(b, c, d));
  }
  addToState<Word>(0, a);
  addToState<Word>(1, b);
  addToState<Word>(2, c);
  addToState<Word>(3, d);
  addToState<Word>(4, e);
  addToState<Word>(5, f);
  addToState<Word>(6, g);
  addToState<Word>(7, h);
}
