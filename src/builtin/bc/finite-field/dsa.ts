// BC's DSA.
import { dsa } from '../../../backend/asymmetric/finite-field.js';
import { drawWithMinNafWeight } from '../../../engine/ec/scalars.js';
import { type DsaGroup, type DsaPrivate, type DsaPublic, checkDsaNumbers } from '../../../format/key/dsa/encodings.js';
import { dsaKind } from '../../../format/key/dsa/kind.js';
import { signatureOid } from '../../../format/key/kind.js';
import { DSA_OID, OIW_SHA1_WITH_DSA_OID, SHA1_WITH_DSA_OID } from '../../../format/oids.js';
import { DSAParameterSpec } from '../../../key/finite-field/dsa-specs.js';
import { kindOf } from '../../../lang/arguments.js';
import { bitLength } from '../../../lang/bigint.js';
import { IOException } from '../../../lang/exceptions.js';
import { recast } from '../../../lang/failures.js';
import { randomInRange } from '../../../lang/modular.js';
import { InvalidAlgorithmParameterException } from '../../../lang/security-exceptions.js';
import { STANDS_ALONE } from '../../../service/key-pair-generator.js';
import type { ServiceEntry } from '../../family.js';
import { type GeneratorRules, RuledKeyPairGeneratorSpi } from '../../shared/asymmetric/generators.js';
import { RuledKeyFactorySpi, ownPublicKey } from '../../shared/asymmetric/key-factory.js';
import { DSA_KEYS, dsaCodec, dsaGroupOf, dsaKeyPair, dsaSigningKey } from '../../shared/finite-field/dsa-keys.js';
import { dsaGroupRules } from '../../shared/finite-field/group-generators.js';
import { type GroupSizes, newGroup } from '../../shared/finite-field/new-group.js';
import { parametersService } from '../../shared/parameters/codec.js';
import { type DssKeys, dssService, signatureDigests, spellings } from '../asymmetric/dss.js';
import { DEFAULT_BITS, groupGenerator, inItsGroup, readyGroup, sizesFor } from './groups.js';

const ALIASES = [DSA_OID, SHA1_WITH_DSA_OID, OIW_SHA1_WITH_DSA_OID];

const KEYS: typeof DSA_KEYS = {
  ...DSA_KEYS,
  public: {
    ...DSA_KEYS.public,
    decode: (encoded) => inItsGroup(DSA_KEYS.public.decode(encoded)),
    fromSpec: (spec) => inItsGroup(DSA_KEYS.public.fromSpec(spec)),
  },
};

const groupOfSize = (bits: number): DsaGroup | GroupSizes => readyGroup(bits) ?? sizesFor(bits);

const PAIRS: GeneratorRules<DsaGroup | GroupSizes> = {
  initial: () => groupOfSize(DEFAULT_BITS),
  ofSize: groupOfSize,
  ofSpec(spec) {
    if (!(spec instanceof DSAParameterSpec)) {
      throw new InvalidAlgorithmParameterException(`DSA takes a DSAParameterSpec, not ${kindOf(spec)}`);
    }
    try {
      checkDsaNumbers(dsaGroupOf(spec));
      return dsaGroupOf(spec);
    } catch (cause) {
      throw recast(cause, InvalidAlgorithmParameterException, IOException);
    }
  },
  *generate(setting, random) {
    const group = 'g' in setting ? setting : yield* newGroup(setting, random);
    const x = drawWithMinNafWeight(bitLength(group.q), () => randomInRange(1n, group.q - 1n, random));
    return yield* dsaKeyPair({ group, x });
  },
};

const DSA: DssKeys<DsaPrivate, DsaPublic> = {
  dss: dsa,
  signingKey: dsaSigningKey,
  verifyingKey: (key) => inItsGroup(ownPublicKey(key, DSA_KEYS)).content(),
  secretOf: ({ x }) => x,
  blindingSize: 1,
};

function signatureServices(): ServiceEntry[] {
  return signatureDigests().flatMap((digest) => {
    const name = digest.shortName;
    const isDefault = name === 'SHA1';
    const random = isDefault
      ? ['DSA', 'SHA1WITHDSA', 'SHA/DSA', 'DSAWITHSHA1', ...ALIASES]
      : spellings(name, 'DSA', signatureOid(dsaKind, `${name}withDSA`));
    const deterministic = [
      ...(name === 'RIPEMD160' ? [] : [`${name}WITHDDSA`]),
      ...(/^SHA\d+$/.test(name) ? [`${name}WITHDETDSA`] : []),
      ...(isDefault ? ['DDSA', 'DETDSA'] : []),
    ];
    return [
      dssService(random, DSA, digest),
      ...deterministic.map((each) => dssService([each], DSA, digest, 'deterministic')),
    ];
  });
}

/** Keys, parameters and signatures. */
export function dsaServices(): ServiceEntry[] {
  const row = { algorithm: 'DSA', aliases: ALIASES };
  return [
    parametersService('DSA', dsaCodec, ALIASES),
    { ...row, type: 'KeyFactory', create: () => new RuledKeyFactorySpi(KEYS) },
    { ...row, type: 'KeyPairGenerator', attributes: STANDS_ALONE, create: () => new RuledKeyPairGeneratorSpi(PAIRS) },
    groupGenerator('DSA', ALIASES, dsaGroupRules),
    dssService(['NONEWITHDSA', 'RAWDSA'], DSA, undefined),
    ...signatureServices(),
  ];
}
