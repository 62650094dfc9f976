import {
  type AlgorithmParameterSpec,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  type Key,
  KeyAgreementSpi,
  NoSuchAlgorithmException,
  type SecretKey,
} from '../api.js';
import { type ReadyKey, adopted, readyKey } from './keeper.js';
import { onlyAsynchronous, orElse, subtle } from './platform.js';
import { checkPeer } from './points.js';
import { CURVES } from './purposes.js';

const X25519_SIZE = 32;

/** The `KeyAgreementSpi` of ECDH and X25519. */
export class WebCryptoAgreementSpi extends KeyAgreementSpi {
  readonly #name: string;
  #own: ReadyKey | undefined;
  #peer: ReadyKey | undefined;

  constructor(name: string) {
    super();
    this.#name = name;
  }

  engineInit(key: Key, params: AlgorithmParameterSpec | null): void {
    if (params) throw new InvalidAlgorithmParameterException("WebCrypto's agreement takes no parameters");
    this.#own = readyKey(key, { name: this.#name, type: 'private' });
    this.#peer = undefined;
  }

  engineDoPhase(key: Key, lastPhase: boolean): null {
    if (!lastPhase || this.#peer) throw new IllegalStateException(`${this.#name} has two sides, and so one phase`);
    const peer = readyKey(key, { name: this.#name, type: 'public' });
    checkPeer(key, this.#name);
    this.#peer = peer;
    return null;
  }

  engineGenerateSecret = onlyAsynchronous;
  override engineGenerateSecretKey = onlyAsynchronous;

  override async engineGenerateSecretAsync(): Promise<Uint8Array> {
    const secret = await this.#agree((algorithm, own) => {
      const { namedCurve = '' } = own.algorithm as Partial<EcKeyAlgorithm>;
      return subtle().deriveBits(algorithm, own, 8 * (CURVES[namedCurve] ?? X25519_SIZE));
    });
    return new Uint8Array(secret);
  }

  /** As in BC, an AES key is the first 256 bits of the secret. */
  override async engineGenerateSecretKeyAsync(keyAlgorithm: string): Promise<SecretKey> {
    if (keyAlgorithm.toUpperCase() !== 'AES')
      throw new NoSuchAlgorithmException("WebCrypto's agreement makes only AES keys");
    const fresh = await this.#agree((algorithm, own) =>
      subtle().deriveKey(algorithm, own, { name: 'AES-GCM', length: 256 }, true, ['encrypt']),
    );
    return (await adopted(fresh)) as SecretKey;
  }

  override engineDestroy(): void {
    this.#own = this.#peer = undefined;
  }

  async #agree<Result>(derive: (algorithm: EcdhKeyDeriveParams, own: CryptoKey) => Promise<Result>): Promise<Result> {
    const peer = this.#peer;
    if (!peer) throw new IllegalStateException("The agreement lacks the other side's key. Call doPhase first");
    this.#peer = undefined;
    return orElse(
      derive({ name: this.#name, public: await peer.cryptoKey }, await this.#own!.cryptoKey),
      (cause) => new InvalidKeyException(`WebCrypto makes no secret of these two keys: ${cause.message}`, cause),
    );
  }
}
