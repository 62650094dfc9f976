// PKCS12 holds certificates in no order, so chains are rebuilt from names and key identifiers (RFC 5280, 4.2.1.1).
import { stringOf } from '../../lang/code-units.js';
import { berContentOf, readBerSequence } from '../asn1/ber.js';
import { OCTET_STRING, contentOf } from '../asn1/der.js';
import type { X509Certificate } from '../../key/certificate/certificate.js';
import { IOException } from '../../lang/exceptions.js';
import { checkChainLength } from './entry.js';

const SUBJECT_KEY_IDENTIFIER = '2.5.29.14';
const AUTHORITY_KEY_IDENTIFIER = '2.5.29.35';
const KEY_IDENTIFIER = 0x80;

/** A name, and perhaps which of that party's keys is meant. */
interface Party {
  readonly name: string;
  readonly keyId: string | undefined;
}

function keyIdOf(certificate: X509Certificate, oid: string, read: (value: Uint8Array) => Uint8Array): Party['keyId'] {
  const extension = certificate.getExtensionValue(oid);
  try {
    return extension ? read(contentOf(extension, OCTET_STRING)).join() : undefined;
  } catch (error) {
    if (error instanceof IOException) return undefined;
    throw error;
  }
}

const subjectOf = (certificate: X509Certificate): Party => ({
  name: certificate.getSubjectX500Principal().getName('CANONICAL'),
  keyId: keyIdOf(certificate, SUBJECT_KEY_IDENTIFIER, (value) => berContentOf(value, OCTET_STRING)),
});

const issuerOf = (certificate: X509Certificate): Party => ({
  name: certificate.getIssuerX500Principal().getName('CANONICAL'),
  keyId: keyIdOf(certificate, AUTHORITY_KEY_IDENTIFIER, (value) => readBerSequence(value).read(KEY_IDENTIFIER)),
});

/** Gives a function from a certificate to its chain among `certificates`, as far as that goes. */
export function chainsAmong(certificates: readonly X509Certificate[]): (leaf: X509Certificate) => X509Certificate[] {
  const bySubject = new Map<string, X509Certificate>();
  for (const certificate of certificates) {
    const { name, keyId } = subjectOf(certificate);
    for (const key of [`any ${name}`, `${keyId} ${name}`]) if (!bySubject.has(key)) bySubject.set(key, certificate);
  }

  const issuers = new Map<X509Certificate, X509Certificate | undefined>();
  for (const certificate of certificates) {
    const [subject, { name, keyId }] = [subjectOf(certificate), issuerOf(certificate)];
    const isSelfSigned = name === subject.name && (keyId === undefined || keyId === subject.keyId);
    const issuer = bySubject.get(`${keyId ?? 'any'} ${name}`) ?? bySubject.get(`${undefined} ${name}`);
    issuers.set(certificate, isSelfSigned ? undefined : issuer);
  }

  // Many keys can share a chain of large certificates, so those are compared once, and then by number.
  const encodings = certificates.map((certificate) => stringOf(certificate.getEncoded()));
  const lastCopies = new Map(encodings.map((encoding, i) => [encoding, i]));
  const numbers = new Map(certificates.map((certificate, i) => [certificate, lastCopies.get(encodings[i])]));

  return (leaf) => {
    const isLeaf = (certificate: X509Certificate): boolean => numbers.get(certificate) === numbers.get(leaf);
    const chain = new Set([leaf]);
    for (let next = issuers.get(leaf); next && !chain.has(next) && !isLeaf(next); next = issuers.get(next)) {
      checkChainLength(chain.add(next).size);
    }
    return [...chain];
  };
}

/** Whether each certificate names the next as its issuer, and none comes twice. */
export function isChain(chain: readonly X509Certificate[]): boolean {
  return chain.every(
    (certificate, i) =>
      (i === 0 || chain[i - 1].getIssuerX500Principal().equals(certificate.getSubjectX500Principal())) &&
      chain.findIndex((other) => other.equals(certificate)) === i,
  );
}
