// BouncyCastle's classes over the derivation functions.
import { type Bytes, MAX_INT, asBytes, asInteger, asPassword } from '../../lang/arguments.js';
import { NO_BYTES, copyOf, wiping } from '../../lang/bytes.js';
import { Destroyable } from '../../lang/destroyable.js';
import { IllegalArgumentException, IllegalStateException } from '../../lang/exceptions.js';
import { type Digest, asDigest, asExtendedDigest } from '../digest.js';
import { MD5Digest } from '../digest/md5.js';
import { SHA1Digest } from '../digest/sha1.js';
import { type CipherParameters, KeyParameter, ParametersWithIV } from '../parameters.js';
import {
  type Derivation,
  type DerivationInput,
  bytesToKey,
  pbkdf1,
  pbkdf2,
  pkcs12,
  pkcs12MacKey,
} from './functions.js';
import { bcPkcs12Bytes, lowBytes, strictUtf8Bytes } from './password-bytes.js';

/**
 * Turns a password into keys and IVs. Extend it for a scheme of your own.
 *
 * Unlike Java's, it copies the password and the salt, and has getters in place of protected fields.
 */
export abstract class PBEParametersGenerator extends Destroyable {
  #password: Uint8Array | null = null;
  #salt: Uint8Array | null = null;
  #iterationCount = 0;

  /** The low byte of each character. Different passwords outside Latin-1 can give the same bytes. */
  static PKCS5PasswordToBytes(password: string | null): Uint8Array<ArrayBuffer> {
    return lowBytes(asPassword(password) ?? '');
  }

  /** UTF-8. Throws `IllegalStateException` for half a surrogate pair. */
  static PKCS5PasswordToUTF8Bytes(password: string | null): Uint8Array<ArrayBuffer> {
    return strictUtf8Bytes(asPassword(password) ?? '');
  }

  /** Big-endian UTF-16 and two zero bytes, or nothing for an empty password. */
  static PKCS12PasswordToBytes(password: string | null): Uint8Array<ArrayBuffer> {
    return bcPkcs12Bytes(asPassword(password) ?? '');
  }

  /** Copies the password, as one of the static methods converts it, and the salt. */
  init(password: Bytes, salt: Bytes | null, iterationCount: number): void {
    this.checkNotDestroyed();
    const passwordBytes = asBytes(password, 'password');
    const saltBytes = salt === null ? null : asBytes(salt, 'salt');
    if (asInteger(iterationCount, 'iterationCount') > MAX_INT) {
      throw new IllegalArgumentException(`iterationCount must be at most ${MAX_INT}`);
    }
    this.wipe();
    this.#password = copyOf(passwordBytes);
    this.#salt = saltBytes && copyOf(saltBytes);
    this.#iterationCount = iterationCount;
  }

  /** A copy of the password's bytes, or null before `init`. */
  getPassword(): Uint8Array<ArrayBuffer> | null {
    this.checkNotDestroyed();
    return this.#password && copyOf(this.#password);
  }

  /** A copy of the salt, or null. */
  getSalt(): Uint8Array<ArrayBuffer> | null {
    return this.#salt && copyOf(this.#salt);
  }

  /** The iteration count. */
  getIterationCount(): number {
    return this.#iterationCount;
  }

  /** A key of `keySize` bits, and with `ivSize` an IV of that many bits too. */
  abstract generateDerivedParameters(keySize: number, ivSize?: number): CipherParameters;

  /** A key of `keySize` bits for a MAC. */
  abstract generateDerivedMacParameters(keySize: number): CipherParameters;

  protected wipe(): void {
    this.#password?.fill(0);
  }
}

/** What the built-in generators share. */
export abstract class DigestParametersGenerator extends PBEParametersGenerator {
  readonly #digest: Digest;
  readonly #derivation: Derivation;
  readonly #macDerivation: Derivation;

