import type { KeyedCipher } from '../backend/keyed-cipher.js';
import { type Bytes, asInteger, hasMethod, wrongType } from '../lang/arguments.js';
import type { Destroyable } from '../lang/destroyable.js';
import { Engine } from './engine.js';
import type { CipherParameters } from './parameters.js';

/** A cipher over blocks of one size: an engine, or a mode over an engine. Implement it to use every mode and padding. */
export interface BlockCipher {
  /** Sets the direction and the key. */
  init(forEncryption: boolean, parameters: CipherParameters): void;
  /** The name, such as `AES` or `AES/CBC`. */
  getAlgorithmName(): string;
  /** The block size in bytes. */
  getBlockSize(): number;
  /** Transforms one block and gives its size. Input and output may be the same range. */
  processBlock(input: Bytes, inputOffset: number, output: Bytes, outputOffset: number): number;
  /** Returns to the state after `init`. */
  reset(): void;
}

/** The base of the built-in block ciphers and modes. */
export abstract class BulkBlockCipher extends Engine implements BlockCipher {
  /** The block size in bytes. */
  abstract getBlockSize(): number;

  /** Transforms one block and gives its size. Input and output may overlap. */
  processBlock(input: Bytes, inputOffset: number, output: Bytes, outputOffset: number): number {
    return this.transformChecked(input, inputOffset, output, outputOffset, this.getBlockSize());
  }

  /** Transforms `blockCount` blocks and gives the number of bytes written. Input and output may overlap. */
  processBlocks(input: Bytes, inputOffset: number, blockCount: number, output: Bytes, outputOffset: number): number {
    const length = asInteger(blockCount, 'blockCount') * this.getBlockSize();
    return this.transformChecked(input, inputOffset, output, outputOffset, length);
  }

  /**
   * Between blocks: gives a function to call once, which brings a mode back to this point or forgets the point.
   * @internal
   */
  checkpoint(): (undoes: boolean) => void {
    return () => {};
  }

  /**
   * What starts this cipher's messages on a back end, until the next `init`. Modes and users' engines have none.
   * @internal
   */
  keyedCipher(): KeyedCipher | undefined {
    return undefined;
  }
}

/** Gives a user's cipher the bulk interface, by a loop over its `processBlock`. */
class BlockByBlock extends BulkBlockCipher {
  readonly #cipher: BlockCipher;

  constructor(cipher: BlockCipher) {
    super();
    this.#cipher = cipher;
  }

  init(forEncryption: boolean, parameters: CipherParameters): void {
    this.#cipher.init(forEncryption, parameters);
  }

  getAlgorithmName(): string {
    return this.#cipher.getAlgorithmName();
  }

  getBlockSize(): number {
    return this.#cipher.getBlockSize();
  }

  /** Only the cipher knows, and its `processBlock` says so. */
  get isKeyed(): boolean {
    return true;
  }

  transform(input: Uint8Array, inputOffset: number, output: Uint8Array, outputOffset: number, length: number): void {
    const blockSize = this.getBlockSize();
    for (let done = 0; done < length; done += blockSize) {
      this.#cipher.processBlock(input, inputOffset + done, output, outputOffset + done);
    }
  }

  override reset(): void {
    this.#cipher.reset();
  }

  protected wipe(): void {
    if (hasMethod<Destroyable>(this.#cipher, 'destroy')) this.#cipher.destroy();
  }
}

/** Checks that `cipher` is a block cipher, and gives its bulk form. A subclass's own `processBlock` is honoured. */
export function inBulk(cipher: BlockCipher): BulkBlockCipher {
  if (cipher instanceof BulkBlockCipher && cipher.processBlock === BulkBlockCipher.prototype.processBlock)
    return cipher;
  if (hasMethod<BlockCipher>(cipher, 'processBlock')) return new BlockByBlock(cipher);
  throw wrongType('cipher', 'a BlockCipher such as new AESEngine()', cipher);
}
