import {
  type AlgorithmParameterSpec,
  AlgorithmParameters,
  Cipher,
  CipherSpi,
  type Exception,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  type Key,
  NoSuchAlgorithmException,
  ProviderException,
  type SecureRandom,
} from '../api.js';
import { FORMATS, type ReadyKey, adopted, readyKey } from './keeper.js';
import { WebCryptoKey } from './key.js';
import { Message } from './message.js';
import { firstThatWorks, onlyAsynchronous, orElse, subtle } from './platform.js';
import { type Purpose, purposesOf, readingsOf, usagesOf } from './purposes.js';

/** One of WebCrypto's ciphers, under SunJCE's rules. */
export interface Mode {
  readonly blockSize: number;
  /**
   * Checks the parameters of `init`, or draws them.
   * @throws InvalidAlgorithmParameterException
   */
  start(params: AlgorithmParameterSpec | null, encrypting: boolean, random: SecureRandom): Setting;
}

/** A mode with its parameters. */
export interface Setting {
  /** As WebCrypto takes it. */
  readonly algorithm: Purpose & Partial<AesGcmParams & AesCtrParams & RsaOaepParams>;
  /** For `getParameters`: the name of the `AlgorithmParameters`, and their spec. */
  readonly parameters?: readonly [name: string, spec: AlgorithmParameterSpec];
  outputSize(inputLength: number, modulusSize: number): number;
  /** Throws what Java does for a message that cannot have this length. */
  checkLength?(length: number, modulusSize: number): void;
  /** Rejects if the runtime lacks these parameters, where that refusal would pass for a message that does not decrypt. */
  checkRuntime?(): Promise<unknown>;
  /** Java's exception for a message that does not decrypt. */
  undecryptable?(cause: Error): Exception;
}

interface Started {
  readonly setting: Setting;
  readonly encrypting: boolean;
  readonly key: Key;
  readonly ready: ReadyKey;
}

/** WebCrypto wraps only keys. An HMAC key may be any bytes, so it carries them. */
const CARRIER = { name: 'HMAC', hash: 'SHA-256' };
const USAGES: readonly KeyUsage[] = ['encrypt', 'decrypt', 'wrapKey', 'unwrapKey'];
const KEY_TYPES: readonly KeyType[] = ['public', 'private', 'secret'];

/** The `CipherSpi` of all the modes. `update` only collects. */
export class WebCryptoCipherSpi extends CipherSpi {
  readonly #mode: Mode;
  readonly #message = new Message();
  readonly #associated = new Message();
  #started: Started | undefined;
  /** The last `init` to encrypt. As in SunJCE, one to decrypt in between does not free its nonce. */
  #lastEncrypting: Started | undefined;
  /** Whether GCM has encrypted under its nonce. */
  #isSpent = false;

  constructor(mode: Mode) {
    super();
    this.#mode = mode;
  }

