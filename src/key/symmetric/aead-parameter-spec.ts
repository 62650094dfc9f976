import { type Bytes, asBytes, asInteger } from '../../lang/arguments.js';
import { copyOf } from '../../lang/bytes.js';
import { IvParameterSpec } from '../parameter-specs.js';

/** BouncyCastle's spec for any authenticated mode: a nonce, a tag size, and associated data that leads each message. */
export class AEADParameterSpec extends IvParameterSpec {
  readonly #macSizeInBits: number;
  readonly #associatedData: Uint8Array | null;

  /** Copies the arrays. */
  constructor(nonce: Bytes, macSizeInBits: number, associatedData?: Bytes | null) {
    super(nonce);
    this.#macSizeInBits = asInteger(macSizeInBits, 'macSizeInBits');
    this.#associatedData = associatedData == null ? null : copyOf(asBytes(associatedData, 'associatedData'));
  }

  /** A copy of the nonce: the same as `getIV`. */
  getNonce(): Uint8Array<ArrayBuffer> {
    return this.getIV();
  }

  /** The tag size in bits. */
  getMacSizeInBits(): number {
    return this.#macSizeInBits;
  }

  /** A copy of the associated data, or null. */
  getAssociatedData(): Uint8Array<ArrayBuffer> | null {
    return this.#associatedData && copyOf(this.#associatedData);
  }
}
