import { ByteArrayInputStream, CertificateFactory } from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import fs from 'node:fs';
import { derOf, textOf } from '../../fixtures/certificates/files.js';
import { fromHex, utf8 } from '../../support.js';

describe.each([
  ['SUN', 'SUN'],
  ['BC', new BouncyCastleProvider()],
])('%s', (_, provider) => {
  const read = (bytes) =>
    CertificateFactory.getInstance('X.509', provider).generateCertificates(new ByteArrayInputStream(bytes));

  test.each<[RegExp, Uint8Array]>([
    [/^(?!.*cut short).*byte-order mark/, utf8(`\ufeff${textOf('ec.crt')}`)],
    [/UTF-16/, Buffer.from(`\ufeff${textOf('ec.crt')}`, 'utf16le')],
    [/Base64 or hexadecimal/, utf8(textOf('ec.crt').replace(/-----.*/g, ''))],
    [/type PKCS12/, fs.readFileSync('test/fixtures/stores/openssl.p12')],
    [/type JKS/, fs.readFileSync('test/fixtures/stores/keytool.jks')],
    [/a private key/, derOf('rsa.key')],
    [/cut short/, utf8(textOf('ec.crt').slice(0, 300))],
    [/64 levels/, fromHex('3080'.repeat(100))],
    [/limited to 1 MiB/, fromHex('3080 0483100001')],
  ])('says %s', (message, bytes) => {
    expect(() => read(bytes)).toThrow(message);
  });

  test('reads on after a certificate of indefinite length', () => {
    const indefinite = Buffer.concat([fromHex('3080'), derOf('ec.crt').subarray(4), fromHex('0000')]);
    expect(read(Buffer.concat([indefinite, indefinite])).map((each) => each.getEncoded())).toEqual([
      derOf('ec.crt'),
      derOf('ec.crt'),
    ]);
  });
});