  engineInit(opmode: number, key: Key, params: AlgorithmParameterSpec | null, random: SecureRandom): void {
    const encrypting = opmode === Cipher.ENCRYPT_MODE || opmode === Cipher.WRAP_MODE;
    const setting = this.#mode.start(params, encrypting, random);
    const { name, hash } = setting.algorithm;
    const type = name.startsWith('AES') ? 'secret' : encrypting ? 'public' : 'private';
    const usage = name === 'AES-KW' ? USAGES[encrypting ? 2 : 3] : USAGES[opmode - 1];
    const ready = readyKey(key, { name, hash, type, usage });
    if (encrypting && this.#repeatsNonce(setting, key)) {
      throw new InvalidAlgorithmParameterException(
        'GCM must not encrypt twice under one key and nonce. Use a new nonce',
      );
    }
    const started = { setting, encrypting, key, ready };
    const lastEncrypting = encrypting ? started : this.#lastEncrypting;
    this.engineDestroy();
    [this.#started, this.#lastEncrypting] = [started, lastEncrypting];
    this.#isSpent = false;
  }

  override engineGetBlockSize(): number {
    return this.#mode.blockSize;
  }

  override engineGetOutputSize(inputLength: number): number {
    const { setting, ready } = this.#started!;
    return setting.outputSize(this.#message.length + inputLength, ready.modulusSize);
  }

  override engineGetIV(): Uint8Array | null {
    return (this.#started && ivOf(this.#started.setting)) ?? null;
  }

  override engineGetParameters(): AlgorithmParameters | null {
    const named = this.#started?.setting.parameters;
    if (!named) return null;
    const parameters = AlgorithmParameters.getInstance(named[0]);
    parameters.init(named[1]);
    return parameters;
  }

  override engineUpdateAAD(input: Uint8Array, offset: number, length: number): void {
    if (!isGcm(this.#ready.setting)) return super.engineUpdateAAD(input, offset, length);
    if (this.#message.length > 0) throw new IllegalStateException('Associated data must come before the message');
    this.#associated.add(input, offset, length);
  }

  engineUpdate(input: Uint8Array, offset: number, length: number): null {
    this.#checkNotSpent();
    this.#message.add(input, offset, length);
    return null;
  }

  override engineUpdateInto(input: Uint8Array, offset: number, length: number): number {
    this.engineUpdate(input, offset, length);
    return 0;
  }

  override engineDoFinal = onlyAsynchronous;
  override engineWrap = onlyAsynchronous;
  override engineUnwrap = onlyAsynchronous;

  override async engineDoFinalAsync(input: Uint8Array, offset: number, length: number): Promise<Uint8Array> {
    const { setting, encrypting } = this.#ready;
    this.#message.add(input, offset, length, this.#message.length === 0);
    return this.#message.spend(async (data) => {
      // As in SunJCE, nothing decrypts to nothing.
      if (!encrypting && data.length === 0 && setting.algorithm.name === 'AES-CBC') return new Uint8Array(0);
      const result = await this.#run(data.length, async (algorithm, key) => {
        if (algorithm.name !== 'AES-KW') return subtle()[encrypting ? 'encrypt' : 'decrypt'](algorithm, key, data);
        if (encrypting) return subtle().wrapKey('raw', await carrierOf(data), key, algorithm);
        return subtle().exportKey(
          'raw',
          await subtle().unwrapKey('raw', data, key, algorithm, CARRIER, true, ['sign']),
        );
      });
      return new Uint8Array(result);
    });
  }

  override async engineWrapAsync(target: Key): Promise<Uint8Array> {
    const held = target instanceof WebCryptoKey && target.getCryptoKeys().find(({ extractable }) => extractable);
    if (held) {
      return new Uint8Array(
        await this.#run(undefined, (algorithm, key) => subtle().wrapKey(FORMATS[held.type], held, key, algorithm)),
      );
    }
    const encoded = new Uint8Array(target.getEncoded());
    if (encoded.length === 0) throw new InvalidKeyException('The key cannot leave its keeper, so it cannot be wrapped');
    try {
      return new Uint8Array(
        await this.#run(encoded.length, async (algorithm, key) =>
          subtle().wrapKey('raw', await carrierOf(encoded), key, algorithm),
        ),
      );
    } finally {
      encoded.fill(0);
    }
  }

  override async engineUnwrapAsync(wrappedKey: Uint8Array, keyAlgorithm: string, keyType: number): Promise<Key> {
    const [purpose] = purposesOf(keyAlgorithm);
    const type = KEY_TYPES[keyType - 1];
    if (!purpose || purpose.name.startsWith('AES') !== (type === 'secret')) {
      throw new NoSuchAlgorithmException(
        `WebCrypto holds no ${type} key for '${keyAlgorithm}'. Decrypt it with doFinalAsync`,
      );
    }
    const wrapped = new Uint8Array(wrappedKey);
    try {
      return await adopted(
        await this.#run(wrapped.length, (algorithm, key) =>
          firstThatWorks(readingsOf(purpose), (reading) =>
            subtle().unwrapKey(FORMATS[type], wrapped, key, algorithm, reading, true, usagesOf(purpose, type)),
          ),
        ),
      );
    } catch (cause) {
      if (cause instanceof InvalidKeyException || cause instanceof IllegalStateException) throw cause;
      throw new InvalidKeyException(
        `No ${keyAlgorithm} key can be unwrapped: the wrapping key is wrong, or the data changed`,
        cause,
      );
    }
  }

  override engineDestroy(): void {
    this.#message.clear();
    this.#associated.clear();
    this.#started = this.#lastEncrypting = undefined;
  }

  #checkNotSpent(): void {
    if (this.#isSpent) throw new IllegalStateException('GCM needs a new nonce for each message. Call init again');
  }

  get #ready(): Started {
    this.#checkNotSpent();
    return this.#started!;
  }

  #repeatsNonce(setting: Setting, key: Key): boolean {
    const last = this.#lastEncrypting;
    if (!isGcm(setting) || !last || `${ivOf(last.setting)}` !== `${ivOf(setting)}`) return false;
    return (last.key as Partial<WebCryptoKey>).isDestroyed?.() || key.equals(last.key);
  }

  /** Ends a message of `length` bytes, if that is known, with one call to WebCrypto. */
  #run<Result>(
    length: number | undefined,
    call: (algorithm: Setting['algorithm'], key: CryptoKey) => Promise<Result>,
  ): Promise<Result> {
    const { setting, encrypting, ready } = this.#ready;
    this.#isSpent = encrypting && isGcm(setting);
    return this.#associated.spend(async (additionalData) => {
      const key = await ready.cryptoKey;
      const { modulusLength = 0 } = key.algorithm as Partial<RsaKeyAlgorithm>;
      if (length !== undefined) setting.checkLength?.(length, Math.ceil(modulusLength / 8));
      const refusal = (cause: Error): Exception =>
        new ProviderException(
          `WebCrypto refuses ${setting.algorithm.name} with these parameters: ${cause.message}`,
          cause,
        );
      if (!encrypting && setting.checkRuntime) await orElse(setting.checkRuntime(), refusal);
      return orElse(
        call({ ...setting.algorithm, additionalData }, key),
        (cause) => (!encrypting && cause.name === 'OperationError' && setting.undecryptable?.(cause)) || refusal(cause),
      );
    });
  }
}

const isGcm = ({ algorithm }: Setting): boolean => algorithm.name === 'AES-GCM';
const ivOf = ({ algorithm }: Setting): Uint8Array | undefined =>
  (algorithm.iv ?? algorithm.counter) as Uint8Array | undefined;
const carrierOf = (bytes: Uint8Array<ArrayBuffer>): Promise<CryptoKey> =>
  subtle().importKey('raw', bytes, CARRIER, true, ['sign']);
