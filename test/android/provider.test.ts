// The rules are those of Conscrypt's documentation and of Android 13's providers. node:crypto gives the bytes.
import crypto from 'node:crypto';
import * as J from 'jca-ts';
import { AndroidProvider } from 'jca-ts/android';
import { readPrivateKey } from 'jca-ts/util';
import { file, textOf } from '../fixtures/certificates/files.js';
import { sample, toHex, utf8 } from '../support.js';

const android = new AndroidProvider();
const { ENCRYPT_MODE, DECRYPT_MODE } = J.Cipher;
const key = (length = 16) => new J.SecretKeySpec(sample(length, 'key'), 'anything');
const iv = (length) => new J.IvParameterSpec(sample(length, 'iv'));
const message = sample(40);

function cipher(name, opmode, secret, spec?) {
  const made = J.Cipher.getInstance(name, android);
  made.init(opmode, secret, spec ?? null);
  return made;
}

function sealedByNode(name, keyLength, ivLength, authTagLength?) {
  const sealer = crypto.createCipheriv(name, sample(keyLength, 'key'), sample(ivLength, 'iv'), { authTagLength });
  return toHex(
    Buffer.concat([sealer.update(message), sealer.final(), ...(authTagLength ? [sealer.getAuthTag()] : [])]),
  );
}

test('naming it changes nothing for the rest of the process', () => {
  const before = J.Security.getProviders();
  expect(J.Cipher.getInstance('AES/CBC/PKCS7Padding', new AndroidProvider()).getProvider().getName()).toBe(
    'AndroidOpenSSL',
  );
  expect(J.Security.getProviders()).toEqual(before);
  expect(() => J.Cipher.getInstance('AES/CBC/PKCS7Padding')).toThrow(J.NoSuchAlgorithmException);
});

test('every service opens under each of its names', () => {
  for (const service of android.getServices())
    for (const name of [service.getAlgorithm(), ...service.getAliases()])
      expect(J[service.getType()].getInstance(name, android).getProvider()).toBe(android);
});

test.each([
  ['Cipher', 'AES/EAX/NoPadding'],
  ['Cipher', 'Twofish'],
  ['MessageDigest', 'SHA3-256'],
  ['Signature', 'Ed25519'],
])('lacks the %s %s, as Android 13 does', (type, name) => {
  expect(() => J[type].getInstance(name, android)).toThrow(J.NoSuchAlgorithmException);
});

