import type { SecretKey } from '../key/key.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { asInteger } from '../lang/arguments.js';
import type { ServiceChoice } from '../provider/choice.js';
import { lookUp } from '../provider/lookup.js';
import type { Provider } from '../provider/provider.js';
import { KeyGeneratorSpi } from '../spi/key-generator-spi.js';
import { keyFrom } from '../spi/results.js';
import { advisingTwin } from '../spi/twins.js';
import { SecureRandom, asRandom } from './secure-random.js';

/** Makes random secret keys: `KeyGenerator.getInstance('AES').generateKey()`. */
export class KeyGenerator {
  readonly #choice: ServiceChoice<KeyGeneratorSpi>;
  readonly #algorithm: string;

  private constructor(algorithm: string, provider: Provider | string | undefined) {
    this.#choice = lookUp('KeyGenerator', KeyGeneratorSpi, algorithm, provider);
    this.#algorithm = algorithm;
  }

  /** A generator for an algorithm such as `AES`, at the provider's default size. */
  static getInstance(algorithm: string, provider?: Provider | string): KeyGenerator {
    return new KeyGenerator(algorithm, provider);
  }

  /** The name that was given to `getInstance`. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** The provider that makes the keys. */
  getProvider(): Provider {
    return this.#choice.provider;
  }

  /** Sets the random source. */
  init(random: SecureRandom | null): void;
  /** Sets the key size in bits, or a provider's own parameters, and perhaps the random source. */
  init(keySize: number | AlgorithmParameterSpec, random?: SecureRandom | null): void;
  init(first: number | object | null, second?: SecureRandom | null): void {
    const [setting, given] = first instanceof SecureRandom ? [null, first] : [first, second];
    const random = asRandom(given);
    if (typeof setting !== 'object') asInteger(setting, 'keySize');
    this.#choice.select(null, (spi) =>
      setting === null || typeof setting === 'number'
        ? spi.engineInit(setting, random)
        : spi.engineInitWithParameters(setting, random),
    );
  }

  /** A new key. */
  generateKey(): SecretKey {
    const { spi } = this.#choice;
    try {
      return keyFrom(spi.engineGenerateKey());
    } catch (error) {
      throw advisingTwin(error, spi, KeyGeneratorSpi, 'engineGenerateKey');
    }
  }

  /** `generateKey`, for a provider that keeps its keys elsewhere. It rejects where that throws. */
  async generateKeyAsync(): Promise<SecretKey> {
    const { spi } = this.#choice;
    return keyFrom(await this.#choice.whilePending(() => spi.engineGenerateKeyAsync()));
  }
}
