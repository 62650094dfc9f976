import { copyOf } from '../../../lang/bytes.js';
import { derAlgorithm } from '../../asn1/identifiers.js';
import { readPrivateKeyInfo, readPublicKeyInfo, writePrivateKeyInfo, writePublicKeyInfo } from '../key-info.js';
import type { KeyKind } from '../kind.js';
import { type Pkcs1PublicKey, readPkcs1PrivateKey, readPkcs1PublicKey, writePkcs1PublicKey } from './encodings.js';
import { PKCS1_OID, PSS_OID, RSA_OID, SIGNATURE_OIDS, X500_RSA_OID } from './identifiers.js';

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
