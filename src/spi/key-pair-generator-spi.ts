import type { KeyPair } from '../key/key-pair.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { UnsupportedOperationException } from '../lang/exceptions.js';
import type { SecureRandom } from '../service/secure-random.js';

/** What a provider implements for `KeyPairGenerator`. As in Java, the names lack the usual `engine`. */
export abstract class KeyPairGeneratorSpi {
  /** Takes the key size in bits. Throws `InvalidParameterException` for a size it cannot make. */
  abstract initialize(keySize: number, random: SecureRandom): void;

  /** Makes a pair. It may be called without `initialize`. */
  abstract generateKeyPair(): KeyPair;

  /** For the facade's `generateKeyPairAsync`. By default it is `generateKeyPair`. */
  async generateKeyPairAsync(): Promise<KeyPair> {
    return this.generateKeyPair();
  }

  /** Java's `initialize` with a spec. By default the generator takes none. */
  initializeWithParameters(_params: AlgorithmParameterSpec, _random: SecureRandom): void {
    throw new UnsupportedOperationException('This generator takes no parameters. Pass a key size in bits');
  }
}
