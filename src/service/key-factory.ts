import type { KeySpec } from '../key/encoded-key-specs.js';
import { type Key, type PrivateKey, type PublicKey, checkKey } from '../key/key.js';
import { type Class, checkClass } from '../lang/arguments.js';
import type { ServiceChoice } from '../provider/choice.js';
import { lookUp } from '../provider/lookup.js';
import type { Provider } from '../provider/provider.js';
import { KeyFactorySpi } from '../spi/key-factory-spi.js';
import { keyFrom } from '../spi/results.js';

/**
 * Makes public and private keys of their encodings or numbers, and takes them apart again.
 *
 * @example
 * const key = KeyFactory.getInstance('RSA').generatePublic(new X509EncodedKeySpec(der));
 */
export class KeyFactory {
  readonly #choice: ServiceChoice<KeyFactorySpi>;
  readonly #algorithm: string;

  private constructor(algorithm: string, provider: Provider | string | undefined) {
    this.#choice = lookUp('KeyFactory', KeyFactorySpi, algorithm, provider);
    this.#algorithm = algorithm;
  }

  /** A factory for an algorithm such as `RSA`. With no provider named, the first that succeeds is chosen. */
  static getInstance(
    algorithm: 'RSA' | 'RSASSA-PSS' | 'EC' | 'Ed25519' | 'X25519' | (string & {}),
    provider?: Provider | string,
  ): KeyFactory {
    return new KeyFactory(algorithm, provider);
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
   * Makes a key of an `X509EncodedKeySpec`, or of a spec with its numbers.
   * @throws InvalidKeySpecException
   */
  generatePublic(keySpec: KeySpec): PublicKey {
    return this.#run((spi) => keyFrom(spi.engineGeneratePublic(keySpec)));
  }

  /**
   * Makes a key of a `PKCS8EncodedKeySpec`, or of a spec with its numbers.
   * @throws InvalidKeySpecException
   */
  generatePrivate(keySpec: KeySpec): PrivateKey {
    return this.#run((spi) => keyFrom(spi.engineGeneratePrivate(keySpec)));
  }

  /**
   * Describes a key by a spec of the given class, such as `RSAPublicKeySpec`.
   * @throws InvalidKeySpecException
   */
  getKeySpec<Spec extends KeySpec>(key: Key, type: Class<Spec>): Spec {
    checkClass(type, 'RSAPublicKeySpec');
    return this.#run((spi) => spi.engineGetKeySpec(key, type) as Spec);
  }

  /**
   * Turns a key of another provider, or of the caller's own class, into one of this provider.
   * @throws InvalidKeyException
   */
  translateKey<K extends Key>(key: K): K extends PrivateKey ? PrivateKey : Key;
  translateKey(key: Key): Key {
    checkKey(key);
    return this.#run((spi) => keyFrom(spi.engineTranslateKey(key)));
  }

  #run<Result>(use: (spi: KeyFactorySpi) => Result): Result {
    return this.#choice.select(null, use, true);
  }
}
