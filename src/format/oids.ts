// The object identifiers that more than one file needs. Any other stands in the one table that names it.
// Each is a plain literal, or is made inside a function, so that a bundler drops those that nothing uses.
import { lazy } from '../lang/lazy.js';

// RSA: RFC 8017, appendix C.
export const PKCS1_OID = '1.2.840.113549.1.1';
export const RSA_OID = '1.2.840.113549.1.1.1';
export const MD4_WITH_RSA_OID = '1.2.840.113549.1.1.3';
export const OAEP_OID = '1.2.840.113549.1.1.7';
export const MGF1_OID = '1.2.840.113549.1.1.8';
export const PSS_OID = '1.2.840.113549.1.1.10';
export const SHA512_224_WITH_RSA_OID = '1.2.840.113549.1.1.15';
export const SHA512_256_WITH_RSA_OID = '1.2.840.113549.1.1.16';
export const X500_RSA_OID = '2.5.8.1.1';
export const OIW_SHA1_WITH_RSA_OID = '1.3.14.3.2.29';

// DSA, Diffie-Hellman and curves: RFC 3279, RFC 8410, PKCS#3, and the registers of OIW, TeleTrusT and China's GM/T 0006.
export const DSA_OID = '1.2.840.10040.4.1';
export const SHA1_WITH_DSA_OID = '1.2.840.10040.4.3';
export const OIW_DSA_OID = '1.3.14.3.2.12';
export const OIW_SHA1_WITH_DSA_OID = '1.3.14.3.2.27';
export const DH_OID = '1.2.840.113549.1.3.1';
export const EC_OID = '1.2.840.10045.2.1';
export const SHA1_WITH_ECDSA_OID = '1.2.840.10045.4.1';
export const RIPEMD160_WITH_ECDSA_OID = '1.3.36.3.3.2.2';
export const SM3_WITH_SM2_OID = '1.2.156.10197.1.501';
export const SHA256_WITH_SM2_OID = '1.2.156.10197.1.503';
export const X25519_OID = '1.3.101.110';
export const X448_OID = '1.3.101.111';
export const ED25519_OID = '1.3.101.112';
export const ED448_OID = '1.3.101.113';

// The attribute of a name in PKCS#9.
export const EMAIL_OID = '1.2.840.113549.1.9.1';

// Digests and HMACs.
export const MD2_OID = '1.2.840.113549.2.2';
export const MD5_OID = '1.2.840.113549.2.5';
export const SHA1_OID = '1.3.14.3.2.26';
export const HMAC_SHA1_OID = '1.2.840.113549.2.7';
export const HMAC_SM3_OID = '1.2.156.10197.1.401.2';
export const NIST_DIGESTS_OID = '2.16.840.1.101.3.4.2';

// Ciphers.
export const AES_OID = '2.16.840.1.101.3.4.1';
export const CAST5_CBC_OID = '1.2.840.113533.7.66.10';
export const CHACHA20_POLY1305_OID = '1.2.840.113549.1.9.16.3.18';
export const DES_CBC_OID = '1.3.14.3.2.7';
export const DESEDE_OID = '1.3.14.3.2.17';
export const DESEDE_CBC_OID = '1.2.840.113549.3.7';
export const DESEDE_WRAP_OID = '1.2.840.113549.1.9.16.3.6';
export const IDEA_CBC_OID = '1.3.6.1.4.1.188.7.1.1.2';
export const RC2_CBC_OID = '1.2.840.113549.3.2';
export const RC4_OID = '1.2.840.113549.3.4';
export const SEED_CBC_OID = '1.2.410.200004.1.4';
export const SEED_WRAP_OID = '1.2.410.200004.7.1.1.1';
/** The one that cryptlib assigned, by which Java's providers know the cipher. */
export const BLOWFISH_CBC_OID = '1.3.6.1.4.1.3029.1.1.2';
/** OpenSSL's `bf-cbc` lacks one number of that, and the key files that it writes have this one. */
export const OPENSSL_BLOWFISH_CBC_OID = '1.3.6.1.4.1.3029.1.2';

// Passwords: RFC 8018, appendix A, and RFC 7914, section 7.
export const PBKDF2_OID = '1.2.840.113549.1.5.12';
export const PBES2_OID = '1.2.840.113549.1.5.13';
export const PBMAC1_OID = '1.2.840.113549.1.5.14';
export const SCRYPT_OID = '1.3.6.1.4.1.11591.4.11';
/** What JCEKS calls `PBEWithMD5AndTripleDES`. It is no alias of the cipher. */
export const JCEKS_PROTECTOR_OID = '1.3.6.1.4.1.42.2.19.1';
/** The ciphers of PBES1 and of PKCS#12 (RFC 7292, appendix C), by Java's names. */
export const PBE_OIDS: Readonly<Record<string, string>> = {
  PBEWithMD5AndDES: '1.2.840.113549.1.5.3',
  PBEWithMD5AndRC2: '1.2.840.113549.1.5.6',
  PBEWithSHA1AndDES: '1.2.840.113549.1.5.10',
  PBEWithSHA1AndRC2: '1.2.840.113549.1.5.11',
  PBEWithSHA1AndRC4_128: '1.2.840.113549.1.12.1.1',
  PBEWithSHA1AndRC4_40: '1.2.840.113549.1.12.1.2',
  PBEWithSHA1AndDESede: '1.2.840.113549.1.12.1.3',
  PBEWithSHA1AndRC2_128: '1.2.840.113549.1.12.1.5',
  PBEWithSHA1AndRC2_40: '1.2.840.113549.1.12.1.6',
};

/** A cipher's identifiers by mode. Where there are three, they are for keys of 128, 192 and 256 bits. */
export type OidsByMode = Readonly<Record<string, string[]>>;

/** The modes are numbered from `first` on, and the numbers for the sizes of key are `step` apart. */
function numbered(arc: string, first: number, step: number, ...modes: string[]): OidsByMode {
  return Object.fromEntries(modes.map((mode, i) => [mode, [0, 1, 2].map((n) => `${arc}.${first + i + step * n}`)]));
}

/** From NIST's register. */
export const aesOids: () => OidsByMode = /* @__PURE__ */ lazy(() =>
  numbered(AES_OID, 1, 20, 'ECB', 'CBC', 'OFB', 'CFB', 'KW', 'GCM', 'CCM', 'KWP'),
);

/** The size in bytes of the keys that an identifier stands for, if it is one of AES in this mode. */
export const aesKeySize = (oid: string, mode: string): number | undefined => [16, 24, 32][aesOids()[mode].indexOf(oid)];

/** From RFC 5794, appendix B. */
export function ariaOids(): OidsByMode {
  const arc = '1.2.410.200046.1.1';
  const further = ['GCM', 'CCM', 'KW', 'KWP'].map((mode, i) => numbered(arc, 34 + 3 * i, 1, mode));
  return Object.assign(numbered(arc, 1, 5, 'ECB', 'CBC', 'CFB', 'OFB'), ...further) as OidsByMode;
}

/** From RFC 3657, section 2. */
export const camelliaOids = (): OidsByMode => ({
  ...numbered('1.2.392.200011.61.1.1.1', 2, 1, 'CBC'),
  ...numbered('1.2.392.200011.61.1.1.3', 2, 1, 'KW'),
});

/** From GNU's register. */
export const serpentOids = (): OidsByMode => numbered('1.3.6.1.4.1.11591.13.2', 1, 20, 'ECB', 'CBC', 'OFB', 'CFB');
