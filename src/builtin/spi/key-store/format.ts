// What every type of key store holds in memory, and what sets the types apart.
import type { Certificate } from '../../../key/certificate.js';
import type { PasswordProtection } from '../../../key/key-store-entries.js';
import type { Key } from '../../../key/key.js';
import { ByteAccumulator, MAX_BUFFERED_BYTES } from '../../../lang/byte-accumulator.js';
import { IOException } from '../../../lang/exceptions.js';
import { UnrecoverableKeyException } from '../../../lang/security-exceptions.js';

/** The largest file: a hundred times Java's `cacerts`. */
export const MAX_STORE_SIZE = 16 * 2 ** 20;
/** The most entries in a store. In PKCS12, each certificate of a chain counts as one. */
const MAX_ENTRIES = 100_000;
/** The most certificates in one chain. */
const MAX_CHAIN_LENGTH = 100;
/** The most iterations that Java reads. */
export const MAX_WRITTEN_ITERATIONS = 5_000_000;

/** An entry. A key stays as the file protects it, so it needs no known algorithm to survive a load and a store. */
export interface StoredEntry {
  readonly kind: 'private' | 'secret' | 'trusted';
  /** As it was spelled. */
  readonly alias: string;
  /** In milliseconds since 1970. */
  readonly created: number;
  /** Empty for a trusted certificate. */
  readonly protectedKey: Uint8Array;
  /** A private key's chain, or the one trusted certificate. */
  readonly certificates: readonly Certificate[];
}

/** A file format. One object serves one store, and may remember what the entries do not say about its file. */
export interface StoreFormat {
  /** Whether the file starts as this format does. */
  recognizes(file: Uint8Array): boolean;
  /** Decodes a file, and checks it against the password unless that is null. */
  read(file: Uint8Array, password: string | null): StoredEntry[];
  /** Encodes a file. */
  write(entries: readonly StoredEntry[], password: string | null): Uint8Array;
  /** Throws unless the format can hold this new entry. */
  admit(entry: StoredEntry): void;
  /** Encrypts a private or secret key. */
  protect(key: Key, protection: PasswordProtection): Uint8Array;
  /** Decrypts the key of an entry. */
  recover(entry: StoredEntry, password: string | null): Key;
  /** The aliases as Java lists them, given the entries by their aliases in lower case. */
  list(entries: ReadonlyMap<string, StoredEntry>): Iterable<string>;
}

/** Refuses more entries than a store may have. */
export function checkEntryCount(count: number): void {
  if (count > MAX_ENTRIES) throw new IOException(`A key store is limited to ${MAX_ENTRIES} entries`);
}

/** Refuses a longer chain than a key may have. */
export function checkChainLength(length: number): void {
  if (length > MAX_CHAIN_LENGTH) throw new IOException(`A chain is limited to ${MAX_CHAIN_LENGTH} certificates`);
}

/** The exception by which Java code tells a wrong password from a file that is no key store. */
export function wrongStorePassword(detail?: string): IOException {
  const message = `The key store's password is wrong, or the file was changed${detail ? `. ${detail}` : ''}`;
  return new IOException(message, new UnrecoverableKeyException(message));
}

/** Like `concat`, for more parts than a call can take. */
export function concatAll(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new ByteAccumulator(MAX_BUFFERED_BYTES);
  for (const part of parts) joined.append(part, 0, part.length);
  return joined.bytes.subarray(0, joined.length);
}
