import { xorBytes } from '../../lang/bytes.js';
import type { BulkBlockCipher } from '../block-cipher.js';
import type { Mode } from './mode.js';

/** Lets CFB or OFB, which XOR the enciphered state into whole units, stop and go on at any byte. */
export class BytewiseMode implements Mode {
  readonly unit = 1;
  readonly #engine: BulkBlockCipher;
  readonly #whole: Mode;
  /** The unit that is begun: its input so far, then its unused keystream. */
  readonly #begun: Uint8Array;
  #used = 0;

  constructor(engine: BulkBlockCipher, whole: Mode) {
    this.#engine = engine;
    this.#whole = whole;
    this.#begun = new Uint8Array(whole.state.length);
  }

  get state(): Uint8Array {
    return this.#whole.state;
  }

  transform(input: Uint8Array, inputOffset: number, output: Uint8Array, outputOffset: number, length: number): void {
    const { unit } = this.#whole;
    const head = Math.min((unit - this.#used) % unit, length);
    const tail = (length - head) % unit;
    if (head > 0) this.#goOn(input, inputOffset, output, outputOffset, head);
    this.#whole.transform(input, inputOffset + head, output, outputOffset + head, length - head - tail);
    if (tail === 0) return;
    this.#engine.transform(this.state, 0, this.#begun, 0, this.#begun.length);
    this.#goOn(input, inputOffset + length - tail, output, outputOffset + length - tail, tail);
  }

  produce(input: Uint8Array, from: number, length: number): Uint8Array | undefined {
    return this.#used === 0 && length % this.#whole.unit === 0 ? this.#whole.produce?.(input, from, length) : undefined;
  }

  reset(state?: Uint8Array): void {
    this.#begun.fill(0);
    this.#used = 0;
    this.#whole.reset(state);
  }

  #goOn(input: Uint8Array, inputOffset: number, output: Uint8Array, outputOffset: number, length: number): void {
    const begun = this.#begun;
    xorBytes(input, inputOffset, begun, this.#used, output, outputOffset, length);
    // The output may have overwritten the input, but under the same keystream it gives the input back.
    xorBytes(output, outputOffset, begun, this.#used, begun, this.#used, length);
    this.#used = (this.#used + length) % this.#whole.unit;
    if (this.#used > 0) return;
    this.#whole.transform(begun, 0, begun, 0, this.#whole.unit);
    begun.fill(0);
  }
}
