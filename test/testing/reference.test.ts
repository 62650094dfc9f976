// The options `reference`, `only` and `wraps` of the cipher contracts.
import {
  Cipher,
  CipherSpi,
  ForwardingProvider,
  GCMParameterSpec,
  IllegalArgumentException,
  InvalidKeyException,
  IvParameterSpec,
  Provider,
  SecretKeySpec,
  Security,
} from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { asyncCipherContract, cipherContract, keyWrapContract } from 'jca-ts/testing';
import { sample } from '../support.js';
import { breachesOf, tampered } from './support.js';

const key = new SecretKeySpec(sample(16), 'AES');
const cbc = { transformation: 'AES/CBC/PKCS5Padding', key, params: new IvParameterSpec(sample(16)) };
const gcm = {
  transformation: 'AES/GCM/NoPadding',
  key,
  params: new GCMParameterSpec(128, sample(12)),
  nextParams: new GCMParameterSpec(128, sample(12, 2)),
};
const allOf = (options) =>
  [cipherContract, asyncCipherContract, keyWrapContract].flatMap((contract): unknown[] => contract(options));

const oneWay = (only, inner = Security.getProvider('SunJCE')!) =>
  new ForwardingProvider('OneWay', inner, ({ method, args: [opmode], proceed }) => {
    const isForward = opmode === Cipher.ENCRYPT_MODE || opmode === Cipher.WRAP_MODE;
    if (method === 'engineInit' && isForward !== (only === 'encrypt'))
      throw new InvalidKeyException(`It can only ${only}`);
    return proceed();
  });

test.each(['encrypt', 'decrypt'])('a provider that can only %s passes with a reference', async (only) => {
  for (const cipher of [cbc, gcm]) {
    expect(await breachesOf(allOf({ ...cipher, provider: oneWay(only), only, reference: 'SunJCE' }))).toEqual({});
  }
});

test('without a reference, the failure names the options', async () => {
  const breaches = await breachesOf(asyncCipherContract({ ...cbc, provider: oneWay('decrypt') }));
  expect(Object.values(breaches)[0]).toContain("pass only: 'decrypt' and a reference");
  expect(() => cipherContract({ ...cbc, provider: 'SunJCE', only: 'decrypt' })).toThrow(IllegalArgumentException);
});

/** Sound in itself, but not the algorithm that it claims to be. */
const otherKey = tampered('SunJCE', { engineInit: (args) => void (args[1] = new SecretKeySpec(sample(16, 2), 'AES')) });

test.each(['encrypt', 'decrypt'])('a wrong provider that can only %s fails', async (only) => {
  const options = { ...cbc, provider: oneWay(only, otherKey), only, reference: 'SunJCE' };
  expect(Object.keys(await breachesOf(allOf(options)))).toEqual(
    expect.arrayContaining([
      'it agrees with the reference',
      'doFinalAsync decrypts what it encrypts',
      'unwrapping undoes wrapping',
    ]),
  );
});

test('only a reference shows that a cipher is another than it claims', async () => {
  expect(await breachesOf(allOf({ ...cbc, provider: otherKey }))).toEqual({});
  expect(Object.keys(await breachesOf(allOf({ ...cbc, provider: otherKey, reference: 'SunJCE' })))).toEqual(
    ['it', 'doFinalAsync', 'wrapping'].map((subject) => `${subject} agrees with the reference`),
  );
});

test.each([Security.getProvider('SunJCE')!, new BouncyCastleProvider()])(
  'a ForwardingProvider keeps all of %s',
  async (wraps) => {
    const provider = new ForwardingProvider('Audit', wraps, ({ proceed }) => proceed());
    for (const cipher of [cbc, gcm]) expect(await breachesOf(allOf({ ...cipher, provider, wraps }))).toEqual({});
  },
);

test('a wrapper that forwards by hand is caught with its missing aliases and its need of room', async () => {
  class ByHand extends CipherSpi {
    inner = Cipher.getInstance(cbc.transformation, 'SunJCE');
    override engineSetMode() {}
    override engineSetPadding() {}
    engineInit = (opmode, itsKey, params) => this.inner.init(opmode, itsKey, params);
    engineUpdate = (input, offset, length) => this.inner.update(input, offset, length);
    override engineDoFinal = (input, offset, length) => this.inner.doFinal(input, offset, length);
    override engineGetOutputSize = (length) => this.inner.getOutputSize(length);
    override engineGetBlockSize = () => this.inner.getBlockSize();
  }
  const provider = new Provider('ByHand', '1', '');
  for (const name of ['AES', 'DESede']) provider.put(`Cipher.${name}`, ByHand);
  expect(Object.values(await breachesOf(cipherContract({ ...cbc, provider, wraps: 'SunJCE' })))).toEqual([
    expect.stringMatching(/with room for exactly .*ShortBufferException/),
    expect.stringMatching(/also answers to .*bypass ByHand/),
  ]);
});
