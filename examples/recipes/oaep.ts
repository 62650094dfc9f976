// RSA-OAEP with both digests spelled out, so that every provider agrees.
// It is the port of Oaep.java.
import { Cipher, MGF1ParameterSpec, OAEPParameterSpec, PSource } from 'jca-ts';
import type { PrivateKey, PublicKey } from 'jca-ts';

const label = PSource.PSpecified.DEFAULT;
const spec = new OAEPParameterSpec('SHA-256', 'MGF1', MGF1ParameterSpec.SHA256, label);

export function encrypt(publicKey: PublicKey, secret: Uint8Array) {
  const cipher = Cipher.getInstance('RSA/ECB/OAEPPadding');
  cipher.init(Cipher.ENCRYPT_MODE, publicKey, spec);
  return cipher.doFinal(secret);
}

export function decrypt(privateKey: PrivateKey, sealed: Uint8Array) {
  const cipher = Cipher.getInstance('RSA/ECB/OAEPPadding');
  cipher.init(Cipher.DECRYPT_MODE, privateKey, spec);
  return cipher.doFinal(sealed);
}
