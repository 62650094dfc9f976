import { type Bytes, asBytes } from '../lang/arguments.js';
import { clobbers, copyOf } from '../lang/bytes.js';
import { Destroyable } from '../lang/destroyable.js';
import { IllegalStateException } from '../lang/exceptions.js';
import type { CipherParameters } from './parameters.js';
import { checkInput, checkOutput } from './ranges.js';

/** What block ciphers, modes and stream ciphers share: public methods check once, and `transform` works in bulk. */
export abstract class Engine extends Destroyable {
  /** Sets the direction and the key, with an IV where the cipher takes one. */
  abstract init(forEncryption: boolean, parameters: CipherParameters): void;

  /** The name, such as `AES`, `AES/CBC` or `Salsa20`. */
  abstract getAlgorithmName(): string;

  /** Returns to the state after `init`. */
  reset(): void {}

  /**
   * Transforms whole blocks, or for a stream cipher any number of bytes, unchecked. Input and output are the very same
   * range or do not overlap. If the keystream would run out, it throws and writes nothing.
   * @internal
   */
  abstract transform(
    input: Uint8Array,
    inputOffset: number,
    output: Uint8Array,
    outputOffset: number,
    length: number,
  ): void;

  /**
   * `transform` into an array that a back end allocates anyway. Otherwise it gives nothing, and takes nothing.
   * @internal
   */
  produce(_input: Uint8Array, _from: number, _length: number): Uint8Array | undefined {
    return undefined;
  }

  /**
   * Whether a key is set.
   * @internal
   */
  abstract get isKeyed(): boolean;

  /**
   * Throws unless `transform` may be called.
   * @internal
   */
  checkReady(): void {
    this.checkNotDestroyed();
    if (!this.isKeyed)
      throw new IllegalStateException(`${this.getAlgorithmName()} is not initialised. Call init first`);
  }

  /**
   * Throws if the keystream would run out within `length` bytes, for a caller that needs several calls of `transform`.
   * @internal
   */
  checkCovers(_length: number): void {}

  /**
   * `transform` for a caller's arguments, which may be anything and may overlap. Gives `length`.
   * @internal
   */
  transformChecked(input: Bytes, inputOffset: number, output: Bytes, outputOffset: number, length: number): number {
    const source = asBytes(input, 'input');
    const target = asBytes(output, 'output');
    this.checkReady();
    checkInput(source, inputOffset, length);
    checkOutput(target, outputOffset, length);
    if (clobbers(source, inputOffset, length, target, outputOffset)) {
      const copy = copyOf(source, inputOffset, length);
      this.transform(copy, 0, target, outputOffset, length);
      copy.fill(0);
    } else {
      this.transform(source, inputOffset, target, outputOffset, length);
    }
    return length;
  }
}
