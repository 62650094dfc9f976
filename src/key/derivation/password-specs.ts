// Passwords, and the salts and iteration counts that go with them.
import {
  type Bytes,
  MAX_INT,
  asBytes,
  asInteger,
  asMarked,
  asPassword,
  hasMethod,
  required,
} from '../../lang/arguments.js';
import { copyOf } from '../../lang/bytes.js';
import { stringOf } from '../../lang/code-units.js';
import { IllegalArgumentException, IllegalStateException } from '../../lang/exceptions.js';
import type { SecretKey } from '../key.js';
import type { AlgorithmParameterSpec } from '../parameter-specs.js';

/** A key that remembers what it was derived from, as those of PBKDF2 do. */
export interface PBEKey extends SecretKey {
  /** The password. */
  getPassword(): string;
  /** A copy of the salt, or null if there is none. */
  getSalt(): Uint8Array<ArrayBuffer> | null;
  /** The iteration count, or 0 if there is none. */
  getIterationCount(): number;
}

/** Whether a key is a `PBEKey`. */
export function isPBEKey(key: unknown): key is PBEKey {
  return hasMethod<PBEKey>(key, 'getPassword') && hasMethod<PBEKey>(key, 'getSalt');
}

/** A password for `SecretKeyFactory`. It never shows in logs or JSON. */
export class PBEKeySpec {
  #password: Uint16Array | null;
  readonly #salt: Uint8Array | null = null;
  readonly #iterationCount: number = 0;
  readonly #keyLength: number = 0;

  /** A password alone, for a `PBEWith…` cipher. Null counts as empty. */
  constructor(password: string | null);
  /** A password with its salt and iteration count. PBKDF2 also needs `keyLength`, in bits. */
  constructor(password: string | null, salt: Bytes, iterationCount: number, keyLength?: number);
  constructor(password: string | null, salt?: Bytes, iterationCount?: number, keyLength?: number) {
    const text = asPassword(password) ?? '';
    if (arguments.length > 1) {
      this.#salt = copyOfSalt(salt);
      if (this.#salt.length === 0) throw new IllegalArgumentException('The salt is empty');
      this.#iterationCount = asInt(iterationCount, 'iterationCount', 1);
      if (keyLength !== undefined) this.#keyLength = asInt(keyLength, 'keyLength', 1);
    }
    this.#password = new Uint16Array(text.length).map((_, i) => text.charCodeAt(i));
  }

  /** Wipes this object's copy of the password. Strings themselves cannot be wiped. */
  clearPassword(): void {
    this.#password?.fill(0);
    this.#password = null;
  }

  /**
   * A spec that outlives `clearPassword` on this one.
   * @internal
   */
  copy(): PBEKeySpec {
    if (this.constructor !== PBEKeySpec) return withOwnPassword(this);
    if (!this.#salt) return new PBEKeySpec(this.getPassword());
    return new PBEKeySpec(this.getPassword(), this.#salt, this.#iterationCount, this.#keyLength || undefined);
  }

  /** The password. Throws `IllegalStateException` after `clearPassword`. */
  getPassword(): string {
    if (!this.#password) throw new IllegalStateException('The password was cleared. Make a new PBEKeySpec');
    return stringOf(this.#password);
  }

  /** A copy of the salt, or null. */
  getSalt(): Uint8Array<ArrayBuffer> | null {
    return this.#salt && copyOf(this.#salt);
  }

  /** The iteration count, or 0. */
  getIterationCount(): number {
    return this.#iterationCount;
  }

  /** The size of the key to derive in bits, or 0. */
  getKeyLength(): number {
    return this.#keyLength;
  }
}

/** A subclass cannot be copied, and its provider may need its class and members. So only the password is copied. */
function withOwnPassword(spec: PBEKeySpec): PBEKeySpec {
  const keeper = new PBEKeySpec(spec.getPassword());
  return new Proxy(spec, {
    get(_, name) {
      const owner = name === 'getPassword' || name === 'clearPassword' ? keeper : spec;
      const member: unknown = Reflect.get(owner, name);
      const isMethod = typeof member === 'function' && name !== 'constructor' && !Object.hasOwn(owner, name);
      return isMethod ? member.bind(owner) : member;
    },
  });
}

/** The salt and iteration count of a password-based cipher or MAC. */
export class PBEParameterSpec {
  readonly #salt: Uint8Array;
  readonly #iterationCount: number;
  readonly #parameterSpec: AlgorithmParameterSpec | null;

  /** `paramSpec` is for the cipher underneath: `PBEWithHmacSHA256AndAES_256` and its kin take an `IvParameterSpec`. */
  constructor(salt: Bytes, iterationCount: number, paramSpec: AlgorithmParameterSpec | null = null) {
    this.#salt = copyOfSalt(salt);
    this.#iterationCount = asInt(iterationCount, 'iterationCount', -(2 ** 31));
    this.#parameterSpec = asMarked(paramSpec, 'paramSpec', 'a spec such as new IvParameterSpec(bytes)');
  }

  /** A copy of the salt. */
  getSalt(): Uint8Array<ArrayBuffer> {
    return copyOf(this.#salt);
  }

  /** The iteration count. */
  getIterationCount(): number {
    return this.#iterationCount;
  }

  /** The parameters of the cipher underneath, or null. */
  getParameterSpec(): AlgorithmParameterSpec | null {
    return this.#parameterSpec;
  }
}

function copyOfSalt(salt: unknown): Uint8Array {
  return copyOf(asBytes(required(salt, 'salt'), 'salt'));
}

function asInt(value: unknown, name: string, least: number): number {
  const integer = asInteger(value, name);
  if (integer >= least && integer <= MAX_INT) return integer;
  throw new IllegalArgumentException(`${name} must be from ${least} to ${MAX_INT}, not ${integer}`);
}
