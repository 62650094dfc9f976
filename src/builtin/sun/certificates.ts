import { bundledCertificates, readingBlocks } from '../../format/certificate/streams.js';
import { type PemDialect, endLine } from '../../format/pem.js';
import type { InputStream } from '../../io/input-stream.js';
import type { Certificate } from '../../key/certificate/certificate.js';
import { IOException } from '../../lang/exceptions.js';
import { inRelease, releaseAdvice } from '../../provider/releases.js';
import { CertificateFactorySpi } from '../../spi/certificate-factory-spi.js';
import type { AlgorithmFamily } from '../family.js';
import { EncodedCertificate } from '../shared/certificate/encoded-certificate.js';

/** SUN takes the next block, whatever its label. */
const SUN_PEM: PemDialect = {
  opening(line) {
    const start = line.indexOf('-----');
    if (start < 0 || (start > 0 && !inRelease('findsPemInsideLines'))) return undefined;
    const label = /^-----BEGIN (.*)-----$/.exec(line.slice(start).trimEnd())?.[1];
    if (label !== undefined) return label;
    throw new IOException(`A line of dashes comes before any that starts with -----BEGIN. ${lateBeginAdvice()}`);
  },
  closing(line, label) {
    const start = line.indexOf('-');
    if (start < 0 || line.includes(':')) return undefined;
    if (line.slice(start).trimEnd() === endLine(label)) return line.slice(0, start);
    throw new IOException("The PEM block's BEGIN and END lines do not match, or it does not hold Base64");
  },
};

function lateBeginAdvice(): string {
  const helper = "readCertificate from 'jca-ts/util' also takes bare Base64, byte-order marks and indented text";
  return inRelease('findsPemInsideLines') ? helper : `${helper}. ${releaseAdvice('findsPemInsideLines')}`;
}

function nothingFound(): never {
  throw new IOException(`The stream holds neither DER nor a line that starts with -----BEGIN. ${lateBeginAdvice()}`);
}

class X509Factory extends CertificateFactorySpi {
  engineGenerateCertificate(stream: InputStream): Certificate {
    return readingBlocks(stream, SUN_PEM, (blocks) => new EncodedCertificate(blocks.next() ?? nothingFound()));
  }

  engineGenerateCertificates(stream: InputStream): Certificate[] {
    return readingBlocks(stream, SUN_PEM, (blocks) => {
      const first = blocks.next();
      if (!first) return blocks.isEmpty ? [] : nothingFound();
      const bundled = bundledCertificates(first);
      if (bundled) return bundled.map((encoded) => new EncodedCertificate(encoded));
      const certificates = [new EncodedCertificate(first)];
      for (let next; (next = blocks.next());) certificates.push(new EncodedCertificate(next));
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
