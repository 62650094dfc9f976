// What the comparison with Java cannot show: OpenSSL's view, users' classes, secrets, the policy and hostile input.
import { constants, sign, verify } from 'node:crypto';
import { inspect } from 'node:util';
import fc from 'fast-check';
import * as J from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { fixture, keyFile } from '../../../engine/rsa/support.js';
import { onEveryBackend, sample } from '../../../support.js';

const { Cipher, KeyFactory, Security, Signature } = J;
const theirs = fixture(1024);
const factory = KeyFactory.getInstance('RSA');
const publicKey = () => factory.generatePublic(new J.X509EncodedKeySpec(keyFile(1024, 'spki')));
const privateKey = () => factory.generatePrivate(new J.PKCS8EncodedKeySpec(keyFile(1024, 'pkcs8')));

beforeAll(() => Security.addProvider(new BouncyCastleProvider()));

function cipherFor(name, opmode, key, provider?) {
  const cipher = Cipher.getInstance(name, provider);
  cipher.init(opmode, key);
  return cipher;
}

function failureOf(action) {
  try {
    action();
  } catch (error) {
    return error as Error;
  }
  return undefined;
}

onEveryBackend(() => {
  test.each([
    ['SHA256withRSA', 'sha256', {}],
    ['SHA3-256withRSA', 'sha3-256', {}],
    ['SHA384withRSA/PSS', 'sha384', { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: 48 }],
  ])("%s is OpenSSL's, both ways", (name, digest, options) => {
    const [signature, message] = [Signature.getInstance(name), sample(700)];
    signature.initSign(privateKey());
    signature.update(message);
    expect(verify(digest, message, { key: theirs.publicKey, ...options }, signature.sign())).toBe(true);
    signature.initVerify(publicKey());
    message.forEach((byte) => signature.update(byte));
    expect(signature.verify(sign(digest, message, { key: theirs.privateKey, ...options }))).toBe(true);
  });

  test('a seeded source decides the key pair', () => {
    const [first, again, other] = [1, 1, 2].map((seed) => {
      const [generator, random] = [J.KeyPairGenerator.getInstance('RSA'), J.SecureRandom.getInstance('SHA1PRNG')];
      random.setSeed(seed);
      generator.initialize(512, random);
      return generator.generateKeyPair().getPrivate().getEncoded();
    });
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });
});

test('a raw signature forgets the message after a refusal, and raw PSS takes only a hash', () => {
  const signature = Signature.getInstance('NONEwithRSA');
  const signed = cipherFor('RSA', Cipher.ENCRYPT_MODE, privateKey()).doFinal(sample(20));
  signature.initVerify(publicKey());
  const verdicts = [sample(128).fill(0, 0, 1), signed].map(
    (offer) => (signature.update(sample(20)), signature.verify(offer)),
  );
  expect(verdicts).toEqual([false, true]);

  const rawPss = Signature.getInstance('NONEwithRSAandMGF1');
  rawPss.initSign(privateKey());
  rawPss.update(sample(21));
  expect(() => rawPss.sign()).toThrow(J.SignatureException);
});

test.each(['SunJCE', 'BC'])('%s: all failures of unpadding look alike, and a long block is refused', (provider) => {
  const failures = ['PKCS1Padding', 'OAEPPadding'].flatMap((padding) =>
    [
      [1, 2],
      [0, 1],
      [0, 2],
      [0, 2, 0],
    ].map((start) => {
      const block = Object.assign(new Uint8Array(128).fill(9), start);
      const sealed = cipherFor('RSA/ECB/NoPadding', Cipher.ENCRYPT_MODE, publicKey()).doFinal(block);
      const error = failureOf(() =>
        cipherFor(`RSA/ECB/${padding}`, Cipher.DECRYPT_MODE, privateKey(), provider).doFinal(sealed),
      );
      return `${error} ${error?.cause}`;
    }),
  );
  expect([...new Set(failures)]).toEqual([expect.stringMatching(/^BadPaddingException/)]);
  const sender = cipherFor('RSA/ECB/PKCS1Padding', Cipher.ENCRYPT_MODE, publicKey(), provider);
  expect(() => sender.doFinal(sample(118))).toThrow(/at most 117 bytes, not 118/);
});

