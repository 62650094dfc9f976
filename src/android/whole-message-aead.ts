import type { WholeMessage } from '../backend/message.js';
import { AeadOperation } from '../builtin/bc/cipher/aead-operation.js';
import type { Destination } from '../builtin/shared/cipher/destination.js';
import { ByteAccumulator } from '../lang/byte-accumulator.js';
import { copyOf, wiping } from '../lang/bytes.js';
import { IllegalStateException } from '../lang/exceptions.js';

/**
 * An authenticated cipher as Conscrypt runs it. `update` only collects, in both directions, so code that drops its
 * result loses nothing, and associated data may come at any time before `doFinal`.
 */
export class WholeMessageAead extends AeadOperation {
  readonly #encrypting: boolean;
  readonly #collected = new ByteAccumulator();
  #isSpent = false;

  /** Takes the cipher of `started` over. */
  constructor(started: AeadOperation, encrypting: boolean, parameters: AeadOperation['parameters']) {
    super(started.cipher, started.iv, parameters);
    this.#encrypting = encrypting;
  }

  override get buffered(): number {
    return this.#collected.length;
  }

  override outputSize(inputLength: number): number {
    return super.outputSize(this.buffered + inputLength);
  }

  override updateAad(input: Uint8Array, offset: number, length: number): void {
    this.#checkNotSpent();
    super.updateAad(input, offset, length);
  }

  override update(input: Uint8Array, offset: number, length: number): void {
    this.#checkNotSpent();
    this.#collected.append(input, offset, length);
  }

  override finish(input: Uint8Array, offset: number, length: number, to: Destination): void {
    this.#checkNotSpent();
    to.demand(this.outputSize(length));
    if (this.buffered === 0) super.finish(input, offset, length, to);
    else {
      this.#collected.append(input, offset, length);
      const whole = copyOf(this.#collected.bytes, 0, this.buffered);
      this.#collected.clear();
      wiping(whole, () => super.finish(whole, 0, whole.length, to));
    }
    this.#isSpent = this.#encrypting;
  }

  override finishAsync(input: Uint8Array): WholeMessage {
    if (this.buffered > 0 || this.#isSpent) return undefined;
    return super.finishAsync(input)?.then((output) => {
      this.#isSpent = this.#encrypting && output !== undefined;
      return output;
    });
  }

  override wipe(): void {
    this.#collected.clear();
    super.wipe();
  }

  #checkNotSpent(): void {
    if (this.#isSpent)
      throw new IllegalStateException('A key and nonce encrypt one message. Call init with a new nonce');
  }
}
