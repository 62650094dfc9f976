// Where a store's ciphers come from: the installed providers, and without them the store's own.
import {
  type CipherSpi,
  KeyStore,
  KeyStoreException,
  PBEParameterSpec,
  Provider,
  SecretKeySpec,
  Security,
} from '../../../../src/index.js';
import { readPrivateKey } from '../../../../src/util.js';
import { bc, expectMain, fixture, open, save, useFewIterations, withProperties } from './support.js';

const DEFAULTS = Security.getProviders();
const secret = new SecretKeySpec(new Uint8Array(16), 'AES');

beforeAll(useFewIterations);
afterEach(() => {
  for (const provider of Security.getProviders()) Security.removeProvider(provider.getName());
  DEFAULTS.forEach(Security.addProvider);
});

function expectAllToOpen(providers: { sun?: Provider; jce?: Provider } = {}) {
  for (const name of ['openssl.p12', 'openssl-legacy.p12'])
    expectMain(open('PKCS12', fixture(name), 'changeit', providers.sun), 'changeit');
  expectMain(open('JCEKS', fixture('jca-ts.jceks'), 'changeit', providers.jce), 'key password');
  expectMain(open('PKCS12', fixture('two-key-desede.p12', 'key-files'), 'changeit', bc), null);
  expect(readPrivateKey(fixture('pkcs12-pbe.key', 'certificates'), 'pässword').getAlgorithm()).toBe('RSA');
}

test('files open with no provider installed', () => {
  const [sun, jce] = ['SUN', 'SunJCE'].map((name) => Security.getProvider(name)!);
  for (const provider of DEFAULTS) Security.removeProvider(provider.getName());
  expectAllToOpen({ sun, jce });
});

test("the policy's short entries do not bind files, and Java's own do", () => {
  withProperties({ 'jdk.crypto.disabledAlgorithms': 'AES, DESede, RC2, CBC, PBEWithSHA1AndRC2_40' }, expectAllToOpen);
  withProperties({ 'jdk.crypto.disabledAlgorithms': 'Cipher.PBEWithSHA1AndRC2_40' }, () =>
    expect(() => open('PKCS12', fixture('openssl-legacy.p12'))).toThrow('is forbidden'),
  );
});

test("SUN's store reads and writes a cipher that only BC has, once that is installed", async () => {
  const protection = new KeyStore.PasswordProtection(
    'p',
    'PBEWithSHAAnd2-KeyTripleDES-CBC',
    new PBEParameterSpec(new Uint8Array(8), 2),
  );
  const store = open('PKCS12', null);
  const set = () => store.setEntry('secret', new KeyStore.SecretKeyEntry(secret), protection);
  expect(set).toThrow(KeyStoreException);
  Security.addProvider(bc);
  set();
  expect(secret.equals(await open('PKCS12', save(store)).getKeyAsync('secret', 'p'))).toBe(true);
  expectMain(open('PKCS12', fixture('two-key-desede.p12', 'key-files')), 'changeit');
});

test("a user's provider that is preferred runs the cipher, unless the policy forbids it", () => {
  const name = 'PBEWithSHA1AndRC2_40';
  const create = jest.fn(
    () => Security.getProvider('SunJCE')!.getService('Cipher', name)!.newInstance(null) as CipherSpi,
  );
  const provider = new Provider('Own', '1', 'One cipher');
  const service = new Provider.Service(provider, 'Cipher', name, 'Delegate');
  provider.putService(Object.assign(service, { newInstance: create }));
  Security.insertProviderAt(provider, 1);
  withProperties({ 'jdk.crypto.disabledAlgorithms': 'RC2' }, () =>
    expectMain(open('PKCS12', fixture('openssl-legacy.p12')), 'changeit'),
  );
  expect(create).not.toHaveBeenCalled();
  expectMain(open('PKCS12', fixture('openssl-legacy.p12')), 'changeit');
  expect(create).toHaveBeenCalled();
});
