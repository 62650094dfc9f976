// Keys cross to and from the platform in their standard encodings.
import { type Key, checkKey } from '../../key/key.js';
import { SecretKeySpec, encodingOf } from '../../key/secret-key-spec.js';
import { wiping } from '../../lang/bytes.js';
import { Exception } from '../../lang/exceptions.js';
import { InvalidKeyException } from '../../lang/security-exceptions.js';
import { BuiltInKey } from '../../builtin/shared/asymmetric/keys.js';
import { privateKeyOf, publicKeyOf } from '../../builtin/shared/key/encoded-keys.js';

/** The three kinds of key, as WebCrypto and Node name them. */
export type KeyType = 'secret' | 'public' | 'private';

const TYPES_BY_FORMAT: Partial<Record<string, KeyType>> = { RAW: 'secret', 'X.509': 'public', 'PKCS#8': 'private' };

/** Checks that `key` can be exported, and gives its kind. */
export function typeOfKey(key: Key): KeyType {
  checkKey(key);
  const type = TYPES_BY_FORMAT[`${key.getFormat()}`.toUpperCase()];
  if (type) return type;
  throw new InvalidKeyException(
    `A key in the format ${key.getFormat()} cannot cross over: it must be RAW, X.509 or PKCS#8`,
  );
}

/** A key's encoding, and then one that more platforms take, if it has such a one. Each is for the caller to wipe. */
export function* encodingsOf(key: Key): Generator<Uint8Array<ArrayBuffer>> {
  yield encodingOf(key);
  if (key instanceof BuiltInKey) yield key.commonEncoding();
}

/** Makes a key of its encoding, and wipes that. Only a secret key needs to be told its algorithm. */
export function decodeKey(type: KeyType, encoded: Uint8Array, algorithm = ''): Key {
  return wiping(encoded, () => {
    if (type === 'secret') return new SecretKeySpec(encoded, algorithm);
    return type === 'public' ? publicKeyOf(encoded) : privateKeyOf(encoded);
  });
}

/** Reports the platform's refusal of a key as a typed error. */
export function refusal(platform: string, cause: unknown): Exception {
  if (cause instanceof Exception) return cause;
  return new InvalidKeyException(`${platform} refuses the key: ${(cause as Error).message}`, cause);
}
