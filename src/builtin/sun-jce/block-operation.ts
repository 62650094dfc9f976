import { BlockBuffer } from '../../engine/block-buffer.js';
import type { BulkBlockCipher } from '../../engine/block-cipher.js';
import type { Mode } from '../../engine/mode/mode.js';
import { steal } from '../../engine/mode/stealing.js';
import type { Padding } from '../../engine/padding/paddings.js';
import { copyBytes } from '../../lang/bytes.js';
import { lazy } from '../../lang/lazy.js';
import { BAD_PADDING } from '../../lang/messages.js';
import { BadPaddingException, IllegalBlockSizeException } from '../../lang/security-exceptions.js';
import type { AlgorithmParameters } from '../../service/algorithm-parameters.js';
import type { Destination } from '../spi/cipher/destination.js';
import type { Operation } from '../spi/cipher/scheme.js';
import type { Provider } from '../../provider/provider.js';

/** How a message may end, in a mode. */
export interface Ending {
  /** What the mode does with a last, incomplete unit. */
  readonly partial: 'refuse' | 'truncate' | 'steal';
  /** Whether a block decrypts from its own ciphertext and the block before it alone. */
  readonly synchronises?: boolean;
}

/** The keyed parts of a block cipher. */
export interface BlockSetup {
  readonly engine: BulkBlockCipher;
  readonly mode: Mode;
  readonly ending: Ending;
  readonly padding: Padding | undefined;
  readonly encrypting: boolean;
  readonly iv: Uint8Array | null;
  parameters(provider: Provider): AlgorithmParameters | null;
}

/** Up to here a padded message goes through its mode in one call, which saves more than copying it costs. */
const SHORT_MESSAGE = 4096;

/** Where short messages are decrypted, since allocating costs more than that. All zeros between calls. */
const sharedScratch = /* @__PURE__ */ lazy(() => new Uint8Array(SHORT_MESSAGE));

/** A block cipher with its mode and padding, holding back what SunJCE holds back. */
export class BlockOperation implements Operation {
  readonly iv: Uint8Array | null;
  readonly blockSize: number;
  readonly #setup: BlockSetup;
  /** Made at first need: a message that comes whole does without. */
  #buffer: BlockBuffer | undefined;
  /** The released bytes past the last block boundary. Padding fills blocks even where the mode's unit is smaller. */
  #phase = 0;

  constructor(setup: BlockSetup) {
    this.iv = setup.iv;
    this.blockSize = setup.engine.getBlockSize();
    this.#setup = setup;
  }

  get buffered(): number {
    return this.#buffer?.length ?? 0;
  }

  parameters(provider: Provider): AlgorithmParameters | null {
    return this.#setup.parameters(provider);
  }

