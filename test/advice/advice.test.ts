import * as jca from 'jca-ts';
import { Cipher, GCMParameterSpec, IvParameterSpec, SecretKeySpec, Security } from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { sample, utf8 } from '../support.js';

const bc = new BouncyCastleProvider();
const ADD_BC = "'jca-ts/bc' and call Security.addProvider(new BouncyCastleProvider())";

const installed = Security.getProviders();
afterEach(() => {
  for (const provider of Security.getProviders()) Security.removeProvider(provider.getName());
  for (const provider of installed) Security.addProvider(provider);
});

function failureOf(action: () => unknown): Error {
  try {
    action();
  } catch (error) {
    return error as Error;
  }
  throw new Error('Nothing was thrown');
}

const adviceOn = (type, name, provider?) => failureOf(() => jca[type].getInstance(name, provider)).message;

describe('an unknown name', () => {
  describe.each([
    ['the default providers', undefined],
    ['BC', bc],
  ])('in %s', (_, provider) => {
    test.each([
      ['Cipher', 'Blowfsh', 'Blowfish'],
      ['Cipher', 'EAS/CBC/PKCS5Padding', 'AES/CBC/PKCS5Padding'],
      ['Cipher', 'AES/GMC/NoPading', 'AES/GCM/NoPadding'],
      ['Cipher', 'AES/CBC/PKCS5', 'AES/CBC/PKCS5Padding'],
      ['MessageDigest', 'SHA-265', 'SHA-256'],
      ['MessageDigest', 'sha512-256', 'SHA-512/256'],
      ['Mac', 'HmacSHA265', 'HmacSHA256'],
      ['Signature', 'SHA256wihtRSA', 'SHA256withRSA'],
    ])('%s %s is a slip for %s', (type, name, meant) => {
      expect(adviceOn(type, name, provider).toUpperCase()).toContain(`Did you mean '${meant}'?`.toUpperCase());
    });
  });

  test.each([
    ['Cipher', 'aes-256-cbc', 'AES/CBC/PKCS5Padding'],
    ['Cipher', 'aes-128-ctr', 'AES/CTR/NoPadding'],
    ['Cipher', 'des-ede3-cbc', 'DESede/CBC/PKCS5Padding'],
    ['Cipher', 'bf-ecb', 'Blowfish/ECB/PKCS5Padding'],
    ['Cipher', 'id-aes256-wrap', 'AES/KW/NoPadding'],
    ['Cipher', 'AES-GCM', 'AES/GCM/NoPadding'],
    ['Cipher', 'AES-256', 'AES/GCM/NoPadding'],
    ['Cipher', 'AES_256/CBC/PKCS5Padding', 'AES/CBC/PKCS5Padding'],
    ['Cipher', 'AES/GCM/PKCS5Padding', 'AES/GCM/NoPadding'],
    ['Cipher', 'AES/CBC/PKCS7', 'AES/CBC/PKCS5Padding'],
    ['Cipher', '3DES', 'DESede/CBC/PKCS5Padding'],
    ['Cipher', '3DES/ECB/NoPadding', 'DESede/ECB/NoPadding'],
    ['Cipher', 'ChaCha20/Poly1305/NoPadding', 'ChaCha20-Poly1305'],
    ['Cipher', 'PBEWithHmacSHA512/256AndAES_265', 'PBEWithHmacSHA512/256AndAES_256'],
    ['Cipher', 'RSA-OAEP', 'RSA/ECB/OAEPPadding'],
    ['Cipher', 'RSA/ECB/PKCS7Padding', 'RSA/ECB/PKCS1Padding'],
    ['Cipher', 'RSA/ECB/OAEPWithSHA256AndMGF1Padding', 'RSA/ECB/OAEPWithSHA-256AndMGF1Padding'],
    ['MessageDigest', 'SHA2', 'SHA-256'],
    ['Mac', 'sha1', 'HmacSHA1'],
    ['Mac', 'HS512', 'HmacSHA512'],
    ['Mac', 'HMAC', 'HmacSHA256'],
    ['Signature', 'RSA-SHA384', 'SHA384withRSA'],
    ['Signature', 'RSASSA-PKCS1-v1_5', 'SHA256withRSA'],
    ['Signature', 'PS256', 'RSASSA-PSS'],
    ['Signature', 'ES384', 'SHA384withECDSAinP1363Format'],
    ['Signature', 'ecdsa-with-SHA256', 'SHA256withECDSA'],
    ['KeyPairGenerator', 'P-256', 'EC'],
    ['KeyAgreement', 'Curve25519', 'X25519'],
    ['KDF', 'HKDF', 'HKDF-SHA256'],
    ['KDF', 'HKDFwithHmacSHA512', 'HKDF-SHA512'],
    ['SecretKeyFactory', 'PBKDF2', 'PBKDF2WithHmacSHA256'],
    ['KeyFactory', 'RSA-OAEP', 'RSA'],
    ['KeyGenerator', 'AES/CBC/PKCS5Padding', 'AES'],
  ])('%s %s leads to %s, which works', (type, name, javaName) => {
    expect(adviceOn(type, name)).toContain(`'${javaName}'`);
    expect(adviceOn(type, name)).not.toContain('jca-ts/bc');
    expect(jca[type].getInstance(javaName).getAlgorithm()).toBe(javaName);
  });

  test("OpenSSL's name also gives the key's size, and BC where that is needed", () => {
    expect(adviceOn('Cipher', 'aes-256-cbc')).toContain('a key of 32 bytes');
    expect(adviceOn('Cipher', 'sm4-cbc')).toContain(ADD_BC);
  });

  test.each([
    ['Cipher', 'AES/CBC/PKCS7Padding'],
    ['Cipher', 'AES/CCM/NoPadding'],
    ['Cipher', 'AES/ECB/ZeroBytePadding'],
    ['Cipher', 'ARIA/CBC/PKCS5Padding'],
    ['Cipher', 'SM4'],
    ['Cipher', 'RSA/None/PKCS1Padding'],
    ['MessageDigest', 'SM3'],
    ['Mac', 'AESCMAC'],
    ['Mac', 'HmacSM3'],
    ['KeyGenerator', 'Twofish'],
    ['Signature', 'SHA256withRSA/PSS'],
    ['Signature', 'SM3withSM2'],
    ['Signature', 'SHA256withPLAIN-ECDSA'],
    ['Cipher', 'SM2'],
    ['Cipher', 'ECIESwithAES-CBC'],
    ['KeyFactory', 'ECDSA'],
    ['KeyStore', 'BKS'],
    ['MessageDigest', 'MD4'],
    ['MessageDigest', 'Keccak-256'],
    ['Mac', 'ISO9797Alg3Mac'],
    ['SecretKeyFactory', 'scrypt'],
  ])('%s %s says how to add BC, which then has it', (type, name) => {
    expect(adviceOn(type, name)).toContain(ADD_BC);
    expect(adviceOn(type, name, 'SunJCE')).toContain(`${ADD_BC}, then name the provider 'BC'`);
    Security.addProvider(bc);
    expect(jca[type].getInstance(name).getProvider()).toBe(bc);
    expect(adviceOn(type, name, 'SunJCE')).toMatch(/BC has it|name the provider 'BC'/);
    expect(adviceOn(type, name, 'SunJCE')).not.toContain(ADD_BC);
  });

  test('PKCS5Padding is offered for PKCS7Padding only where it would work', () => {
    expect(adviceOn('Cipher', 'AES/CBC/PKCS7Padding')).toContain('PKCS5Padding gives the same bytes');
    expect(adviceOn('Cipher', 'SM4/CBC/PKCS7Padding')).not.toContain('PKCS5Padding');
  });

  test.each([
    ['Cipher', 'RC6'],
    ['Cipher', 'XIES'],
    ['Cipher', 'AES/XTS/NoPadding'],
    ['MessageDigest', 'BLAKE3-256'],
    ['KeyStore', 'DKS'],
    ['Signature', 'HSS/LMS'],
  ])('%s %s is not taken for its neighbour, and BC would not help', (type, name) => {
    expect(adviceOn(type, name)).toMatch(/does not implement it, in any provider$/);
    Security.addProvider(bc);
    expect(adviceOn(type, name)).toMatch(/does not implement it, in any provider$/);
  });

  test('nothing that BC has is said to be missing everywhere', () => {
    const lacking = [...bc.getServices()]
      .map((service) => [service.getType(), service.getAlgorithm()])
      .filter(([type, name]) => !installed.some((provider) => provider.getService(type, name)));
    expect(lacking.length).toBeGreaterThan(50);
    expect(lacking.filter(([type, name]) => adviceOn(type, name).includes('does not implement'))).toEqual([]);
  });

  test.each([
    ['SecretKeyFactory', 'HKDF', "KDF.getInstance('HKDF-SHA256')"],
    ['SecretKeyFactory', 'Argon2id', 'Argon2BytesGenerator'],
    ['MessageDigest', 'bcrypt', 'OpenBSDBCrypt'],
    ['KEM', 'Kyber768', "'ML-KEM', from 'jca-ts/post-quantum'"],
  ])('%s %s is sent to the class or the entry point that has it', (type, name, advice) => {
    expect(adviceOn(type, name)).toContain(advice);
  });

  test('points to the provider or the class that has it', () => {
    expect(adviceOn('Cipher', 'AES/PCBC/NoPadding', bc)).toContain('SunJCE has it');
    expect(adviceOn('MessageDigest', 'MD5', 'SunJCE')).toContain('SUN has it');
    expect(adviceOn('MessageDigest', 'HmacSHA256')).toContain('That name is for Mac');
    expect(adviceOn('Cipher', 'AES', 'BC')).toContain(ADD_BC);
  });

  test('with nothing near, says where the names are', () => {
    expect(adviceOn('Cipher', 'Enigma')).toMatch(/Security.getAlgorithms\('Cipher'\).*'jca-ts\/bc'/);
    Security.addProvider(bc);
    expect(adviceOn('Cipher', 'Enigma')).not.toContain('jca-ts/bc');
  });

  test("mentions register in 'jca-ts/core'", async () => {
    await jest.isolateModulesAsync(async () => {
      const core = await import('jca-ts/core');
      core.register(core.aes);
      expect(() => core.MessageDigest.getInstance('SHA-256')).toThrow('only the families that you register');
      expect(() => core.KEM.getInstance('ML-KEM')).toThrow('register(mlKem)');
      expect(() => core.Cipher.getInstance('DES')).toThrow('only the families that you register');
    });
  });

  test('says so when no provider is left', () => {
    for (const provider of installed) Security.removeProvider(provider.getName());
    expect(adviceOn('Cipher', 'AES')).toContain('Nothing is installed');
  });
});

