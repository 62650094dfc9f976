import { asBoolean } from '../../lang/arguments.js';
import { NO_BYTES, copyOf } from '../../lang/bytes.js';
import { ArrayIndexOutOfBoundsException } from '../../lang/exceptions.js';
import { type CipherParameters, keyBytes } from '../parameters.js';
import { BulkStreamCipher } from '../stream-cipher.js';

/** RC4. It has no nonce, so a key must serve one message only, and its keystream is biased. For old data only. */
export class RC4Engine extends BulkStreamCipher {
  readonly #state = new Int32Array(256);
  #key = NO_BYTES;
  #i = 0;
  #j = 0;

  /** Sets the key, a `KeyParameter` of which the first 256 bytes count. Both directions are the same. */
  init(forEncryption: boolean, parameters: CipherParameters): void {
    this.checkNotDestroyed();
    asBoolean(forEncryption, 'forEncryption');
    const key = keyBytes(parameters, 'RC4');
    if (key.length === 0) throw new ArrayIndexOutOfBoundsException('RC4 takes a key of at least 1 byte, not 0');
    this.#key.fill(0);
    this.#key = copyOf(key);
    this.reset();
  }

  /** `RC4`. */
  getAlgorithmName(): string {
    return 'RC4';
  }

  /** Returns to the start of the keystream. */
  override reset(): void {
    if (!this.isKeyed) return;
    const state = this.#state;
    const key = this.#key;
    for (let i = 0; i < 256; i++) state[i] = i;
    for (let i = 0, j = 0; i < 256; i++) {
      const moved = state[i];
      j = (j + moved + key[i % key.length]) & 255;
      state[i] = state[j];
      state[j] = moved;
    }
    this.#i = this.#j = 0;
  }

  /** @internal */
  get isKeyed(): boolean {
    return this.#key.length > 0;
  }

  /** @internal */
  transform(input: Uint8Array, inputOffset: number, output: Uint8Array, outputOffset: number, length: number): void {
    const state = this.#state;
    let i = this.#i;
    let j = this.#j;
    for (let done = 0; done < length; done++) {
      i = (i + 1) & 255;
      const a = state[i];
      j = (j + a) & 255;
      const b = state[j];
      state[i] = b;
      state[j] = a;
      output[outputOffset + done] = input[inputOffset + done] ^ state[(a + b) & 255];
    }
    this.#i = i;
    this.#j = j;
  }

  protected wipe(): void {
    this.#state.fill(0);
    this.#key.fill(0);
    this.#key = NO_BYTES;
    this.#i = this.#j = 0;
  }
}
