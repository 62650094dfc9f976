import type { SecretKey } from '../key/key.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { asMarked, asRequiredString, required } from '../lang/arguments.js';
import { NoSuchAlgorithmException } from '../lang/security-exceptions.js';
import { ServiceChoice } from '../provider/choice.js';
import { candidatesFor } from '../provider/lookup.js';
import { Provider } from '../provider/provider.js';
import { type KDFParameters, KDFSpi } from '../spi/kdf-spi.js';
import { bytesFrom, keyFrom, settled } from '../spi/results.js';
import { advisingTwin } from '../spi/twins.js';

/** @inline */
type KdfName = `HKDF-SHA${256 | 384 | 512}` | (string & {});

/**
 * Derives keys from other secrets. For passwords there is `SecretKeyFactory`.
 *
 * @example
 * const spec = HKDFParameterSpec.ofExtract().addIKM(secret).addSalt(salt).thenExpand(info, 32);
 * const key = KDF.getInstance('HKDF-SHA256').deriveKey('AES', spec);
 */
export class KDF {
  readonly #choice: ServiceChoice<KDFSpi>;
  readonly #algorithm: string;

  private constructor(algorithm: string, parameters: KDFParameters | null, provider: Provider | string | undefined) {
    this.#choice = ServiceChoice.among(candidatesFor('KDF', KDFSpi, algorithm, provider, parameters), provider);
    this.#algorithm = algorithm;
  }

  /** A function such as `HKDF-SHA256`. With no provider named, the first that takes the spec is chosen. */
  static getInstance(algorithm: KdfName, provider?: Provider | string): KDF;
  /**
   * The same for a function that has parameters of its own.
   * @throws InvalidAlgorithmParameterException
   */
  static getInstance(algorithm: KdfName, parameters: KDFParameters | null, provider?: Provider | string): KDF;
  static getInstance(algorithm: string, second?: KDFParameters | string | null, third?: Provider | string): KDF {
    const isProvider = second === undefined || typeof second === 'string' || second instanceof Provider;
    if (isProvider && third === undefined) return new KDF(algorithm, null, second);
    return new KDF(algorithm, asMarked(second, 'parameters', 'KDFParameters or null'), third);
  }

  /** The name that was given to `getInstance`. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** The name of the provider that derives. */
  getProviderName(): string {
    return this.#choice.provider.getName();
  }

  /** The function's own parameters, or null. */
  getParameters(): KDFParameters | null {
    return settled(this.#choice.spi.engineGetParameters());
  }

  /**
   * Derives a key for an algorithm such as `AES`. Its size is the spec's, and is checked by the cipher that gets it.
   * @throws InvalidAlgorithmParameterException
   */
  deriveKey(algorithm: string, spec: AlgorithmParameterSpec): SecretKey {
    checkKeyAlgorithm(algorithm);
    return this.#derive(spec, 'engineDeriveKey', (spi) => keyFrom(spi.engineDeriveKey(algorithm, spec)));
  }

  /**
   * Derives bytes.
   * @throws InvalidAlgorithmParameterException
   */
  deriveData(spec: AlgorithmParameterSpec): Uint8Array<ArrayBuffer> {
    return this.#derive(spec, 'engineDeriveData', (spi) => bytesFrom(spi.engineDeriveData(spec)));
  }

  /** `deriveKey`, for a provider that keeps its keys elsewhere. It rejects where that throws. */
  async deriveKeyAsync(algorithm: string, spec: AlgorithmParameterSpec): Promise<SecretKey> {
    checkKeyAlgorithm(algorithm);
    checkSpec(spec);
    return keyFrom(await this.#choice.whilePending((spi) => spi.engineDeriveKeyAsync(algorithm, spec)));
  }

  /** `deriveData`, for a provider that keeps its keys elsewhere. It rejects where that throws. */
  async deriveDataAsync(spec: AlgorithmParameterSpec): Promise<Uint8Array<ArrayBuffer>> {
    checkSpec(spec);
    return bytesFrom(await this.#choice.whilePending((spi) => spi.engineDeriveDataAsync(spec)));
  }

  #derive<Result>(
    spec: AlgorithmParameterSpec,
    method: 'engineDeriveKey' | 'engineDeriveData',
    use: (spi: KDFSpi) => Result,
  ): Result {
    checkSpec(spec);
    return this.#choice.select(null, (spi) => {
      try {
        return use(spi);
      } catch (error) {
        throw advisingTwin(error, spi, KDFSpi, method);
      }
    });
  }
}

function checkKeyAlgorithm(algorithm: string): void {
  if (asRequiredString(algorithm, 'algorithm')) return;
  throw new NoSuchAlgorithmException("The key's algorithm is empty. Name one, or write 'Generic'");
}

function checkSpec(spec: AlgorithmParameterSpec): void {
  asMarked(required(spec, 'spec'), 'spec', 'a spec such as an HKDFParameterSpec');
}
