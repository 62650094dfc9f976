import type { InputStream } from '../../../io/input-stream.js';
import type { OutputStream } from '../../../io/output-stream.js';
import type { Certificate } from '../../../key/certificate.js';
import {
  type Entry,
  PasswordProtection,
  PrivateKeyEntry,
  SecretKeyEntry,
  TrustedCertificateEntry,
} from '../../../key/key-store-entries.js';
import { type Key, isPrivateKey, isSecretKey } from '../../../key/key.js';
import type { Class } from '../../../lang/arguments.js';
import { NO_BYTES } from '../../../lang/bytes.js';
import { Exception, IOException } from '../../../lang/exceptions.js';
import { KeyStoreException, UnrecoverableKeyException } from '../../../lang/security-exceptions.js';
import { KeyStoreSpi } from '../../../spi/key-store-spi.js';
import { Security } from '../../../provider/security.js';
import { MAX_STORE_SIZE, type StoreFormat, type StoredEntry, checkChainLength } from './format.js';

type FormatClass = new () => StoreFormat;

function checkSize(file: Uint8Array): Uint8Array {
  if (file.length <= MAX_STORE_SIZE) return file;
  throw new IOException(`A key store is limited to ${MAX_STORE_SIZE / 2 ** 20} MiB`);
}

/** A key store in memory, which is read and written as a whole. A call that fails changes nothing. */
export class FormatSpi extends KeyStoreSpi {
  readonly #Format: FormatClass;
  readonly #Compatible: FormatClass | undefined;
  #format: StoreFormat;
  /** By alias in lower case. */
  #entries = new Map<string, StoredEntry>();

  /** A file of the `Compatible` format is opened too, and is then kept in that format. */
  constructor(Format: FormatClass, Compatible?: FormatClass) {
    super();
    this.#Format = Format;
    this.#Compatible = Compatible;
    this.#format = new Format();
  }

  engineLoad(source: InputStream | null, password: string | null): void {
    const file = source && checkSize(source.readNBytes(MAX_STORE_SIZE + 1));
    const compatible = file && this.#compatibleFormat(file);
    const format = compatible ?? new this.#Format();
    try {
      const entries = file ? format.read(file, password) : [];
      this.#entries = new Map(entries.map((entry) => [entry.alias.toLowerCase(), entry]));
      this.#format = format;
    } catch (error) {
      // To Java, a damaged file of the other format is merely not of the format that was asked for.
      const isDamage = error instanceof Exception && !(error.cause instanceof UnrecoverableKeyException);
      throw compatible && isDamage ? new IOException(error.message, error) : error;
    }
  }

  engineStore(sink: OutputStream, password: string | null): void {
    const entries = Array.from(this.engineAliases(), (alias) => this.#find(alias) as StoredEntry);
    const file = checkSize(this.#format.write(entries, password));
    sink.write(file, 0, file.length);
    sink.flush();
  }

  engineAliases(): Iterable<string> {
    return this.#format.list(this.#entries);
  }

  engineSize(): number {
    return this.#entries.size;
  }

  engineContainsAlias(alias: string): boolean {
    return this.#find(alias) !== undefined;
  }

  engineIsKeyEntry(alias: string): boolean {
    return this.engineContainsAlias(alias) && !this.engineIsCertificateEntry(alias);
  }

  engineIsCertificateEntry(alias: string): boolean {
    return this.#find(alias)?.kind === 'trusted';
  }

  override engineEntryInstanceOf(alias: string, entryClass: Class<Entry>): boolean {
    const classes = { private: PrivateKeyEntry, secret: SecretKeyEntry, trusted: TrustedCertificateEntry };
    const entry = this.#find(alias);
    return entry !== undefined && classes[entry.kind] === entryClass;
  }

  engineGetKey(alias: string, password: string | null): Key | null {
    const entry = this.#find(alias);
    return entry && entry.kind !== 'trusted' ? this.#format.recover(entry, password) : null;
  }

  engineGetCertificate(alias: string): Certificate | null {
    return this.#find(alias)?.certificates[0] ?? null;
  }

  engineGetCertificateChain(alias: string): Certificate[] | null {
    const entry = this.#find(alias);
    return entry?.kind === 'private' && entry.certificates.length > 0 ? [...entry.certificates] : null;
  }

  engineGetCertificateAlias(certificate: Certificate): string | null {
    return [...this.engineAliases()].find((alias) => this.engineGetCertificate(alias)?.equals(certificate)) ?? null;
  }

  engineGetCreationDate(alias: string): Date | null {
    const entry = this.#find(alias);
    return entry ? new Date(entry.created) : null;
  }

  engineSetKeyEntry(alias: string, key: Key, password: string | null, chain: Certificate[] | null): void {
    this.engineSetKeyEntryWithProtection(alias, key, new PasswordProtection(password), chain);
  }

  protected override engineSetKeyEntryWithProtection(
    alias: string,
    key: Key,
    protection: PasswordProtection,
    chain: Certificate[] | null,
  ): void {
    const protect = (): Uint8Array => this.#format.protect(key, protection);
    if (key.getFormat() == null) throw new KeyStoreException('The key has no encoding, so no file can hold it');
    if (isPrivateKey(key)) this.#put('private', alias, chain, protect);
    else if (isSecretKey(key)) this.#put('secret', alias, null, protect);
    else throw new KeyStoreException(`A key store takes keys in the formats PKCS#8 and RAW, not ${key.getFormat()}`);
  }

  engineSetProtectedKeyEntry(alias: string, key: Uint8Array, chain: Certificate[] | null): void {
    this.#put('private', alias, chain, () => key);
  }

  engineSetCertificateEntry(alias: string, certificate: Certificate): void {
    if (this.engineIsKeyEntry(alias)) throw new KeyStoreException('This alias names a key. Delete that entry first');
    this.#put('trusted', alias, [certificate], () => NO_BYTES);
  }

  engineDeleteEntry(alias: string): void {
    this.#entries.delete(alias.toLowerCase());
  }

  #find(alias: string): StoredEntry | undefined {
    return this.#entries.get(alias.toLowerCase());
  }

  #put(kind: StoredEntry['kind'], alias: string, chain: Certificate[] | null, protect: () => Uint8Array): void {
    try {
      const entry = { kind, alias, created: Date.now(), protectedKey: protect(), certificates: chain ?? [] };
      checkChainLength(entry.certificates.length);
      this.#format.admit(entry);
      this.#entries.set(alias.toLowerCase(), entry);
    } catch (error) {
      if (error instanceof KeyStoreException || !(error instanceof Exception)) throw error;
      throw new KeyStoreException(`The entry cannot be stored. ${error.message}`, error);
    }
  }

  #compatibleFormat(file: Uint8Array): StoreFormat | undefined {
    if (!this.#Compatible || !/^true$/i.test(Security.getProperty('keystore.type.compat')!)) return undefined;
    const format = new this.#Compatible();
    return format.recognizes(file) ? format : undefined;
  }
}
