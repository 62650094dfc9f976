import { Cipher } from '../../../cipher/cipher.js';
import { PKCS8EncodedKeySpec, X509EncodedKeySpec } from '../../../key/encoded-key-specs.js';
import type { Key } from '../../../key/key.js';
import { SecretKeySpec } from '../../../key/secret-key-spec.js';
import { InvalidKeyException, InvalidKeySpecException } from '../../../lang/security-exceptions.js';
import { KeyFactory } from '../../../service/key-factory.js';
import type { Provider } from '../../../provider/provider.js';

/** Makes a key of a decrypted encoding, which it copies. The cipher's own provider is asked first for a `KeyFactory`. */
export function unwrappedKey(encoded: Uint8Array, algorithm: string, keyType: number, provider?: Provider): Key {
  if (keyType === Cipher.SECRET_KEY) return new SecretKeySpec(encoded, algorithm);
  const factory = KeyFactory.getInstance(algorithm, provider?.getService('KeyFactory', algorithm)?.getProvider());
  try {
    return keyType === Cipher.PUBLIC_KEY
      ? factory.generatePublic(new X509EncodedKeySpec(encoded))
      : factory.generatePrivate(new PKCS8EncodedKeySpec(encoded));
  } catch (cause) {
    if (!(cause instanceof InvalidKeySpecException)) throw cause;
    throw new InvalidKeyException(`What was unwrapped is no ${algorithm} key of the type asked for`, cause);
  }
}
