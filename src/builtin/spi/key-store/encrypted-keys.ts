// What the formats share in encrypting and recovering keys.
import { isAsciiPassword } from '../../../engine/derivation/password-bytes.js';
import type { Key, SecretKey } from '../../../key/key.js';
import { PasswordKey } from '../../../key/password-keys.js';
import { SecretKeySpec, encodingOf } from '../../../key/secret-key-spec.js';
import { wiping } from '../../../lang/bytes.js';
import { Exception } from '../../../lang/exceptions.js';
import {
  InvalidKeySpecException,
  NoSuchAlgorithmException,
  UnrecoverableKeyException,
} from '../../../lang/security-exceptions.js';

/** Gives a password that SunJCE's ciphers take: printable ASCII, or the single zero that stands for none. */
export function asciiOnly(password: string): string {
  if (isAsciiPassword(password)) return password;
  throw new InvalidKeySpecException("As in Java 17, the password must be printable ASCII. BC's PKCS12 takes any");
}

/** A secret key with a copy of these bytes. A stored password may have none. */
export function secretKeyOf(algorithm: string, encoded: Uint8Array): SecretKey {
  return /^PBE/i.test(algorithm) ? new PasswordKey(encoded, algorithm) : new SecretKeySpec(encoded, algorithm);
}

/** Runs `recover`. A wrong password gives bad padding or noise, so every fault in the data counts as one. */
export function recovering<T>(recover: () => T): T {
  try {
    return recover();
  } catch (cause) {
    if (!(cause instanceof Exception)) throw cause;
    const guess = cause instanceof NoSuchAlgorithmException ? '' : ': its password is probably wrong';
    throw new UnrecoverableKeyException(`The key cannot be opened${guess}. ${cause.message}`, cause);
  }
}

/** Runs `use` on a copy of a key's bytes, since a user's own key class may hand out its only array. */
export function withEncoding<T>(key: Key, use: (encoded: Uint8Array) => T): T {
  return wiping(encodingOf(key), use);
}
