// OCB (RFC 7253).
import type { AeadMessage } from '../../backend/message.js';
import { NO_BYTES, copyOf, dataView, readInt32LE, writeInt32LE, xorBytes } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { BlockBuffer } from '../block-buffer.js';
import { type BlockCipher, type BulkBlockCipher, inBulk } from '../block-cipher.js';
import { double } from '../mac/cbc-mac.js';
import type { KeyParameter } from '../parameters.js';
import { AeadMode, type AeadModeRules } from './aead-mode.js';
import { BlockMessage } from './block-message.js';
import { type AeadSetup, messageSetup } from './buffered-aead.js';

const RULES: AeadModeRules = {
  name: 'OCB',
  blockSizes: [16],
  unit: 16,
  nonceBytes: [0, 15],
  tagBits: [64, 128, 8],
  defaultTagBits: 128,
  takesLateAad: true,
};

/** Each pass over this much finds it still in the cache. */
const BATCH_LENGTH = 64 * 1024;

/** Where L_*, L_$ and L_0 stand among the masks. Each mask is twice the one before. */
const STAR = 0;
const DOLLAR = 1;
const FIRST = 2;

function trailingZeros(count: number): number {
  return count | 0 ? 31 - Math.clz32(count & -count) : 32 + trailingZeros(count / 2 ** 32);
}

function add(block: Uint8Array, other: Uint8Array): Uint8Array {
  xorBytes(block, 0, other, 0, block, 0, 16);
  return block;
}

/** Adds whole blocks to `sum`. */
function addBlocks(sum: Uint8Array, bytes: Uint8Array, offset: number, length: number): void {
  const view = dataView(bytes);
  let [a, b, c, d] = [0, 0, 0, 0];
  for (let at = offset; at < offset + length; at += 16) {
    a ^= view.getInt32(at, true);
    b ^= view.getInt32(at + 4, true);
    c ^= view.getInt32(at + 8, true);
    d ^= view.getInt32(at + 12, true);
  }
  [a, b, c, d].forEach((word, i) => writeInt32LE(sum, 4 * i, readInt32LE(sum, 4 * i) ^ word));
}

/** Adds less than a block, padded with a one and zeros, to `sum`. */
function addPadded(sum: Uint8Array, bytes: Uint8Array, offset: number, length: number): void {
  xorBytes(sum, 0, bytes, offset, sum, 0, length);
  sum[length] ^= 0x80;
}

/** The masks of section 4.1, as little-endian words, made as far as a message needs them. */
class Masks {
  readonly #words: number[] = [];
  readonly #next = new Uint8Array(16);

  constructor(engine: BulkBlockCipher) {
    engine.transform(this.#next, 0, this.#next, 0, 16);
  }

  /** Adds one mask to `block`. */
  addTo(block: Uint8Array, index: number): Uint8Array {
    const words = this.#upTo(index);
    for (let i = 0; i < 4; i++) writeInt32LE(block, 4 * i, readInt32LE(block, 4 * i) ^ words[4 * index + i]);
    return block;
  }

  /** Adds its offset to each block of a range. `offset` is that of block number `before`, and moves on. */
  whiten(
    offset: Uint8Array,
    before: number,
    input: Uint8Array,
    from: number,
    output: Uint8Array,
    to: number,
    length: number,
  ): void {
    const words = this.#upTo(FIRST + Math.ceil(Math.log2(before + length / 16)));
    const [source, target] = [dataView(input), dataView(output)];
    let [a, b, c, d] = [0, 4, 8, 12].map((at) => readInt32LE(offset, at));
    for (let done = 0; done < length; done += 16) {
      const mask = 4 * (FIRST + trailingZeros(++before));
      target.setInt32(to + done, source.getInt32(from + done, true) ^ (a ^= words[mask]), true);
      target.setInt32(to + done + 4, source.getInt32(from + done + 4, true) ^ (b ^= words[mask + 1]), true);
      target.setInt32(to + done + 8, source.getInt32(from + done + 8, true) ^ (c ^= words[mask + 2]), true);
      target.setInt32(to + done + 12, source.getInt32(from + done + 12, true) ^ (d ^= words[mask + 3]), true);
    }
    [a, b, c, d].forEach((word, i) => writeInt32LE(offset, 4 * i, word));
  }

  wipe(): void {
    this.#words.fill(0);
    this.#next.fill(0);
  }

  #upTo(index: number): readonly number[] {
    for (; this.#words.length <= 4 * index; double(this.#next)) {
      for (let at = 0; at < 16; at += 4) this.#words.push(readInt32LE(this.#next, at));
    }
    return this.#words;
  }
}

/** Offset_0 of section 4.2: 128 bits out of the stretched encryption of the nonce. */
function firstOffset(engine: BulkBlockCipher, { nonce, tagLength }: AeadSetup): Uint8Array {
  const stretch = new Uint8Array(24);
  stretch[0] = (tagLength % 16) << 4;
  stretch[15 - nonce.length] |= 1;
  stretch.set(nonce, 16 - nonce.length);
  const bottom = stretch[15] & 63;
  stretch[15] ^= bottom;
  engine.transform(stretch, 0, stretch, 0, 16);
  xorBytes(stretch, 0, stretch, 1, stretch, 16, 8);
  const offset = new Uint8Array(16);
  for (let i = 0, at = bottom >> 3; i < 16; i++, at++) {
    offset[i] = ((stretch[at] << 8) | stretch[at + 1]) >> (8 - (bottom & 7));
  }
  stretch.fill(0);
  return offset;
}

