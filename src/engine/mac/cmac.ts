import { copyBytes } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { type BlockCipher, type BulkBlockCipher, inBulk } from '../block-cipher.js';
import { type CipherParameters, keyBytes } from '../parameters.js';
import { BuiltInMac, macSizeOf } from './built-in-mac.js';
import { CMAC_BLOCK_SIZES, CbcMac } from './cbc-mac.js';

/**
 * CMAC (SP 800-38B), also known as OMAC1: a message authentication code over a block cipher. `init` takes a
 * `KeyParameter`, or null to keep the last one.
 */
export class CMac extends BuiltInMac {
  readonly #engine: BulkBlockCipher;
  readonly #chain: CbcMac;

  /** The code is a whole block, or its first `macSizeInBits`. */
  constructor(cipher: BlockCipher, macSizeInBits?: number) {
    const engine = inBulk(cipher);
    const blockSize = engine.getBlockSize();
    if (!CMAC_BLOCK_SIZES.includes(blockSize)) {
      throw new IllegalArgumentException(`CMAC is not defined for blocks of ${blockSize} bytes`);
    }
    super(macSizeInBits === undefined ? blockSize : macSizeOf(macSizeInBits, blockSize));
    this.#engine = engine;
    this.#chain = new CbcMac(engine);
  }

  /** The cipher's name with `/CBC`, as in BouncyCastle. */
  getAlgorithmName(): string {
    return `${this.#engine.getAlgorithmName()}/CBC`;
  }

  reset(): void {
    this.#chain.wipe();
  }

  /** @internal */
  protected setKey(parameters: CipherParameters | null): void {
    if (parameters !== null) {
      keyBytes(parameters, 'CMAC');
      this.#engine.init(true, parameters);
    }
    this.#engine.checkReady();
    this.reset();
  }

  /** @internal */
  protected absorb(input: Uint8Array, offset: number, length: number): void {
    this.#chain.update(input, offset, length);
  }

  /** @internal */
  protected finish(output: Uint8Array, offset: number): void {
    copyBytes(this.#chain.cmac(), 0, output, offset, this.getMacSize());
  }

  protected wipe(): void {
    this.reset();
    this.#engine.destroy();
  }
}
