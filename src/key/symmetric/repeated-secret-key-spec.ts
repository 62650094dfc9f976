import { asString } from '../../lang/arguments.js';
import { Destroyable } from '../../lang/destroyable.js';
import type { SecretKey } from '../key.js';

/** Stands for the key of the last `init`, so that a block cipher of BC takes a new IV without a new key schedule. */
export class RepeatedSecretKeySpec extends Destroyable implements SecretKey {
  readonly #algorithm: string;

  /** A stand-in for a key of `algorithm`, such as `AES`. */
  constructor(algorithm: string) {
    super();
    this.#algorithm = asString(algorithm, 'algorithm');
  }

  /** The algorithm that was named. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** Always null. */
  getFormat(): null {
    return null;
  }

  /** Always empty. */
  getEncoded(): Uint8Array<ArrayBuffer> {
    return new Uint8Array(0);
  }

  /** Always `secret`. */
  getKeyKind(): 'secret' {
    return 'secret';
  }

  /** Whether `other` is this very object. */
  equals(other: unknown): boolean {
    return other === this;
  }

  protected wipe(): void {}
}
