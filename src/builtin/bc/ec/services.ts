// BC's EC keys, parameters, ECDSA and ECDH.
import { ecdsa, sharedSecret } from '../../../backend/asymmetric/weierstrass.js';
import { readDomain, writeDomain } from '../../../engine/ec/key-encodings.js';
import { type EcPrivate, type EcPublic, fieldSize, sameCurve } from '../../../format/key/ec/curves.js';
import { ecKind } from '../../../format/key/ec/kind.js';
import { signatureOid } from '../../../format/key/kind.js';
import { EC_OID, RIPEMD160_WITH_ECDSA_OID } from '../../../format/oids.js';
import { ECGenParameterSpec, ECParameterSpec as JcaParameterSpec } from '../../../key/curves/ec-specs.js';
import type { Key } from '../../../key/key.js';
import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import { kindOf } from '../../../lang/arguments.js';
import { IOException } from '../../../lang/exceptions.js';
import { InvalidKeyException, InvalidParameterSpecException } from '../../../lang/security-exceptions.js';
import { perform } from '../../../lang/steps.js';
import { STANDS_ALONE } from '../../../service/key-pair-generator.js';
import { AlgorithmParametersSpi } from '../../../spi/algorithm-parameters-spi.js';
import type { ServiceEntry } from '../../family.js';
import type { Party } from '../../shared/asymmetric/agreement.js';
import { RuledKeyPairGeneratorSpi } from '../../shared/asymmetric/generators.js';
import { RuledKeyFactorySpi } from '../../shared/asymmetric/key-factory.js';
import { agreementService, concatenationKdf, x963Kdf } from '../asymmetric/agreement.js';
import { type DssKeys, dssService, signatureDigests, spellings } from '../asymmetric/dss.js';
import { domainOf, jcaSpecOf, specOfDomain } from './conversions.js';
import {
  ECUtil,
  curveOfSpec,
  ecKeyRules,
  ecPairRules,
  privateNumbersOf,
  publicNumbersOf,
  soundSpec,
} from './key-rules.js';
import type { ECParameterSpec } from './specs.js';

class EcParametersSpi extends AlgorithmParametersSpi {
  #spec!: ECParameterSpec;

  engineInit(given: AlgorithmParameterSpec): void {
    if (!(given instanceof ECGenParameterSpec || given instanceof JcaParameterSpec)) {
      throw new InvalidParameterSpecException(
        `These parameters take a spec of 'jca-ts' for a curve, not ${kindOf(given)}`,
      );
    }
    this.#spec = soundSpec(() => curveOfSpec(given), InvalidParameterSpecException);
  }

  engineInitEncoded(encoded: Uint8Array): void {
    this.#spec = soundSpec(() => specOfDomain(readDomain(encoded)), IOException);
  }

