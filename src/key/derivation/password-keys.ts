// The keys that factories make from passwords.
import { type PBEKey, PBEKeySpec } from './password-specs.js';
import { SecretKeySpec } from '../secret-key-spec.js';

/** A key from a password, which unlike other keys may have no bytes. */
export class PasswordKey extends SecretKeySpec {
  /** Takes `encoded` over, and wipes it. */
  constructor(encoded: Uint8Array, algorithm: string) {
    super(encoded.length > 0 ? encoded : new Uint8Array(1), 0, encoded.length, algorithm);
    encoded.fill(0);
  }
}

/** A key that also keeps its own copy of the spec that it came from. */
export class DerivedKey extends PasswordKey implements PBEKey {
  readonly #spec: PBEKeySpec;

  /** Takes `encoded` over, and wipes it. */
  constructor(encoded: Uint8Array, algorithm: string, spec: PBEKeySpec) {
    super(encoded, algorithm);
    const [password, salt] = [spec.getPassword(), spec.getSalt()];
    this.#spec = salt ? new PBEKeySpec(password, salt, spec.getIterationCount()) : new PBEKeySpec(password);
  }

  getPassword(): string {
    this.checkNotDestroyed();
    return this.#spec.getPassword();
  }

  getSalt(): Uint8Array<ArrayBuffer> | null {
    return this.#spec.getSalt();
  }

  getIterationCount(): number {
    return this.#spec.getIterationCount();
  }

  protected override wipe(): void {
    super.wipe();
    this.#spec.clearPassword();
  }
}