describe('a refused key', () => {
  const hex = Buffer.from(sample(16)).toString('hex');
  const base64 = Buffer.from(sample(32)).toString('base64');

  function refusal(algorithm, provider, bytes) {
    const key = new SecretKeySpec(bytes, algorithm);
    const failure = failureOf(() => Cipher.getInstance(algorithm, provider).init(Cipher.ENCRYPT_MODE, key));
    expect(failure).toBeInstanceOf(jca.InvalidKeyException);
    return failure.message;
  }

  test.each([
    ['AES', 'SunJCE', 'Base64', base64],
    ['AES', 'SunJCE', 'hex', hex + hex],
    ['AES', 'BC', 'Base64', base64],
    ['DESede', 'SunJCE', 'hex', hex],
    ['ChaCha20-Poly1305', 'SunJCE', 'Base64', base64],
    ['DESede', 'BC', 'Base64', base64],
    ['SM4', 'BC', 'hex', hex],
  ])('for %s in %s is named as undecoded %s, and is not shown', (algorithm, provider, encoding, text) => {
    Security.addProvider(bc);
    const message = refusal(algorithm, provider, utf8(text));
    expect(message).toContain(`probably undecoded ${encoding}`);
    expect(message).not.toContain(text.slice(0, 6));
  });

  test.each(['SunJCE', bc])('in %s is not called text when it is none', (provider) => {
    expect(refusal('DESede', provider, sample(44))).not.toContain('undecoded');
  });
});

