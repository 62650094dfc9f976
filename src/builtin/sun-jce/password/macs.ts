import { pbkdf2, pkcs12MacKey } from '../../../engine/derivation/functions.js';
import { jdkPkcs12Bytes, utf8Bytes } from '../../../engine/derivation/password-bytes.js';
import { HMac } from '../../../engine/mac/hmac.js';
import type { Key } from '../../../key/key.js';
import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import { wiping } from '../../../lang/bytes.js';
import type { MacSpi } from '../../../spi/mac-spi.js';
import { digestAlgorithms } from '../../shared/digest/algorithms.js';
import { EngineMacSpi } from '../../shared/digest/engine-mac-spi.js';
import type { AlgorithmFamily, ServiceEntry } from '../../family.js';
import { type PasswordRecipe, deriveKey } from '../../shared/password/recipe.js';
import { agreedSpec, anyPassword, decodedPassword, usableSpec } from './init.js';
import { pbkdf2Digests } from './pbkdf2.js';

interface MacRecipe extends PasswordRecipe {
  password(key: Key): string;
}

/** HMAC under a key that is derived from a password. */
class PasswordMacSpi extends EngineMacSpi<HMac> {
  readonly #recipe: MacRecipe;

  constructor(recipe: MacRecipe, engine: HMac = new HMac(recipe.digest())) {
    super(engine);
    this.#recipe = recipe;
  }

  override engineInit(key: Key, params: AlgorithmParameterSpec | null): void {
    const password = this.#recipe.password(key);
    const spec = agreedSpec(key, params);
    wiping(deriveKey(this.#recipe, password, usableSpec(spec)).key, (derived) => this.engine.setKey(derived));
  }

  override clone(): MacSpi {
    return new PasswordMacSpi(this.#recipe, this.engine.copy());
  }
}

function service(algorithm: string, recipe: MacRecipe): ServiceEntry {
  return {
    type: 'Mac',
    algorithm,
    attributes: { SupportedKeyFormats: 'RAW' },
    create: () => new PasswordMacSpi(recipe),
  };
}

/** The `HmacPBESHA…` MACs of PKCS#12, and the `PBEWithHmacSHA…` MACs of PKCS#5. */
export const passwordMacs: AlgorithmFamily = {
  provider: 'SunJCE',
  services: () => [
    ...digestAlgorithms()
      .filter(({ name }) => name.startsWith('SHA-'))
      .map(({ shortName, create, size }) =>
        service(`HmacPBE${shortName}`, {
          password: (key) => anyPassword(key, decodedPassword),
          encoding: jdkPkcs12Bytes,
          derivation: pkcs12MacKey,
          digest: create,
          keySize: size,
        }),
      ),
    // Java takes the digest's block size for the key's size, but in bits.
    ...pbkdf2Digests().map(({ name, hmacName, create }) =>
      service(`PBEWith${hmacName}`, {
        password: anyPassword,
        encoding: utf8Bytes,
        derivation: pbkdf2,
        digest: create,
        keySize: /384|512/.test(name) ? 16 : 8,
      }),
    ),
  ],
};
