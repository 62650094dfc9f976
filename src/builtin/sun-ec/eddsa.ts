import type { AlgorithmFamily } from '../family.js';
import { EdDsaSignatureSpi } from '../shared/asymmetric/eddsa-signature.js';
import { EDDSA } from '../shared/asymmetric/raw-keys.js';
import { rawKeyServices } from './raw-key-services.js';

/** Ed25519 and Ed448: keys and signatures. */
export const edDsa: AlgorithmFamily = {
  provider: 'SunEC',
  services: () =>
    rawKeyServices(
      EDDSA,
      'Signature',
      (keys) => new EdDsaSignatureSpi({ keys, takesVariants: true, refusesMalformed: true }),
    ),
};
