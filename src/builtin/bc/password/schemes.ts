// In BC a password reaches a cipher in two ways: a `PBEWith…` cipher derives its key, or a plain cipher gets a key that
// knows how to derive itself.
import { type KeyAndIv, bytesToKey, pbkdf1, pkcs12 } from '../../../engine/derivation/functions.js';
import { DerivedKey, PasswordKey } from '../../../key/derivation/password-keys.js';
import { PBEParameterSpec, isPBEKey } from '../../../key/derivation/password-specs.js';
import { IvParameterSpec } from '../../../key/parameter-specs.js';
import { encodingOf } from '../../../key/secret-key-spec.js';
import { InvalidAlgorithmParameterException, InvalidKeyException } from '../../../lang/security-exceptions.js';
import type { InitRequest, Operation, Scheme } from '../../shared/cipher/scheme.js';
import { parametersOf } from '../../shared/parameters/codec.js';
import { deriveKey } from '../../shared/password/recipe.js';
import { BcPasswordKey } from './keys.js';
import { PKCS12Key } from './pkcs12-key.js';
import type { BcRecipe } from './recipes.js';

/**
 * Lets a scheme take passwords.
 * @param own the recipe of a `PBEWith…` cipher, which takes nothing else
 */
export function takingPasswords(scheme: Scheme, own?: BcRecipe): Scheme {
  return {
    ...scheme,
    reportsGivenParameters: true,
    start(request, previous) {
      if (!own && !(request.key instanceof BcPasswordKey || request.key instanceof PKCS12Key)) {
        if (!isPBEKey(request.key) || request.key.getAlgorithm() === 'PBKDF2') return scheme.start(request, previous);
        throw new InvalidKeyException("This is another provider's PBEKey. Use new SecretKeySpec(key.getEncoded(), …)");
      }
      const derived = keyAndIv(request, own);
      const key = new PasswordKey(derived.key, 'PBE');
      const { params } = request;
      const derivedIv = derived.iv.length > 0 ? new IvParameterSpec(derived.iv) : null;
      const keepsParams = params && !(params instanceof PBEParameterSpec) && scheme.blockSize > 0;
      try {
        const operation = scheme.start({ ...request, key, params: keepsParams ? params : derivedIv }, previous);
        operation.parameters = passwordParameters(request, own) ?? operation.parameters;
        return operation;
      } finally {
        key.destroy();
      }
    },
  };
}

function keyAndIv({ key, params }: InitRequest, own: BcRecipe | undefined): KeyAndIv {
  const derived = key instanceof BcPasswordKey && key.derived();
  if (derived) return derived;

  const spec = params instanceof PBEParameterSpec ? params : null;
  const password = (): Uint8Array => encodingOf(key);
  if (key instanceof PKCS12Key) {
    if (!spec) throw new InvalidKeyException('A PKCS12Key needs its salt and iteration count. Pass a PBEParameterSpec');
    if (own && own.derivation !== bytesToKey) return deriveKey({ ...own, derivation: pkcs12 }, password(), spec);
    throw new InvalidAlgorithmParameterException("A PKCS12Key is for ciphers such as 'PBEWithSHAAnd128BitAES-CBC-BC'");
  }
  // A PKCS#12 cipher takes the bytes of any key for the password. The others let the key choose the recipe.
  if (own?.derivation === pkcs12 && !(key instanceof DerivedKey && key.getAlgorithm() === 'PBKDF2')) {
    const salted = spec ?? (isPBEKey(key) && key.getSalt() && key);
    if (salted) return deriveKey(own, password(), salted);
  } else if (key instanceof BcPasswordKey) {
    if (spec) return deriveKey(key.isPbkdf1 && own?.derivation === pbkdf1 ? own : key.recipe, password(), spec);
  }
  if (key instanceof BcPasswordKey) {
    throw new InvalidAlgorithmParameterException('The salt and iteration count are needed. Pass a PBEParameterSpec');
  }
  throw new InvalidKeyException(`Make the key with SecretKeyFactory.getInstance('${own?.names[0]}', 'BC')`);
}

/** What replaces the plain cipher's `getParameters`. BC finds parameters only for some of its keys. */
function passwordParameters({ key, params }: InitRequest, own?: BcRecipe): Operation['parameters'] | undefined {
  if (!(key instanceof BcPasswordKey) || key.isPbkdf1 || (own?.derivation === pkcs12 && own.ivSize)) return () => null;
  const { oid, keyName, derivation } = key.recipe;
  if (!(params instanceof PBEParameterSpec) || key.getSalt()) return undefined;
  if (derivation === pbkdf1 && params.getSalt().length !== 8) return () => null;
  const name = oid ?? keyName;
  return (provider) => provider.getService('AlgorithmParameters', name) && parametersOf(name, params, provider);
}
