// Object identifiers: RFC 8018, appendix A, and RFC 7914, section 7.
export const PBKDF2_OID = '1.2.840.113549.1.5.12';
export const PBES2_OID = '1.2.840.113549.1.5.13';
export const PBMAC1_OID = '1.2.840.113549.1.5.14';
export const SCRYPT_OID = '1.3.6.1.4.1.11591.4.11';
export const HMAC_SHA1_OID = '1.2.840.113549.2.7';
/** What JCEKS calls `PBEWithMD5AndTripleDES`. It is no alias of the cipher. */
export const JCEKS_PROTECTOR_OID = '1.3.6.1.4.1.42.2.19.1';
