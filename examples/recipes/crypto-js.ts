// The messages of CryptoJS.AES.encrypt(text, password). They are weak, and only for existing data.
// It is the port of CryptoJs.java.
import { ByteBuffer, Cipher, IvParameterSpec, MessageDigest, SecretKeySpec, SecureRandom } from 'jca-ts';
import { Base64, getBytes, newString } from 'jca-ts/util';

function cipherFor(mode: number, password: string, salt: Uint8Array) {
  // OpenSSL's EVP_BytesToKey, with MD5 and one round, gives the key and then the IV.
  const md5 = MessageDigest.getInstance('MD5');
  const derived = ByteBuffer.allocate(48);
  let hash: Uint8Array = new Uint8Array(0);
  while (derived.hasRemaining()) {
    md5.update(hash);
    md5.update(getBytes(password));
    hash = md5.digest(salt);
    derived.put(hash);
  }
  const key = new SecretKeySpec(derived.array(), 0, 32, 'AES');
  const cipher = Cipher.getInstance('AES/CBC/PKCS5Padding');
  cipher.init(mode, key, new IvParameterSpec(derived.array(), 32, 16));
  return cipher;
}

export function encrypt(password: string, text: string) {
  const salt = new Uint8Array(8);
  new SecureRandom().nextBytes(salt);
  const body = cipherFor(Cipher.ENCRYPT_MODE, password, salt).doFinal(getBytes(text));
  const message = ByteBuffer.allocate(16 + body.length)
    .put(getBytes('Salted__'))
    .put(salt)
    .put(body);
  return Base64.getEncoder().encodeToString(message.array());
}

export function decrypt(password: string, sealed: string) {
  const bytes = Base64.getDecoder().decode(sealed);
  const cipher = cipherFor(Cipher.DECRYPT_MODE, password, bytes.subarray(8, 16));
  return newString(cipher.doFinal(bytes, 16, bytes.length - 16));
}
