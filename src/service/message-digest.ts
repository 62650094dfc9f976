import type { ByteBuffer } from '../io/byte-buffer.js';
import { type Bytes, asBytes, asInteger, given, required } from '../lang/arguments.js';
import { bytesEqual, lendingCopy } from '../lang/bytes.js';
import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from '../lang/exceptions.js';
import { DigestException } from '../lang/security-exceptions.js';
import { ServiceChoice } from '../provider/choice.js';
import { lookUp } from '../provider/lookup.js';
import type { Provider } from '../provider/provider.js';
import { MessageDigestSpi } from '../spi/message-digest-spi.js';
import { bytesFrom, settled, sizeFrom } from '../spi/results.js';
import { advisingTwin } from '../spi/twins.js';
import { absorb } from './absorb.js';
import { type Ending, returned } from './ending.js';

type Bits = 224 | 256 | 384 | 512;
/** @inline */
type DigestName = 'MD5' | 'SHA-1' | `SHA-${Bits}` | `SHA-512/${224 | 256}` | `SHA3-${Bits}` | (string & {});

/**
 * Hashes a message: `MessageDigest.getInstance('SHA-256').digest(bytes)`.
 *
 * Unlike Java's, it cannot be subclassed: extend `MessageDigestSpi`.
 */
export class MessageDigest {
  readonly #choice: ServiceChoice<MessageDigestSpi>;
  readonly #algorithm: string;
  #isInProgress = false;

  private constructor(choice: ServiceChoice<MessageDigestSpi>, algorithm: string) {
    this.#choice = choice;
    this.#algorithm = algorithm;
  }

  /** A digest by name. `SM3` and `RIPEMD160` need the provider of `jca-ts/bc`. */
  static getInstance(algorithm: DigestName, provider?: Provider | string): MessageDigest {
    const choice = lookUp('MessageDigest', MessageDigestSpi, algorithm, provider);
    return new MessageDigest(choice, choice.spi.reportedName ?? algorithm);
  }

  /** Compares two hashes or MACs with no early exit, except on their lengths. Null equals only null. */
  static isEqual(a: Bytes | null, b: Bytes | null): boolean {
    return a === null || b === null ? a === b : bytesEqual(asBytes(a, 'a'), asBytes(b, 'b'));
  }

  /** The name that was given to `getInstance`. BC gives the standard name. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** The provider that does the hashing. */
  getProvider(): Provider {
    return this.#choice.provider;
  }

  /** The size of the hash in bytes. */
  getDigestLength(): number {
    return sizeFrom(this.#choice.spi.engineGetDigestLength());
  }

  /** Hashes a byte, an array, or what remains of a buffer. */
  update(input: number | Bytes | ByteBuffer): void;
  /** Hashes `length` bytes from `offset`. */
  update(input: Bytes, offset: number, length: number): void;
  update(input: number | Bytes | ByteBuffer, offset?: number, length?: number): void {
    (offset === undefined ? required : given)(input, 'input');
    absorb(this.#choice.spi, input, offset, length, ArrayIndexOutOfBoundsException);
    this.#isInProgress = true;
  }

  /** Gives the hash, and resets. */
  digest(): Uint8Array<ArrayBuffer>;
  /** Hashes a last piece, gives the hash, and resets. */
  digest(input: Bytes): Uint8Array<ArrayBuffer>;
  /** Writes the hash into the `length` bytes at `offset`, resets, and gives its size. */
  digest(output: Bytes, offset: number, length: number): number;
  digest(...args: unknown[]): Uint8Array | number | undefined {
    const spi = this.#choice.spi;
    const ending = this.#endingOf(args);
    if (ending.input) settled(spi.engineUpdate(ending.input, 0, ending.input.length));
    this.#isInProgress = false;
    try {
      return returned(ending, bytesFrom(spi.engineDigest(), spi.givesWholeArrays));
    } catch (error) {
      throw advisingTwin(error, spi, MessageDigestSpi, 'engineDigest');
    }
  }

  /** `digest`, off the thread where the platform can. It takes its input at once, and rejects where that throws. */
  digestAsync(input?: Bytes): Promise<Uint8Array<ArrayBuffer>>;
  /** Writes the hash into the `length` bytes at `offset`, resets, and gives its size. */
  digestAsync(output: Bytes, offset: number, length: number): Promise<number>;
  async digestAsync(...args: unknown[]): Promise<Uint8Array | number | undefined> {
    const ending = this.#endingOf(args);
    const { input } = ending;
    const hash = await this.#choice.whilePending((spi) =>
      input ? lendingCopy(input, (copy) => spi.engineDigestWithAsync(copy)) : spi.engineDigestAsync(),
    );
    this.#isInProgress = false;
    return returned(ending, bytesFrom(hash));
  }

  /** Forgets what was hashed so far. */
  reset(): void {
    settled(this.#choice.spi.engineReset());
    this.#isInProgress = false;
  }

  /** A digest that goes on from the same point, independently. */
  clone(): MessageDigest {
    const copy = new MessageDigest(
      new ServiceChoice(settled(this.#choice.spi.clone()), this.#choice.provider),
      this.#algorithm,
    );
    copy.#isInProgress = this.#isInProgress;
    return copy;
  }

  /** The algorithm, provider and state, as Java prints them. It is not the hash. */
  toString(): string {
    const state = this.#isInProgress ? 'in progress' : 'initialized';
    return `${this.#algorithm} Message Digest from ${this.#choice.provider.getName()}, <${state}>\n`;
  }

  /** Overloads go by count, or the hash of a misspelt variable would be that of no bytes. */
  #endingOf(args: readonly unknown[]): Ending {
    if (args.length < 2) return args.length === 0 ? {} : { input: asBytes(required(args[0], 'input'), 'input') };
    const output = asBytes(given(args[0], 'output'), 'output');
    const [, offset, length] = args as readonly number[];
    if (asInteger(length, 'length') > output.length - asInteger(offset, 'offset')) {
      throw new IllegalArgumentException(`${length} bytes at offset ${offset} do not fit in the output`);
    }
    const checkRoom = (size: number): void => {
      if (offset < 0 || length < size) throw new DigestException(`The hash needs ${size} bytes inside the output`);
    };
    // First, where the size is known, so that a refusal loses nothing.
    checkRoom(this.getDigestLength());
    return {
      deliver(hash) {
        checkRoom(hash.length);
        output.set(hash, offset);
        return hash.length;
      },
    };
  }
}
