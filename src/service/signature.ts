import type { ByteBuffer } from '../io/byte-buffer.js';
import { Certificate } from '../key/certificate/certificate.js';
import { type PrivateKey, type PublicKey, checkKey } from '../key/key.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { type Bytes, asBytes, asInteger, checkRange, given, wrongType } from '../lang/arguments.js';
import { copyOf } from '../lang/bytes.js';
import { Destroyable } from '../lang/destroyable.js';
import { InvalidKeyException, SignatureException } from '../lang/security-exceptions.js';
import type { ServiceChoice } from '../provider/choice.js';
import { lookUp } from '../provider/lookup.js';
import type { Provider } from '../provider/provider.js';
import { booleanFrom, bytesFrom, settled } from '../spi/results.js';
import { SignatureSpi } from '../spi/signature-spi.js';
import { advisingTwin } from '../spi/twins.js';
import { absorb } from './absorb.js';
import type { AlgorithmParameters } from './algorithm-parameters.js';
import { type Ending, returned } from './ending.js';
import { type SecureRandom, asRandom } from './secure-random.js';

/** RFC 5280, section 4.2.1.3. */
const DIGITAL_SIGNATURE = 0;

/** @inline */
type SignatureName =
  | `${'NONE' | `SHA${1 | 224 | 256 | 384 | 512}`}with${'RSA' | 'ECDSA' | 'DSA'}`
  | 'MD5withRSA'
  | 'RSASSA-PSS'
  | 'Ed25519'
  | 'Ed448'
  | (string & {});

/**
 * Signs messages and verifies signatures.
 *
 * @example
 * const signer = Signature.getInstance('SHA256withRSA');
 * signer.initSign(privateKey);
 * signer.update(message);
 * const signature = signer.sign();
 */
export class Signature extends Destroyable {
  readonly #choice: ServiceChoice<SignatureSpi>;
  readonly #algorithm: string;
  #purpose: 'initSign' | 'initVerify' | undefined;

  private constructor(algorithm: string, provider: Provider | string | undefined) {
    super();
    this.#choice = lookUp('Signature', SignatureSpi, algorithm, provider);
    this.#algorithm = algorithm;
  }

  /** A signature such as `SHA256withRSA`. With no provider named, the first that takes the key is chosen. */
  static getInstance(algorithm: SignatureName, provider?: Provider | string): Signature {
    return new Signature(algorithm, provider);
  }

  /** The name that was given to `getInstance`. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** The provider. Asking before a key is given settles on the first that offers the algorithm. */
  getProvider(): Provider {
    return this.#choice.provider;
  }

  /**
   * Sets parameters such as a `PSSParameterSpec`, before the message.
   * @throws InvalidAlgorithmParameterException
   */
  setParameter(params: AlgorithmParameterSpec | null): void {
    this.checkNotDestroyed();
    if (typeof params !== 'object') throw wrongType('params', 'a parameter spec', params);
    this.#choice.select(null, (spi) => spi.engineSetParameter(params));
  }

