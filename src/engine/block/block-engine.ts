import { type BlockKernel, type KernelSource, KeyedCipher } from '../../backend/keyed-cipher.js';
import { asBoolean } from '../../lang/arguments.js';
import { copyOf } from '../../lang/bytes.js';
import { BulkBlockCipher } from '../block-cipher.js';
import { type CipherParameters, keyBytes } from '../parameters.js';
import { type KeySizes, checkKeySize } from './key-sizes.js';

/** What an engine knows of its cipher before it has a key. */
export interface BlockAlgorithm {
  readonly name: string;
  /** In bytes. */
  readonly blockSize: number;
  readonly keySizes: KeySizes;
  /** For a cipher that reads more than the key's bytes from its parameters: throws if it cannot take them. */
  checkParameters?(parameters: CipherParameters): void;
}

/** The base of the built-in block ciphers. It checks and holds the key, and leaves the work to the back ends. */
export abstract class BlockEngine extends BulkBlockCipher {
  readonly #algorithm: BlockAlgorithm;
  #keyed: KeyedCipher | undefined;

  /** @internal */
  constructor(algorithm: BlockAlgorithm) {
    super();
    this.#algorithm = algorithm;
  }

  /** Sets the direction and the key, which comes as a `KeyParameter`. */
  init(forEncryption: boolean, parameters: CipherParameters): void {
    this.checkNotDestroyed();
    asBoolean(forEncryption, 'forEncryption');
    const { name, keySizes } = this.#algorithm;
    const key = keyBytes(parameters, name);
    checkKeySize(name, keySizes, key.length);
    this.#algorithm.checkParameters?.(parameters);
    this.adoptKey(forEncryption, copyOf(key), { kernel: (own) => this.kernel(own, forEncryption, parameters) });
  }

  /**
   * `init` with a key whose size is checked, and whose array the engine takes over.
   * @internal
   */
  adoptKey(forEncryption: boolean, key: Uint8Array, source: KernelSource = this): void {
    this.#keyed?.wipe();
    this.#keyed = new KeyedCipher(this.#algorithm.name, key, forEncryption, source);
  }

  /** The name, such as `AES`. */
  getAlgorithmName(): string {
    return this.#algorithm.name;
  }

  /** The block size in bytes. */
  getBlockSize(): number {
    return this.#algorithm.blockSize;
  }

  /** @internal */
  get isKeyed(): boolean {
    return this.#keyed !== undefined;
  }

  /** @internal */
  transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    this.keyedCipher().transform(input, from, output, to, length);
  }

  /** @internal */
  override produce(input: Uint8Array, from: number, length: number): Uint8Array | undefined {
    return this.keyedCipher().produce(input, from, length);
  }

  /** @internal */
  override keyedCipher(): KeyedCipher {
    // A mode may outlive the engine under it, and must not go on with a wiped key.
    if (!this.#keyed) this.checkReady();
    return this.#keyed!;
  }

  /**
   * Our own code for the cipher. It borrows the key, and may read of `parameters` only what is not secret.
   * @internal
   */
  abstract kernel(key: Uint8Array, forEncryption: boolean, parameters?: CipherParameters): BlockKernel;

  protected wipe(): void {
    this.#keyed?.wipe();
    this.#keyed = undefined;
  }
}
