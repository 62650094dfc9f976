import type { SecretKey } from '../key/key.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import type { NotBytes } from '../lang/arguments.js';

/** What configures a derivation function as a whole, at `KDF.getInstance`. HKDF takes none. */
export type KDFParameters = NotBytes;

/** What a provider implements for `KDF`, which checks the arguments before each call. */
export abstract class KDFSpi {
  /** Gets what `getInstance` was given, or null. Throws `InvalidAlgorithmParameterException` to refuse it. */
  constructor(_parameters?: KDFParameters | null) {}

  /** Derives a key for `algorithm`. Throws `InvalidAlgorithmParameterException` to leave the job to a later provider. */
  abstract engineDeriveKey(algorithm: string, spec: AlgorithmParameterSpec): SecretKey;

  /** Derives a new array. Throws `UnsupportedOperationException` if the result may not leave the provider. */
  abstract engineDeriveData(spec: AlgorithmParameterSpec): Uint8Array;

  /** For `deriveKeyAsync`. By default it is `engineDeriveKey`. */
  async engineDeriveKeyAsync(algorithm: string, spec: AlgorithmParameterSpec): Promise<SecretKey> {
    return this.engineDeriveKey(algorithm, spec);
  }

  /** For `deriveDataAsync`. By default it is `engineDeriveData`. */
  async engineDeriveDataAsync(spec: AlgorithmParameterSpec): Promise<Uint8Array> {
    return this.engineDeriveData(spec);
  }

  /** The parameters in use. By default null. */
  engineGetParameters(): KDFParameters | null {
    return null;
  }
}
