// What SUN's PKCS12 and BC's share: checking, decrypting and encrypting the parts of a file.
import { isAsciiPassword } from '../../../engine/derivation/password-bytes.js';
import { SEQUENCE, der } from '../../../format/asn1/der.js';
import { describeFile, storeTypeOf } from '../../../format/file-kinds.js';
import { readEncryptedKey, readPrivateKeyInfo, writeEncryptedKey } from '../../../format/key/key-info.js';
import { isChain } from '../../../format/store/chains.js';
import { type StoredEntry, checkEntryCount } from '../../../format/store/entry.js';
import { CERTIFICATE_BAG, writeSafe } from '../../../format/store/pkcs12-bags.js';
import type { BagConverter, OpenedSafe } from '../../../format/store/pkcs12-entries.js';
import {
  type Pfx,
  enterBer,
  readBags,
  readPfx,
  writeEncryptedContent,
  writePfx,
  writePlainContent,
} from '../../../format/store/pkcs12.js';
import { SEAL_ALGORITHM } from '../../../format/store/serialized-keys.js';
import { X509Certificate } from '../../../key/certificate/certificate.js';
import type { PasswordProtection } from '../../../key/key-store-entries.js';
import type { Key } from '../../../key/key.js';
import { NO_BYTES, wiping } from '../../../lang/bytes.js';
import { EOFException, IOException } from '../../../lang/exceptions.js';
import { recast } from '../../../lang/failures.js';
import {
  GeneralSecurityException,
  InvalidKeySpecException,
  KeyStoreException,
  NoSuchAlgorithmException,
} from '../../../lang/security-exceptions.js';
import type { Steps } from '../../../lang/steps.js';
import { releaseAdvice } from '../../../provider/releases.js';
import type { FileCiphers } from '../key-files/ciphers.js';
import {
  type LockedData,
  type Protection,
  type Sealing,
  encryptWithPassword,
  lockedData,
} from '../key-files/encryption.js';
import type { FilePassword } from '../key-files/passwords.js';
import { checkTotalIterations } from '../password/parameters.js';
import { type StoreFormat, notOfType, wrongStorePassword } from './format.js';
import { fileMacOf, writeMac } from './pkcs12-mac.js';
import { NONE, type Part } from './pkcs12-protection.js';

function pfxOf(file: Uint8Array): Pfx {
  try {
    return readPfx(file);
  } catch (cause) {
    if (storeTypeOf(file) === 'PKCS12' || (file[0] === SEQUENCE && !describeFile(file))) throw cause;
    throw notOfType(
      'PKCS12',
      file,
      cause instanceof EOFException && file.length > 0 ? EOFException : IOException,
      cause,
    );
  }
}

/** The standard format. As in Java, a loaded file is written back with the cipher and the MAC that it came with. */
export abstract class Pkcs12 implements StoreFormat {
  protected abstract readonly bags: BagConverter;
  protected abstract readonly ciphers: FileCiphers;
  #certificateProtection: Protection | undefined;
  #macProtection: Protection | undefined;

  abstract protect(key: Key, protection: PasswordProtection): Uint8Array;
  abstract recover(entry: StoredEntry, password: string | null): Steps<Key>;
  abstract list(entries: ReadonlyMap<string, StoredEntry>): string[];

  recognizes(file: Uint8Array): boolean {
    return file[0] === SEQUENCE;
  }

  *read(file: Uint8Array, password: string | null): Steps<StoredEntry[]> {
    const { authenticated, safes, macData } = pfxOf(file);
    const mac = macData && fileMacOf(macData);
    const parts = safes.map((safe) => (safe instanceof Uint8Array ? safe : lockedData(safe, this.ciphers)));
    const ciphers = parts.flatMap((part) => (part instanceof Uint8Array ? [] : part));
    checkTotalIterations(ciphers);
    const usable = mac || ciphers.length > 0 ? this.#toLoad(password) : undefined;
    if (mac && usable && !(yield* mac.matches(usable, authenticated))) throw wrongStorePassword();
    const opened = yield* this.#open(parts, usable, mac !== undefined);

    const { algorithm, iterations = 0 } = ciphers[ciphers.length - 1] ?? {};
    const isInTheClear =
      ciphers.length === 0 && opened.some(({ bags }) => bags.some(({ type }) => type === CERTIFICATE_BAG));
    this.#certificateProtection = isInTheClear ? NONE : algorithm && iterations ? { algorithm, iterations } : undefined;
    this.#macProtection = mac ? { algorithm: mac.algorithm, iterations: mac.iterations } : NONE;
    return this.bags.entriesOf(opened, (encoded) => this.certificateOf(encoded));
  }

