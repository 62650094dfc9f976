// The services that ML-KEM and ML-DSA share: each has a factory and a generator for all its sizes, and for each one.
import { oidOfName } from '../../../format/key/algorithm-names.js';
import {
  type PrivateParts,
  readPrivateParts,
  writePrivateParts,
} from '../../../format/key/module-lattice/encodings.js';
import { KeyPair } from '../../../key/key-pair.js';
import { type Key, isPrivateKey } from '../../../key/key.js';
import { NamedParameterSpec } from '../../../key/named-parameter-spec.js';
import { bytesEqual, copyOf, wiping } from '../../../lang/bytes.js';
import { IllegalArgumentException } from '../../../lang/exceptions.js';
import { randomBytes } from '../../../lang/random.js';
import {
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  InvalidParameterException,
} from '../../../lang/security-exceptions.js';
import { Security } from '../../../provider/security.js';
import type { ServiceEntry } from '../../family.js';
import { type GeneratorRules, RuledKeyPairGeneratorSpi } from '../asymmetric/generators.js';
import { RuledKeyFactorySpi } from '../asymmetric/key-factory.js';
import {
  type Lattice,
  LatticeKey,
  type LatticeKeyRules,
  type ParameterSet,
  latticeKeyRules,
  publicLatticeKey,
} from './keys.js';

/** A row of the table of parameter sets. */
export function parameterSet<Arithmetic extends Lattice>(
  algorithm: string,
  size: number,
  arithmetic: () => Arithmetic,
): ParameterSet<Arithmetic> {
  const name = `${algorithm}-${size}`;
  return { name, algorithm, oid: oidOfName(name)!, arithmetic };
}

/** A private key in the form that Java's setting asks for, for the caller to wipe. */
function inChosenForm({ algorithm }: ParameterSet, seed: Uint8Array | undefined, expanded: Uint8Array): Uint8Array {
  const setting = `jdk.${algorithm.replace('-', '').toLowerCase()}.pkcs8.encoding`;
  const forms = new Map<string, PrivateParts | undefined>([
    ['seed', seed && { seed }],
    ['expandedkey', { expanded }],
    ['both', seed && { seed, expanded }],
  ]);
  const form = Security.getProperty(setting)?.toLowerCase() ?? 'seed';
  if (!forms.has(form)) throw new IllegalArgumentException(`${setting} must be seed, expandedKey or both`);
  const parts = forms.get(form);
  if (parts) return writePrivateParts(parts);
  throw new InvalidKeyException(`This key has no seed to write. Use it as it is, or set ${setting} to expandedKey`);
}

class LatticeKeyFactorySpi extends RuledKeyFactorySpi {
  /** This is how Java changes the form of a private key. */
  override engineTranslateKey(given: Key): Key {
    const key = super.engineTranslateKey(given) as LatticeKey;
    if (!isPrivateKey(key)) return key;
    const { set, stored, expanded } = key.content();
    return wiping(inChosenForm(set, readPrivateParts(stored).seed, expanded), (chosen) =>
      bytesEqual(chosen, stored)
        ? key
        : new LatticeKey('PKCS#8', { set, stored: copyOf(chosen), expanded: copyOf(expanded) }),
    );
  }
}

function generatorRules(sets: readonly ParameterSet[]): GeneratorRules<ParameterSet> {
  const usual = sets[sets.length >> 1];
  const advice = `Pass the NamedParameterSpec of ${sets.map(({ name }) => name).join(' or ')}`;
  return {
    initial: () => usual,
    ofSize(bits) {
      if (bits === -1) return usual;
      throw new InvalidParameterException(`This generator takes no size. ${advice}`);
    },
    ofSpec(spec) {
      const set = spec instanceof NamedParameterSpec && sets.find(({ name }) => name === spec.getName().toUpperCase());
      if (set) return set;
      throw new InvalidAlgorithmParameterException(advice);
    },
    *generate(set, random) {
      const lattice = set.arithmetic();
      const seed = randomBytes(lattice.lengths.seed!, random);
      yield;
      return wiping(seed, () => {
        const { publicKey, secretKey: expanded } = lattice.keygen(seed);
        const privateKey = new LatticeKey('PKCS#8', { set, stored: inChosenForm(set, seed, expanded), expanded });
        return new KeyPair(publicLatticeKey(set, publicKey), privateKey);
      });
    },
  };
}

/**
 * The services of an algorithm. The middle one of its `sets` is the default.
 * @param type that of the service that uses the keys, whose SPI `create` makes
 */
export function latticeServices<Set extends ParameterSet>(
  sets: readonly Set[],
  type: string,
  create: (rules: LatticeKeyRules<Set>) => object,
): ServiceEntry[] {
  const named = (algorithm: string, taken: readonly Set[], aliases?: string[]): ServiceEntry[] => {
    const rules = latticeKeyRules(algorithm, taken);
    return [
      { type, algorithm, aliases, create: () => create(rules) },
      { type: 'KeyFactory', algorithm, aliases, create: () => new LatticeKeyFactorySpi(rules) },
      {
        type: 'KeyPairGenerator',
        algorithm,
        aliases,
        create: () => new RuledKeyPairGeneratorSpi(generatorRules(taken)),
      },
    ];
  };
  return [...named(sets[0].algorithm, sets), ...sets.flatMap((set) => named(set.name, [set], [set.oid]))];
}