describe('ciphers under secret keys', () => {
  test.each([
    ['AES/CBC/PKCS7Padding', 24, iv(16), sealedByNode('aes-192-cbc', 24, 16)],
    ['AES_256/ECB/PKCS5Padding', 32, null, sealedByNode('aes-256-ecb', 32, 0)],
    ['PBEWithHmacSHA1AndAES_128', 16, iv(16), sealedByNode('aes-128-cbc', 16, 16)],
    ['AES/CTR/NoPadding', 16, iv(16), sealedByNode('aes-128-ctr', 16, 16)],
    ['DESede/CBC/PKCS5Padding', 16, iv(8), sealedByNode('des-ede-cbc', 16, 8)],
    ['GCM', 32, iv(12), sealedByNode('aes-256-gcm', 32, 12, 16)],
    ['AES/GCM/NoPadding', 16, new J.GCMParameterSpec(32, iv(12).getIV()), sealedByNode('aes-128-gcm', 16, 12, 4)],
    ['AES/GCM/NoPadding', 24, iv(20), sealedByNode('aes-192-gcm', 24, 20, 16)],
    ['ChaCha20-Poly1305', 32, iv(12), sealedByNode('chacha20-poly1305', 32, 12, 16)],
  ])('%s with a key of %i bytes', (name, keyLength, spec, expected) => {
    const sealed = cipher(name, ENCRYPT_MODE, key(keyLength), spec).doFinal(message);
    expect(toHex(sealed)).toBe(expected);
    expect(cipher(name, DECRYPT_MODE, key(keyLength), spec).doFinal(sealed)).toEqual(message);
  });

  test.each([
    ['AES/CBC/PKCS5Padding', ENCRYPT_MODE, 16, 16, [16, 0, 16]],
    ['AES/CBC/PKCS5Padding', DECRYPT_MODE, 16, 16, [0, 16, 0]],
    ['AES/CTR/NoPadding', ENCRYPT_MODE, 16, 16, [16, 1, 15]],
    ['AES/GCM/NoPadding', ENCRYPT_MODE, 16, 12, [0, 0, 0]],
    ['AES/GCM/NoPadding', ENCRYPT_MODE, 16, 16, [16, 0, 16]],
    ['ChaCha20/Poly1305/NoPadding', ENCRYPT_MODE, 32, 12, [0, 0, 0]],
  ])(
    'what update releases in %s, mode %i, with a key of %i and an IV of %i',
    (name, opmode, keyLength, ivLength, sizes) => {
      const started = cipher(name, opmode, key(keyLength), iv(ivLength));
      expect([16, 1, 15].map((length) => started.update(sample(length)).length)).toEqual(sizes);
    },
  );

  test('GCM takes associated data after the message, loses nothing to a short array, and encrypts once', async () => {
    const whole = cipher('AES/GCM/NoPadding', ENCRYPT_MODE, key(), iv(12));
    whole.updateAAD(utf8('late'));
    const expected = await whole.doFinalAsync(message);
    const pieces = cipher('AES/GCM/NoPadding', ENCRYPT_MODE, key(), iv(12));
    pieces.update(message.subarray(0, 33));
    pieces.updateAAD(utf8('late'));
    expect(() => pieces.doFinal(message, 33, 7, new Uint8Array(55), 0)).toThrow(J.ShortBufferException);
    expect(pieces.doFinal(message.subarray(33))).toEqual(expected);
    for (const spent of [whole, pieces]) expect(() => spent.update(message)).toThrow(J.IllegalStateException);
    expect(() => pieces.init(ENCRYPT_MODE, key(), iv(12))).toThrow(J.InvalidAlgorithmParameterException);
    const opener = cipher('AES/GCM/NoPadding', DECRYPT_MODE, key(), pieces.getParameters());
    opener.update(expected);
    expect(() => opener.doFinal()).toThrow(J.AEADBadTagException);
    opener.updateAAD(utf8('late'));
    expect(opener.doFinal(expected)).toEqual(message);
  });

  test('CBC draws an IV for a spec of another class, wants one to decrypt, and opens an empty ciphertext', () => {
    const ignored = new J.GCMParameterSpec(128, sample(16));
    expect(cipher('AES/CBC/PKCS5Padding', ENCRYPT_MODE, key(), ignored).getIV()).not.toEqual(ignored.getIV());
    expect(() => cipher('AES/CBC/PKCS5Padding', DECRYPT_MODE, key())).toThrow(J.RuntimeException);
    expect(cipher('AES/CBC/PKCS5Padding', DECRYPT_MODE, key(), iv(16)).doFinal()).toHaveLength(0);
    expect(() => cipher('AES/CFB/NoPadding', ENCRYPT_MODE, key(5), iv(16))).toThrow(J.InvalidKeyException);
    expect(() => cipher('AES_128/CBC/NoPadding', ENCRYPT_MODE, key(32))).toThrow(J.InvalidKeyException);
    expect(() => cipher('ChaCha20', ENCRYPT_MODE, key(32), new J.ChaCha20ParameterSpec(sample(12), 1))).toThrow(
      'IvParameterSpec',
    );
  });

  test('a key from PBKDF2 works as it is, and decrypts under zeros if no IV is given', () => {
    const factory = J.SecretKeyFactory.getInstance('PBKDF2WithHmacSHA256', android);
    const derived = factory.generateSecret(new J.PBEKeySpec('clé', sample(8), 3, 256));
    expect(toHex(derived.getEncoded())).toBe(toHex(crypto.pbkdf2Sync('clé', sample(8), 3, 32, 'sha256')));
    const sealed = cipher(
      'AES/CBC/PKCS5Padding',
      ENCRYPT_MODE,
      derived,
      new J.IvParameterSpec(new Uint8Array(16)),
    ).doFinal(message);
    expect(cipher('AES/CBC/PKCS5Padding', DECRYPT_MODE, derived).doFinal(sealed)).toEqual(message);
    expect(cipher('AES', ENCRYPT_MODE, derived).doFinal(message)).toHaveLength(48);
    expect(() => factory.generateSecret(new J.PBEKeySpec('clé'))).toThrow(J.InvalidKeySpecException);
  });
});

