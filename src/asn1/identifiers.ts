// The object identifiers that code about keys and signatures names, under BouncyCastle's names.
import { ASN1ObjectIdentifier } from './values.js';

function identifiers<Name extends string>(dotted: Record<Name, string>): Readonly<Record<Name, ASN1ObjectIdentifier>> {
  const entries = Object.entries<string>(dotted).map(([name, id]) => [name, new ASN1ObjectIdentifier(id)]);
  return Object.freeze(Object.fromEntries(entries));
}

/** RSA, password encryption, HMACs and the attributes of keys. */
export const PKCSObjectIdentifiers = /* @__PURE__ */ identifiers({
  pkcs_1: '1.2.840.113549.1.1',
  rsaEncryption: '1.2.840.113549.1.1.1',
  md2WithRSAEncryption: '1.2.840.113549.1.1.2',
  md5WithRSAEncryption: '1.2.840.113549.1.1.4',
  sha1WithRSAEncryption: '1.2.840.113549.1.1.5',
  id_RSAES_OAEP: '1.2.840.113549.1.1.7',
  id_mgf1: '1.2.840.113549.1.1.8',
  id_pSpecified: '1.2.840.113549.1.1.9',
  id_RSASSA_PSS: '1.2.840.113549.1.1.10',
  sha256WithRSAEncryption: '1.2.840.113549.1.1.11',
  sha384WithRSAEncryption: '1.2.840.113549.1.1.12',
  sha512WithRSAEncryption: '1.2.840.113549.1.1.13',
  sha224WithRSAEncryption: '1.2.840.113549.1.1.14',
  dhKeyAgreement: '1.2.840.113549.1.3.1',
  pbeWithMD5AndDES_CBC: '1.2.840.113549.1.5.3',
  pbeWithSHA1AndDES_CBC: '1.2.840.113549.1.5.10',
  id_PBKDF2: '1.2.840.113549.1.5.12',
  id_PBES2: '1.2.840.113549.1.5.13',
  des_EDE3_CBC: '1.2.840.113549.3.7',
  RC2_CBC: '1.2.840.113549.3.2',
  rc4: '1.2.840.113549.3.4',
  md2: '1.2.840.113549.2.2',
  md5: '1.2.840.113549.2.5',
  id_hmacWithSHA1: '1.2.840.113549.2.7',
  id_hmacWithSHA224: '1.2.840.113549.2.8',
  id_hmacWithSHA256: '1.2.840.113549.2.9',
  id_hmacWithSHA384: '1.2.840.113549.2.10',
  id_hmacWithSHA512: '1.2.840.113549.2.11',
  data: '1.2.840.113549.1.7.1',
  signedData: '1.2.840.113549.1.7.2',
  envelopedData: '1.2.840.113549.1.7.3',
  encryptedData: '1.2.840.113549.1.7.6',
  pkcs_9_at_emailAddress: '1.2.840.113549.1.9.1',
  pkcs_9_at_contentType: '1.2.840.113549.1.9.3',
  pkcs_9_at_messageDigest: '1.2.840.113549.1.9.4',
  pkcs_9_at_signingTime: '1.2.840.113549.1.9.5',
  pkcs_9_at_challengePassword: '1.2.840.113549.1.9.7',
  pkcs_9_at_extensionRequest: '1.2.840.113549.1.9.14',
  pkcs_9_at_friendlyName: '1.2.840.113549.1.9.20',
  pkcs_9_at_localKeyId: '1.2.840.113549.1.9.21',
  pbeWithSHAAnd128BitRC4: '1.2.840.113549.1.12.1.1',
  pbeWithSHAAnd40BitRC4: '1.2.840.113549.1.12.1.2',
  pbeWithSHAAnd3_KeyTripleDES_CBC: '1.2.840.113549.1.12.1.3',
  pbeWithSHAAnd2_KeyTripleDES_CBC: '1.2.840.113549.1.12.1.4',
  pbeWithSHAAnd128BitRC2_CBC: '1.2.840.113549.1.12.1.5',
  pbeWithSHAAnd40BitRC2_CBC: '1.2.840.113549.1.12.1.6',
});

