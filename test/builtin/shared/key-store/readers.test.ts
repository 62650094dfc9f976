// The readers under damaged and oversized input.
import { OCTET_STRING, SEQUENCE, der, derInt } from '../../../../src/format/asn1/der.js';
import { derAlgorithm, derOid } from '../../../../src/format/asn1/identifiers.js';
import { readPfx, writePfx } from '../../../../src/format/store/pkcs12.js';
import { InputStream, KeyStore, KeyStoreException, SecretKeySpec } from '../../../../src/index.js';
import { derTyped } from '../../../../src/format/store/pkcs12-bags.js';
import { expectTypedErrors, mutationsOf, succeeds } from '../../../mutations.js';
import { fromHex, sample } from '../../../support.js';
import { bc, chain, fixture, key, open, save, useFewIterations, withProperties } from './support.js';

beforeAll(useFewIterations);

const expectResultsAndTypedErrors = (original, count, read) => expectTypedErrors(mutationsOf([original]), count, read);

describe('mutated input gives a result or a typed error', () => {
  // With no password no checksum shields the reader, and the low limit spares slow derivations.
  const IN_THE_CLEAR = { 'keystore.pkcs12.certProtectionAlgorithm': 'NONE', 'jca.maxIterationCount': '100' };

  test.each(['PKCS12', 'JKS', 'JCEKS'])('%s', (type) => {
    const store = open(type, null);
    store.setKeyEntry('pair', key, 'p', chain.slice(0, 2));
    store.setCertificateEntry('é', chain[2]);
    if (type !== 'JKS') store.setKeyEntry('secret', new SecretKeySpec(sample(16), 'AES'), 'p', null);
    withProperties(IN_THE_CLEAR, () =>
      expectResultsAndTypedErrors(save(store), 400, (bytes) => {
        const mutant = open(type, bytes, null);
        for (const alias of mutant.aliases())
          succeeds(() => mutant.getEntry(alias, new KeyStore.PasswordProtection('p')));
        save(mutant);
      }),
    );
  });

  test("BC's PKCS12 and BKS", () => {
    const store = open('BKS', null, null, bc);
    store.setKeyEntry('pair', key, 'p', chain.slice(0, 1));
    store.setKeyEntry('bytes', sample(9), null);
    store.setCertificateEntry('é', chain[2]);
    const originals = { BKS: save(store), PKCS12: fixture('openssl-unencrypted.p12') };
    for (const [type, original] of Object.entries(originals)) {
      const withoutMac = type === 'PKCS12' ? writePfx(readPfx(original).authenticated, new Uint8Array()) : original;
      withProperties({ 'jca.maxIterationCount': '2048' }, () =>
        expectResultsAndTypedErrors(withoutMac, 150, (bytes) => {
          const mutant = open(type, bytes, null, bc);
          for (const alias of mutant.aliases()) succeeds(() => mutant.getCertificate(alias)?.getPublicKey());
          if (type === 'PKCS12') save(mutant, null);
        }),
      );
    }
  });

  test('PKCS12 in BER', () => {
    expectResultsAndTypedErrors(fixture('bouncycastle.p12'), 400, (bytes) => open('PKCS12', bytes, null));
  });
});

describe('limits', () => {
  const data = (content) => derTyped('1.2.840.113549.1.7.1', der(OCTET_STRING, content));
  const pfx = (safes) => der(SEQUENCE, derInt(3), data(der(SEQUENCE, ...safes)));

  function encryptedSafe(iterations) {
    const parameters = der(SEQUENCE, der(OCTET_STRING, sample(8)), derInt(iterations));
    const cipher = derAlgorithm('1.2.840.113549.1.12.1.3', parameters);
    const info = der(SEQUENCE, derOid('1.2.840.113549.1.7.1'), cipher, der(0x80, sample(8)));
    return derTyped('1.2.840.113549.1.7.6', der(SEQUENCE, derInt(0), info));
  }

  test.each([
    ['JKS', fromHex('feedfeed 00000002 7fffffff'), '100000 entries'],
    ['JKS', fromHex('feedfeed 00000002 00000001 00000001 0000 0000000000000000 7fffffff'), 'cut short'],
    ['JKS', fromHex('feedfeed 00000002 00000001 00000001 0000 0000000000000000 00000000 7fffffff'), '100 certificates'],
    ['PKCS12', fromHex('3080'.repeat(100)), '64 levels'],
    ['PKCS12', pfx([encryptedSafe(2 ** 31 - 1)]), '5000000 iterations'],
    ['PKCS12', pfx(Array(3).fill(encryptedSafe(2_000_000))), '5000000 iterations'],
    ['PKCS12', pfx(Array(1001).fill(encryptedSafe(1))), '1000 safes'],
    ['PKCS12', pfx([data(der(SEQUENCE, fromHex('300706012aa0020500'.repeat(100_001))))]), '100000 entries'],
  ])('%s refuses file %# at once', (type, file, message) => {
    expect(() => open(type, file)).toThrow(message);
  });

  const BKS_HEAD = `00000002 00000014 ${'00'.repeat(20)}`;

  test.each([
    ['BKS', `${BKS_HEAD} 7fffffff 00 ${'00'.repeat(20)}`, '5000000 iterations'],
    ['UBER', `${BKS_HEAD} 7fffffff ${'ff'.repeat(32)}`, '5000000 iterations'],
    ['BKS', `${BKS_HEAD} 00000001 04 0000 0000000000000000 7fffffff`, '100 certificates'],
    ['BKS', `${BKS_HEAD} 00000001 04 0000 0000000000000000 00000000 7fffffff`, 'cut short'],
    ['BKS', `${BKS_HEAD} 00000001 ${'03 0000 0000000000000000 00000000 00000000'.repeat(100_001)}`, '100000 entries'],
  ])('%s refuses hexadecimal file %# at once', (type, hex, message) => {
    expect(() => open(type, fromHex(hex), 'changeit', bc)).toThrow(message);
  });

  test('an endless stream is refused', () => {
    class Endless extends InputStream {
      override read(_array?, _offset?, length?) {
        return length;
      }
    }
    expect(() => KeyStore.getInstance('JKS').load(new Endless(), null)).toThrow('16 MiB');
  });

  test('a chain that could not be read back is refused', () => {
    expect(() => open('JKS', null).setKeyEntry('a', key, 'p', Array(101).fill(chain[0]))).toThrow(KeyStoreException);
  });

  test.each(['PKCS12', 'JKS'])('%s holds a trust store of more than 1 MiB', (type) => {
    const store = open(type, null);
    for (let i = 0; i < 2000; i++) store.setCertificateEntry(`authority ${i}`, chain[i % 3]);
    const file = save(store);
    expect(file.length).toBeGreaterThan(2 ** 20);
    expect(open(type, file).size()).toBe(2000);
  });
});
