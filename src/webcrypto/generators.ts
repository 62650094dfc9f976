// Keys that are made inside WebCrypto, from its own random source.
import {
  type AlgorithmParameterSpec,
  ECGenParameterSpec,
  InvalidAlgorithmParameterException,
  InvalidParameterException,
  KeyGeneratorSpi,
  KeyPair,
  KeyPairGeneratorSpi,
  NamedParameterSpec,
  type PrivateKey,
  ProviderException,
  RSAKeyGenParameterSpec,
  type SecretKey,
} from '../api.js';
import { adopted } from './keeper.js';
import { onlyAsynchronous, orElse, subtle } from './platform.js';
import { AES_BITS, type Purpose, usagesOf } from './purposes.js';

const refusal = (cause: Error): ProviderException =>
  new ProviderException(`WebCrypto makes no such key here: ${cause.message}`, cause);

/** The `KeyGenerator` of AES. */
export class AesGeneratorSpi extends KeyGeneratorSpi {
  #length = 256;

  engineInit(keySize: number | null): void {
    if (keySize !== null && !AES_BITS.includes(keySize)) {
      throw new InvalidParameterException(`An AES key has 128, 192 or 256 bits, not ${keySize}`);
    }
    this.#length = keySize ?? this.#length;
  }

  engineGenerateKey = onlyAsynchronous;

  override async engineGenerateKeyAsync(): Promise<SecretKey> {
    const fresh = subtle().generateKey({ name: 'AES-GCM', length: this.#length }, true, ['encrypt']);
    return (await orElse(fresh.then(adopted), refusal)) as SecretKey;
  }
}

/** What a kind of pair makes of the argument of `initialize`: WebCrypto's algorithm, or nothing if it does not suit. */
export interface PairKind {
  readonly defaultSize: number;
  readonly takes: string;
  algorithmFor(setting: number | AlgorithmParameterSpec): Purpose | undefined;
}

/** RSA. */
export const rsaPairs: PairKind = {
  defaultSize: 2048,
  takes: 'a multiple of 8 from 512 to 16384 bits, and the exponent 65537',
  algorithmFor(setting) {
    const isUsual =
      setting instanceof RSAKeyGenParameterSpec && setting.getPublicExponent() === RSAKeyGenParameterSpec.F4;
    const modulusLength = isUsual ? setting.getKeysize() : setting;
    if (typeof modulusLength !== 'number' || modulusLength % 8 || modulusLength < 512 || modulusLength > 16384)
      return undefined;
    return { name: 'RSA-OAEP', hash: 'SHA-256', modulusLength, publicExponent: Uint8Array.of(1, 0, 1) };
  },
};

const CURVE_NAMES: Readonly<Record<string, RegExp>> = {
  'P-256': /^(256|secp256r1|prime256v1|(NIST )?P-256|1\.2\.840\.10045\.3\.1\.7)$/i,
  'P-384': /^(384|secp384r1|(NIST )?P-384|1\.3\.132\.0\.34)$/i,
  'P-521': /^(521|secp521r1|(NIST )?P-521|1\.3\.132\.0\.35)$/i,
};

/** EC. */
export const ecPairs: PairKind = {
  defaultSize: 256,
  takes: 'the curves secp256r1, secp384r1 and secp521r1',
  algorithmFor(setting) {
    const name =
      setting instanceof ECGenParameterSpec ? setting.getName() : typeof setting === 'number' ? `${setting}` : '';
    const namedCurve = Object.keys(CURVE_NAMES).find((curve) => CURVE_NAMES[curve].test(name));
    return namedCurve ? { name: 'ECDSA', namedCurve } : undefined;
  },
};

/** Ed25519 or X25519. */
export const pairsOn25519 = (name: string): PairKind => ({
  defaultSize: 255,
  takes: `only ${name}`,
  algorithmFor(setting) {
    const isNamed = setting instanceof NamedParameterSpec && setting.getName().toUpperCase() === name.toUpperCase();
    return isNamed || setting === 255 ? { name } : undefined;
  },
});

/** The `KeyPairGenerator` of every kind. */
export class PairGeneratorSpi extends KeyPairGeneratorSpi {
  readonly #kind: PairKind;
  #algorithm: Purpose;

  constructor(kind: PairKind) {
    super();
    this.#kind = kind;
    this.#algorithm = kind.algorithmFor(kind.defaultSize)!;
  }

  initialize(keySize: number): void {
    this.#accept(keySize, InvalidParameterException);
  }

  override initializeWithParameters(params: AlgorithmParameterSpec): void {
    this.#accept(params, InvalidAlgorithmParameterException);
  }

  generateKeyPair = onlyAsynchronous;

  override async generateKeyPairAsync(): Promise<KeyPair> {
    const fresh = subtle().generateKey(this.#algorithm, true, usagesOf(this.#algorithm, 'secret'));
    const { publicKey, privateKey } = (await orElse(fresh, refusal)) as CryptoKeyPair;
    return new KeyPair(await adopted(publicKey), (await orElse(adopted(privateKey), refusal)) as PrivateKey);
  }

  #accept(setting: number | AlgorithmParameterSpec, Failure: new (message: string) => Error): void {
    const algorithm = this.#kind.algorithmFor(setting);
    if (!algorithm) throw new Failure(`WebCrypto's generator takes ${this.#kind.takes}`);
    this.#algorithm = algorithm;
  }
}
