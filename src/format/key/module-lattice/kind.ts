import type { KeyKind } from '../kind.js';

/** The keys of ML-KEM (RFC 9935) and of ML-DSA (RFC 9881). */
export const moduleLatticeKind: KeyKind = {
  keys: {
    '2.16.840.1.101.3.4.4.1': { name: 'ML-KEM-512', algorithm: 'ML-KEM' },
    '2.16.840.1.101.3.4.4.2': { name: 'ML-KEM-768', algorithm: 'ML-KEM' },
    '2.16.840.1.101.3.4.4.3': { name: 'ML-KEM-1024', algorithm: 'ML-KEM' },
    '2.16.840.1.101.3.4.3.17': { name: 'ML-DSA-44', algorithm: 'ML-DSA' },
    '2.16.840.1.101.3.4.3.18': { name: 'ML-DSA-65', algorithm: 'ML-DSA' },
    '2.16.840.1.101.3.4.3.19': { name: 'ML-DSA-87', algorithm: 'ML-DSA' },
  },
  signatures: {
    '2.16.840.1.101.3.4.3.17': 'ML-DSA-44',
    '2.16.840.1.101.3.4.3.18': 'ML-DSA-65',
    '2.16.840.1.101.3.4.3.19': 'ML-DSA-87',
  },
};
