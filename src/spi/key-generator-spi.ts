import type { SecretKey } from '../key/key.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { InvalidAlgorithmParameterException } from '../lang/security-exceptions.js';
import type { SecureRandom } from '../service/secure-random.js';

/** What a provider implements for `KeyGenerator`. */
export abstract class KeyGeneratorSpi {
  /** Takes the key size in bits, or null to keep it. Throws `InvalidParameterException` for a size it cannot make. */
  abstract engineInit(keySize: number | null, random: SecureRandom): void;

  /** Makes a key. It may be called without `engineInit`. */
  abstract engineGenerateKey(): SecretKey;

  /** For `generateKeyAsync`. By default it is `engineGenerateKey`. */
  async engineGenerateKeyAsync(): Promise<SecretKey> {
    return this.engineGenerateKey();
  }

  /** Java's `engineInit` with a spec. By default the generator takes none. */
  engineInitWithParameters(_params: AlgorithmParameterSpec, _random: SecureRandom): void {
    throw new InvalidAlgorithmParameterException('This generator takes no parameters. Pass a key size in bits');
  }
}
