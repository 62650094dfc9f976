import { hasMethod, wrongType } from '../../lang/arguments.js';
import { copyBytes, copyOf } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { type BlockCipher, type BulkBlockCipher, inBulk } from '../block-cipher.js';
import { type BlockCipherPadding, ZeroBytePadding } from '../padding/block-cipher-paddings.js';
import { type CipherParameters, ParametersWithIV } from '../parameters.js';
import { BuiltInMac, macSizeOf } from './built-in-mac.js';
import { CbcMac } from './cbc-mac.js';

/**
 * What may follow the cipher: the size of the code, a padding, or both.
 * @inline
 */
export type SizeAndPadding =
  [padding?: BlockCipherPadding | null] | [macSizeInBits: number, padding?: BlockCipherPadding | null];

/** Puts `defaultBits` before the arguments, unless they start with a size. */
export function withSize(args: SizeAndPadding, defaultBits: number): [number, (BlockCipherPadding | null)?] {
  return (args.length > 1 || typeof args[0] === 'number' ? args : [defaultBits, ...args]) as [number];
}

/**
 * CBC-MAC (ISO 9797-1, algorithm 1). It is sound only for messages of one length: for new work use `CMac`. `init` takes a
 * `KeyParameter`, or a `ParametersWithIV`. A bare key keeps the last IV, which at first is all zeros.
 */
export class CBCBlockCipherMac extends BuiltInMac {
  readonly #engine: BulkBlockCipher;
  readonly #chain: CbcMac;
  readonly #padding: BlockCipherPadding | null;
  /** The last bytes of the message, each at its place in a block, for the padding to see. */
  readonly #last: Uint8Array;
  #iv: Uint8Array;
  #length = 0;

  /** By default the code is half a block, and zeros fill the last block unless it is whole. */
  constructor(cipher: BlockCipher, ...rest: SizeAndPadding) {
    const engine = inBulk(cipher);
    const blockSize = engine.getBlockSize();
    const [bits, padding = null] = withSize(rest, 4 * blockSize);
    if (padding !== null && !hasMethod<BlockCipherPadding>(padding, 'addPadding')) {
      throw wrongType('padding', 'a BlockCipherPadding or null', padding);
    }
    super(macSizeOf(bits, blockSize));
    this.#engine = engine;
    this.#chain = new CbcMac(engine);
    this.#padding = padding;
    this.#last = new Uint8Array(blockSize);
    this.#iv = new Uint8Array(blockSize);
  }

  /** The cipher's name with `/CBC`. */
  getAlgorithmName(): string {
    return `${this.#engine.getAlgorithmName()}/CBC`;
  }

  reset(): void {
    this.#chain.wipe();
    this.#chain.pad().set(this.#iv);
    this.#last.fill(0);
    this.#length = 0;
  }

  /** @internal */
  protected setKey(parameters: CipherParameters | null): void {
    const hasIv = parameters instanceof ParametersWithIV;
    const [key, iv] = hasIv ? [parameters.getParameters(), parameters.getIV()] : [parameters, this.#iv];
    if (iv.length !== this.#iv.length) {
      throw new IllegalArgumentException(`The IV must have ${this.#iv.length} bytes, not ${iv.length}`);
    }
    this.keyEngine(this.#engine, key);
    this.#iv = copyOf(iv);
    this.reset();
  }

  /**
   * Keys the engine of the chain. Null keeps the last key.
   * @internal
   */
  protected keyEngine(engine: BulkBlockCipher, key: CipherParameters | null): void {
    if (key === null) engine.checkReady();
    else engine.init(true, key);
  }

  /**
   * ISO 9797-1's output transformation, in place.
   * @internal
   */
  protected transformOutput(_block: Uint8Array): void {}

  /** @internal */
  protected absorb(input: Uint8Array, offset: number, length: number): void {
    const last = this.#last;
    this.#chain.update(input, offset, length);
    for (let i = Math.max(length - last.length, 0); i < length; i++) {
      last[(this.#length + i) % last.length] = input[offset + i];
    }
    this.#length += length;
  }

  /** @internal */
  protected finish(output: Uint8Array, offset: number): void {
    const used = this.#length % this.#last.length;
    const padding = this.#padding ?? (this.#length === 0 ? new ZeroBytePadding() : null);
    if (padding) {
      padding.addPadding(this.#last, used);
      this.#chain.update(this.#last, used, this.#last.length - used);
    }
    const block = this.#chain.pad();
    this.transformOutput(block);
    copyBytes(block, 0, output, offset, this.getMacSize());
  }

  protected wipe(): void {
    this.reset();
    this.#engine.destroy();
  }
}
