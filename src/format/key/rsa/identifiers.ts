// Object identifiers: RFC 8017, appendix C, and for SHA-3 NIST's register.
export const PKCS1_OID = '1.2.840.113549.1.1';
export const RSA_OID = '1.2.840.113549.1.1.1';
export const OAEP_OID = '1.2.840.113549.1.1.7';
export const MGF1_OID = '1.2.840.113549.1.1.8';
export const P_SPECIFIED_OID = '1.2.840.113549.1.1.9';
export const PSS_OID = '1.2.840.113549.1.1.10';
/** X.500's identifier for RSA, which old certificates have. */
export const X500_RSA_OID = '2.5.8.1.1';

/** The identifiers of `…withRSA`, by the digest's name. */
export const SIGNATURE_OIDS: Readonly<Record<string, readonly string[]>> = {
  MD2: ['1.2.840.113549.1.1.2'],
  MD5: ['1.2.840.113549.1.1.4'],
  'SHA-1': ['1.2.840.113549.1.1.5', '1.3.14.3.2.29'],
  'SHA-224': ['1.2.840.113549.1.1.14'],
  'SHA-256': ['1.2.840.113549.1.1.11'],
  'SHA-384': ['1.2.840.113549.1.1.12'],
  'SHA-512': ['1.2.840.113549.1.1.13'],
  'SHA-512/224': ['1.2.840.113549.1.1.15'],
  'SHA-512/256': ['1.2.840.113549.1.1.16'],
  'SHA3-224': ['2.16.840.1.101.3.4.3.13'],
  'SHA3-256': ['2.16.840.1.101.3.4.3.14'],
  'SHA3-384': ['2.16.840.1.101.3.4.3.15'],
  'SHA3-512': ['2.16.840.1.101.3.4.3.16'],
};
