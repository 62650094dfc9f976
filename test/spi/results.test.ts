import * as J from 'jca-ts';
import { BaseBlockCipher } from 'jca-ts/bc';
import { AESEngine } from 'jca-ts/lightweight';
import { sample } from '../support.js';
import { facadeOver, providerWith } from './support.js';

const key = new J.SecretKeySpec(sample(16), 'AES');
const [data, spec] = [sample(16), new J.IvParameterSpec(sample(16))];
const room = () => new Uint8Array(64);
const buffers = () => [J.ByteBuffer.wrap(data), J.ByteBuffer.allocate(64)];
const nothing = () => {};
const aesParameters = () => {
  const parameters = J.AlgorithmParameters.getInstance('AES');
  parameters.init(spec);
  return parameters;
};
const protection = new J.KeyStore.PasswordProtection('x');

/** For each type: SPI methods that work, and sequences of calls that between them reach every one. */
const FACADES = {
  Cipher: [
    {
      engineInit: nothing,
      engineUpdate: () => data,
      engineDoFinal: () => data,
      engineUpdateAAD: nothing,
      engineGetOutputSize: () => 16,
      engineGetBlockSize: () => 16,
      engineGetIV: () => data,
      engineGetParameters: () => null,
      engineWrap: () => data,
      engineUnwrap: () => key,
    },
    [['init', 1, key, aesParameters()]],
    ...['update', 'doFinal'].flatMap((step) =>
      [[data], [data, 0, 16, room()], buffers].map((args) => [
        ['init', 1, key],
        [step, args],
      ]),
    ),
    [['init', 1, key], ['updateAAD', data], ['getOutputSize', 1], ['getBlockSize'], ['getIV'], ['getParameters']],
    [
      ['init', 3, key],
      ['wrap', key],
    ],
    [
      ['init', 4, key],
      ['unwrap', data, 'AES', 3],
    ],
  ],
  Signature: [
    {
      engineInitSign: nothing,
      engineInitVerify: nothing,
      engineUpdate: nothing,
      engineSign: () => data,
      engineVerify: () => false,
      engineSetParameter: nothing,
      engineGetParameters: () => null,
    },
    [['setParameter', spec], ['getParameters'], ['initSign', key], ['update', data], ['sign']],
    [
      ['initVerify', key],
      ['update', 1],
      ['verify', data],
    ],
  ],
  Mac: [
    {
      engineInit: nothing,
      engineUpdate: nothing,
      engineDoFinal: () => data,
      engineReset: nothing,
      engineGetMacLength: () => 16,
    },
    [
      ['init', key],
      ['doFinal', data],
    ],
    [['getMacLength'], ['reset']],
  ],
  MessageDigest: [
    { engineUpdate: nothing, engineDigest: () => data, engineReset: nothing, engineGetDigestLength: () => 16 },
    [['digest', data], ['reset'], ['getDigestLength']],
  ],
  SecureRandom: [
    { engineSetSeed: nothing, engineNextBytes: nothing, engineGenerateSeed: () => data },
    [['setSeed', data], ['nextInt'], ['generateSeed', 16]],
  ],
  KeyGenerator: [
    { engineInit: nothing, engineInitWithParameters: nothing, engineGenerateKey: () => key },
    [['init', 128], ['init', spec], ['generateKey']],
  ],
  KeyPairGenerator: [
    { initialize: nothing, initializeWithParameters: nothing, generateKeyPair: () => new J.KeyPair(key, key) },
    [['initialize', 1], ['initialize', spec], ['generateKeyPair']],
  ],
  KeyAgreement: [
    {
      engineInit: nothing,
      engineDoPhase: () => null,
      engineGenerateSecret: () => sample(16),
      engineGenerateSecretKey: () => key,
      engineGetSecretSize: () => 16,
    },
    [['init', key], ['doPhase', key, true], ['generateSecret'], ['generateSecret', 'AES']],
    [
      ['init', key, spec],
      ['generateSecret', room(), 0],
    ],
  ],
  AlgorithmParameterGenerator: [
    { engineInit: nothing, engineInitWithParameters: nothing, engineGenerateParameters: aesParameters },
    [['init', 1], ['init', spec], ['generateParameters']],
  ],
  KeyFactory: [
    {
      engineGeneratePublic: () => key,
      engineGeneratePrivate: () => key,
      engineTranslateKey: () => key,
      engineGetKeySpec: () => spec,
    },
    [
      ['generatePublic', spec],
      ['generatePrivate', spec],
      ['translateKey', key],
      ['getKeySpec', key, J.IvParameterSpec],
    ],
  ],
  SecretKeyFactory: [
    { engineGenerateSecret: () => key, engineTranslateKey: () => key, engineGetKeySpec: () => spec },
    [
      ['generateSecret', spec],
      ['translateKey', key],
      ['getKeySpec', key, J.IvParameterSpec],
    ],
  ],
  AlgorithmParameters: [
    {
      engineInit: nothing,
      engineInitEncoded: nothing,
      engineGetEncoded: () => data,
      engineGetParameterSpec: () => spec,
    },
    [['init', spec], ['getEncoded'], ['getParameterSpec', J.IvParameterSpec]],
    [['init', data]],
  ],
  CertificateFactory: [
    { engineGenerateCertificate: () => ({}), engineGenerateCertificates: () => [] },
    ['generateCertificate', 'generateCertificates'].map((name) => [name, new J.ByteArrayInputStream(data)]),
  ],
  KeyStore: [
    {
      engineLoad: nothing,
      engineStore: nothing,
      engineAliases: () => [],
      engineSize: () => 0,
      engineContainsAlias: () => true,
      engineIsKeyEntry: () => true,
      engineIsCertificateEntry: () => false,
      engineGetKey: () => key,
      engineGetCertificate: () => null,
      engineGetCertificateChain: () => null,
      engineGetCreationDate: () => null,
      engineSetKeyEntry: nothing,
      engineDeleteEntry: nothing,
    },
    ...[
      ['store', new J.ByteArrayOutputStream(), 'x'],
      ['aliases'],
      ['size'],
      ...[
        'containsAlias',
        'isKeyEntry',
        'isCertificateEntry',
        'getCertificate',
        'getCertificateChain',
        'getCreationDate',
        'deleteEntry',
      ].map((name) => [name, 'a']),
      ['getKey', 'a', 'x'],
      ['getEntry', 'a', protection],
      ['entryInstanceOf', 'a', J.KeyStore.SecretKeyEntry],
      ['setKeyEntry', 'a', key, 'x', null],
      ['setEntry', 'a', new J.KeyStore.SecretKeyEntry(key), protection],
    ].map((call) => [['load', null], call]),
  ],
};

