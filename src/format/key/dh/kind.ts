import { DH_OID } from '../../oids.js';
import type { KeyKind } from '../kind.js';

/** Diffie-Hellman keys (PKCS#3). */
export const dhKind: KeyKind = {
  keys: {
    [DH_OID]: { name: 'DiffieHellman', algorithm: 'DH' },
  },
};
