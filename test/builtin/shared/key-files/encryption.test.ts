import { createCipheriv, pbkdf2Sync } from 'node:crypto';
import fc from 'fast-check';
import {
  AlgorithmParameters,
  Cipher,
  EncryptedPrivateKeyInfo,
  Exception,
  IOException,
  NoSuchAlgorithmException,
  PBEKeySpec,
  SecretKeyFactory,
  Security,
} from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { ALL_CIPHERS } from '../../../../src/builtin/shared/key-files/all-ciphers.js';
import { COMMON_CIPHERS } from '../../../../src/builtin/shared/key-files/ciphers.js';
import { encryptWithPassword, lockedData } from '../../../../src/builtin/shared/key-files/encryption.js';
import { standardPassword } from '../../../../src/builtin/shared/key-files/passwords.js';
import { DerReader, OCTET_STRING, SEQUENCE, der, derInt } from '../../../../src/format/asn1/der.js';
import { derAlgorithm, readAlgorithm } from '../../../../src/format/asn1/identifiers.js';
import { runNow } from '../../../../src/lang/steps.js';
import { sample } from '../../../support.js';

const [PLAIN, SALT] = [sample(40), sample(8, 'salt')];
const AES_128 = '2.16.840.1.101.3.4.1.2';
function decrypt(identifier, password, encrypted, ciphers = COMMON_CIPHERS) {
  const algorithm = readAlgorithm(new DerReader(identifier));
  return runNow(lockedData({ algorithm, encrypted }, ciphers).decrypt(standardPassword(password), () => {}));
}
const encrypt = (algorithm, password, data, iterations) =>
  encryptWithPassword({ algorithm, iterations }, standardPassword(password), COMMON_CIPHERS, data);

function pbes2(cipherOid, iv, count, ...hmac) {
  const derivation = derAlgorithm(
    '1.2.840.113549.1.5.12',
    der(SEQUENCE, der(OCTET_STRING, SALT), derInt(count), ...hmac),
  );
  return derAlgorithm(
    '1.2.840.113549.1.5.13',
    der(SEQUENCE, derivation, derAlgorithm(cipherOid, der(OCTET_STRING, iv))),
  );
}

test.each([
  ['aes-128-cbc', AES_128, 16, 16, 'sha1', undefined],
  ['aes-192-cbc', '2.16.840.1.101.3.4.1.22', 24, 16, 'sha256', 9],
  ['aes-256-cbc', '2.16.840.1.101.3.4.1.42', 32, 16, 'sha512-256', 13],
  ['des-ede3-cbc', '1.2.840.113549.3.7', 24, 8, 'sha384', 10],
])('decrypts PBES2 over %s as OpenSSL writes it', (name, oid, keySize, ivSize, digest, arc) => {
  const iv = sample(ivSize, 'iv');
  const cipher = createCipheriv(name, pbkdf2Sync('pässwörd', SALT, 5, keySize, digest), iv);
  const encrypted = Buffer.concat([cipher.update(PLAIN), cipher.final()]);
  const identifier = pbes2(oid, iv, 5, ...(arc ? [derAlgorithm(`1.2.840.113549.2.${arc}`)] : []));
  expect(decrypt(identifier, 'pässwörd', encrypted)).toEqual(PLAIN);
  expect(decrypt(identifier, 'wrong', encrypted)).toBeUndefined();
});

test('the wider table has SM4 under an HMAC over SM3', () => {
  const iv = sample(16, 'iv');
  const cipher = createCipheriv('sm4-cbc', pbkdf2Sync('secret', SALT, 5, 16, 'sm3'), iv);
  const encrypted = Buffer.concat([cipher.update(PLAIN), cipher.final()]);
  const identifier = pbes2('1.2.156.10197.1.104.2', iv, 5, derAlgorithm('1.2.156.10197.1.401.2'));
  expect(decrypt(identifier, 'secret', encrypted, ALL_CIPHERS)).toEqual(PLAIN);
  expect(() => decrypt(identifier, 'secret', encrypted)).toThrow(NoSuchAlgorithmException);
});

