import type { ByteBuffer } from '../io/byte-buffer.js';
import type { InPlaceFinish } from '../io/cipher-pump.js';
import { Certificate } from '../key/certificate/certificate.js';
import { type Key, type PrivateKey, type PublicKey, type SecretKey, blamingKey, checkKey } from '../key/key.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { SecretKeySpec } from '../key/secret-key-spec.js';
import { type Bytes, asBytes, asInteger, asString, isBytes, wrongType } from '../lang/arguments.js';
import { copyOf, lendingCopy } from '../lang/bytes.js';
import { Destroyable } from '../lang/destroyable.js';
import { IllegalArgumentException, IllegalStateException } from '../lang/exceptions.js';
import { lazy } from '../lang/lazy.js';
import { InvalidKeyException, InvalidParameterException } from '../lang/security-exceptions.js';
import { ServiceChoice } from '../provider/choice.js';
import type { Provider } from '../provider/provider.js';
import { AlgorithmParameters } from '../service/algorithm-parameters.js';
import { SecureRandom } from '../service/secure-random.js';
import { CipherSpi, deliver } from '../spi/cipher-spi.js';
import { bytesFrom, keyFrom, outputFrom, settled, sizeFrom } from '../spi/results.js';
import { advisingTwin } from '../spi/twins.js';
import { type Piece, asOutputBuffer, isByteBuffer, lastPieceOf, pieceOf } from './pieces.js';
import { resolveCipher } from './resolve.js';
import { type Transformation, parseTransformation } from './transformation.js';

const NOT_INITIALISED = 0;
const OPMODE_NAMES = ['', 'ENCRYPT_MODE', 'DECRYPT_MODE', 'WRAP_MODE', 'UNWRAP_MODE'];
/** RFC 5280, section 4.2.1.3. */
const KEY_ENCIPHERMENT = 2;
const DATA_ENCIPHERMENT = 3;

const defaultRandom = /* @__PURE__ */ lazy(() => new SecureRandom());

/**
 * Encrypts, decrypts, wraps and unwraps, as `javax.crypto.Cipher` does.
 *
 * It differs from Java in these ways:
 * - After a failed `init`, every provider is still a candidate for the next. After `BadPaddingException`, the cipher is
 *   back in its state after `init`.
 * - It has `destroy()` and `Symbol.dispose`, and its constructor is open to any subclass.
 *
 * @example
 * const cipher = Cipher.getInstance('AES/GCM/NoPadding');
 * cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key, 'AES'), new GCMParameterSpec(128, nonce));
 * const sealed = cipher.doFinal(plaintext);
 */
export class Cipher extends Destroyable {
  /** For `init`: encrypt with `update` and `doFinal`. */
  static readonly ENCRYPT_MODE = 1;
  /** For `init`: decrypt with `update` and `doFinal`. */
  static readonly DECRYPT_MODE = 2;
  /** For `init`: encrypt keys with `wrap`. */
  static readonly WRAP_MODE = 3;
  /** For `init`: decrypt keys with `unwrap`. */
  static readonly UNWRAP_MODE = 4;
  /** For `unwrap`: the result is a public key. */
  static readonly PUBLIC_KEY = 1;
  /** For `unwrap`: the result is a private key. */
  static readonly PRIVATE_KEY = 2;
  /** For `unwrap`: the result is a secret key. */
  static readonly SECRET_KEY = 3;

  readonly #choice: ServiceChoice<CipherSpi>;
  readonly #transformation: string | null;
  #opmode: number = NOT_INITIALISED;

  /** A cipher over one SPI object, outside the registry. For subclasses; applications call `getInstance`. */
  protected constructor(cipherSpi: CipherSpi, provider: Provider | null, transformation: string | null);
  /** @internal */
  protected constructor(choice: ServiceChoice<CipherSpi>, provider: null, transformation: string);
  protected constructor(
    spi: CipherSpi | ServiceChoice<CipherSpi>,
    provider: Provider | null,
    transformation: string | null,
  ) {
    super();
    if (spi instanceof ServiceChoice) this.#choice = spi;
    else if (spi instanceof CipherSpi) this.#choice = new ServiceChoice(spi, provider);
    else throw wrongType('cipherSpi', 'a CipherSpi', spi, 'Applications call Cipher.getInstance');
    this.#transformation = transformation;
  }

