import { type Bytes, asByte, asBytes, asInteger } from '../../lang/arguments.js';
import { Destroyable } from '../../lang/destroyable.js';
import { IllegalArgumentException, IllegalStateException } from '../../lang/exceptions.js';
import type { Mac } from '../mac.js';
import type { CipherParameters } from '../parameters.js';
import { checkInput, checkOutput } from '../ranges.js';

/** The base of the MACs that stand on a cipher. It checks the arguments and the state. */
export abstract class BuiltInMac extends Destroyable implements Mac {
  readonly #size: number;
  #isKeyed = false;

  /** @internal */
  constructor(size: number) {
    super();
    this.#size = size;
  }

  /** The name, such as `AES/CBC`. */
  abstract getAlgorithmName(): string;

  /** Forgets what was authenticated so far, and keeps the key. */
  abstract reset(): void;

  /** Sets the key, with an IV or nonce where the MAC takes one, and starts a message. */
  init(parameters: CipherParameters | null): void {
    this.checkNotDestroyed();
    this.setKey(parameters);
    this.#isKeyed = true;
  }

  /** The size of the code in bytes. */
  getMacSize(): number {
    return this.#size;
  }

  /** Authenticates one more byte. */
  update(input: number): void;
  /** Authenticates `length` more bytes. */
  update(input: Bytes, offset: number, length: number): void;
  update(input: number | Bytes, offset?: number, length?: number): void {
    if (typeof input === 'number' && offset === undefined)
      return this.update(Uint8Array.of(asByte(input, 'input')), 0, 1);
    const source = asBytes(input, 'input');
    this.#checkReady();
    checkInput(source, offset!, length!);
    this.absorb(source, offset!, length!);
  }

  /** Writes the code, resets, and gives the size. */
  doFinal(output: Bytes, offset: number): number {
    const target = asBytes(output, 'output');
    this.#checkReady();
    checkOutput(target, offset, this.#size);
    this.finish(target, offset);
    this.reset();
    return this.#size;
  }

  /**
   * Checks the parameters, takes them, and starts a message.
   * @internal
   */
  protected abstract setKey(parameters: CipherParameters | null): void;

  /** @internal */
  protected abstract absorb(input: Uint8Array, offset: number, length: number): void;

  /** @internal */
  protected abstract finish(output: Uint8Array, offset: number): void;

  #checkReady(): void {
    this.checkNotDestroyed();
    if (!this.#isKeyed) throw new IllegalStateException(`${this.getAlgorithmName()} has no key. Call init first`);
  }
}

/** Checks the size of a code that is cut from a block of `blockSize` bytes, and gives it in bytes. */
export function macSizeOf(bits: number, blockSize: number): number {
  if (asInteger(bits, 'macSizeInBits') >= 8 && bits <= 8 * blockSize && bits % 8 === 0) return bits / 8;
  throw new IllegalArgumentException(`This MAC has 8 to ${8 * blockSize} bits in steps of 8, not ${bits}`);
}
