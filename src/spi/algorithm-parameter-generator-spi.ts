import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { InvalidAlgorithmParameterException } from '../lang/security-exceptions.js';
import type { AlgorithmParameters } from '../service/algorithm-parameters.js';
import type { SecureRandom } from '../service/secure-random.js';

/** What a provider implements for `AlgorithmParameterGenerator`. */
export abstract class AlgorithmParameterGeneratorSpi {
  /** Takes a size in bits. Throws `InvalidParameterException` for a size it cannot make. */
  abstract engineInit(size: number, random: SecureRandom): void;

  /** Makes new parameters. It may be called without `engineInit`. */
  abstract engineGenerateParameters(): AlgorithmParameters;

  /** For `generateParametersAsync`. By default it is `engineGenerateParameters`. */
  async engineGenerateParametersAsync(): Promise<AlgorithmParameters> {
    return this.engineGenerateParameters();
  }

  /** Java's `engineInit` with a spec. By default the generator takes none. */
  engineInitWithParameters(_params: AlgorithmParameterSpec, _random: SecureRandom): void {
    throw new InvalidAlgorithmParameterException('This generator takes no parameters. Pass a size in bits');
  }
}