describe.each(Object.entries(FACADES))('%s', (type, [methods, ...sequences]) => {
  test.each(Object.keys(methods))('refuses an async %s, whichever call reaches it', (name) => {
    const slow = jest.fn(async (...args) => methods[name](...args));
    for (const sequence of sequences as unknown[][][]) {
      const facade = facadeOver(type, { ...methods, [name]: slow });
      const callsBefore = slow.mock.calls.length;
      let failure;
      try {
        for (const [call, ...rest] of sequence) {
          const args = rest[0] === buffers ? buffers() : Array.isArray(rest[0]) ? rest[0] : rest;
          facade[call as string](...args);
        }
      } catch (error) {
        failure = error;
      }
      const wasReached = slow.mock.calls.length > callsBefore;
      expect(failure && `${failure}`).toEqual(
        wasReached ? expect.stringMatching(/^ProviderException.*promise/) : undefined,
      );
    }
    expect(slow).toHaveBeenCalled();
  });
});

test.each([[1], ['false'], [{}], [undefined]])('verify takes no %p for a verdict', async (verdict) => {
  const verifier = facadeOver('Signature', { engineInitVerify: nothing, engineVerify: () => verdict });
  verifier.initVerify(key);
  expect(() => verifier.verify(data)).toThrow(J.ProviderException);
  await expect(verifier.verifyAsync(data)).rejects.toThrow(J.ProviderException);
});

describe('an installed provider', () => {
  afterEach(() => J.Security.removeProvider('Own'));
  const install = (methods) => J.Security.insertProviderAt(providerWith('Cipher', methods, 'AES'), 1);

  test('with an async init leaves the cipher uninitialised, and is not passed over in silence', () => {
    install({ engineInit: () => Promise.reject(new Error('late')), engineUpdate: () => data });
    const cipher = J.Cipher.getInstance('AES');
    expect(() => cipher.init(1, key)).toThrow(J.ProviderException);
    expect(() => cipher.doFinal(data)).toThrow(J.IllegalStateException);
  });

  test.each(['engineSetMode', 'engineSetPadding'])('with an async %s is refused', (name) => {
    install({ [name]: async () => {} });
    expect(() => J.Cipher.getInstance('AES/ECB/NoPadding')).toThrow(J.ProviderException);
  });
});

test.each([8, 100])('a view of %i bytes reaches the caller as an array of its own', (length) => {
  const view = Buffer.alloc(200, 7).subarray(0, length);
  const { buffer } = facadeOver('MessageDigest', { engineDigest: () => view }).digest();
  expect(new Uint8Array(buffer)).toStrictEqual(new Uint8Array(length).fill(7));
});

test.each(['AES', 'DESede'])('no %s key is drawn from a SecureRandom whose nextBytes is async', (algorithm) => {
  class Late extends J.SecureRandom {
    override async nextBytes() {}
  }
  const generator = J.KeyGenerator.getInstance(algorithm);
  generator.init(new Late());
  expect(() => generator.generateKey()).toThrow(J.ProviderException);
});

test("a BaseBlockCipher's async init is refused under AlgorithmParameters too", () => {
  class Late extends BaseBlockCipher {
    constructor() {
      super(() => new AESEngine());
    }

    override async engineInit() {}
  }
  const provider = new J.Provider('Own', '1', '');
  provider.put('Cipher.Own', Late);
  expect(() => J.Cipher.getInstance('Own', provider).init(1, key, aesParameters())).toThrow(/promise/);
});
