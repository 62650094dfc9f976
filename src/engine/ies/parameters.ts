import { type Bytes, asBytes, asInteger } from '../../lang/arguments.js';
import { copyOf } from '../../lang/bytes.js';

/** The settings of an `IESEngine` that masks the message with derived bytes. */
export class IESParameters {
  readonly #derivation: Uint8Array | null;
  readonly #encoding: Uint8Array | null;
  readonly #macKeySize: number;

  /** `derivation` goes into the KDF and `encoding` into the MAC, and either may be null. The size is in bits. */
  constructor(derivation: Bytes | null, encoding: Bytes | null, macKeySize: number) {
    this.#derivation = derivation === null ? null : copyOf(asBytes(derivation, 'derivation'));
    this.#encoding = encoding === null ? null : copyOf(asBytes(encoding, 'encoding'));
    this.#macKeySize = asInteger(macKeySize, 'macKeySize');
  }

  /** A copy of what goes into the KDF, or null. */
  getDerivationV(): Uint8Array<ArrayBuffer> | null {
    return this.#derivation && copyOf(this.#derivation);
  }

  /** A copy of what goes into the MAC, or null. */
  getEncodingV(): Uint8Array<ArrayBuffer> | null {
    return this.#encoding && copyOf(this.#encoding);
  }

  /** The size of the MAC's key in bits. */
  getMacKeySize(): number {
    return this.#macKeySize;
  }
}

/** The settings of an `IESEngine` over a block cipher. */
export class IESWithCipherParameters extends IESParameters {
  readonly #cipherKeySize: number;

  /** Both sizes are in bits. For an IV, wrap these in `ParametersWithIV`. */
  constructor(derivation: Bytes | null, encoding: Bytes | null, macKeySize: number, cipherKeySize: number) {
    super(derivation, encoding, macKeySize);
    this.#cipherKeySize = asInteger(cipherKeySize, 'cipherKeySize');
  }

  /** The size of the cipher's key in bits. */
  getCipherKeySize(): number {
    return this.#cipherKeySize;
  }
}
