import { copyOf } from '../../../lang/bytes.js';
import { derAlgorithm } from '../../asn1/identifiers.js';
import {
  OIW_SHA1_WITH_RSA_OID,
  PKCS1_OID,
  PSS_OID,
  RSA_OID,
  SHA512_224_WITH_RSA_OID,
  SHA512_256_WITH_RSA_OID,
  X500_RSA_OID,
} from '../../oids.js';
import { readPrivateKeyInfo, readPublicKeyInfo, writePrivateKeyInfo, writePublicKeyInfo } from '../key-info.js';
import type { KeyKind } from '../kind.js';
import { type Pkcs1PublicKey, readPkcs1PrivateKey, readPkcs1PublicKey, writePkcs1PublicKey } from './encodings.js';

/** The identifiers of `…withRSA`, by the digest's name: RFC 8017, appendix C, and for SHA-3 NIST's register. */
export const SIGNATURE_OIDS: Readonly<Record<string, readonly string[]>> = {
  MD2: ['1.2.840.113549.1.1.2'],
  MD5: ['1.2.840.113549.1.1.4'],
  'SHA-1': ['1.2.840.113549.1.1.5', OIW_SHA1_WITH_RSA_OID],
  'SHA-224': ['1.2.840.113549.1.1.14'],
  'SHA-256': ['1.2.840.113549.1.1.11'],
  'SHA-384': ['1.2.840.113549.1.1.12'],
  'SHA-512': ['1.2.840.113549.1.1.13'],
  'SHA-512/224': [SHA512_224_WITH_RSA_OID],
  'SHA-512/256': [SHA512_256_WITH_RSA_OID],
  'SHA3-224': ['2.16.840.1.101.3.4.3.13'],
  'SHA3-256': ['2.16.840.1.101.3.4.3.14'],
  'SHA3-384': ['2.16.840.1.101.3.4.3.15'],
  'SHA3-512': ['2.16.840.1.101.3.4.3.16'],
};

const pkcs1Signatures = (): [oid: string, name: string][] =>
  Object.entries(SIGNATURE_OIDS).flatMap(([digest, oids]) =>
    oids.map((oid): [string, string] => [oid, `${digest.replace('SHA-', 'SHA')}withRSA`]),
  );

const publicKeyInfoOf = (key: Pkcs1PublicKey): Uint8Array<ArrayBuffer> =>
  writePublicKeyInfo(derAlgorithm(RSA_OID), writePkcs1PublicKey(key));

/** RSA keys (RFC 8017, appendix A.1). */
export const rsaKind: KeyKind = {
  keys: {
    [RSA_OID]: { name: 'RSA', algorithm: 'RSA' },
    [PKCS1_OID]: { name: 'RSA', algorithm: 'RSA' },
    [X500_RSA_OID]: { name: 'RSA', algorithm: 'RSA' },
    [PSS_OID]: { name: 'RSASSA-PSS', algorithm: 'RSASSA-PSS' },
  },
  signatures: /* @__PURE__ */ Object.fromEntries([[PSS_OID, 'RSASSA-PSS'], .../* @__PURE__ */ pkcs1Signatures()]),
  barePrivate: {
    label: 'RSA PRIVATE KEY',
    tags: /^02( 02){8}/,
    toKeyInfo: (bare) => writePrivateKeyInfo(derAlgorithm(RSA_OID), bare),
    fromKeyInfo: (info) => copyOf(readPrivateKeyInfo(info).key),
    publicKeyInfo: (bare) => publicKeyInfoOf(readPkcs1PrivateKey(bare)),
  },
  barePublic: {
    label: 'RSA PUBLIC KEY',
    tags: /^02 02$/,
    toKeyInfo: (bare) => publicKeyInfoOf(readPkcs1PublicKey(bare)),
    fromKeyInfo: (info) => copyOf(readPublicKeyInfo(info).key),
  },
};
