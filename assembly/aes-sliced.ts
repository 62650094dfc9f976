// AES (FIPS 197) on groups of eight blocks, bitsliced. A group is eight vectors, or planes, and plane n holds bit n of
// every byte: a row of the state in each 32-bit lane, a column in each byte of the lane, and a block in each bit.
import { KEY, NORMS, WORK } from '../src/backend/wasm/aes-layout';
import { and, xor, xor3, xor4 } from './aes-vectors';

const GROUP_LENGTH = 128;

function plane(group: usize, index: usize): v128 {
  return v128.load(group + 16 * index);
}

function setPlane(group: usize, index: usize, value: v128): void {
  v128.store(group + 16 * index, value);
}

/** Exchanges the rows and the columns of a block. */
function transpose(block: v128): v128 {
  return v128.swizzle(block, i8x16(0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15));
}

/** Turns blocks into planes or planes into blocks, by exchanging each bit of a vector's index with that of a bit's. */
function slice(end: usize): void {
  for (let distance = 4, mask: i8 = 0x0f; distance > 0; distance >>= 1, mask ^= mask << i8(distance)) {
    const step: usize = 16 * distance;
    for (let at: usize = WORK; at < end; at = (at + step + 16) & ~step) {
      const difference = and(xor(i64x2.shr_u(v128.load(at), distance), v128.load(at + step)), i8x16.splat(mask));
      v128.store(at + step, xor(v128.load(at + step), difference));
      v128.store(at, xor(v128.load(at), i64x2.shl(difference, distance)));
    }
  }
}

/** A plane of a round key, which is the same for all eight blocks. */
function keyPlane(key: v128, index: i32): v128 {
  return i8x16.lt_s(i16x8.shl(key, 7 - index), i8x16.splat(0));
}

// SubBytes inverts a byte through the subfield GF(16), whose basis is the powers of {5d}, a root of x⁴ + x + 1. Written
// as i·β + j·γ, the byte has a norm proportional to d = i·j + (a linear map of i and j), and its inverse is a linear map
// of p = i/d and q = j/d. The S-box's own linear map is merged into the change of basis beside it. (β, γ) is
// ({72}, {74}) for encrypting and ({42}, {d6}) for decrypting: of all bases that give the same d, they take fewest terms.

/** AddRoundKey, and from the bits of each byte to i and j. */
function enter(group: usize, key: v128): void {
  const x0 = xor(plane(group, 0), keyPlane(key, 0));
  const x1 = xor(plane(group, 1), keyPlane(key, 1));
  const x2 = xor(plane(group, 2), keyPlane(key, 2));
  const x3 = xor(plane(group, 3), keyPlane(key, 3));
  const x4 = xor(plane(group, 4), keyPlane(key, 4));
  const x5 = xor(plane(group, 5), keyPlane(key, 5));
  const x6 = xor(plane(group, 6), keyPlane(key, 6));
  const x7 = xor(plane(group, 7), keyPlane(key, 7));
  setPlane(group, 0, xor(xor3(x1, x3, x6), xor(x5, x7)));
  setPlane(group, 1, x7);
  setPlane(group, 2, xor4(x0, x5, x1, x2));
  setPlane(group, 3, xor3(x5, x7, x4));
  setPlane(group, 4, xor4(x2, x4, x6, x7));
  setPlane(group, 5, x0);
  setPlane(group, 6, xor(xor3(x1, x3, x6), x2));
  setPlane(group, 7, xor3(x0, x5, x6));
}

/** Undoes the S-box's linear map, and from the bits of each byte to i and j. */
function enterInverse(group: usize): void {
  const x0 = plane(group, 0);
  const x1 = plane(group, 1);
  const x2 = plane(group, 2);
  const x3 = plane(group, 3);
  const x4 = plane(group, 4);
  const x5 = plane(group, 5);
  const x6 = plane(group, 6);
  const x7 = plane(group, 7);
  setPlane(group, 0, xor4(x0, x4, x1, x3));
  setPlane(group, 1, xor(x3, x7));
  setPlane(group, 2, xor(x4, x7));
  setPlane(group, 3, xor(x6, x7));
  setPlane(group, 4, xor4(x1, x2, x4, x5));
  setPlane(group, 5, xor(x0, x4));
  setPlane(group, 6, xor(x0, x5));
  setPlane(group, 7, xor3(x0, x5, x2));
}

function dot(a0: v128, a1: v128, a2: v128, a3: v128, b0: v128, b1: v128, b2: v128, b3: v128): v128 {
  return xor4(and(a0, b0), and(a1, b1), and(a2, b2), and(a3, b3));
}

