// A long message in segments of RSA. It is weak, and only for existing data.
// It is the port of SegmentedRsa.java.
import { ByteArrayOutputStream, Cipher } from 'jca-ts';
import type { Key, PrivateKey, PublicKey, RSAKey } from 'jca-ts';
import { bitLength } from 'jca-ts/util';

function sizeOf(key: Key) {
  return Math.trunc((bitLength((key as Key & RSAKey).getModulus()) + 7) / 8);
}

function inSegments(cipher: Cipher, input: Uint8Array, size: number) {
  const out = new ByteArrayOutputStream();
  for (let at = 0; at < input.length; at += size) {
    out.write(cipher.doFinal(input, at, Math.min(size, input.length - at)));
  }
  return out.toByteArray();
}

export function encrypt(publicKey: PublicKey, data: Uint8Array) {
  const cipher = Cipher.getInstance('RSA/ECB/PKCS1Padding');
  cipher.init(Cipher.ENCRYPT_MODE, publicKey);
  return inSegments(cipher, data, sizeOf(publicKey) - 11);
}

export function decrypt(privateKey: PrivateKey, sealed: Uint8Array) {
  const cipher = Cipher.getInstance('RSA/ECB/PKCS1Padding');
  cipher.init(Cipher.DECRYPT_MODE, privateKey);
  return inSegments(cipher, sealed, sizeOf(privateKey));
}
