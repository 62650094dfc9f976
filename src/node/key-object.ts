import { KeyObject, createPrivateKey, createPublicKey, createSecretKey } from 'node:crypto';
import type { Key, SecretKey } from '../key/key.js';
import { wrongType } from '../lang/arguments.js';
import { InvalidKeyException } from '../lang/security-exceptions.js';
import { decodeKey, encodingsOf, refusal, typeOfKey } from '../util/keys/key-crossing.js';

/**
 * Copies a secret, public or private key into a `KeyObject` for node:crypto.
 * @throws InvalidKeyException if the key cannot be exported, or Node cannot read it
 */
export function toKeyObject(key: Key): KeyObject {
  const type = typeOfKey(key);
  let failure: unknown;
  // Node takes any Uint8Array, though its types ask for a Buffer.
  for (const encoded of encodingsOf(key) as Iterable<Buffer>) {
    try {
      if (type === 'secret') return createSecretKey(encoded);
      if (type === 'public') return createPublicKey({ key: encoded, format: 'der', type: 'spki' });
      return createPrivateKey({ key: encoded, format: 'der', type: 'pkcs8' });
    } catch (cause) {
      failure ??= cause;
    } finally {
      encoded.fill(0);
    }
  }
  throw refusal('node:crypto', failure);
}

/** Copies a secret key out of a `KeyObject`, which does not know its `algorithm`: `AES`, say, or `HmacSHA256`. */
export function fromKeyObject(key: KeyObject, algorithm: string): SecretKey;
/** Copies a public or private key out of a `KeyObject`. It is ready for `Cipher`, `Signature` or `KeyAgreement`. */
export function fromKeyObject(key: KeyObject): Key;
export function fromKeyObject(key: KeyObject, algorithm?: string): Key {
  if (!(key instanceof KeyObject)) throw wrongType('key', 'a KeyObject', key);
  if (key.type === 'secret') {
    if (!algorithm) throw new InvalidKeyException("Name the secret key's algorithm: fromKeyObject(key, 'AES')");
    return decodeKey(key.type, key.export(), algorithm);
  }
  if (algorithm !== undefined) throw new InvalidKeyException(`This is a ${key.type} key. Leave the algorithm out`);
  return decodeKey(key.type, key.export({ format: 'der', type: key.type === 'public' ? 'spki' : 'pkcs8' }));
}
