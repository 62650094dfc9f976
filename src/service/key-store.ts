import { type InputStream, asInputStream } from '../io/input-stream.js';
import { type OutputStream, asOutputStream } from '../io/output-stream.js';
import type { Certificate } from '../key/certificate/certificate.js';
import * as entries from '../key/key-store-entries.js';
import { asCertificate, asChain } from '../key/key-store-entries.js';
import { type Key, isPrivateKey } from '../key/key.js';
import {
  type Bytes,
  type Class,
  asBytes,
  asPassword,
  asRequiredString,
  hasMethod,
  isBytes,
  required,
  wrongType,
} from '../lang/arguments.js';
import { copyOf } from '../lang/bytes.js';
import { type Enumeration, enumerationOf } from '../lang/enumeration.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { recast } from '../lang/failures.js';
import { KeyStoreException, NoSuchAlgorithmException } from '../lang/security-exceptions.js';
import type { ServiceChoice } from '../provider/choice.js';
import { lookUp } from '../provider/lookup.js';
import type { Provider } from '../provider/provider.js';
import { Security } from '../provider/security.js';
import { KeyStoreSpi } from '../spi/key-store-spi.js';
import { booleanFrom, keyFrom, settled, sizeFrom } from '../spi/results.js';
import { advisingTwin } from '../spi/twins.js';

/** @inline */
type Chain = readonly Certificate[] | null;

const asAlias = (alias: string): string => asRequiredString(alias, 'alias');

function asProtection(protection: unknown): entries.PasswordProtection | null {
  if (protection === null || protection instanceof entries.PasswordProtection) return protection;
  throw wrongType('protection', 'a KeyStore.PasswordProtection or null', protection);
}

/**
 * Keys and certificates under aliases, whose letter case does not matter.
 *
 * The built-in stores differ from Java's in these ways:
 * - A failed `load` or `set…` changes nothing, and `load(null)` always empties the store.
 * - PKCS12's MAC is checked before anything is decrypted, so any change under it is an `IOException` caused by
 *   `UnrecoverableKeyException`.
 * - A chain ends at a certificate that names itself as its issuer. Java also verifies that signature.
 * - A `PasswordProtection`'s `PBEParameterSpec` gives only the iteration count: the salt and the IV are always fresh.
 * - PKCS12 takes secret keys of AES, DES, DESede, RC4, the HMACs, PBE and any dotted identifier.
 * - BC's PKCS12 opens a file without a MAC under a password, marks trusted certificates so that SUN lists them too, and
 *   takes a protected key as bytes.
 * - BC's PKCS12 loads a file in which a key has another password than the store, which BC refuses whole, and `getKey`
 *   opens that key with its own. It finds the JDK's secret keys by their aliases, though as in Java it does not list
 *   them. Of certificates that share a name, one that is trusted or is a key's own outranks an issuer.
 * - A wrong password for UBER is always an `IOException` caused by `UnrecoverableKeyException`.
 * - Each store gives its own provider's certificates, which print names that provider's way. Java's JKS, JCEKS and
 *   SUN's PKCS12 give BC's when BC comes first.
 * - After deletions from a JKS or JCEKS store, the order of aliases may differ from Java's until it is loaded again.
 *
 * @example
 * const store = KeyStore.getInstance('PKCS12');
 * store.load(new ByteArrayInputStream(bytes), 'changeit');
 * const key = store.getKey('server', 'changeit');
 */
export class KeyStore {
  /** The password of an entry, for `getEntry` and `setEntry`. */
  static readonly PasswordProtection = entries.PasswordProtection;
  /** A private key with its chain. */
  static readonly PrivateKeyEntry = entries.PrivateKeyEntry;
  /** A secret key. */
  static readonly SecretKeyEntry = entries.SecretKeyEntry;
  /** A trusted certificate. */
  static readonly TrustedCertificateEntry = entries.TrustedCertificateEntry;

  readonly #choice: ServiceChoice<KeyStoreSpi>;
  readonly #type: string;
  #isLoaded = false;

  private constructor(type: string, provider: Provider | string | undefined) {
    try {
      this.#choice = lookUp('KeyStore', KeyStoreSpi, type, provider);
    } catch (error) {
      throw recast(error, KeyStoreException, NoSuchAlgorithmException);
    }
    this.#type = type;
  }

