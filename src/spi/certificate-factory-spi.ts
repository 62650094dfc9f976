import type { InputStream } from '../io/input-stream.js';
import type { Certificate } from '../key/certificate/certificate.js';

/** What a provider implements for `CertificateFactory`. */
export abstract class CertificateFactorySpi {
  /** Reads one certificate, and nothing after it. Throws `CertificateException` if it cannot. */
  abstract engineGenerateCertificate(stream: InputStream): Certificate;

  /** Reads all the certificates in the stream. Throws `CertificateException` if it cannot. */
  abstract engineGenerateCertificates(stream: InputStream): Certificate[];
}
