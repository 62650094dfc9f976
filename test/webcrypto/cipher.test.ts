import * as J from 'jca-ts';
import { asyncCipherContract, keyWrapContract } from 'jca-ts/testing';
import { readCertificate, readPrivateKey } from 'jca-ts/util';
import { WebCryptoKey } from 'jca-ts/webcrypto';
import { file, textOf } from '../fixtures/certificates/files.js';
import { sample, toHex } from '../support.js';
import { OAEP_256, held, provider, started } from './support.js';

const { ENCRYPT_MODE, DECRYPT_MODE, WRAP_MODE, UNWRAP_MODE, PRIVATE_KEY, PUBLIC_KEY, SECRET_KEY } = J.Cipher;
const aes = new J.SecretKeySpec(sample(32), 'AES');
const [publicKey, privateKey] = [
  readCertificate(file('transport.crt')).getPublicKey(),
  readPrivateKey(textOf('rsa.key')),
];
const iv = new J.IvParameterSpec(new Uint8Array(16).fill(0xff));
const gcm = (seed, bits = 128) => new J.GCMParameterSpec(bits, sample(12, seed));
const data = sample(48);

const outcome = async (call) => {
  try {
    return toHex(await call());
  } catch (error) {
    return (error as Error).name;
  }
};
const fingerprint = (key) =>
  outcome(() => started('AES/CTR/NoPadding', provider, ENCRYPT_MODE, key, iv).doFinalAsync(data));
const isSameKey = async (a, b) => (await fingerprint(a)) === (await fingerprint(b));

describe.each<[string, object | null, object?]>([
  ['AES/GCM/NoPadding', gcm(1, 96), { nextParams: gcm(2), associatedData: sample(9) }],
  ['AES/CBC/PKCS5Padding', iv],
  ['AES/CTR/NoPadding', iv],
  ['AES/KW/NoPadding', null],
  ['RSA/ECB/OAEPPadding', null, { lengths: [0, 1, 86] }],
  ['RSA/ECB/OAEPWithSHA-256AndMGF1Padding', OAEP_256, { lengths: [0, 62] }],
])('%s', (transformation, params, more = {}) => {
  const isRsa = transformation.startsWith('RSA');
  const [there, back] = isRsa ? [publicKey, privateKey] : [aes, aes];
  const heldBack = () => held(back, isRsa ? PRIVATE_KEY : SECRET_KEY);

  test('keeps the contracts', async () => {
    const options = {
      transformation,
      provider,
      key: there,
      decryptionKey: await heldBack(),
      params,
      isSameKey,
      ...more,
    };
    for (const { run } of [...asyncCipherContract(options), ...keyWrapContract(options)]) await run();
  });

  test("has SunJCE's results, sizes and exceptions", async () => {
    const key = await heldBack();
    for (const length of [0, 1, 16, 24, 48, 129]) {
      const input = sample(length);
      const both = async (opmode, ours, theirs, bytes) => {
        const [mine, sun] = [
          started(transformation, provider, opmode, ours, params),
          started(transformation, 'SunJCE', opmode, theirs, params),
        ];
        if (bytes.length > 16) expect(mine.getOutputSize(bytes.length)).toBe(sun.getOutputSize(bytes.length));
        return [await outcome(() => mine.doFinalAsync(bytes)), await outcome(() => sun.doFinal(bytes))];
      };
      const [sealed, expected] = await both(ENCRYPT_MODE, isRsa ? there : key, there, input);
      expect(isRsa ? sealed.length : sealed).toBe(isRsa ? expected.length : expected);
      const genuine = sealed.endsWith('Exception') ? [] : [sealed, expected].map((hex) => Buffer.from(hex, 'hex'));
      for (const bytes of length < 16 ? genuine : [...genuine, input]) {
        const [mine, sun] = await both(DECRYPT_MODE, key, back, bytes);
        expect(mine).toBe(sun);
      }
    }
  });

  test('names the twin of each synchronous call', () => {
    expect(() => started(transformation, provider, ENCRYPT_MODE, there, params).doFinal(data)).toThrow(
      'call doFinalAsync',
    );
    expect(() => started(transformation, provider, WRAP_MODE, there, params).wrap(aes)).toThrow('call wrapAsync');
    expect(() => started(transformation, provider, UNWRAP_MODE, back, params).unwrap(data, 'AES', 3)).toThrow(
      'call unwrapAsync',
    );
  });
});

