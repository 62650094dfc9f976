// An ECDSA signature on P-256, in DER.
// It is the port of Es256.java.
import { type PrivateKey, type PublicKey, Signature } from 'jca-ts';

export function sign(ecPrivateKey: PrivateKey, data: Uint8Array) {
  const signature = Signature.getInstance('SHA256withECDSA');
  signature.initSign(ecPrivateKey);
  signature.update(data);
  return signature.sign();
}

export function verify(ecPublicKey: PublicKey, data: Uint8Array, signed: Uint8Array) {
  const signature = Signature.getInstance('SHA256withECDSA');
  signature.initVerify(ecPublicKey);
  signature.update(data);
  return signature.verify(signed);
}
