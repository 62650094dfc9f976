import * as J from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { readCertificate } from 'jca-ts/util';
import { setImmediate as idle } from 'node:timers/promises';
import { file } from '../fixtures/certificates/files.js';
import { sample } from '../support.js';
import { facadeOver, providerWith } from './support.js';

const key = new J.SecretKeySpec(sample(16), 'AES');
const data = sample(16);
const nothing = () => {};
const later =
  (answer) =>
  async (...args) => (await idle(), answer(...args));

/** A type, how its facade is made ready, a call, and what the SPI answers. */
const TWINS: [string, unknown[], string, unknown[], unknown][] = [
  ['Cipher', ['init', 1, key], 'doFinal', [data], data],
  ['Cipher', ['init', 3, key], 'wrap', [key], data],
  ['Cipher', ['init', 4, key], 'unwrap', [data, 'AES', 3], key],
  ['Mac', ['init', key], 'doFinal', [data], data],
  ['MessageDigest', ['reset'], 'digest', [data], data],
  ['Signature', ['initSign', key], 'sign', [], data],
  ['Signature', ['initVerify', key], 'verify', [data], true],
  ['SecretKeyFactory', ['getProvider'], 'generateSecret', [key], key],
  ['KeyGenerator', ['getProvider'], 'generateKey', [], key],
  ['KeyPairGenerator', ['getProvider'], 'generateKeyPair', [], new J.KeyPair(key, key)],
  ['KeyAgreement', ['init', key], 'generateSecret', [], data],
  ['AlgorithmParameterGenerator', ['getProvider'], 'generateParameters', [], J.AlgorithmParameters.getInstance('AES')],
  ['KeyStore', ['getProvider'], 'load', [null], undefined],
  ['KeyStore', ['load', null], 'getKey', ['a', null], key],
];

describe.each(TWINS)('%s after %j: %s', (type, [prepare, ...setting], call, args, answer) => {
  const method = type === 'KeyPairGenerator' ? call : `engine${call[0].toUpperCase()}${call.slice(1)}`;
  function ready(methods) {
    const idlers = ['Init', 'InitSign', 'InitVerify', 'Update', 'Reset', 'Load'].map((name) => `engine${name}`);
    const rest = Object.fromEntries(idlers.filter((name) => name !== method).map((name) => [name, nothing]));
    const facade = facadeOver(type, { ...rest, ...methods });
    facade[prepare as string](...setting);
    return facade;
  }
  const onlyLater = (methods = {}) => ready({ [`${method}Async`]: later(() => answer), ...methods });

  test('has a twin that defaults to it', async () => {
    expect(await ready({ [method]: () => answer })[`${call}Async`](...args)).toEqual(answer);
  });

  test('rejects where it throws, and stays usable', async () => {
    const failure = new J.InvalidKeyException('no');
    const spi = jest
      .fn(() => answer)
      .mockImplementationOnce(() => {
        throw failure;
      });
    const facade = ready({ [method]: spi });
    await expect(facade[`${call}Async`](...args)).rejects.toBe(failure);
    expect(facade[call](...args)).toEqual(answer);
  });

  test('names its twin where only that works', () => {
    const refuse = () => {
      throw new J.UnsupportedOperationException();
    };
    for (const facade of [onlyLater(), onlyLater({ [method]: refuse })]) {
      expect(() => facade[call](...args)).toThrow(J.UnsupportedOperationException);
      expect(() => facade[call](...args)).toThrow(`call ${call}Async`);
    }
  });

  test('takes no other call while its twin is pending', async () => {
    const facade = onlyLater();
    const pending = facade[`${call}Async`](...args);
    expect(() => facade[call](...args)).toThrow(J.IllegalStateException);
    expect(() => facade[prepare as string](...setting)).toThrow(J.IllegalStateException);
    await expect(facade[`${call}Async`](...args)).rejects.toThrow(J.IllegalStateException);
    expect(await pending).toEqual(answer);
    expect(await facade[`${call}Async`](...args)).toEqual(answer);
  });

  if (!('destroy' in J[type].prototype)) return;
  test('can be destroyed while its twin is pending', async () => {
    const engineDestroy = jest.fn();
    const facade = onlyLater({
      engineDestroy,
      [`${method}Async`]: later(() => (answer === data ? sample(16) : answer)),
    });
    const pending = facade[`${call}Async`](...args);
    facade.destroy();
    expect([facade.isDestroyed(), engineDestroy.mock.calls.length]).toEqual([true, 0]);
    await expect(pending).rejects.toThrow(J.IllegalStateException);
    expect(engineDestroy).toHaveBeenCalledTimes(1);
  });
});

test("an agreement's key and a store's entry name their twins too", () => {
  const agreement = facadeOver('KeyAgreement', { engineInit: nothing, engineGenerateSecretKeyAsync: later(() => key) });
  agreement.init(key);
  expect(() => agreement.generateSecret('AES')).toThrow('call generateSecretAsync');
  const store = facadeOver('KeyStore', {
    engineLoad: nothing,
    engineContainsAlias: () => true,
    engineIsCertificateEntry: () => false,
    engineGetKeyAsync: later(() => key),
  });
  store.load(null);
  expect(() => store.getEntry('a', new J.KeyStore.PasswordProtection('x'))).toThrow('call getKeyAsync');
});

