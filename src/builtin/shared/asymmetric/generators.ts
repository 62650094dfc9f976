// Generators of pairs and of parameters: a setting, a random source, and work in steps.
import type { KeyPair } from '../../../key/key-pair.js';
import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import { type Steps, runLater, runNow } from '../../../lang/steps.js';
import type { AlgorithmParameters } from '../../../service/algorithm-parameters.js';
import { SecureRandom } from '../../../service/secure-random.js';
import { AlgorithmParameterGeneratorSpi } from '../../../spi/algorithm-parameter-generator-spi.js';
import { KeyPairGeneratorSpi } from '../../../spi/key-pair-generator-spi.js';

/** What a generator can be set to, such as a curve, and what it then makes. */
export interface GeneratorRules<Setting, Product = KeyPair> {
  /** The setting of a generator that was given none. */
  initial(): Setting;
  /** Throws `InvalidParameterException`. */
  ofSize(bits: number): Setting;
  /** Throws `InvalidAlgorithmParameterException`. */
  ofSpec(spec: AlgorithmParameterSpec): Setting;
  generate(setting: Setting, random: SecureRandom): Steps<Product>;
}

/** The `KeyPairGenerator` of every kind of key. */
export class RuledKeyPairGeneratorSpi<Setting> extends KeyPairGeneratorSpi {
  readonly #rules: GeneratorRules<Setting>;
  #state: [Setting, SecureRandom];

  constructor(rules: GeneratorRules<Setting>) {
    super();
    this.#rules = rules;
    this.#state = [rules.initial(), new SecureRandom()];
  }

  initialize(keySize: number, random: SecureRandom): void {
    this.#state = [this.#rules.ofSize(keySize), random];
  }

  override initializeWithParameters(params: AlgorithmParameterSpec, random: SecureRandom): void {
    this.#state = [this.#rules.ofSpec(params), random];
  }

  generateKeyPair(): KeyPair {
    return runNow(this.#rules.generate(...this.#state));
  }

  override generateKeyPairAsync(): Promise<KeyPair> {
    return runLater(this.#rules.generate(...this.#state));
  }
}

/** The `AlgorithmParameterGenerator` of DSA and of Diffie-Hellman. */
export class RuledParameterGeneratorSpi<Setting> extends AlgorithmParameterGeneratorSpi {
  readonly #rules: GeneratorRules<Setting, AlgorithmParameters>;
  #state: [Setting, SecureRandom];

  constructor(rules: GeneratorRules<Setting, AlgorithmParameters>) {
    super();
    this.#rules = rules;
    this.#state = [rules.initial(), new SecureRandom()];
  }

  engineInit(size: number, random: SecureRandom): void {
    this.#state = [this.#rules.ofSize(size), random];
  }

  override engineInitWithParameters(params: AlgorithmParameterSpec, random: SecureRandom): void {
    this.#state = [this.#rules.ofSpec(params), random];
  }

  engineGenerateParameters(): AlgorithmParameters {
    return runNow(this.#rules.generate(...this.#state));
  }

  override engineGenerateParametersAsync(): Promise<AlgorithmParameters> {
    return runLater(this.#rules.generate(...this.#state));
  }
}
