import { MAX_STORE_SIZE, type StoredEntry, checkChainLength } from '../../../format/store/entry.js';
import type { InputStream } from '../../../io/input-stream.js';
import type { OutputStream } from '../../../io/output-stream.js';
import type { Certificate } from '../../../key/certificate/certificate.js';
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
import type { Failure } from '../../../lang/failures.js';
import { KeyStoreException, UnrecoverableKeyException } from '../../../lang/security-exceptions.js';
import { type Steps, runLater, runNow } from '../../../lang/steps.js';
import { KeyStoreSpi } from '../../../spi/key-store-spi.js';
import { Security } from '../../../provider/security.js';
import type { StoreFormat } from './format.js';

type FormatMaker = () => StoreFormat;

function checkSize(file: Uint8Array): Uint8Array {
  if (file.length <= MAX_STORE_SIZE) return file;
  throw new IOException(`A key store is limited to ${MAX_STORE_SIZE / 2 ** 20} MiB`);
}

/** A key store in memory, which is read and written as a whole. A call that fails changes nothing. */
export class FormatSpi extends KeyStoreSpi {
  readonly #newFormat: FormatMaker;
  readonly #newCompatible: FormatMaker | undefined;
  #format: StoreFormat;
  /** By alias, in lower case unless the format keeps it. */
  #entries = new Map<string, StoredEntry>();

  /** A file of the compatible format is opened too, and is then kept in that format. */
  constructor(newFormat: FormatMaker, newCompatible?: FormatMaker) {
    super();
    this.#newFormat = newFormat;
    this.#newCompatible = newCompatible;
    this.#format = newFormat();
  }

  engineLoad(source: InputStream | null, password: string | null): void {
    runNow(this.#load(source, password));
  }

  override engineLoadAsync(source: InputStream | null, password: string | null): Promise<void> {
    return runLater(this.#load(source, password));
  }

  engineStore(sink: OutputStream, password: string | null): void {
    this.#checkWritable(IOException);
    const listed = Array.from(this.engineAliases(), (alias) => this.#find(alias) as StoredEntry);
    const entries = [...new Set([...listed, ...this.#entries.values()])];
    const file = checkSize(this.#format.write(entries, password));
    sink.write(file, 0, file.length);
    sink.flush();
  }

  engineAliases(): Iterable<string> {
    return this.#format.list(this.#entries);
  }

  engineSize(): number {
    return this.#format.hasUnlistedEntries ? [...this.engineAliases()].length : this.#entries.size;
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
    return runNow(this.#recover(alias, password));
  }

  override engineGetKeyAsync(alias: string, password: string | null): Promise<Key | null> {
    return runLater(this.#recover(alias, password));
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
    if (this.#format.holdsAnyKey) this.#put(chain?.length ? 'private' : 'secret', alias, chain, protect);
    else if (isPrivateKey(key)) this.#put('private', alias, chain, protect);
    else if (isSecretKey(key)) this.#put('secret', alias, null, protect);
    else throw new KeyStoreException(`A key store takes keys in the formats PKCS#8 and RAW, not ${key.getFormat()}`);
  }

  engineSetProtectedKeyEntry(alias: string, key: Uint8Array, chain: Certificate[] | null): void {
    this.#put('private', alias, chain, () => this.#format.adopt?.(key) ?? key);
  }

  engineSetCertificateEntry(alias: string, certificate: Certificate): void {
    if (this.engineIsKeyEntry(alias)) throw new KeyStoreException('This alias names a key. Delete that entry first');
    this.#put('trusted', alias, [certificate], () => NO_BYTES);
  }

  engineDeleteEntry(alias: string): void {
    this.#checkWritable(KeyStoreException);
    this.#entries.delete(this.#folded(alias));
  }

  *#load(source: InputStream | null, password: string | null): Steps<void> {
    const file = source && checkSize(source.readNBytes(MAX_STORE_SIZE + 1));
    const compatible = file && this.#compatibleFormat(file);
    const format = compatible ?? this.#newFormat();
    try {
      const entries = file ? yield* format.read(file, password) : [];
      this.#format = format;
      this.#entries = new Map(entries.map((entry) => [this.#folded(entry.alias), entry]));
    } catch (error) {
      // To Java, a damaged file of the other format is merely not of the format that was asked for.
      const isDamage = error instanceof Exception && !(error.cause instanceof UnrecoverableKeyException);
      throw compatible && isDamage ? new IOException(error.message, error) : error;
    }
  }

  *#recover(alias: string, password: string | null): Steps<Key | null> {
    const entry = this.#find(alias);
    return entry && entry.kind !== 'trusted' ? yield* this.#format.recover(entry, password) : null;
  }

  #folded(alias: string): string {
    return this.#format.keepsCase ? alias : alias.toLowerCase();
  }

  #find(alias: string): StoredEntry | undefined {
    return this.#entries.get(this.#folded(alias));
  }

  #checkWritable(Failure: Failure): void {
    if (this.#format.readOnlyReason) throw new Failure(this.#format.readOnlyReason);
  }

  #put(kind: StoredEntry['kind'], alias: string, chain: Certificate[] | null, protect: () => Uint8Array): void {
    this.#checkWritable(KeyStoreException);
    try {
      const entry = { kind, alias, created: Date.now(), protectedKey: protect(), certificates: chain ?? [] };
      checkChainLength(entry.certificates.length);
      this.#format.admit?.(entry);
      this.#entries.set(this.#folded(alias), entry);
    } catch (error) {
      if (error instanceof KeyStoreException || !(error instanceof Exception)) throw error;
      throw new KeyStoreException(`The entry cannot be stored. ${error.message}`, error);
    }
  }

  #compatibleFormat(file: Uint8Array): StoreFormat | undefined {
    if (!this.#newCompatible || !/^true$/i.test(Security.getProperty('keystore.type.compat')!)) return undefined;
    const format = this.#newCompatible();
    return format.recognizes(file) ? format : undefined;
  }
}