/** EC, DSA and Diffie-Hellman keys, their signatures, and the curves of X9.62. */
export const X9ObjectIdentifiers = /* @__PURE__ */ identifiers({
  prime_field: '1.2.840.10045.1.1',
  characteristic_two_field: '1.2.840.10045.1.2',
  ecdsa_with_SHA1: '1.2.840.10045.4.1',
  id_ecPublicKey: '1.2.840.10045.2.1',
  ecdsa_with_SHA224: '1.2.840.10045.4.3.1',
  ecdsa_with_SHA256: '1.2.840.10045.4.3.2',
  ecdsa_with_SHA384: '1.2.840.10045.4.3.3',
  ecdsa_with_SHA512: '1.2.840.10045.4.3.4',
  prime192v1: '1.2.840.10045.3.1.1',
  prime192v2: '1.2.840.10045.3.1.2',
  prime192v3: '1.2.840.10045.3.1.3',
  prime239v1: '1.2.840.10045.3.1.4',
  prime239v2: '1.2.840.10045.3.1.5',
  prime239v3: '1.2.840.10045.3.1.6',
  prime256v1: '1.2.840.10045.3.1.7',
  id_dsa: '1.2.840.10040.4.1',
  id_dsa_with_sha1: '1.2.840.10040.4.3',
  dhpublicnumber: '1.2.840.10046.2.1',
});

/** SM2, SM3 and SM4. */
export const GMObjectIdentifiers = /* @__PURE__ */ identifiers({
  sms4_ecb: '1.2.156.10197.1.104.1',
  sms4_cbc: '1.2.156.10197.1.104.2',
  sms4_ctr: '1.2.156.10197.1.104.7',
  sms4_gcm: '1.2.156.10197.1.104.8',
  sms4_ccm: '1.2.156.10197.1.104.9',
  sm2p256v1: '1.2.156.10197.1.301',
  sm2sign: '1.2.156.10197.1.301.1',
  sm2exchange: '1.2.156.10197.1.301.2',
  sm2encrypt: '1.2.156.10197.1.301.3',
  wapip192v1: '1.2.156.10197.1.301.101',
  sm2encrypt_with_sm3: '1.2.156.10197.1.301.3.2.1',
  sm3: '1.2.156.10197.1.401',
  hmac_sm3: '1.2.156.10197.1.401.2',
  sm2sign_with_sm3: '1.2.156.10197.1.501',
  sm2sign_with_sha1: '1.2.156.10197.1.502',
  sm2sign_with_sha256: '1.2.156.10197.1.503',
});

/** The curves of RFC 8410. */
export const EdECObjectIdentifiers = /* @__PURE__ */ identifiers({
  id_X25519: '1.3.101.110',
  id_X448: '1.3.101.111',
  id_Ed25519: '1.3.101.112',
  id_Ed448: '1.3.101.113',
});

/** The types of a name's parts, for `X500Name.getRDNs`. */
export const BCStyle = /* @__PURE__ */ identifiers({
  C: '2.5.4.6',
  O: '2.5.4.10',
  OU: '2.5.4.11',
  T: '2.5.4.12',
  CN: '2.5.4.3',
  SN: '2.5.4.5',
  STREET: '2.5.4.9',
  SERIALNUMBER: '2.5.4.5',
  L: '2.5.4.7',
  ST: '2.5.4.8',
  SURNAME: '2.5.4.4',
  GIVENNAME: '2.5.4.42',
  EmailAddress: '1.2.840.113549.1.9.1',
  E: '1.2.840.113549.1.9.1',
  DC: '0.9.2342.19200300.100.1.25',
  UID: '0.9.2342.19200300.100.1.1',
});
