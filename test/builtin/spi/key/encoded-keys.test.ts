import { IllegalStateException, KeyFactorySpi, Provider, RSAPrivateCrtKey, Security } from 'jca-ts';
import { inspect } from 'node:util';
import { privateKeyOf } from '../../../../src/builtin/spi/key/encoded-keys.js';
import { derOf } from '../../../fixtures/certificates/files.js';

test('a key that no factory knows keeps its encoding, hides it, and can be destroyed', () => {
  const key = privateKeyOf(derOf('ec.key'));
  expect([key.getAlgorithm(), key.getFormat(), key.getEncoded()]).toEqual(['EC', 'PKCS#8', derOf('ec.key')]);
  expect(inspect(key, { showHidden: true }) + JSON.stringify(key)).not.toMatch(/\d/);
  key.destroy();
  expect(() => key.getEncoded()).toThrow(IllegalStateException);
});

test("keys come from the installed factories, a user's too", () => {
  expect(privateKeyOf(derOf('rsa.key'))).toBeInstanceOf(RSAPrivateCrtKey);
  const ownKey = {};
  class EcFactory extends (KeyFactorySpi as unknown as new () => object) {
    engineGeneratePrivate = () => ownKey;
  }
  const provider = new Provider('Curves', '1', 'EC keys');
  provider.putService(new Provider.Service(provider, 'KeyFactory', 'EC', EcFactory));
  Security.addProvider(provider);
  try {
    expect(privateKeyOf(derOf('ec.key'))).toBe(ownKey);
  } finally {
    Security.removeProvider('Curves');
  }
});
