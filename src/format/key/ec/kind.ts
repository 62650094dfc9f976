import { EC_OID, SHA1_WITH_ECDSA_OID } from '../../oids.js';
import type { KeyKind } from '../kind.js';
import { readEcPrivateKey, readSec1Key, wrapSec1Key, writeEcPublicKey, writeSec1Key } from './encodings.js';

/** Keys on Weierstrass curves (RFC 5480). */
export const ecKind: KeyKind = {
  keys: {
    [EC_OID]: { name: 'EC', algorithm: 'EC' },
  },
  signatures: {
    [SHA1_WITH_ECDSA_OID]: 'SHA1withECDSA',
    '1.2.840.10045.4.3.1': 'SHA224withECDSA',
    '1.2.840.10045.4.3.2': 'SHA256withECDSA',
    '1.2.840.10045.4.3.3': 'SHA384withECDSA',
    '1.2.840.10045.4.3.4': 'SHA512withECDSA',
    '2.16.840.1.101.3.4.3.9': 'SHA3-224withECDSA',
    '2.16.840.1.101.3.4.3.10': 'SHA3-256withECDSA',
    '2.16.840.1.101.3.4.3.11': 'SHA3-384withECDSA',
    '2.16.840.1.101.3.4.3.12': 'SHA3-512withECDSA',
  },
  // As in OpenSSL, the curve is named once: inside the bare form, and outside the key in a PrivateKeyInfo.
  barePrivate: {
    label: 'EC PRIVATE KEY',
    tags: /^02 04( a0)?( a1)?$/,
    toKeyInfo(bare) {
      const { parameters, ...key } = readSec1Key(bare);
      return wrapSec1Key(parameters, key);
    },
    fromKeyInfo(info) {
      const { parameters, sec1 } = readEcPrivateKey(info);
      return writeSec1Key({ ...readSec1Key(sec1), parameters });
    },
    publicKeyInfo(bare) {
      const { parameters, point } = readSec1Key(bare);
      return parameters && point && writeEcPublicKey(parameters, point);
    },
  },
};
