// The signatures of Sm2Signature.java with sm-crypto. Without `hash` it would take the message for a hash.
import { sm2 } from 'sm-crypto';

const AS_JAVA = { hash: true, der: true };

export function sign(privateHex: string, data: Uint8Array) {
  return sm2.doSignature([...data], privateHex, AS_JAVA);
}

export function verify(publicHex: string, data: Uint8Array, signed: string) {
  return sm2.doVerifySignature([...data], signed, publicHex, AS_JAVA);
}
