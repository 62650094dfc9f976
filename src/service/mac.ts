import type { ByteBuffer } from '../io/byte-buffer.js';
import { type Key, blamingKey, checkKey } from '../key/key.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { type Bytes, asBytes, asInteger, checkEachEnd, wrongType } from '../lang/arguments.js';
import { NO_BYTES } from '../lang/bytes.js';
import { Destroyable } from '../lang/destroyable.js';
import { IllegalStateException } from '../lang/exceptions.js';
import { ShortBufferException } from '../lang/security-exceptions.js';
import { ServiceChoice, lookUp } from '../provider/lookup.js';
import type { Provider } from '../provider/provider.js';
import { MacSpi } from '../spi/mac-spi.js';
import { absorb } from './absorb.js';

type Bits = 224 | 256 | 384 | 512;
/** @inline */
type MacName = `Hmac${'MD5' | `SHA${1 | Bits}` | `SHA512/${224 | 256}` | `SHA3-${Bits}`}` | (string & {});

/**
 * Computes a message authentication code. Check one with `MessageDigest.isEqual`.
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
    return this.#spi.engineGetMacLength();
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
  doFinal(...args: [(Bytes | null)?, number?]): Uint8Array<ArrayBuffer> | void {
    const spi = this.#keyedSpi;
    // Told by count, or the code of a misspelt variable would be that of no bytes.
    if (args.length > 2)
      throw wrongType('The third argument', 'absent', (args as unknown[])[2], 'Pass a range to update');
    if (args.length > 1) return this.#doFinalInto(args[0] as Bytes | null, asInteger(args[1], 'offset'));
    if (args.length > 0 && args[0] !== null) this.update(asBytes(args[0], 'input'));
    const code = spi.engineDoFinal();
    spi.engineReset();
    return code as Uint8Array<ArrayBuffer>;
  }

  /** Forgets what was authenticated so far, and keeps the key. */
  reset(): void {
    this.#spi.engineReset();
  }

  /** A MAC that goes on from the same point with the same key. BC's throw `CloneNotSupportedException`. */
  clone(): Mac {
    const copy = new Mac(new ServiceChoice(this.#spi.clone(), this.#choice.provider), this.#algorithm);
    copy.#isKeyed = this.#isKeyed;
    return copy;
  }

  protected wipe(): void {
    this.#choice.spi.engineDestroy();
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

  #doFinalInto(output: Bytes | null, offset: number): void {
    const size = this.getMacLength();
    const target = output === null ? NO_BYTES : asBytes(output, 'output');
    checkEachEnd(target, offset, size, ShortBufferException);
    const code = this.doFinal();
    target.set(code, offset);
    code.fill(0);
  }
}
