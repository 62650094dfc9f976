import type { WholeMessage } from '../../../backend/message.js';
import type { BufferedBlockCipher } from '../../../engine/buffered/buffered-block-cipher.js';
import { copyBytes } from '../../../lang/bytes.js';
import { withScratch } from '../../../lang/scratch.js';
import type { AlgorithmParameters } from '../../../service/algorithm-parameters.js';
import type { Destination } from '../../shared/cipher/destination.js';
import type { Operation } from '../../shared/cipher/scheme.js';
import type { Provider } from '../../../provider/provider.js';
import { asJcaException } from './engines.js';

/** A block cipher with its mode and padding, holding back what BouncyCastle's buffered ciphers hold back. */
export class BufferedOperation implements Operation {
  readonly #cipher: BufferedBlockCipher;
  readonly #unpads: boolean;
  readonly #runAsync: ((input: Uint8Array) => WholeMessage) | undefined;
  /** Whether `update` has had a piece of this message. */
  #isBegun = false;
  #isReplaced = false;

  constructor(
    cipher: BufferedBlockCipher,
    unpads: boolean,
    readonly iv: Uint8Array | null,
    readonly parameters: (provider: Provider) => AlgorithmParameters | null,
    runAsync?: (input: Uint8Array) => WholeMessage,
  ) {
    this.#cipher = cipher;
    this.#unpads = unpads;
    this.#runAsync = runAsync;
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
    to.adopt(cipher.process(input, offset, length, to.offer(cipher.releasable(this.buffered + length)), to.offset));
    this.#isBegun = true;
  }

  finish(input: Uint8Array, offset: number, length: number, to: Destination): void {
    const cipher = this.#cipher;
    const size = this.outputSize(length);
    to.demand(size);
    const endInto = (output: Uint8Array, at: number): number => {
      const head = cipher.releasable(this.buffered + length);
      cipher.process(input, offset, length, output, at);
      return head + cipher.doFinal(output, at + head);
    };
    try {
      cipher.checkCanEnd(length);
      if (this.#unpads) {
        // The padding is removed in a separate array, so that a failure leaves the caller's as it was.
        withScratch(size, (scratch) => {
          const written = endInto(scratch, 0);
          copyBytes(scratch, 0, to.reserve(written), to.offset, written);
        });
      } else {
        endInto(to.reserve(size), to.offset);
      }
      this.#isBegun = false;
    } catch (error) {
      throw asJcaException(error);
    }
  }

  finishAsync(input: Uint8Array): WholeMessage {
    return this.#isBegun ? undefined : this.#runAsync?.(input);
  }

  /** Gives the keyed cipher to the next operation, unless `restart` throws. */
  handOver(restart: (cipher: BufferedBlockCipher) => void): BufferedBlockCipher {
    restart(this.#cipher);
    this.#isReplaced = true;
    return this.#cipher;
  }

  wipe(): void {
    if (!this.#isReplaced) this.#cipher.destroy();
  }
}
