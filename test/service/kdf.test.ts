import { hkdfSync } from 'node:crypto';
import * as J from 'jca-ts';
import { facadeOver, providerWith } from '../spi/support.js';
import { sample, toHex } from '../support.js';

const [ikm, salt, info] = [sample(22, 'ikm'), sample(13, 'salt'), sample(10, 'info')];
const spec = J.HKDFParameterSpec.ofExtract().addIKM(ikm).addSalt(salt).thenExpand(info, 200);
const key = new J.SecretKeySpec(ikm, 'AES');
const heldKey = { getAlgorithm: () => 'Generic', getFormat: () => null, getEncoded: () => null } as never;

afterEach(() => J.Security.removeProvider('Own'));

test.each([256, 384, 512])('HKDF-SHA%i and its twins agree with OpenSSL', async (bits) => {
  const kdf = J.KDF.getInstance(`HKDF-SHA${bits}`);
  const keys = [kdf.deriveKey('AES', spec), await kdf.deriveKeyAsync('AES', spec)];
  const results = [kdf.deriveData(spec), await kdf.deriveDataAsync(spec), ...keys.map((each) => each.getEncoded())];
  expect(results.map(toHex)).toEqual(Array(4).fill(toHex(hkdfSync(`sha${bits}`, ikm, salt, info, 200))));
});

test('a key that HKDF cannot read goes to the provider that holds it', async () => {
  const held = J.HKDFParameterSpec.expandOnly(heldKey, null, 16);
  expect(() => J.KDF.getInstance('HKDF-SHA256').deriveData(held)).toThrow(J.InvalidAlgorithmParameterException);
  J.Security.addProvider(providerWith('KDF', { engineDeriveKey: () => key }, 'HKDF-SHA256'));
  const [now, later] = [J.KDF.getInstance('HKDF-SHA256'), J.KDF.getInstance('HKDF-SHA256')];
  expect([now.deriveKey('AES', held), await later.deriveKeyAsync('AES', held)]).toEqual([key, key]);
  expect([now.getProviderName(), later.getProviderName()]).toEqual(['Own', 'Own']);
});

test("parameters reach the SPI's constructor, and HKDF leaves them to a later provider", () => {
  class Spi extends J.KDFSpi {
    constructor(readonly parameters: J.KDFParameters | null) {
      super(parameters);
    }
    engineGetParameters = () => this.parameters;
    engineDeriveKey = () => key;
    engineDeriveData = () => ikm;
  }
  const [provider, parameters] = [new J.Provider('Own', '1', ''), {}];
  provider.put('KDF.HKDF-SHA256', Spi);
  expect(() => J.KDF.getInstance('HKDF-SHA256', parameters)).toThrow(J.InvalidAlgorithmParameterException);
  J.Security.addProvider(provider);
  expect(J.KDF.getInstance('HKDF-SHA256', parameters).getParameters()).toBe(parameters);
  expect(J.KDF.getInstance('HKDF-SHA256', provider).getParameters()).toBe(null);
});

test.each([
  ['engineDeriveKey', key, (kdf) => kdf.deriveKey('AES', spec)],
  ['engineDeriveData', ikm, (kdf) => kdf.deriveData(spec)],
  ['engineGetParameters', null, (kdf) => kdf.getParameters()],
])('refuses an async %s', (name, result, call) => {
  expect(() => call(facadeOver('KDF', { [name]: async () => result }))).toThrow(/gave a promise/);
});

test('a provider that only waits is named its twin, and takes one call at a time', async () => {
  const kdf = facadeOver('KDF', { engineDeriveDataAsync: async () => ikm });
  expect(() => kdf.deriveData(spec)).toThrow('call deriveDataAsync');
  const pending = kdf.deriveDataAsync(spec);
  await expect(kdf.deriveDataAsync(spec)).rejects.toThrow(J.IllegalStateException);
  expect(toHex(await pending)).toBe(toHex(ikm));
});
