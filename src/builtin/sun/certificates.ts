import type { InputStream } from '../../io/input-stream.js';
import type { Certificate } from '../../key/certificate.js';
import { CertificateException } from '../../lang/security-exceptions.js';
import { CertificateFactorySpi } from '../../spi/certificate-factory-spi.js';
import { EncodedCertificate, reading } from '../spi/certificate/encoded-certificate.js';
import { bundledCertificates, readBlock } from '../spi/certificate/streams.js';
import type { AlgorithmFamily } from '../family.js';

function nothingFound(): never {
  throw new CertificateException(
    "The stream holds neither DER nor a line that starts with -----BEGIN. readCertificate from 'jca-ts/util' also " +
      'takes bare Base64, byte-order marks and indented text',
  );
}

class X509Factory extends CertificateFactorySpi {
  engineGenerateCertificate(stream: InputStream): Certificate {
    return reading(CertificateException, () => new EncodedCertificate(readBlock(stream) ?? nothingFound()));
  }

  engineGenerateCertificates(stream: InputStream): Certificate[] {
    return reading(CertificateException, () => {
      const firstByte = stream.read();
      if (firstByte < 0) return [];
      const first = readBlock(stream, firstByte) ?? nothingFound();
      const bundled = bundledCertificates(first);
      if (bundled) return bundled.map((encoded) => new EncodedCertificate(encoded));
      const certificates = [new EncodedCertificate(first)];
      for (let next = readBlock(stream); next; next = readBlock(stream))
        certificates.push(new EncodedCertificate(next));
      return certificates;
    });
  }
}

/** `CertificateFactory` for X.509. */
export const certificates: AlgorithmFamily = {
  provider: 'SUN',
  services: () => [
    { type: 'CertificateFactory', algorithm: 'X.509', aliases: ['X509'], create: () => new X509Factory() },
  ],
};
