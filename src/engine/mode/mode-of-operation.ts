import { type Bytes, asBoolean, wrongType } from '../../lang/arguments.js';
import { copyOf } from '../../lang/bytes.js';
import { type BlockCipher, BulkBlockCipher, inBulk } from '../block-cipher.js';
import { type CipherParameters, ParametersWithIV } from '../parameters.js';
import { type StreamCipher, transformByte } from '../stream-cipher.js';
import type { Mode } from './mode.js';

/** The base of the classic modes: a block cipher made of another and an IV. */
export abstract class ModeOfOperation extends BulkBlockCipher {
  readonly #cipher: BlockCipher;
  readonly #engine: BulkBlockCipher;
  #iv: Uint8Array;
  #mode: Mode | undefined;

  constructor(cipher: BlockCipher) {
    super();
    this.#engine = inBulk(cipher);
    this.#cipher = cipher;
    this.#iv = new Uint8Array(cipher.getBlockSize());
  }

  /** The cipher that this mode runs. */
  getUnderlyingCipher(): BlockCipher {
    return this.#cipher;
  }

  getBlockSize(): number {
    return this.#iv.length;
  }

  /**
   * Sets the direction, and the key and IV from a `ParametersWithIV`. A null key keeps the last one. A bare key keeps the
   * last IV, which at first is all zeros.
   */
  init(forEncryption: boolean, parameters: CipherParameters | null): void {
    this.checkNotDestroyed();
    asBoolean(forEncryption, 'forEncryption');
    if (typeof parameters !== 'object') throw wrongType('parameters', 'a ParametersWithIV', parameters);
    const hasIv = parameters instanceof ParametersWithIV;
    const iv = hasIv ? this.blockOf(parameters.getIV()) : this.#iv;
    const mode = this.start(this.#engine, forEncryption, hasIv ? parameters.getParameters() : parameters, iv);
    this.#mode?.reset();
    this.#mode = mode;
    this.#iv = iv;
  }

  /** Returns to the IV. */
  override reset(): void {
    this.checkNotDestroyed();
    this.#mode?.reset();
    this.#engine.reset();
  }

  /** @internal */
  get isKeyed(): boolean {
    return this.#mode !== undefined && this.#engine.isKeyed;
  }

  /** @internal */
  transform(input: Uint8Array, inputOffset: number, output: Uint8Array, outputOffset: number, length: number): void {
    if (!this.#mode) this.checkReady();
    this.#mode?.transform(input, inputOffset, output, outputOffset, length);
  }

  /** @internal */
  override produce(input: Uint8Array, from: number, length: number): Uint8Array | undefined {
    return this.#mode?.produce?.(input, from, length);
  }

  /** @internal */
  override checkpoint(): (undoes: boolean) => void {
    const mode = this.#mode as Mode;
    const saved = copyOf(mode.state);
    const settleEngine = this.#engine.checkpoint();
    return (undoes) => {
      if (undoes) mode.reset(saved);
      // In OFB it is keystream.
      saved.fill(0);
      settleEngine(undoes);
    };
  }

  /**
   * A new block made of the caller's IV. Throws if the mode cannot take it.
   * @internal
   */
  protected abstract blockOf(iv: Uint8Array): Uint8Array;

  /**
   * Keys the engine, unless `key` is null, and starts the mode over it.
   * @internal
   */
  protected abstract start(
    engine: BulkBlockCipher,
    encrypting: boolean,
    key: CipherParameters | null,
    iv: Uint8Array,
  ): Mode;

  protected wipe(): void {
    this.#mode?.reset();
    this.#mode = undefined;
    this.#engine.destroy();
  }
}

/** A mode that makes a stream cipher of a block cipher, and so takes any number of bytes. */
export abstract class StreamBlockCipher extends ModeOfOperation implements StreamCipher {
  /** Transforms one byte. */
  returnByte(input: number): number {
    return transformByte(this, input);
  }

  /** Transforms `length` bytes and gives that number. Input and output may overlap. */
  processBytes(input: Bytes, inputOffset: number, length: number, output: Bytes, outputOffset: number): number {
    return this.transformChecked(input, inputOffset, output, outputOffset, length);
  }
}
