import {
  type AlgorithmParameterSpec,
  InvalidAlgorithmParameterException,
  type Key,
  PSSParameterSpec,
  SignatureException,
  SignatureSpi,
} from '../api.js';
import { fromDer, toDer } from './ecdsa-der.js';
import { type ReadyKey, checkKind, readyKey } from './keeper.js';
import { Message } from './message.js';
import { sharedHashOf } from './modes.js';
import { onlyAsynchronous, orElse, subtle } from './platform.js';
import { isSmallEd25519Key } from './points.js';
import { CURVES, type Purpose } from './purposes.js';

const ED25519_SIZE = 64;

/** A signature algorithm as WebCrypto takes it. */
export interface Scheme extends Purpose {
  readonly saltLength?: number;
  /** Whether Java has the signature in DER. */
  readonly isDer?: boolean;
}

/** The `SignatureSpi` of all the schemes. */
export class WebCryptoSignatureSpi extends SignatureSpi {
  readonly #message = new Message();
  #scheme: Scheme;
  /** RSA's CryptoKey depends on the digest, which PSS may learn after the key. */
  #readyFor: ((scheme: Scheme) => ReadyKey) | undefined;
  #ready: ReadyKey | undefined;

  constructor(scheme: Scheme) {
    super();
    this.#scheme = scheme;
  }

  engineInitSign(key: Key): void {
    this.#init(key, 'private', 'sign');
  }

  engineInitVerify(key: Key): void {
    this.#init(key, 'public', 'verify');
  }

  override engineSetParameter(params: AlgorithmParameterSpec | null): void {
    if (this.#scheme.name !== 'RSA-PSS') return super.engineSetParameter(params);
    const hash = params instanceof PSSParameterSpec && params.getTrailerField() === 1 && sharedHashOf(params);
    if (!hash) {
      throw new InvalidAlgorithmParameterException(
        "WebCrypto's PSS takes a PSSParameterSpec with one digest, SHA-1 or SHA-2, for the message and the masks",
      );
    }
    const scheme = { name: 'RSA-PSS', hash, saltLength: params.getSaltLength() };
    this.#ready = this.#readyFor?.(scheme);
    this.#scheme = scheme;
  }

  engineUpdate(input: Uint8Array, offset: number, length: number): void {
    this.#message.add(input, offset, length);
  }

  engineSign = onlyAsynchronous;
  engineVerify = onlyAsynchronous;

  override async engineSignAsync(): Promise<Uint8Array> {
    const raw = new Uint8Array(await this.#end((key, data) => subtle().sign(this.#scheme, key, data)));
    return this.#scheme.isDer ? toDer(raw) : raw;
  }

  override engineVerifyAsync(signature: Uint8Array): Promise<boolean> {
    return this.#end(async (key, data) => {
      const { namedCurve = '', modulusLength = 0 } = key.algorithm as Partial<EcKeyAlgorithm & RsaKeyAlgorithm>;
      const raw = this.#scheme.isDer ? fromDer(signature, CURVES[namedCurve]) : new Uint8Array(signature);
      if (!raw) {
        // One from a larger curve is well formed, and just wrong.
        if (fromDer(signature, CURVES['P-521'])) return false;
        throw new SignatureException('The signature is not in DER. For r and s side by side, use …inP1363Format');
      }
      const size = this.#scheme.name === 'Ed25519' ? ED25519_SIZE : Math.ceil(modulusLength / 8);
      if (size > 0 && raw.length !== size) {
        throw new SignatureException(`A signature by this key has ${size} bytes, not ${raw.length}`);
      }
      return !(await isSmallEd25519Key(key)) && subtle().verify(this.#scheme, key, raw, data);
    });
  }

  override engineDestroy(): void {
    this.#message.clear();
    this.#readyFor = this.#ready = undefined;
  }

  #init(key: Key, type: KeyType, usage: KeyUsage): void {
    const readyFor = ({ name, hash }: Scheme): ReadyKey =>
      readyKey(key, { name, hash: name === 'ECDSA' ? undefined : hash, type, usage });
    const lacksDigest = this.#scheme.name === 'RSA-PSS' && !this.#scheme.hash;
    if (lacksDigest) checkKind(key, { name: 'RSA-PSS', type });
    this.#ready = lacksDigest ? undefined : readyFor(this.#scheme);
    this.#readyFor = readyFor;
    this.#message.clear();
  }

  #end<Result>(call: (key: CryptoKey, data: Uint8Array<ArrayBuffer>) => Promise<Result>): Promise<Result> {
    return this.#message.spend(async (data) => {
      if (!this.#ready) throw new SignatureException('RSASSA-PSS needs its parameters. Call setParameter');
      return orElse(
        call(await this.#ready.cryptoKey, data),
        (cause) => new SignatureException(`WebCrypto refuses: ${cause.message}`, cause),
      );
    });
  }
}
