import { leadingSequence, toDefiniteForm } from '../../../format/asn1/ber.js';
import { CONTEXT, SEQUENCE, der, malformed, readSequence } from '../../../format/asn1/der.js';
import { readOid } from '../../../format/asn1/identifiers.js';
import { bcName, ldapName } from '../../../format/certificate/bc-names.js';
import { type GeneralName, addressText, plainTextOf } from '../../../format/certificate/general-names.js';
import { bundledCertificates, readingBlocks } from '../../../format/certificate/streams.js';
import {
  MD4_WITH_RSA_OID,
  OIW_SHA1_WITH_DSA_OID,
  PSS_OID,
  RIPEMD160_WITH_ECDSA_OID,
  SHA1_WITH_DSA_OID,
  SHA1_WITH_ECDSA_OID,
  SHA256_WITH_SM2_OID,
  SHA512_224_WITH_RSA_OID,
  SHA512_256_WITH_RSA_OID,
  SM3_WITH_SM2_OID,
} from '../../../format/oids.js';
import { type PemDialect, beginLine, endLine } from '../../../format/pem.js';
import type { InputStream } from '../../../io/input-stream.js';
import type { AlternativeName, Certificate } from '../../../key/certificate/certificate.js';
import { DisplayedPrincipal, type Principal } from '../../../key/certificate/x500-principal.js';
import { copyOf } from '../../../lang/bytes.js';
import { IOException } from '../../../lang/exceptions.js';
import { recast } from '../../../lang/failures.js';
import { CertificateException, CertificateParsingException } from '../../../lang/security-exceptions.js';
import type { Provider } from '../../../provider/provider.js';
import { CertificateFactorySpi } from '../../../spi/certificate-factory-spi.js';
import type { ServiceEntry } from '../../family.js';
import { EncodedCertificate } from '../../shared/certificate/encoded-certificate.js';
import { pssCodec } from '../../shared/rsa/padding-parameters.js';

/** Prints a name in the order of its encoding. */
class BcPrincipal extends DisplayedPrincipal {
  override toString(): string {
    return bcName(this.getEncoded());
  }
}

/** By identifier, where its name for a signature is not Java's in upper case. */
const signatureNames = (): Partial<Record<string, string>> => ({
  [SM3_WITH_SM2_OID]: 'SM3WITHSM2',
  [SHA256_WITH_SM2_OID]: 'SHA256WITHSM2',
  '1.2.643.2.2.3': 'GOST3411WITHECGOST3410',
  '1.2.643.2.2.4': 'GOST3410',
  '1.2.643.7.1.1.3.2': 'GOST3411-2012-256WITHECGOST3410-2012-256',
  '1.2.643.7.1.1.3.3': 'GOST3411-2012-512WITHECGOST3410-2012-512',
  [SHA1_WITH_DSA_OID]: 'SHA1withDSA',
  [SHA1_WITH_ECDSA_OID]: 'ECDSA',
  [MD4_WITH_RSA_OID]: 'MD4WITHRSA',
  [SHA512_224_WITH_RSA_OID]: 'SHA512(224)WITHRSA',
  [SHA512_256_WITH_RSA_OID]: 'SHA512(256)WITHRSA',
  [OIW_SHA1_WITH_DSA_OID]: 'SHA1withDSA',
  '1.3.36.3.3.1.2': 'RIPEMD160WITHRSA',
  '1.3.36.3.3.1.3': 'RIPEMD128WITHRSA',
  '1.3.36.3.3.1.4': 'RIPEMD256WITHRSA',
  [RIPEMD160_WITH_ECDSA_OID]: 'RIPEMD160WITHECDSA',
});

/** A certificate that prints its names and its signature algorithm as BouncyCastle does, and is always DER. */
export class BcCertificate extends EncodedCertificate {
  constructor(encoded: Uint8Array, provider: Provider) {
    super(toDefiniteForm(encoded), provider);
  }

  override getIssuerDN(): Principal {
    return new BcPrincipal(this.getIssuerX500Principal().getEncoded());
  }

  override getSubjectDN(): Principal {
    return new BcPrincipal(this.getSubjectX500Principal().getEncoded());
  }

  override getSigAlgName(): string {
    const [oid, parameters] = [this.getSigAlgOID(), super.getSigAlgParams()];
    if (oid === PSS_OID && parameters) {
      return `${pssCodec.decode(parameters).getDigestAlgorithm().replace('SHA-', 'SHA')}withRSAandMGF1`;
    }
    return signatureNames()[oid] ?? super.getSigAlgName().replace('with', 'WITH');
  }

  /** Unlike SUN, it gives an explicit NULL too. */
  override getSigAlgParams(): Uint8Array<ArrayBuffer> | null {
    const fields = readSequence(this.getEncoded());
    fields.read(SEQUENCE);
    const algorithm = fields.enter();
    readOid(algorithm);
    return algorithm.nextTag === undefined ? null : copyOf(algorithm.readEncoded());
  }

  protected override overlooksFaultIn(): boolean {
    return false;
  }

  /** What is not text keeps its tag, and an address of an odd size is left out. */
  protected override alternativeNameOf(name: GeneralName): AlternativeName | undefined {
    const { type, form, content } = name;
    if (form === 'directory') return [type, ldapName(content)];
    const value = form === 'address' ? addressText(content) : (plainTextOf(name) ?? der(CONTEXT + type, content));
    return value === undefined ? undefined : [type, value];
  }
}

const LABELS = ['CERTIFICATE', 'X509 CERTIFICATE', 'PKCS7'];

const labelIn = (line: string, marker: (label: string) => string): string | undefined =>
  LABELS.find((label) => line.startsWith(marker(label)));

/** BC passes over blocks with other labels, such as a key beside its chain. */
const BC_PEM: PemDialect = {
  opening(line) {
    if (!labelIn(line, endLine)) return labelIn(line, beginLine);
    throw new IOException('An END line comes before any line that starts with -----BEGIN');
  },
  closing(line, label) {
    if (line.startsWith(endLine(label))) return '';
    if (labelIn(line, endLine) ?? labelIn(line, beginLine))
      throw new IOException("The PEM block's BEGIN and END lines do not match");
    return undefined;
  },
};

/** Gives the certificates of a bundle one by one, and null at the end of a stream. */
class BcCertificateFactory extends CertificateFactorySpi {
  readonly #provider: Provider;
  #stream: InputStream | undefined;
  #bundled: Uint8Array[] = [];

  constructor(provider: Provider) {
    super();
    this.#provider = provider;
  }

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
      return readingBlocks(stream, BC_PEM, (blocks) => {
        if (this.#bundled.length === 0) {
          const block = blocks.next();
          if (!block && !blocks.isEmpty && refusesText)
            throw new IOException('No line starts with -----BEGIN CERTIFICATE');
          if (block?.length) this.#bundled = certificatesIn(block).reverse();
        }
        const encoded = this.#bundled.pop();
        return encoded ? new BcCertificate(encoded, this.#provider) : null;
      });
    } catch (cause) {
      throw recast(cause, CertificateException, CertificateParsingException);
    }
  }
}

function certificatesIn(block: Uint8Array): Uint8Array[] {
  if (leadingSequence(block).length < block.length) throw malformed('there are bytes after the last value');
  return bundledCertificates(block) ?? [block];
}

/** BC's `CertificateFactory`. */
export const certificateServices = (): ServiceEntry[] => [
  {
    type: 'CertificateFactory',
    algorithm: 'X.509',
    aliases: ['X509'],
    create: (provider) => new BcCertificateFactory(provider),
  },
];
