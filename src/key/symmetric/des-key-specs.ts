import { type Bytes, asBytes, asInteger, checkRange, required } from '../../lang/arguments.js';
import { copyOf } from '../../lang/bytes.js';
import { Destroyable } from '../../lang/destroyable.js';
import { ArrayIndexOutOfBoundsException } from '../../lang/exceptions.js';
import { InvalidKeyException } from '../../lang/security-exceptions.js';
import { hasOddParity, isWeakDesKey } from './des-keys.js';

/** What `DESKeySpec` and `DESedeKeySpec` share. */
export abstract class FixedSizeKeySpec extends Destroyable {
  readonly #key: Uint8Array;

  /** @internal */
  constructor(key: Bytes, offset: number, size: number) {
    super();
    this.#key = copyOf(keyAt(required(key, 'key'), offset, size));
  }

  /** A copy of the key's bytes. */
  getKey(): Uint8Array<ArrayBuffer> {
    this.checkNotDestroyed();
    return copyOf(this.#key);
  }

  protected wipe(): void {
    this.#key.fill(0);
  }
}

/** A DES key for `SecretKeyFactory`. */
export class DESKeySpec extends FixedSizeKeySpec {
  /** The size of a key in bytes. */
  static readonly DES_KEY_LEN = 8;

  /** Takes the 8 bytes at `offset`, and ignores any after them. Throws `InvalidKeyException` if there are fewer. */
  constructor(key: Bytes, offset = 0) {
    super(key, offset, DESKeySpec.DES_KEY_LEN);
  }

  /** Whether each of the 8 bytes at `offset` has odd parity. */
  static isParityAdjusted(key: Bytes, offset: number): boolean {
    return keyAt(key, offset, DESKeySpec.DES_KEY_LEN).every(hasOddParity);
  }

  /** Whether the 8 bytes at `offset` are one of the weak or semi-weak keys of FIPS 74, parity included. */
  static isWeak(key: Bytes, offset: number): boolean {
    return isWeakDesKey(keyAt(key, offset, DESKeySpec.DES_KEY_LEN));
  }
}

/** A triple-DES key for `SecretKeyFactory`. */
export class DESedeKeySpec extends FixedSizeKeySpec {
  /** The size of a key in bytes. */
  static readonly DES_EDE_KEY_LEN = 24;

  /** Takes the 24 bytes at `offset`, and ignores any after them. Throws `InvalidKeyException` if there are fewer. */
  constructor(key: Bytes, offset = 0) {
    super(key, offset, DESedeKeySpec.DES_EDE_KEY_LEN);
  }

  /** Whether each of the 24 bytes at `offset` has odd parity. */
  static isParityAdjusted(key: Bytes, offset: number): boolean {
    return keyAt(required(key, 'key'), offset, DESedeKeySpec.DES_EDE_KEY_LEN).every(hasOddParity);
  }
}

function keyAt(key: Bytes, offset: number, size: number): Uint8Array {
  if (key === null) throw new InvalidKeyException('key is null');
  const bytes = asBytes(key, 'key');
  const available = bytes.length - asInteger(offset, 'offset');
  if (available < size) throw new InvalidKeyException(`The key must have ${size} bytes, not ${Math.max(available, 0)}`);
  checkRange(bytes, offset, size, ArrayIndexOutOfBoundsException);
  return bytes.subarray(offset, offset + size);
}
