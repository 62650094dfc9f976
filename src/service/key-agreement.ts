import { type Key, type SecretKey, checkKey } from '../key/key.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { type Bytes, asBoolean, asBytes, asInteger, asMarked, checkEachEnd, required } from '../lang/arguments.js';
import { Destroyable } from '../lang/destroyable.js';
import { IllegalStateException } from '../lang/exceptions.js';
import { NoSuchAlgorithmException, ShortBufferException } from '../lang/security-exceptions.js';
import type { ServiceChoice } from '../provider/choice.js';
import { lookUp } from '../provider/lookup.js';
import type { Provider } from '../provider/provider.js';
import { KeyAgreementSpi } from '../spi/key-agreement-spi.js';
import { bytesFrom, keyFrom, sizeFrom } from '../spi/results.js';
import { advisingTwin } from '../spi/twins.js';
import { type Ending, returned } from './ending.js';
import { SecureRandom, asRandom } from './secure-random.js';

/**
 * Works out a secret that two sides share, from one's private key and the other's public key. The secret is not
 * uniform: derive keys from it, with HKDF for one.
 *
 * @example
 * const agreement = KeyAgreement.getInstance('ECDH');
 * agreement.init(ownPrivateKey);
 * agreement.doPhase(theirPublicKey, true);
 * const secret = agreement.generateSecret();
 */
export class KeyAgreement extends Destroyable {
  readonly #choice: ServiceChoice<KeyAgreementSpi>;
  readonly #algorithm: string;
  #isInitialised = false;

  private constructor(algorithm: string, provider: Provider | string | undefined) {
    super();
    this.#choice = lookUp('KeyAgreement', KeyAgreementSpi, algorithm, provider);
    this.#algorithm = algorithm;
  }

  /** An agreement such as `ECDH`. With no provider named, the first that takes the key is chosen. */
  static getInstance(
    algorithm: 'ECDH' | 'XDH' | 'X25519' | 'X448' | 'DiffieHellman' | (string & {}),
    provider?: Provider | string,
  ): KeyAgreement {
    return new KeyAgreement(algorithm, provider);
  }

  /** The name that was given to `getInstance`. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** The provider. Asking before a key is given settles on the first that offers the algorithm. */
  getProvider(): Provider {
    return this.#choice.provider;
  }

  /**
   * Starts afresh with this side's private key.
   * @throws InvalidKeyException
   */
  init(key: Key, random?: SecureRandom | null): void;
  /**
   * Also takes parameters.
   * @throws InvalidAlgorithmParameterException
   */
  init(key: Key, params: AlgorithmParameterSpec | null, random?: SecureRandom | null): void;
  init(key: Key, second: object | null = null, third?: SecureRandom | null): void {
    this.checkNotDestroyed();
    checkKey(key);
    const [given, source] = second instanceof SecureRandom ? [null, second] : [second, third];
    const [params, random] = [asMarked(given, 'params', 'a parameter spec'), asRandom(source)];
    this.#choice.select(key, (spi) => spi.engineInit(key, params, random));
    this.#isInitialised = true;
  }

  /**
   * Takes the other side's public key, and gives null. Among three or more sides, which only Diffie-Hellman allows,
   * each phase but the last gives the key to pass on.
   * @throws InvalidKeyException for a key of another curve or group, or one that is not valid in it
   */
  doPhase(key: Key, lastPhase: true): null;
  /** A phase that may not be the last. */
  doPhase(key: Key, lastPhase: boolean): Key;
  doPhase(key: Key, lastPhase: boolean): Key | null {
    const spi = this.#readySpi();
    checkKey(key);
    const next = spi.engineDoPhase(key, asBoolean(lastPhase, 'lastPhase'));
    return next == null ? null : keyFrom(next);
  }

  /** Gives the secret, and is ready for another `doPhase`. */
  generateSecret(): Uint8Array<ArrayBuffer>;
  /**
   * Writes the secret at `offset`, and gives its size.
   * @throws ShortBufferException
   */
  generateSecret(output: Bytes, offset: number): number;
  /**
   * Gives the secret as a key. The default providers know only `Generic` and `TlsPremasterSecret`.
   * @throws NoSuchAlgorithmException
   */
  generateSecret(algorithm: string): SecretKey;
  generateSecret(...args: unknown[]): Uint8Array | number | SecretKey | undefined {
    const spi = this.#readySpi();
    const algorithm = algorithmIn(args);
    try {
      if (algorithm !== undefined) return keyFrom(spi.engineGenerateSecretKey(algorithm));
      return returned(endingOf(args, spi), bytesFrom(spi.engineGenerateSecret()));
    } catch (error) {
      throw advisingTwin(error, spi, KeyAgreementSpi, 'engineGenerateSecret');
    }
  }

  /** `generateSecret` without blocking. It rejects where that throws. */
  generateSecretAsync(): Promise<Uint8Array<ArrayBuffer>>;
  /** Writes the secret at `offset`, and gives its size. */
  generateSecretAsync(output: Bytes, offset: number): Promise<number>;
  /** Gives the secret as a key. */
  generateSecretAsync(algorithm: string): Promise<SecretKey>;
  async generateSecretAsync(...args: unknown[]): Promise<Uint8Array | number | SecretKey | undefined> {
    const spi = this.#readySpi();
    const algorithm = algorithmIn(args);
    if (algorithm !== undefined) {
      return keyFrom(await this.#choice.whilePending(() => spi.engineGenerateSecretKeyAsync(algorithm)));
    }
    return returned(
      endingOf(args, spi),
      bytesFrom(await this.#choice.whilePending(() => spi.engineGenerateSecretAsync())),
    );
  }

  protected wipe(): void {
    this.#choice.destroy((spi) => spi.engineDestroy());
  }

  #readySpi(): KeyAgreementSpi {
    this.checkNotDestroyed();
    this.#choice.checkIdle();
    if (!this.#isInitialised) throw new IllegalStateException('The agreement has no private key. Call init first');
    return this.#choice.spi;
  }
}

function algorithmIn(args: readonly unknown[]): string | undefined {
  if (args.length === 1 && args[0] === null) throw new NoSuchAlgorithmException("The key's algorithm is null");
  return args.length === 1 && typeof args[0] === 'string' ? args[0] : undefined;
}

function endingOf(args: readonly unknown[], spi: KeyAgreementSpi): Ending {
  if (args.length === 0) return {};
  const [output, offset] = [asBytes(required(args[0], 'output'), 'output'), asInteger(args[1], 'offset')];
  checkEachEnd(output, offset, sizeFrom(spi.engineGetSecretSize()), ShortBufferException);
  return {
    deliver(secret) {
      checkEachEnd(output, offset, secret.length, ShortBufferException);
      output.set(secret, offset);
      return secret.length;
    },
  };
}
