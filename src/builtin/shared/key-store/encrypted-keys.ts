// What the formats share in encrypting and recovering keys.
import type { PasswordProtection } from '../../../key/key-store-entries.js';
import type { Key, SecretKey } from '../../../key/key.js';
import { PasswordKey } from '../../../key/derivation/password-keys.js';
import { SecretKeySpec, encodingOf } from '../../../key/secret-key-spec.js';
import { wiping } from '../../../lang/bytes.js';
import { Exception } from '../../../lang/exceptions.js';
import { KeyStoreException, UnrecoverableKeyException } from '../../../lang/security-exceptions.js';
import type { Steps } from '../../../lang/steps.js';

/** Refuses a protection that names a cipher, for a format that has only one. */
export function checkOnlyPassword(protection: PasswordProtection): void {
  if (protection.getProtectionAlgorithm() === null) return;
  throw new KeyStoreException('Only PKCS12 has a choice of protection algorithm. Pass only a password');
}

/** A secret key with a copy of these bytes. A stored password may have none. */
export function secretKeyOf(algorithm: string, encoded: Uint8Array): SecretKey {
  return /^PBE/i.test(algorithm) ? new PasswordKey(encoded, algorithm) : new SecretKeySpec(encoded, algorithm);
}

/**
 * Makes a key of what `decrypt` gives, which is nothing for a wrong password, and wipes that.
 * @throws UnrecoverableKeyException for every fault
 */
export function* recovering(
  decrypt: () => Steps<Uint8Array | undefined>,
  decode: (plain: Uint8Array) => Key,
): Steps<Key> {
  try {
    const plain = yield* decrypt();
    if (plain) return wiping(plain, decode);
  } catch (cause) {
    if (!(cause instanceof Exception)) throw cause;
    throw new UnrecoverableKeyException(`The key cannot be opened. ${cause.message}`, cause);
  }
  throw new UnrecoverableKeyException("The key's password is wrong, or the key was changed");
}

/** Runs `use` on a copy of a key's bytes, since a user's own key class may hand out its only array. */
export function withEncoding<T>(key: Key, use: (encoded: Uint8Array) => T): T {
  return wiping(encodingOf(key), use);
}
