import { type Bytes, asBytes, asInteger, asPassword } from '../../lang/arguments.js';
import { copyOf } from '../../lang/bytes.js';

/** A password with the salt and costs of scrypt, for BC's `SecretKeyFactory` `SCRYPT`. It never shows in logs or JSON. */
export class ScryptKeySpec {
  readonly #password: string;
  readonly #salt: Uint8Array | null;
  readonly #cost: number;
  readonly #blockSize: number;
  readonly #parallelism: number;
  readonly #keyLength: number;

  /** The three costs are scrypt's N, r and p. `keySize` is in bits. The factory checks them. */
  constructor(
    password: string,
    salt: Bytes | null,
    costParameter: number,
    blockSize: number,
    parallelizationParameter: number,
    keySize: number,
  ) {
    this.#password = asPassword(password) ?? '';
    this.#salt = salt === null ? null : copyOf(asBytes(salt, 'salt'));
    this.#cost = asInteger(costParameter, 'costParameter');
    this.#blockSize = asInteger(blockSize, 'blockSize');
    this.#parallelism = asInteger(parallelizationParameter, 'parallelizationParameter');
    this.#keyLength = asInteger(keySize, 'keySize');
  }

  /** The password. */
  getPassword(): string {
    return this.#password;
  }

  /** A copy of the salt, or null. */
  getSalt(): Uint8Array<ArrayBuffer> | null {
    return this.#salt && copyOf(this.#salt);
  }

  /** N. */
  getCostParameter(): number {
    return this.#cost;
  }

  /** r. */
  getBlockSize(): number {
    return this.#blockSize;
  }

  /** p. */
  getParallelizationParameter(): number {
    return this.#parallelism;
  }

  /** The size of the key to derive in bits. */
  getKeyLength(): number {
    return this.#keyLength;
  }
}
