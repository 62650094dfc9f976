import { type Bytes, asBytes, asInteger, checkRange } from '../../lang/arguments.js';
import { BAD_PADDING } from '../../lang/messages.js';
import { type RandomSource, asRandomSource, platformRandom, randomInt } from '../../lang/random.js';
import { InvalidCipherTextException } from '../exceptions.js';
import { iso10126, pkcs7 } from './paddings.js';

/** Fills the last block of a message. Implement it to give `PaddedBufferedBlockCipher` another padding. */
export interface BlockCipherPadding {
  /** Sets the source of random padding, where the padding has any. */
  init(random: RandomSource | null): void;
  /** The name, such as `PKCS7`. */
  getPaddingName(): string;
  /** Pads `block` from `offset` to its end, and gives the number of bytes added. */
  addPadding(block: Bytes, offset: number): number;
  /** How many of the block's last bytes are padding. Throws `InvalidCipherTextException` if it is malformed. */
  padCount(block: Bytes): number;
}

/** The base of the built-in paddings. Each reads the whole block, with no early exit. */
export abstract class BuiltInPadding implements BlockCipherPadding {
  #random: RandomSource | null = null;

  /** The name, such as `PKCS7`. */
  abstract getPaddingName(): string;

  init(random: RandomSource | null = null): void {
    this.#random = random === null ? null : asRandomSource(random);
  }

  addPadding(block: Bytes, offset: number): number {
    const bytes = asBytes(block, 'block');
    const count = bytes.length - asInteger(offset, 'offset');
    checkRange(bytes, offset, count);
    if (count > 0) this.fill(bytes, offset, count, this.#random);
    return count;
  }

  padCount(block: Bytes): number {
    const count = this.measure(asBytes(block, 'block'));
    if (count < 0) throw new InvalidCipherTextException(BAD_PADDING);
    return count;
  }

  /** @internal */
  protected abstract fill(block: Uint8Array, offset: number, count: number, random: RandomSource | null): void;

  /**
   * The number of bytes of padding, or a negative one if it is malformed.
   * @internal
   */
  protected abstract measure(block: Uint8Array): number;
}

/** How many of the block's last bytes equal `byte`. */
function runOf(byte: number, block: Uint8Array): number {
  let count = 0;
  for (let i = block.length - 1, isRunning = 1; i >= 0; i--) count += isRunning &= ((block[i] ^ byte) - 1) >>> 31;
  return count;
}

/** PKCS#7, which Java also calls PKCS#5: every byte is the count. */
export class PKCS7Padding extends BuiltInPadding {
  getPaddingName(): string {
    return 'PKCS7';
  }

  /** @internal */
  protected fill(block: Uint8Array, offset: number, count: number): void {
    pkcs7.add(block, offset, count);
  }

  /** @internal */
  protected measure(block: Uint8Array): number {
    return pkcs7.measure(block, block.length, block.length) || -1;
  }
}

/** ANSI X9.23: zeros, or random bytes if `init` was given a source, then the count. */
export class X923Padding extends BuiltInPadding {
  getPaddingName(): string {
    return 'X9.23';
  }

  /** @internal */
  protected fill(block: Uint8Array, offset: number, count: number, random: RandomSource | null): void {
    // BouncyCastle draws an int for each byte, which a seeded source makes visible.
    for (let i = 0; i < count - 1; i++) block[offset + i] = random ? randomInt(random) : 0;
    block[offset + count - 1] = count;
  }

  /** @internal */
  protected measure(block: Uint8Array): number {
    return iso10126.measure(block, block.length, block.length) || -1;
  }
}

/** ISO 10126-2: random bytes, then the count. */
export class ISO10126d2Padding extends X923Padding {
  override getPaddingName(): string {
    return 'ISO10126-2';
  }

  /** @internal */
  protected override fill(block: Uint8Array, offset: number, count: number, random: RandomSource | null): void {
    super.fill(block, offset, count, random ?? platformRandom);
  }
}

/** ISO 7816-4: 0x80, then zeros. */
export class ISO7816d4Padding extends BuiltInPadding {
  getPaddingName(): string {
    return 'ISO7816-4';
  }

  /** @internal */
  protected fill(block: Uint8Array, offset: number): void {
    block.fill(0, offset)[offset] = 0x80;
  }

  /** @internal */
  protected measure(block: Uint8Array): number {
    const count = runOf(0, block) + 1;
    let marker = 0;
    for (let i = 0; i < block.length; i++) marker |= block[i] & (((i ^ (block.length - count)) - 1) >> 31);
    return marker === 0x80 ? count : -1;
  }
}

/** Zeros. It cannot be told from zeros at the end of the data, which are lost with it. */
export class ZeroBytePadding extends BuiltInPadding {
  getPaddingName(): string {
    return 'ZeroByte';
  }

  /** @internal */
  protected fill(block: Uint8Array, offset: number): void {
    block.fill(0, offset);
  }

  /** @internal */
  protected measure(block: Uint8Array): number {
    return runOf(0, block);
  }
}

/** Trailing bit complement: every bit is the opposite of the data's last one. */
export class TBCPadding extends BuiltInPadding {
  getPaddingName(): string {
    return 'TBC';
  }

  /**
   * For a whole block of padding, `block` must still hold the data's last block.
   * @internal
   */
  protected fill(block: Uint8Array, offset: number): void {
    block.fill((block[(offset || block.length) - 1] & 1) - 1, offset);
  }

  /** @internal */
  protected measure(block: Uint8Array): number {
    return runOf(block[block.length - 1], block);
  }
}
