// How BC makes EC keys of encodings, specs and other providers' keys, and hands them to its engines.
import { publicPointJob } from '../../../backend/asymmetric/weierstrass.js';
import { bcCurves } from '../../../engine/ec/curve-numbers.js';
import { type ECDomainParameters, type X9ECParameters, dottedOid } from '../../../engine/ec/domain.js';
import { readDomain, readEcPublicParameters } from '../../../engine/ec/key-encodings.js';
import { ECPrivateKeyParameters, ECPublicKeyParameters } from '../../../engine/ec/key-parameters.js';
import { ALL_CURVES, identifierOf, parametersIn } from '../../../engine/ec/named-curves.js';
import { drawScalar } from '../../../engine/ec/scalars.js';
import { type EcPrivate, type EcPublic, orderSize, sameCurve } from '../../../format/key/ec/curves.js';
import { readEcPrivateKey } from '../../../format/key/ec/encodings.js';
import type { ASN1ObjectIdentifier } from '../../../asn1/values.js';
import {
  ECParameterSpec as JcaParameterSpec,
  ECPrivateKeySpec as JcaPrivateKeySpec,
  ECPublicKeySpec as JcaPublicKeySpec,
} from '../../../key/curves/ec-specs.js';
import { KeyPair } from '../../../key/key-pair.js';
import { type Key, type PrivateKey, type PublicKey, checkKey } from '../../../key/key.js';
import { NamedParameterSpec } from '../../../key/named-parameter-spec.js';
import { kindOf } from '../../../lang/arguments.js';
import { copyOf } from '../../../lang/bytes.js';
import { IllegalArgumentException } from '../../../lang/exceptions.js';
import { type Failure, recast } from '../../../lang/failures.js';
import { InvalidAlgorithmParameterException, InvalidParameterException } from '../../../lang/security-exceptions.js';
import { perform } from '../../../lang/steps.js';
import type { GeneratorRules } from '../../shared/asymmetric/generators.js';
import { type KeyRules, ownPrivateKey, ownPublicKey } from '../../shared/asymmetric/key-factory.js';
import { BuiltInKey } from '../../shared/asymmetric/keys.js';
import { bcSpecOf, domainOf, curveNamed, specNamed, specOfDomain } from './conversions.js';
import { BCECPrivateKey, BCECPublicKey, privatePartsOf, publicPartsOf } from './keys.js';
import { ECNamedCurveGenParameterSpec } from './parameter-specs.js';
import { ECParameterSpec, ECPrivateKeySpec, ECPublicKeySpec, asBcSpec } from './specs.js';

/** The rules of a factory whose keys say that they are for `algorithm`. */
export function ecKeyRules(algorithm: string): KeyRules<BCECPublicKey, BCECPrivateKey> {
  return {
    name: 'EC',
    keepsEncodings: true,
    public: {
      specName: 'an ECPublicKeySpec',
      decode: (encoded) => new BCECPublicKey(algorithm, readEcPublicParameters(encoded)),
      fromSpec: (spec) =>
        spec instanceof ECPublicKeySpec || spec instanceof JcaPublicKeySpec
          ? new BCECPublicKey(algorithm, spec)
          : undefined,
      adopt(key) {
        const parts = publicPartsOf(key);
        return parts && new BCECPublicKey(key.getAlgorithm(), new ECPublicKeySpec(...parts));
      },
      specsOf: (key) => [
        new JcaPublicKeySpec(key.getW(), key.getParams()),
        new ECPublicKeySpec(key.getQ(), key.getParameters()),
      ],
    },
    private: {
      specName: 'an ECPrivateKeySpec',
      decode(encoded) {
        const { parameters, d, point } = readEcPrivateKey(encoded);
        const domain = readDomain(parameters);
        if (d >> BigInt(8 * orderSize(domain.group()))) throw new IllegalArgumentException('The scalar is too long');
        return new BCECPrivateKey(algorithm, new ECPrivateKeySpec(d, specOfDomain(domain))).withPoint(
          point && copyOf(point),
        );
      },
      fromSpec: (spec) =>
        spec instanceof ECPrivateKeySpec || spec instanceof JcaPrivateKeySpec
          ? new BCECPrivateKey(algorithm, spec)
          : undefined,
      adopt(key) {
        const parts = privatePartsOf(key);
        return parts && new BCECPrivateKey(key.getAlgorithm(), new ECPrivateKeySpec(...parts));
      },
      specsOf: (key) => [
        new JcaPrivateKeySpec(key.getS(), key.getParams()),
        new ECPrivateKeySpec(key.getD(), key.getParameters()),
      ],
    },
  };
}