  outputSize(inputLength: number): number {
    const total = this.buffered + inputLength;
    const { padding, encrypting } = this.#setup;
    return padding && encrypting ? total + this.blockSize - ((this.#phase + total) % this.blockSize) : total;
  }

  update(input: Uint8Array, offset: number, length: number, to: Destination): void {
    const { mode, ending, padding, encrypting } = this.#setup;
    const reserve = ending.partial === 'steal' ? this.blockSize + 1 : padding && !encrypting ? this.blockSize : 0;
    const count = roundDown(Math.max(this.buffered + length - reserve, 0), mode.unit);
    this.#leftovers.release(input, offset, length, count, to.reserve(count), to.offset);
    this.#phase = (this.#phase + count) % this.blockSize;
  }

  finish(input: Uint8Array, offset: number, length: number, to: Destination): void {
    const { engine, mode, ending, padding, encrypting } = this.#setup;
    const total = this.buffered + length;
    if (padding && !encrypting && total > 0) return this.#finishUnpadding(input, offset, length, to, padding);
    const size = this.outputSize(length);
    // As in Java, a decryption that is short of room by a block or less reports a misfit first.
    to.demand(encrypting ? size : size - this.blockSize);
    const steals = ending.partial === 'steal' && total > 0 && total !== this.blockSize;
    if (steals ? total < this.blockSize : ending.partial === 'refuse' && size % mode.unit !== 0) throw this.#misfit();
    if (!steals && total === length && size % mode.unit === 0) {
      const result = !to.isCallers && mode.endIntoNewArray?.(input, offset, length);
      if (result) to.adopt(result);
      else this.#endInOutput(input, offset, length, to, size);
      return this.#reset();
    }

    // All but the end goes straight from input to output. The end is made up to whole units in scratch space.
    const bulk = roundDown(steals ? total - this.blockSize - 1 : total, mode.unit);
    const end = new Uint8Array(roundUp(size - bulk, mode.unit));
    this.#leftovers.peekLast(input, offset, length, total - bulk, end);
    if (size > total) padding?.add(end, total - bulk, size - total);
    this.#leftovers.release(input, offset, length, bulk, to.reserve(size), to.offset);
    if (steals) steal(engine, mode, encrypting, end, size - bulk - this.blockSize);
    else mode.transform(end, 0, end, 0, end.length);
    copyBytes(end, 0, to.bytes, to.offset + bulk, size - bulk);
    end.fill(0);
    this.#reset();
  }

  wipe(): void {
    this.#reset();
    this.#setup.engine.destroy();
  }

  get #leftovers(): BlockBuffer {
    return (this.#buffer ??= new BlockBuffer(this.#setup.mode));
  }

  /** Ends a message of which nothing is held, and whose `size` is whole units. It is padded where it will lie. */
  #endInOutput(input: Uint8Array, offset: number, length: number, to: Destination, size: number): void {
    const { mode, padding } = this.#setup;
    const output = to.reserve(size);
    const bulk = size > length && size <= SHORT_MESSAGE ? 0 : roundDown(length, mode.unit);
    if (bulk > 0) mode.transform(input, offset, output, to.offset, bulk);
    if (size > bulk) {
      copyBytes(input, offset + bulk, output, to.offset + bulk, length - bulk);
      padding?.add(output, to.offset + length, size - length);
      mode.transform(output, to.offset + bulk, output, to.offset + bulk, size - bulk);
    }
  }

  /** Reads the padding before it writes anything, so a bad one or a short buffer leaves the output untouched. */
  #finishUnpadding(input: Uint8Array, offset: number, length: number, to: Destination, padding: Padding): void {
    const { mode, ending } = this.#setup;
    const { blockSize } = this;
    const total = this.buffered + length;
    to.demand(total - blockSize);
    if ((this.#phase + total) % blockSize !== 0) throw this.#misfit();

    const skipped = ending.synchronises && total > SHORT_MESSAGE ? roundDown(total - 3 * blockSize, mode.unit) : 0;
    const endLength = roundUp(total - skipped, mode.unit);
    const end = endLength <= SHORT_MESSAGE ? sharedScratch() : new Uint8Array(endLength);
    const state = new Uint8Array(mode.state);
    try {
      if (this.#buffer) this.#buffer.peekLast(input, offset, length, total - skipped, end);
      else copyBytes(input, offset + skipped, end, 0, total - skipped);
      mode.transform(end, 0, end, 0, endLength);
      mode.state.set(state);
      const size = total - padding.measure(end, total - skipped, blockSize);
      if (size === total) {
        this.#reset();
        throw new BadPaddingException(BAD_PADDING);
      }
      // After a skip, the first block of `end` came from the wrong state, and is decrypted again in its turn.
      const bulk = skipped && roundDown(total - blockSize, mode.unit);
      to.reserve(size);
      if (skipped) this.#leftovers.release(input, offset, length, bulk, to.bytes, to.offset);
      copyBytes(end, bulk - skipped, to.bytes, to.offset + bulk, size - bulk);
      this.#reset();
    } finally {
      end.fill(0, 0, endLength);
      state.fill(0);
    }
  }

  #misfit(): IllegalBlockSizeException {
    const { ending, encrypting } = this.#setup;
    const rule = `${ending.partial === 'steal' ? 'at least' : 'a multiple of'} ${this.blockSize} bytes`;
    const advice = encrypting
      ? 'Use a padding such as PKCS5Padding'
      : 'The ciphertext may be cut short, or still be text';
    return new IllegalBlockSizeException(`The input must be ${rule}. ${advice}`);
  }

  #reset(): void {
    this.#buffer?.clear();
    this.#setup.mode.reset();
    this.#phase = 0;
  }
}

function roundDown(value: number, unit: number): number {
  return value - (value % unit);
}

function roundUp(value: number, unit: number): number {
  return roundDown(value + unit - 1, unit);
}
