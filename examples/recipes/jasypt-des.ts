// Jasypt's ENC(…) under PBEWithMD5AndDES. It is weak, and only for existing data.
// It is the port of JasyptDes.java.
import { Cipher, PBEKeySpec, PBEParameterSpec } from 'jca-ts';
import { SecretKeyFactory, SecureRandom } from 'jca-ts';
import { Base64, getBytes, newString } from 'jca-ts/util';

function cipherFor(mode: number, password: string, salt: Uint8Array) {
  const factory = SecretKeyFactory.getInstance('PBEWithMD5AndDES');
  const key = factory.generateSecret(new PBEKeySpec(password));
  const cipher = Cipher.getInstance('PBEWithMD5AndDES');
  cipher.init(mode, key, new PBEParameterSpec(salt, 1000));
  return cipher;
}

export function encrypt(password: string, text: string) {
  const salt = new SecureRandom().generateSeed(8);
  const cipher = cipherFor(Cipher.ENCRYPT_MODE, password, salt);
  const bytes = Uint8Array.from([...salt, ...cipher.doFinal(getBytes(text))]);
  return `ENC(${Base64.getEncoder().encodeToString(bytes)})`;
}

export function decrypt(password: string, sealed: string) {
  const bytes = Base64.getDecoder().decode(sealed.slice(4, -1));
  const cipher = cipherFor(Cipher.DECRYPT_MODE, password, bytes.slice(0, 8));
  return newString(cipher.doFinal(bytes.slice(8)));
}
