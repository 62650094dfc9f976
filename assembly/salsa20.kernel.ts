// Salsa20 (Bernstein, "Salsa20 specification") on sixteen blocks a pass.
import { GROUP_SIZE, PASS_SIZE, advance, beginPass, endPass, rotateLeft, setRow, setWord, word } from './keystream';

export { DATA } from './keystream';

const COUNTER: usize = 8;

function step(group: usize, index: usize, x: v128, y: v128, bits: i32): v128 {
  const result = v128.xor(word(group, index), rotateLeft(i32x4.add(x, y), bits));
  setWord(group, index, result);
  return result;
}

/**
 * Four quarter-rounds side by side, each from the diagonal on.
 * @param along the distance between the words of a quarter-round: 4 for columns, 1 for rows
 * @param across the distance between quarter-rounds
 */
function round(group: usize, along: usize, across: usize): void {
  const a0 = word(group, 0);
  const a1 = word(group, 5);
  const a2 = word(group, 10);
  const a3 = word(group, 15);
  const b0 = step(group, along, a0, word(group, 3 * along), 7);
  const b1 = step(group, across + 2 * along, a1, word(group, across), 7);
  const b2 = step(group, 2 * across + 3 * along, a2, word(group, 2 * across + along), 7);
  const b3 = step(group, 3 * across, a3, word(group, 3 * across + 2 * along), 7);
  const c0 = step(group, 2 * along, b0, a0, 9);
  const c1 = step(group, across + 3 * along, b1, a1, 9);
  const c2 = step(group, 2 * across, b2, a2, 9);
  const c3 = step(group, 3 * across + along, b3, a3, 9);
  const d0 = step(group, 3 * along, c0, b0, 13);
  const d1 = step(group, across, c1, b1, 13);
  const d2 = step(group, 2 * across + along, c2, b2, 13);
  const d3 = step(group, 3 * across + 2 * along, c3, b3, 13);
  step(group, 0, d0, c0, 18);
  step(group, 5, d1, c1, 18);
  step(group, 10, d2, c2, 18);
  step(group, 15, d3, c3, 18);
}

/** XORs keystream onto `length` bytes of data, rounded up to whole groups. */
export function xor(rounds: i32, length: usize): void {
  // The caller's state is in ChaCha's order.
  setRow(0, 0, 4, 5, 6);
  setRow(1, 7, 1, 14, 15);
  setRow(2, 12, 13, 2, 8);
  setRow(3, 9, 10, 11, 3);
  advance(COUNTER, i32x4(0, 1, 2, 3));
  for (let offset: usize = 0; offset < length; offset += PASS_SIZE) {
    const size = min(PASS_SIZE, length - offset);
    beginPass(size, COUNTER);
    for (let done = 0; done < rounds; done += 2) {
      for (let group: usize = 0; group < size; group += GROUP_SIZE) inline.always(round(group, 4, 1));
      for (let group: usize = 0; group < size; group += GROUP_SIZE) inline.always(round(group, 1, 4));
    }
    endPass(size, COUNTER, offset);
  }
}
