import { asBoolean } from '../lang/arguments.js';
import { Destroyable } from '../lang/destroyable.js';

/** Either half of a key pair, for an engine. */
export abstract class AsymmetricKeyParameter extends Destroyable {
  readonly #isPrivate: boolean;

  protected constructor(isPrivate: boolean) {
    super();
    this.#isPrivate = asBoolean(isPrivate, 'isPrivate');
  }

  /** Whether this is the private half. */
  isPrivate(): boolean {
    return this.#isPrivate;
  }
}