/** Multiplies the element of GF(16) in four planes by r. */
function multiply(planes: usize, r0: v128, r1: v128, r2: v128, r3: v128): void {
  const a0 = plane(planes, 0);
  const a1 = plane(planes, 1);
  const a2 = plane(planes, 2);
  const a3 = plane(planes, 3);
  setPlane(planes, 0, dot(a0, a1, a2, a3, r0, r3, r2, r1));
  setPlane(planes, 1, dot(a0, a1, a2, a3, r1, xor(r0, r3), xor(r2, r3), xor(r1, r2)));
  setPlane(planes, 2, dot(a0, a1, a2, a3, r2, r1, xor(r0, r3), xor(r2, r3)));
  setPlane(planes, 3, dot(a0, a1, a2, a3, r3, r2, r1, xor(r0, r3)));
}

/** Where the four planes of a group's d lie. */
function normOf(group: usize): usize {
  return group / 2 + (NORMS - WORK / 2);
}

/** From i and j to d. */
function findNorm(group: usize): void {
  const i0 = plane(group, 0);
  const i1 = plane(group, 1);
  const i2 = plane(group, 2);
  const i3 = plane(group, 3);
  const j0 = plane(group, 4);
  const j1 = plane(group, 5);
  const j2 = plane(group, 6);
  const j3 = plane(group, 7);
  setPlane(normOf(group), 0, xor(dot(i0, i1, i2, i3, j0, j3, j2, j1), xor3(i1, i2, j3)));
  setPlane(normOf(group), 1, xor(dot(i0, i1, i2, i3, j1, xor(j0, j3), xor(j2, j3), xor(j1, j2)), xor4(j2, j3, i0, j0)));
  setPlane(normOf(group), 2, xor(dot(i0, i1, i2, i3, j2, j1, xor(j0, j3), xor(j2, j3)), xor4(i0, i1, i3, j2)));
  setPlane(normOf(group), 3, xor(dot(i0, i1, i2, i3, j3, j2, j1, xor(j0, j3)), xor4(i0, i1, j1, j3)));
}

/** From i and j to p and q, by way of r = 1/d. */
function divideByNorm(group: usize): void {
  const d0 = plane(normOf(group), 0);
  const d1 = plane(normOf(group), 1);
  const d2 = plane(normOf(group), 2);
  const d3 = plane(normOf(group), 3);
  const r0 = xor3(xor3(d2, d3, d1), v128.andnot(d0, d2), v128.andnot(and(d1, d2), xor(d0, d3)));
  const r1 = xor3(d3, and(d2, xor(d0, d1)), and(d1, v128.or(d0, d3)));
  const r2 = xor3(d2, d3, and(d0, xor(d1, v128.or(d2, d3))));
  const r3 = xor(xor3(d2, d3, d1), and(d3, xor(d0, v128.or(d1, d2))));
  inline.always(multiply(group, r0, r1, r2, r3));
  inline.always(multiply(group + 64, r0, r1, r2, r3));
}

function setShifted(group: usize, index: usize, value: v128): void {
  setPlane(group, index, v128.swizzle(value, i8x16(0, 1, 2, 3, 5, 6, 7, 4, 10, 11, 8, 9, 15, 12, 13, 14)));
}

/** From p and q to the bits of the S-box, and ShiftRows. */
function leave(group: usize): void {
  const p0 = plane(group, 0);
  const p1 = plane(group, 1);
  const p2 = plane(group, 2);
  const p3 = plane(group, 3);
  const q0 = plane(group, 4);
  const q1 = plane(group, 5);
  const q2 = plane(group, 6);
  const q3 = plane(group, 7);
  setShifted(group, 0, xor3(p3, q0, p0));
  setShifted(group, 1, xor(p3, p0));
  setShifted(group, 2, p2);
  setShifted(group, 3, xor(p3, q2));
  setShifted(group, 4, xor(p3, q0));
  setShifted(group, 5, xor3(p3, q0, p1));
  setShifted(group, 6, xor3(p3, q3, q1));
  setShifted(group, 7, xor(p3, q3));
}

function setUnshifted(group: usize, index: i32, value: v128, key: v128): void {
  const unshifted = v128.swizzle(value, i8x16(0, 1, 2, 3, 7, 4, 5, 6, 10, 11, 8, 9, 13, 14, 15, 12));
  setPlane(group, index, xor(unshifted, keyPlane(key, index)));
}

/** From p and q to the bits of the inverse, then InvShiftRows and AddRoundKey. */
function leaveInverse(group: usize, key: v128): void {
  const p0 = plane(group, 0);
  const p1 = plane(group, 1);
  const p2 = plane(group, 2);
  const p3 = plane(group, 3);
  const q0 = plane(group, 4);
  const q1 = plane(group, 5);
  const q2 = plane(group, 6);
  const q3 = plane(group, 7);
  setUnshifted(group, 0, p0, key);
  setUnshifted(group, 1, xor(p1, q0), key);
  setUnshifted(group, 2, xor3(p0, p3, q1), key);
  setUnshifted(group, 3, xor3(p2, q0, q3), key);
  setUnshifted(group, 4, xor3(p1, p3, q2), key);
  setUnshifted(group, 5, xor4(p1, p3, q1, q3), key);
  setUnshifted(group, 6, xor4(p2, p3, q1, q3), key);
  setUnshifted(group, 7, xor(q2, q3), key);
}

