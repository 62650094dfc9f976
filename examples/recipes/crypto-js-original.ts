// The calls to crypto-js itself, which crypto-js.ts replaces.
import CryptoJS from 'crypto-js';

export function encrypt(password: string, text: string) {
  return CryptoJS.AES.encrypt(text, password).toString();
}

export function decrypt(password: string, sealed: string) {
  return CryptoJS.AES.decrypt(sealed, password).toString(CryptoJS.enc.Utf8);
}
