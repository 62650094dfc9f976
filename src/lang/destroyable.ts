/// <reference lib="esnext.disposable" preserve="true" />
import { IllegalStateException } from './exceptions.js';

/** `Symbol.dispose`, or on runtimes without it the symbol that compiled `using` declarations look for. */
export const DISPOSE: typeof Symbol.dispose = /* @__PURE__ */ ((): typeof Symbol.dispose =>
  Symbol.dispose ?? Symbol.for('Symbol.dispose'))();

/** Holds secrets that can be wiped, by `destroy()` or at the end of a `using` block. */
export abstract class Destroyable {
  #destroyed = false;

  /** Overwrites the secrets that this object owns. Any later use throws `IllegalStateException`. */
  destroy(): void {
    this.wipe();
    this.#destroyed = true;
  }

  /** Whether `destroy` was called. */
  isDestroyed(): boolean {
    return this.#destroyed;
  }

  /** The same as `destroy`. */
  [DISPOSE](): void {
    this.destroy();
  }

  /** Overwrites every array that holds a key, keystream or plaintext. */
  protected abstract wipe(): void;

  /** Throws if the object was destroyed. */
  protected checkNotDestroyed(): void {
    if (this.#destroyed) throw new IllegalStateException('This object was destroyed and its key wiped. Make a new one');
  }
}
