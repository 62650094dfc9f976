import type { KeyKind } from '../kind.js';

/** DSA keys (RFC 3279, section 2.3.2). */
export const dsaKind: KeyKind = {
  keys: {
    '1.2.840.10040.4.1': { name: 'DSA', algorithm: 'DSA' },
  },
  signatures: {
    '1.2.840.10040.4.3': 'SHA1withDSA',
    '2.16.840.1.101.3.4.3.1': 'SHA224withDSA',
    '2.16.840.1.101.3.4.3.2': 'SHA256withDSA',
  },
};
