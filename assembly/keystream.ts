// What the Salsa20 and ChaCha kernels share. A group is four blocks: sixteen vectors, one for each word, with a block in
// each lane. A pass takes up to four groups through each round in turn. They live in memory, since sixteen vectors would
// spill from the registers anyway, and so the processor overlaps one group's round with the next one's.

const GROUP_SIZE: usize = 256;
const PASS_SIZE: usize = 4 * GROUP_SIZE;

// The memory holds the caller's sixteen words of state, the next group before its rounds, a pass, and the data.
const START: usize = 64;
const PASS: usize = START + GROUP_SIZE;
const DATA: usize = PASS + PASS_SIZE;

function word(group: usize, index: usize): v128 {
  return v128.load(group + 16 * index, PASS);
}

function setWord(group: usize, index: usize, value: v128): void {
  v128.store(group + 16 * index, value, PASS);
}

function rotateLeft(x: v128, bits: i32): v128 {
  return v128.or(i32x4.shl(x, bits), i32x4.shr_u(x, 32 - bits));
}

function startWord(index: usize): v128 {
  return v128.load(16 * index, START);
}

/** Fills one row of every block's matrix with words `a` to `d` of the caller's state. */
function setRow(row: usize, a: usize, b: usize, c: usize, d: usize): void {
  v128.store(64 * row, v128.load32_splat(4 * a), START);
  v128.store(64 * row, v128.load32_splat(4 * b), START + 16);
  v128.store(64 * row, v128.load32_splat(4 * c), START + 32);
  v128.store(64 * row, v128.load32_splat(4 * d), START + 48);
}

/** Adds to the counter of each lane. `counter` is the index of its low word, here and below. */
function advance(counter: usize, steps: v128): void {
  v128.store(16 * counter, i32x4.add(startWord(counter), steps), START);
}

/** Sets up the groups for `size` bytes. */
function beginPass(size: usize, counter: usize): void {
  for (let group: usize = 0; group < size; group += GROUP_SIZE) {
    for (let i: usize = 0; i < 16; i += 4) {
      setWord(group, i, startWord(i));
      setWord(group, i + 1, startWord(i + 1));
      setWord(group, i + 2, startWord(i + 2));
      setWord(group, i + 3, startWord(i + 3));
    }
    setWord(group, counter, i32x4.add(startWord(counter), i32x4.splat(<i32>(group / 64))));
  }
}

function xorData(offset: usize, keystream: v128): void {
  v128.store(offset, v128.xor(v128.load(offset, DATA), keystream), DATA);
}

/** Adds each block's start to it, turns lanes into blocks, and XORs those onto the data at `offset`. */
function endPass(size: usize, counter: usize, offset: usize): void {
  for (let group: usize = 0; group < size; group += GROUP_SIZE) {
    for (let i: usize = 0; i < 16; i += 4) {
      const a = i32x4.add(word(group, i), startWord(i));
      const b = i32x4.add(word(group, i + 1), startWord(i + 1));
      const c = i32x4.add(word(group, i + 2), startWord(i + 2));
      const d = i32x4.add(word(group, i + 3), startWord(i + 3));
      const abLow = i32x4.shuffle(a, b, 0, 4, 1, 5);
      const cdLow = i32x4.shuffle(c, d, 0, 4, 1, 5);
      const abHigh = i32x4.shuffle(a, b, 2, 6, 3, 7);
      const cdHigh = i32x4.shuffle(c, d, 2, 6, 3, 7);
      const at = offset + group + 4 * i;
      xorData(at, i64x2.shuffle(abLow, cdLow, 0, 2));
      xorData(at + 64, i64x2.shuffle(abLow, cdLow, 1, 3));
      xorData(at + 128, i64x2.shuffle(abHigh, cdHigh, 0, 2));
      xorData(at + 192, i64x2.shuffle(abHigh, cdHigh, 1, 3));
    }
    advance(counter, i32x4.splat(4));
  }
}

export { DATA, GROUP_SIZE, PASS_SIZE, advance, beginPass, endPass, rotateLeft, setRow, setWord, word };
