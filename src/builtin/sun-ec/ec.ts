import { publicPointJob, sharedSecret } from '../../backend/asymmetric/weierstrass.js';
import { type NamedCurve, fieldSize, isOnCurve, standardCurves } from '../../format/key/ec/curves.js';
import { EC_OID } from '../../format/oids.js';
import { KeyPair } from '../../key/key-pair.js';
import { bitLength } from '../../lang/bigint.js';
import { IllegalStateException } from '../../lang/exceptions.js';
import {
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  InvalidParameterException,
  ProviderException,
} from '../../lang/security-exceptions.js';
import { perform } from '../../lang/steps.js';
import { inRelease } from '../../provider/releases.js';
import type { AlgorithmFamily } from '../family.js';
import { type AgreementRules, RuledAgreementSpi, jdkKeyMaker } from '../shared/asymmetric/agreement.js';
import { type GeneratorRules, RuledKeyPairGeneratorSpi } from '../shared/asymmetric/generators.js';
import { RuledKeyFactorySpi, ownPrivateKey, ownPublicKey } from '../shared/asymmetric/key-factory.js';
import { EC_ATTRIBUTES } from './attributes.js';
import { CurveParametersSpi, checkComputed, curveFor, isComputed } from './curves.js';
import { EC_KEYS, SunEcPrivateKey, SunEcPublicKey, drawScalar, usableKey } from './ec-keys.js';
import { ecdsaServices } from './ecdsa.js';

/** The sizes of curves that SunEC knows by name only. It takes them at `initialize`, and then makes no pair. */
const RETIRED_SIZES = [112, 113, 128, 131, 160, 163, 191, 192, 193, 224, 233, 239, 283, 320, 359, 409, 431, 512, 571];

const SIZE_ADVICE = 'An EC key of SunEC has 256, 384 or 521 bits';

function curveOfSize(bits: number): NamedCurve | undefined {
  const curve = standardCurves().find((each) => isComputed(each) && bitLength(each.p) === bits);
  if (curve || RETIRED_SIZES.includes(bits)) return curve;
  throw new InvalidParameterException(`${SIZE_ADVICE}, not ${bits}`);
}

const PAIRS: GeneratorRules<NamedCurve | undefined> = {
  initial: () => curveOfSize(inRelease('ecKeyBits')),
  ofSize: curveOfSize,
  ofSpec(spec) {
    const curve = curveFor(spec, InvalidAlgorithmParameterException);
    checkComputed(curve, InvalidAlgorithmParameterException);
    return curve;
  },
  *generate(curve, random) {
    if (!curve) throw new ProviderException(SIZE_ADVICE);
    const key = { curve, d: drawScalar(curve.n, random) };
    if (key.d === 0n) throw new ProviderException('The random source gives only zeros');
    const { x, y } = yield* perform(publicPointJob(key));
    return new KeyPair(new SunEcPublicKey({ curve, x, y }), new SunEcPrivateKey(key));
  },
};

const ECDH: AgreementRules = {
  start(privateKey, params) {
    if (params) throw new InvalidAlgorithmParameterException('ECDH takes no parameters: the curve is that of the key');
    const own = ownPrivateKey(privateKey, EC_KEYS).content();
    const { curve } = own;
    checkComputed(curve, InvalidKeyException);
    if (inRelease('checksEcScalarAtInit')) usableKey(own, InvalidKeyException);
    return {
      size: fieldSize(curve),
      meet(publicKey) {
        const peer = ownPublicKey(publicKey, EC_KEYS).content();
        if (peer.curve !== curve) {
          throw new InvalidKeyException(
            `The private key is on ${curve.name}, and the public key on ${peer.curve.name}`,
          );
        }
        // These curves have the cofactor 1, so each of their points has the generator's order.
        if (!isOnCurve(curve, peer)) throw new InvalidKeyException("The public key's point is not on its curve");
        return () => perform(sharedSecret(usableKey(own, IllegalStateException), peer));
      },
    };
  },
  keyMaker: jdkKeyMaker,
};

const SUPPORTED_CURVES =
  '[secp256r1,NIST P-256,X9.62 prime256v1,1.2.840.10045.3.1.7]|[secp384r1,NIST P-384,1.3.132.0.34]|' +
  '[secp521r1,NIST P-521,1.3.132.0.35]';

/** Keys on P-256, P-384 and P-521, with ECDSA and ECDH. */
export const ec: AlgorithmFamily = {
  provider: 'SunEC',
  services() {
    const row = { algorithm: 'EC', aliases: ['EllipticCurve'], attributes: EC_ATTRIBUTES };
    return [
      { ...row, type: 'KeyFactory', create: () => new RuledKeyFactorySpi(EC_KEYS) },
      { ...row, type: 'KeyPairGenerator', create: () => new RuledKeyPairGeneratorSpi(PAIRS) },
      {
        type: 'AlgorithmParameters',
        algorithm: 'EC',
        aliases: [EC_OID, 'EllipticCurve'],
        attributes: { ...EC_ATTRIBUTES, SupportedCurves: SUPPORTED_CURVES },
        create: () => new CurveParametersSpi(),
      },
      { type: 'KeyAgreement', algorithm: 'ECDH', attributes: EC_ATTRIBUTES, create: () => new RuledAgreementSpi(ECDH) },
      ...ecdsaServices(),
    ];
  },
};
