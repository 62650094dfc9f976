import { type ClassicMode, type WholeMessage, transformPiece } from '../../../backend/message.js';
import { BlockBuffer } from '../../../engine/block-buffer.js';
import type { BulkBlockCipher } from '../../../engine/block-cipher.js';
import type { Mode } from '../../../engine/mode/mode.js';
import { steal } from '../../../engine/mode/stealing.js';
import type { Padding } from '../../../engine/padding/paddings.js';
import { NO_BYTES, copyBytes, copyOf } from '../../../lang/bytes.js';
import { BAD_PADDING } from '../../../lang/messages.js';
import { SCRATCH_LENGTH, withScratch } from '../../../lang/scratch.js';
import { BadPaddingException, IllegalBlockSizeException } from '../../../lang/security-exceptions.js';
import type { Provider } from '../../../provider/provider.js';
import type { AlgorithmParameters } from '../../../service/algorithm-parameters.js';
import type { Destination } from '../../shared/cipher/destination.js';
import type { Operation } from '../../shared/cipher/scheme.js';

/** Up to this length, copying a plaintext to drop its padding costs less than decrypting its end first. */
const LONGEST_COPIED = 512 * 1024;

/** How a mode treats the last block of a message. */
export interface FinalBlockRule {
  /** What the mode does with a last, incomplete unit. */
  readonly partial: 'refuse' | 'truncate' | 'steal';
  /** Whether a block decrypts from its own ciphertext and the block before it alone. */
  readonly synchronises?: boolean;
}

/** What all the operations of a scheme share. It is made once, because allocating in `init` slows short messages. */
export interface BlockRules {
  readonly finalBlock: FinalBlockRule;
  readonly padding: Padding | undefined;
  /** The mode, where the platform's asynchronous form of it has this padding. */
  readonly asyncMode: ClassicMode | undefined;
  parameters(provider: Provider, iv: Uint8Array): AlgorithmParameters;
}

/** A block cipher with its mode and padding, holding back what SunJCE holds back. */
export class BlockOperation implements Operation {
  readonly iv: Uint8Array | null;
  readonly blockSize: number;
  readonly #rules: BlockRules;
  readonly #engine: BulkBlockCipher;
  readonly #mode: Mode;
  readonly #encrypting: boolean;
  /** Made at first need: a message that comes whole does without. */
  #buffer: BlockBuffer | undefined;
  /** The released bytes past the last block boundary. Padding fills blocks even where the mode's unit is smaller. */
  #phase = 0;
  /** Whether `update` has had a piece of this message. */
  #isBegun = false;

  constructor(rules: BlockRules, engine: BulkBlockCipher, mode: Mode, encrypting: boolean, iv: Uint8Array | null) {
    this.iv = iv;
    this.blockSize = engine.getBlockSize();
    this.#rules = rules;
    this.#engine = engine;
    this.#mode = mode;
    this.#encrypting = encrypting;
  }

  get buffered(): number {
    return this.#buffer?.length ?? 0;
  }

  parameters(provider: Provider): AlgorithmParameters | null {
    return this.iv && this.#rules.parameters(provider, this.iv);
  }

