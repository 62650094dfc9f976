import type { KeyKind } from '../kind.js';

/** Keys on Weierstrass curves (RFC 5480). */
export const ecKind: KeyKind = {
  keys: {
    '1.2.840.10045.2.1': { name: 'EC', algorithm: 'EC' },
  },
  signatures: {
    '1.2.840.10045.4.1': 'SHA1withECDSA',
    '1.2.840.10045.4.3.1': 'SHA224withECDSA',
    '1.2.840.10045.4.3.2': 'SHA256withECDSA',
    '1.2.840.10045.4.3.3': 'SHA384withECDSA',
    '1.2.840.10045.4.3.4': 'SHA512withECDSA',
  },
};
