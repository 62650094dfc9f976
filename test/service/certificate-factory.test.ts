// What the recorded answers of the JVM cannot show.
import fc from 'fast-check';
import {
  ByteArrayInputStream,
  CertificateException,
  CertificateExpiredException,
  CertificateFactory,
  CertificateNotYetValidException,
  IllegalArgumentException,
  InputStream,
  Provider,
  X509Certificate,
} from 'jca-ts';
import { certificateServices } from '../../src/builtin/bc/certificate/services.js';
import { putServices } from '../../src/builtin/family.js';
import { derOf, file } from '../fixtures/certificates/files.js';
import { mutationsOf } from '../mutations.js';
import { RUNS, SEED } from '../support.js';

const factory = CertificateFactory.getInstance('X.509');
const bc = new Provider('BC', '1', 'Its certificates alone');
putServices(bc, certificateServices());
const read = (bytes) => factory.generateCertificate(new ByteArrayInputStream(bytes));

test.each([
  ['authority', [5, 6]],
  ['transport', [2]],
  ['pss', [0, 8]],
])('%s.crt has the key usage that OpenSSL was given', (name, bits) => {
  expect(read(file(`${name}.crt`)).getKeyUsage()).toEqual(Array.from({ length: 9 }, (_, i) => bits.includes(i)));
});

test('both ends of the period of validity belong to it', () => {
  const certificate = read(file('ec.crt'));
  const [first, last] = [+certificate.getNotBefore(), +certificate.getNotAfter()];
  const check = (time) => () => certificate.checkValidity(new Date(time));
  expect(check(first)).not.toThrow();
  expect(check(last)).not.toThrow();
  expect(check(first - 1)).toThrow(CertificateNotYetValidException);
  expect(check(last + 1)).toThrow(CertificateExpiredException);
  expect(check(NaN)).toThrow(IllegalArgumentException);
  expect(() => certificate.checkValidity(first as never)).toThrow(IllegalArgumentException);
});

test('nothing that a certificate gives out can change it', () => {
  const certificate = read(file('pss.crt'));
  const arrays = () =>
    (['Encoded', 'TBSCertificate', 'Signature', 'SigAlgParams', 'KeyUsage'] as const).map((name) =>
      certificate[`get${name}`](),
    );
  const before = arrays().join();
  arrays().forEach((array) => array.reverse());
  expect(arrays().join()).toBe(before);
  expect(certificate).toBeInstanceOf(X509Certificate);
});

test('bytes in place of a stream get advice', () => {
  expect(() => factory.generateCertificate(file('ec.crt') as never)).toThrow(/ByteArrayInputStream/);
});

test('a stream of endless text is refused', () => {
  class Endless extends InputStream {
    override read() {
      return 0x41;
    }
  }
  expect(() => factory.generateCertificate(new Endless())).toThrow(/limited to 2 MiB/);
});

test.each([factory, CertificateFactory.getInstance('X.509', bc)])(
  'factory %# gives certificates or CertificateException for mutated input',
  (each) => {
    const originals = [
      ...['authority.crt', 'transport.crt', 'pss.crt', 'ec.crt', 'chain.p7b'].map(derOf),
      file('ec.crt'),
    ];
    const getters = Object.getOwnPropertyNames(Object.getPrototypeOf(read(file('ec.crt')))).filter((name) =>
      /^get(?!ExtensionValue)/.test(name),
    );
    const property = fc.property(mutationsOf(originals), (input) => {
      try {
        for (const certificate of each.generateCertificates(new ByteArrayInputStream(input))) {
          getters.forEach((name) => String(certificate[name]()));
        }
      } catch (error) {
        if (!(error instanceof CertificateException)) throw error;
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 1000 * RUNS });
  },
);
