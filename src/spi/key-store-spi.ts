import type { InputStream } from '../io/input-stream.js';
import type { OutputStream } from '../io/output-stream.js';
import type { Certificate } from '../key/certificate/certificate.js';
import {
  type Entry,
  type PasswordProtection,
  PrivateKeyEntry,
  SecretKeyEntry,
  TrustedCertificateEntry,
} from '../key/key-store-entries.js';
import { type Key, type PrivateKey, type SecretKey, isPrivateKey } from '../key/key.js';
import type { Class } from '../lang/arguments.js';
import { UnsupportedOperationException } from '../lang/exceptions.js';
import { KeyStoreException, UnrecoverableKeyException } from '../lang/security-exceptions.js';
import { booleanFrom, keyFrom, settled } from './results.js';
import { advisingTwin } from './twins.js';

/** What a provider implements for `KeyStore`. The facade checks the arguments, and calls `engineLoad` first. */
export abstract class KeyStoreSpi {
  /** Replaces the entries by those in `source`, or by none if it is null. */
  abstract engineLoad(source: InputStream | null, password: string | null): void;

  /** Writes the entries. */
  abstract engineStore(sink: OutputStream, password: string | null): void;

  /** Every alias. */
  abstract engineAliases(): Iterable<string>;

  /** The number of entries. */
  abstract engineSize(): number;

  /** Whether the alias names an entry. */
  abstract engineContainsAlias(alias: string): boolean;

  /** Whether the alias names a private or secret key. */
  abstract engineIsKeyEntry(alias: string): boolean;

  /** Whether the alias names a trusted certificate. */
  abstract engineIsCertificateEntry(alias: string): boolean;

  /** The key, or null. Throws `UnrecoverableKeyException` for a wrong password. */
  abstract engineGetKey(alias: string, password: string | null): Key | null;

  /** The trusted certificate, or the first of a key's chain, or null. */
  abstract engineGetCertificate(alias: string): Certificate | null;

  /** A copy of a private key's chain, or null. */
  abstract engineGetCertificateChain(alias: string): Certificate[] | null;

  /** The first alias for which `engineGetCertificate` gives this certificate, or null. */
  abstract engineGetCertificateAlias(certificate: Certificate): string | null;

  /** When the entry was made, or null. */
  abstract engineGetCreationDate(alias: string): Date | null;

  /** Protects a key with the password, and stores it. */
  abstract engineSetKeyEntry(alias: string, key: Key, password: string | null, chain: Certificate[] | null): void;

  /** Java's `engineSetKeyEntry` with bytes: stores a key that is already protected. */
  abstract engineSetProtectedKeyEntry(alias: string, key: Uint8Array, chain: Certificate[] | null): void;

  /** Stores a trusted certificate. Throws `KeyStoreException` if the alias names a key. */
  abstract engineSetCertificateEntry(alias: string, certificate: Certificate): void;

  /** Removes the entry, if there is one. */
  abstract engineDeleteEntry(alias: string): void;

  /** For `loadAsync`. Read the stream before the first `await`. By default it is `engineLoad`. */
  async engineLoadAsync(source: InputStream | null, password: string | null): Promise<void> {
    return this.engineLoad(source, password);
  }

  /** For `getKeyAsync`. By default it is `engineGetKey`. */
  async engineGetKeyAsync(alias: string, password: string | null): Promise<Key | null> {
    return this.engineGetKey(alias, password);
  }

  /** The entry, or null. By default it is put together from the other methods. */
  engineGetEntry(alias: string, protection: PasswordProtection | null): Entry | null {
    if (!booleanFrom(this.engineContainsAlias(alias))) return null;
    if (booleanFrom(this.engineIsCertificateEntry(alias))) {
      if (protection) throw new UnsupportedOperationException('A trusted certificate has no password. Pass null');
      return new TrustedCertificateEntry(settled(this.engineGetCertificate(alias)) as Certificate);
    }
    if (!protection) throw new UnrecoverableKeyException('A key needs its password. Pass a PasswordProtection');
    let key: Key;
    try {
      key = keyFrom(this.engineGetKey(alias, protection.getPassword()) as Key);
    } catch (error) {
      throw advisingTwin<KeyStoreSpi>(error, this, KeyStoreSpi, 'engineGetKey');
    }
    if (!isPrivateKey(key)) return new SecretKeyEntry(key as SecretKey);
    return new PrivateKeyEntry(key as PrivateKey, settled(this.engineGetCertificateChain(alias)) as Certificate[]);
  }

  /** Stores an entry. By default it goes to `engineSetCertificateEntry` or `engineSetKeyEntryWithProtection`. */
  engineSetEntry(alias: string, entry: Entry, protection: PasswordProtection | null): void {
    const hasPassword = protection !== null && protection.getPassword() !== null;
    if (entry instanceof TrustedCertificateEntry) {
      if (hasPassword) throw new KeyStoreException('A trusted certificate has no password. Pass null');
      return this.engineSetCertificateEntry(alias, entry.getTrustedCertificate());
    }
    if (!hasPassword) throw new KeyStoreException('A key needs a password. Pass a PasswordProtection');
    const isSecret = entry instanceof SecretKeyEntry;
    const [key, chain] = isSecret ? [entry.getSecretKey(), null] : [entry.getPrivateKey(), entry.getCertificateChain()];
    return this.engineSetKeyEntryWithProtection(alias, key, protection, chain);
  }

  /** Override it to let callers choose the cipher that protects a key. By default they cannot. */
  protected engineSetKeyEntryWithProtection(
    alias: string,
    key: Key,
    protection: PasswordProtection,
    chain: Certificate[] | null,
  ): void {
    if (protection.getProtectionAlgorithm() !== null) {
      throw new KeyStoreException('This type of store has no choice of protection algorithm. Pass only a password');
    }
    return this.engineSetKeyEntry(alias, key, protection.getPassword(), chain);
  }

  /** Whether `engineGetEntry` would give an entry of this class. By default a key with a certificate is private. */
  engineEntryInstanceOf(alias: string, entryClass: Class<Entry>): boolean {
    if (entryClass === TrustedCertificateEntry) return booleanFrom(this.engineIsCertificateEntry(alias));
    if (!booleanFrom(this.engineIsKeyEntry(alias))) return false;
    return entryClass === (settled(this.engineGetCertificate(alias)) ? PrivateKeyEntry : SecretKeyEntry);
  }
}
