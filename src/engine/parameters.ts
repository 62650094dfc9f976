import {
  type Bytes,
  type NotBytes,
  asBytes,
  asInteger,
  asMarked,
  checkRange,
  kindOf,
  wrongType,
} from '../lang/arguments.js';
import { copyOf } from '../lang/bytes.js';
import { Destroyable } from '../lang/destroyable.js';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  NegativeArraySizeException,
} from '../lang/exceptions.js';
import { inPlaceOf } from '../lang/failures.js';
import { type RandomSource, asRandomSource, platformRandom } from '../lang/random.js';

/** Whatever an engine's `init` takes: a key, perhaps wrapped with an IV. */
export type CipherParameters = NotBytes;

function copyOfRange(value: Bytes, name: string, offset = 0, length?: number): Uint8Array {
  const bytes = asBytes(value, name);
  if (length === undefined) length = bytes.length - asInteger(offset, 'offset');
  const Java = asInteger(length, 'length') < 0 ? NegativeArraySizeException : ArrayIndexOutOfBoundsException;
  try {
    checkRange(bytes, offset, length);
  } catch (error) {
    throw inPlaceOf(Java, error as Error);
  }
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

  /**
   * The same parameter, for an engine to keep.
   * @internal
   */
  copy(): KeyParameter {
    return new KeyParameter(this.getKey());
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
    this.#parameters = asMarked(parameters, 'parameters', 'a KeyParameter or null');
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

/** Parameters with the random source that a padding or blinding draws from. */
export class ParametersWithRandom {
  readonly #parameters: CipherParameters;
  readonly #random: RandomSource;

  /** Without `random`, the platform's secure source is used. */
  constructor(parameters: CipherParameters, random?: RandomSource | null) {
    asMarked(parameters, 'parameters', 'cipher parameters, such as a KeyParameter');
    this.#parameters = parameters;
    this.#random = asRandomSource(random ?? platformRandom);
  }

  /** The random source. */
  getRandom(): RandomSource {
    return this.#random;
  }

  /** The wrapped parameters. */
  getParameters(): CipherParameters {
    return this.#parameters;
  }
}

/** The key, tag size, nonce and leading associated data of an authenticated cipher. */
export class AEADParameters {
  readonly #key: KeyParameter | null;
  readonly #macSize: number;
  readonly #nonce: Uint8Array;
  readonly #associatedText: Uint8Array | null;

  /** `macSize` is in bits. With null for `key`, an initialised cipher keeps its key. */
  constructor(key: KeyParameter | null, macSize: number, nonce: Bytes, associatedText?: Bytes | null) {
    if (key !== null && !(key instanceof KeyParameter)) throw wrongType('key', 'a KeyParameter or null', key);
    this.#key = key;
    this.#macSize = asInteger(macSize, 'macSize');
    this.#nonce = copyOfRange(nonce, 'nonce');
    this.#associatedText = associatedText == null ? null : copyOfRange(associatedText, 'associatedText');
  }

  /** The key, or null to keep the last one. */
  getKey(): KeyParameter | null {
    return this.#key;
  }

  /** The tag size in bits. */
  getMacSize(): number {
    return this.#macSize;
  }

  /** A copy of the nonce. */
  getNonce(): Uint8Array {
    return copyOf(this.#nonce);
  }

  /** A copy of the associated data, or null. */
  getAssociatedText(): Uint8Array | null {
    return this.#associatedText && copyOf(this.#associatedText);
  }
}

/** The key bytes of parameters that must be a bare `KeyParameter`. */
export function keyBytes(parameters: unknown, algorithm: string): Uint8Array {
  if (parameters instanceof KeyParameter) return parameters.getKey();
  const advice = parameters instanceof ParametersWithIV ? '. Alone it takes no IV: wrap it in a mode such as CBC' : '';
  throw new IllegalArgumentException(`${algorithm} takes a KeyParameter, not ${kindOf(parameters)}${advice}`);
}

/** Takes apart parameters that may be wrapped in a `ParametersWithRandom`. */
export function splitRandom(parameters: CipherParameters): [CipherParameters, RandomSource | null] {
  return parameters instanceof ParametersWithRandom
    ? [parameters.getParameters(), parameters.getRandom()]
    : [parameters, null];
}
