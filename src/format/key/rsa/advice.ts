import { leadingSequence, readBerSequence } from '../../asn1/ber.js';
import { BIT_STRING, INTEGER, OCTET_STRING, SEQUENCE } from '../../asn1/der.js';

/** What bytes that are no key of the wanted kind seem to be instead, as a sentence for a message. */
export function adviceOnEncoding(encoded: Uint8Array): string {
  const start = String.fromCharCode(...encoded.subarray(0, 64));
  if (/-----BEGIN|^\s*M[\w+/]{20}/.test(start)) return 'It seems to be PEM or Base64 text: decode it first';
  try {
    const fields = readBerSequence(leadingSequence(encoded));
    const tags: number[] = [];
    while (fields.nextTag !== undefined && tags.length < 3) tags.push(fields.readEncoded()[0]);
    const shapes: [tags: number[], what: string][] = [
      [[SEQUENCE, BIT_STRING], 'a public key, for X509EncodedKeySpec'],
      [[INTEGER, SEQUENCE, OCTET_STRING], 'a private key, for PKCS8EncodedKeySpec'],
      [[INTEGER, INTEGER], 'a public key in PKCS#1 (BEGIN RSA PUBLIC KEY)'],
      [[INTEGER, INTEGER, INTEGER], 'a private key in PKCS#1 (BEGIN RSA PRIVATE KEY)'],
      [[SEQUENCE, OCTET_STRING], 'an encrypted private key, for EncryptedPrivateKeyInfo'],
      [[SEQUENCE, SEQUENCE, BIT_STRING], 'a certificate, for CertificateFactory'],
    ];
    const shape = shapes.find(([its]) => its.join() === tags.join());
    return shape ? `It has the shape of ${shape[1]}` : 'It has the shape of no key';
  } catch {
    return 'It is not DER, or not all of it is there';
  }
}
