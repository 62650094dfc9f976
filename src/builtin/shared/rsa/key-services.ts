import type { ServiceEntry } from '../../family.js';
import type { RsaAlgorithm } from './key-encodings.js';
import { RsaKeyFactorySpi } from './key-factory.js';
import type { RsaKeyRules } from './key-rules.js';
import { RsaKeyPairGeneratorSpi } from './key-pair-generator.js';

/** The `KeyFactory` and the `KeyPairGenerator` of one name. */
export function keyServices(algorithm: RsaAlgorithm, rules: RsaKeyRules, aliases?: string[]): ServiceEntry[] {
  return [
    {
      type: 'KeyFactory',
      algorithm,
      aliases,
      create: () => new RsaKeyFactorySpi(rules.separatesPss ? algorithm : undefined, rules),
    },
    { type: 'KeyPairGenerator', algorithm, aliases, create: () => new RsaKeyPairGeneratorSpi(algorithm, rules) },
  ];
}
