import type { BufferedBlockCipher } from '../../engine/buffered/buffered-block-cipher.js';
import type { AlgorithmParameters } from '../../service/algorithm-parameters.js';
import type { Destination } from '../spi/cipher/destination.js';
import type { Operation } from '../spi/cipher/scheme.js';
import type { Provider } from '../../provider/provider.js';
import { asJcaException } from './block-cipher.js';

/** A block cipher with its mode and padding, holding back what BouncyCastle's buffered ciphers hold back. */
export class BufferedOperation implements Operation {
  readonly #cipher: BufferedBlockCipher;
  readonly #unpads: boolean;

  constructor(
    cipher: BufferedBlockCipher,
    unpads: boolean,
    readonly iv: Uint8Array | null,
    readonly parameters: (provider: Provider) => AlgorithmParameters | null,
  ) {
    this.#cipher = cipher;
    this.#unpads = unpads;
  }

  get buffered(): number {
    return this.#cipher.totalWith(0);
  }

  outputSize(inputLength: number): number {
    return this.#cipher.getOutputSize(inputLength);
  }

  update(input: Uint8Array, offset: number, length: number, to: Destination): void {
    const cipher = this.#cipher;
    to.demand(Math.max(cipher.getUpdateOutputSize(length), 0));
    cipher.process(input, offset, length, to.reserve(cipher.releasable(this.buffered + length)), to.offset);
  }

  finish(input: Uint8Array, offset: number, length: number, to: Destination): void {
    const cipher = this.#cipher;
    const size = this.outputSize(length);
    to.demand(size);
    // Unpadding happens aside, so that a failure leaves the caller's array as it was.
    const scratch = this.#unpads ? new Uint8Array(size) : undefined;
    try {
      cipher.checkCanEnd(length);
      const [output, at] = scratch ? [scratch, 0] : [to.reserve(size), to.offset];
      const head = cipher.process(input, offset, length, output, at);
      const written = head + cipher.doFinal(output, at + head);
      if (scratch) to.take(scratch, written);
    } catch (error) {
      scratch?.fill(0);
      throw asJcaException(error);
    }
  }

  wipe(): void {
    this.#cipher.destroy();
  }
}
