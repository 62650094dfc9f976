import { type Bytes, asBytes, required, wrongType } from '../lang/arguments.js';
import { copyOf } from '../lang/bytes.js';
import { type SecretKey, isKey } from './key.js';

/** A new shared key, and the message from which the receiver gets it too. Users know it as `KEM.Encapsulated`. */
export class Encapsulated {
  readonly #key: SecretKey;
  readonly #encapsulation: Uint8Array;
  readonly #params: Uint8Array | null;

  /** Copies the arrays. */
  constructor(key: SecretKey, encapsulation: Bytes, params: Bytes | null) {
    if (!isKey(required(key, 'key'))) throw wrongType('key', 'a SecretKey', key);
    this.#key = key;
    this.#encapsulation = copyOf(asBytes(required(encapsulation, 'encapsulation'), 'encapsulation'));
    this.#params = params === null ? null : copyOf(asBytes(params, 'params'));
  }

  /** The key, which stays with the sender. */
  key(): SecretKey {
    return this.#key;
  }

  /** A copy of the message to send. */
  encapsulation(): Uint8Array<ArrayBuffer> {
    return copyOf(this.#encapsulation);
  }

  /** A copy of the encoded parameters that the receiver needs too. Null in the built-in mechanisms. */
  params(): Uint8Array<ArrayBuffer> | null {
    return this.#params && copyOf(this.#params);
  }
}
