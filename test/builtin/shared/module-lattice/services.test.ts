import fs from 'node:fs';
import * as J from 'jca-ts';
import { register } from 'jca-ts/core';
import { mlDsa, mlKem } from 'jca-ts/post-quantum';
import { readPrivateKey, readPublicKey } from 'jca-ts/util';
import { expectTypedErrors, mutationsOf } from '../../../mutations.js';
import { sample } from '../../../support.js';

function open(bytes = fs.readFileSync('test/fixtures/stores/post-quantum.p12') as Uint8Array, type = 'PKCS12') {
  const store = J.KeyStore.getInstance(type);
  store.load(bytes && new J.ByteArrayInputStream(bytes), 'changeit');
  return store;
}

function sign(key) {
  const signer = J.Signature.getInstance('ML-DSA');
  signer.initSign(key);
  return signer.sign();
}

function verifies(key, signature) {
  const verifier = J.Signature.getInstance('ML-DSA');
  verifier.initVerify(key);
  return verifier.verify(signature);
}

function agree(publicKey, privateKey) {
  const kem = J.KEM.getInstance('ML-KEM');
  const sent = kem.newEncapsulator(publicKey).encapsulate();
  return kem.newDecapsulator(privateKey).decapsulate(sent.encapsulation()).equals(sent.key());
}

// Read before anything is registered.
const early = open();
const opaqueKey = early.getKey('signer', 'changeit');

test.each([
  ['KEM', 'ML-KEM', 'mlKem'],
  ['KeyFactory', '2.16.840.1.101.3.4.4.2', 'mlKem'],
  ['Signature', 'ml-dsa-65', 'mlDsa'],
  ['KeyPairGenerator', 'ML-DSA', 'mlDsa'],
])('%s %s says how to register %s', (type, name, family) => {
  expect(() => J[type].getInstance(name)).toThrow(new RegExp(`'jca-ts/post-quantum'.*register\\(${family}\\)`));
});

describe('once registered', () => {
  beforeAll(() => register(mlKem, mlDsa));

  test('a slip is taken for a slip', () => {
    expect(() => J.KEM.getInstance('MLKEM768')).toThrow("Did you mean 'ML-KEM-768'?");
  });

  test('a key that was read as opaque works', () => {
    expect(verifies(early.getCertificate('signer'), sign(opaqueKey))).toBe(true);
  });

  test.each(['PKCS12', 'JKS', 'JCEKS'])("keytool's keys and certificates work after a trip through %s", (type) => {
    const [source, copy, sink] = [open(), open(null, type), new J.ByteArrayOutputStream()];
    for (const alias of ['signer', 'receiver']) {
      copy.setKeyEntry(alias, source.getKey(alias, 'changeit'), 'changeit', source.getCertificateChain(alias));
    }
    copy.store(sink, 'changeit');
    const store = open(sink.toByteArray(), type);
    const [receiver, signer] = store.getCertificateChain('receiver') as J.X509Certificate[];
    expect([receiver.getSigAlgName(), receiver.getPublicKey().getAlgorithm()]).toEqual(['ML-DSA-44', 'ML-KEM']);
    receiver.verify(signer.getPublicKey());
    const stranger = J.KeyPairGenerator.getInstance('ML-DSA-44').generateKeyPair().getPublic();
    expect(() => receiver.verify(stranger)).toThrow(J.SignatureException);
    expect(verifies(signer, sign(store.getKey('signer', 'changeit')))).toBe(true);
    expect(agree(receiver.getPublicKey(), store.getKey('receiver', 'changeit'))).toBe(true);
  });

  test('the key helpers and unwrap give working keys', async () => {
    const pair = await J.KeyPairGenerator.getInstance('ML-KEM').generateKeyPairAsync();
    const pem = (label, key) =>
      `-----BEGIN ${label} KEY-----\n${Buffer.from(key.getEncoded()).toString('base64')}\n-----END ${label} KEY-----`;
    const read = readPrivateKey(pem('PRIVATE', pair.getPrivate()));
    expect(read['getParams']().getName()).toBe('ML-KEM-768');
    const [cipher, key] = [J.Cipher.getInstance('AESWrapPad'), new J.SecretKeySpec(sample(16), 'AES')];
    cipher.init(J.Cipher.WRAP_MODE, key);
    const wrapped = cipher.wrap(read);
    cipher.init(J.Cipher.UNWRAP_MODE, key);
    expect(
      agree(readPublicKey(pem('PUBLIC', pair.getPublic())), cipher.unwrap(wrapped, 'ML-KEM', J.Cipher.PRIVATE_KEY)),
    ).toBe(true);
  });

  test.each([
    ['ML-KEM-512', 'jdk.mlkem.pkcs8.encoding', agree],
    ['ML-DSA-44', 'jdk.mldsa.pkcs8.encoding', (publicKey, privateKey) => verifies(publicKey, sign(privateKey))],
  ])('damaged keys of %s give a result or a typed error', (name, setting, use) => {
    const [factory, generator] = [J.KeyFactory.getInstance(name), J.KeyPairGenerator.getInstance(name)];
    const source = J.SecureRandom.getInstance('SHA1PRNG');
    source.setSeed(1);
    generator.initialize(-1, source);
    const pair = generator.generateKeyPair();
    const forms = ['both', 'expandedKey', 'seed'].map((form) => {
      J.Security.setProperty(setting, form);
      return factory.translateKey(pair.getPrivate()).getEncoded();
    });
    expectTypedErrors(mutationsOf(forms), 60, (encoded) =>
      use(pair.getPublic(), factory.generatePrivate(new J.PKCS8EncodedKeySpec(encoded))),
    );
    expectTypedErrors(mutationsOf([pair.getPublic().getEncoded()]), 30, (encoded) =>
      use(factory.generatePublic(new J.X509EncodedKeySpec(encoded)), pair.getPrivate()),
    );
  });
});
