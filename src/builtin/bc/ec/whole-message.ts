import { ByteAccumulator } from '../../../lang/byte-accumulator.js';
import { CryptoException, RuntimeCryptoException } from '../../../engine/exceptions.js';
import { concat, wiping } from '../../../lang/bytes.js';
import { IllegalArgumentException } from '../../../lang/exceptions.js';
import { recast } from '../../../lang/failures.js';
import { BadPaddingException } from '../../../lang/security-exceptions.js';
import type { Provider } from '../../../provider/provider.js';
import type { AlgorithmParameters } from '../../../service/algorithm-parameters.js';
import type { Destination } from '../../shared/cipher/destination.js';
import type { Operation } from '../../shared/cipher/scheme.js';

/** ECIES and SM2 as ciphers: `update` only collects, and whatever `doFinal` refuses is a `BadPaddingException`. */
export abstract class WholeMessageOperation implements Operation {
  abstract readonly iv: Uint8Array | null;
  readonly #collected = new ByteAccumulator();

  get buffered(): number {
    return this.#collected.length;
  }

  abstract parameters(provider: Provider): AlgorithmParameters | null;

  abstract outputSize(inputLength: number): number;

  update(input: Uint8Array, offset: number, length: number): void {
    this.#collected.append(input, offset, length);
  }

  finish(input: Uint8Array, offset: number, length: number, to: Destination): void {
    const [held, last] = [this.#collected.bytes.subarray(0, this.buffered), input.subarray(offset, offset + length)];
    if (held.length > 0) this.#collected.checkRoom(length);
    let result: Uint8Array;
    try {
      result = held.length > 0 ? wiping(concat(held, last), (whole) => this.transform(whole)) : this.transform(last);
    } catch (cause) {
      this.#collected.clear();
      throw recast(cause, BadPaddingException, CryptoException, RuntimeCryptoException, IllegalArgumentException);
    }
    // The size is known only now. If the caller's array is too short, the input must still be there for a retry.
    to.take(result);
    this.#collected.clear();
  }

  wipe(): void {
    this.#collected.clear();
  }

  /** Encrypts or decrypts into a new array, with the lightweight API's exceptions. */
  protected abstract transform(message: Uint8Array): Uint8Array;
}
