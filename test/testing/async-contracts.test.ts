import {
  BadPaddingException,
  Cipher,
  GCMParameterSpec,
  InvalidKeyException,
  IvParameterSpec,
  ProviderException,
  SecretKeySpec,
} from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { asyncCipherContract, keyWrapContract } from 'jca-ts/testing';
import { readCertificate, readPrivateKey } from 'jca-ts/util';
import { file, textOf } from '../fixtures/certificates/files.js';
import { providerWith } from '../spi/support.js';
import { sample } from '../support.js';

const key = new SecretKeySpec(sample(16), 'AES');
const gcm = { params: new GCMParameterSpec(128, sample(12)), nextParams: new GCMParameterSpec(128, sample(12, 2)) };
const rsa = {
  key: readCertificate(file('transport.crt')).getPublicKey(),
  decryptionKey: readPrivateKey(textOf('rsa.key')),
};

describe.each([
  ['SunJCE', 'SunJCE'],
  ['BC', new BouncyCastleProvider()],
])('%s', (_, provider) => {
  test.each([
    ['AES/GCM/NoPadding', gcm],
    ['AES/CBC/PKCS5Padding', { params: new IvParameterSpec(sample(16)) }],
    ['AES/CTR/NoPadding', { params: new IvParameterSpec(sample(16)) }],
    ['RSA/ECB/OAEPPadding', { ...rsa, lengths: [1, 32] }],
  ])('%s keeps both contracts', async (transformation, more) => {
    const options = { transformation, provider, key, ...more };
    for (const { run } of [...asyncCipherContract(options), ...keyWrapContract(options)]) await run();
  });

  test('AESWrap keeps the contract of a key wrap', async () => {
    for (const { run } of keyWrapContract({ transformation: 'AESWrap', provider, key })) await run();
  });
});

/** A sound toy that only waits: it inverts the bytes, and appends their sum. */
const sum = (bytes) => bytes.reduce((total, byte) => total + byte, 0) & 0xff;
const seal = (plain) => Uint8Array.of(...plain.map((byte) => ~byte), sum(plain));
function unseal(sealed, Failure) {
  const plain = sealed.slice(0, -1).map((byte) => ~byte);
  if (sum(plain) !== sealed[sealed.length - 1]) throw new Failure('bad sum');
  return plain;
}
const TOY = {
  engineInit(opmode) {
    Object.assign(this, { opmode, held: [] });
  },
  engineGetOutputSize(length) {
    return this.held.length + length + 1;
  },
  engineUpdate(input, offset, length) {
    this.held.push(...input.subarray(offset, offset + length));
    return null;
  },
  async engineDoFinalAsync(input) {
    const all = Uint8Array.of(...this.held.splice(0), ...input);
    return this.opmode === Cipher.ENCRYPT_MODE ? seal(all) : unseal(all, BadPaddingException);
  },
  engineWrapAsync: async (wrapped) => seal(wrapped.getEncoded()),
  engineUnwrapAsync: async (bytes, algorithm) => new SecretKeySpec(unseal(bytes, InvalidKeyException), algorithm),
};

async function breaches(methods, more = {}) {
  const options = { transformation: 'Own', provider: providerWith('Cipher', { ...TOY, ...methods }), key, ...more };
  const broken: string[] = [];
  for (const { name, run } of [...asyncCipherContract(options), ...keyWrapContract(options)]) {
    await run().catch((error) => {
      expect(error).toBeInstanceOf(ProviderException);
      broken.push(name);
    });
  }
  return broken;
}

test('a sound cipher that only waits passes', async () => expect(await breaches({})).toEqual([]));

test.each<[string, object, object?]>([
  ['doFinalAsync decrypts what it encrypts', { engineDoFinalAsync: async (input) => seal(input) }],
  ['doFinalAsync and doFinal open what the other seals', { engineDoFinal: (input) => input.slice() }],
  ['doFinalAsync ends what update began', { engineUpdate: () => null }],
  ['sizes are honest for doFinalAsync', { engineGetOutputSize: (length) => length }],
  ['doFinalAsync resets', {}, { nextParams: {} }],
  [
    'a damaged message ends as it does in doFinal, or in a typed error',
    {
      engineDoFinalAsync(input) {
        return TOY.engineDoFinalAsync.call(this, input).catch(() => Promise.reject(new Error('plain')));
      },
    },
  ],
  ['unwrapping undoes wrapping', { engineUnwrapAsync: async () => key }],
  [
    "the caller's key and array stay the caller's",
    {
      engineUnwrap: (bytes, algorithm) =>
        new SecretKeySpec(unseal(bytes, InvalidKeyException), (bytes.fill(0), algorithm)),
    },
  ],
  ['wrapping and unwrapping reset', {}, { nextParams: {} }],
  [
    'damaged bytes give InvalidKeyException, and never the key',
    { engineUnwrapAsync: async (bytes, algorithm) => new SecretKeySpec(unseal(bytes, BadPaddingException), algorithm) },
  ],
])('"%s" can fail', async (...[name, methods, more]) => {
  expect(await breaches(methods, more)).toContain(name);
});