describe('the policy', () => {
  afterEach(() => Security.setProperty('jdk.crypto.disabledAlgorithms', ''));

  test.each(['PKCS1Padding', 'RSA/ECB/PKCS1Padding'])('forbids every spelling by %s', (entry) => {
    const inBoth = ['rsa/ecb/pkcs1padding', 'RSA/ /PKCS1Padding'];
    const spellings = {
      SunJCE: [...inBoth, 'RSA', 'RSA/ECB/ '],
      BC: [
        ...inBoth,
        'RSA/None/PKCS1Padding',
        'RSA/PKCS1/ ',
        'RSA/1/PKCS1Padding',
        'RSA/1/ ',
        'RSA/2/PKCS1Padding',
        'RSA/RAW/PKCS1Padding',
        'OID.1.2.840.113549.1.1.1',
        '2.5.8.1.1',
      ],
    };
    for (const [provider, names] of Object.entries(spellings)) {
      Security.setProperty('jdk.crypto.disabledAlgorithms', '');
      for (const name of names) Cipher.getInstance(name, provider);
      Security.setProperty('jdk.crypto.disabledAlgorithms', entry);
      for (const name of names) expect(() => Cipher.getInstance(name, provider)).toThrow(J.NoSuchAlgorithmException);
      expect(Cipher.getInstance('RSA/ECB/OAEPPadding', provider).getProvider().getName()).toBe(provider);
    }
  });
});

describe('keys', () => {
  const own = (getters) => ({
    getAlgorithm: () => 'RSA',
    getFormat: () => null,
    getEncoded: () => new Uint8Array(0),
    ...getters,
  });
  const ownPublicKey = own({ getModulus: () => theirs.n, getPublicExponent: () => theirs.e });

  test('answer instanceof as in Java', () => {
    const withoutPrimes = factory.generatePrivate(new J.RSAPrivateKeySpec(theirs.n, theirs.d));
    const interfacesOf = (value) =>
      ['RSAKey', 'RSAPublicKey', 'RSAPrivateKey', 'RSAPrivateCrtKey'].filter((name) => value instanceof J[name]).join();
    expect([publicKey(), ownPublicKey, withoutPrimes, privateKey()].map(interfacesOf)).toEqual([
      'RSAKey,RSAPublicKey',
      'RSAKey,RSAPublicKey',
      'RSAKey,RSAPrivateKey',
      'RSAKey,RSAPrivateKey,RSAPrivateCrtKey',
    ]);
    expect([null, 'text', new J.RSAPublicKeySpec(theirs.n, 3n)].map(interfacesOf)).toEqual(['', '', '']);
  });

  test("of a user's class are read by their numbers or their encoding", () => {
    const ownPrivateKey = own({ getFormat: () => 'PKCS#8', getEncoded: () => keyFile(1024, 'pkcs8') });
    const sealed = cipherFor('RSA', Cipher.ENCRYPT_MODE, ownPublicKey).doFinal(sample(9));
    expect(cipherFor('RSA', Cipher.DECRYPT_MODE, ownPrivateKey).doFinal(sealed)).toEqual(sample(9));
    expect(factory.translateKey(ownPublicKey).getEncoded()).toEqual(publicKey().getEncoded());
    expect(() => factory.translateKey({ ...ownPublicKey, getPublicExponent: () => 65537 })).toThrow(
      J.InvalidKeyException,
    );
  });

  test('show nothing, and refuse use once destroyed', () => {
    const key = privateKey();
    for (const holder of [
      key,
      new J.KeyPair(null, key),
      factory.getKeySpec(key, J.RSAPrivateCrtKeySpec),
      factory.getKeySpec(key, J.PKCS8EncodedKeySpec),
    ]) {
      expect(inspect(holder, { showHidden: true, depth: 9 }) + JSON.stringify(holder)).not.toMatch(/\d{3}|\d, /);
    }
    key.destroy();
    expect(() => key.getEncoded()).toThrow(J.IllegalStateException);
    expect(() => cipherFor('RSA', Cipher.DECRYPT_MODE, key)).toThrow(J.IllegalStateException);
  });

  test('of the wrong half cannot sign or verify', () => {
    const signature = Signature.getInstance('SHA256withRSA');
    expect(() => signature.initSign(publicKey() as J.PrivateKey)).toThrow(J.InvalidKeyException);
    expect(() => signature.initVerify(privateKey())).toThrow(J.InvalidKeyException);
  });

  test.each([
    ['PEM', Buffer.from(theirs.publicKey.export({ type: 'spki', format: 'pem' }))],
    ['Base64', Buffer.from(keyFile(1024, 'spki').toString('base64'))],
    ['a private key', keyFile(1024, 'pkcs8')],
    ['PKCS#1', theirs.publicKey.export({ type: 'pkcs1', format: 'der' })],
    ['not all of it', keyFile(1024, 'spki').subarray(0, 99)],
  ])('are told apart from %s in the message', (what, bytes) => {
    expect(() => factory.generatePublic(new J.X509EncodedKeySpec(bytes))).toThrow(what);
  });

  test.each(['SunRsaSign', 'BC'])(
    '%s reads a damaged encoding as a key that works, or refuses it with a typed error',
    (provider) => {
      const damage = fc.array(fc.tuple(fc.nat(90), fc.nat(255)), { minLength: 1, maxLength: 3 });
      fc.assert(
        fc.property(fc.constantFrom('512', 'pss-sha256'), fc.boolean(), damage, (name, isPublic, changes) => {
          const bytes = Object.assign(
            keyFile(name, isPublic ? 'spki' : 'pkcs8'),
            Object.fromEntries(changes.filter(([at]) => at < 90)),
          );
          const reader = KeyFactory.getInstance(name === '512' ? 'RSA' : 'RSASSA-PSS', provider);
          const failure = failureOf(() => {
            const key = isPublic
              ? reader.generatePublic(new J.X509EncodedKeySpec(bytes))
              : reader.generatePrivate(new J.PKCS8EncodedKeySpec(bytes));
            cipherFor('RSA', Cipher.ENCRYPT_MODE, key).doFinal();
          });
          expect(failure?.name ?? 'none').toMatch(/^(none|(InvalidKey(Spec)?|BadPadding)Exception)$/);
        }),
        { seed: 1, numRuns: 500 },
      );
    },
  );
});

