import type { KeyKind } from '../kind.js';

/** Keys on Curve25519 and Curve448, for agreement and for signatures (RFC 8410). */
export const rfc8410Kind: KeyKind = {
  keys: {
    '1.3.101.110': { name: 'X25519', algorithm: 'XDH' },
    '1.3.101.111': { name: 'X448', algorithm: 'XDH' },
    '1.3.101.112': { name: 'Ed25519', algorithm: 'EdDSA' },
    '1.3.101.113': { name: 'Ed448', algorithm: 'EdDSA' },
  },
  signatures: {
    '1.3.101.112': 'Ed25519',
    '1.3.101.113': 'Ed448',
  },
};
