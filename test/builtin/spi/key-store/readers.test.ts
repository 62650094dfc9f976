// The readers under damaged and oversized input.
import { OCTET_STRING, SEQUENCE, der, derInt } from '../../../../src/format/asn1/der.js';
import { derAlgorithm, derOid } from '../../../../src/format/asn1/identifiers.js';
import { InputStream, KeyStore, KeyStoreException, SecretKeySpec } from '../../../../src/index.js';
import { DataReader } from '../../../../src/format/store/data-streams.js';
import { derTyped } from '../../../../src/format/store/pkcs12-bags.js';
import { readKey, readSealed, writeKey, writeSealed } from '../../../../src/format/store/serialized-keys.js';
import { expectTypedErrors, mutationsOf, succeeds } from '../../../mutations.js';
import { fromHex, sample, toHex, utf8 } from '../../../support.js';
import { chain, fixture, key, open, save, useFewIterations, withProperties } from './support.js';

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

  test('PKCS12 in BER', () => {
    expectResultsAndTypedErrors(fixture('bouncycastle.p12'), 400, (bytes) => open('PKCS12', bytes, null));
  });

  test('serialised objects', () => {
    expectResultsAndTypedErrors(writeKey({ algorithm: 'AES', encoded: sample(16) }), 400, readKey);
    const sealed = writeSealed({ parameters: sample(16), encrypted: sample(64) });
    expectResultsAndTypedErrors(sealed, 400, (bytes) => readSealed(new DataReader(bytes)));
  });
});

test('a serialised object of another class is refused', () => {
  const renamed = (bytes, name) => fromHex(toHex(bytes).replace(toHex(utf8(name)), toHex(utf8(name.toUpperCase()))));
  expect(() => open('JCEKS', renamed(fixture('keytool.jceks'), 'SealedObject'), null)).toThrow('not one of');
  expect(() => readKey(renamed(writeKey({ algorithm: 'AES', encoded: sample(16) }), 'Spec'))).toThrow('not one of');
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
