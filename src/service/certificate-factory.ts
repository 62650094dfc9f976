import { type InputStream, asInputStream } from '../io/input-stream.js';
import type { Certificate, X509Certificate } from '../key/certificate/certificate.js';
import { recast } from '../lang/failures.js';
import { CertificateException, NoSuchAlgorithmException } from '../lang/security-exceptions.js';
import type { ServiceChoice } from '../provider/choice.js';
import { lookUp } from '../provider/lookup.js';
import type { Provider } from '../provider/provider.js';
import { CertificateFactorySpi } from '../spi/certificate-factory-spi.js';
import { settled } from '../spi/results.js';

/**
 * Reads certificates from PEM or DER. For text that was pasted or saved in odd ways, see `readCertificate` in
 * `jca-ts/util`.
 *
 * @example
 * CertificateFactory.getInstance('X.509').generateCertificate(new ByteArrayInputStream(bytes));
 */
export class CertificateFactory<Product extends Certificate = Certificate> {
  readonly #choice: ServiceChoice<CertificateFactorySpi>;
  readonly #type: string;

  private constructor(type: string, provider: Provider | string | undefined) {
    try {
      this.#choice = lookUp('CertificateFactory', CertificateFactorySpi, type, provider);
    } catch (cause) {
      throw recast(cause, CertificateException, NoSuchAlgorithmException);
    }
    this.#type = type;
  }

  /** A factory of `X509Certificate`s. */
  static getInstance(type: 'X.509' | 'X509', provider?: Provider | string): CertificateFactory<X509Certificate>;
  /**
   * A factory for a type of certificate.
   * @throws CertificateException if no provider offers it
   */
  static getInstance(type: string, provider?: Provider | string): CertificateFactory;
  static getInstance(type: string, provider?: Provider | string): CertificateFactory {
    return new CertificateFactory(type, provider);
  }

  /** The name that was given to `getInstance`. */
  getType(): string {
    return this.#type;
  }

  /** The provider that reads the certificates. */
  getProvider(): Provider {
    return this.#choice.provider;
  }

  /**
   * Reads one certificate, and leaves the stream just after it. Text before a PEM header is skipped.
   * @throws CertificateException
   */
  generateCertificate(stream: InputStream): Product {
    return settled(this.#choice.spi.engineGenerateCertificate(checked(stream))) as Product;
  }

  /**
   * Reads certificates to the end of the stream, or those of a PKCS#7 bundle.
   * @throws CertificateException
   */
  generateCertificates(stream: InputStream): Product[] {
    return settled(this.#choice.spi.engineGenerateCertificates(checked(stream))) as Product[];
  }
}

function checked(stream: InputStream): InputStream {
  if (stream === null) throw new CertificateException('The stream is null');
  return asInputStream(stream);
}
