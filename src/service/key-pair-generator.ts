import type { KeyPair } from '../key/key-pair.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { asInteger, hasMethod } from '../lang/arguments.js';
import { ServiceChoice } from '../provider/choice.js';
import { candidatesFor } from '../provider/lookup.js';
import type { Provider } from '../provider/provider.js';
import { KeyPairGeneratorSpi } from '../spi/key-pair-generator-spi.js';
import { checked } from '../spi/results.js';
import { advisingTwin } from '../spi/twins.js';
import { type SecureRandom, asRandom } from './secure-random.js';

/**
 * Marks a service whose generator in Java extends `KeyPairGenerator` itself. If one provider refuses a size or a curve,
 * Java moves on neither to such a generator nor from it.
 */
export const STANDS_ALONE: Readonly<Record<string, string>> = { StandsAlone: 'true' };

/** Makes pairs of a public and a private key: `KeyPairGenerator.getInstance('RSA').generateKeyPair()`. */
export class KeyPairGenerator {
  readonly #choice: ServiceChoice<KeyPairGeneratorSpi>;
  readonly #algorithm: string;

  private constructor(algorithm: string, provider: Provider | string | undefined) {
    const all = candidatesFor('KeyPairGenerator', KeyPairGeneratorSpi, algorithm, provider);
    const joined = all.filter(({ service }) => !service.getAttribute('StandsAlone'));
    this.#choice = ServiceChoice.among(joined[0] === all[0] ? joined : [all[0]], provider);
    this.#algorithm = algorithm;
  }

  /** A generator for an algorithm such as `RSA`, at the provider's default size: for RSA, 2048 bits. */
  static getInstance(
    algorithm: 'RSA' | 'RSASSA-PSS' | 'EC' | 'Ed25519' | 'X25519' | (string & {}),
    provider?: Provider | string,
  ): KeyPairGenerator {
    return new KeyPairGenerator(algorithm, provider);
  }

  /** The name that was given to `getInstance`. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** The provider that makes the keys. */
  getProvider(): Provider {
    return this.#choice.provider;
  }

  /**
   * Sets the key size in bits, or parameters such as an `RSAKeyGenParameterSpec`, and perhaps the random source.
   * @throws InvalidParameterException for a size, InvalidAlgorithmParameterException for parameters
   */
  initialize(keySize: number | AlgorithmParameterSpec, random?: SecureRandom | null): void {
    const source = asRandom(random);
    if (typeof keySize !== 'object') asInteger(keySize, 'keySize');
    this.#choice.select(null, (spi) =>
      typeof keySize === 'number' ? spi.initialize(keySize, source) : spi.initializeWithParameters(keySize, source),
    );
  }

  /** A new pair. The search for RSA's primes blocks the thread, for seconds at 4096 bits: see `generateKeyPairAsync`. */
  generateKeyPair(): KeyPair {
    const { spi } = this.#choice;
    try {
      return pairFrom(spi.generateKeyPair());
    } catch (error) {
      throw advisingTwin(error, spi, KeyPairGeneratorSpi, 'generateKeyPair');
    }
  }

  /** `generateKeyPair` without blocking. It rejects where that throws. */
  async generateKeyPairAsync(): Promise<KeyPair> {
    const { spi } = this.#choice;
    return pairFrom(await this.#choice.whilePending(() => spi.generateKeyPairAsync()));
  }

  /** The same as `generateKeyPair`. */
  genKeyPair(): KeyPair {
    return this.generateKeyPair();
  }
}

function pairFrom(result: KeyPair): KeyPair {
  return checked(result, hasMethod<KeyPair>(result, 'getPrivate'), 'a KeyPair');
}
