import { type Key, sameEncoding } from '../../../key/key.js';
import { Destroyable } from '../../../lang/destroyable.js';

/**
 * The formats of the two halves of a pair.
 * @inline
 */
export type KeyFormat = 'X.509' | 'PKCS#8';

/** Half of a pair, over the record that back ends take. `destroy` wipes its secret arrays, and lets go of its numbers. */
export abstract class BuiltInKey<Content extends object> extends Destroyable implements Key {
  readonly #algorithm: string;
  readonly #format: KeyFormat;
  #content: Content | undefined;

  constructor(algorithm: string, format: KeyFormat, content: Content) {
    super();
    this.#algorithm = algorithm;
    this.#format = format;
    this.#content = content;
  }

  /**
   * The key as back ends take it. It is always the same object, so they can cache its native form by it.
   * @internal
   */
  content(): Content {
    this.checkNotDestroyed();
    return this.#content!;
  }

  /** The algorithm that the key is for. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** `X.509` for a public key, and `PKCS#8` for a private one. */
  getFormat(): KeyFormat {
    return this.#format;
  }

  /** The key in its format. */
  abstract getEncoded(): Uint8Array<ArrayBuffer>;

  /**
   * The encoding that most platforms take, for one that refuses the key's own.
   * @internal
   */
  commonEncoding(): Uint8Array<ArrayBuffer> {
    return this.getEncoded();
  }

  /** Whether `other` has the same encoding. */
  equals(other: unknown): boolean {
    return sameEncoding(this, other);
  }

  /** Shows none of the numbers. */
  override toString(): string {
    return `${this.#algorithm} ${this.#format === 'X.509' ? 'public' : 'private'} key`;
  }

  protected wipe(): void {
    if (this.#format === 'PKCS#8') {
      for (const part of Object.values(this.#content ?? {})) if (part instanceof Uint8Array) part.fill(0);
    }
    this.#content = undefined;
  }
}
