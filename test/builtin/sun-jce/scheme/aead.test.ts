// Bytes and exceptions are the JVM's, unless a test says otherwise.
import {
  AEADBadTagException,
  AlgorithmParameters,
  ByteBuffer,
  Cipher,
  GCMParameterSpec,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  IvParameterSpec,
  SecretKeySpec,
  ShortBufferException,
  UnsupportedOperationException,
} from 'jca-ts';
import { sample, toHex } from '../../../support.js';

const [GCM, CHACHA, CHACHA_OID] = ['AES/GCM/NoPadding', 'ChaCha20-Poly1305', '1.2.840.113549.1.9.16.3.18'];

function init(cipher, opmode, nonceByte = 0) {
  const [isGcm, nonce] = [cipher.getAlgorithm() === GCM, new Uint8Array(12).fill(nonceByte)];
  const key = new SecretKeySpec(new Uint8Array(32), isGcm ? 'AES' : 'ChaCha20');
  cipher.init(opmode, key, isGcm ? new GCMParameterSpec(128, nonce) : new IvParameterSpec(nonce));
  return cipher;
}

const started = (name, opmode, nonceByte?) => init(Cipher.getInstance(name), opmode, nonceByte);

describe.each([
  [GCM, 'GCM', '3011040c070707070707070707070707020110'],
  [CHACHA, CHACHA, '040c070707070707070707070707'],
])('%s', (name, parametersName, encoded) => {
  test('gives its parameters, and makes some up before init', () => {
    expect(toHex(started(name, Cipher.ENCRYPT_MODE, 7).getParameters().getEncoded())).toBe(encoded);
    const drawn = Cipher.getInstance(name).getParameters()!;
    expect([drawn.getAlgorithm(), drawn.getEncoded().length]).toEqual([parametersName, encoded.length / 2]);
  });

  test('takes no associated data after ciphertext', () => {
    const cipher = started(name, Cipher.DECRYPT_MODE);
    cipher.update(sample(1));
    expect(() => cipher.updateAAD(sample(1))).toThrow(IllegalStateException);
  });

  // For GCM, OpenJDK 17 fails with a ProviderException.
  test('finds no tag in 15 bytes, even if the rest of it follows them', () => {
    const tag = started(name, Cipher.ENCRYPT_MODE).doFinal();
    expect(() => started(name, Cipher.DECRYPT_MODE).doFinal(tag, 0, 15)).toThrow(AEADBadTagException);
  });
});

describe('GCM', () => {
  test('remembers the nonce that it encrypted under, across a decryption', () => {
    const cipher = started(GCM, Cipher.ENCRYPT_MODE);
    init(cipher, Cipher.DECRYPT_MODE, 1);
    expect(() => init(cipher, Cipher.ENCRYPT_MODE)).toThrow(InvalidAlgorithmParameterException);
  });

  test('decrypts in pieces twice under one init', () => {
    const [encryptor, decryptor] = [started(GCM, Cipher.ENCRYPT_MODE), started(GCM, Cipher.DECRYPT_MODE)];
    encryptor.updateAAD(sample(3));
    const sealed = encryptor.doFinal(sample(20));
    for (let round = 0; round < 2; round++) {
      decryptor.updateAAD(sample(3));
      decryptor.update(sealed, 0, 5);
      expect(decryptor.doFinal(sealed, 5, 31)).toEqual(sample(20));
    }
  });
});

test('an update into a buffer needs room for the tag in ChaCha20-Poly1305, and not in GCM', () => {
  const update = (name) => started(name, Cipher.ENCRYPT_MODE).update(ByteBuffer.allocate(32), ByteBuffer.allocate(32));
  expect(update(GCM)).toBe(32);
  expect(() => update(CHACHA)).toThrow(ShortBufferException);
});

describe(CHACHA, () => {
  test('wraps no keys', () => {
    expect(() => started(CHACHA, Cipher.WRAP_MODE)).toThrow(UnsupportedOperationException);
  });

  test('and its parameters answer to its identifier', () => {
    expect(toHex(started(CHACHA_OID, Cipher.ENCRYPT_MODE).doFinal())).toBe('4eb972c9a8fb3a1b382bb4d36f5ffad1');
    expect(AlgorithmParameters.getInstance(CHACHA_OID).getProvider().getName()).toBe('SunJCE');
  });
});
