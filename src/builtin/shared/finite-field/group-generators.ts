// What the JDK's generators of parameters take, and give.
import type { DhGroup } from '../../../format/key/dh/encodings.js';
import { MAX_GROUP_BITS } from '../../../format/key/finite-field.js';
import { DHGenParameterSpec } from '../../../key/finite-field/dh-specs.js';
import { DSAGenParameterSpec } from '../../../key/finite-field/dsa-specs.js';
import { kindOf } from '../../../lang/arguments.js';
import { recast } from '../../../lang/failures.js';
import type { RandomSource } from '../../../lang/random.js';
import { InvalidAlgorithmParameterException, InvalidParameterException } from '../../../lang/security-exceptions.js';
import type { Steps } from '../../../lang/steps.js';
import type { Provider } from '../../../provider/provider.js';
import { inRelease } from '../../../provider/releases.js';
import type { AlgorithmParameters } from '../../../service/algorithm-parameters.js';
import type { GeneratorRules } from '../asymmetric/generators.js';
import { parametersOf } from '../parameters/codec.js';
import { dhSpecOf } from './dh-keys.js';
import { dsaSpecOf } from './dsa-keys.js';
import { type GroupSizes, groupSizes, newGroup } from './new-group.js';

export const DEFAULT_DSA_BITS = 2048;

/** The rules of `AlgorithmParameterGenerator.DSA`. */
export function dsaGroupRules(provider: Provider): GeneratorRules<GroupSizes, AlgorithmParameters> {
  return {
    initial: () => groupSizes(DEFAULT_DSA_BITS),
    ofSize: groupSizes,
    ofSpec(spec) {
      if (!(spec instanceof DSAGenParameterSpec)) {
        throw new InvalidAlgorithmParameterException(`This generator takes a DSAGenParameterSpec, not ${kindOf(spec)}`);
      }
      const sizes = { p: spec.getPrimePLength(), q: spec.getSubprimeQLength(), seed: spec.getSeedLength() };
      if (sizes.seed > MAX_GROUP_BITS)
        throw new InvalidAlgorithmParameterException(`A seed is limited to ${MAX_GROUP_BITS} bits`);
      return sizes;
    },
    *generate(sizes, random) {
      return parametersOf('DSA', dsaSpecOf(yield* newGroup(sizes, random)), provider);
    },
  };
}

/** The sizes of a group that is to be generated. */
export type DhSizes = GroupSizes & { readonly l?: number };

/** A new group, whose generator has a short prime order. */
export function* newDhGroup(sizes: DhSizes, random: RandomSource): Steps<DhGroup> {
  const { p, g } = yield* newGroup(sizes, random);
  return { p, g, l: sizes.l ?? 0 };
}

/** The rules of `AlgorithmParameterGenerator.DiffieHellman`. */
export function dhGroupRules(provider: Provider): GeneratorRules<DhSizes, AlgorithmParameters> {
  return {
    initial: () => groupSizes(inRelease('dhKeyBits')),
    ofSize: groupSizes,
    ofSpec(spec) {
      if (!(spec instanceof DHGenParameterSpec)) {
        throw new InvalidAlgorithmParameterException(`This generator takes a DHGenParameterSpec, not ${kindOf(spec)}`);
      }
      const [bits, l] = [spec.getPrimeSize(), spec.getExponentSize()];
      if (l < 0 || l > bits)
        throw new InvalidAlgorithmParameterException('The exponent must be no longer than the prime');
      try {
        return { ...groupSizes(bits), l };
      } catch (cause) {
        throw recast(cause, InvalidAlgorithmParameterException, InvalidParameterException);
      }
    },
    *generate(sizes, random) {
      return parametersOf('DiffieHellman', dhSpecOf(yield* newDhGroup(sizes, random)), provider);
    },
  };
}