/** Converts keys for the lightweight API, and finds curves. */
export const ECUtil = {
  /**
   * A public EC key of any provider, for an engine.
   * @throws InvalidKeyException for any other key, IllegalArgumentException for a point that is not valid
   */
  generatePublicKeyParameter(key: PublicKey): ECPublicKeyParameters {
    checkKey(key);
    const [q, spec] = publicPartsOf(key) ?? publicPartsOf(ownPublicKey(key, ecKeyRules('EC')))!;
    return new ECPublicKeyParameters(q, domainOf(spec));
  },

  /**
   * A private EC key of any provider, for an engine.
   * @throws InvalidKeyException for any other key, IllegalArgumentException for a scalar out of range
   */
  generatePrivateKeyParameter(key: PrivateKey): ECPrivateKeyParameters {
    checkKey(key);
    const [d, spec] = privatePartsOf(key) ?? privatePartsOf(ownPrivateKey(key, ecKeyRules('EC')))!;
    return new ECPrivateKeyParameters(d, domainOf(spec));
  },

  /** The domain of a spec. `configuration` is `BouncyCastleProvider.CONFIGURATION`. */
  getDomainParameters: (configuration: object, spec: ECParameterSpec): ECDomainParameters => domainOf(asBcSpec(spec)),

  /** The curve of a name. As in BouncyCastle it is null for an unknown one, which the type leaves out. */
  getNamedCurveByName: (name: string): X9ECParameters => parametersIn(ALL_CURVES.byName(name))!,

  /** The curve of an identifier, or null. */
  getNamedCurveByOid: (oid: ASN1ObjectIdentifier): X9ECParameters | null =>
    parametersIn(ALL_CURVES.byOid(dottedOid(oid))),

  /** The identifier of a name, or of the named curve with a spec's numbers, or null. */
  getNamedCurveOid(curve: string | ECParameterSpec): ASN1ObjectIdentifier | null {
    if (!(curve instanceof ECParameterSpec)) return identifierOf(curveNamed(curve));
    return identifierOf(bcCurves().find((named) => sameCurve(named, curve.group())));
  },

  /** The name of an identifier, or null. */
  getCurveName: (oid: ASN1ObjectIdentifier): string | null => ALL_CURVES.byOid(dottedOid(oid))?.name ?? null,
};

/** The checked numbers of a public key. A built-in key gives its own record, under which its native form is cached. */
export function publicNumbersOf(key: Key): EcPublic {
  if (key instanceof BCECPublicKey) return key.content();
  const checked = ECUtil.generatePublicKeyParameter(key);
  return key instanceof BuiltInKey ? key.content() : checked.content();
}

/** The same for a private key. */
export function privateNumbersOf(key: Key): EcPrivate {
  if (key instanceof BCECPrivateKey) {
    key.domain.validatePrivateScalar(key.getD());
    return key.content();
  }
  const checked = ECUtil.generatePrivateKeyParameter(key as PrivateKey);
  return key instanceof BuiltInKey ? key.content() : checked.content();
}

const CURVE_OF_SIZE: Readonly<Record<number, string | undefined>> = {
  192: 'prime192v1',
  224: 'P-224',
  239: 'prime239v1',
  256: 'prime256v1',
  384: 'P-384',
  521: 'P-521',
};

function curveOfSize(bits: number): ECParameterSpec {
  const name = CURVE_OF_SIZE[bits];
  if (name) return specNamed(name)!;
  throw new InvalidParameterException(`An EC key has ${Object.keys(CURVE_OF_SIZE).join(', ')} bits, not ${bits}`);
}

/** The curve that a spec of any kind names or spells out. Throws `IllegalArgumentException`. */
export function curveOfSpec(spec: object): ECParameterSpec {
  if (spec instanceof ECParameterSpec) return spec;
  if (spec instanceof JcaParameterSpec) return bcSpecOf(spec);
  if (!(spec instanceof NamedParameterSpec || spec instanceof ECNamedCurveGenParameterSpec)) {
    throw new IllegalArgumentException(`EC takes an ECGenParameterSpec or an ECParameterSpec, not ${kindOf(spec)}`);
  }
  const named = specNamed(spec.getName());
  if (named) return named;
  throw new IllegalArgumentException('There is no curve of that name. ECNamedCurveTable.getNames() lists them');
}

/** The spec that `make` gives, or a `Failure` unless its numbers make a group. */
export function soundSpec(make: () => ECParameterSpec, Failure: Failure): ECParameterSpec {
  try {
    const spec = make();
    spec.group();
    return spec;
  } catch (cause) {
    throw recast(cause, Failure, IllegalArgumentException);
  }
}

/** The rules of a generator whose keys say that they are for `algorithm`. */
export function ecPairRules(algorithm: string): GeneratorRules<ECParameterSpec> {
  return {
    initial: () => curveOfSize(239),
    ofSize: curveOfSize,
    ofSpec: (spec) => soundSpec(() => curveOfSpec(spec), InvalidAlgorithmParameterException),
    *generate(spec, random) {
      const own = new BCECPrivateKey(algorithm, new ECPrivateKeySpec(drawScalar(spec.getN(), random), spec));
      const { x, y } = yield* perform(publicPointJob(own.content()));
      const q = spec.getCurve().createPoint(x, y);
      return new KeyPair(new BCECPublicKey(algorithm, new ECPublicKeySpec(q, spec)), own.withPoint(q.getEncoded()));
    },
  };
}
