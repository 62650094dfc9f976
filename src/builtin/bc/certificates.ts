import { SEQUENCE, readSequence } from '../../format/asn1/der.js';
import { readOid } from '../../format/asn1/identifiers.js';
import type { InputStream } from '../../io/input-stream.js';
import type { Certificate } from '../../key/certificate.js';
import { type Attribute, KEYWORDS, decodeName, hexOf, textOf } from '../../key/distinguished-name.js';
import { DisplayedPrincipal, type Principal } from '../../key/x500-principal.js';
import { copyOf } from '../../lang/bytes.js';
import { IOException } from '../../lang/exceptions.js';
import { recast } from '../../lang/failures.js';
import { CertificateException } from '../../lang/security-exceptions.js';
import { CertificateFactorySpi } from '../../spi/certificate-factory-spi.js';
import { EncodedCertificate } from '../spi/certificate/encoded-certificate.js';
import { pssSpecOf } from '../spi/certificate/signature-algorithms.js';
import { bundledCertificates, readBlock } from '../spi/certificate/streams.js';
import type { ServiceEntry } from '../family.js';
import { PSS_OID } from '../../format/key/rsa/identifiers.js';

/** By identifier, where BouncyCastle's keywords differ from Java's or go beyond them. */
const OWN_KEYWORDS: Partial<Record<string, string>> = {
  // It has none for this one, and prints the identifier.
  [KEYWORDS.IP]: KEYWORDS.IP,
  [KEYWORDS.EMAIL]: 'E',
  [KEYWORDS.DNQ]: 'DN',
  '2.5.4.15': 'BusinessCategory',
  '2.5.4.16': 'PostalAddress',
  '2.5.4.17': 'PostalCode',
  '2.5.4.20': 'TelephoneNumber',
  '2.5.4.41': 'Name',
  '2.5.4.45': 'UniqueIdentifier',
  '2.5.4.65': 'Pseudonym',
  '1.2.840.113549.1.9.2': 'unstructuredName',
  '1.2.840.113549.1.9.8': 'unstructuredAddress',
  '1.3.36.8.3.14': 'NameAtBirth',
  '1.3.6.1.5.5.7.9.1': 'DateOfBirth',
  '1.3.6.1.5.5.7.9.2': 'PlaceOfBirth',
  '1.3.6.1.5.5.7.9.3': 'Gender',
  '1.3.6.1.5.5.7.9.4': 'CountryOfCitizenship',
  '1.3.6.1.5.5.7.9.5': 'CountryOfResidence',
};

function print(attribute: Attribute): string {
  const { oid } = attribute;
  const keyword = OWN_KEYWORDS[oid] ?? Object.keys(KEYWORDS).find((each) => KEYWORDS[each] === oid) ?? oid;
  const value = textOf(attribute)?.replace(/^#|[,"\\+=<>;]/g, '\\$&') ?? hexOf(attribute);
  return `${keyword}=${value}`;
}

/** BouncyCastle prints a name in the order of its encoding. */
class BcPrincipal extends DisplayedPrincipal {
  override toString(): string {
    return decodeName(this.getEncoded())
      .map((set) => set.map(print).join('+'))
      .join(',');
  }
}

/** A certificate that prints its names and its signature algorithm as BouncyCastle does. */
export class BcCertificate extends EncodedCertificate {
  override getIssuerDN(): Principal {
    return new BcPrincipal(this.getIssuerX500Principal().getEncoded());
  }

  override getSubjectDN(): Principal {
    return new BcPrincipal(this.getSubjectX500Principal().getEncoded());
  }

  override getSigAlgName(): string {
    const parameters = super.getSigAlgParams();
    if (this.getSigAlgOID() === PSS_OID && parameters) {
      return `${pssSpecOf(parameters).getDigestAlgorithm().replace('SHA-', 'SHA')}withRSAandMGF1`;
    }
    return super.getSigAlgName().replace('with', 'WITH');
  }

  /** Unlike SUN, it gives an explicit NULL too. */
  override getSigAlgParams(): Uint8Array<ArrayBuffer> | null {
    const fields = readSequence(this.getEncoded());
    fields.read(SEQUENCE);
    const algorithm = fields.enter();
    readOid(algorithm);
    return algorithm.nextTag === undefined ? null : copyOf(algorithm.readEncoded());
  }
}

/** Gives the certificates of a bundle one by one, and null at the end of a stream. */
class BcCertificateFactory extends CertificateFactorySpi {
  #stream: InputStream | undefined;
  #bundled: Uint8Array[] = [];

  engineGenerateCertificate(stream: InputStream): Certificate {
    return this.#next(stream, true) as Certificate;
  }

  engineGenerateCertificates(stream: InputStream): Certificate[] {
    const certificates: Certificate[] = [];
    for (let next; (next = this.#next(stream, certificates.length === 0));) certificates.push(next);
    return certificates;
  }

  #next(stream: InputStream, refusesText: boolean): Certificate | null {
    if (stream !== this.#stream) [this.#stream, this.#bundled] = [stream, []];
    try {
      if (this.#bundled.length === 0) {
        const firstByte = stream.read();
        const block = readBlock(stream, firstByte);
        if (!block && firstByte >= 0 && refusesText) throw new IOException('The stream holds neither PEM nor DER');
        if (block) this.#bundled = (bundledCertificates(block) ?? [block]).reverse();
      }
      const encoded = this.#bundled.pop();
      return encoded ? new BcCertificate(encoded) : null;
    } catch (cause) {
      throw recast(cause, CertificateException, IOException, CertificateException);
    }
  }
}

/** BC's `CertificateFactory`. */
export const certificateServices = (): ServiceEntry[] => [
  { type: 'CertificateFactory', algorithm: 'X.509', aliases: ['X509'], create: () => new BcCertificateFactory() },
];