test("the wider table has BC's own ciphers of PKCS#12", () => {
  const [oid, bc] = ['1.3.6.1.4.1.22554.1.2.1.2.1.42', new BouncyCastleProvider()];
  const cipher = Cipher.getInstance(oid, bc);
  cipher.init(
    Cipher.ENCRYPT_MODE,
    SecretKeyFactory.getInstance(oid, bc).generateSecret(new PBEKeySpec('clé', SALT, 5)),
  );
  const identifier = derAlgorithm(oid, der(SEQUENCE, der(OCTET_STRING, SALT), derInt(5)));
  expect(decrypt(identifier, 'clé', cipher.doFinal(PLAIN), ALL_CIPHERS)).toEqual(PLAIN);
});

const NAMES = [...Security.getAlgorithms('Cipher')].filter((name) => name.startsWith('PBE'));

test.each(NAMES)('writes what the Cipher %s reads', (name) => {
  const { identifier, encrypted } = encrypt(name, 'secret', PLAIN, 3);
  expect(decrypt(identifier, 'secret', encrypted)).toEqual(PLAIN);
  const parameters = AlgorithmParameters.getInstance(name);
  parameters.init(readAlgorithm(new DerReader(identifier)).parameters);
  const cipher = Cipher.getInstance(name);
  cipher.init(
    Cipher.DECRYPT_MODE,
    SecretKeyFactory.getInstance(name).generateSecret(new PBEKeySpec('secret')),
    parameters,
  );
  expect(cipher.doFinal(encrypted)).toEqual(PLAIN);
});

test('names what it cannot do', () => {
  expect(() => encrypt('AES', '', PLAIN, 1)).toThrow(NoSuchAlgorithmException);
  expect(() => decrypt(derAlgorithm('1.2.3'), '', PLAIN)).toThrow(NoSuchAlgorithmException);
  expect(() => decrypt(pbes2('1.2.3', SALT, 1), '', PLAIN)).toThrow(NoSuchAlgorithmException);
  expect(() => decrypt(pbes2(AES_128, SALT, 1), '', PLAIN)).toThrow(IOException);
  for (const count of [0, -1]) expect(() => decrypt(pbes2(AES_128, sample(16), count), '', PLAIN)).toThrow(IOException);
});

describe('the iteration limit', () => {
  afterEach(() => Security.setProperty('jca.maxIterationCount', ''));
  const read = (count) =>
    new EncryptedPrivateKeyInfo(der(SEQUENCE, pbes2(AES_128, sample(16), count), der(OCTET_STRING, PLAIN)));

  test('is five million', () => {
    expect(read(5_000_000).getAlgName()).toBe('PBES2');
    for (const count of [5_000_001, 2n ** 64n]) expect(() => read(count)).toThrow(/more than 5000000 iterations/);
  });

  test('follows its property, and refuses all if that is no number', () => {
    Security.setProperty('jca.maxIterationCount', '6000000');
    expect(read(6_000_000).getAlgName()).toBe('PBES2');
    Security.setProperty('jca.maxIterationCount', '2');
    const { identifier, encrypted } = encrypt('PBEWithSHA1AndDESede', '', PLAIN, 3);
    expect(() => decrypt(identifier, '', encrypted)).toThrow(/more than 2 iterations/);
    Security.setProperty('jca.maxIterationCount', 'many');
    expect(() => read(1)).toThrow(/whole number/);
  });
});

test('changed parameters give a result or a typed error', () => {
  const originals = NAMES.map((name) => encrypt(name, 'secret', PLAIN, 3));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom(...originals), edits, ({ identifier, encrypted }, changes) => {
      const changed = identifier.slice();
      for (const [index, byte] of changes) changed[index % changed.length] = byte;
      const readers = [
        () => decrypt(changed, 'secret', encrypted),
        () => new EncryptedPrivateKeyInfo(der(SEQUENCE, changed, der(OCTET_STRING, encrypted))),
      ];
      for (const read of readers) {
        try {
          read();
        } catch (error) {
          expect(error).toBeInstanceOf(Exception);
        }
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});
