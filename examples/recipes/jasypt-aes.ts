// Jasypt's ENC(…) under PBEWITHHMACSHA512ANDAES_256. It is only for existing data.
// It is the port of JasyptAes.java.
import { Cipher, IvParameterSpec, PBEKeySpec, PBEParameterSpec } from 'jca-ts';
import { SecretKeyFactory, SecureRandom } from 'jca-ts';
import { Base64, getBytes, newString } from 'jca-ts/util';

const ALGORITHM = 'PBEWITHHMACSHA512ANDAES_256';

function cipherFor(mode: number, password: string, head: Uint8Array) {
  const factory = SecretKeyFactory.getInstance(ALGORITHM);
  const key = factory.generateSecret(new PBEKeySpec(password));
  const iv = new IvParameterSpec(head, 16, 16);
  const cipher = Cipher.getInstance(ALGORITHM);
  cipher.init(mode, key, new PBEParameterSpec(head.slice(0, 16), 1000, iv));
  return cipher;
}

export function encrypt(password: string, text: string) {
  const head = new SecureRandom().generateSeed(32);
  const cipher = cipherFor(Cipher.ENCRYPT_MODE, password, head);
  const bytes = Uint8Array.from([...head, ...cipher.doFinal(getBytes(text))]);
  return `ENC(${Base64.getEncoder().encodeToString(bytes)})`;
}

export function decrypt(password: string, sealed: string) {
  const bytes = Base64.getDecoder().decode(sealed.slice(4, -1));
  const cipher = cipherFor(Cipher.DECRYPT_MODE, password, bytes.slice(0, 32));
  return newString(cipher.doFinal(bytes.slice(32)));
}
