import { ED25519_OID, ED448_OID, X25519_OID, X448_OID } from '../../oids.js';
import type { KeyKind } from '../kind.js';

/** Keys on Curve25519 and Curve448, for agreement and for signatures (RFC 8410). */
export const rfc8410Kind: KeyKind = {
  keys: {
    [X25519_OID]: { name: 'X25519', algorithm: 'XDH' },
    [X448_OID]: { name: 'X448', algorithm: 'XDH' },
    [ED25519_OID]: { name: 'Ed25519', algorithm: 'EdDSA' },
    [ED448_OID]: { name: 'Ed448', algorithm: 'EdDSA' },
  },
  signatures: {
    [ED25519_OID]: 'Ed25519',
    [ED448_OID]: 'Ed448',
  },
};
