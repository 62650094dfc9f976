import { DESKeySpec, DESedeKeySpec } from '../../../key/symmetric/des-key-specs.js';
import { withOddParity } from '../../../key/symmetric/des-keys.js';
import { type SecretKey, isSecretKey } from '../../../key/key.js';
import { PasswordKey } from '../../../key/derivation/password-keys.js';
import { SecretKeySpec } from '../../../key/secret-key-spec.js';
import { InvalidKeySpecException } from '../../../lang/security-exceptions.js';
import type { AlgorithmFamily } from '../../family.js';
import { type SecretKeyRules, secretKeyFactoryService, wrongKeySpec } from '../../shared/key/secret-key-factories.js';

function rules(name: string, Spec: typeof DESKeySpec | typeof DESedeKeySpec, size: number): SecretKeyRules {
  const keyOf = (spec: DESKeySpec | DESedeKeySpec): SecretKey => new PasswordKey(withOddParity(spec.getKey()), name);
  const isOurs = (key: SecretKey): boolean =>
    key.getAlgorithm().toUpperCase() === name.toUpperCase() && isSecretKey(key);
  function specOf(key: SecretKey): DESKeySpec | DESedeKeySpec | false {
    const bytes = key.getEncoded();
    return bytes.length >= size && new Spec(bytes);
  }
  return {
    generate(spec) {
      if (spec instanceof Spec) return keyOf(spec);
      if (!(spec instanceof SecretKeySpec)) throw wrongKeySpec(`${name}KeySpec or a SecretKeySpec`, spec);
      const described = specOf(spec);
      if (described) return keyOf(described);
      throw new InvalidKeySpecException(`A ${name} key needs ${size} bytes`);
    },
    describe: (key) => isOurs(key) && specOf(key),
    translate(key) {
      const spec = isOurs(key) && specOf(key);
      return spec && keyOf(spec);
    },
  };
}

/** `SecretKeyFactory` for `DESKeySpec` and `DESedeKeySpec`. */
export const desKeyFactories: AlgorithmFamily = {
  provider: 'SunJCE',
  services: () => [
    secretKeyFactoryService('DES', () => rules('DES', DESKeySpec, 8)),
    secretKeyFactoryService('DESede', () => rules('DESede', DESedeKeySpec, 24), ['TripleDES']),
  ],
};
