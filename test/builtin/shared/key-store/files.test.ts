// These files stand for what users have stored: every release must open them.
import { createHmac, pbkdf2Sync } from 'node:crypto';
import { OCTET_STRING, SEQUENCE, der, derInt } from '../../../../src/format/asn1/der.js';
import { derAlgorithm, derOid } from '../../../../src/format/asn1/identifiers.js';
import { readPfx, writeMacData, writePfx } from '../../../../src/format/store/pkcs12.js';
import {
  KeyStoreException,
  SecretKeySpec,
  Security,
  UnrecoverableKeyException,
  type X509Certificate,
} from '../../../../src/index.js';
import { fromHex, sample, toHex, utf8 } from '../../../support.js';
import { bc, chain, expectMain, fixture, key, open, save, withProperties, wrongPassword } from './support.js';

const typeOf = (name) => name.split('.')[1].replace('p12', 'PKCS12');

test.each([
  ['jca-ts.jks', 3, 'key password'],
  ['jca-ts.jceks', 4, 'key password'],
  ['jca-ts.p12', 4, 'key password'],
  ['keytool.jks', 3, 'key password'],
  ['keytool.jceks', 6, 'key password'],
  ['keytool.p12', 6, 'changeit'],
  ['keytool-legacy.p12', 6, 'changeit'],
  ['bouncycastle.p12', 1, 'changeit'],
  ['openssl.p12', 1, 'changeit'],
  ['openssl-legacy.p12', 1, 'changeit'],
  ['openssl-attributes.p12', 1, 'changeit'],
  ['openssl-no-mac.p12', 1, 'changeit'],
  ['openssl-empty-password.p12', 1, ''],
  ['openssl-legacy-empty-password.p12', 1, ''],
])('%s opens', (name, size, keyPassword) => {
  const store = open(typeOf(name), fixture(name), keyPassword && 'changeit');
  expect(store.size()).toBe(size);
  expectMain(store, keyPassword);
});

test.each([
  ['bc-unicode-password.p12', 'clé €', 'clé €'],
  ['bc-empty-password.p12', '', ''],
  ['bc-no-mac.p12', 'changeit', 'changeit'],
  ['sun-empty-password.p12', '', 'key password'],
  ['sun-old-ciphers.p12', 'changeit', 'key password'],
])('%s from the first release opens whole', (name, password, keyPassword) => {
  const isSun = name.startsWith('sun');
  const store = open('PKCS12', fixture(name, 'released'), password, isSun ? 'SUN' : bc);
  expectMain(store, keyPassword);
  expect(store.getKey('curve', keyPassword)!.getAlgorithm()).toBe('EC');
  expect(store.getCertificateChain('curve')).toHaveLength(1);
  expect([store.isCertificateEntry('trusted'), store.getCertificate('trusted')!.equals(chain[2])]).toEqual([
    true,
    true,
  ]);
  if (isSun) expect(toHex(store.getKey('secret', keyPassword)!.getEncoded())).toBe('07'.repeat(16));
});

test.each(['jca-ts.jceks', 'jca-ts.p12'])('%s gives its secret key', (name) => {
  expect(toHex(open(typeOf(name), fixture(name)).getKey('aes', 'key password')!.getEncoded())).toBe('07'.repeat(16));
});

test('JCEKS gives keys of each serialised shape', () => {
  const store = open('JCEKS', fixture('keytool.jceks'));
  const keys = ['aes', 'desede', 'password'].map((alias) => store.getKey(alias, 'key password')!);
  expect(keys.map((each) => each.getAlgorithm())).toEqual(['AES', 'DESede', 'PBEWithMD5AndDES']);
  expect(keys[2].getEncoded()).toEqual(utf8('a stored password'));
});

test('JKS and PKCS12 open each other and keep the format, unless that is switched off', () => {
  expect(save(open('PKCS12', fixture('keytool.jks')))[0]).toBe(0xfe);
  expect(save(open('JKS', fixture('openssl.p12')))[0]).toBe(0x30);
  withProperties({ 'keystore.type.compat': 'false' }, () =>
    expect(() => open('JKS', fixture('openssl.p12'))).toThrow('not a key store of this type'),
  );
});

