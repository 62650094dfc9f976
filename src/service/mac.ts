import type { ByteBuffer } from '../io/byte-buffer.js';
import { type Key, blamingKey, checkKey } from '../key/key.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { type Bytes, asBytes, asInteger, checkEachEnd, wrongType } from '../lang/arguments.js';
import { NO_BYTES, lendingCopy } from '../lang/bytes.js';
import { Destroyable } from '../lang/destroyable.js';
import { IllegalStateException } from '../lang/exceptions.js';
import { ShortBufferException } from '../lang/security-exceptions.js';
import { ServiceChoice } from '../provider/choice.js';
import { lookUp } from '../provider/lookup.js';
import type { Provider } from '../provider/provider.js';
import { MacSpi } from '../spi/mac-spi.js';
import { bytesFrom, settled, sizeFrom } from '../spi/results.js';
import { advisingTwin } from '../spi/twins.js';
import { absorb } from './absorb.js';
import { type Ending, returned } from './ending.js';

type Bits = 224 | 256 | 384 | 512;
/** @inline */
type MacName = `Hmac${'MD5' | `SHA${1 | Bits}` | `SHA512/${224 | 256}` | `SHA3-${Bits}`}` | (string & {});

/**
 * Computes a message authentication code. Check one with `MessageDigest.isEqual`.
 *
 * Unlike Java's, it cannot be subclassed: extend `MacSpi`.
 *
 * @example
 * const mac = Mac.getInstance('HmacSHA256');
 * mac.init(new SecretKeySpec(key, 'HmacSHA256'));
 * const code = mac.doFinal(message);
 */
export class Mac extends Destroyable {
  readonly #choice: ServiceChoice<MacSpi>;
  readonly #algorithm: string;
  #isKeyed = false;

  private constructor(choice: ServiceChoice<MacSpi>, algorithm: string) {
    super();
    this.#choice = choice;
    this.#algorithm = algorithm;
  }

  /** A MAC by name. Without `provider`, the first one that takes the key in `init` is used. */
  static getInstance(algorithm: MacName, provider?: Provider | string): Mac {
    return new Mac(lookUp('Mac', MacSpi, algorithm, provider), algorithm);
  }

  /** The name that was given to `getInstance`. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** The provider that computes the code. Asking before `init` settles on the first. */
  getProvider(): Provider {
    return this.#choice.provider;
  }

  /** The size of the code in bytes. */
  getMacLength(): number {
    return sizeFrom(this.#spi.engineGetMacLength());
  }

  /** Starts afresh with a key. The HMACs take no `params`. */
  init(key: Key, params?: AlgorithmParameterSpec | null): void {
    this.checkNotDestroyed();
    checkKey(key);
    if (params !== undefined && typeof params !== 'object')
      throw wrongType('params', 'an AlgorithmParameterSpec', params);
    try {
      this.#choice.select(key, (spi) => spi.engineInit(key, params ?? null));
    } catch (error) {
      throw params === undefined ? blamingKey(error) : error;
    }
    this.#isKeyed = true;
  }

  /** Authenticates a byte, an array, or what remains of a buffer. Null is ignored, as in Java. */
  update(input: number | Bytes | ByteBuffer | null): void;
  /** Authenticates `length` bytes from `offset`. */
  update(input: Bytes | null, offset: number, length: number): void;
  update(input: number | Bytes | ByteBuffer | null, offset?: number, length?: number): void {
    const spi = this.#keyedSpi;
    if (input !== null) absorb(spi, input, offset, length);
  }

  /** Gives the code, and resets for another message under the same key. */
  doFinal(): Uint8Array<ArrayBuffer>;
  /** Authenticates a last piece, gives the code, and resets. */
  doFinal(input: Bytes | null): Uint8Array<ArrayBuffer>;
  /** Writes the code at `offset`, and resets. */
  doFinal(output: Bytes, offset: number): void;
  doFinal(...args: unknown[]): Uint8Array | number | void {
    const spi = this.#keyedSpi;
    const ending = this.#endingOf(args);
    if (ending.input) settled(spi.engineUpdate(ending.input, 0, ending.input.length));
    try {
      const code = bytesFrom(spi.engineDoFinal(), spi.givesWholeArrays);
      settled(spi.engineReset());
      return returned(ending, code);
    } catch (error) {
      throw advisingTwin(error, spi, MacSpi, 'engineDoFinal');
    }
  }

  /** `doFinal`, off the thread where the platform can. It takes its input at once, and rejects where that throws. */
  doFinalAsync(input?: Bytes | null): Promise<Uint8Array<ArrayBuffer>>;
  /** Writes the code at `offset`, and resets. */
  doFinalAsync(output: Bytes, offset: number): Promise<void>;
  async doFinalAsync(...args: unknown[]): Promise<Uint8Array | number | void> {
    const spi = this.#keyedSpi;
    const ending = this.#endingOf(args);
    const code = await this.#choice.whilePending(async () => {
      const { input } = ending;
      const result = await (input
        ? lendingCopy(input, (copy) => spi.engineDoFinalWithAsync(copy))
        : spi.engineDoFinalAsync());
      const owned = bytesFrom(result);
      settled(spi.engineReset());
      return owned;
    });
    return returned(ending, code);
  }

  /** Forgets what was authenticated so far, and keeps the key. */
  reset(): void {
    settled(this.#spi.engineReset());
  }

  /** A MAC that goes on from the same point with the same key. BC's throw `CloneNotSupportedException`. */
  clone(): Mac {
    const copy = new Mac(new ServiceChoice(settled(this.#spi.clone()), this.#choice.provider), this.#algorithm);
    copy.#isKeyed = this.#isKeyed;
    return copy;
  }

  protected wipe(): void {
    this.#choice.destroy((spi) => spi.engineDestroy());
  }

  get #spi(): MacSpi {
    this.checkNotDestroyed();
    return this.#choice.spi;
  }

  get #keyedSpi(): MacSpi {
    const spi = this.#spi;
    if (!this.#isKeyed) throw new IllegalStateException('The MAC has no key. Call init first');
    return spi;
  }

  /** Overloads go by count, or the code of a misspelt variable would be that of no bytes. */
  #endingOf(args: readonly unknown[]): Ending {
    if (args.length > 2) throw wrongType('The third argument', 'absent', args[2], 'Pass a range to update');
    if (args.length < 2) return args.length === 0 || args[0] === null ? {} : { input: asBytes(args[0], 'input') };
    const offset = asInteger(args[1], 'offset');
    const output = args[0] === null ? NO_BYTES : asBytes(args[0], 'output');
    checkEachEnd(output, offset, this.getMacLength(), ShortBufferException);
    return { deliver: (code) => void output.set(code, offset) };
  }
}
