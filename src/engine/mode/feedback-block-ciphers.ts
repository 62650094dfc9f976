import { asInteger } from '../../lang/arguments.js';
import { copyOf } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import type { BlockCipher, BulkBlockCipher } from '../block-cipher.js';
import type { CipherParameters } from '../parameters.js';
import { BytewiseMode } from './bytewise.js';
import { cfb, ofb } from './feedback.js';
import { StreamBlockCipher } from './mode-of-operation.js';
import type { Mode } from './mode.js';

/** What CFB and OFB share. An IV that is short gets zeros before it, and one that is long is cut. */
export abstract class FeedbackBlockCipher extends StreamBlockCipher {
  readonly #unit: number;

  /** `bitBlockSize` is how many bits are fed back at a time: a multiple of 8, up to the cipher's block size. */
  constructor(cipher: BlockCipher, bitBlockSize: number) {
    super(cipher);
    const most = 8 * cipher.getBlockSize();
    if (asInteger(bitBlockSize, 'bitBlockSize') < 8 || bitBlockSize > most || bitBlockSize % 8 !== 0) {
      throw new IllegalArgumentException(
        `The feedback must be a multiple of 8 bits up to ${most}, not ${bitBlockSize}`,
      );
    }
    this.#unit = bitBlockSize / 8;
  }

  /** How many bytes are fed back at a time. */
  override getBlockSize(): number {
    return this.#unit;
  }

  /** @internal */
  protected blockOf(iv: Uint8Array): Uint8Array {
    const block = new Uint8Array(super.getBlockSize());
    block.set(iv.subarray(0, block.length), Math.max(block.length - iv.length, 0));
    return block;
  }
}

/** Cipher feedback, such as `new CFBBlockCipher(new AESEngine(), 128)`. */
export class CFBBlockCipher extends FeedbackBlockCipher {
  #mode: Mode | undefined;

  /** The same as the constructor, as newer releases of BouncyCastle spell it. */
  static newInstance(cipher: BlockCipher, bitBlockSize: number): CFBBlockCipher {
    return new CFBBlockCipher(cipher, bitBlockSize);
  }

  getAlgorithmName(): string {
    return `${this.getUnderlyingCipher().getAlgorithmName()}/CFB${8 * this.getBlockSize()}`;
  }

  /** A copy of the feedback register after the last whole step: the IV that would go on from there. */
  getCurrentIV(): Uint8Array<ArrayBuffer> {
    this.checkNotDestroyed();
    return copyOf(this.#mode?.state ?? new Uint8Array(this.getUnderlyingCipher().getBlockSize()));
  }

  /** @internal */
  protected start(engine: BulkBlockCipher, encrypting: boolean, key: CipherParameters | null, iv: Uint8Array): Mode {
    if (key) engine.init(true, key);
    return (this.#mode = new BytewiseMode(engine, cfb(engine, iv, encrypting, this.getBlockSize())));
  }
}

/** Output feedback, such as `new OFBBlockCipher(new AESEngine(), 128)`. Never use one key and IV for two messages. */
export class OFBBlockCipher extends FeedbackBlockCipher {
  /** The same as the constructor, as newer releases of BouncyCastle spell it. */
  static newInstance(cipher: BlockCipher, bitBlockSize: number): OFBBlockCipher {
    return new OFBBlockCipher(cipher, bitBlockSize);
  }

  getAlgorithmName(): string {
    return `${this.getUnderlyingCipher().getAlgorithmName()}/OFB${8 * this.getBlockSize()}`;
  }

  /** @internal */
  protected start(engine: BulkBlockCipher, _encrypting: boolean, key: CipherParameters | null, iv: Uint8Array): Mode {
    if (key) engine.init(true, key);
    return new BytewiseMode(engine, ofb(engine, iv, this.getBlockSize()));
  }
}