describe('PKCS12', () => {
  const IN_THE_CLEAR = { 'keystore.pkcs12.certProtectionAlgorithm': 'NONE', 'keystore.pkcs12.macAlgorithm': 'NONE' };

  test('numbers entries that have no name', () => {
    expectMain(open('PKCS12', fixture('openssl-unnamed.p12')), 'changeit', '1');
  });

  test('carries over attributes, and bags that belong to no entry', () => {
    const attributes = toHex(save(open('PKCS12', fixture('openssl-attributes.p12'))));
    expect(attributes).toContain(toHex(Buffer.from('Example provider', 'utf16le').swap16()));
    const unlisted = open('PKCS12', fixture('openssl-unencrypted.p12'));
    expect(unlisted.size()).toBe(0);
    for (const part of [key, ...chain]) expect(toHex(save(unlisted))).toContain(toHex(part.getEncoded()));
  });

  test('carries over a secret of an unknown type', () => {
    const store = open('PKCS12', null);
    store.setKeyEntry('s', new SecretKeySpec(new Uint8Array(16), 'AES'), 'changeit', null);
    const file = toHex(withProperties(IN_THE_CLEAR, () => save(store)));
    const foreign = file.replace(
      toHex(derOid('1.2.840.113549.1.12.10.1.2')),
      toHex(derOid('1.2.840.113549.1.12.10.9.9')),
    );
    expect(foreign).not.toBe(file);
    expect(toHex(save(open('PKCS12', fromHex(foreign))))).toBe(foreign);
  });

  test('refuses a cipher that Java could not read back', () => {
    const settings = { 'keystore.pkcs12.keyProtectionAlgorithm': 'PBEWithMD5AndTripleDES' };
    const set = () => open('PKCS12', null).setKeyEntry('main', key, 'changeit', chain);
    expect(() => withProperties(settings, set)).toThrow(KeyStoreException);
  });

  test('pairs a key and a certificate that have no identifier, or no name either', () => {
    const store = open('PKCS12', null);
    store.setKeyEntry('main', key, 'changeit', chain);
    const file = toHex(withProperties(IN_THE_CLEAR, () => save(store, null)));
    const without = (hex, arc) =>
      hex.replaceAll(toHex(derOid(`1.2.840.113549.1.9.${arc}`)), toHex(derOid('1.2.840.113549.1.9.99')));
    expectMain(open('PKCS12', fromHex(without(file, 21)), null), 'changeit');
    expectMain(open('PKCS12', fromHex(without(without(file, 21), 20)), null), 'changeit', '1');
  });

  test('opens a file whose empty password has no terminator', () => {
    const settings = { 'keystore.pkcs12.keyProtectionAlgorithm': 'PBEWithSHA1AndDESede' };
    const store = open('PKCS12', null);
    withProperties(settings, () => store.setKeyEntry('main', key, '\0', chain));
    expectMain(open('PKCS12', save(store, '\0'), ''), '');
  });

  test.each([
    [{}, ['2.16.840.1.101.3.4.1.42', '1.2.840.113549.2.9', '2.16.840.1.101.3.4.2.1'], '02022710'],
    [{ legacy: '' }, ['1.2.840.113549.1.12.1.3', '1.2.840.113549.1.12.1.6', '1.3.14.3.2.26'], '02030186a0'],
    [
      { certProtectionAlgorithm: 'PBEWithSHA1AndRC4_128', macAlgorithm: 'HmacPBESHA512/256', macIterationCount: '7' },
      ['1.2.840.113549.1.12.1.1', '2.16.840.1.101.3.4.2.6'],
      '020107',
    ],
  ])('is written as %j says, and then stays so', (settings, oids, macIterations) => {
    const properties = Object.entries(settings).map(([name, value]) => [`keystore.pkcs12.${name}`, value]);
    const file = withProperties(Object.fromEntries(properties), () => {
      const store = open('PKCS12', null);
      store.setKeyEntry('main', key, 'changeit', chain);
      return save(store);
    });
    const again = toHex(save(open('PKCS12', file)));
    for (const oid of oids) expect(again).toContain(toHex(derOid(oid)));
    expect(again.slice(-macIterations.length)).toBe(macIterations);
  });
});

describe.each([
  ['SUN', 'SUN'],
  ['BC', bc],
])('%s opens PKCS12 from a newer writer', (_, provider) => {
  test('with bags under AES-GCM', () => {
    const store = open('PKCS12', fixture('aes-gcm.p12', 'key-files'), 'changeit', provider);
    expectMain(store, 'changeit');
    expectMain(open('PKCS12', save(store)), 'changeit');
  });

  /** The file with a MAC of RFC 9579, which is computed apart from the package. */
  function withPbmac1(password, keySize) {
    const [{ authenticated }, salt] = [readPfx(fixture('openssl.p12')), sample(16)];
    const mac = createHmac('sha512', pbkdf2Sync(password, salt, 3, keySize, 'sha256'))
      .update(authenticated)
      .digest();
    const settings = der(
      SEQUENCE,
      der(OCTET_STRING, salt),
      derInt(3),
      derInt(keySize),
      derAlgorithm('1.2.840.113549.2.9'),
    );
    const parameters = der(
      SEQUENCE,
      derAlgorithm('1.2.840.113549.1.5.12', settings),
      derAlgorithm('1.2.840.113549.2.11'),
    );
    const identifier = derAlgorithm('1.2.840.113549.1.5.14', parameters);
    return writePfx(authenticated, writeMacData(identifier, mac, { salt: utf8('NOT USED'), iterations: 1 }));
  }

  test('with a PBMAC1 MAC, and keeps that', () => {
    const again = save(open('PKCS12', withPbmac1('changeit', 32), 'changeit', provider));
    expect(readPfx(again).macData!.algorithm.oid).toBe('1.2.840.113549.1.5.14');
    expectMain(open('PKCS12', again), 'changeit');
    expect(() => open('PKCS12', withPbmac1('another', 32), 'changeit', provider)).toThrow(wrongPassword);
    expect(() => open('PKCS12', withPbmac1('changeit', 1), 'changeit', provider)).toThrow('20 to 256 bytes');
  });
});

