import type { DhGroup } from '../../format/key/dh/encodings.js';
import { MAX_GROUP_BITS } from '../../format/key/finite-field.js';
import { DH_OID } from '../../format/oids.js';
import { DHParameterSpec } from '../../key/finite-field/dh-specs.js';
import { kindOf } from '../../lang/arguments.js';
import { bitLength } from '../../lang/bigint.js';
import { randomBits } from '../../lang/modular.js';
import type { RandomSource } from '../../lang/random.js';
import { InvalidAlgorithmParameterException, ProviderException } from '../../lang/security-exceptions.js';
import { inRelease } from '../../provider/releases.js';
import type { AlgorithmFamily } from '../family.js';
import { type AgreementRules, RuledAgreementSpi, jdkKeyMaker } from '../shared/asymmetric/agreement.js';
import {
  type GeneratorRules,
  RuledKeyPairGeneratorSpi,
  RuledParameterGeneratorSpi,
} from '../shared/asymmetric/generators.js';
import { RuledKeyFactorySpi } from '../shared/asymmetric/key-factory.js';
import { defaultGroup } from '../shared/finite-field/dh-groups.js';
import { DH_KEYS, dhCodec, dhGroupOf, dhKeyPair } from '../shared/finite-field/dh-keys.js';
import { dhParty, tlsPremasterSecret } from '../shared/finite-field/dh-party.js';
import { type DhSizes, dhGroupRules, newDhGroup } from '../shared/finite-field/group-generators.js';
import { groupSizes } from '../shared/finite-field/new-group.js';
import { parametersService } from '../shared/parameters/codec.js';
import { legacyKeyMaker } from './legacy-kdf.js';

const LEAST_BITS = 512;
/** The shortest private value in a group that advises no size. */
const LEAST_PRIVATE_BITS = 384;
/** Each draw has its top bit set one time in two. */
const MAX_DRAWS = 1024;

function drawPrivateValue({ p, l }: DhGroup, random: RandomSource): bigint {
  for (let draws = 0; draws < MAX_DRAWS; draws++) {
    const x = randomBits(l, random);
    if (bitLength(x) === l && x < p - 1n) return x;
  }
  throw new ProviderException('No private value was found: the random source repeats itself');
}

const groupOfSize = (bits: number): DhGroup | DhSizes => defaultGroup(bits) ?? groupSizes(bits);

const PAIRS: GeneratorRules<DhGroup | DhSizes> = {
  initial: () => groupOfSize(inRelease('dhKeyBits')),
  ofSize: groupOfSize,
  ofSpec(spec) {
    if (!(spec instanceof DHParameterSpec)) {
      throw new InvalidAlgorithmParameterException(`Diffie-Hellman takes a DHParameterSpec, not ${kindOf(spec)}`);
    }
    const group = dhGroupOf(spec);
    const bits = bitLength(group.p);
    if (group.p < 0n || bits < LEAST_BITS || bits > MAX_GROUP_BITS || bits % 64 !== 0) {
      throw new InvalidAlgorithmParameterException(
        `p must have a multiple of 64 bits, from ${LEAST_BITS} to ${MAX_GROUP_BITS}`,
      );
    }
    if (group.l < 0 || group.l > bits)
      throw new InvalidAlgorithmParameterException('l must be from 0 to the size of p');
    if (group.g < 1n || bitLength(group.g) > MAX_GROUP_BITS) {
      throw new InvalidAlgorithmParameterException(`g must be positive, and is limited to ${MAX_GROUP_BITS} bits`);
    }
    return group;
  },
  *generate(setting, random) {
    const { p, g, l } = 'g' in setting ? setting : yield* newDhGroup(setting, random);
    const group = { p, g, l: l || Math.max(LEAST_PRIVATE_BITS, bitLength(p) >> 1) };
    return yield* dhKeyPair({ group, x: drawPrivateValue(group, random) });
  },
};

const AGREEMENT: AgreementRules = {
  start: dhParty,
  keyMaker: (algorithm) =>
    /^TlsPremasterSecret$/i.test(algorithm)
      ? tlsPremasterSecret
      : (legacyKeyMaker(algorithm) ?? jdkKeyMaker(algorithm)),
  replacesPhase: true,
};

/** Diffie-Hellman modulo a prime: keys, parameters and agreement. */
export const diffieHellman: AlgorithmFamily = {
  provider: 'SunJCE',
  services() {
    const row = { algorithm: 'DiffieHellman', aliases: [DH_OID, 'DH'] };
    return [
      parametersService(row.algorithm, dhCodec, row.aliases),
      { ...row, type: 'KeyFactory', create: () => new RuledKeyFactorySpi(DH_KEYS) },
      { ...row, type: 'KeyPairGenerator', create: () => new RuledKeyPairGeneratorSpi(PAIRS) },
      {
        ...row,
        type: 'AlgorithmParameterGenerator',
        create: (provider) => new RuledParameterGeneratorSpi(dhGroupRules(provider)),
      },
      {
        ...row,
        type: 'KeyAgreement',
        attributes: { SupportedKeyClasses: 'javax.crypto.interfaces.DHPublicKey|javax.crypto.interfaces.DHPrivateKey' },
        create: () => new RuledAgreementSpi(AGREEMENT),
      },
    ];
  },
};
