import { copyBytes, xorBytes } from '../../lang/bytes.js';
import type { BulkBlockCipher } from '../block-cipher.js';
import { ChainedMode, type ModeLoop } from './mode.js';

/** How much keystream the loop asks of an engine in one call. */
const BATCH_BLOCKS = 256;

/** Counter mode (SP 800-38A, section 6.5) over any number of bytes. The engine is keyed for encryption. */
export class CounterMode extends ChainedMode {
  override readonly unit = 1;
  /** The last block of keystream, of which the last `#unused` bytes are still to be used. */
  #keystream: Uint8Array | undefined;
  #unused = 0;

  constructor(engine: BulkBlockCipher, iv: Uint8Array) {
    super(engine, 'CTR', true, iv, iv.length, countInBatches);
  }

  override transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    const size = this.state.length;
    const head = Math.min(this.#unused, length);
    if (head > 0) xorBytes(input, from, this.#keystream!, size - this.#unused, output, to, head);
    this.#unused -= head;

    const rest = length - head;
    const tail = rest % size === 0 || this.messageFor(rest)?.isNative ? 0 : rest % size;
    super.transform(input, from + head, output, to + head, rest - tail);
    if (tail === 0) return;
    const keystream = (this.#keystream = this.#keystream?.fill(0) ?? new Uint8Array(size));
    super.transform(keystream, 0, keystream, 0, size);
    xorBytes(input, from + length - tail, keystream, 0, output, to + length - tail, tail);
    this.#unused = size - tail;
  }

  override produce(input: Uint8Array, from: number, length: number): Uint8Array | undefined {
    return this.#unused === 0 ? super.produce(input, from, length) : undefined;
  }

  override reset(counter?: Uint8Array): void {
    this.#keystream?.fill(0);
    this.#unused = 0;
    super.reset(counter);
  }
}

const countInBatches: ModeLoop = (engine, _unit, counter, input, inputOffset, output, outputOffset, length) => {
  const size = counter.length;
  const keystream = new Uint8Array(Math.min(length, BATCH_BLOCKS * size));
  for (let done = 0; done < length; done += keystream.length) {
    const count = Math.min(keystream.length, length - done);
    for (let at = 0; at < count; at += size) {
      copyBytes(counter, 0, keystream, at, size);
      for (let i = size - 1; i >= 0 && ++counter[i] === 256; i--);
    }
    engine.transform(keystream, 0, keystream, 0, count);
    xorBytes(input, inputOffset + done, keystream, 0, output, outputOffset + done, count);
  }
  keystream.fill(0);
};