test.each<[type: string, file: Uint8Array, message: RegExp]>([
  ['PKCS12', fixture('keytool.jceks'), /type JCEKS/],
  ['PKCS12', fixture('keytool.bks', 'key-files'), /type BKS.*jca-ts\/bc/],
  ['JKS', fixture('keytool.uber', 'key-files'), /type UBER/],
  ['JCEKS', fixture('keytool.p12'), /type PKCS12/],
  ['BKS', fixture('keytool.jks'), /type JKS/],
  ['BKS', fixture('keytool.uber', 'key-files'), /type UBER/],
  ['UBER', fixture('keytool.bks', 'key-files'), /type BKS/],
  ['PKCS12', fixture('chain.pem'), /PEM text/],
  ['PKCS12', chain[0].getEncoded(), /a certificate/],
  ['PKCS12', fixture('main.pkcs8'), /a private key/],
  ['JKS', utf8(Buffer.from(fixture('keytool.jks')).toString('base64')), /Base64/],
  ['JKS', utf8(Buffer.from(fixture('keytool.jks')).toString()), /decoded as UTF-8/],
  ['PKCS12', fixture('camellia.p12', 'key-files'), /^(?!.*password).*cipher.*1\.2\.392/],
  ['PKCS12', fixture('two-key-desede.p12', 'key-files'), /^(?!.*password).*cipher.*1\.12\.1\.4/],
])('%s says what refused file %# is', (type, file, message) => {
  expect(() => open(type, file, 'changeit', /BKS|UBER/.test(type) ? bc : undefined)).toThrow(message);
});

test("as Java 25, SUN's PKCS12 reads OpenSSL's spelling of a password besides its own", () => {
  Security.setProperty('jca.javaVersion', '25');
  try {
    const store = open('PKCS12', fixture('openssl-legacy-unicode-password.p12'), 'pässwörd€');
    expectMain(store, 'pässwörd€');
    expectMain(open('PKCS12', save(store, 'clé'), 'clé'), 'pässwörd€');
  } finally {
    Security.setProperty('jca.javaVersion', '17');
  }
});

describe("BC's PKCS12", () => {
  test('takes passwords that SUN refuses, and keeps the case of aliases', () => {
    const file = fixture('openssl-legacy-unicode-password.p12');
    expect(() => open('PKCS12', file, 'pässwörd€')).toThrow(wrongPassword);
    const store = open('PKCS12', file, 'pässwörd€', bc);
    expect([...store.aliases()]).toEqual(['Main']);
    expectMain(store, null);
  });

  describe('on a store of SUN that it changed in the first release', () => {
    const reopen = (bytes = fixture('bc-mixed.p12', 'released'), password = 'changeit') =>
      open('PKCS12', bytes, password, bc);

    test('keeps a key under another password, for whoever knows that', () => {
      const store = reopen();
      expectMain(store, null);
      expect(() => store.getKey('own', 'changeit')).toThrow(UnrecoverableKeyException);
      expectMain(reopen(save(store)), 'key password', 'own');
      expect(() => save(store, 'another')).toThrow('A key has another password');
    });

    test('gives a secret key by its alias without listing it, and moves it to a new password', () => {
      const store = reopen();
      const secret = open('PKCS12', fixture('keytool.p12')).getKey('aes', 'changeit')!.getEncoded();
      expect(store.getKey('aes', null)!.getEncoded()).toEqual(secret);
      expect([...store.aliases()]).not.toContain('aes');
      expect(store.size()).toBe([...store.aliases()].length);
      store.deleteEntry('own');
      expect(open('PKCS12', save(store, 'another'), 'another').getKey('aes', 'another')!.getEncoded()).toEqual(secret);
    });

    test('does not take an issuer for the trusted certificate of the same name', () => {
      const store = reopen();
      const name = (chain[2] as X509Certificate).getSubjectX500Principal().getName();
      expect(store.getCertificate(name)!.equals(store.getCertificate('curve'))).toBe(true);
    });
  });

  test("puts every key under the file's password", () => {
    const store = open('PKCS12', fixture('openssl.p12'), 'changeit', bc);
    store.setKeyEntry('second', key, 'ignored', chain);
    const copy = open('PKCS12', save(store, 'another'), 'another');
    for (const alias of ['main', 'second']) expectMain(copy, 'another', alias);
    const secret = open('PKCS12', fixture('jca-ts.p12')).getKey('aes', 'key password')!;
    expect(() => store.setKeyEntry('secret', secret, null, null)).toThrow(KeyStoreException);
  });
});
