import { Cipher } from '../../cipher/cipher.js';
import type { Key } from '../../key/key.js';
import { SecretKeySpec } from '../../key/secret-key-spec.js';
import { NoSuchAlgorithmException } from '../../lang/security-exceptions.js';

/** Makes a key of a decrypted encoding, which it copies. */
export function unwrappedKey(encoded: Uint8Array, algorithm: string, keyType: number): Key {
  if (keyType === Cipher.SECRET_KEY) return new SecretKeySpec(encoded, algorithm);
  throw new NoSuchAlgorithmException(`No KeyFactory is named '${algorithm}'`);
}
