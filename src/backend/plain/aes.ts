// AES (FIPS 197) by look-up tables, for runtimes without WebAssembly. A word is a column, with row 0 on top.
import { readInt32BE, writeInt32BE } from '../../lang/bytes.js';
import { rotateLeft, scale } from '../../lang/words.js';
import { AesKernel } from '../ciphers/aes-kernel.js';
import { AesOperation } from '../ciphers/aes-operation.js';
import type { AnySetup, Message } from '../message.js';
import { type Tables, forwardTables, inverseTables } from './rijndael-tables.js';

/** Substitutes row 0 of `a`, row 1 of `b`, row 2 of `c` and row 3 of `d`. */
function substitute(sbox: Uint8Array, a: number, b: number, c: number, d: number): number {
  return (sbox[a >>> 24] << 24) | (sbox[(b >> 16) & 255] << 16) | (sbox[(c >> 8) & 255] << 8) | sbox[d & 255];
}

/** As `substitute`, and mixes the column. */
function mixColumn(mix: Int32Array, a: number, b: number, c: number, d: number): number {
  return mix[a >>> 24] ^ mix[256 | ((b >> 16) & 255)] ^ mix[512 | ((c >> 8) & 255)] ^ mix[768 | (d & 255)];
}

/** Section 5.2. */
function expandKey(key: Uint8Array): Int32Array {
  const { sbox } = forwardTables();
  const keyWords = key.length / 4;
  const schedule = new Int32Array(key.length + 28);
  for (let i = 0; i < keyWords; i++) schedule[i] = readInt32BE(key, 4 * i);
  for (let i = keyWords, roundConstant = 1; i < schedule.length; i++) {
    let word = schedule[i - 1];
    if (i % keyWords === 0) {
      word = rotateLeft(substitute(sbox, word, word, word, word), 8) ^ (roundConstant << 24);
      roundConstant = scale(roundConstant, 2, 0x1b);
    } else if (keyWords === 8 && i % 8 === 4) {
      word = substitute(sbox, word, word, word, word);
    }
    schedule[i] = schedule[i - keyWords] ^ word;
  }
  return schedule;
}

/** The keys of the equivalent inverse cipher (section 5.3.5), with columns 1 and 3 exchanged. */
function expandInverseKey(key: Uint8Array): Int32Array {
  const { sbox } = forwardTables();
  const { mix } = inverseTables();
  const forward = expandKey(key);
  const last = forward.length - 4;
  const schedule = forward.map((_, i) => {
    const word = forward[last - (i & ~3) + (-i & 3)];
    const substituted = substitute(sbox, word, word, word, word);
    return i < 4 || i >= last ? word : mixColumn(mix, substituted, substituted, substituted, substituted);
  });
  forward.fill(0);
  return schedule;
}

function xorInto(target: Int32Array, source: Int32Array): void {
  for (let i = 0; i < 4; i++) target[i] ^= source[i];
}

function copyInto(target: Int32Array, source: Int32Array): void {
  for (let i = 0; i < 4; i++) target[i] = source[i];
}

type Step = (aes: PlainAes, block: Int32Array, state: Int32Array, spare: Int32Array) => void;

/** One block of each operation (SP 800-38A, section 6), in place. */
const STEPS: Partial<Record<AesOperation, Step>> = {
  [AesOperation.Encrypt]: (aes, block) => aes.cipher(block, block),
  [AesOperation.Decrypt]: (aes, block) => aes.cipher(block, block),
  [AesOperation.CbcEncrypt](aes, block, state) {
    xorInto(block, state);
    aes.cipher(block, block);
    copyInto(state, block);
  },
  [AesOperation.CbcDecrypt](aes, block, state, spare) {
    aes.cipher(block, spare);
    xorInto(spare, state);
    copyInto(state, block);
    copyInto(block, spare);
  },
  [AesOperation.CfbEncrypt](aes, block, state) {
    aes.cipher(state, state);
    xorInto(block, state);
    copyInto(state, block);
  },
  [AesOperation.CfbDecrypt](aes, block, state, spare) {
    aes.cipher(state, spare);
    copyInto(state, block);
    xorInto(block, spare);
  },
  [AesOperation.Ofb](aes, block, state) {
    aes.cipher(state, state);
    xorInto(block, state);
  },
  [AesOperation.Ctr](aes, block, state, spare) {
    aes.cipher(state, spare);
    xorInto(block, spare);
    for (let i = 3; i >= 0 && ++state[i] === 0; i--);
  },
};

/** The AES kernel in plain TypeScript. Its look-ups depend on the key and the data. */
export class PlainAes extends AesKernel {
  readonly #tables: Tables;
  readonly #schedule: Int32Array;
  /** The column that follows column 0. Read backwards, the columns shift as the inverse cipher needs. */
  readonly #second: number;
  readonly #block = new Int32Array(4);
  readonly #state = new Int32Array(4);
  readonly #spare = new Int32Array(4);

  constructor(key: Uint8Array, encrypting: boolean) {
    super(encrypting);
    this.#tables = encrypting ? forwardTables() : inverseTables();
    this.#schedule = encrypting ? expandKey(key) : expandInverseKey(key);
    this.#second = encrypting ? 1 : 3;
  }

  /** CFB8 has no block of data to work on, and is left to the mode's loop. */
  override start(setup: AnySetup): Message | undefined {
    return setup.mode === 'CFB8' ? undefined : super.start(setup);
  }

  protected run(
    operation: AesOperation,
    state: Uint8Array,
    input: Uint8Array,
    inputOffset: number,
    output: Uint8Array,
    outputOffset: number,
    length: number,
  ): void {
    const step = STEPS[operation]!;
    const block = this.#block;
    for (let i = 0; i < state.length / 4; i++) this.#state[i] = readInt32BE(state, 4 * i);
    for (let done = 0; done < length; done += 16) {
      for (let i = 0; i < 4; i++) block[i] = readInt32BE(input, inputOffset + done + 4 * i);
      step(this, block, this.#state, this.#spare);
      for (let i = 0; i < 4; i++) writeInt32BE(output, outputOffset + done + 4 * i, block[i]);
    }
    for (let i = 0; i < state.length / 4; i++) writeInt32BE(state, 4 * i, this.#state[i]);
    for (let i = 0; i < 4; i++) block[i] = this.#state[i] = this.#spare[i] = 0;
  }

  /** Enciphers or deciphers one block of four words. */
  cipher(input: Int32Array, output: Int32Array): void {
    const { sbox, mix } = this.#tables;
    const keys = this.#schedule;
    const second = this.#second;
    let a = input[0] ^ keys[0];
    let b = input[second] ^ keys[1];
    let c = input[2] ^ keys[2];
    let d = input[4 - second] ^ keys[3];
    const last = keys.length - 4;
    for (let k = 4; k < last; k += 4) {
      const nextA = mixColumn(mix, a, b, c, d) ^ keys[k];
      const nextB = mixColumn(mix, b, c, d, a) ^ keys[k + 1];
      const nextC = mixColumn(mix, c, d, a, b) ^ keys[k + 2];
      d = mixColumn(mix, d, a, b, c) ^ keys[k + 3];
      a = nextA;
      b = nextB;
      c = nextC;
    }
    output[0] = substitute(sbox, a, b, c, d) ^ keys[last];
    output[second] = substitute(sbox, b, c, d, a) ^ keys[last + 1];
    output[2] = substitute(sbox, c, d, a, b) ^ keys[last + 2];
    output[4 - second] = substitute(sbox, d, a, b, c) ^ keys[last + 3];
  }

  wipe(): void {
    this.#schedule.fill(0);
  }
}
