// Argon2 (RFC 9106) in steps. It serves asynchronous calls, for the reason in scrypt.ts, and what BouncyCastle takes but
// @noble/hashes refuses, such as a salt of fewer than 8 bytes. A 64-bit word is two of 32 bits, the low one first.
import { concat, readInt32LE, wiping, writeInt32LE } from '../../lang/bytes.js';
import { lazy } from '../../lang/lazy.js';
import type { Steps } from '../../lang/steps.js';
import { tabulate, xorKey } from '../../lang/words.js';
import * as noble from '../noble.js';

/** The arguments of Argon2. */
export interface Argon2Input {
  readonly password: Uint8Array;
  readonly salt: Uint8Array;
  readonly secret: Uint8Array;
  readonly additional: Uint8Array;
  /** 0 for Argon2d, 1 for Argon2i and 2 for Argon2id. */
  readonly type: number;
  readonly version: number;
  /** In blocks of 1 KiB. */
  readonly memory: number;
  readonly lanes: number;
  readonly passes: number;
  readonly length: number;
}

const BLOCK = 256;
const SLICES = 4;
const BLOCKS_PER_STEP = 64;
const ARGON2_I = 1;
const ARGON2_ID = 2;
/** The version that overwrites blocks in later passes. */
const FIRST_VERSION = 0x10;

/** The words that each call of `mix` takes (section 3.6): over the eight rows of a block, and then over its columns. */
const mixOrder = /* @__PURE__ */ lazy(() =>
  tabulate(512, (i) => {
    const [line, isDiagonal, column, row] = [(i >> 5) & 7, (i >> 4) & 1, (i >> 2) & 3, i & 3];
    const word = 4 * row + ((column + isDiagonal * row) & 3);
    return 2 * (i < 256 ? 16 * line + word : 2 * line + (word & 1) + 16 * (word >> 1));
  }),
);

/** The high word of a number whose low word is known. A double is near enough, since what it drops rounds away. */
function highWord(estimate: number, low: number): number {
  return ((estimate - (low >>> 0)) / 2 ** 32 + 0.5) | 0;
}

function highProduct(x: number, y: number): number {
  return highWord((x >>> 0) * (y >>> 0), Math.imul(x, y)) >>> 0;
}

/** Sets the word at `a` to `a + b + 2 * low(a) * low(b)`, and the one at `d` to `d ^ a`, rotated right by `count`. */
function step(v: Int32Array, a: number, b: number, d: number, count: number): void {
  const x = v[a] >>> 0;
  const y = v[b] >>> 0;
  const low = (x + y + (Math.imul(x, y) << 1)) | 0;
  const high = (v[a + 1] + v[b + 1] + highWord(2 * x * y + x + y, low)) | 0;
  v[a] = low;
  v[a + 1] = high;
  const first = count < 32 ? v[d] ^ low : v[d + 1] ^ high;
  const second = count < 32 ? v[d + 1] ^ high : v[d] ^ low;
  v[d] = count === 32 ? first : (first >>> count) | (second << -count);
  v[d + 1] = count === 32 ? second : (second >>> count) | (first << -count);
}

function mix(v: Int32Array, a: number, b: number, c: number, d: number): void {
  step(v, a, b, d, 32);
  step(v, c, d, b, 24);
  step(v, a, b, d, 16);
  step(v, c, d, b, 63);
}

const scratch = /* @__PURE__ */ new Int32Array(BLOCK);

/** Section 3.5: compresses the blocks at `x` and `y` into the one at `to`, which it overwrites or else XORs. */
function compress(words: Int32Array, x: number, y: number, to: number, overwrites: boolean): void {
  const [order, kept] = [mixOrder(), overwrites ? 0 : -1];
  for (let k = 0; k < BLOCK; k++) {
    scratch[k] = words[x + k] ^ words[y + k];
    words[to + k] = (words[to + k] & kept) ^ scratch[k];
  }
  for (let i = 0; i < order.length; i += 4) mix(scratch, order[i], order[i + 1], order[i + 2], order[i + 3]);
  for (let k = 0; k < BLOCK; k++) words[to + k] ^= scratch[k];
}

function littleEndian(words: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(4 * words.length);
  for (let i = 0; i < words.length; i++) writeInt32LE(bytes, 4 * i, words[i]);
  return bytes;
}

/** Section 3.3: a hash of any length. */
function longHash(length: number, ...parts: readonly Uint8Array[]): Uint8Array {
  const output = new Uint8Array(length);
  let link: Uint8Array = concat(littleEndian([length]), ...parts);
  for (let offset = 0; ; offset += 32) {
    link = wiping(link, (last) => noble.blake2b()(last, { dkLen: Math.min(length - offset, 64) }));
    output.set(link, offset);
    if (length - offset <= 64) return wiping(link, () => output);
  }
}

