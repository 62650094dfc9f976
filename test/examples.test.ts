import { AEADBadTagException, Cipher, InvalidKeyException, IvParameterSpec, SecretKeySpec, Security } from 'jca-ts';
import { cipherContract } from 'jca-ts/testing';
import { OpenSslProvider } from '../examples/aes-override-provider.js';
import { NobleProvider } from '../examples/xchacha-provider.js';
import { fromHex, sample, toHex, utf8 } from './support.js';

describe('XChaCha20-Poly1305 from an outside library', () => {
  const transformation = 'XChaCha20-Poly1305';
  const counting = (length, first) => Uint8Array.from({ length }, (_, i) => first + i);
  const key = new SecretKeySpec(counting(32, 0x80), 'ChaCha20');
  const params = new IvParameterSpec(counting(24, 0x40));
  const associatedData = fromHex('50515253c0c1c2c3c4c5c6c7');
  beforeAll(() => void Security.addProvider(new NobleProvider()));
  afterAll(() => Security.removeProvider('Noble'));

  const nextParams = new IvParameterSpec(sample(24));
  const checks = cipherContract({ transformation, provider: 'Noble', key, params, nextParams, associatedData });
  for (const { name, run } of checks) test(name, run);

  test('gives the tag of draft-irtf-cfrg-xchacha, appendix A.3.1', () => {
    const cipher = Cipher.getInstance(transformation);
    cipher.init(Cipher.ENCRYPT_MODE, key, params);
    cipher.updateAAD(associatedData);
    cipher.update(utf8("Ladies and Gentlemen of the class of '99: If I could offer you only one tip for the future, "));
    expect(toHex(cipher.doFinal(utf8('sunscreen would be it.')).slice(-16))).toBe('c0875924c1c7987947deafd8780acf49');
  });

  test('draws a nonce to encrypt, needs it to decrypt, and refuses a changed message', () => {
    const cipher = Cipher.getInstance(transformation);
    cipher.init(Cipher.ENCRYPT_MODE, key);
    const [sealed, nonce] = [cipher.doFinal(utf8('hello')), cipher.getIV()!];
    expect(nonce).not.toEqual(new Uint8Array(24));
    expect(() => cipher.init(Cipher.DECRYPT_MODE, key)).toThrow(InvalidKeyException);
    cipher.init(Cipher.DECRYPT_MODE, key, new IvParameterSpec(nonce));
    expect(() => cipher.doFinal(sealed.subarray(1))).toThrow(AEADBadTagException);
    expect(cipher.doFinal(sealed)).toEqual(utf8('hello'));
  });
});

describe('AES overridden from first position', () => {
  const transformation = 'AES/CTR/NoPadding';
  const key = new SecretKeySpec(sample(32), 'AES');
  const params = new IvParameterSpec(sample(16, 'iv'));
  beforeAll(() => void Security.insertProviderAt(new OpenSslProvider(), 1));
  afterAll(() => Security.removeProvider('OpenSSL'));

  for (const { name, run } of cipherContract({ transformation, provider: 'OpenSSL', key, params })) test(name, run);

  function started(cipher, withKey = key) {
    cipher.init(Cipher.ENCRYPT_MODE, withKey, params);
    return cipher;
  }

  test('answers ahead of SunJCE, with the same bytes', () => {
    const cipher = started(Cipher.getInstance(transformation));
    expect(cipher.getProvider().getName()).toBe('OpenSSL');
    const builtIn = started(Cipher.getInstance(transformation, 'SunJCE'));
    expect(cipher.doFinal(sample(100))).toEqual(builtIn.doFinal(sample(100)));
  });

  test('leaves other key sizes and modes to SunJCE', () => {
    const shortKey = started(Cipher.getInstance(transformation), new SecretKeySpec(sample(16), 'AES'));
    expect(shortKey.getProvider().getName()).toBe('SunJCE');
    expect(started(Cipher.getInstance('AES/CBC/PKCS5Padding')).getProvider().getName()).toBe('SunJCE');
  });
});
