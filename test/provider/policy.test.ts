import { KeyStore, KeyStoreException, Mac, MessageDigest, NoSuchAlgorithmException, Security, Signature } from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';

const forbid = (entries) => Security.setProperty('jdk.crypto.disabledAlgorithms', entries);
afterEach(() => forbid(''));

test.each([
  ['MessageDigest.MD5', MessageDigest, ['MD5', 'md5', '1.2.840.113549.2.5'], 'SHA-1'],
  ['MessageDigest.SHA1', MessageDigest, ['SHA', 'SHA-1', 'SHA1'], 'MD5'],
  ['signature.sha1withrsa', Signature, ['SHA1withRSA', '1.2.840.113549.1.1.5'], 'SHA256withRSA'],
  ['Signature.1.2.840.113549.1.1.4', Signature, ['MD5withRSA'], 'SHA1withRSA'],
])('%s forbids its algorithm under every name', (entry, facade, names, allowed) => {
  forbid(`"Cipher.DES, ${entry}"`);
  for (const name of names) {
    expect(() => facade.getInstance(name)).toThrow(NoSuchAlgorithmException);
    expect(() => facade.getInstance(name, new BouncyCastleProvider())).toThrow(NoSuchAlgorithmException);
  }
  expect(() => facade.getInstance(names[0])).toThrow(`forbidden by '${entry}'`);
  expect(facade.getInstance(allowed).getAlgorithm()).toBe(allowed);
});

test('KeyStore.JKS forbids that type alone', () => {
  forbid('KeyStore.JKS');
  expect(() => KeyStore.getInstance('jks')).toThrow(KeyStoreException);
  expect(KeyStore.getInstance('PKCS12').getType()).toBe('PKCS12');
});

test('the shorter entries bind ciphers alone', () => {
  forbid('MD5, HmacMD5, JKS');
  expect(MessageDigest.getInstance('MD5').getDigestLength()).toBe(16);
  expect(Mac.getInstance('HmacMD5').getMacLength()).toBe(16);
  expect(KeyStore.getInstance('JKS').getType()).toBe('JKS');
});
