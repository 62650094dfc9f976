// What sets the types of key store apart.
import { describeFile } from '../../../format/file-kinds.js';
import type { StoredEntry } from '../../../format/store/entry.js';
import type { PasswordProtection } from '../../../key/key-store-entries.js';
import type { Key } from '../../../key/key.js';
import { IOException } from '../../../lang/exceptions.js';
import type { Failure } from '../../../lang/failures.js';
import { UnrecoverableKeyException } from '../../../lang/security-exceptions.js';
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
