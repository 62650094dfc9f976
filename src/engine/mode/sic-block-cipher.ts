import { asLong, wrongType } from '../../lang/arguments.js';
import { fromUnsignedBytes, toBytes } from '../../lang/bigint.js';
import { concat } from '../../lang/bytes.js';
import { IllegalArgumentException, IllegalStateException } from '../../lang/exceptions.js';
import type { BlockCipher, BulkBlockCipher } from '../block-cipher.js';
import { type CipherParameters, ParametersWithIV } from '../parameters.js';
import type { SkippingCipher } from '../stream-cipher.js';
import { CounterMode } from './ctr.js';
import { StreamBlockCipher } from './mode-of-operation.js';
import type { Mode } from './mode.js';

/** Counter mode that knows its position, can move, and stops before its counter comes round. */
class SeekableCounter implements Mode {
  readonly unit = 1;
  readonly #first: Uint8Array;
  readonly #counterSize: number;
  readonly #mode: CounterMode;
  /** The position is the last one sought, which may be too large for a number, and the bytes since. */
  #sought = 0n;
  #since = 0;
  /** How many bytes of keystream there are from the position sought. */
  #room: number;

  /** @param counterSize how many of the block's last bytes may change */
  constructor(engine: BulkBlockCipher, first: Uint8Array, counterSize: number) {
    this.#first = first;
    this.#counterSize = counterSize;
    this.#mode = new CounterMode(engine, first);
    this.#room = first.length * 256 ** counterSize;
  }

  get state(): Uint8Array {
    return this.#mode.state;
  }

  get position(): bigint {
    return this.#sought + BigInt(this.#since);
  }

  transform(input: Uint8Array, inputOffset: number, output: Uint8Array, outputOffset: number, length: number): void {
    this.checkCovers(length);
    this.#mode.transform(input, inputOffset, output, outputOffset, length);
    this.#since += length;
  }

  produce(input: Uint8Array, from: number, length: number): Uint8Array | undefined {
    this.checkCovers(length);
    const output = this.#mode.produce(input, from, length);
    if (output) this.#since += length;
    return output;
  }

  checkCovers(length: number): void {
    if (this.#since + length <= this.#room) return;
    throw new IllegalStateException('The counter of this key and IV is used up. Call init with a new, shorter IV');
  }

  seek(position: bigint): void {
    const size = BigInt(this.#first.length);
    const room = (size << BigInt(8 * this.#counterSize)) - position;
    if (position < 0n || room < 0n) {
      throw new IllegalStateException(`The position ${position} is outside the keystream of this key and IV`);
    }
    const counter = toBytes(fromUnsignedBytes(this.#first) + position / size, this.#first.length);
    const passed = new Uint8Array(Number(position % size));
    this.#mode.reset(counter);
    this.#mode.transform(passed, 0, passed, 0, passed.length);
    passed.fill(0);
    [this.#sought, this.#since, this.#room] = [position, 0, Number(room)];
  }

  reset(): void {
    if (this.#sought > 0n) return this.seek(0n);
    this.#mode.reset();
    this.#since = 0;
  }
}

/**
 * Counter mode (CTR), which can move to any position. An IV shorter than the block leaves the rest to a counter from
 * zero, and the keystream ends when that is used up. Never use one key and IV for two messages.
 */
export class SICBlockCipher extends StreamBlockCipher implements SkippingCipher {
  #counter: SeekableCounter | undefined;
  #counterSize = 0;

  /** The same as the constructor, as newer releases of BouncyCastle spell it. */
  static newInstance(cipher: BlockCipher): SICBlockCipher {
    return new SICBlockCipher(cipher);
  }

  getAlgorithmName(): string {
    return `${this.getUnderlyingCipher().getAlgorithmName()}/SIC`;
  }

  /** Sets the key and IV from a `ParametersWithIV`; with a null key, only the IV. Both directions are the same. */
  override init(forEncryption: boolean, parameters: CipherParameters | null): void {
    if (!(parameters instanceof ParametersWithIV)) {
      throw wrongType('parameters', 'a ParametersWithIV that holds the key and the IV', parameters);
    }
    super.init(forEncryption, parameters);
  }

  /** Moves by `distance` bytes, backwards if it is negative, in constant time, and gives the distance. */
  skip(distance: number | bigint): number {
    const bytes = asLong(distance, 'distance');
    this.#started.seek(this.#started.position + bytes);
    return Number(bytes);
  }

  /** Moves to `position` bytes from the start, in constant time, and gives the position. */
  seekTo(position: number | bigint): number {
    this.#started.seek(asLong(position, 'position'));
    return Number(position);
  }

  /** How many bytes from the start the next one lies. Past 2^53 the answer is rounded, but the position is not. */
  getPosition(): number {
    this.checkNotDestroyed();
    return Number(this.#counter?.position ?? 0);
  }

  /** @internal */
  override checkCovers(length: number): void {
    this.#counter?.checkCovers(length);
  }

  /** @internal */
  override checkpoint(): (undoes: boolean) => void {
    const { position } = this.#started;
    return (undoes) => {
      if (undoes) this.#started.seek(position);
    };
  }

  /** @internal */
  protected blockOf(iv: Uint8Array): Uint8Array {
    const size = this.getBlockSize();
    const least = size - Math.min(8, size >> 1);
    if (iv.length < least || iv.length > size) {
      throw new IllegalArgumentException(`The IV must have ${least} to ${size} bytes, not ${iv.length}`);
    }
    this.#counterSize = size - iv.length || size;
    return concat(iv, new Uint8Array(size - iv.length));
  }

  /** @internal */
  protected start(engine: BulkBlockCipher, _encrypting: boolean, key: CipherParameters | null, iv: Uint8Array): Mode {
    if (key) engine.init(true, key);
    return (this.#counter = new SeekableCounter(engine, iv, this.#counterSize));
  }

  get #started(): SeekableCounter {
    this.checkReady();
    return this.#counter as SeekableCounter;
  }
}