  outputSize(inputLength: number): number {
    const total = this.buffered + inputLength;
    return this.#rules.padding && this.#encrypting
      ? total + this.blockSize - ((this.#phase + total) % this.blockSize)
      : total;
  }

  update(input: Uint8Array, offset: number, length: number, to: Destination): void {
    const { finalBlock, padding } = this.#rules;
    const reserve =
      finalBlock.partial === 'steal' ? this.blockSize + 1 : padding && !this.#encrypting ? this.blockSize : 0;
    const count = roundDown(Math.max(this.buffered + length - reserve, 0), this.#mode.unit);
    to.adopt(this.#leftovers.release(input, offset, length, count, to.offer(count), to.offset));
    this.#phase = (this.#phase + count) % this.blockSize;
    this.#isBegun = true;
  }

  finish(input: Uint8Array, offset: number, length: number, to: Destination): void {
    const { finalBlock, padding } = this.#rules;
    const mode = this.#mode;
    const encrypting = this.#encrypting;
    const total = this.buffered + length;
    if (padding && !encrypting && total > 0) return this.#finishUnpadding(input, offset, length, to, padding);
    const size = this.outputSize(length);
    // As in Java, input of a wrong length is reported ahead of an output that is too short by a block or less.
    to.demand(encrypting ? size : size - this.blockSize);
    const steals = finalBlock.partial === 'steal' && total > 0 && total !== this.blockSize;
    if (steals ? total < this.blockSize : finalBlock.partial === 'refuse' && size % mode.unit !== 0)
      throw this.#misfit();
    if (!steals && size === length && total === length && size % mode.unit === 0)
      to.fillFrom(mode, input, offset, length);
    else this.#finishInScratch(input, offset, length, to, steals);
    this.#reset();
  }

  finishAsync(input: Uint8Array): WholeMessage {
    const mode = this.#rules.asyncMode;
    if (!mode || this.#isBegun) return undefined;
    return this.#engine.keyedCipher()?.runAsync({ mode, encrypting: this.#encrypting, iv: this.iv! }, input);
  }

  wipe(): void {
    this.#reset();
    this.#engine.destroy();
  }

  get #leftovers(): BlockBuffer {
    return (this.#buffer ??= new BlockBuffer(this.#mode));
  }

  #peekLast(input: Uint8Array, offset: number, length: number, count: number, last: Uint8Array): void {
    if (this.#buffer) this.#buffer.peekLast(input, offset, length, count, last);
    else copyBytes(input, offset + length - count, last, 0, count);
  }

  /** The last piece is filled up to whole units in scratch space. A short message fits there, and so takes one call. */
  #finishInScratch(input: Uint8Array, offset: number, length: number, to: Destination, steals: boolean): void {
    const mode = this.#mode;
    const total = this.buffered + length;
    const size = this.outputSize(length);
    const bulk = steals || size > SCRATCH_LENGTH ? roundDown(total - (steals ? this.blockSize + 1 : 0), mode.unit) : 0;
    const endLength = steals ? 2 * this.blockSize : roundUp(size - bulk, mode.unit);
    const isWhole = !steals && bulk === 0 && endLength === size;
    const output = isWhole ? to.offer(size) : to.reserve(size);
    withScratch(endLength, (end) => {
      this.#peekLast(input, offset, length, total - bulk, end);
      if (size > total) this.#rules.padding?.add(end, total - bulk, size - total);
      if (isWhole) return to.adopt(transformPiece(mode, end, 0, output, to.offset, size));
      if (bulk > 0) this.#leftovers.release(input, offset, length, bulk, output, to.offset);
      if (steals) steal(this.#engine, mode, this.#encrypting, end, size - bulk - this.blockSize);
      else mode.transform(end, 0, end, 0, endLength);
      copyBytes(end, 0, to.bytes, to.offset + bulk, size - bulk);
    });
  }

  /** Reads the padding before it writes anything, so a bad one or a short buffer leaves the output untouched. */
  #finishUnpadding(input: Uint8Array, offset: number, length: number, to: Destination, padding: Padding): void {
    const mode = this.#mode;
    const { blockSize } = this;
    const total = this.buffered + length;
    to.demand(total - blockSize);
    if ((this.#phase + total) % blockSize !== 0) throw this.#misfit();

    const maySkip = this.#rules.finalBlock.synchronises && total > SCRATCH_LENGTH;
    const state = maySkip || to.isCallers ? copyOf(mode.state) : NO_BYTES;
    const isWhole = total === length && total % mode.unit === 0 && total <= LONGEST_COPIED;
    const produced = isWhole ? mode.produce?.(input, offset, length) : undefined;
    // Of a long message, only the end is decrypted aside.
    const skipped = maySkip && !produced ? roundDown(total - 3 * blockSize, mode.unit) : 0;
    const endLength = roundUp(total - skipped, mode.unit);
    const deliver = (end: Uint8Array): void => {
      const size = total - padding.measure(end, total - skipped, blockSize);
      if (size === total) {
        this.#reset();
        throw new BadPaddingException(BAD_PADDING);
      }
      if (skipped || to.isCallers) mode.reset(state);
      // If blocks were skipped, the first one of `end` was decrypted with a wrong IV. It is decrypted again later.
      const bulk = skipped && roundDown(total - blockSize, mode.unit);
      to.reserve(size);
      if (skipped) this.#leftovers.release(input, offset, length, bulk, to.bytes, to.offset);
      copyBytes(end, bulk - skipped, to.bytes, to.offset + bulk, size - bulk);
      this.#reset();
    };
    try {
      if (produced) return deliver(produced);
      withScratch(endLength, (end) => {
        this.#peekLast(input, offset, length, total - skipped, end);
        mode.transform(end, 0, end, 0, endLength);
        deliver(end);
      });
    } finally {
      produced?.fill(0);
      if (state !== NO_BYTES) state.fill(0);
    }
  }

  #misfit(): IllegalBlockSizeException {
    const rule = `${this.#rules.finalBlock.partial === 'steal' ? 'at least' : 'a multiple of'} ${this.blockSize} bytes`;
    const advice = this.#encrypting
      ? 'Use a padding such as PKCS5Padding'
      : 'The ciphertext may be cut short, or still be text';
    return new IllegalBlockSizeException(`The input must be ${rule}. ${advice}`);
  }

  #reset(): void {
    this.#buffer?.clear();
    this.#mode.reset();
    this.#phase = 0;
    this.#isBegun = false;
  }
}

function roundDown(value: number, unit: number): number {
  return value - (value % unit);
}

function roundUp(value: number, unit: number): number {
  return roundDown(value + unit - 1, unit);
}
