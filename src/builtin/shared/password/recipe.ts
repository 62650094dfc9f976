import type { Derivation, KeyAndIv } from '../../../engine/derivation/functions.js';
import type { PasswordEncoding } from '../../../engine/derivation/password-bytes.js';
import type { Digest } from '../../../engine/digest.js';
import { type Steps, runNow } from '../../../lang/steps.js';

/** How a password becomes a key and an IV. Sizes are in bytes. */
export interface PasswordRecipe {
  readonly encoding: PasswordEncoding;
  readonly derivation: Derivation;
  digest(): Digest;
  readonly keySize: number;
  readonly ivSize?: number;
}

/** A `PBEParameterSpec`, or a `PBEKeySpec` or `PBEKey` that has a salt. */
export interface Salted {
  getSalt(): Uint8Array | null;
  getIterationCount(): number;
}

/** Follows a recipe. A password that is already bytes is taken as it is, and wiped. */
export function* deriveKeySteps(recipe: PasswordRecipe, secret: string | Uint8Array, salted: Salted): Steps<KeyAndIv> {
  const password = typeof secret === 'string' ? recipe.encoding(secret) : secret;
  const input = { password, salt: salted.getSalt() as Uint8Array, iterations: salted.getIterationCount() };
  const { derivation, keySize, ivSize = 0 } = recipe;
  try {
    return yield* derivation.steps(recipe.digest(), input, keySize, ivSize);
  } finally {
    password.fill(0);
  }
}

/** The same at once. */
export function deriveKey(recipe: PasswordRecipe, secret: string | Uint8Array, salted: Salted): KeyAndIv {
  return runNow(deriveKeySteps(recipe, secret, salted));
}