  /** The parameters in use, or null if there are none. */
  getParameters(): AlgorithmParameters | null {
    this.checkNotDestroyed();
    return settled(this.#choice.spi.engineGetParameters());
  }

  /**
   * Starts afresh to verify. A certificate with a critical key usage must allow digital signatures.
   * @throws InvalidKeyException
   */
  initVerify(holder: PublicKey | Certificate): void {
    this.checkNotDestroyed();
    if (holder instanceof Certificate && holder.forbids(DIGITAL_SIGNATURE)) {
      throw new InvalidKeyException("The certificate's critical key usage lacks digitalSignature");
    }
    const key = holder instanceof Certificate ? holder.getPublicKey() : holder;
    checkKey(key);
    this.#choice.select(key, (spi) => spi.engineInitVerify(key));
    this.#purpose = 'initVerify';
  }

  /**
   * Starts afresh to sign. PSS draws its salt from `random`.
   * @throws InvalidKeyException
   */
  initSign(privateKey: PrivateKey, random?: SecureRandom | null): void {
    this.checkNotDestroyed();
    checkKey(privateKey);
    const source = asRandom(random);
    this.#choice.select(privateKey, (spi) => spi.engineInitSign(privateKey, source));
    this.#purpose = 'initSign';
  }

  /** Takes the next piece of the message: bytes, one byte, or what remains of a buffer. */
  update(data: Bytes | number | ByteBuffer): void;
  /** Takes `length` bytes at `offset`. */
  update(data: Bytes, offset: number, length: number): void;
  update(data: Bytes | number | ByteBuffer, offset?: number, length?: number): void {
    const spi = this.#spiAfter(this.#purpose ?? 'initSign or initVerify');
    if (arguments.length > 1) asInteger(offset, 'offset');
    absorb(spi, arguments.length > 1 ? given(data, 'data') : data, offset, length);
  }

  /**
   * Gives the signature of the message, and is ready for the next.
   * @throws SignatureException
   */
  sign(): Uint8Array<ArrayBuffer>;
  /** Writes the signature to the `length` bytes at `offset`, and gives its size. */
  sign(output: Bytes, offset: number, length: number): number;
  sign(...args: unknown[]): Uint8Array | number | undefined {
    const ending = endingOf(args);
    const spi = this.#spiAfter('initSign');
    try {
      return returned(ending, bytesFrom(spi.engineSign()));
    } catch (error) {
      throw advisingTwin(error, spi, SignatureSpi, 'engineSign');
    }
  }

  /** `sign`, for a provider that must wait for its key. It rejects where that throws. */
  signAsync(): Promise<Uint8Array<ArrayBuffer>>;
  /** Writes the signature to the `length` bytes at `offset`, and gives its size. */
  signAsync(output: Bytes, offset: number, length: number): Promise<number>;
  async signAsync(...args: unknown[]): Promise<Uint8Array | number | undefined> {
    const ending = endingOf(args);
    const spi = this.#spiAfter('initSign');
    return returned(ending, bytesFrom(await this.#choice.whilePending(() => spi.engineSignAsync())));
  }

  /**
   * Tells whether `signature` is that of the message, and is ready for the next.
   * @throws SignatureException in SunRsaSign, if the signature does not have the size of the key
   */
  verify(signature: Bytes): boolean;
  /** Takes the signature from `length` bytes at `offset`. */
  verify(signature: Bytes, offset: number, length: number): boolean;
  verify(...args: unknown[]): boolean {
    const spi = this.#spiAfter('initVerify');
    try {
      return booleanFrom(spi.engineVerify(rangeOf(args, 'signature')));
    } catch (error) {
      throw advisingTwin(error, spi, SignatureSpi, 'engineVerify');
    }
  }

  /** `verify`, for a provider that must wait for its key. Await it: the promise itself is truthy. */
  verifyAsync(signature: Bytes): Promise<boolean>;
  /** Takes the signature from `length` bytes at `offset`. */
  verifyAsync(signature: Bytes, offset: number, length: number): Promise<boolean>;
  async verifyAsync(...args: unknown[]): Promise<boolean> {
    const spi = this.#spiAfter('initVerify');
    const signature = copyOf(rangeOf(args, 'signature'));
    return booleanFrom(await this.#choice.whilePending(() => spi.engineVerifyAsync(signature)));
  }

  /** Names the algorithm and the state, as Java does. */
  override toString(): string {
    const state = this.#purpose && (this.#purpose === 'initSign' ? 'signing' : 'verifying');
    return `Signature object: ${this.#algorithm}<${state ? `initialized for ${state}` : 'not initialized'}>`;
  }

  protected wipe(): void {
    this.#purpose = undefined;
    this.#choice.destroy((spi) => spi.engineDestroy());
  }

  #spiAfter(init: string): SignatureSpi {
    this.checkNotDestroyed();
    this.#choice.checkIdle();
    if (this.#purpose !== init) throw new SignatureException(`The signature is not ready for this. Call ${init} first`);
    return this.#choice.spi;
  }
}

/** Reads `(bytes)` or `(bytes, offset, length)`. */
function rangeOf(args: readonly unknown[], name: string, isRanged: boolean = args.length > 1): Uint8Array {
  if (!isRanged) return asBytes(args[0], name);
  const bytes = asBytes(given(args[0], name), name);
  const [, offset, length] = args as readonly number[];
  checkRange(bytes, offset, length);
  return bytes.subarray(offset, offset + length);
}

function endingOf(args: readonly unknown[]): Ending {
  if (args.length === 0) return {};
  const output = rangeOf(args, 'output', true);
  return {
    deliver(signature) {
      if (signature.length > output.length) {
        throw new SignatureException(`The signature needs room for ${signature.length} bytes and has ${output.length}`);
      }
      output.set(signature);
      return signature.length;
    },
  };
}
