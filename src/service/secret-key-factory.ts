import type { KeySpec } from '../key/encoded-key-specs.js';
import { type Key, type SecretKey, checkKey } from '../key/key.js';
import { PBEKeySpec } from '../key/derivation/password-specs.js';
import { type Class, checkClass, hasMethod, kindOf } from '../lang/arguments.js';
import { RuntimeException } from '../lang/exceptions.js';
import { type Failure, recast } from '../lang/failures.js';
import { InvalidKeyException, InvalidKeySpecException } from '../lang/security-exceptions.js';
import type { ServiceChoice } from '../provider/choice.js';
import { lookUp } from '../provider/lookup.js';
import type { Provider } from '../provider/provider.js';
import { BrokenContract, keyFrom } from '../spi/results.js';
import { SecretKeyFactorySpi } from '../spi/secret-key-factory-spi.js';
import { advisingTwin } from '../spi/twins.js';

/** @inline */
type CommonName = `PBKDF2WithHmacSHA${1 | 224 | 256 | 384 | 512}` | 'PBEWithMD5AndDES' | 'DES' | 'DESede';

/**
 * Makes secret keys of passwords and key specs, and takes them apart again.
 *
 * @example
 * const factory = SecretKeyFactory.getInstance('PBKDF2WithHmacSHA256');
 * const derived = factory.generateSecret(new PBEKeySpec(password, salt, 600_000, 256));
 * const key = new SecretKeySpec(derived.getEncoded(), 'AES');
 */
export class SecretKeyFactory {
  readonly #choice: ServiceChoice<SecretKeyFactorySpi>;
  readonly #algorithm: string;
  #isProviderFixed: boolean;

  private constructor(algorithm: string, provider: Provider | string | undefined) {
    this.#choice = lookUp('SecretKeyFactory', SecretKeyFactorySpi, algorithm, provider);
    this.#algorithm = algorithm;
    this.#isProviderFixed = provider !== undefined;
  }

  /** A factory for PBKDF2, a `PBEWith…` cipher, DES or DESede. With no provider named, the first to succeed is chosen. */
  static getInstance(algorithm: CommonName | (string & {}), provider?: Provider | string): SecretKeyFactory {
    return new SecretKeyFactory(algorithm, provider);
  }

  /** The name that was given to `getInstance`. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** The provider that makes the keys. */
  getProvider(): Provider {
    const { provider } = this.#choice;
    this.#isProviderFixed = true;
    return provider;
  }

  /**
   * Makes a key of a spec such as `PBEKeySpec`. PBKDF2 does all its work here, and blocks until it is done:
   * see `generateSecretAsync`.
   * @throws InvalidKeySpecException
   */
  generateSecret(keySpec: KeySpec): SecretKey {
    return this.#run(InvalidKeySpecException, (spi) => {
      try {
        return keyFrom(spi.engineGenerateSecret(keySpec));
      } catch (error) {
        throw advisingTwin(error, spi, SecretKeyFactorySpi, 'engineGenerateSecret');
      }
    });
  }

  /** `generateSecret` without blocking. The password may be cleared at once. It rejects where that throws. */
  async generateSecretAsync(keySpec: KeySpec): Promise<SecretKey> {
    this.#choice.checkIdle();
    let copy: PBEKeySpec | undefined;
    try {
      if (keySpec instanceof PBEKeySpec) copy = keySpec.copy();
      const spec = copy ?? keySpec;
      return await this.#choice.whilePending(async (spi) => keyFrom(await spi.engineGenerateSecretAsync(spec)), true);
    } catch (error) {
      throw this.#reported(error, InvalidKeySpecException);
    } finally {
      copy?.clearPassword();
    }
  }

  /**
   * Describes a key by a spec of the given class, such as `PBEKeySpec`.
   * @throws InvalidKeySpecException
   */
  getKeySpec<Spec extends KeySpec>(key: SecretKey, type: Class<Spec>): Spec {
    checkClass(type, 'PBEKeySpec');
    if (!hasMethod<Key>(key, 'getEncoded')) throw new InvalidKeySpecException(`A Key is needed, not ${kindOf(key)}`);
    const spec = this.#run(InvalidKeySpecException, (spi) => spi.engineGetKeySpec(key, type));
    if (spec instanceof type) return spec;
    throw new InvalidKeySpecException(`${this.#algorithm} describes this key by ${kindOf(spec)}, not a ${type.name}`);
  }

  /**
   * Turns a key of another provider, or of the caller's own class, into one of this provider.
   * @throws InvalidKeyException
   */
  translateKey(key: SecretKey): SecretKey {
    checkKey(key);
    return this.#run(InvalidKeyException, (spi) => keyFrom(spi.engineTranslateKey(key)));
  }

  #run<Result>(Failure: Failure, use: (spi: SecretKeyFactorySpi) => Result): Result {
    this.#choice.checkIdle();
    try {
      return this.#choice.select(null, use, true);
    } catch (error) {
      throw this.#reported(error, Failure);
    }
  }

  /** While Java is free to try other providers, it reports every failure as the method's checked exception. */
  #reported(error: unknown, Failure: Failure): unknown {
    return this.#isProviderFixed || error instanceof BrokenContract ? error : recast(error, Failure, RuntimeException);
  }
}
