import { type Bytes, asBytes, checkRange, wrongType } from '../../lang/arguments.js';
import { NO_BYTES, copyOf, wiping } from '../../lang/bytes.js';
import { Destroyable } from '../../lang/destroyable.js';
import { ArrayIndexOutOfBoundsException, IllegalStateException } from '../../lang/exceptions.js';
import { type Digest, asExtendedDigest } from '../digest.js';
import { HkdfExpansion, hkdfExtract } from './hkdf.js';

/** What HKDF starts from. */
export class HKDFParameters extends Destroyable {
  readonly #keyMaterial: Uint8Array;
  readonly #salt: Uint8Array;
  readonly #info: Uint8Array;
  #skipsExtract = false;

  /** Copies the input key material, the salt and the context. Null counts as empty for the last two. */
  constructor(ikm: Bytes, salt: Bytes | null, info: Bytes | null) {
    super();
    this.#salt = salt === null ? NO_BYTES : copyOf(asBytes(salt, 'salt'));
    this.#info = info === null ? NO_BYTES : copyOf(asBytes(info, 'info'));
    this.#keyMaterial = copyOf(asBytes(ikm, 'ikm'));
  }

  /** Parameters for HKDF-Expand alone: `ikm` is already a pseudorandom key. */
  static skipExtractParameters(ikm: Bytes, info: Bytes | null): HKDFParameters {
    const parameters = new HKDFParameters(ikm, null, info);
    parameters.#skipsExtract = true;
    return parameters;
  }

  /** Parameters with no salt and no context. */
  static defaultParameters(ikm: Bytes): HKDFParameters {
    return new HKDFParameters(ikm, null, null);
  }

  /** A copy of the input key material. */
  getIKM(): Uint8Array<ArrayBuffer> {
    this.checkNotDestroyed();
    return copyOf(this.#keyMaterial);
  }

  /** Whether the key material is expanded as it is. */
  skipExtract(): boolean {
    return this.#skipsExtract;
  }

  /** A copy of the salt, or null if it is empty. */
  getSalt(): Uint8Array<ArrayBuffer> | null {
    return this.#salt.length > 0 ? copyOf(this.#salt) : null;
  }

  /** A copy of the context. */
  getInfo(): Uint8Array<ArrayBuffer> {
    return copyOf(this.#info);
  }

  protected wipe(): void {
    this.#keyMaterial.fill(0);
  }
}

/** HKDF (RFC 5869): keys from a secret that is already strong. For a password, use PBKDF2, scrypt or Argon2. */
export class HKDFBytesGenerator extends Destroyable {
  readonly #digest: Digest;
  #expansion: HkdfExpansion | undefined;

  /** The generator takes `digest` over: do not use it for anything else. */
  constructor(digest: Digest) {
    super();
    this.#digest = asExtendedDigest(digest);
  }

  /** Starts a new output. */
  init(parameters: HKDFParameters): void {
    this.checkNotDestroyed();
    if (!(parameters instanceof HKDFParameters)) throw wrongType('parameters', 'HKDFParameters', parameters);
    const material = parameters.getIKM();
    const key = parameters.skipExtract()
      ? material
      : wiping(material, () => hkdfExtract(this.#digest, parameters.getSalt() ?? NO_BYTES, material));
    this.wipe();
    this.#expansion = wiping(key, () => new HkdfExpansion(this.#digest, key, parameters.getInfo()));
  }

  /** The digest that was given to the constructor. */
  getDigest(): Digest {
    this.checkNotDestroyed();
    return this.#digest;
  }

  /** Writes the next `length` bytes, and gives that number. Throws `DataLengthException` past 255 hashes in all. */
  generateBytes(output: Bytes, offset: number, length: number): number {
    const target = asBytes(output, 'output');
    this.checkNotDestroyed();
    if (!this.#expansion) throw new IllegalStateException('The generator has no key. Call init first');
    checkRange(target, offset, length, ArrayIndexOutOfBoundsException);
    wiping(this.#expansion.next(length), (bytes) => target.set(bytes, offset));
    return length;
  }

  protected wipe(): void {
    this.#expansion?.wipe();
  }
}
