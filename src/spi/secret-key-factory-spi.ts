import type { KeySpec } from '../key/encoded-key-specs.js';
import type { SecretKey } from '../key/key.js';
import type { Class } from '../lang/arguments.js';

/** What a provider implements for `SecretKeyFactory`. */
export abstract class SecretKeyFactorySpi {
  /** Makes a key, or throws `InvalidKeySpecException`. */
  abstract engineGenerateSecret(keySpec: KeySpec): SecretKey;

  /** For `generateSecretAsync`. By default it is `engineGenerateSecret`. */
  async engineGenerateSecretAsync(keySpec: KeySpec): Promise<SecretKey> {
    return this.engineGenerateSecret(keySpec);
  }

  /** Describes a key by a spec of the class `type`, or throws `InvalidKeySpecException`. */
  abstract engineGetKeySpec(key: SecretKey, type: Class<KeySpec>): KeySpec;

  /** Makes a key of this provider from any other, or throws `InvalidKeyException`. */
  abstract engineTranslateKey(key: SecretKey): SecretKey;
}