test("unwrap finds a user's key type through the registry", () => {
  class ToyFactory extends J.KeyFactorySpi {
    engineGeneratePublic(spec) {
      return new J.SecretKeySpec(spec.getEncoded(), `Toy ${spec.getFormat()}`);
    }
    engineGeneratePrivate = this.engineGeneratePublic;
  }
  const provider = new J.Provider('Toys', '1', '');
  provider.put('KeyFactory.Toy', ToyFactory);
  Security.addProvider(provider);
  const wrapped = cipherFor('RSA', Cipher.WRAP_MODE, publicKey()).wrap(new J.SecretKeySpec(sample(9), 'Toy'));
  const key = cipherFor('RSA', Cipher.UNWRAP_MODE, privateKey()).unwrap(wrapped, 'Toy', Cipher.PRIVATE_KEY);
  expect([key.getAlgorithm(), key.getEncoded()]).toEqual(['Toy PKCS#8', sample(9)]);
});

test('what Java would not compile gets a typed error', () => {
  const signature = Signature.getInstance('SHA256withRSA');
  signature.initVerify(publicKey());
  const text = 'text' as never;
  const misuses = [
    () => new J.X509EncodedKeySpec(text),
    () => new J.RSAPublicKeySpec(theirs.n, 65537 as never),
    () => new J.OAEPParameterSpec('SHA-1', 'MGF1', text, J.PSource.PSpecified.DEFAULT),
    () => new J.PSSParameterSpec(NaN),
    () => new J.KeyPair(text, text),
    () => factory.generatePublic(undefined as never),
    () => factory.generatePrivate(text),
    () => factory.getKeySpec(text, J.RSAPublicKeySpec),
    () => factory.getKeySpec(publicKey(), text),
    () => J.KeyPairGenerator.getInstance('RSA').initialize(text),
    () => J.KeyPairGenerator.getInstance('RSA').initialize(null as never),
    () => signature.initSign(text),
    () => signature.update(text),
    () => signature.update(256),
    () => signature.update(sample(3), 1, undefined as never),
    () => signature.verify(text),
  ];
  for (const misuse of misuses) expect(misuse).toThrow(J.Exception);
});

test.each(['publicKey', 'privateKey'] as const)("translateKey takes a user's %s in the format PKCS#1", (half) => {
  const encoded = theirs[half].export({ type: 'pkcs1', format: 'der' });
  const key = { getAlgorithm: () => 'RSA', getFormat: () => 'PKCS#1', getEncoded: () => encoded } as unknown as J.Key;
  expect(factory.translateKey(key).getEncoded()).toEqual({ publicKey, privateKey }[half]().getEncoded());
  expect(encoded).toEqual(theirs[half].export({ type: 'pkcs1', format: 'der' }));
});
