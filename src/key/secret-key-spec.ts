import { type Bytes, asBytes, asInteger, asString, checkEachEnd, given } from '../lang/arguments.js';
import { NO_BYTES, copyOf } from '../lang/bytes.js';
import { Destroyable } from '../lang/destroyable.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { InvalidKeyException } from '../lang/security-exceptions.js';
import { type Key, type SecretKey, sameEncoding } from './key.js';

/** What ciphers have set up for a key, and leave with it. */
interface SetUp {
  wipe(): void;
}

/** A key that serves one message, there and back, would pay for more than it gains. */
const USES_BEFORE_KEEPING = 2;

/** A secret key made from its bytes. They are copied, and never show in logs or JSON. */
export class SecretKeySpec extends Destroyable implements SecretKey {
  readonly #key: Uint8Array;
  readonly #algorithm: string;
  #uses = 0;
  #kept: SetUp | undefined;

  /** A key for `algorithm`, such as `AES`. Its size is checked by the cipher that gets it. */
  constructor(key: Bytes, algorithm: string);
  /** A key from `length` bytes at `offset`. */
  constructor(key: Bytes, offset: number, length: number, algorithm: string);
  constructor(key: Bytes, offsetOrAlgorithm: number | string, length?: number, algorithm?: string) {
    super();
    const bytes = asBytes(given(key, 'key'), 'key');
    if (bytes.length === 0) throw new IllegalArgumentException('The key is empty');
    if (length === undefined) {
      this.#algorithm = asString(given(offsetOrAlgorithm, 'algorithm'), 'algorithm');
      this.#key = copyOf(bytes);
      return;
    }
    const offset = asInteger(offsetOrAlgorithm, 'offset');
    checkEachEnd(bytes, offset, length);
    this.#algorithm = asString(given(algorithm, 'algorithm'), 'algorithm');
    this.#key = copyOf(bytes, offset, length);
  }

  /** The algorithm that the key was made for. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** Always `RAW`. */
  getFormat(): string {
    return 'RAW';
  }

  /** A copy of the key's bytes. */
  getEncoded(): Uint8Array<ArrayBuffer> {
    this.checkNotDestroyed();
    return new Uint8Array(this.#key);
  }

  /** Whether `other` is a raw key with the same algorithm and bytes. The bytes are compared with no early exit. */
  equals(other: unknown): boolean {
    const nameOf = (key: Key): string => key.getAlgorithm().toUpperCase().replace('TRIPLEDES', 'DESEDE');
    return sameEncoding(this, other) && nameOf(this) === nameOf(other as Key);
  }

  /**
   * Counts a use. Once the key keeps coming back, gives what `make` made of its bytes, which stays until `destroy`.
   * A subclass with its own `getEncoded` could change its bytes, and keeps nothing.
   * @internal
   */
  static keptWith<Kept extends SetUp>(key: Key, make: (bytes: Uint8Array) => Kept | undefined): Kept | undefined {
    if (!(key instanceof SecretKeySpec) || key.getEncoded !== SecretKeySpec.prototype.getEncoded || key.isDestroyed())
      return undefined;
    if (key.#uses++ === USES_BEFORE_KEEPING) key.#kept = make(key.#key);
    return key.#kept as Kept | undefined;
  }

  protected wipe(): void {
    this.#kept?.wipe();
    this.#key.fill(0);
  }
}

/** A key's bytes, for the caller to wipe. They are copied unless we made them: a user's own class may hand out its only array. */
export function encodingOf(key: Key): Uint8Array<ArrayBuffer> {
  const encoded = key.getEncoded() ?? NO_BYTES;
  if (key.getEncoded === SecretKeySpec.prototype.getEncoded) return encoded;
  if (encoded.length === 0 && key.getFormat() == null) {
    throw new InvalidKeyException('The key has no encoding. Only the provider that holds it can use it');
  }
  return copyOf(asBytes(encoded, "The key's encoding"));
}
