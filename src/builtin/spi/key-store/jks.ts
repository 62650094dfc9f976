// JKS: a count, the entries one after another, and a SHA-1 hash of the password and all that came before.
import { derAlgorithm } from '../../../format/asn1/identifiers.js';
import { readEncryptedKey, writeEncryptedKey } from '../../../format/key/key-info.js';
import { bmpBytes } from '../../../engine/derivation/password-bytes.js';
import { hash } from '../../../engine/digest/hash.js';
import { SHA1Digest } from '../../../engine/digest/sha1.js';
import type { Certificate } from '../../../key/certificate.js';
import type { PasswordProtection } from '../../../key/key-store-entries.js';
import { type Key, isPrivateKey } from '../../../key/key.js';
import { NO_BYTES, bytesEqual, concat, readInt32BE, wiping, xorBytes } from '../../../lang/bytes.js';
import { latin1Bytes } from '../../../lang/code-units.js';
import { IOException, IllegalArgumentException } from '../../../lang/exceptions.js';
import { randomBytes } from '../../../lang/random.js';
import {
  BadPaddingException,
  CertificateException,
  KeyStoreException,
  NoSuchAlgorithmException,
  UnrecoverableKeyException,
} from '../../../lang/security-exceptions.js';
import { EncodedCertificate } from '../certificate/encoded-certificate.js';
import { privateKeyOf } from '../key/encoded-keys.js';
import { DataReader, integer, sized, utf } from './data-streams.js';
import { recovering, withEncoding } from './encrypted-keys.js';
import {
  type StoreFormat,
  type StoredEntry,
  checkChainLength,
  checkEntryCount,
  concatAll,
  wrongStorePassword,
} from './format.js';
import { inHashtableOrder } from './hashtable-order.js';

/** The algorithm of a key that JKS protects. */
export const JKS_PROTECTION = '1.3.6.1.4.1.42.2.17.1.1';

/** The first word of a JKS file. */
export const JKS_MAGIC = 0xfeedfeed;

const VERSION = 2;
/** By their tags, which count from 1. */
const KINDS = ['private', 'trusted', 'secret'] as const;
const HASH_SIZE = 20;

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

/** Opens what JKS encrypted: a salt, the masked key, and a hash of the key. */
export function unmaskKey(encrypted: Uint8Array, password: string): Key {
  const [salt, masked] = [encrypted.subarray(0, HASH_SIZE), encrypted.subarray(HASH_SIZE, -HASH_SIZE)];
  return wiping(mask(password, salt, masked), (encoded) => {
    if (bytesEqual(hashWith(password, encoded), encrypted.subarray(-HASH_SIZE))) return privateKeyOf(encoded);
    throw new BadPaddingException('Its hash does not match');
  });
}

function readCertificate(reader: DataReader, version: number): Certificate {
  if (version > 1 && !/^X\.?509$/i.test(reader.readUtf())) {
    throw new CertificateException('The key store holds a certificate of a type other than X.509');
  }
  return new EncodedCertificate(reader.readSized());
}

const writeCertificate = (certificate: Certificate): Uint8Array =>
  concat(utf(certificate.getType()), sized(certificate.getEncoded()));

function writeEntry({ kind, alias, created, protectedKey, certificates }: StoredEntry): Uint8Array {
  const head = [integer(4, KINDS.indexOf(kind) + 1), utf(alias.toLowerCase()), integer(8, created)];
  const key = kind === 'private' ? [sized(protectedKey), integer(4, certificates.length)] : [protectedKey];
  return concat(...head, ...key, ...certificates.map(writeCertificate));
}

/** Java's first format, for private keys and trusted certificates. */
export class Jks implements StoreFormat {
  /** The first words of the files that are read. The first of them is written. */
  protected readonly magics: readonly number[] = [JKS_MAGIC];

  recognizes(file: Uint8Array): boolean {
    return this.magics.includes(readInt32BE(file, 0) >>> 0);
  }

  read(file: Uint8Array, password: string | null): StoredEntry[] {
    const reader = new DataReader(file);
    const [magic, version] = [reader.read(4), reader.readInt()];
    if (!this.recognizes(magic) || version < 1 || version > VERSION) {
      throw new IOException('The file is not a key store of this type. Try the types PKCS12 and JCEKS');
    }
    const count = reader.readInt();
    checkEntryCount(count);
    const entries = Array.from({ length: count }, () => this.#readEntry(reader, version));
    const body = reader.since(0);
    if (password !== null && !bytesEqual(checksum(password, body), reader.read(HASH_SIZE))) throw wrongStorePassword();
    return entries;
  }

  write(entries: readonly StoredEntry[], password: string | null): Uint8Array {
    if (password === null) throw new IllegalArgumentException('This type of key store needs a password, not null');
    checkEntryCount(entries.length);
    const head = [this.magics[0], VERSION, entries.length].map((word) => integer(4, word));
    const body = concatAll([...head, ...entries.map(writeEntry)]);
    return concat(body, checksum(password, body));
  }

  admit({ kind, protectedKey }: StoredEntry): void {
    if (kind === 'private') readEncryptedKey(protectedKey);
  }

  protect(key: Key, protection: PasswordProtection): Uint8Array {
    const password = protection.getPassword();
    if (password === null) throw new KeyStoreException('A key needs a password, not null');
    if (protection.getProtectionAlgorithm() !== null) {
      throw new KeyStoreException('Only PKCS12 has a choice of protection algorithm. Pass only a password');
    }
    return this.encrypt(key, password);
  }

  recover({ protectedKey }: StoredEntry, password: string | null): Key {
    if (password === null) throw new UnrecoverableKeyException('A key needs its password, not null');
    const { algorithm, encrypted } = recovering(() => readEncryptedKey(protectedKey));
    if (algorithm.oid === JKS_PROTECTION) return recovering(() => unmaskKey(encrypted, password));
    throw new NoSuchAlgorithmException(`JKS cannot open a key that is protected with ${algorithm.oid}`);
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

  /** Reads the protected form of a secret key. */
  protected readSecretKey(_reader: DataReader): Uint8Array {
    throw new IOException('The key store is damaged: JKS cannot hold secret keys');
  }

  #readEntry(reader: DataReader, version: number): StoredEntry {
    const kind = KINDS[reader.readInt() - 1];
    if (!kind) throw new IOException('The key store is damaged: an entry is of no known kind');
    const head = { kind, alias: reader.readUtf(), created: Number(reader.readLong()) };
    if (kind === 'secret') return { ...head, protectedKey: this.readSecretKey(reader), certificates: [] };
    const [protectedKey, length] = kind === 'private' ? [reader.readSized(), reader.readInt()] : [NO_BYTES, 1];
    checkChainLength(length);
    return { ...head, protectedKey, certificates: Array.from({ length }, () => readCertificate(reader, version)) };
  }
}
