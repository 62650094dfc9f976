import type { PieceTransformer } from '../../backend/message.js';
import { type Bytes, asBoolean, asByte, asBytes, asInteger, hasMethod } from '../../lang/arguments.js';
import { NO_BYTES, clobbers, copyBytes, copyOf, wiping } from '../../lang/bytes.js';
import { Destroyable } from '../../lang/destroyable.js';
import { BlockBuffer } from '../block-buffer.js';
import { type BlockCipher, type BulkBlockCipher, inBulk } from '../block-cipher.js';
import { DataLengthException } from '../exceptions.js';
import type { CipherParameters } from '../parameters.js';
import { checkInput, checkOutput } from '../ranges.js';
import type { StreamCipher } from '../stream-cipher.js';

/**
 * Runs a block cipher over input that comes in pieces of any size. It pads nothing, so the message must be whole blocks
 * unless the mode is a stream cipher (CFB, OFB, SIC). A call that finds the output too short changes nothing.
 */
export class BufferedBlockCipher extends Destroyable {
  /** The direction that `init` set. */
  protected forEncryption = false;
  /** Whether a message may end inside a block. */
  protected partialBlockOkay = false;

  #cipher!: BlockCipher;
  #blocks!: BulkBlockCipher;
  readonly #mode: { unit: number } & PieceTransformer = {
    unit: 1,
    transform: (input, from, output, to, length) => this.#blocks.transform(input, from, output, to, length),
    produce: (input, from, length) => this.#blocks.produce(input, from, length),
  };
  readonly #buffer = new BlockBuffer(this.#mode, 0);

  /** A subclass may leave `cipher` out, and set the field of that name. */
  constructor(...cipher: [cipher: BlockCipher] | []) {
    super();
    if (cipher.length === 0 && new.target !== BufferedBlockCipher) return;
    this.cipher = cipher[0] as BlockCipher;
    this.buf = new Uint8Array(this.getBlockSize());
    this.partialBlockOkay = hasMethod<StreamCipher>(this.cipher as unknown, 'returnByte');
  }

  /** The cipher underneath. */
  protected get cipher(): BlockCipher {
    return this.#cipher;
  }

  protected set cipher(cipher: BlockCipher) {
    this.#blocks = inBulk(cipher);
    this.#cipher = cipher;
    this.#mode.unit = cipher.getBlockSize();
  }

  /** Starts with the input that is held back. It is an accessor, so that printing the cipher shows no plaintext. */
  protected get buf(): Uint8Array {
    return this.#buffer.held;
  }

  protected set buf(bytes: Uint8Array) {
    this.#buffer.held = bytes;
  }

  /** How many bytes of `buf` are in use. */
  protected get bufOff(): number {
    return this.#buffer.length;
  }

  protected set bufOff(length: number) {
    this.#buffer.length = length;
  }

  /** The cipher underneath. */
  getUnderlyingCipher(): BlockCipher {
    return this.#cipher;
  }

  /** The block size of the cipher underneath. */
  getBlockSize(): number {
    return this.#cipher.getBlockSize();
  }

  /** Sets the direction and the key, with an IV where the mode takes one, and drops what was held back. */
  init(forEncryption: boolean, parameters: CipherParameters): void {
    this.checkNotDestroyed();
    this.#cipher.init(asBoolean(forEncryption, 'forEncryption'), parameters);
    this.forEncryption = forEncryption;
    this.#buffer.clear();
  }

  /** The room that `processBytes` needs for `length` more bytes. */
  getUpdateOutputSize(length: number): number {
    return this.releasable(this.totalWith(length));
  }

  /** The room that `processBytes` for `length` more bytes and `doFinal` need together. */
  getOutputSize(length: number): number {
    return this.totalWith(length);
  }

  /** Takes one byte, and gives the number of bytes written. */
  processByte(input: number, output: Bytes | null, outputOffset: number): number {
    const byte = Uint8Array.of(asByte(input, 'input'));
    return this.#processChecked(byte, 0, 1, output, outputOffset, this.releasable(this.bufOff + 1));
  }

  /** Takes `length` bytes, and gives the number written. Input and output may overlap. */
  processBytes(input: Bytes, inputOffset: number, length: number, output: Bytes | null, outputOffset: number): number {
    const source = asBytes(input, 'input');
    checkInput(source, inputOffset, length);
    return this.#processChecked(source, inputOffset, length, output, outputOffset, this.getUpdateOutputSize(length));
  }

  /** Ends the message, gives the number of bytes written, and resets. Throws `DataLengthException` if it cannot end here. */
  doFinal(output: Bytes, outputOffset: number): number {
    const target = asBytes(output, 'output');
    const length = this.bufOff;
    checkOutput(target, outputOffset, length);
    this.checkCanEnd(0);
    if (length > 0) {
      this.checkReady();
      this.#blocks.transform(this.buf, 0, this.buf, 0, this.getBlockSize());
      copyBytes(this.buf, 0, target, outputOffset, length);
    }
    this.reset();
    return length;
  }

  /** Drops what was held back, and returns to the state after `init`. */
  reset(): void {
    this.checkNotDestroyed();
    this.#buffer.clear();
    this.#cipher.reset();
  }

  /**
   * `processBytes` for ranges that are checked and do not overlap. Gives `output`, or without one a new array.
   * @internal
   */
  process(input: Uint8Array, offset: number, length: number, output: Uint8Array | undefined, to: number): Uint8Array {
    const count = this.releasable(this.bufOff + length);
    if (count > 0) this.#blocks.checkReady();
    this.#blocks.checkCovers(this.bufOff + length);
    return this.#buffer.release(input, offset, length, count, output, to);
  }

  /**
   * Unless the message can end after `length` more bytes, resets and throws `DataLengthException`.
   * @internal
   */
  checkCanEnd(length: number): void {
    const rule = this.brokenRule(this.bufOff + length);
    if (!rule) return;
    this.reset();
    const advice = this.forEncryption ? 'Use a padding' : 'The ciphertext may be cut short, or still be text';
    throw new DataLengthException(`The input must be ${rule} ${this.getBlockSize()} bytes. ${advice}`);
  }

  /**
   * The rule on its length, if there is one, that a message breaks by ending with `total` bytes yet to go out.
   * @internal
   */
  protected brokenRule(total: number): string | false {
    return !this.partialBlockOkay && total % this.getBlockSize() !== 0 && 'a multiple of';
  }

  /**
   * How many of `total` bytes go out before the end of the message.
   * @internal
   */
  releasable(total: number): number {
    return total - (total % this.getBlockSize());
  }

  /**
   * What is held back, and `length` more.
   * @internal
   */
  totalWith(length: number): number {
    return this.bufOff + asInteger(length, 'length');
  }

  /** @internal */
  protected get blocks(): BulkBlockCipher {
    return this.#blocks;
  }

  /** @internal */
  protected checkReady(): void {
    this.checkNotDestroyed();
    this.#blocks.checkReady();
  }

  protected wipe(): void {
    this.#buffer.clear();
    this.#blocks.destroy();
  }

  #processChecked(
    input: Uint8Array,
    offset: number,
    length: number,
    output: Bytes | null,
    at: number,
    room: number,
  ): number {
    const target = output === null ? NO_BYTES : asBytes(output, 'output');
    this.checkNotDestroyed();
    checkOutput(target, at, room);
    const count = this.releasable(this.bufOff + length);
    if (room > 0 && clobbers(input, offset, length, target, at, this.bufOff)) {
      wiping(copyOf(input, offset, length), (copy) => this.process(copy, 0, length, target, at));
    } else {
      this.process(input, offset, length, target, at);
    }
    return count;
  }
}
