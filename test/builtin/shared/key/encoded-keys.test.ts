import { IllegalStateException, KeyFactorySpi, Provider, RSAPrivateCrtKey, Security } from 'jca-ts';
import { inspect } from 'node:util';
import { privateKeyOf } from '../../../../src/builtin/shared/key/encoded-keys.js';
import { derOf } from '../../../fixtures/certificates/files.js';
import { fromHex, toHex } from '../../../support.js';

test('a key that no factory knows keeps its encoding, hides it, and can be destroyed', () => {
  const onUnknownCurve = fromHex(toHex(derOf('ec.key')).replace('2a8648ce3d030107', '2a8648ce3d03017f'));
  const key = privateKeyOf(onUnknownCurve);
  expect([key.getAlgorithm(), key.getFormat(), key.getEncoded()]).toEqual(['EC', 'PKCS#8', onUnknownCurve]);
  expect(inspect(key, { showHidden: true }) + JSON.stringify(key)).not.toMatch(/\d/);
  key.destroy();
  expect(() => key.getEncoded()).toThrow(IllegalStateException);
});

test("keys come from the installed factories, a user's too", () => {
  expect(privateKeyOf(derOf('rsa.key'))).toBeInstanceOf(RSAPrivateCrtKey);
  const ownKey = { getAlgorithm: () => 'EC', getFormat: () => null, getEncoded: () => null };
  class EcFactory extends (KeyFactorySpi as unknown as new () => object) {
    engineGeneratePrivate = () => ownKey;
  }
  const provider = new Provider('Curves', '1', 'EC keys');
  provider.putService(new Provider.Service(provider, 'KeyFactory', 'EC', EcFactory));
  Security.insertProviderAt(provider, 1);
  try {
    expect(privateKeyOf(derOf('ec.key'))).toBe(ownKey);
  } finally {
    Security.removeProvider('Curves');
  }
});
