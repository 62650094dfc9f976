import type { Key } from '../key/key.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { CloneNotSupportedException } from '../lang/exceptions.js';
import { settled } from './results.js';

/** What a provider implements for `Mac`, which checks arguments and state before each call. */
export abstract class MacSpi {
  /** As in `CipherSpi`: set it if `engineDoFinal` always gives a new array that is no view, which spares a slow check. */
  declare readonly givesWholeArrays?: boolean;

  /** The size of the code in bytes. */
  abstract engineGetMacLength(): number;

  /** Starts afresh with a key, or throws `InvalidKeyException` or `InvalidAlgorithmParameterException`. */
  abstract engineInit(key: Key, params: AlgorithmParameterSpec | null): void;

  /** Authenticates more bytes. Single bytes and `ByteBuffer`s also arrive here. */
  abstract engineUpdate(input: Uint8Array, offset: number, length: number): void;

  /** Gives the code in a new array. `engineReset` is called next. */
  abstract engineDoFinal(): Uint8Array;

  /** For `doFinalAsync`. By default it is `engineDoFinal`. */
  async engineDoFinalAsync(): Promise<Uint8Array> {
    return this.engineDoFinal();
  }

  /** `engineDoFinalAsync` with a copy of the last piece. By default that goes to `engineUpdate` first. */
  async engineDoFinalWithAsync(input: Uint8Array): Promise<Uint8Array> {
    settled(this.engineUpdate(input, 0, input.length));
    return this.engineDoFinalAsync();
  }

  /** Forgets what was authenticated so far, and keeps the key. It may be called before `engineInit`. */
  abstract engineReset(): void;

  /** Wipes the key and whatever else is secret. */
  engineDestroy(): void {}

  /** A copy that goes on independently. By default there is none. */
  clone(): MacSpi {
    throw new CloneNotSupportedException('This MAC cannot be cloned. Initialise another with the same key');
  }
}
