import { keyObjection } from '../../../engine/rsa/key-parameters.js';
import { OAEP_OID, RSA_OID, X500_RSA_OID } from '../../../format/oids.js';
import { IllegalArgumentException } from '../../../lang/exceptions.js';
import type { RsaKeyPolicy } from '../../shared/rsa/key-policy.js';

/** The RSA keys that BC takes. */
export const BC_KEY_POLICY: RsaKeyPolicy = {
  leastSize: 0,
  takesPkcs1: true,
  keepsKeyBytes: false,
  separatesPss: false,
  RangeFailure: IllegalArgumentException,
  defaultBits: () => 2048,
  encodingIn: (bytes) => bytes,
  identifierOf: ({ oid }, encoded) => ([RSA_OID, OAEP_OID, X500_RSA_OID].includes(oid) ? encoded : undefined),
  objection: keyObjection,
};
