import { isInRange } from '../../backend/asymmetric/dss.js';
import { dsa as dsaArithmetic } from '../../backend/asymmetric/finite-field.js';
import type { DsaGroup, DsaPrivate, DsaPublic } from '../../format/key/dsa/encodings.js';
import { dsaKind } from '../../format/key/dsa/kind.js';
import { DSA_OID, OIW_DSA_OID } from '../../format/oids.js';
import { DSAParameterSpec } from '../../key/finite-field/dsa-specs.js';
import { kindOf } from '../../lang/arguments.js';
import { bitLength } from '../../lang/bigint.js';
import { randomBits } from '../../lang/modular.js';
import { randomBytes } from '../../lang/random.js';
import {
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  InvalidParameterException,
  ProviderException,
  SignatureException,
} from '../../lang/security-exceptions.js';
import type { AlgorithmFamily } from '../family.js';
import { type DssRules, DssSignatureSpi, unsignedPair } from '../shared/asymmetric/dss-signature.js';
import {
  type GeneratorRules,
  RuledKeyPairGeneratorSpi,
  RuledParameterGeneratorSpi,
} from '../shared/asymmetric/generators.js';
import { type SignatureFacts, jdkSignatures } from '../shared/asymmetric/jdk-signatures.js';
import { RuledKeyFactorySpi, ownPublicKey } from '../shared/asymmetric/key-factory.js';
import type { DigestAlgorithm } from '../shared/digest/algorithms.js';
import { DEFAULT_GROUPS } from '../shared/finite-field/dsa-groups.js';
import { DSA_KEYS, dsaCodec, dsaGroupOf, dsaKeyPair, dsaSigningKey } from '../shared/finite-field/dsa-keys.js';
import { DEFAULT_DSA_BITS, dsaGroupRules } from '../shared/finite-field/group-generators.js';
import { type GroupSizes, groupSizes, newGroup } from '../shared/finite-field/new-group.js';
import { jdkKeyEncoding } from '../shared/key/encoded-keys.js';
import { parametersService } from '../shared/parameters/codec.js';

/** `NONEwithDSA` takes a hash of SHA-1's size, whatever the key. */
const UNHASHED_SIZE = 20;

const groupOfSize = (bits: number): DsaGroup | GroupSizes => DEFAULT_GROUPS[bits] ?? groupSizes(bits);

const PAIRS: GeneratorRules<DsaGroup | GroupSizes> = {
  initial: () => groupOfSize(DEFAULT_DSA_BITS),
  ofSize: groupOfSize,
  ofSpec(spec) {
    if (!(spec instanceof DSAParameterSpec)) {
      throw new InvalidAlgorithmParameterException(`DSA takes a DSAParameterSpec, not ${kindOf(spec)}`);
    }
    const group = dsaGroupOf(spec);
    const [p, q] = [bitLength(group.p), bitLength(group.q)];
    if (q !== groupSizes(p).q && !(p === 2048 && q === 256)) {
      throw new InvalidParameterException(`A q of ${q} bits does not go with a p of ${p}`);
    }
    if (group.p < 0n || group.q < 0n || group.g < 2n || group.g >= group.p) {
      throw new InvalidAlgorithmParameterException('The numbers p and q must be positive, and g from 2 to p - 1');
    }
    return group;
  },
  *generate(setting, random) {
    const group = 'g' in setting ? setting : yield* newGroup(setting, random);
    // The JDK draws a byte for each bit of q.
    const x = randomBits(8 * bitLength(group.q), random) % group.q;
    if (x === 0n) throw new ProviderException('The random source gives only zeros');
    return yield* dsaKeyPair({ group, x });
  },
};

const SIGNATURES: DssRules<DsaPrivate, DsaPublic> = {
  dss: dsaArithmetic,
  signingKey(given, digest) {
    const key = dsaSigningKey(given);
    if (digest && 8 * digest.size < bitLength(key.group.q)) {
      throw new InvalidKeyException(`${digest.name} is too short for this key. Sign with SHA256withDSA`);
    }
    return key;
  },
  verifyingKey: (key) => ownPublicKey(key, DSA_KEYS).content(),
  nonces:
    ({ order, random }) =>
    () => {
      const nonce = (randomBits(8 * Math.ceil(bitLength(order) / 8) + 64, random) % (order - 1n)) + 1n;
      // The JDK blinds with one more byte, so a seeded source must pass over it.
      randomBytes(1, random);
      return nonce;
    },
  read(form, signature, order) {
    const pair = unsignedPair(form, signature);
    if (isInRange(pair, order)) return pair;
    throw new SignatureException("The signature's numbers must be from 1 to q - 1. It may be another key's");
  },
  checkUnhashed(size, isWhole) {
    if (isWhole && size !== UNHASHED_SIZE) {
      throw new SignatureException(`NONEwithDSA takes a hash of ${UNHASHED_SIZE} bytes, not ${size}`);
    }
  },
  ParameterFailure: InvalidAlgorithmParameterException,
};

const SHA1_ALIASES = ['DSS', 'DSA', 'SHA/DSA', 'SHA-1/DSA', 'SHA1/DSA', 'SHAwithDSA', 'DSAWithSHA1'];

function factsOf(digest: DigestAlgorithm | undefined): SignatureFacts {
  const size = digest?.size ?? UNHASHED_SIZE;
  return {
    aliases: digest ? (digest.name === 'SHA-1' ? SHA1_ALIASES : []) : ['RawDSA'],
    attributes: {
      ImplementedIn: 'Software',
      KeySize: size > 32 ? '3072' : size > 20 ? '2048' : '1024',
      SupportedKeyClasses: 'java.security.interfaces.DSAPublicKey|java.security.interfaces.DSAPrivateKey',
    },
  };
}

/** DSA: keys, parameters and signatures. */
export const dsa: AlgorithmFamily = {
  provider: 'SUN',
  services() {
    const row = { algorithm: 'DSA', aliases: [DSA_OID, OIW_DSA_OID], attributes: { ImplementedIn: 'Software' } };
    const sized = { ...row, attributes: { ...row.attributes, KeySize: `${DEFAULT_DSA_BITS}` } };
    return [
      { ...parametersService('DSA', dsaCodec), ...row },
      { ...row, type: 'KeyFactory', create: () => new RuledKeyFactorySpi({ ...DSA_KEYS, trimmed: jdkKeyEncoding }) },
      { ...sized, type: 'KeyPairGenerator', create: () => new RuledKeyPairGeneratorSpi(PAIRS) },
      {
        ...sized,
        type: 'AlgorithmParameterGenerator',
        create: (provider) => new RuledParameterGeneratorSpi(dsaGroupRules(provider)),
      },
      ...jdkSignatures('DSA', dsaKind, factsOf, (digest, form) => new DssSignatureSpi(SIGNATURES, digest, form)),
    ];
  },
};