describe.each(['SunJCE', bc])('a failed decryption in %s', (provider) => {
  /** The distinct failures over many wrong messages and keys. */
  function failures(transformation, params, inputs: Uint8Array[]) {
    const seen = inputs.map((input, i) => {
      const cipher = Cipher.getInstance(transformation, provider);
      cipher.init(Cipher.DECRYPT_MODE, new SecretKeySpec(sample(16, i), 'AES'), params);
      return String(failureOf(() => cipher.doFinal(input)));
    });
    return [...new Set(seen)];
  }

  test('has one message for every bad tag, which says where Java keeps it', () => {
    const inputs = [16, 17, 32, 100, 5000].map((length) => sample(length));
    expect(failures('AES/GCM/NoPadding', new GCMParameterSpec(128, sample(12)), inputs)).toEqual([
      expect.stringMatching(/^AEADBadTagException.*Java appends the tag to the ciphertext/),
    ]);
  });

  test('has one message for every bad padding', () => {
    const iv = new IvParameterSpec(sample(16));
    const inputs = [[0], [17], [255], [1, 2], [3, 2, 3]].map((tail, i) => {
      const cipher = Cipher.getInstance('AES/CBC/NoPadding');
      cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(sample(16, i), 'AES'), iv);
      return cipher.doFinal(Uint8Array.from([...sample(16 * (i + 1) - tail.length), ...tail]));
    });
    expect(failures('AES/CBC/PKCS5Padding', iv, inputs)).toEqual([expect.stringMatching(/^BadPaddingException/)]);
  });
});
