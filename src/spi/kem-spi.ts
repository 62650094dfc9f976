import type { Encapsulated } from '../key/encapsulated.js';
import type { PrivateKey, PublicKey, SecretKey } from '../key/key.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import type { SecureRandom } from '../service/secure-random.js';

/** What a provider implements for `KEM.Encapsulator`. Users know it as `KEMSpi.EncapsulatorSpi`. */
export abstract class EncapsulatorSpi {
  /**
   * Makes a new secret, and gives its bytes from `from` up to `to` as a key. Throws `IndexOutOfBoundsException` for a
   * range outside it.
   */
  abstract engineEncapsulate(from: number, to: number, algorithm: string): Encapsulated;

  /** The size of the whole secret in bytes. */
  abstract engineSecretSize(): number;

  /** The size of an encapsulation in bytes. */
  abstract engineEncapsulationSize(): number;
}

/** What a provider implements for `KEM.Decapsulator`. Users know it as `KEMSpi.DecapsulatorSpi`. */
export abstract class DecapsulatorSpi {
  /** Recovers the secret, and gives that range of it as a key. Throws `DecapsulateException` if it cannot. */
  abstract engineDecapsulate(encapsulation: Uint8Array, from: number, to: number, algorithm: string): SecretKey;

  /** For `decapsulateAsync`, with a copy of the caller's bytes. By default it is `engineDecapsulate`. */
  async engineDecapsulateAsync(
    encapsulation: Uint8Array,
    from: number,
    to: number,
    algorithm: string,
  ): Promise<SecretKey> {
    return this.engineDecapsulate(encapsulation, from, to, algorithm);
  }

  /** The size of the whole secret in bytes. */
  abstract engineSecretSize(): number;

  /** The size of an encapsulation in bytes. */
  abstract engineEncapsulationSize(): number;
}

/** What a provider implements for `KEM`. Java's three interfaces are classes here: extend them. */
export abstract class KEMSpi {
  /** The sender's side. */
  static readonly EncapsulatorSpi: typeof EncapsulatorSpi = EncapsulatorSpi;
  /** The receiver's side. */
  static readonly DecapsulatorSpi: typeof DecapsulatorSpi = DecapsulatorSpi;

  /** Throws `InvalidKeyException` or `InvalidAlgorithmParameterException` to leave the job to a later provider. */
  abstract engineNewEncapsulator(
    publicKey: PublicKey,
    spec: AlgorithmParameterSpec | null,
    random: SecureRandom,
  ): EncapsulatorSpi;

  /** Throws `InvalidKeyException` or `InvalidAlgorithmParameterException` to leave the job to a later provider. */
  abstract engineNewDecapsulator(privateKey: PrivateKey, spec: AlgorithmParameterSpec | null): DecapsulatorSpi;
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- so that `KEMSpi.EncapsulatorSpi` names a type, as in Java
export declare namespace KEMSpi {
  /** The sender's side. */
  type EncapsulatorSpi = InstanceType<typeof KEMSpi.EncapsulatorSpi>;
  /** The receiver's side. */
  type DecapsulatorSpi = InstanceType<typeof KEMSpi.DecapsulatorSpi>;
}
