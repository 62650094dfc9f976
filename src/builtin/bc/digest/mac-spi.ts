import { pkcs12, pkcs12MacKey } from '../../../engine/derivation/functions.js';
import { bmpBytes } from '../../../engine/derivation/password-bytes.js';
import type { Mac } from '../../../engine/mac.js';
import { HMac } from '../../../engine/mac/hmac.js';
import { ParametersWithIV } from '../../../engine/parameters.js';
import { PasswordKey } from '../../../key/derivation/password-keys.js';
import type { Key } from '../../../key/key.js';
import { type AlgorithmParameterSpec, IvParameterSpec } from '../../../key/parameter-specs.js';
import { PBEParameterSpec } from '../../../key/derivation/password-specs.js';
import { kindOf } from '../../../lang/arguments.js';
import { wiping } from '../../../lang/bytes.js';
import type { Destroyable } from '../../../lang/destroyable.js';
import { IllegalArgumentException, RuntimeException } from '../../../lang/exceptions.js';
import { recast } from '../../../lang/failures.js';
import { InvalidAlgorithmParameterException } from '../../../lang/security-exceptions.js';
import type { ServiceEntry } from '../../family.js';
import { EngineMacSpi } from '../../shared/digest/engine-mac-spi.js';
import { deriveKey } from '../../shared/password/recipe.js';
import { initWithKey } from '../cipher/engines.js';
import { BcPasswordKey } from '../password/keys.js';
import { PKCS12Key } from '../password/pkcs12-key.js';

const PKCS12_HMACS = /^(SHA-\d+|RIPEMD160)\/HMAC$/;

/** A key of a `PBEWith…` factory follows its own recipe, whichever MAC takes it. */
function macKeyOf(key: BcPasswordKey, params: AlgorithmParameterSpec | null): PasswordKey {
  const { recipe } = key;
  if (!(params instanceof PBEParameterSpec)) {
    throw new InvalidAlgorithmParameterException('The salt and iteration count are needed. Pass a PBEParameterSpec');
  }
  if (key.getSalt()) {
    if (!recipe.ivSize) return new PasswordKey(key.getEncoded(), 'PBE');
    throw new InvalidAlgorithmParameterException('This key was derived for a cipher, with an IV. Pass no parameters');
  }
  const derivation = recipe.derivation === pkcs12 ? pkcs12MacKey : recipe.derivation;
  return new PasswordKey(deriveKey({ ...recipe, derivation, ivSize: 0 }, key.getEncoded(), params).key, 'PBE');
}

/** BC hands an IV to any MAC, and lets the engine refuse it. */
class BcMacSpi extends EngineMacSpi<Mac & Destroyable> {
  override engineInit(key: Key, params: AlgorithmParameterSpec | null): void {
    if (key instanceof PKCS12Key) return this.#initWithPassword(key, params);
    if (key instanceof BcPasswordKey && !key.isPbkdf1 && (!key.getSalt() || params instanceof PBEParameterSpec)) {
      const derived = macKeyOf(key, params);
      try {
        return this.engineInit(derived, null);
      } finally {
        derived.destroy();
      }
    }
    if (params && !(params instanceof IvParameterSpec)) {
      throw new InvalidAlgorithmParameterException(`A MAC takes an IvParameterSpec or nothing, not ${kindOf(params)}`);
    }
    initWithKey(key, 'A MAC', (bare) => {
      try {
        this.engine.init(params ? new ParametersWithIV(bare, params.getIV()) : bare);
      } catch (error) {
        // BC blames the parameters for every failure. Where there are none, `Mac` blames the key.
        throw recast(error, IllegalArgumentException, RuntimeException);
      }
    });
  }

  /** RFC 7292, appendix B.4. */
  #initWithPassword(password: PKCS12Key, params: AlgorithmParameterSpec | null): void {
    const { engine } = this;
    if (!(
      params instanceof PBEParameterSpec &&
      engine instanceof HMac &&
      PKCS12_HMACS.test(engine.getAlgorithmName())
    )) {
      throw new InvalidAlgorithmParameterException(
        'A PKCS12Key needs a PBEParameterSpec, and an HMAC over SHA-1, SHA-2 or RIPEMD160',
      );
    }
    engine.reset();
    const digest = engine.getUnderlyingDigest();
    const recipe = { encoding: bmpBytes, derivation: pkcs12MacKey, digest: () => digest, keySize: engine.getMacSize() };
    wiping(deriveKey(recipe, password.getEncoded(), params).key, (key) => engine.setKey(key));
  }
}

/** A `Mac` of BC, under a name and its aliases. */
export function bcMac([algorithm, ...aliases]: readonly string[], create: () => Mac & Destroyable): ServiceEntry {
  return { type: 'Mac', algorithm, aliases, create: () => new BcMacSpi(create()) };
}
