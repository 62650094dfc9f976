// The parameters of symmetric ciphers. Each copies its bytes in and out.
import {
  type Bytes,
  type NotBytes,
  asBytes,
  asInteger,
  checkEachEnd,
  checkRange,
  given,
  required,
} from '../lang/arguments.js';
import { copyOf } from '../lang/bytes.js';
import { IllegalArgumentException } from '../lang/exceptions.js';

/** Parameters of an algorithm, such as an `IvParameterSpec`. A provider may define classes of its own. */
export type AlgorithmParameterSpec = NotBytes;

/** An initialisation vector, or for ChaCha20-Poly1305 a nonce. */
export class IvParameterSpec {
  readonly #iv: Uint8Array;

  /** Takes the whole array. */
  constructor(iv: Bytes);
  /** Takes `length` bytes at `offset`, as when the IV leads the ciphertext. */
  constructor(iv: Bytes, offset: number, length: number);
  constructor(iv: Bytes, offset?: number, length?: number) {
    const bytes = asBytes(offset === undefined ? required(iv, 'iv') : given(iv, 'iv'), 'iv');
    if (offset !== undefined || length !== undefined) checkEachEnd(bytes, offset!, length!);
    this.#iv = offset === undefined ? new Uint8Array(bytes) : copyOf(bytes, offset, length);
  }

  /** A copy of the IV. */
  getIV(): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.#iv);
  }

  /**
   * `getIV` for a caller that only reads the array.
   * @internal
   */
  lendIV(): Uint8Array {
    return this.getIV === IvParameterSpec.prototype.getIV ? this.#iv : this.getIV();
  }
}

/** The tag length and nonce of GCM. */
export class GCMParameterSpec {
  readonly #tagBits: number;
  readonly #iv: Uint8Array;

  /** `tLen` is the tag length in bits, usually 128. The nonce usually has 12 bytes. */
  constructor(tLen: number, iv: Bytes);
  /** Takes the nonce from `length` bytes at `offset`, as when it leads the ciphertext. */
  constructor(tLen: number, iv: Bytes, offset: number, length: number);
  constructor(tLen: number, iv: Bytes, offset?: number, length?: number) {
    if (asInteger(tLen, 'tLen') < 0) throw new IllegalArgumentException('The tag length must not be negative');
    const bytes = asBytes(given(iv, 'iv'), 'iv');
    if (offset !== undefined || length !== undefined) checkRange(bytes, offset!, length!);
    this.#tagBits = tLen;
    this.#iv = offset === undefined ? new Uint8Array(bytes) : copyOf(bytes, offset, length);
  }

  /** The tag length in bits. */
  getTLen(): number {
    return this.#tagBits;
  }

  /** A copy of the nonce. */
  getIV(): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.#iv);
  }

  /**
   * `getIV` for a caller that only reads the array.
   * @internal
   */
  lendIV(): Uint8Array {
    return this.getIV === GCMParameterSpec.prototype.getIV ? this.#iv : this.getIV();
  }
}

/** The nonce and first block counter of ChaCha20 without Poly1305. */
export class ChaCha20ParameterSpec {
  readonly #nonce: Uint8Array;
  readonly #counter: number;

  /** The nonce has 12 bytes. The counter has 32 bits, signed or not. */
  constructor(nonce: Bytes, counter: number) {
    this.#nonce = copyOf(asBytes(required(nonce, 'nonce'), 'nonce'));
    if (this.#nonce.length !== 12)
      throw new IllegalArgumentException(`The nonce must have 12 bytes, not ${nonce.length}`);
    this.#counter = asInteger(counter, 'counter') | 0;
    if (counter !== this.#counter && counter !== counter >>> 0) {
      throw new IllegalArgumentException('The counter must fit in 32 bits');
    }
  }

  /** A copy of the nonce. */
  getNonce(): Uint8Array<ArrayBuffer> {
    return copyOf(this.#nonce);
  }

  /** The first block counter, signed as in Java. */
  getCounter(): number {
    return this.#counter;
  }
}

/** The effective key size of RC2, with an IV for the modes that take one. */
export class RC2ParameterSpec {
  readonly #effectiveKeyBits: number;
  readonly #iv: Uint8Array | null = null;

  /** The IV is the 8 bytes at `offset`. */
  constructor(effectiveKeyBits: number, iv?: Bytes, offset = 0) {
    this.#effectiveKeyBits = asInteger(effectiveKeyBits, 'effectiveKeyBits');
    if (iv === undefined && arguments.length < 3) return;
    const bytes = asBytes(iv, 'iv');
    checkRange(bytes, offset, 8);
    this.#iv = copyOf(bytes, offset, 8);
  }

  /** The effective key size in bits. */
  getEffectiveKeyBits(): number {
    return this.#effectiveKeyBits;
  }

  /** A copy of the IV, or null. */
  getIV(): Uint8Array<ArrayBuffer> | null {
    return this.#iv && copyOf(this.#iv);
  }
}
