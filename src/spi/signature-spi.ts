import type { PrivateKey, PublicKey } from '../key/key.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { UnsupportedOperationException } from '../lang/exceptions.js';
import type { AlgorithmParameters } from '../service/algorithm-parameters.js';
import type { SecureRandom } from '../service/secure-random.js';

/** What a provider implements for `Signature`, which checks arguments and state before each call. */
export abstract class SignatureSpi {
  /** Starts afresh to verify. Throws `InvalidKeyException` to leave the job to a later provider. */
  abstract engineInitVerify(publicKey: PublicKey): void;

  /** Starts afresh to sign. Throws `InvalidKeyException` to leave the job to a later provider. */
  abstract engineInitSign(privateKey: PrivateKey, random: SecureRandom): void;

  /** Takes the next piece of the message. */
  abstract engineUpdate(input: Uint8Array, offset: number, length: number): void;

  /** Gives a new array with the signature, and is ready for the next message. */
  abstract engineSign(): Uint8Array;

  /** Tells whether `signature` is that of the message, and is ready for the next. */
  abstract engineVerify(signature: Uint8Array): boolean;

  /** For `signAsync`. By default it is `engineSign`. */
  async engineSignAsync(): Promise<Uint8Array> {
    return this.engineSign();
  }

  /** For `verifyAsync`, with a copy of the caller's bytes. By default it is `engineVerify`. */
  async engineVerifyAsync(signature: Uint8Array): Promise<boolean> {
    return this.engineVerify(signature);
  }

  /** Takes parameters, or throws `InvalidAlgorithmParameterException`. By default the algorithm has none. */
  engineSetParameter(_params: AlgorithmParameterSpec | null): void {
    throw new UnsupportedOperationException('This signature takes no parameters');
  }

  /** The parameters in use. By default null. */
  engineGetParameters(): AlgorithmParameters | null {
    return null;
  }

  /** Wipes the message, and wipes or lets go of the key. */
  engineDestroy(): void {}
}