  /** A store of a type such as `PKCS12`, `JKS` or `JCEKS`. Call `load` before anything else. */
  static getInstance(type: string, provider?: Provider | string): KeyStore {
    return new KeyStore(type, provider);
  }

  /** The security property `keystore.type`, which is `pkcs12` unless it was set. */
  static getDefaultType(): string {
    return Security.getProperty('keystore.type')!;
  }

  /** The name that was given to `getInstance`. */
  getType(): string {
    return this.#type;
  }

  /** The provider that reads and writes the store. */
  getProvider(): Provider {
    return this.#choice.provider;
  }

  /** Starts an empty store. */
  load(source: null): void;
  /**
   * Reads a store and leaves the stream open, or starts an empty store if it is null. A wrong password gets an
   * `IOException` whose `cause` is an `UnrecoverableKeyException`. With a null password, integrity is not checked.
   */
  load(source: InputStream | null, password: string | null): void;
  load(source: InputStream | null, password: string | null | undefined = source ? undefined : null): void {
    const { spi } = this.#choice;
    try {
      settled(spi.engineLoad(source === null ? null : asInputStream(source), asPassword(password)));
    } catch (error) {
      throw advisingTwin(error, spi, KeyStoreSpi, 'engineLoad');
    }
    this.#isLoaded = true;
  }

