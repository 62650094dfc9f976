import { bcPkcs12Bytes, bmpBytes } from '../../../engine/derivation/password-bytes.js';
import { type SecretKey, sameEncoding } from '../../../key/key.js';
import { PBEKeySpec } from '../../../key/derivation/password-specs.js';
import { asBoolean } from '../../../lang/arguments.js';
import { Destroyable } from '../../../lang/destroyable.js';

/** A password for BC's `PBEWith…` ciphers and its HMACs. With a `PBEParameterSpec`, they derive a key as PKCS#12 does. */
export class PKCS12Key extends Destroyable implements SecretKey {
  readonly #password: PBEKeySpec;
  readonly #terminatesEmpty: boolean;

  /**
   * Null counts as empty.
   * @param useWrongZeroLengthConversion whether an empty password is two zero bytes, and not none
   */
  constructor(password: string | null, useWrongZeroLengthConversion = false) {
    super();
    this.#password = new PBEKeySpec(password);
    this.#terminatesEmpty = asBoolean(useWrongZeroLengthConversion, 'useWrongZeroLengthConversion');
  }

  /** The password. */
  getPassword(): string {
    this.checkNotDestroyed();
    return this.#password.getPassword();
  }

  /** Always `PKCS12`. */
  getAlgorithm(): string {
    return 'PKCS12';
  }

  /** Always `PKCS12`. */
  getFormat(): string {
    return 'PKCS12';
  }

  /** The password in big-endian UTF-16, and two zero bytes. */
  getEncoded(): Uint8Array<ArrayBuffer> {
    return (this.#terminatesEmpty ? bmpBytes : bcPkcs12Bytes)(this.getPassword());
  }

  /** Always `secret`. */
  getKeyKind(): 'secret' {
    return 'secret';
  }

  /** Whether `other` holds the same password. */
  equals(other: unknown): boolean {
    return sameEncoding(this, other);
  }

  protected wipe(): void {
    this.#password.clearPassword();
  }
}
