import { PasswordProtection } from '../../key/key-store-entries.js';
import { type Key, type PrivateKey, isPrivateKey } from '../../key/key.js';
import { NullPointerException } from '../../lang/exceptions.js';
import { KeyStoreException } from '../../lang/security-exceptions.js';
import type { ServiceEntry } from '../family.js';
import { FormatSpi } from '../spi/key-store/format-spi.js';
import type { StoredEntry } from '../spi/key-store/format.js';
import { inHashtableOrder } from '../spi/key-store/hashtable-order.js';
import { type Part, type Protection, legacyProtection } from '../spi/key-store/pkcs12-protection.js';
import { Pkcs12 } from '../spi/key-store/pkcs12.js';
import { BcCertificate } from './certificates.js';

/** BouncyCastle ignores the passwords of keys: the store's, which may hold any character, protects them all. */
class OnePasswordPkcs12 extends Pkcs12 {
  /** What the keys in memory are under: the password of the loaded file. */
  #password = '';

  override read(file: Uint8Array, password: string | null): StoredEntry[] {
    this.#password = this.usable(password);
    return super.read(file, password);
  }

  override protect(key: Key): Uint8Array {
    if (!isPrivateKey(key)) throw new KeyStoreException("BC's PKCS12 cannot hold secret keys. Use SUN's");
    return super.protect(key, new PasswordProtection(this.#password));
  }

  override recover(entry: StoredEntry): Key {
    return super.recover(entry, this.#password);
  }

  override list(entries: ReadonlyMap<string, StoredEntry>): string[] {
    return inHashtableOrder(Array.from(entries.values(), ({ alias }) => alias));
  }

  protected override certificateOf(encoded: Uint8Array): BcCertificate {
    return new BcCertificate(encoded);
  }

  protected override protectionOf(part: Part): Protection {
    return legacyProtection(part);
  }

  protected override usable(password: string | null): string {
    if (password === null) throw new NullPointerException("BC's PKCS12 needs a password, not null");
    return password;
  }

  protected override keyToWrite(entry: StoredEntry, password: string | null): Uint8Array {
    if (password === this.#password) return entry.protectedKey;
    const key = this.recover(entry) as PrivateKey;
    try {
      return super.protect(key, new PasswordProtection(password));
    } finally {
      key.destroy();
    }
  }
}

/** BC's `KeyStore`. */
export const keyStoreServices = (): ServiceEntry[] => [
  {
    type: 'KeyStore',
    algorithm: 'PKCS12',
    aliases: ['BCPKCS12', 'PKCS12-DEF'],
    create: () => new FormatSpi(OnePasswordPkcs12),
  },
];