class OcbMessage extends BlockMessage {
  readonly #dataEngine: BulkBlockCipher;
  readonly #masks = new Masks(this.engine);
  readonly #offset = firstOffset(this.engine, this.setup);
  readonly #checksum = new Uint8Array(16);
  #blocks = 0;
  readonly #aad = new BlockBuffer({ unit: 16, transform: (input, from, _, __, n) => this.#hash(input, from, n) });
  readonly #aadOffset = new Uint8Array(16);
  readonly #aadSum = new Uint8Array(16);
  #aadBlocks = 0;

  constructor(engine: BulkBlockCipher, dataEngine: BulkBlockCipher, setup: AeadSetup) {
    super(engine, setup);
    this.#dataEngine = dataEngine;
  }

  addAad(input: Uint8Array, offset: number, length: number): void {
    const total = this.#aad.length + length;
    this.#aad.release(input, offset, length, total - (total % 16), NO_BYTES, 0);
  }

  transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    const { encrypting } = this.setup;
    const tail = length % 16;
    const whole = length - tail;
    for (let done = 0; done < whole; done += BATCH_LENGTH) {
      const [count, at, offset] = [Math.min(BATCH_LENGTH, whole - done), to + done, copyOf(this.#offset)];
      if (encrypting) addBlocks(this.#checksum, input, from + done, count);
      this.#masks.whiten(offset, this.#blocks, input, from + done, output, at, count);
      this.#dataEngine.transform(output, at, output, at, count);
      this.#masks.whiten(this.#offset, this.#blocks, output, at, output, at, count);
      if (!encrypting) addBlocks(this.#checksum, output, at, count);
      this.#blocks += count / 16;
      offset.fill(0);
    }
    if (tail === 0) return;
    const pad = this.#encipher(copyOf(this.#masks.addTo(this.#offset, STAR)));
    if (encrypting) addPadded(this.#checksum, input, from + whole, tail);
    xorBytes(input, from + whole, pad, 0, output, to + whole, tail);
    if (!encrypting) addPadded(this.#checksum, output, to + whole, tail);
    pad.fill(0);
  }

  wipe(): void {
    this.#masks.wipe();
    this.#aad.clear();
    for (const block of [this.#offset, this.#checksum, this.#aadOffset, this.#aadSum]) block.fill(0);
  }

  protected tag(): Uint8Array {
    if (this.#aad.length > 0) {
      addPadded(this.#masks.addTo(this.#aadOffset, STAR), this.#aad.held, 0, this.#aad.length);
      add(this.#aadSum, this.#encipher(this.#aadOffset));
    }
    return add(this.#encipher(this.#masks.addTo(add(this.#checksum, this.#offset), DOLLAR)), this.#aadSum);
  }

  /** Section 4.1, on whole blocks. */
  #hash(input: Uint8Array, from: number, length: number): void {
    const scratch = new Uint8Array(Math.min(length, BATCH_LENGTH));
    for (let done = 0; done < length; done += BATCH_LENGTH) {
      const count = Math.min(BATCH_LENGTH, length - done);
      this.#masks.whiten(this.#aadOffset, this.#aadBlocks, input, from + done, scratch, 0, count);
      this.engine.transform(scratch, 0, scratch, 0, count);
      addBlocks(this.#aadSum, scratch, 0, count);
      this.#aadBlocks += count / 16;
    }
    scratch.fill(0);
  }

  #encipher(block: Uint8Array): Uint8Array {
    this.engine.transform(block, 0, block, 0, 16);
    return block;
  }
}

/** OCB (RFC 7253). Give each message a new nonce of up to 15 bytes. */
export class OCBBlockCipher extends AeadMode {
  readonly #hashEngine: BulkBlockCipher;
  #encrypting = true;

  /** Takes two instances of one cipher with 16-byte blocks, because decryption runs it both ways. */
  constructor(hashCipher: BlockCipher, mainCipher: BlockCipher) {
    super(mainCipher, RULES);
    this.#hashEngine = inBulk(hashCipher);
    if (hashCipher.getAlgorithmName() !== mainCipher.getAlgorithmName() || hashCipher.getBlockSize() !== 16) {
      throw new IllegalArgumentException('OCB needs two instances of one cipher');
    }
  }

  /** The same as `new OCBBlockCipher(hashCipher, mainCipher)`. */
  static newInstance(hashCipher: BlockCipher, mainCipher: BlockCipher): OCBBlockCipher {
    return new OCBBlockCipher(hashCipher, mainCipher);
  }

  /** @internal */
  protected override setKey(key: KeyParameter | null, encrypting: boolean): void {
    if (key) {
      this.#hashEngine.init(true, key);
      this.engine.init(encrypting, key);
    } else if (encrypting !== this.#encrypting) {
      throw new IllegalArgumentException('To change direction, OCB needs the key again');
    }
    this.#encrypting = encrypting;
  }

  /** @internal */
  protected start(setup: AeadSetup, length: number): AeadMessage {
    const whole =
      this.engine.keyedCipher() && this.#hashEngine.keyedCipher()?.start(messageSetup('OCB', setup), length);
    return whole ?? new OcbMessage(this.#hashEngine, this.engine, setup);
  }

  protected override wipe(): void {
    super.wipe();
    this.#hashEngine.destroy();
  }
}
