// JKS: its checksum, and its own cipher.
import { bmpBytes } from '../../../engine/derivation/password-bytes.js';
import { hash } from '../../../engine/digest/hash.js';
import { SHA1Digest } from '../../../engine/digest/sha1.js';
import { derAlgorithm } from '../../../format/asn1/identifiers.js';
import { readEncryptedKey, writeEncryptedKey } from '../../../format/key/key-info.js';
import { DataReader } from '../../../format/store/data-streams.js';
import type { StoredEntry } from '../../../format/store/entry.js';
import { type JksType, jksTypeOf, readJksBody, writeJksBody } from '../../../format/store/jks.js';
import type { Certificate } from '../../../key/certificate/certificate.js';
import type { PasswordProtection } from '../../../key/key-store-entries.js';
import { type Key, isPrivateKey } from '../../../key/key.js';
import { bytesEqual, concat, wiping, xorBytes } from '../../../lang/bytes.js';
import { latin1Bytes } from '../../../lang/code-units.js';
import { EOFException, IOException, IllegalArgumentException } from '../../../lang/exceptions.js';
import { recast } from '../../../lang/failures.js';
import { randomBytes } from '../../../lang/random.js';
import {
  KeyStoreException,
  NoSuchAlgorithmException,
  UnrecoverableKeyException,
} from '../../../lang/security-exceptions.js';
import type { Steps } from '../../../lang/steps.js';
import { EncodedCertificate } from '../certificate/encoded-certificate.js';
import { privateKeyOf } from '../key/encoded-keys.js';
import {
  type StoreFormat,
  checkOnlyPassword,
  notOfType,
  recovering,
  withEncoding,
  wrongStorePassword,
} from './format.js';
import { inHashtableOrder } from './hashtable-order.js';

/** The algorithm of a key that JKS protects. */
export const JKS_PROTECTION = '1.3.6.1.4.1.42.2.17.1.1';

const HASH_SIZE = 20;
/** The first word and the version. */
const HEAD_SIZE = 8;

/** SHA-1 of the password's UTF-16 code units and then `parts`. */
function hashWith(password: string, ...parts: Uint8Array[]): Uint8Array {
  return wiping(bmpBytes(password), (units) => hash(new SHA1Digest(), units.subarray(0, -2), ...parts));
}

const checksum = (password: string, body: Uint8Array): Uint8Array =>
  hashWith(password, latin1Bytes('Mighty Aphrodite'), body);

/** JKS's own cipher: XOR with a chain of hashes that starts from the salt. */
function mask(password: string, salt: Uint8Array, input: Uint8Array): Uint8Array {
  const output = new Uint8Array(input.length);
  let link = concat(salt) as Uint8Array;
  for (let offset = 0; offset < input.length; offset += HASH_SIZE) {
    link = wiping(link, (previous) => hashWith(password, previous));
    xorBytes(input, offset, link, 0, output, offset, Math.min(HASH_SIZE, input.length - offset));
  }
  link.fill(0);
  return output;
}

/** Opens what JKS encrypted: a salt, the masked key, and a hash of the key. Gives nothing for a wrong password. */
export function* unmask(encrypted: Uint8Array, password: string): Steps<Uint8Array | undefined> {
  const plain = mask(password, encrypted.subarray(0, HASH_SIZE), encrypted.subarray(HASH_SIZE, -HASH_SIZE));
  yield;
  if (bytesEqual(hashWith(password, plain), encrypted.subarray(-HASH_SIZE))) return plain;
  plain.fill(0);
  return undefined;
}

/** Java's first format, for private keys and trusted certificates. */
export class Jks implements StoreFormat {
  readonly keepsCase: boolean;
  /** The type that is written. JKS is always read. */
  protected readonly type: JksType = 'JKS';

  constructor(keepsCase = false) {
    this.keepsCase = keepsCase;
  }

  recognizes(file: Uint8Array): boolean {
    return jksTypeOf(file) === 'JKS' || jksTypeOf(file) === this.type;
  }

  *read(file: Uint8Array, password: string | null): Steps<StoredEntry[]> {
    if (!this.recognizes(file)) throw notOfType(this.type, file, file.length < HEAD_SIZE ? EOFException : IOException);
    const reader = new DataReader(file);
    const entries = readJksBody(reader, this.type, (encoded) => this.certificateOf(encoded));
    const body = reader.since(0);
    yield;
    if (password !== null && !bytesEqual(checksum(password, body), reader.read(HASH_SIZE))) throw wrongStorePassword();
    return entries;
  }

  write(entries: readonly StoredEntry[], password: string | null): Uint8Array {
    if (password === null) throw new IllegalArgumentException('This type of key store needs a password, not null');
    const named = this.keepsCase ? entries : entries.map((entry) => ({ ...entry, alias: entry.alias.toLowerCase() }));
    const body = writeJksBody(this.type, named);
    return concat(body, checksum(password, body));
  }

  admit({ kind, protectedKey }: StoredEntry): void {
    if (kind === 'private') readEncryptedKey(protectedKey);
  }

  protect(key: Key, protection: PasswordProtection): Uint8Array {
    const password = protection.getPassword();
    if (password === null) throw new KeyStoreException('A key needs a password, not null');
    checkOnlyPassword(protection);
    return this.encrypt(key, password);
  }

  *recover({ protectedKey }: StoredEntry, password: string | null): Steps<Key> {
    if (password === null) throw new UnrecoverableKeyException('A key needs its password, not null');
    try {
      const { algorithm, encrypted } = readEncryptedKey(protectedKey);
      if (algorithm.oid === JKS_PROTECTION) return yield* recovering(() => unmask(encrypted, password), privateKeyOf);
      throw new NoSuchAlgorithmException(`JKS cannot open a key that is protected with ${algorithm.oid}`);
    } catch (cause) {
      throw recast(cause, UnrecoverableKeyException, IOException);
    }
  }

  list(entries: ReadonlyMap<string, StoredEntry>): string[] {
    return inHashtableOrder(entries.keys());
  }

  /** The protected form of a key. */
  protected encrypt(key: Key, password: string): Uint8Array {
    if (!isPrivateKey(key)) throw new KeyStoreException('JKS cannot hold secret keys. Use PKCS12');
    const salt = randomBytes(HASH_SIZE);
    const encrypted = withEncoding(key, (plain) =>
      concat(salt, mask(password, salt, plain), hashWith(password, plain)),
    );
    return writeEncryptedKey(derAlgorithm(JKS_PROTECTION), encrypted);
  }

  protected certificateOf(encoded: Uint8Array): Certificate {
    return new EncodedCertificate(encoded);
  }
}