  /** @internal */
  constructor(digest: Digest, derivation: Derivation, macDerivation: Derivation = derivation) {
    super();
    this.#digest = asDigest(digest);
    this.#derivation = derivation;
    this.#macDerivation = macDerivation;
  }

  /** A key of `keySize` bits. */
  generateDerivedParameters(keySize: number): KeyParameter;
  /** A key of `keySize` bits with an IV of `ivSize` bits. */
  generateDerivedParameters(keySize: number, ivSize: number): ParametersWithIV;
  generateDerivedParameters(keySize: number, ivSize?: number): KeyParameter | ParametersWithIV {
    const [key, iv] = this.#derive(this.#derivation, keySize, ivSize === undefined ? 0 : ivSize);
    return ivSize === undefined ? key : new ParametersWithIV(key, iv);
  }

  /** A key of `keySize` bits for a MAC. Only in PKCS#12 does it differ from a cipher's key. */
  generateDerivedMacParameters(keySize: number): KeyParameter {
    return this.#derive(this.#macDerivation, keySize, 0)[0];
  }

  /** @internal */
  protected input(): DerivationInput {
    const password = this.getPassword();
    if (!password) throw new IllegalStateException('The generator has no password. Call init first');
    return { password, salt: this.getSalt() ?? NO_BYTES, iterations: this.getIterationCount() };
  }

  #derive(derivation: Derivation, keyBits: number, ivBits: number): [KeyParameter, Uint8Array] {
    const [keySize, ivSize] = [wholeBytes(keyBits, 'keySize'), wholeBytes(ivBits, 'ivSize')];
    const input = this.input();
    this.#digest.reset();
    const { key, iv } = wiping(input.password, () => derivation(this.#digest, input, keySize, ivSize));
    return [wiping(key, () => new KeyParameter(key)), iv];
  }
}

/** PBKDF1 (PKCS#5 scheme 1). It is weak: use it only for existing data. */
export class PKCS5S1ParametersGenerator extends DigestParametersGenerator {
  /** The key and IV together can be no longer than the digest. */
  constructor(digest: Digest) {
    super(digest, pbkdf1);
  }
}

/** PBKDF2 (PKCS#5 scheme 2). */
export class PKCS5S2ParametersGenerator extends DigestParametersGenerator {
  /** Runs HMAC over `digest`, by default SHA-1. */
  constructor(digest: Digest = new SHA1Digest()) {
    super(asExtendedDigest(digest), pbkdf2);
  }

  /** @internal */
  protected override input(): DerivationInput {
    const input = super.input();
    if (input.iterations !== 0) return input;
    input.password.fill(0);
    throw new IllegalArgumentException('PBKDF2 needs at least one iteration');
  }
}

/** The derivation of PKCS#12 (RFC 7292, appendix B). Use it only for existing data. */
export class PKCS12ParametersGenerator extends DigestParametersGenerator {
  /** The digest must tell its block size. */
  constructor(digest: Digest) {
    super(asExtendedDigest(digest), pkcs12, pkcs12MacKey);
  }
}

/** The derivation of `openssl enc` without `-pbkdf2`, and of CryptoJS. It is weak: use it only for existing data. */
export class OpenSSLPBEParametersGenerator extends DigestParametersGenerator {
  /** By default over MD5. Since version 1.1.0, `openssl enc` uses SHA-256. */
  constructor(digest: Digest = new MD5Digest()) {
    super(digest, bytesToKey);
  }

  /** Copies the password and the salt. There is always one iteration. */
  override init(password: Bytes, salt: Bytes | null, iterationCount = 1): void {
    super.init(password, salt, iterationCount);
  }
}

function wholeBytes(bits: number, name: string): number {
  if (asInteger(bits, name) >= 0 && bits <= MAX_INT) return bits >>> 3;
  throw new IllegalArgumentException(`${name} must be from 0 to ${MAX_INT} bits, not ${bits}`);
}
