import type { KeyKind } from '../kind.js';

/** Diffie-Hellman keys (PKCS#3). */
export const dhKind: KeyKind = {
  keys: {
    '1.2.840.113549.1.3.1': { name: 'DiffieHellman', algorithm: 'DH' },
  },
};
