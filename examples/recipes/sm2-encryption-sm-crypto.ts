// The messages of Sm2Encryption.java with sm-crypto, which gives empty text where the others throw.
import { sm2 } from 'sm-crypto';

const C1C3C2 = 1;

export function encrypt(publicHex: string, text: string) {
  return `04${sm2.doEncrypt(text, publicHex, C1C3C2)}`;
}

export function decrypt(privateHex: string, sealed: string) {
  return sm2.doDecrypt(sealed.slice(2), privateHex, C1C3C2);
}
