import { newRsaKey } from '../../../backend/asymmetric/rsa-keygen.js';
import { MAX_RSA_BITS } from '../../../backend/asymmetric/rsa-numbers.js';
import { RsaKey } from '../../../engine/rsa/rsa-key.js';
import { KeyPair } from '../../../key/key-pair.js';
import { RSAKeyGenParameterSpec } from '../../../key/rsa/specs.js';
import { kindOf } from '../../../lang/arguments.js';
import { bitLength } from '../../../lang/bigint.js';
import type { Failure } from '../../../lang/failures.js';
import { InvalidAlgorithmParameterException, InvalidParameterException } from '../../../lang/security-exceptions.js';
import { isPlatformSource } from '../../../service/secure-random.js';
import type { ServiceEntry } from '../../family.js';
import { type GeneratorRules, RuledKeyPairGeneratorSpi } from '../asymmetric/generators.js';
import { RuledKeyFactorySpi } from '../asymmetric/key-factory.js';
import { type RsaAlgorithm, type RsaKeyType, rsaKeyType } from './key-encodings.js';
import type { RsaKeyPolicy } from './key-policy.js';
import { rsaKeyRules } from './key-rules.js';
import { builtInKey } from './keys.js';

/** Shorter primes would be struck out by the sieve, or be too few. */
const LEAST_BITS = 64;

interface Setting {
  readonly bits: number;
  readonly e: bigint;
  readonly type: RsaKeyType;
}

function pairRules(algorithm: RsaAlgorithm, policy: RsaKeyPolicy): GeneratorRules<Setting> {
  function settingOf(spec: RSAKeyGenParameterSpec, UsualFailure: Failure): Setting {
    const Failure = policy.RangeFailure ?? UsualFailure;
    const [bits, e] = [spec.getKeysize(), spec.getPublicExponent()];
    const leastBits = Math.max(8 * policy.leastSize, LEAST_BITS);
    if (bits < leastBits || bits > MAX_RSA_BITS) {
      throw new Failure(`An RSA key has ${leastBits} to ${MAX_RSA_BITS} bits, not ${bits}. Use at least 2048`);
    }
    if (e < 3n || e % 2n === 0n || bitLength(e) > bits) {
      throw new Failure('The public exponent must be odd, at least 3, and no longer than the key. Use 65537n');
    }
    const objection = policy.exponentObjection?.(e, bits);
    if (objection) throw new Failure(objection);
    return { bits, e, type: rsaKeyType(algorithm, spec.getKeyParams(), UsualFailure) };
  }
  const { F4 } = RSAKeyGenParameterSpec;
  return {
    initial: () => ({ bits: policy.defaultBits(), e: F4, type: rsaKeyType(algorithm) }),
    ofSize: (bits) => settingOf(new RSAKeyGenParameterSpec(bits, F4), InvalidParameterException),
    ofSpec(spec) {
      if (spec instanceof RSAKeyGenParameterSpec) return settingOf(spec, InvalidAlgorithmParameterException);
      throw new InvalidAlgorithmParameterException(`RSA takes an RSAKeyGenParameterSpec, not ${kindOf(spec)}`);
    },
    *generate({ bits, e, type }, random) {
      const numbers = yield* newRsaKey(bits, e, random, isPlatformSource(random));
      const publicKey = new RsaKey({ n: numbers.n, exponent: e, isPrivate: false });
      return new KeyPair(builtInKey(publicKey, type), builtInKey(new RsaKey(numbers), type));
    },
  };
}

/** The `KeyFactory` and the `KeyPairGenerator` of one name. */
export function keyServices(algorithm: RsaAlgorithm, policy: RsaKeyPolicy, aliases?: string[]): ServiceEntry[] {
  const [row, only] = [{ algorithm, aliases }, policy.separatesPss ? algorithm : undefined];
  return [
    { ...row, type: 'KeyFactory', create: () => new RuledKeyFactorySpi(rsaKeyRules(policy, only)) },
    { ...row, type: 'KeyPairGenerator', create: () => new RuledKeyPairGeneratorSpi(pairRules(algorithm, policy)) },
  ];
}
