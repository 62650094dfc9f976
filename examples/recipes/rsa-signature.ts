// An RSA signature with SHA-256.
// It is the port of RsaSignature.java.
import { type PrivateKey, type PublicKey, Signature } from 'jca-ts';

export function sign(privateKey: PrivateKey, data: Uint8Array) {
  const signature = Signature.getInstance('SHA256withRSA');
  signature.initSign(privateKey);
  signature.update(data);
  return signature.sign();
}

export function verify(publicKey: PublicKey, data: Uint8Array, signed: Uint8Array) {
  const signature = Signature.getInstance('SHA256withRSA');
  signature.initVerify(publicKey);
  signature.update(data);
  return signature.verify(signed);
}
