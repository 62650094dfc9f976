// The contracts of digests, MACs and signatures.
import {
  ForwardingProvider,
  KeyPairGenerator,
  MGF1ParameterSpec,
  MessageDigest,
  PSSParameterSpec,
  Provider,
  SecretKeySpec,
  Security,
  Signature,
  UnsupportedOperationException,
} from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { macContract, messageDigestContract, signatureContract } from 'jca-ts/testing';
import { readCertificate, readPrivateKey } from 'jca-ts/util';
import { file } from '../fixtures/certificates/files.js';
import { providerWith } from '../spi/support.js';
import { sample } from '../support.js';
import { breachesOf, tampered } from './support.js';

const bc = new BouncyCastleProvider();
const key = new SecretKeySpec(sample(16), 'AES');
const rsa = {
  privateKey: readPrivateKey(file('rsa.key')),
  publicKey: readCertificate(file('transport.crt')).getPublicKey(),
};
const lengths = [0, 70];

function pairOf(algorithm) {
  const pair = KeyPairGenerator.getInstance(algorithm).generateKeyPair();
  return { privateKey: pair.getPrivate(), publicKey: pair.getPublic() };
}

const pss = new PSSParameterSpec('SHA-256', 'MGF1', MGF1ParameterSpec.SHA256, 32, 1);

test.each([
  ['SUN', messageDigestContract, { algorithm: 'SHA-256' }],
  ['SUN', messageDigestContract, { algorithm: 'SHA3-512' }],
  ['SunJCE', macContract, { algorithm: 'HmacSHA256', key }],
  ['SunRsaSign', signatureContract, { algorithm: 'SHA256withRSA', ...rsa, lengths }],
  ['SunRsaSign', signatureContract, { algorithm: 'RSASSA-PSS', ...rsa, params: pss, lengths }],
  ['SunEC', signatureContract, { algorithm: 'SHA256withECDSA', ...pairOf('EC'), lengths }],
  ['SunEC', signatureContract, { algorithm: 'Ed25519', ...pairOf('Ed25519'), lengths }],
] as const)('%s and BC keep contract %#, and agree', async (name, contract, options) => {
  const wrapper = new ForwardingProvider('Audit', Security.getProvider(name)!, ({ proceed }) => proceed());
  for (const providers of [
    { provider: wrapper, wraps: name },
    { provider: bc, reference: name },
  ]) {
    expect(await breachesOf(contract({ ...options, ...providers } as never))).toEqual({});
  }
});

const md5 = (bytes) => MessageDigest.getInstance('MD5').digest(Uint8Array.from(bytes));

/** A sound digest and MAC, which holds the message until the end. */
const TOY = {
  held: [] as Iterable<number>[],
  engineInit() {
    this.engineReset();
  },
  engineUpdate(input, offset, length) {
    this.held = [...this.held, input.slice(offset, offset + length)];
  },
  engineDigest() {
    const hash = this.engineDoFinal();
    this.held = [];
    return hash;
  },
  engineDoFinal() {
    return md5(this.held.flatMap((piece) => [...piece]));
  },
  engineReset() {
    this.held = [];
  },
  engineGetMacLength: () => 16,
};

const toyBreaches = async (type, methods) => {
  const options = { algorithm: 'Own', provider: providerWith(type, { ...TOY, ...methods }), key };
  return Object.keys(await breachesOf((type === 'Mac' ? macContract : messageDigestContract)(options)));
};

const [lastResult, shared] = [new Uint8Array(16), { held: [] }];

describe.each(['MessageDigest', 'Mac'])('%s', (type) => {
  test('a sound one passes, also if it only waits', async () => {
    expect(await toyBreaches(type, {})).toEqual([]);
    const finish = type === 'Mac' ? 'engineDoFinal' : 'engineDigest';
    const waiting = {
      [finish]() {
        throw new UnsupportedOperationException('It is far away');
      },
      async [`${finish}Async`]() {
        return TOY[finish].call(this);
      },
    };
    expect(await toyBreaches(type, waiting)).toEqual([]);
  });

  test.each<[string, object]>([
    [
      'any cutting of the input gives the same result',
      {
        engineUpdate(input, _, length) {
          TOY.engineUpdate.call(this, input, 0, length);
        },
      },
    ],
    ['another message gives another result', { engineUpdate() {} }],
    [
      "the caller's arrays stay the caller's",
      {
        engineUpdate(this: typeof TOY, input, offset, length) {
          this.held = [...this.held, input.subarray(offset, offset + length)];
        },
      },
    ],
    ['finishing resets', { engineReset() {}, engineDigest: TOY.engineDoFinal }],
    ['starting afresh forgets an unfinished message', { engineReset() {} }],
    [
      'two objects share no state',
      Object.fromEntries(
        ['engineUpdate', 'engineDigest', 'engineDoFinal', 'engineReset'].map((name) => [
          name,
          TOY[name].bind(Object.assign(shared, TOY)),
        ]),
      ),
    ],
    ['the announced length is honest', { engineGetMacLength: () => 20, engineGetDigestLength: () => 20 }],
    [
      'a result stays as it was given',
      {
        engineDoFinal() {
          lastResult.set(TOY.engineDoFinal.call(this));
          return lastResult;
        },
      },
    ],
    [
      'a clone goes on by itself',
      {
        clone() {
          return this;
        },
      },
    ],
  ])('"%s" can fail', async (name, methods) => expect(await toyBreaches(type, methods)).toContain(name));
});

test('a digest must agree with its reference, and a wrapper must keep the aliases', async () => {
  const provider = providerWith('MessageDigest', TOY, 'SHA-1');
  const breaches = await breachesOf(messageDigestContract({ algorithm: 'SHA-1', provider, wraps: 'SUN' }));
  expect(breaches['any cutting of the input gives the same result']).toMatch(/^SHA-1, through digest of 0 bytes/);
  expect(breaches['it keeps the aliases of the provider that it wraps']).toMatch(/also answers to .*SHA1/);
});

describe('Signature', () => {
  const options = { algorithm: 'SHA256withRSA', ...rsa, lengths };
  const breaches = async (provider: Provider, more = {}) =>
    Object.keys(await breachesOf(signatureContract({ ...options, provider, ...more })));

  /** It only signs, and only by waiting. */
  const remote = (algorithm) =>
    providerWith(
      'Signature',
      {
        engineInitSign(this: { inner: Signature }, privateKey) {
          (this.inner = Signature.getInstance(algorithm)).initSign(privateKey);
        },
        engineUpdate(this: { inner: Signature }, input, offset, length) {
          this.inner.update(input, offset, length);
        },
        async engineSignAsync(this: { inner: Signature }) {
          return this.inner.sign();
        },
      },
      options.algorithm,
    );

  test('the reference verifies for a remote signer', async () => {
    const more = { only: 'sign', reference: 'SunRsaSign' };
    expect(await breaches(remote('SHA256withRSA'), more)).toEqual([]);
    expect(await breaches(remote('SHA1withRSA'), more)).toContain('any cutting of the input gives the same result');
  });

  test.each([
    ['another message gives another result', (proceed) => (proceed(), true)],
    ['a damaged signature gives false or SignatureException', () => true],
    ['a damaged signature gives false or SignatureException', (proceed) => proceed() || JSON.parse('{')],
  ])('"%s" can fail', async (name, verify) => {
    const provider = tampered('SunRsaSign', { engineVerify: ([bytes]) => bytes.length > 0 && verify });
    expect(await breaches(provider, { only: 'verify', reference: 'SunRsaSign' })).toContain(name);
  });
});
