import { ecdsa } from '../../backend/asymmetric/weierstrass.js';
import type { EcPrivate, EcPublic, NamedCurve } from '../../format/key/ec/curves.js';
import { ecKind } from '../../format/key/ec/kind.js';
import { ECParameterSpec } from '../../key/curves/ec-specs.js';
import type { AlgorithmParameterSpec } from '../../key/parameter-specs.js';
import { kindOf } from '../../lang/arguments.js';
import { bitLength } from '../../lang/bigint.js';
import { ArrayIndexOutOfBoundsException } from '../../lang/exceptions.js';
import {
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  SignatureException,
} from '../../lang/security-exceptions.js';
import { inRelease } from '../../provider/releases.js';
import { AlgorithmParameters } from '../../service/algorithm-parameters.js';
import type { SecureRandom } from '../../service/secure-random.js';
import type { ServiceEntry } from '../family.js';
import { type DssRules, DssSignatureSpi, unsignedPair } from '../shared/asymmetric/dss-signature.js';
import { jdkSignatures } from '../shared/asymmetric/jdk-signatures.js';
import { ownPrivateKey, ownPublicKey } from '../shared/asymmetric/key-factory.js';
import { EC_ATTRIBUTES } from './attributes.js';
import { checkComputed, curveFor, ecSpecOf } from './curves.js';
import { EC_KEYS, drawScalar, usableKey } from './ec-keys.js';

/** The size of the longest hash. */
const MAX_UNHASHED = 64;

const RULES: DssRules<EcPrivate, EcPublic> = {
  dss: ecdsa,
  signingKey: (key) => usableKey(ownPrivateKey(key, EC_KEYS).content(), InvalidKeyException),
  verifyingKey: (key) => ownPublicKey(key, EC_KEYS).content(),
  nonces:
    ({ order, random }) =>
    () =>
      drawScalar(order, random),
  read(form, signature, order) {
    const fits =
      form === 'der' || (signature.length % 2 === 0 && signature.length <= 2 * Math.ceil(bitLength(order) / 8));
    return fits ? unsignedPair(form, signature) : undefined;
  },
  checkUse: ({ curve }) => checkComputed(curve, SignatureException),
  checkUnhashed(size) {
    if (size <= MAX_UNHASHED) return;
    throw new ArrayIndexOutOfBoundsException(`NONEwithECDSA takes a hash, of at most ${MAX_UNHASHED} bytes`);
  },
};

/** Its one parameter is a curve, to which it then holds its keys. */
class EcdsaSpi extends DssSignatureSpi<EcPrivate, EcPublic> {
  #curve: NamedCurve | undefined;

  override engineSetParameter(params: AlgorithmParameterSpec | null): void {
    if (params && !(params instanceof ECParameterSpec)) {
      throw new InvalidAlgorithmParameterException(`ECDSA takes an ECParameterSpec or null, not ${kindOf(params)}`);
    }
    const curve = params ? curveFor(params, InvalidAlgorithmParameterException) : undefined;
    if (curve && this.key && this.key.curve !== curve) {
      throw new InvalidAlgorithmParameterException("The parameters are not the key's curve");
    }
    if (inRelease('ecdsaGivesParameters')) this.#curve = curve;
  }

  override engineGetParameters(): AlgorithmParameters | null {
    if (!this.#curve) return null;
    const parameters = AlgorithmParameters.getInstance('EC');
    parameters.init(ecSpecOf(this.#curve));
    return parameters;
  }

  protected override start(key: EcPrivate | EcPublic, random?: SecureRandom): void {
    if (this.#curve && key.curve !== this.#curve)
      throw new InvalidKeyException('The key is not on the curve that was set');
    super.start(key, random);
  }
}

/** ECDSA with each digest, in each form. */
export function ecdsaServices(): ServiceEntry[] {
  return jdkSignatures(
    'ECDSA',
    ecKind,
    () => ({ attributes: EC_ATTRIBUTES }),
    (digest, form) => new EcdsaSpi(RULES, digest, form),
  );
}