  write(entries: readonly StoredEntry[], password: string | null): Uint8Array {
    const cipher = this.#certificateProtection ?? this.protectionOf('certificates');
    return this.writeUnder(entries, password, cipher, this.#macProtection ?? this.protectionOf('mac'));
  }

  admit({ kind, protectedKey, certificates }: StoredEntry): void {
    if (kind === 'private') readEncryptedKey(protectedKey);
    if (!certificates.every((certificate) => certificate instanceof X509Certificate)) {
      throw new KeyStoreException('PKCS12 holds only X.509 certificates');
    }
    if (!isChain(certificates)) {
      throw new KeyStoreException("A chain starts with the key's own certificate, and each further one is its issuer");
    }
  }

  protected abstract certificateOf(encoded: Uint8Array): X509Certificate;

  /** How a part is protected unless the caller or the loaded file says otherwise. */
  protected abstract protectionOf(part: Part): Protection;

  /** Gives a password that the provider can use, or throws. */
  protected abstract usable(password: string | null): FilePassword;

  /** The password for the MAC and the safes of a file that is loaded. Without one they are passed over. */
  protected abstract passwordToLoad(password: string | null): FilePassword | undefined;

  /** The protected key as it goes into a file with this password. */
  protected keyToWrite(entry: StoredEntry, _password: string | null): Uint8Array {
    return entry.protectedKey;
  }

  /** Encodes a file with this cipher for its certificates, and this MAC. */
  protected writeUnder(
    entries: readonly StoredEntry[],
    password: string | null,
    cipher: Protection,
    mac: Protection,
  ): Uint8Array {
    try {
      const { keys, others } = this.bags.bagsOf(entries, (entry) => this.keyToWrite(entry, password));
      checkEntryCount(keys.length + others.length);
      const safes = keys.length > 0 ? [writePlainContent(writeSafe(keys))] : [];
      if (others.length > 0) {
        const safe = writeSafe(others);
        const sealed = cipher === NONE ? undefined : this.#encrypt(safe, cipher, password);
        safes.push(sealed ? writeEncryptedContent(sealed.identifier, sealed.encrypted) : writePlainContent(safe));
      }
      const authenticated = der(SEQUENCE, ...safes);
      return writePfx(authenticated, mac === NONE ? NO_BYTES : writeMac(mac, this.usable(password), authenticated));
    } catch (cause) {
      throw recast(cause, IOException, GeneralSecurityException);
    }
  }

  /** The EncryptedPrivateKeyInfo of a PrivateKeyInfo. */
  protected encryptKey(plain: Uint8Array, cipher: Protection, password: string | null): Uint8Array {
    const { identifier, encrypted } = this.#encrypt(plain, cipher, password);
    return writeEncryptedKey(identifier, encrypted);
  }

  /** The reverse, or nothing for a wrong password. */
  protected decryptKey(protectedKey: Uint8Array, password: string | null): Steps<Uint8Array | undefined> {
    const [encrypted, usable] = [readEncryptedKey(protectedKey), this.usable(password)];
    return lockedData(encrypted, this.ciphers).decrypt(usable, readPrivateKeyInfo);
  }

  #encrypt(plain: Uint8Array, cipher: Protection, password: string | null): Sealing {
    if (cipher.algorithm.toUpperCase() === SEAL_ALGORITHM.toUpperCase()) {
      throw new NoSuchAlgorithmException(`${SEAL_ALGORITHM} has an identifier only in JCEKS`);
    }
    return encryptWithPassword(cipher, this.usable(password), this.ciphers, plain);
  }

  /** To Java, a password that it cannot use is a wrong one. */
  #toLoad(password: string | null): FilePassword | undefined {
    try {
      return this.passwordToLoad(password);
    } catch (error) {
      throw error instanceof InvalidKeySpecException ? wrongStorePassword(error.message) : error;
    }
  }

  *#open(
    safes: readonly (Uint8Array | LockedData)[],
    password: FilePassword | undefined,
    isVerified: boolean,
  ): Steps<OpenedSafe[]> {
    const opened: OpenedSafe[] = [];
    let count = 0;
    for (const safe of safes) {
      const wasEncrypted = !(safe instanceof Uint8Array);
      if (wasEncrypted && !password) continue;
      const list = wasEncrypted
        ? wiping(yield* this.#decryptSafe(safe, password!, isVerified), enterBer)
        : enterBer(safe);
      const bags = readBags(list, count);
      count += bags.length;
      opened.push({ wasEncrypted, bags });
    }
    return opened;
  }

  *#decryptSafe(safe: LockedData, password: FilePassword, isVerified: boolean): Steps<Uint8Array> {
    try {
      const plain = yield* safe.decrypt(password, enterBer);
      if (plain) return plain;
    } catch (cause) {
      throw recast(cause, IOException, GeneralSecurityException);
    }
    const hint = `The password fits the MAC but not the certificates, whose writer spelled it otherwise. Try BC's PKCS12. ${releaseAdvice('takesUnicodePasswords')}`;
    throw wrongStorePassword(isVerified && !isAsciiPassword(password.text) ? hint : undefined);
  }
}