describe('RSA', () => {
  const secret = readPrivateKey(textOf('rsa.key')) as J.RSAPrivateCrtKey;
  const open = J.KeyFactory.getInstance('RSA', android).generatePublic(
    new J.RSAPublicKeySpec(secret.getModulus(), secret.getPublicExponent()),
  );
  const size = cipher('RSA', ENCRYPT_MODE, open).getOutputSize(1);

  test('the bare name strips the zeros that NoPadding keeps', () => {
    const sealed = cipher('RSA', ENCRYPT_MODE, open).doFinal(utf8('hi'));
    expect(cipher('RSA', DECRYPT_MODE, secret).doFinal(sealed)).toEqual(utf8('hi'));
    expect(cipher('RSA/None/NoPadding', DECRYPT_MODE, secret).doFinal(sealed)).toHaveLength(size);
  });

  test('OAEP gives MGF1 the named digest', () => {
    const sealed = crypto.publicEncrypt({ key: textOf('rsa.key'), oaepHash: 'sha256' }, message);
    expect(cipher('RSA/ECB/OAEPWithSHA-256AndMGF1Padding', DECRYPT_MODE, secret).doFinal(sealed)).toEqual(message);
  });

  test("has Conscrypt's sizes and exceptions", () => {
    const opener = cipher('RSA/ECB/PKCS1Padding', DECRYPT_MODE, secret);
    expect([opener.getBlockSize(), opener.getOutputSize(size)]).toEqual([size, size - 11]);
    expect(() => opener.doFinal(sample(size - 1))).toThrow(J.BadPaddingException);
    expect(() => opener.doFinal(new Uint8Array(size).fill(255))).toThrow(J.IllegalBlockSizeException);
  });
});

test('EC keys are on P-256, a malformed signature is false, and a secret becomes a key whole', () => {
  const generator = J.KeyPairGenerator.getInstance('EC', android);
  const pair = generator.generateKeyPair();
  const signature = J.Signature.getInstance('SHA256withECDSA', android);
  signature.initSign(pair.getPrivate());
  signature.update(message);
  const theirs = crypto.createPublicKey({
    key: Buffer.from(pair.getPublic().getEncoded()),
    format: 'der',
    type: 'spki',
  });
  expect(theirs.asymmetricKeyDetails?.namedCurve).toBe('prime256v1');
  expect(crypto.verify('sha256', message, theirs, signature.sign())).toBe(true);
  signature.initVerify(pair.getPublic());
  expect(signature.verify(sample(64))).toBe(false);

  generator.initialize(384);
  const [larger, agreement] = [generator.generateKeyPair(), J.KeyAgreement.getInstance('ECDH', android)];
  agreement.init(larger.getPrivate());
  agreement.doPhase(larger.getPublic(), true);
  expect(agreement.generateSecret('AES').getEncoded()).toHaveLength(48);
});

test.each(['BKS', 'PKCS12'])('%s keeps a key and its certificate with BC not installed', (type) => {
  const certificate = J.CertificateFactory.getInstance('X509', android).generateCertificate(
    new J.ByteArrayInputStream(file('transport.crt')),
  );
  const [secret, output] = [readPrivateKey(textOf('rsa.key')), new J.ByteArrayOutputStream()];
  const [first, second] = [J.KeyStore.getInstance(type, android), J.KeyStore.getInstance(type, android)];
  first.load(null, null);
  first.setKeyEntry('mine', secret, 'pw', [certificate]);
  first.store(output, 'pw');
  second.load(new J.ByteArrayInputStream(output.toByteArray()), 'pw');
  expect(second.getKey('mine', 'pw')!.getEncoded()).toEqual(secret.getEncoded());
  expect(second.getCertificate('mine')!.getEncoded()).toEqual(certificate.getEncoded());
});

test('says why AndroidKeyStore and Crypto are absent', () => {
  expect(() => J.KeyStore.getInstance('AndroidKeyStore', android)).toThrow('never leaves its device');
  expect(() => J.KeyGenerator.getInstance('AES', 'AndroidKeyStore')).toThrow('never leaves its device');
  expect(() => J.SecureRandom.getInstance('SHA1PRNG', 'Crypto')).toThrow('Android removed it. Export the key');
});