  /**
   * Finds a cipher by `algorithm/mode/padding`, or by algorithm alone with the provider's defaults: bare `AES` is ECB.
   * With no provider named, the first that takes the key and parameters of `init` is chosen then.
   * @throws NoSuchAlgorithmException, NoSuchPaddingException, NoSuchProviderException
   */
  static getInstance(transformation: Transformation, provider?: Provider | string): Cipher {
    return new Cipher(resolveCipher(transformation, provider), null, transformation);
  }

  /** Always 2147483647: as in today's Java, no policy limits key sizes. */
  static getMaxAllowedKeyLength(transformation: Transformation): number {
    parseTransformation(transformation);
    return 2 ** 31 - 1;
  }

  /** Always null: no policy limits parameters. */
  static getMaxAllowedParameterSpec(transformation: Transformation): AlgorithmParameterSpec | null {
    parseTransformation(transformation);
    return null;
  }

  /** The transformation as it was given to `getInstance`. */
  getAlgorithm(): string {
    return this.#transformation as string;
  }

  /** The provider. Asking before `init` settles on the first that offers the transformation. */
  getProvider(): Provider {
    return this.#choice.provider;
  }

  /** The block size in bytes, or 0 for a cipher without blocks. */
  getBlockSize(): number {
    return sizeFrom(this.#spi.engineGetBlockSize());
  }

  /** The most that the next `update` or `doFinal` could give for `inputLength` more bytes. */
  getOutputSize(inputLength: number): number {
    this.#checkInitialised();
    if (asInteger(inputLength, 'inputLength') < 0) throw new IllegalArgumentException('inputLength is negative');
    return sizeFrom(this.#spi.engineGetOutputSize(inputLength));
  }

  /** A copy of the IV or nonce, such as the one that `init` drew at random. Null if there is none. */
  getIV(): Uint8Array<ArrayBuffer> | null {
    const iv = this.#spi.engineGetIV();
    return iv && copyOf(bytesFrom(iv, true));
  }

  /** The parameters in use, ready to be encoded or given to another `init`. Null if there are none. */
  getParameters(): AlgorithmParameters | null {
    return settled(this.#spi.engineGetParameters());
  }

  /** Always null: exemption mechanisms belong to export rules that no longer apply. */
  getExemptionMechanism(): null {
    return null;
  }

  /**
   * Starts afresh with a key. To encrypt, a mode that needs an IV draws one from `random`: read it with `getIV`.
   * @throws InvalidKeyException
   */
  init(opmode: number, key: Key | Certificate, random?: SecureRandom | null): void;
  /**
   * Starts afresh with a key and parameters such as an `IvParameterSpec`.
   * @throws InvalidKeyException, InvalidAlgorithmParameterException
   */
  init(
    opmode: number,
    key: Key,
    params: AlgorithmParameterSpec | AlgorithmParameters | null,
    random?: SecureRandom | null,
  ): void;
  init(opmode: number, holder: Key | Certificate, third?: object | null, fourth?: SecureRandom | null): void {
    this.checkNotDestroyed();
    this.#choice.checkIdle();
    const params = third instanceof SecureRandom ? undefined : third;
    const random = third instanceof SecureRandom ? third : (fourth ?? defaultRandom());
    checkInitTypes(opmode, holder, params, random);

    // From here on Java could fail too, and would leave the cipher uninitialised.
    this.#opmode = NOT_INITIALISED;
    if (!OPMODE_NAMES[opmode]) throw new InvalidParameterException(BAD_OPMODE);
    const key = holder instanceof Certificate ? certifiedKey(holder, opmode) : holder;
    try {
      this.#choice.select(key, (spi) =>
        params instanceof AlgorithmParameters
          ? spi.engineInitWithParameters(opmode, key, params, random)
          : spi.engineInit(opmode, key, params ?? null, random),
      );
    } catch (error) {
      throw params === undefined ? blamingKey(error) : error;
    }
    this.#opmode = opmode;
  }

  /** Authenticates associated data without encrypting it. It must come before the data. */
  updateAAD(source: Bytes | ByteBuffer): void;
  /** Authenticates `length` bytes of associated data at `offset`. */
  updateAAD(source: Bytes, offset: number, length: number): void;
  updateAAD(...args: unknown[]): void {
    const spi = this.#spiForData();
    const buffer = isByteBuffer(args[0]) ? args[0] : undefined;
    const { input, offset, length } = pieceOf(buffer ? [buffer.remainingBytes()] : args);
    if (length > 0) settled(spi.engineUpdateAAD(input, offset, length));
    buffer?.position(buffer.limit());
  }

  /** Takes the next piece, and gives the output that is ready: an empty array where Java gives null. */
  update(input: Bytes): Uint8Array<ArrayBuffer>;
  /** Takes `length` bytes at `offset`, and gives the output that is ready. */
  update(input: Bytes, offset: number, length: number): Uint8Array<ArrayBuffer>;
  /**
   * Writes the output that is ready to `output`, which may overlap the input, and gives its length.
   * @throws ShortBufferException with nothing consumed
   */
  update(input: Bytes, offset: number, length: number, output: Bytes, outputOffset?: number): number;
  /** Takes what remains of `input`, writes to `output`, and moves both positions. Gives the length written. */
  update(input: ByteBuffer, output: ByteBuffer): number;
  update(...args: unknown[]): Uint8Array | number {
    return this.updateOrNull(args) ?? new Uint8Array(0);
  }

  /**
   * `update`, with null for no input and where the SPI gives null.
   * @internal
   */
  updateOrNull(args: unknown[]): Uint8Array | number | null {
    const spi = this.#spiForData();
    if (isByteBuffer(args[0])) return sizeFrom(spi.engineUpdateBuffer(args[0], asOutputBuffer(args[1], args[0])));
    const { input, offset, length, output, outputOffset } = pieceOf(args);
    if (output) return length > 0 ? sizeFrom(spi.engineUpdateInto(input, offset, length, output, outputOffset)) : 0;
    const result = length > 0 ? spi.engineUpdate(input, offset, length) : null;
    return result == null ? null : outputFrom(result, spi.givesWholeArrays);
  }

  /**
   * Takes the last piece, gives the rest of the output, and returns to the state after `init`.
   * @throws IllegalBlockSizeException, BadPaddingException, AEADBadTagException
   */
  doFinal(input?: Bytes): Uint8Array<ArrayBuffer>;
  /** Ends with `length` bytes at `offset`, and gives the rest of the output. */
  doFinal(input: Bytes, offset: number, length: number): Uint8Array<ArrayBuffer>;
  /** Ends with no more input, writes the rest of the output at `outputOffset`, and gives its length. */
  doFinal(output: Bytes, outputOffset: number): number;
  /**
   * Ends, writes the rest of the output to `output`, which may overlap the input, and gives its length.
   * @throws ShortBufferException with nothing consumed
   */
  doFinal(input: Bytes, offset: number, length: number, output: Bytes, outputOffset?: number): number;
  /** Ends with what remains of `input`, writes to `output`, and moves both positions. Gives the length written. */
  doFinal(input: ByteBuffer, output: ByteBuffer): number;
  doFinal(...args: unknown[]): Uint8Array | number {
    const spi = this.#spiForData();
    const target = isByteBuffer(args[0]) ? asOutputBuffer(args[1], args[0]) : undefined;
    try {
      if (target) return sizeFrom(spi.engineDoFinalBuffer(args[0] as ByteBuffer, target));
      const { input, offset, length, output, outputOffset } = lastPieceOf(args);
      if (!output) return outputFrom(spi.engineDoFinal(input, offset, length), spi.givesWholeArrays);
      return sizeFrom(spi.engineDoFinalInto(input, offset, length, output, outputOffset));
    } catch (error) {
      throw advisingTwin(error, spi, CipherSpi, 'engineDoFinal');
    }
  }

  /** `doFinal`, off the thread where the platform can. It takes its input at once, and rejects where that throws. */
  doFinalAsync(input?: Bytes): Promise<Uint8Array<ArrayBuffer>>;
  /** Ends with `length` bytes at `offset`, and gives the rest of the output. */
  doFinalAsync(input: Bytes, offset: number, length: number): Promise<Uint8Array<ArrayBuffer>>;
  /** Ends with no more input, writes the rest of the output at `outputOffset`, and gives its length. */
  doFinalAsync(output: Bytes, outputOffset: number): Promise<number>;
  /** Ends, writes the rest of the output to `output` just before it resolves, and gives its length. */
  doFinalAsync(input: Bytes, offset: number, length: number, output: Bytes, outputOffset?: number): Promise<number>;
  /** Ends with what remains of `input`, writes to `output`, and then moves both positions. Gives the length written. */
  doFinalAsync(input: ByteBuffer, output: ByteBuffer): Promise<number>;
  async doFinalAsync(...args: unknown[]): Promise<Uint8Array | number> {
    this.#spiForData();
    const source = isByteBuffer(args[0]) ? args[0] : undefined;
    const target = source && asOutputBuffer(args[1], source);
    const { input, offset, length, output, outputOffset }: Piece = target
      ? { ...pieceOf([source.remainingBytes()]), output: target.remainingBytes() }
      : lastPieceOf(args);
    // Only the SPI knows whether less room than it asks for will do, and a short buffer must consume nothing.
    const size = output ? this.getOutputSize(length) : 0;
    if (output && (size < 0 || output.length - outputOffset < size)) {
      return Reflect.apply(this.doFinal, this, args) as number;
    }
    const result = await this.#choice.whilePending((spi) =>
      lendingCopy(input.subarray(offset, offset + length), (copy) => spi.engineDoFinalAsync(copy, 0, length)),
    );
    if (!output) return outputFrom(result);
    const written = deliver(result, asBytes(output, 'output'), outputOffset);
    result?.fill(0);
    source?.position(source.limit());
    target?.position(target.position() + written);
    return written;
  }

  /**
   * Encrypts the encoding of a key.
   * @throws IllegalBlockSizeException, InvalidKeyException
   */
  wrap(key: Key): Uint8Array<ArrayBuffer> {
    const spi = this.#spiToWrap(key);
    try {
      return bytesFrom(spi.engineWrap(key));
    } catch (error) {
      throw advisingTwin(error, spi, CipherSpi, 'engineWrap');
    }
  }

  /** `wrap`, for a provider that must wait for its key. It rejects where that throws. */
  async wrapAsync(key: Key): Promise<Uint8Array<ArrayBuffer>> {
    this.#spiToWrap(key);
    return bytesFrom(await this.#choice.whilePending((spi) => spi.engineWrapAsync(key)));
  }

  /**
   * Decrypts a secret key, and labels it with `algorithm`.
   * @throws InvalidKeyException if the wrapping key is wrong or the bytes were changed
   */
  unwrap(wrappedKey: Bytes, algorithm: string, keyType: typeof Cipher.SECRET_KEY): SecretKey;
  /** Decrypts a private key, and reads it with the `KeyFactory` of `algorithm`. */
  unwrap(wrappedKey: Bytes, algorithm: string, keyType: typeof Cipher.PRIVATE_KEY): PrivateKey;
  /** Decrypts a public key, and reads it with the `KeyFactory` of `algorithm`. */
  unwrap(wrappedKey: Bytes, algorithm: string, keyType: number): PublicKey;
  unwrap(wrappedKey: Bytes, algorithm: string, keyType: number): Key {
    const spi = this.#spiToUnwrap(algorithm, keyType);
    try {
      return keyFrom(spi.engineUnwrap(asBytes(wrappedKey, 'wrappedKey'), algorithm, keyType));
    } catch (error) {
      throw advisingTwin(error, spi, CipherSpi, 'engineUnwrap');
    }
  }

  /** `unwrap` of a secret key, off the thread where the platform can. It rejects where that throws. */
  unwrapAsync(wrappedKey: Bytes, algorithm: string, keyType: typeof Cipher.SECRET_KEY): Promise<SecretKey>;
  /** Decrypts a private key. */
  unwrapAsync(wrappedKey: Bytes, algorithm: string, keyType: typeof Cipher.PRIVATE_KEY): Promise<PrivateKey>;
  /** Decrypts a public key. */
  unwrapAsync(wrappedKey: Bytes, algorithm: string, keyType: number): Promise<PublicKey>;
  async unwrapAsync(wrappedKey: Bytes, algorithm: string, keyType: number): Promise<Key> {
    this.#spiToUnwrap(algorithm, keyType);
    const wrapped = copyOf(asBytes(wrappedKey, 'wrappedKey'));
    return keyFrom(await this.#choice.whilePending((spi) => spi.engineUnwrapAsync(wrapped, algorithm, keyType)));
  }

  /** Names the transformation and the operation mode, and nothing secret. */
  override toString(): string {
    return `Cipher.${this.#transformation}, mode: ${OPMODE_NAMES[this.#opmode] || 'not initialized'}`;
  }

  /**
   * Refuses all data until the next `init`, for a stream that cannot get a message out of the cipher.
   * @internal
   */
  demandInit(): void {
    this.#opmode = NOT_INITIALISED;
  }

  /**
   * What a stream calls in place of `doFinal`, while the cipher holds a long message back.
   * @internal
   */
  inPlaceFinish(): InPlaceFinish | undefined {
    return this.#opmode === Cipher.DECRYPT_MODE ? this.#choice.spi.inPlaceFinish?.() : undefined;
  }

  /**
   * Lets `NullCipher` work without `init`.
   * @internal
   */
  protected skipInit(): void {
    this.#opmode = Cipher.ENCRYPT_MODE;
  }

  protected wipe(): void {
    this.#opmode = NOT_INITIALISED;
    this.#choice.destroy((spi) => spi.engineDestroy());
  }

  get #spi(): CipherSpi {
    this.checkNotDestroyed();
    return this.#choice.spi;
  }

  #spiForData(): CipherSpi {
    if (this.#opmode !== Cipher.DECRYPT_MODE) this.#checkOpmode(Cipher.ENCRYPT_MODE, 'process data');
    return this.#choice.spi;
  }

  #spiToWrap(key: Key): CipherSpi {
    this.#checkOpmode(Cipher.WRAP_MODE, 'wrap');
    checkKey(key);
    return this.#choice.spi;
  }

  #spiToUnwrap(algorithm: string, keyType: number): CipherSpi {
    this.#checkOpmode(Cipher.UNWRAP_MODE, 'unwrap');
    if (keyType !== Cipher.PUBLIC_KEY && keyType !== Cipher.PRIVATE_KEY && keyType !== Cipher.SECRET_KEY) {
      throw new InvalidParameterException('keyType must be Cipher.PUBLIC_KEY, PRIVATE_KEY or SECRET_KEY');
    }
    asString(algorithm, 'algorithm');
    return this.#choice.spi;
  }

