// BC's Diffie-Hellman.
import { powerSteps } from '../../../backend/asymmetric/finite-field.js';
import { drawWithMinNafWeight } from '../../../engine/ec/scalars.js';
import { BIT_STRING, SEQUENCE, der, derInt } from '../../../format/asn1/der.js';
import type { DhGroup } from '../../../format/key/dh/encodings.js';
import { MAX_GROUP_BITS } from '../../../format/key/finite-field.js';
import { DH_OID } from '../../../format/oids.js';
import { DHParameterSpec } from '../../../key/finite-field/dh-specs.js';
import { KeyPair } from '../../../key/key-pair.js';
import { kindOf } from '../../../lang/arguments.js';
import { bitLength, fromUnsignedBytes } from '../../../lang/bigint.js';
import { fromHex } from '../../../lang/hex.js';
import { randomBits, randomInRange } from '../../../lang/modular.js';
import type { RandomSource } from '../../../lang/random.js';
import { InvalidAlgorithmParameterException } from '../../../lang/security-exceptions.js';
import { STANDS_ALONE } from '../../../service/key-pair-generator.js';
import type { ServiceEntry } from '../../family.js';
import { type AgreementRules, RuledAgreementSpi } from '../../shared/asymmetric/agreement.js';
import { type GeneratorRules, RuledKeyPairGeneratorSpi } from '../../shared/asymmetric/generators.js';
import { RuledKeyFactorySpi, ownPrivateKey } from '../../shared/asymmetric/key-factory.js';
import { defaultGroup } from '../../shared/finite-field/dh-groups.js';
import { dhCodec } from '../../shared/finite-field/dh-keys.js';
import { dhParty, tlsPremasterSecret } from '../../shared/finite-field/dh-party.js';
import { dhGroupRules, newDhGroup } from '../../shared/finite-field/group-generators.js';
import type { GroupSizes } from '../../shared/finite-field/new-group.js';
import { parametersService } from '../../shared/parameters/codec.js';
import { BC_AGREEMENT, bcKeyMaker } from '../asymmetric/agreement.js';
import { BC_DH_KEYS, type X942Group, X942_OID, groupOf, isX942, privateKeyOf, publicKeyOf } from './dh-keys.js';
import { DEFAULT_BITS, groupGenerator, readyGroup, sizesFor } from './groups.js';

const LEAST_PRIVATE_BITS = 160;

/** By the size of a ready-made group: the seed and the counter that it came from, which its keys carry. */
const ORIGINS: Readonly<Record<number, readonly [seed: string, counter: number] | undefined>> = {
  512: ['b869c82b35d70e1b1ff91b28e37a62ecdc34409b', 123],
  768: ['77d0f8c4dad15eb8c4f2f8d6726cefd96d5bb399', 263],
  1024: ['8d5155894229d5e689ee01e6018a237e2cae64cd', 92],
  2048: ['b0b4417601b59cbc9d8ac8f935cadaec4f5fbb2f23785609ae466748d9b5a536', 497],
};

/** For other sizes BouncyCastle searches for a safe prime, for minutes. Here one of RFC 3526 serves, if it can. */
function groupOfSize(bits: number): X942Group | DhGroup | GroupSizes {
  const origin = ORIGINS[bits];
  if (!origin) return defaultGroup(bits) ?? sizesFor(bits);
  const { p, q, g } = readyGroup(bits)!;
  const validation = der(SEQUENCE, der(BIT_STRING, Uint8Array.of(0), fromHex(origin[0])), derInt(origin[1]));
  const encoded = der(SEQUENCE, ...[p, g, q].map(derInt), validation);
  return { p, g, q, l: 0, encoded, leastBits: bits > 1024 ? 224 : LEAST_PRIVATE_BITS };
}

function drawPrivateValue(group: DhGroup, random: RandomSource): bigint {
  const { l } = group;
  if (l > 0) return drawWithMinNafWeight(l, () => randomBits(l, random) | (1n << BigInt(l - 1)));
  const [order, leastBits = LEAST_PRIVATE_BITS] = isX942(group) ? [group.q, group.leastBits] : [group.p];
  const least = 1n << BigInt(Math.min(leastBits, bitLength(order - 2n)) - 1);
  return drawWithMinNafWeight(bitLength(order - 2n), () => randomInRange(least, order - 2n, random));
}

const PAIRS: GeneratorRules<DhGroup | GroupSizes> = {
  initial: () => groupOfSize(DEFAULT_BITS),
  ofSize: groupOfSize,
  ofSpec(spec) {
    if (!(spec instanceof DHParameterSpec)) {
      throw new InvalidAlgorithmParameterException(`Diffie-Hellman takes a DHParameterSpec, not ${kindOf(spec)}`);
    }
    const group = groupOf(spec);
    const { p, g, l } = group;
    if (p < 3n || g < 1n || l < 0 || bitLength(p) < (l || LEAST_PRIVATE_BITS) || (p | g) >> BigInt(MAX_GROUP_BITS)) {
      throw new InvalidAlgorithmParameterException(
        `p must have at least l bits, or ${LEAST_PRIVATE_BITS} without an l, and p and g at most ${MAX_GROUP_BITS}`,
      );
    }
    return group;
  },
  *generate(setting, random) {
    const group = 'g' in setting ? setting : yield* newDhGroup(setting, random);
    const x = drawPrivateValue(group, random);
    return new KeyPair(publicKeyOf({ group, y: yield* powerSteps(group.g, x, group.p) }), privateKeyOf({ group, x }));
  },
};

const AGREEMENT: AgreementRules = {
  ...BC_AGREEMENT,
  start(key, params) {
    const own = ownPrivateKey(key, BC_DH_KEYS);
    const { group } = own.content();
    return { ...dhParty(own, params), passOn: (secret) => publicKeyOf({ group, y: fromUnsignedBytes(secret) }) };
  },
  keyMaker: (algorithm) => (algorithm === 'TlsPremasterSecret' ? tlsPremasterSecret : bcKeyMaker(algorithm)),
};

/** Keys, parameters and agreement. */
export function diffieHellmanServices(): ServiceEntry[] {
  const aliases = ['DIFFIEHELLMAN'];
  const row = { algorithm: 'DH', aliases: [...aliases, DH_OID, X942_OID] };
  return [
    parametersService('DH', dhCodec, aliases),
    { ...row, type: 'KeyFactory', create: () => new RuledKeyFactorySpi(BC_DH_KEYS) },
    { ...row, type: 'KeyPairGenerator', attributes: STANDS_ALONE, create: () => new RuledKeyPairGeneratorSpi(PAIRS) },
    groupGenerator('DH', aliases, dhGroupRules),
    { type: 'KeyAgreement', algorithm: 'DH', aliases, create: () => new RuledAgreementSpi(AGREEMENT) },
  ];
}
