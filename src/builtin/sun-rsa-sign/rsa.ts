import { PKCS1_OID, PSS_OID, RSA_OID } from '../../format/oids.js';
import type { AlgorithmFamily } from '../family.js';
import { keyServices } from '../shared/rsa/key-services.js';
import { rsaCipherServices } from './cipher.js';
import { SUN_KEY_POLICY } from './key-policy.js';

/** RSA's `KeyFactory` and `KeyPairGenerator`, and in SunJCE its `Cipher`. */
export const rsa: AlgorithmFamily = {
  provider: 'SunRsaSign',
  services: () => [
    ...keyServices('RSA', SUN_KEY_POLICY, [PKCS1_OID, RSA_OID]),
    ...keyServices('RSASSA-PSS', SUN_KEY_POLICY, [PSS_OID, 'PSS']),
    ...rsaCipherServices().map((entry) => ({ ...entry, provider: 'SunJCE' as const })),
  ],
};
