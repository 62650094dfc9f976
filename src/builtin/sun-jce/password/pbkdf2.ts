import { pbkdf2 as derivation } from '../../../engine/derivation/functions.js';
import { utf8Bytes } from '../../../engine/derivation/password-bytes.js';
import { PBKDF2_OID } from '../../../format/oids.js';
import { DerivedKey } from '../../../key/derivation/password-keys.js';
import { type PBEKey, PBEKeySpec, isPBEKey } from '../../../key/derivation/password-specs.js';
import type { SecretKey } from '../../../key/key.js';
import { type Steps, runNow } from '../../../lang/steps.js';
import type { AlgorithmFamily } from '../../family.js';
import { type DigestAlgorithm, digestAlgorithms } from '../../shared/digest/algorithms.js';
import {
  type SecretKeyRules,
  asPasswordSpec,
  derivedKeySize,
  secretKeyFactoryService,
} from '../../shared/key/secret-key-factories.js';
import { deriveKeySteps } from '../../shared/password/recipe.js';

/** The digests over which SunJCE offers PBKDF2: SHA-1 and every SHA-2. */
export function pbkdf2Digests(): DigestAlgorithm[] {
  return digestAlgorithms().filter(({ name }) => name.startsWith('SHA-'));
}

function specOf(key: PBEKey): PBEKeySpec | undefined {
  const salt = key.getSalt();
  const bits = 8 * key.getEncoded().length;
  return salt ? new PBEKeySpec(key.getPassword(), salt, key.getIterationCount(), bits) : undefined;
}

function rules(name: string, digest: DigestAlgorithm): SecretKeyRules {
  function* generate(keySpec: object): Steps<SecretKey> {
    const spec = asPasswordSpec(keySpec);
    const recipe = { encoding: utf8Bytes, derivation, digest: digest.create, keySize: derivedKeySize(spec) };
    const { key } = yield* deriveKeySteps(recipe, spec.getPassword(), spec);
    return new DerivedKey(key, name, spec);
  }
  return {
    generate,
    describe: (key) => isPBEKey(key) && specOf(key),
    translate(key) {
      if (!isPBEKey(key) || key.getAlgorithm().toUpperCase() !== name.toUpperCase()) return undefined;
      if (key instanceof DerivedKey) return key;
      const spec = specOf(key);
      return spec && runNow(generate(spec));
    },
  };
}

/** `SecretKeyFactory` for `PBKDF2WithHmacSHA256` and its siblings. */
export const pbkdf2: AlgorithmFamily = {
  provider: 'SunJCE',
  services: () =>
    pbkdf2Digests().map((digest) => {
      const name = `PBKDF2With${digest.hmacName}`;
      return secretKeyFactoryService(name, () => rules(name, digest), digest.name === 'SHA-1' ? [PBKDF2_OID] : []);
    }),
};