describe('once it is installed', () => {
  beforeAll(() => void J.Security.addProvider(provider));
  afterAll(() => J.Security.removeProvider('WebCrypto'));

  test('init finds it by its own keys alone, and draws a nonce', async () => {
    const key = await J.KeyGenerator.getInstance('AES', 'WebCrypto').generateKeyAsync();
    const cipher = started('AES/GCM/NoPadding', undefined, ENCRYPT_MODE, key);
    const sealed = await cipher.doFinalAsync(data);
    const opener = started('AES/GCM/NoPadding', undefined, DECRYPT_MODE, key, cipher.getParameters());
    expect(await opener.doFinalAsync(sealed)).toEqual(data);
    expect(
      [cipher, started('AES/GCM/NoPadding', undefined, ENCRYPT_MODE, aes)].map((each) => each.getProvider().getName()),
    ).toEqual(['WebCrypto', 'SunJCE']);
  });
});

test('a key that was made or unwrapped here is secret, cannot be exported, and survives a structured clone', async () => {
  for (const key of [
    await held(aes),
    await J.KeyGenerator.getInstance('AES', provider).generateKeyAsync(),
  ] as WebCryptoKey[]) {
    expect([key instanceof J.SecretKey, key.getFormat(), key.getEncoded().length]).toEqual([true, null, 0]);
    expect(key.getCryptoKeys().map(({ extractable }) => extractable)).toEqual([false, false, false, false]);
    await expect(started('AESWrap', provider, WRAP_MODE, aes).wrapAsync(key)).rejects.toThrow(J.InvalidKeyException);
    expect(await fingerprint(new WebCryptoKey(structuredClone(key.getCryptoKeys())))).toBe(await fingerprint(key));
  }
});

test('a public key unwraps to an ordinary one', async () => {
  expect((await held(publicKey, PUBLIC_KEY)).equals(publicKey)).toBe(true);
});

test('an extractable CryptoKey is wrapped inside WebCrypto', async () => {
  const target = new WebCryptoKey(await crypto.subtle.importKey('raw', aes.getEncoded(), 'AES-GCM', true, ['encrypt']));
  const expected = started('AESWrap', 'SunJCE', WRAP_MODE, aes).wrap(aes);
  expect(await started('AESWrap', provider, WRAP_MODE, aes).wrapAsync(target)).toEqual(expected);
});

test('a CryptoKey is held to its algorithm and its usages', async () => {
  const key = new WebCryptoKey(await crypto.subtle.generateKey({ name: 'AES-GCM', length: 128 }, false, ['encrypt']));
  expect(() => started('AES/CBC/PKCS5Padding', provider, ENCRYPT_MODE, key)).toThrow(/CryptoKey for AES-CBC/);
  expect(() => started('AES/GCM/NoPadding', provider, DECRYPT_MODE, key, gcm(1))).toThrow(/usage 'decrypt'/);
  expect(await started('AES/GCM/NoPadding', provider, ENCRYPT_MODE, key).doFinalAsync(data)).toHaveLength(64);
});

test('GCM refuses its last nonce, even after a failed init', () => {
  const cipher = started('AES/GCM/NoPadding', provider, ENCRYPT_MODE, aes, gcm(1));
  for (const spec of [iv, gcm(1)])
    expect(() => cipher.init(ENCRYPT_MODE, aes, spec)).toThrow(J.InvalidAlgorithmParameterException);
});

test("Java's OAEP with two digests is refused with advice, and never swapped for WebCrypto's", () => {
  expect(() => started('RSA/ECB/OAEPWithSHA-256AndMGF1Padding', provider, ENCRYPT_MODE, publicKey)).toThrow(
    /OAEPParameterSpec/,
  );
});

test('a key that WebCrypto refuses is an InvalidKeyException', async () => {
  const odd = new J.SecretKeySpec(sample(17), 'AES');
  expect(() => started('AES/CTR/NoPadding', provider, ENCRYPT_MODE, odd)).toThrow(J.InvalidKeyException);
  const garbled = { getAlgorithm: () => 'RSA', getFormat: () => 'X.509', getEncoded: () => sample(5) };
  const cipher = started('RSA/ECB/OAEPPadding', provider, ENCRYPT_MODE, garbled);
  await expect(cipher.doFinalAsync(data)).rejects.toThrow(J.InvalidKeyException);
});