/** Each row plus the row below it. */
function plusNextRow(rows: v128): v128 {
  return xor(rows, i32x4.shuffle(rows, rows, 1, 2, 3, 0));
}

/** Each row plus the row two below it. */
function plusOppositeRow(rows: v128): v128 {
  return xor(rows, i32x4.shuffle(rows, rows, 2, 3, 0, 1));
}

/** Adds `doubled` and all four rows to a plane. Gives the sums of its neighbouring rows, to be doubled. */
function mixPlane(group: usize, index: usize, doubled: v128): v128 {
  const rows = plane(group, index);
  const pairs = plusNextRow(rows);
  setPlane(group, index, xor3(rows, doubled, plusOppositeRow(pairs)));
  return pairs;
}

/** MixColumns, as a + 2·(a + b) + (a + b + c + d). Doubling moves a plane up, and the top one into 0, 1, 3 and 4. */
function mixColumns(group: usize): void {
  const top = plusNextRow(plane(group, 7));
  let carry = mixPlane(group, 0, top);
  carry = mixPlane(group, 1, xor(carry, top));
  carry = mixPlane(group, 2, carry);
  carry = mixPlane(group, 3, xor(carry, top));
  carry = mixPlane(group, 4, xor(carry, top));
  carry = mixPlane(group, 5, carry);
  carry = mixPlane(group, 6, carry);
  mixPlane(group, 7, carry);
}

function addToPlane(group: usize, index: usize, value: v128): void {
  setPlane(group, index, xor(plane(group, index), value));
}

/** Turns each a into a + 4·(a + c), after which MixColumns completes InvMixColumns. */
function prepareUnmix(group: usize): void {
  const sixth = plusOppositeRow(plane(group, 6));
  const seventh = plusOppositeRow(plane(group, 7));
  addToPlane(group, 7, plusOppositeRow(plane(group, 5)));
  addToPlane(group, 6, plusOppositeRow(plane(group, 4)));
  addToPlane(group, 5, xor(plusOppositeRow(plane(group, 3)), seventh));
  addToPlane(group, 4, xor3(sixth, seventh, plusOppositeRow(plane(group, 2))));
  addToPlane(group, 3, xor(plusOppositeRow(plane(group, 1)), sixth));
  addToPlane(group, 2, xor(plusOppositeRow(plane(group, 0)), seventh));
  addToPlane(group, 1, xor(sixth, seventh));
  addToPlane(group, 0, sixth);
}

/** Encrypts or decrypts `length` bytes at `WORK`. Taking all groups through each step lets the processor overlap them. */
export function cipherBatch(length: i32, lastKey: i32, encrypting: bool): void {
  const end: usize = WORK + length;
  const groupsEnd = (end + GROUP_LENGTH - 1) & -GROUP_LENGTH;
  const none = i8x16.splat(0);
  const before = encrypting ? none : v128.load(lastKey);
  const after = encrypting ? v128.load(lastKey) : none;

  for (let at: usize = WORK; at < end; at += 16) v128.store(at, transpose(xor(v128.load(at), before)));
  slice(groupsEnd);
  for (let round = KEY; round < lastKey; round += 16) {
    const key = transpose(v128.load(encrypting ? round : KEY + lastKey - 16 - round));
    if (encrypting) for (let group: usize = WORK; group < end; group += GROUP_LENGTH) enter(group, key);
    else for (let group: usize = WORK; group < end; group += GROUP_LENGTH) enterInverse(group);
    for (let group: usize = WORK; group < end; group += GROUP_LENGTH) findNorm(group);
    for (let group: usize = WORK; group < end; group += GROUP_LENGTH) divideByNorm(group);
    if (encrypting) for (let group: usize = WORK; group < end; group += GROUP_LENGTH) leave(group);
    else for (let group: usize = WORK; group < end; group += GROUP_LENGTH) leaveInverse(group, key);
    if (round + 16 === lastKey) break;
    if (!encrypting) for (let group: usize = WORK; group < end; group += GROUP_LENGTH) prepareUnmix(group);
    for (let group: usize = WORK; group < end; group += GROUP_LENGTH) mixColumns(group);
  }
  slice(groupsEnd);
  for (let at: usize = WORK; at < end; at += 16) v128.store(at, xor(transpose(v128.load(at)), after));
}
