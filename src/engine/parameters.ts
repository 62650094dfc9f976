import { type Bytes, asBytes, asInteger, checkRange, kindOf, wrongType } from '../lang/arguments.js';
import { copyOf } from '../lang/bytes.js';
import { Destroyable } from '../lang/destroyable.js';
import { IllegalArgumentException } from '../lang/exceptions.js';

/** Whatever an engine's `init` takes: a key, perhaps wrapped with an IV. */
export type CipherParameters = object;

function copyOfRange(value: Bytes, name: string, offset = 0, length?: number): Uint8Array {
  const bytes = asBytes(value, name);
  length ??= bytes.length - asInteger(offset, 'offset');
  checkRange(bytes, offset, length);
  return copyOf(bytes, offset, length);
}

/** A secret key for an engine. */
export class KeyParameter extends Destroyable {
  readonly #key: Uint8Array;

  /** Copies the key, or `length` bytes of it from `offset`. */
  constructor(key: Bytes, offset?: number, length?: number) {
    super();
    this.#key = copyOfRange(key, 'key', offset, length);
  }

  /** The key itself, not a copy, as in BouncyCastle. Engines copy what they keep. */
  getKey(): Uint8Array {
    this.checkNotDestroyed();
    return this.#key;
  }

  protected wipe(): void {
    this.#key.fill(0);
  }
}

/** A key with an IV or nonce. */
export class ParametersWithIV {
  readonly #parameters: CipherParameters | null;
  readonly #iv: Uint8Array;

  /** Copies the IV. With null for `parameters`, an initialised cipher keeps its key and takes the new IV. */
  constructor(parameters: CipherParameters | null, iv: Bytes, offset?: number, length?: number) {
    if (typeof parameters !== 'object') throw wrongType('parameters', 'a KeyParameter or null', parameters);
    this.#parameters = parameters;
    this.#iv = copyOfRange(iv, 'iv', offset, length);
  }

  /** The IV itself, not a copy. */
  getIV(): Uint8Array {
    return this.#iv;
  }

  /** The wrapped parameters, usually a `KeyParameter`. */
  getParameters(): CipherParameters | null {
    return this.#parameters;
  }
}

/** The key bytes of parameters that must be a bare `KeyParameter`. */
export function keyBytes(parameters: unknown, algorithm: string): Uint8Array {
  if (parameters instanceof KeyParameter) return parameters.getKey();
  const advice = parameters instanceof ParametersWithIV ? '. Alone it takes no IV: wrap it in a mode such as CBC' : '';
  throw new IllegalArgumentException(`${algorithm} takes a KeyParameter, not ${kindOf(parameters)}${advice}`);
}
