// ChaCha (RFC 8439, 2.1 to 2.4) on sixteen blocks a pass.
import { GROUP_SIZE, PASS_SIZE, advance, beginPass, endPass, rotateLeft, setRow, setWord, word } from './keystream';

export { DATA } from './keystream';

const COUNTER: usize = 12;

/** Rotations by whole bytes are swizzles, which V8 compiles to one instruction, unlike the same shuffles. */
function quarterRound(group: usize, i: usize, j: usize, k: usize, l: usize): void {
  let a = word(group, i);
  let b = word(group, j);
  let c = word(group, k);
  let d = word(group, l);
  a = i32x4.add(a, b);
  d = i8x16.swizzle(v128.xor(d, a), i8x16(2, 3, 0, 1, 6, 7, 4, 5, 10, 11, 8, 9, 14, 15, 12, 13));
  c = i32x4.add(c, d);
  b = rotateLeft(v128.xor(b, c), 12);
  a = i32x4.add(a, b);
  d = i8x16.swizzle(v128.xor(d, a), i8x16(3, 0, 1, 2, 7, 4, 5, 6, 11, 8, 9, 10, 15, 12, 13, 14));
  c = i32x4.add(c, d);
  b = rotateLeft(v128.xor(b, c), 7);
  setWord(group, i, a);
  setWord(group, j, b);
  setWord(group, k, c);
  setWord(group, l, d);
}

/** XORs keystream onto `length` bytes of data, rounded up to whole groups. */
export function xor(rounds: i32, length: usize): void {
  for (let i: usize = 0; i < 16; i += 4) setRow(i / 4, i, i + 1, i + 2, i + 3);
  advance(COUNTER, i32x4(0, 1, 2, 3));
  for (let offset: usize = 0; offset < length; offset += PASS_SIZE) {
    const size = min(PASS_SIZE, length - offset);
    beginPass(size, COUNTER);
    for (let done = 0; done < rounds; done += 2) {
      for (let group: usize = 0; group < size; group += GROUP_SIZE) {
        inline.always(quarterRound(group, 0, 4, 8, 12));
        inline.always(quarterRound(group, 1, 5, 9, 13));
        inline.always(quarterRound(group, 2, 6, 10, 14));
        inline.always(quarterRound(group, 3, 7, 11, 15));
      }
      for (let group: usize = 0; group < size; group += GROUP_SIZE) {
        inline.always(quarterRound(group, 0, 5, 10, 15));
        inline.always(quarterRound(group, 1, 6, 11, 12));
        inline.always(quarterRound(group, 2, 7, 8, 13));
        inline.always(quarterRound(group, 3, 4, 9, 14));
      }
    }
    endPass(size, COUNTER, offset);
  }
}
