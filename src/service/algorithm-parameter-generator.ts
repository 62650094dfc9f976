import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { asInteger } from '../lang/arguments.js';
import type { ServiceChoice } from '../provider/choice.js';
import { lookUp } from '../provider/lookup.js';
import type { Provider } from '../provider/provider.js';
import { AlgorithmParameterGeneratorSpi } from '../spi/algorithm-parameter-generator-spi.js';
import { checked, settled } from '../spi/results.js';
import { advisingTwin } from '../spi/twins.js';
import { AlgorithmParameters } from './algorithm-parameters.js';
import { type SecureRandom, asRandom } from './secure-random.js';

/** Makes new groups for DSA and Diffie-Hellman. A `KeyPairGenerator` needs none: it knows standard ones. */
export class AlgorithmParameterGenerator {
  readonly #choice: ServiceChoice<AlgorithmParameterGeneratorSpi>;
  readonly #algorithm: string;

  private constructor(algorithm: string, provider: Provider | string | undefined) {
    this.#choice = lookUp('AlgorithmParameterGenerator', AlgorithmParameterGeneratorSpi, algorithm, provider);
    this.#algorithm = algorithm;
  }

  /** A generator for `DSA` or `DiffieHellman`, at the provider's default size. */
  static getInstance(
    algorithm: 'DSA' | 'DiffieHellman' | (string & {}),
    provider?: Provider | string,
  ): AlgorithmParameterGenerator {
    return new AlgorithmParameterGenerator(algorithm, provider);
  }

  /** The name that was given to `getInstance`. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** The provider that makes the parameters. */
  getProvider(): Provider {
    return this.#choice.provider;
  }

  /**
   * Sets the size in bits, or a spec such as `DSAGenParameterSpec`, and perhaps the random source.
   * @throws InvalidParameterException for a size, InvalidAlgorithmParameterException for a spec
   */
  init(size: number | AlgorithmParameterSpec, random?: SecureRandom | null): void {
    const source = asRandom(random);
    if (typeof size !== 'object') asInteger(size, 'size');
    const { spi } = this.#choice;
    settled(typeof size === 'number' ? spi.engineInit(size, source) : spi.engineInitWithParameters(size, source));
  }

  /** New parameters. The search for primes blocks the thread for seconds: see `generateParametersAsync`. */
  generateParameters(): AlgorithmParameters {
    const { spi } = this.#choice;
    try {
      return parametersFrom(spi.engineGenerateParameters());
    } catch (error) {
      throw advisingTwin(error, spi, AlgorithmParameterGeneratorSpi, 'engineGenerateParameters');
    }
  }

  /** `generateParameters` without blocking. It rejects where that throws. */
  async generateParametersAsync(): Promise<AlgorithmParameters> {
    const { spi } = this.#choice;
    return parametersFrom(await this.#choice.whilePending(() => spi.engineGenerateParametersAsync()));
  }
}

function parametersFrom(result: AlgorithmParameters): AlgorithmParameters {
  return checked(result, result instanceof AlgorithmParameters, 'AlgorithmParameters');
}
