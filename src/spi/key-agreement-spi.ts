import type { Key, SecretKey } from '../key/key.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { NoSuchAlgorithmException } from '../lang/security-exceptions.js';
import type { SecureRandom } from '../service/secure-random.js';
import { hasOwnTwin, onlyAsynchronous } from './twins.js';

/** What a provider implements for `KeyAgreement`, which checks arguments, and that `init` came first. */
export abstract class KeyAgreementSpi {
  /**
   * Starts afresh with this side's private key. Throws `InvalidKeyException` or `InvalidAlgorithmParameterException` to
   * leave the job to a later provider.
   */
  abstract engineInit(key: Key, params: AlgorithmParameterSpec | null, random: SecureRandom): void;

  /** Takes another side's key. Gives the key to pass on in an agreement among three or more, or else null. */
  abstract engineDoPhase(key: Key, lastPhase: boolean): Key | null;

  /** Gives a new array with the shared secret, and is ready for another `engineDoPhase`. */
  abstract engineGenerateSecret(): Uint8Array;

  /** Java's `engineGenerateSecret(String)`: the secret as a key. By default no algorithm is known. */
  engineGenerateSecretKey(_algorithm: string): SecretKey {
    if (hasOwnTwin<KeyAgreementSpi>(this, KeyAgreementSpi, 'engineGenerateSecretKey'))
      throw onlyAsynchronous('engineGenerateSecret');
    throw new NoSuchAlgorithmException('This agreement makes no keys. Call generateSecret() and derive one');
  }

  /** For `generateSecretAsync`. By default it is `engineGenerateSecret`. */
  async engineGenerateSecretAsync(): Promise<Uint8Array> {
    return this.engineGenerateSecret();
  }

  /** For `generateSecretAsync(algorithm)`. By default it is `engineGenerateSecretKey`. */
  async engineGenerateSecretKeyAsync(algorithm: string): Promise<SecretKey> {
    return this.engineGenerateSecretKey(algorithm);
  }

  /** The size of the next secret in bytes, so that a short buffer is refused before it is spent. By default 0: unknown. */
  engineGetSecretSize(): number {
    return 0;
  }

  /** Wipes the secret, and wipes or lets go of the key. */
  engineDestroy(): void {}
}
