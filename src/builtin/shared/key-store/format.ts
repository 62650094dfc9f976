// What sets the types of key store apart, and what they share in refusing a file and recovering a key.
import { describeFile } from '../../../format/file-kinds.js';
import type { StoredEntry } from '../../../format/store/entry.js';
import { PasswordKey } from '../../../key/derivation/password-keys.js';
import type { PasswordProtection } from '../../../key/key-store-entries.js';
import type { Key, SecretKey } from '../../../key/key.js';
import { SecretKeySpec, encodingOf } from '../../../key/secret-key-spec.js';
import { wiping } from '../../../lang/bytes.js';
import { Exception, IOException } from '../../../lang/exceptions.js';
import type { Failure } from '../../../lang/failures.js';
import { KeyStoreException, UnrecoverableKeyException } from '../../../lang/security-exceptions.js';
import type { Steps } from '../../../lang/steps.js';

/** The most iterations that Java reads. */
export const MAX_WRITTEN_ITERATIONS = 5_000_000;

/** A file format. One object serves one store, and may remember what the entries do not say about its file. */
export interface StoreFormat {
  /** Whether aliases that differ only in letter case are different. */
  readonly keepsCase?: boolean;
  /** Whether it takes keys of every type, each with or without a chain. */
  readonly holdsAnyKey?: boolean;
  /** Whether `list` may leave entries out, which are then found only by their aliases. */
  readonly hasUnlistedEntries?: boolean;
  /** Why nothing can be changed or written, if that is so. */
  readonly readOnlyReason?: string;
  /** Whether the file starts as this format does. */
  recognizes(file: Uint8Array): boolean;
  /** Decodes a file, and checks it against the password unless that is null. */
  read(file: Uint8Array, password: string | null): Steps<StoredEntry[]>;
  /** Encodes a file. */
  write(entries: readonly StoredEntry[], password: string | null): Uint8Array;
  /** Throws unless the format can hold this new entry. */
  admit?(entry: StoredEntry): void;
  /** Encrypts a key. */
  protect(key: Key, protection: PasswordProtection): Uint8Array;
  /** The `protectedKey` of a key that the caller protected, if that is more than its bytes. */
  adopt?(protectedKey: Uint8Array): Uint8Array;
  /** Decrypts the key of an entry. */
  recover(entry: StoredEntry, password: string | null): Steps<Key>;
  /** The aliases as Java lists them, given the entries by their aliases, in lower case unless it `keepsCase`. */
  list(entries: ReadonlyMap<string, StoredEntry>): Iterable<string>;
}

/** The exception by which Java code tells a wrong password from a file that is no key store. */
export function wrongStorePassword(
  message = "The key store's password is wrong, or the file was changed",
): IOException {
  return new IOException(message, new UnrecoverableKeyException(message));
}

/** The refusal of a file that does not start as a store of this type does. It says what the file is. */
export function notOfType(type: string, file: Uint8Array, Failure: Failure = IOException, cause?: unknown): Error {
  if (file.length === 0) return new Failure('The key store is empty. Start a new one with load(null)', cause);
  const description = describeFile(file);
  const advice = description ? `It is ${description}` : 'Its first bytes are those of no key store';
  return new Failure(`The file is not a key store of this type, ${type}. ${advice}`, cause);
}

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
