import { InvalidAlgorithmParameterException, InvalidKeyException } from '../../lang/security-exceptions.js';
import type { AlgorithmFamily } from '../family.js';
import { type AgreementRules, RuledAgreementSpi, jdkKeyMaker } from '../shared/asymmetric/agreement.js';
import { ownPrivateKey } from '../shared/asymmetric/key-factory.js';
import { type RawKeyRules, XDH, curveNamedBy } from '../shared/asymmetric/raw-keys.js';
import { xdhParty } from '../shared/asymmetric/xdh-party.js';
import { rawKeyServices } from './raw-key-services.js';

function agreementRules(keys: RawKeyRules): AgreementRules {
  return {
    start(given, params) {
      const key = ownPrivateKey(given, keys);
      if (params && curveNamedBy(params, XDH.curves, InvalidAlgorithmParameterException) !== key.content().curve) {
        throw new InvalidKeyException('The key is not on the curve that the parameters name');
      }
      return xdhParty(key, keys, InvalidKeyException);
    },
    keyMaker: jdkKeyMaker,
  };
}

/** X25519 and X448: keys and agreement. */
export const xdh: AlgorithmFamily = {
  provider: 'SunEC',
  services: () => rawKeyServices(XDH, 'KeyAgreement', (keys) => new RuledAgreementSpi(agreementRules(keys))),
};
