// A message for the holder of an EC key: a one-time public point, a nonce, then AES-GCM.
// It is the port of Ecdh.java.
import {
  ByteArrayOutputStream,
  Cipher,
  ECGenParameterSpec,
  ECPoint,
  type ECPrivateKey,
  ECPublicKeySpec,
  GCMParameterSpec,
  KeyAgreement,
  KeyFactory,
  KeyPairGenerator,
  MessageDigest,
  type PrivateKey,
  type PublicKey,
  SecretKeySpec,
  SecureRandom,
} from 'jca-ts';
import { newBigInteger } from 'jca-ts/util';

function cipher(mode: number, own: PrivateKey, theirs: PublicKey, head: Uint8Array) {
  const agreement = KeyAgreement.getInstance('ECDH');
  agreement.init(own);
  agreement.doPhase(theirs, true);
  const digest = MessageDigest.getInstance('SHA-256');
  digest.update(Uint8Array.of(0, 0, 0, 1));
  digest.update(agreement.generateSecret());
  const key = new SecretKeySpec(digest.digest(head), 'AES');
  const cipher = Cipher.getInstance('AES/GCM/NoPadding');
  cipher.init(mode, key, new GCMParameterSpec(128, head, 65, 12));
  return cipher;
}

export function seal(ecPublicKey: PublicKey, data: Uint8Array) {
  const generator = KeyPairGenerator.getInstance('EC');
  generator.initialize(new ECGenParameterSpec('secp256r1'));
  const pair = generator.generateKeyPair();
  const head = new Uint8Array(77);
  new SecureRandom().nextBytes(head);
  head.set(pair.getPublic().getEncoded().subarray(26));
  const out = new ByteArrayOutputStream();
  out.write(head);
  out.write(cipher(Cipher.ENCRYPT_MODE, pair.getPrivate(), ecPublicKey, head).doFinal(data));
  return out.toByteArray();
}

export function open(ecPrivateKey: PrivateKey, message: Uint8Array) {
  const head = message.subarray(0, 77);
  const point = new ECPoint(newBigInteger(1, head.subarray(1, 33)), newBigInteger(1, head.subarray(33, 65)));
  const params = (ecPrivateKey as ECPrivateKey).getParams();
  const theirs = KeyFactory.getInstance('EC').generatePublic(new ECPublicKeySpec(point, params));
  return cipher(Cipher.DECRYPT_MODE, ecPrivateKey, theirs, head).doFinal(message, 77, message.length - 77);
}
