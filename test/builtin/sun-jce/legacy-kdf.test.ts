// The keys are those of OpenJDK 17 under -Djdk.crypto.KeyAgreement.legacyKDF=true.
import * as J from 'jca-ts';
import { toHex } from '../../support.js';

const PROPERTY = 'jdk.crypto.KeyAgreement.legacyKDF';
const PRIMES = { 521: (1n << 521n) - 1n, 200: (1n << 200n) - 75n, 61: (1n << 61n) - 1n };

function keyFrom(bits, algorithm) {
  const [factory, agreement] = [J.KeyFactory.getInstance('DH'), J.KeyAgreement.getInstance('DH')];
  agreement.init(factory.generatePrivate(new J.DHPrivateKeySpec(12345n, PRIMES[bits], 2n)));
  agreement.doPhase(factory.generatePublic(new J.DHPublicKeySpec(7n, PRIMES[bits], 2n)), true);
  return agreement.generateSecret(algorithm as string);
}

beforeEach(() => J.Security.setProperty(PROPERTY, 'true'));
afterAll(() => J.Security.setProperty(PROPERTY, ''));

test.each([
  [521, 'aes', 'AES', '017110a8192e55f7087a67aced3294ceb6c9b42ff17fc1d1c2ef8b91c6d6a84b'],
  [200, 'AES', 'AES', '472f97d8a8c5db339a9071eddff6d323e97ce52051ebe283'],
  [521, 'DES', 'DES', '017010a8192f54f7'],
  [521, 'tripledes', 'DESede', '017010a8192f54f7087a67adec3294ceb6c8b52ff17fc1d0'],
  [
    521,
    'Blowfish',
    'Blowfish',
    '017110a8192e55f7087a67aced3294ceb6c9b42ff17fc1d1c2ef8b91c6d6a84b7197e0edaaa8438b9b778cc3bfa387a0f08b23c71ee9c23e',
  ],
  [61, 'Blowfish', 'Blowfish', '17d85820158a5ed4'],
])("a secret of %i bits gives Java's key for %s", (bits, algorithm, name, expected) => {
  const key = keyFrom(bits, algorithm);
  expect([key.getAlgorithm(), toHex(key.getEncoded())]).toEqual([name, expected]);
});

test('too short a secret, another cipher, and the setting left off are refused', () => {
  for (const algorithm of ['AES', 'DESede']) expect(() => keyFrom(61, algorithm)).toThrow(J.InvalidKeyException);
  expect(() => keyFrom(521, 'RC2')).toThrow(J.NoSuchAlgorithmException);
  J.Security.setProperty(PROPERTY, 'false');
  const refusal = { name: 'NoSuchAlgorithmException', message: expect.stringContaining(PROPERTY) };
  expect(() => keyFrom(521, 'AES')).toThrow(expect.objectContaining(refusal));
});
