// AES-CBC with the IV before the ciphertext. It is only for existing data.
// It is the port of Cbc.java.
import { ByteBuffer, Cipher, IvParameterSpec } from 'jca-ts';
import { type SecretKey, SecureRandom } from 'jca-ts';

export function encrypt(key: SecretKey, data: Uint8Array) {
  const iv = new Uint8Array(16);
  new SecureRandom().nextBytes(iv);
  const cipher = Cipher.getInstance('AES/CBC/PKCS5Padding');
  cipher.init(Cipher.ENCRYPT_MODE, key, new IvParameterSpec(iv));
  const body = cipher.doFinal(data);
  return ByteBuffer.allocate(16 + body.length)
    .put(iv)
    .put(body)
    .array();
}

export function decrypt(key: SecretKey, sealed: Uint8Array) {
  const cipher = Cipher.getInstance('AES/CBC/PKCS5Padding');
  cipher.init(Cipher.DECRYPT_MODE, key, new IvParameterSpec(sealed, 0, 16));
  return cipher.doFinal(sealed, 16, sealed.length - 16);
}
