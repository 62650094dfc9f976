import type { StoredEntry } from '../../../format/store/entry.js';
import { CLEAR_KEY_BAG } from '../../../format/store/pkcs12-bags.js';
import { BagConverter } from '../../../format/store/pkcs12-entries.js';
import { type Key, isPrivateKey } from '../../../key/key.js';
import { copyOf, wiping } from '../../../lang/bytes.js';
import { NullPointerException } from '../../../lang/exceptions.js';
import { KeyStoreException, UnrecoverableKeyException } from '../../../lang/security-exceptions.js';
import { type Steps, runNow } from '../../../lang/steps.js';
import type { Provider } from '../../../provider/provider.js';
import { ALL_CIPHERS } from '../../shared/key-files/all-ciphers.js';
import type { Protection } from '../../shared/key-files/encryption.js';
import { type FilePassword, standardPassword } from '../../shared/key-files/passwords.js';
import { recovering, withEncoding } from '../../shared/key-store/format.js';
import { inHashtableOrder } from '../../shared/key-store/hashtable-order.js';
import { NONE, type Part, legacyProtection } from '../../shared/key-store/pkcs12-protection.js';
import { readSecretKey } from '../../shared/key-store/pkcs12-secrets.js';
import { Pkcs12 } from '../../shared/key-store/pkcs12.js';
import { privateKeyOf } from '../../shared/key/encoded-keys.js';
import { BcCertificate } from '../certificate/services.js';
import { BC_BAG_RULES } from './pkcs12-rules.js';

/**
 * BouncyCastle ignores the passwords of keys: the store's protects them all. It refuses a file with a key under another
 * password, and drops secret keys. Here such keys stay, and whoever knows their alias and password gets them.
 */
export class BcPkcs12 extends Pkcs12 {
  readonly hasUnlistedEntries = true;
  protected readonly bags = new BagConverter(BC_BAG_RULES);
  protected readonly ciphers = ALL_CIPHERS;
  readonly #provider: Provider;
  readonly #certificatePart: Part;
  /** What the keys in memory are under: the password of the loaded file. */
  #password = '';

  /** @param certificatePart the part whose cipher the certificates get: `key` for DESede in place of 40-bit RC2 */
  constructor(provider: Provider, certificatePart: Part) {
    super();
    this.#provider = provider;
    this.#certificatePart = certificatePart;
  }

  override read(file: Uint8Array, password: string | null): Steps<StoredEntry[]> {
    this.#password = password ?? '';
    return super.read(file, password);
  }

  /** Certificates alone may be written without a password, and then nothing protects them. */
  override write(entries: readonly StoredEntry[], password: string | null): Uint8Array {
    const isOpen = password === null && entries.every(({ kind }) => kind === 'trusted');
    return isOpen ? this.writeUnder(entries, null, NONE, NONE) : super.write(entries, password);
  }

  protect(key: Key): Uint8Array {
    if (!isPrivateKey(key)) throw new KeyStoreException("BC's PKCS12 cannot hold secret keys. Use SUN's");
    return withEncoding(key, (plain) => this.encryptKey(plain, this.protectionOf('key'), this.#password));
  }

  recover(entry: StoredEntry, password: string | null): Steps<Key> {
    return recovering(
      () => this.#plainKeyOf(entry, password),
      (plain) => (entry.kind === 'secret' ? readSecretKey(plain) : privateKeyOf(plain, this.#provider)),
    );
  }

  /** BC's order: it copies the aliases from a `Hashtable` of certificates and one of keys into a third. */
  list(entries: ReadonlyMap<string, StoredEntry>): string[] {
    const aliasesOf = (isIn: (entry: StoredEntry) => boolean): string[] =>
      inHashtableOrder([...entries.values()].filter(isIn).map(({ alias }) => alias));
    const certified = aliasesOf(({ certificates }) => certificates.length > 0);
    return inHashtableOrder(new Set([...certified, ...aliasesOf(({ kind }) => kind === 'private')]));
  }

  protected certificateOf(encoded: Uint8Array): BcCertificate {
    return new BcCertificate(encoded, this.#provider);
  }

  protected protectionOf(part: Part): Protection {
    return legacyProtection(part === 'certificates' ? this.#certificatePart : part);
  }

  protected usable(password: string | null): FilePassword {
    if (password === null) throw new NullPointerException("BC's PKCS12 needs a password, not null");
    return standardPassword(password);
  }

  protected passwordToLoad(password: string | null): FilePassword {
    return this.usable(password);
  }

  protected override keyToWrite(entry: StoredEntry, password: string | null): Uint8Array {
    if (password === this.#password && !this.#wasInTheClear(entry)) return entry.protectedKey;
    const plain = runNow(this.#plainKeyOf(entry, password));
    if (plain) return wiping(plain, () => this.encryptKey(plain, this.protectionOf('key'), password));
    if (entry.kind === 'secret') return entry.protectedKey;
    throw new UnrecoverableKeyException("A key has another password than the store. Set it again, or use SUN's PKCS12");
  }

  #wasInTheClear(entry: StoredEntry): boolean {
    return this.bags.bagTypeOf(entry) === CLEAR_KEY_BAG;
  }

  /** A PrivateKeyInfo for the caller to wipe. The store's password is tried before the `given` one. */
  *#plainKeyOf(entry: StoredEntry, given: string | null): Steps<Uint8Array | undefined> {
    if (this.#wasInTheClear(entry)) return copyOf(entry.protectedKey);
    for (const password of new Set([this.#password, given ?? this.#password])) {
      const plain = yield* this.decryptKey(entry.protectedKey, password);
      if (plain) return plain;
    }
    return undefined;
  }
}
