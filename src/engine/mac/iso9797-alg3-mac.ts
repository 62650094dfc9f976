import { wrongType } from '../../lang/arguments.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import type { BlockCipher, BulkBlockCipher } from '../block-cipher.js';
import { DESEngine } from '../block/des.js';
import { type CipherParameters, KeyParameter, keyBytes } from '../parameters.js';
import { CBCBlockCipherMac, type SizeAndPadding, withSize } from './cbc-block-cipher-mac.js';

const KEY_SIZE = 8;

/**
 * ISO 9797-1, algorithm 3, also known as the retail MAC of ANSI X9.19: a CBC-MAC under single DES, whose last block gets
 * triple DES. The key has 16 or 24 bytes.
 *
 * Unlike Java's, it extends `CBCBlockCipherMac`.
 */
export class ISO9797Alg3Mac extends CBCBlockCipherMac {
  readonly #second = new DESEngine();
  readonly #third = new DESEngine();

  /** `cipher` must be a `DESEngine`. By default the code is a whole block, and zeros fill the last block. */
  constructor(cipher: BlockCipher, ...rest: SizeAndPadding) {
    if (!(cipher instanceof DESEngine)) throw wrongType('cipher', 'a DESEngine', cipher);
    super(cipher, ...withSize(rest, 64));
  }

  /** `ISO9797Alg3`. */
  override getAlgorithmName(): string {
    return 'ISO9797Alg3';
  }

  /** @internal */
  protected override keyEngine(first: BulkBlockCipher, key: CipherParameters | null): void {
    const bytes = keyBytes(key, 'ISO9797Alg3');
    if (bytes.length !== 2 * KEY_SIZE && bytes.length !== 3 * KEY_SIZE) {
      throw new IllegalArgumentException(`ISO9797Alg3 takes a key of 16 or 24 bytes, not ${bytes.length}`);
    }
    [first, this.#second, this.#third].forEach((engine, i) => {
      const part = new KeyParameter(bytes, (i * KEY_SIZE) % bytes.length, KEY_SIZE);
      engine.init(engine !== this.#second, part);
      part.destroy();
    });
  }

  /** @internal */
  protected override transformOutput(block: Uint8Array): void {
    for (const engine of [this.#second, this.#third]) engine.transform(block, 0, block, 0, block.length);
  }

  protected override wipe(): void {
    super.wipe();
    this.#second.destroy();
    this.#third.destroy();
  }
}