  #checkInitialised(): void {
    this.checkNotDestroyed();
    if (this.#opmode === NOT_INITIALISED)
      throw new IllegalStateException('The cipher is not initialised. Call init first');
  }

  #checkOpmode(needed: number, action: string): void {
    if (this.#opmode === needed) return;
    this.#checkInitialised();
    throw new IllegalStateException(`A cipher in ${OPMODE_NAMES[this.#opmode]} cannot ${action}. Call init again`);
  }
}

const BAD_OPMODE = 'opmode must be Cipher.ENCRYPT_MODE, DECRYPT_MODE, WRAP_MODE or UNWRAP_MODE';

function checkInitTypes(opmode: number, holder: Key | Certificate, params: unknown, random: unknown): void {
  if (!Number.isInteger(opmode)) throw new InvalidParameterException(BAD_OPMODE);
  if (!(holder instanceof SecretKeySpec || holder instanceof Certificate)) checkKey(holder);
  if (params !== undefined && (typeof params !== 'object' || isBytes(params))) {
    throw wrongType('params', 'a parameter spec', params, 'Wrap an IV in new IvParameterSpec(bytes)');
  }
  if (!(random instanceof SecureRandom)) throw wrongType('random', 'a SecureRandom', random);
}

function certifiedKey(certificate: Certificate, opmode: number): Key {
  if (opmode === Cipher.ENCRYPT_MODE && certificate.forbids(DATA_ENCIPHERMENT)) {
    throw new InvalidKeyException("The certificate's critical key usage lacks dataEncipherment");
  }
  if (opmode === Cipher.WRAP_MODE && certificate.forbids(KEY_ENCIPHERMENT)) {
    throw new InvalidKeyException("The certificate's critical key usage lacks keyEncipherment");
  }
  return certificate.getPublicKey();
}
