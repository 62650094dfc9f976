// What the JVM cannot referee: limits, Java's faults, other platforms' keys, and damaged input.
import * as J from 'jca-ts';
import { fromKeyObject, toKeyObject } from 'jca-ts/node';
import { fromCryptoKey, readCertificate, readPrivateKey, readPublicKey, toCryptoKey } from 'jca-ts/util';
import { generateKeyPairSync, sign } from 'node:crypto';
import { file } from '../../../fixtures/certificates/files.js';
import { expectTypedErrors, mutationsOf, succeeds } from '../../../mutations.js';
import { sample } from '../../../support.js';
import { KINDS, agreementOf, factoryOf, pairOf, seeded, signerOf, verifierOf } from './support.js';

const data = sample(40);
const halvesOf = (pair: J.KeyPair) => [pair.getPublic(), pair.getPrivate()] as const;
const INTERFACES = ['RSA', 'EC', 'EdEC', 'XEC', 'DSA', 'DH'].flatMap((kind) =>
  ['Key', 'PublicKey', 'PrivateKey'].map((half) => kind + half),
);

afterEach(() => jest.restoreAllMocks());

describe.each(Object.keys(KINDS))('%s', (kind) => {
  const { algorithm, signature, agreement } = KINDS[kind];
  const [open, secret] = halvesOf(pairOf(kind));

  test('is an instance of its own interfaces alone', () => {
    const prefix = { EdDSA: 'EdEC', XDH: 'XEC' }[algorithm] ?? algorithm;
    expect([open, secret].map((key) => INTERFACES.filter((name) => key instanceof J[name]))).toEqual([
      [`${prefix}Key`, `${prefix}PublicKey`],
      [`${prefix}Key`, `${prefix}PrivateKey`],
    ]);
  });

  test('crosses to node:crypto and back, also as PEM', () => {
    for (const key of [open, secret]) expect(fromKeyObject(toKeyObject(key)).equals(key)).toBe(true);
    expect(readPublicKey(toKeyObject(open).export({ type: 'spki', format: 'pem' })).equals(open)).toBe(true);
    expect(readPrivateKey(toKeyObject(secret).export({ type: 'pkcs8', format: 'pem' })).equals(secret)).toBe(true);
  });

  test('is still used by an operation after the key is destroyed', () => {
    const own = pairOf(kind).getPrivate();
    const start = (key) => (agreement ? agreementOf(kind, key, open) : signerOf(kind, key, data, seeded()));
    const finish = (operation) => (agreement ? operation.generateSecret() : operation.sign());
    const operation = start(own);
    own.destroy();
    expect(finish(operation)).toEqual(finish(start(secret)));
    expect(() => start(own)).toThrow(J.IllegalStateException);
  });

  // The larger curves share the readers of the smaller ones and take longer, so they get fewer inputs.
  const count = /384|521|448/.test(kind) ? 30 : 80;
  test('gives a result or a typed error for damaged keys and signatures', () => {
    const signed = signature ? signerOf(kind, secret, data).sign() : undefined;
    const use = (own, peer) => {
      if (agreement) succeeds(() => agreementOf(kind, own, peer).generateSecret());
      if (signed) succeeds(() => verifierOf(kind, peer, data).verify(signerOf(kind, own, data).sign()));
    };
    expectTypedErrors(mutationsOf([open.getEncoded()]), count, (encoded) =>
      use(secret, factoryOf(kind).generatePublic(new J.X509EncodedKeySpec(encoded))),
    );
    expectTypedErrors(mutationsOf([secret.getEncoded()]), count, (encoded) =>
      use(factoryOf(kind).generatePrivate(new J.PKCS8EncodedKeySpec(encoded)), open),
    );
    if (!signed) return;
    expectTypedErrors(mutationsOf([signed]), count, (bytes) =>
      expect(verifierOf(kind, open, data).verify(bytes)).toBe(Buffer.compare(bytes, signed) === 0),
    );
  });
});