test.each(['deriveData', 'deriveDataAsync'])('%s settles the choice of provider', async (call) => {
  const refusal = new J.InvalidAlgorithmParameterException('once is enough');
  const engineDeriveData = jest.fn(() => {
    throw refusal;
  });
  engineDeriveData.mockReturnValueOnce(data as never);
  J.Security.insertProviderAt(providerWith('KDF', { engineDeriveData }, 'HKDF-SHA256'), 1);
  const kdf = J.KDF.getInstance('HKDF-SHA256');
  J.Security.removeProvider('Own');
  const derive = async () =>
    kdf[call](J.HKDFParameterSpec.expandOnly(new J.SecretKeySpec(sample(32), 'PRK'), data, 16));
  expect(await derive()).toEqual(data);
  await expect(derive()).rejects.toBe(refusal);
});

test('a provider that reads its input late sees it as it was, and may answer with it', async () => {
  const cipher = facadeOver('Cipher', { engineInit: nothing, engineDoFinalAsync: later((input) => input) });
  cipher.init(1, key);
  const input = sample(100);
  const pending = cipher.doFinalAsync(input, 10, 80);
  input.fill(0);
  expect(await pending).toEqual(sample(100).slice(10, 90));
});

test('the password may be cleared at once, even if the first provider then declines', async () => {
  const decline = later(() => {
    throw new J.InvalidKeySpecException('not mine');
  });
  const name = 'PBKDF2WithHmacSHA1';
  const spec = () => new J.PBEKeySpec('password', data, 2, 128);
  const expected = J.SecretKeyFactory.getInstance(name).generateSecret(spec());
  J.Security.insertProviderAt(providerWith('SecretKeyFactory', { engineGenerateSecretAsync: decline }, name), 1);
  const [factory, cleared] = [J.SecretKeyFactory.getInstance(name), spec()];
  J.Security.removeProvider('Own');
  const pending = factory.generateSecretAsync(cleared);
  cleared.clearPassword();
  expect((await pending).getEncoded()).toEqual(expected.getEncoded());
  expect(factory.getProvider().getName()).toBe('SunJCE');
});

describe('a key with no encoding', () => {
  const held = (kind, algorithm) =>
    ({
      getAlgorithm: () => algorithm,
      getFormat: () => null,
      getEncoded: () => new Uint8Array(0),
      getKeyKind: () => kind,
      equals: () => false,
    }) as unknown as J.SecretKey;
  afterEach(() => ['Own', 'BC'].forEach((name) => J.Security.removeProvider(name)));

  test.each(['secret', 'private', 'public'])('can say that it is %s', (kind) => {
    const kinds = { secret: J.SecretKey, private: J.PrivateKey, public: J.PublicKey };
    expect(Object.keys(kinds).filter((name) => held(kind, 'X') instanceof kinds[name])).toEqual([kind]);
  });

  test('makes an entry, which a file refuses', () => {
    const chain = [readCertificate(file('transport.crt'))];
    const entries = [
      new J.KeyStore.SecretKeyEntry(held('secret', 'AES')),
      new J.KeyStore.PrivateKeyEntry(held('private', 'RSA'), chain),
    ];
    const store = J.KeyStore.getInstance('PKCS12');
    store.load(null);
    for (const entry of entries) {
      expect(() => store.setEntry('a', entry, new J.KeyStore.PasswordProtection('x'))).toThrow(J.KeyStoreException);
    }
  });

  test.each([
    ['Cipher', 'AES', 'secret', 'init', [1]],
    ['Cipher', 'RSA', 'private', 'init', [2]],
    ['Mac', 'HmacSHA256', 'secret', 'init', []],
    ['Signature', 'SHA256withRSA', 'private', 'initSign', []],
    ['Signature', 'SHA256withRSA', 'public', 'initVerify', []],
  ])('finds its owner behind every built-in provider: %s %s', (type, name, kind, init, before) => {
    J.Security.addProvider(new BouncyCastleProvider());
    J.Security.addProvider(
      providerWith(type, { engineInit: nothing, engineInitSign: nothing, engineInitVerify: nothing }, name),
    );
    const facade = J[type].getInstance(name);
    facade[init](...before, held(kind, name.replace(/.*with/, '')));
    expect(facade.getProvider().getName()).toBe('Own');
  });

  test("is refused in its owner's words, or for want of one", () => {
    const init = () => J.Signature.getInstance('SHA256withRSA').initSign(held('private', 'RSA'));
    expect(init).toThrow(/provider that holds it is not installed/);
    const engineInitSign = () => {
      throw new J.InvalidKeyException('The card is locked');
    };
    J.Security.addProvider(providerWith('Signature', { engineInitSign }, 'SHA256withRSA'));
    expect(init).toThrow('The card is locked');
  });
});