  /** Starts an empty store, or opens one that a provider keeps elsewhere. */
  loadAsync(source: null): Promise<void>;
  /** `load` without blocking on the password's rounds. It reads the stream at once, and rejects where that throws. */
  loadAsync(source: InputStream | null, password: string | null): Promise<void>;
  async loadAsync(
    source: InputStream | null,
    password: string | null | undefined = source ? undefined : null,
  ): Promise<void> {
    const { spi } = this.#choice;
    await this.#choice.whilePending(() =>
      spi.engineLoadAsync(source === null ? null : asInputStream(source), asPassword(password)),
    );
    this.#isLoaded = true;
  }

  /** Writes the store and leaves the stream open. Each key stays under its own password. */
  store(sink: OutputStream, password: string | null): void {
    settled(this.#spi.engineStore(asOutputStream(required(sink, 'sink')), asPassword(password)));
  }

  /** Every alias, as they are now. */
  aliases(): Enumeration<string> {
    return enumerationOf(settled(this.#spi.engineAliases()));
  }

  /** The number of entries. */
  size(): number {
    return sizeFrom(this.#spi.engineSize());
  }

  /** Whether the alias names an entry. */
  containsAlias(alias: string): boolean {
    return booleanFrom(this.#spi.engineContainsAlias(asAlias(alias)));
  }

  /** Whether the alias names a private or secret key. */
  isKeyEntry(alias: string): boolean {
    return booleanFrom(this.#spi.engineIsKeyEntry(asAlias(alias)));
  }

  /** Whether the alias names a trusted certificate. */
  isCertificateEntry(alias: string): boolean {
    return booleanFrom(this.#spi.engineIsCertificateEntry(asAlias(alias)));
  }

  /** The key, or null if the alias names none. A wrong password gets `UnrecoverableKeyException`. */
  getKey(alias: string, password: string | null): Key | null {
    const spi = this.#spi;
    try {
      const key = spi.engineGetKey(asAlias(alias), asPassword(password));
      return key && keyFrom(key);
    } catch (error) {
      throw advisingTwin(error, spi, KeyStoreSpi, 'engineGetKey');
    }
  }

  /** `getKey` without blocking on the password's rounds. It rejects where that throws. */
  async getKeyAsync(alias: string, password: string | null): Promise<Key | null> {
    const spi = this.#spi;
    const key = await this.#choice.whilePending(() => spi.engineGetKeyAsync(asAlias(alias), asPassword(password)));
    return key && keyFrom(key);
  }

  /** The trusted certificate, or a private key's own, or null. */
  getCertificate(alias: string): Certificate | null {
    return settled(this.#spi.engineGetCertificate(asAlias(alias)));
  }

  /** A private key's own certificate and then its issuers', or null. */
  getCertificateChain(alias: string): Certificate[] | null {
    return settled(this.#spi.engineGetCertificateChain(asAlias(alias)));
  }

  /** The first alias for which `getCertificate` gives this certificate, or null. */
  getCertificateAlias(certificate: Certificate | null): string | null {
    const spi = this.#spi;
    return certificate === null ? null : settled(spi.engineGetCertificateAlias(asCertificate(certificate)));
  }

  /** When the entry was made, or null. Where a PKCS12 file does not say, it is when the file was loaded. */
  getCreationDate(alias: string): Date | null {
    return settled(this.#spi.engineGetCreationDate(asAlias(alias)));
  }

  /** Protects a key with a password and stores it, in place of any entry of this alias. A private key needs a chain. */
  setKeyEntry(alias: string, key: Key, password: string | null, chain: Chain): void;
  /** Stores a private key that is already protected: an encoded `EncryptedPrivateKeyInfo`. */
  setKeyEntry(alias: string, protectedKey: Bytes, chain: Chain): void;
  setKeyEntry(alias: string, key: Key | Bytes, third: string | Chain, fourth?: Chain): void {
    const spi = this.#spi;
    if (isBytes(key) && fourth === undefined) {
      const chain = third === null ? null : asChain(third);
      return settled(spi.engineSetProtectedKeyEntry(asAlias(alias), copyOf(asBytes(key, 'protectedKey')), chain));
    }
    if (key === null) throw new KeyStoreException('The key is null');
    if (!hasMethod<Key>(key, 'getFormat')) throw wrongType('key', 'a Key', key, 'Wrap bytes in a SecretKeySpec');
    const chain = fourth === null ? null : asChain(fourth);
    if (isPrivateKey(key) && !chain?.length) {
      throw new IllegalArgumentException('A private key needs a chain: at least its own certificate');
    }
    settled(spi.engineSetKeyEntry(asAlias(alias), key, asPassword(third), chain));
  }

  /** Stores a trusted certificate. It may replace another, but not a key. */
  setCertificateEntry(alias: string, certificate: Certificate): void {
    settled(this.#spi.engineSetCertificateEntry(asAlias(alias), asCertificate(certificate)));
  }

  /** Removes the entry, if there is one. */
  deleteEntry(alias: string): void {
    settled(this.#spi.engineDeleteEntry(asAlias(alias)));
  }

  /** The entry, or null. A key needs its password, and a trusted certificate needs null. */
  getEntry(alias: string, protection: KeyStore.PasswordProtection | null): KeyStore.Entry | null {
    asAlias(alias);
    return settled(this.#spi.engineGetEntry(alias, asProtection(protection)));
  }

  /** Stores an entry. A key needs a password, and a trusted certificate needs null. */
  setEntry(alias: string, entry: KeyStore.Entry, protection: KeyStore.PasswordProtection | null): void {
    asAlias(alias);
    required(entry, 'entry');
    const classes = [entries.PrivateKeyEntry, entries.SecretKeyEntry, entries.TrustedCertificateEntry];
    if (!classes.some((each) => entry instanceof each)) throw wrongType('entry', 'a KeyStore.Entry', entry);
    settled(this.#spi.engineSetEntry(alias, entry, asProtection(protection)));
  }

  /** Whether the alias names an entry of a class such as `KeyStore.PrivateKeyEntry`. It needs no password. */
  entryInstanceOf(alias: string, entryClass: Class<KeyStore.Entry>): boolean {
    asAlias(alias);
    if (typeof required(entryClass, 'entryClass') !== 'function') throw wrongType('entryClass', 'a class', entryClass);
    return booleanFrom(this.#spi.engineEntryInstanceOf(alias, entryClass));
  }

  get #spi(): KeyStoreSpi {
    this.#choice.checkIdle();
    if (this.#isLoaded) return this.#choice.spi;
    throw new KeyStoreException(
      'The key store is not loaded. Call load(stream, password), or load(null) for a new one',
    );
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested classes, as types
export declare namespace KeyStore {
  /** Any entry. Tell them apart with `instanceof`. */
  type Entry = PrivateKeyEntry | SecretKeyEntry | TrustedCertificateEntry;
  /** The password of an entry. */
  type PasswordProtection = InstanceType<typeof KeyStore.PasswordProtection>;
  /** What protects an entry: always a password. */
  type ProtectionParameter = PasswordProtection;
  /** A private key with its chain. */
  type PrivateKeyEntry = InstanceType<typeof KeyStore.PrivateKeyEntry>;
  /** A secret key. */
  type SecretKeyEntry = InstanceType<typeof KeyStore.SecretKeyEntry>;
  /** A trusted certificate. */
  type TrustedCertificateEntry = InstanceType<typeof KeyStore.TrustedCertificateEntry>;
}