describe('WebCrypto', () => {
  test.each([
    ['P-256', { name: 'ECDSA', namedCurve: 'P-256' }, ['verify'], ['sign']],
    ['Ed25519', 'Ed25519', ['verify'], ['sign']],
    ['X25519', 'X25519', [], ['deriveBits']],
  ] as const)('takes and gives %s keys', async (kind, algorithm, ...usages) => {
    for (const [i, key] of halvesOf(pairOf(kind)).entries()) {
      expect((await fromCryptoKey(await toCryptoKey(key, algorithm, usages[i], true))).equals(key)).toBe(true);
    }
  });

  test('is offered the public point too, if it refuses a private key without', async () => {
    const [open, secret] = halvesOf(pairOf('P-256'));
    jest.spyOn(crypto.subtle, 'importKey').mockRejectedValueOnce(new Error('Data error'));
    const back = await fromCryptoKey(
      await toCryptoKey(secret, { name: 'ECDH', namedCurve: 'P-256' }, ['deriveBits'], true),
    );
    expect(back.getEncoded().slice(-65)).toEqual(open.getEncoded().slice(-65));
  });
});

test("OpenSSL's own form of an EC key gives the key that its PKCS#8 does", () => {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const [bare, wrapped] = (['sec1', 'pkcs8'] as const).map((type) =>
    readPrivateKey(privateKey.export({ type, format: 'pem' })),
  );
  expect([bare instanceof J.ECPrivateKey, bare.equals(wrapped)]).toEqual([true, true]);
});

test.each([
  ['an unknown curve', { namedCurve: 'secp224k1' }],
  ['a binary curve', { namedCurve: 'sect233k1' }],
  ['explicit parameters', { namedCurve: 'P-256', paramEncoding: 'explicit' }],
] as const)('a key of %s stays opaque, and whole in a store', (_, options) => {
  const { publicKey, privateKey } = generateKeyPairSync('ec', options);
  const encoded = new Uint8Array(privateKey.export({ type: 'pkcs8', format: 'der' }));
  const [open, secret] = [fromKeyObject(publicKey), readPrivateKey(encoded)];
  expect([open.getAlgorithm(), open instanceof J.ECKey]).toEqual(['EC', false]);
  expect(() => verifierOf('P-256', open, data).verify(sign('sha256', data, privateKey))).toThrow(J.InvalidKeyException);
  const store = J.KeyStore.getInstance('JKS');
  store.load(null);
  store.setKeyEntry('a', secret, 'password', [readCertificate(file('ec.crt'))]);
  expect(store.getKey('a', 'password')!.getEncoded()).toEqual(encoded);
});

test.each(['P-256', 'DSA', 'DH'])('a source of zeros makes no %s key', (kind) => {
  const [generator, zeros] = [J.KeyPairGenerator.getInstance(KINDS[kind].algorithm), new J.SecureRandom()];
  zeros.nextBytes = () => {};
  generator.initialize(KINDS[kind].bits, zeros);
  expect(() => generator.generateKeyPair()).toThrow(J.ProviderException);
});

test('the numbers of DSA and Diffie-Hellman have limits', () => {
  const [most, over] = [2n ** 8192n - 1n, 2n ** 8192n];
  expect(factoryOf('DH').generatePublic(new J.DHPublicKeySpec(most, most, most))).toBeInstanceOf(J.DHPublicKey);
  for (const [kind, call, spec] of [
    ['DH', 'generatePublic', new J.DHPublicKeySpec(2n, over, 2n)],
    ['DH', 'generatePublic', new J.DHPublicKeySpec(over, 23n, 2n)],
    ['DH', 'generatePrivate', new J.DHPrivateKeySpec(over, 23n, 2n)],
    ['DSA', 'generatePublic', new J.DSAPublicKeySpec(2n, over, 11n, 2n)],
    ['DSA', 'generatePrivate', new J.DSAPrivateKeySpec(2n, 23n, 2n ** 512n, 2n)],
  ] as const) {
    expect(() => factoryOf(kind)[call](spec)).toThrow(J.InvalidKeySpecException);
    expect(() => factoryOf(kind)[call](spec)).toThrow(/limited to (8192|512) bits/);
  }
});
