import { type KeyAndIv, pbkdf1 } from '../../../engine/derivation/functions.js';
import { DerivedKey } from '../../../key/derivation/password-keys.js';
import type { PBEKeySpec } from '../../../key/derivation/password-specs.js';
import { withOddParity } from '../../../key/symmetric/des-keys.js';
import { NO_BYTES, copyOf } from '../../../lang/bytes.js';
import type { Steps } from '../../../lang/steps.js';
import { deriveKeySteps } from '../../shared/password/recipe.js';
import type { BcRecipe } from './recipes.js';

/** A key of a `PBEWith…` factory of BC. From a spec with a salt it is the derived key; otherwise it is the password. */
export class BcPasswordKey extends DerivedKey {
  readonly #recipe: BcRecipe;
  readonly #iv: Uint8Array;

  private constructor(recipe: BcRecipe, spec: PBEKeySpec, { key, iv }: KeyAndIv) {
    const isPbkdf1 = !spec.getSalt() && recipe.derivation === pbkdf1 && recipe.cipher === 'DES';
    super(key, isPbkdf1 ? 'PBKDF1' : recipe.keyName, spec);
    this.#recipe = recipe;
    this.#iv = iv;
  }

  /**
   * Makes the key of a spec.
   * @internal
   */
  static *of(recipe: BcRecipe, spec: PBEKeySpec): Steps<BcPasswordKey> {
    const password = recipe.encoding(spec.getPassword());
    if (!spec.getSalt()) return new BcPasswordKey(recipe, spec, { key: password, iv: NO_BYTES });
    const derived = yield* deriveKeySteps(recipe, password, spec);
    if (recipe.cipher.startsWith('DES')) withOddParity(derived.key);
    return new BcPasswordKey(recipe, spec, derived);
  }

  /** How the key was, or is to be, derived. */
  get recipe(): BcRecipe {
    return this.#recipe;
  }

  /** Whether it is what BC calls a `PBKDF1Key`: a password for single DES that leaves the digest to the cipher. */
  get isPbkdf1(): boolean {
    return this.getAlgorithm() === 'PBKDF1';
  }

  override getFormat(): string {
    return this.isPbkdf1 ? 'ASCII' : 'RAW';
  }

  /** Copies of the key and IV, if they are derived already. */
  derived(): KeyAndIv | null {
    return this.getSalt() && { key: this.getEncoded(), iv: copyOf(this.#iv) };
  }

  protected override wipe(): void {
    super.wipe();
    this.#iv.fill(0);
  }
}
