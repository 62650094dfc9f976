import { wiping } from '../../../lang/bytes.js';
import { modPow } from '../../../lang/modular.js';
import { readBerSequence } from '../../asn1/ber.js';
import { SEQUENCE, der, derInt } from '../../asn1/der.js';
import { DSA_OID, OIW_SHA1_WITH_DSA_OID, SHA1_WITH_DSA_OID } from '../../oids.js';
import type { KeyKind } from '../kind.js';
import {
  type DsaPrivate,
  type DsaPublic,
  checkDsaNumbers,
  readDsaPrivateKey,
  writeDsaPrivateKey,
  writeDsaPublicKey,
} from './encodings.js';

/** OpenSSL's form: a version, the group, and both halves. */
function readBare(bare: Uint8Array): DsaPrivate & DsaPublic {
  const fields = readBerSequence(bare);
  const [, p, q, g, y, x] = Array.from({ length: 6 }, () => fields.readBigInt());
  fields.end();
  return { group: { p, q, g }, y, x };
}

/** DSA keys (RFC 3279, section 2.3.2). */
export const dsaKind: KeyKind = {
  keys: {
    [DSA_OID]: { name: 'DSA', algorithm: 'DSA' },
  },
  signatures: {
    [SHA1_WITH_DSA_OID]: 'SHA1withDSA',
    '1.3.14.3.2.13': 'SHA1withDSA',
    [OIW_SHA1_WITH_DSA_OID]: 'SHA1withDSA',
    '2.16.840.1.101.3.4.3.1': 'SHA224withDSA',
    '2.16.840.1.101.3.4.3.2': 'SHA256withDSA',
    '2.16.840.1.101.3.4.3.3': 'SHA384withDSA',
    '2.16.840.1.101.3.4.3.4': 'SHA512withDSA',
    '2.16.840.1.101.3.4.3.5': 'SHA3-224withDSA',
    '2.16.840.1.101.3.4.3.6': 'SHA3-256withDSA',
    '2.16.840.1.101.3.4.3.7': 'SHA3-384withDSA',
    '2.16.840.1.101.3.4.3.8': 'SHA3-512withDSA',
  },
  barePrivate: {
    label: 'DSA PRIVATE KEY',
    tags: /^02( 02){5}$/,
    toKeyInfo: (bare) => writeDsaPrivateKey(readBare(bare)),
    publicKeyInfo: (bare) => writeDsaPublicKey(readBare(bare)),
    fromKeyInfo(info) {
      const { group, x } = readDsaPrivateKey(info);
      checkDsaNumbers(group, x);
      const { p, q, g } = group;
      return wiping(derInt(x), (secret) => der(SEQUENCE, ...[0, p, q, g, modPow(g, x, p)].map(derInt), secret));
    },
  },
};