/** The blocks that the lanes share. */
class Matrix {
  readonly #input: Argon2Input;
  readonly #segmentLength: number;
  readonly #laneLength: number;
  readonly #words: Int32Array;
  readonly #seed: Uint8Array;
  /** For addresses that do not depend on the data (section 3.4.1.2): the addresses, their input, and zeros. */
  readonly #addresses = new Int32Array(3 * BLOCK);

  /** Section 3.2, steps 1 and 2. As in BouncyCastle, a lane has no fewer than eight blocks. */
  constructor(input: Argon2Input) {
    const { lanes, length, memory, passes, version, type } = (this.#input = input);
    this.#segmentLength = Math.max(Math.floor(memory / (SLICES * lanes)), 2);
    this.#laneLength = SLICES * this.#segmentLength;
    this.#words = new Int32Array(BLOCK * this.#laneLength * lanes);
    const hash = noble
      .blake2b()
      .create()
      .update(littleEndian([lanes, length, memory, passes, version, type]));
    for (const part of [input.password, input.salt, input.secret, input.additional]) {
      hash.update(littleEndian([part.length])).update(part);
    }
    this.#seed = hash.digest();
  }

  /** Steps 3 to 6, for one slice of one lane. */
  *fillSegment(pass: number, slice: number, lane: number): Steps<void> {
    const { type, version } = this.#input;
    const isBlind = type === ARGON2_I || (type === ARGON2_ID && pass === 0 && slice < SLICES / 2);
    const first = pass === 0 && slice === 0 ? this.#startLane(lane) : 0;
    for (let index = first; index < this.#segmentLength; index++) {
      const column = slice * this.#segmentLength + index;
      const previous = this.#at(lane, column + this.#laneLength - 1);
      if (isBlind && (index === first || index % 128 === 0)) this.#drawAddresses(pass, slice, lane, index >> 7);
      const source = isBlind ? this.#addresses : this.#words;
      const at = isBlind ? 2 * (index % 128) : previous;
      const reference = this.#reference(pass, slice, lane, index, source[at], source[at + 1] >>> 0);
      compress(this.#words, previous, reference, this.#at(lane, column), pass === 0 || version === FIRST_VERSION);
      if (index % BLOCKS_PER_STEP === 0) yield;
    }
  }

  /** Steps 7 and 8. It wipes the blocks. */
  finish(): Uint8Array {
    const sum = scratch.fill(0);
    for (let lane = 0; lane < this.#input.lanes; lane++) xorKey(this.#words, this.#at(lane, this.#laneLength - 1), sum);
    const tag = wiping(littleEndian(sum), (last) => longHash(this.#input.length, last));
    for (const secret of [this.#words, this.#seed, sum]) secret.fill(0);
    return tag;
  }

  #at(lane: number, column: number): number {
    return BLOCK * (lane * this.#laneLength + (column % this.#laneLength));
  }

  /** Fills the first two blocks, and gives the index of the next. */
  #startLane(lane: number): number {
    for (const column of [0, 1]) {
      wiping(longHash(4 * BLOCK, this.#seed, littleEndian([column, lane])), (bytes) => {
        for (let k = 0; k < BLOCK; k++) this.#words[this.#at(lane, column) + k] = readInt32LE(bytes, 4 * k);
      });
    }
    return 2;
  }

  #drawAddresses(pass: number, slice: number, lane: number, count: number): void {
    const fields = [pass, lane, slice, this.#words.length / BLOCK, this.#input.passes, this.#input.type, count + 1];
    fields.forEach((field, i) => (this.#addresses[BLOCK + 2 * i] = field));
    compress(this.#addresses, BLOCK, 2 * BLOCK, 0, true);
    compress(this.#addresses, 0, 2 * BLOCK, 0, true);
  }

  /** Section 3.4.2: the earlier block that the numbers `j1` and `j2` pick. */
  #reference(pass: number, slice: number, lane: number, index: number, j1: number, j2: number): number {
    const otherLane = pass === 0 && slice === 0 ? lane : j2 % this.#input.lanes;
    const finished = (pass === 0 ? slice : SLICES - 1) * this.#segmentLength;
    const size = finished + (otherLane === lane ? index - 1 : index === 0 ? -1 : 0);
    const start = pass === 0 ? 0 : (slice + 1) * this.#segmentLength;
    return this.#at(otherLane, start + size - 1 - highProduct(size, highProduct(j1, j1)));
  }
}

/** Argon2 in plain TypeScript. */
export function* plainArgon2(input: Argon2Input): Steps<Uint8Array> {
  const matrix = new Matrix(input);
  for (let pass = 0; pass < input.passes; pass++) {
    for (let slice = 0; slice < SLICES; slice++) {
      for (let lane = 0; lane < input.lanes; lane++) {
        yield* matrix.fillSegment(pass, slice, lane);
        yield;
      }
    }
  }
  return matrix.finish();
}