  engineGetParameterSpec(type?: unknown): AlgorithmParameterSpec {
    const oid = type === ECGenParameterSpec && ECUtil.getNamedCurveOid(this.#spec);
    return oid ? new ECGenParameterSpec(oid.getId()) : jcaSpecOf(this.#spec);
  }

  engineGetEncoded(): Uint8Array {
    return writeDomain(domainOf(this.#spec));
  }

  override engineToString(): string {
    return 'EC Parameters';
  }
}

const ECDSA: DssKeys<EcPrivate, EcPublic> = {
  dss: ecdsa,
  signingKey: privateNumbersOf,
  verifyingKey: publicNumbersOf,
  secretOf: ({ d }) => d,
};

const BSI = '0.4.0.127.0.7.1.1.4.1';
const CARD = '0.4.0.127.0.7.2.2.2.2';

/** By digest: the identifiers of ECDSA in plain form (BSI TR-03111), and in card certificates (TR-03110). */
const SIGNATURE_OIDS: Readonly<Record<string, readonly [plain: string, card?: string]>> = {
  SHA1: [`${BSI}.1`, `${CARD}.1`],
  SHA224: [`${BSI}.2`, `${CARD}.2`],
  SHA256: [`${BSI}.3`, `${CARD}.3`],
  SHA384: [`${BSI}.4`, `${CARD}.4`],
  SHA512: [`${BSI}.5`, `${CARD}.5`],
  'SHA3-224': [`${BSI}.8`],
  'SHA3-256': [`${BSI}.9`],
  'SHA3-384': [`${BSI}.10`],
  'SHA3-512': [`${BSI}.11`],
  RIPEMD160: [`${BSI}.6`],
};

function signatureServices(): ServiceEntry[] {
  return signatureDigests().flatMap((digest) => {
    const name = digest.shortName;
    const [plain, card] = SIGNATURE_OIDS[name];
    const der = signatureOid(ecKind, `${name}withECDSA`) ?? RIPEMD160_WITH_ECDSA_OID;
    const isDefault = name === 'SHA1';
    const deterministic = [`${name}WITHECDDSA`, ...(card ? [`${name}WITHDETECDSA`] : [])];
    return [
      dssService(
        isDefault ? ['ECDSA', 'SHA1WITHECDSA', 'ECDSAWITHSHA1', '1.3.36.3.3.2.1', der] : spellings(name, 'ECDSA', der),
        ECDSA,
        digest,
      ),
      dssService(spellings(name, 'PLAIN-ECDSA', plain), ECDSA, digest, 'plain'),
      ...(card ? [dssService(spellings(name, 'CVC-ECDSA', card), ECDSA, digest, 'plain')] : []),
      ...(name === 'RIPEMD160' ? [] : [dssService(deterministic, ECDSA, digest, 'deterministic')]),
      ...(isDefault ? [dssService(['ECDDSA', 'DETECDSA'], ECDSA, digest, 'deterministic')] : []),
    ];
  });
}

/** @param usesCofactor whether the secret is multiplied by it (SEC 1, section 3.3.2) */
export function ecdhParty(key: Key, usesCofactor: boolean): Party {
  const numbers = privateNumbersOf(key);
  const { curve } = numbers;
  const own = usesCofactor && curve.h > 1n ? { curve, d: (curve.h * numbers.d) % curve.n } : numbers;
  return {
    size: fieldSize(curve),
    meet(publicKey) {
      const peer = publicNumbersOf(publicKey);
      if (!sameCurve(peer.curve, curve)) throw new InvalidKeyException('The two keys are on different curves');
      return () => perform(sharedSecret(own, peer));
    },
  };
}

/** By digest: the identifiers of ECDH with the KDF of X9.63, without the cofactor and with it (RFC 5753, 7.1.4). */
const AGREEMENT_OIDS: Readonly<Record<string, readonly [string, string]>> = {
  SHA1: ['1.3.133.16.840.63.0.2', '1.3.133.16.840.63.0.3'],
  SHA224: ['1.3.132.1.11.0', '1.3.132.1.14.0'],
  SHA256: ['1.3.132.1.11.1', '1.3.132.1.14.1'],
  SHA384: ['1.3.132.1.11.2', '1.3.132.1.14.2'],
  SHA512: ['1.3.132.1.11.3', '1.3.132.1.14.3'],
};

function agreementServices(): ServiceEntry[] {
  const [plain, withCofactor] = [false, true].map((usesCofactor) => (key: Key) => ecdhParty(key, usesCofactor));
  return [
    agreementService(['ECDH'], plain),
    ...['ECDHC', 'ECCDH'].map((name) => agreementService([name], withCofactor)),
    ...Object.entries(AGREEMENT_OIDS).flatMap(([digest, [oid, cofactorOid]]) => [
      agreementService([`ECDHWITH${digest}KDF`, oid], plain, x963Kdf(digest)),
      agreementService([`ECCDHWITH${digest}KDF`, cofactorOid], withCofactor, x963Kdf(digest)),
      ...(digest === 'SHA224'
        ? []
        : [agreementService([`ECCDHWITH${digest}CKDF`], withCofactor, concatenationKdf(digest))]),
    ]),
  ];
}

/** BC's services on Weierstrass curves, apart from ECIES and SM2. */
export function ecServices(): ServiceEntry[] {
  const oids = [EC_OID, ...Object.values(AGREEMENT_OIDS).flat()];
  const generator = (algorithm: string, ofKeys = algorithm, aliases?: string[]): ServiceEntry => ({
    type: 'KeyPairGenerator',
    algorithm,
    aliases,
    attributes: STANDS_ALONE,
    create: () => new RuledKeyPairGeneratorSpi(ecPairRules(ofKeys)),
  });
  return [
    { type: 'AlgorithmParameters', algorithm: 'EC', aliases: oids, create: () => new EcParametersSpi() },
    ...['EC', 'ECDSA', 'ECDH', 'ECDHC'].flatMap((algorithm) => {
      const aliases = algorithm === 'EC' ? oids : [];
      const factory = {
        type: 'KeyFactory',
        algorithm,
        aliases,
        create: () => new RuledKeyFactorySpi(ecKeyRules(algorithm)),
      };
      return [factory, generator(algorithm, algorithm, aliases)];
    }),
    ...['ECIES', 'ECDHWITHSHA1KDF'].map((algorithm) => generator(algorithm, 'ECDH')),
    dssService(['NONEwithECDSA'], ECDSA, undefined),
    ...signatureServices(),
    ...agreementServices(),
  ];
}
