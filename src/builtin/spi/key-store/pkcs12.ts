// PKCS12 (RFC 7292): safes of bags, some of them encrypted, under one MAC.
import { toDefiniteForm } from '../../../format/asn1/ber.js';
import { CONTEXT, DerReader, OCTET_STRING, SEQUENCE, der, derInt } from '../../../format/asn1/der.js';
import { derOid, readAlgorithm, readOid } from '../../../format/asn1/identifiers.js';
import { type Encrypted, readEncryptedKey, writeEncryptedKey } from '../../../format/key/key-info.js';
import { X509Certificate } from '../../../key/certificate.js';
import type { PasswordProtection } from '../../../key/key-store-entries.js';
import { type Key, isPrivateKey } from '../../../key/key.js';
import { PBEParameterSpec } from '../../../key/password-specs.js';
import { wrongType } from '../../../lang/arguments.js';
import { wiping } from '../../../lang/bytes.js';
import { EOFException, Exception, IOException } from '../../../lang/exceptions.js';
import { recast } from '../../../lang/failures.js';
import {
  GeneralSecurityException,
  KeyStoreException,
  NoSuchAlgorithmException,
} from '../../../lang/security-exceptions.js';
import { EncodedCertificate } from '../certificate/encoded-certificate.js';
import { privateKeyOf } from '../key/encoded-keys.js';
import { decryptWithPassword, encryptWithPassword, protectionIn } from '../password/encryption.js';
import { checkIterationCount } from '../password/iteration-limit.js';
import { isChain } from './chains.js';
import { asciiOnly, recovering, withEncoding } from './encrypted-keys.js';
import { MAX_STORE_SIZE, type StoreFormat, type StoredEntry, checkEntryCount, wrongStorePassword } from './format.js';
import { type Bag, CERTIFICATE_BAG, derTyped, readBag, writeSafe } from './pkcs12-bags.js';
import { BagSorter } from './pkcs12-entries.js';
import { type FileMac, readMac, writeMac } from './pkcs12-mac.js';
import { NONE, type Part, type Protection, configuredProtection, writableIterations } from './pkcs12-protection.js';
import { readSecretKey, writeSecretKey } from './pkcs12-secrets.js';
import { SEAL_ALGORITHM } from './serialized-keys.js';

const VERSION = 3;
const DATA = '1.2.840.113549.1.7.1';
const ENCRYPTED_DATA = '1.2.840.113549.1.7.6';
/** The primitive context tag `[0]`. */
const CIPHERTEXT = 0x80;
const MAX_SAFES = 1000;

/** A reader of the values in a SEQUENCE, which may be in BER. */
const enterBer = (ber: Uint8Array): DerReader => new DerReader(toDefiniteForm(ber), MAX_STORE_SIZE).enter();

const derData = (content: Uint8Array): Uint8Array => derTyped(DATA, der(OCTET_STRING, content));

/** Reads the next value as a ContentInfo (RFC 5652, sections 4 and 8). */
function readContent(reader: DerReader): Uint8Array | Encrypted {
  const fields = reader.enter();
  const [type, content] = [readOid(fields), fields.enter(CONTEXT)];
  if (type === DATA) return content.read(OCTET_STRING);
  if (type !== ENCRYPTED_DATA) throw new IOException('The key store is protected with public keys, not a password');
  const encryptedData = content.enter();
  encryptedData.readInt();
  const info = encryptedData.enter();
  readOid(info);
  const algorithm = readAlgorithm(info);
  if (info.nextTag === CIPHERTEXT) return { algorithm, encrypted: info.read(CIPHERTEXT) };
  // The implicit tag hides an octet string in segments.
  const segments = der(OCTET_STRING | 0x20, info.read(CONTEXT));
  return { algorithm, encrypted: new DerReader(toDefiniteForm(segments), MAX_STORE_SIZE).read(OCTET_STRING) };
}

/** The outermost structure: the encoded safes, and the MAC over them. */
function readPfx(file: Uint8Array): { authenticated: Uint8Array; mac: FileMac | undefined } {
  if (file.length === 0) throw new IOException('The key store is empty. Start a new one with load(null)');
  try {
    const fields = enterBer(file);
    const authenticated = fields.readInt() === VERSION && readContent(fields);
    if (!(authenticated instanceof Uint8Array)) throw new IOException(`It is not plain data of version ${VERSION}`);
    return { authenticated, mac: fields.nextTag === undefined ? undefined : readMac(fields) };
  } catch (cause) {
    if (file[0] === SEQUENCE) throw cause;
    const Failure = cause instanceof EOFException ? EOFException : IOException;
    throw new Failure('The file is not a PKCS12 key store. If it is not Base64 or PEM, try the type JCEKS', cause);
  }
}

function readSafes(authenticated: Uint8Array): (Uint8Array | Encrypted)[] {
  const safes = [];
  for (const list = enterBer(authenticated); list.nextTag !== undefined;) {
    if (safes.push(readContent(list)) > MAX_SAFES) throw new IOException(`PKCS12 is limited to ${MAX_SAFES} safes`);
  }
  return safes;
}

/** Writers disagree on whether an empty password ends in two zero bytes, so it is tried both ways. */
const spellingsOf = (password: string): string[] => (password === '' ? ['', '\0'] : [password]);

/** Decrypts, and hands the plaintext to `decode`, which must throw if it is noise. */
function decrypting<T>({ algorithm, encrypted }: Encrypted, password: string, decode: (plain: Uint8Array) => T): T {
  let failure: unknown;
  for (const spelling of spellingsOf(password)) {
    try {
      return wiping(decryptWithPassword(algorithm, spelling, encrypted), decode);
    } catch (error) {
      failure ??= error;
    }
  }
  throw failure;
}

/** Runs `unlock`. To Java, whatever goes wrong with an encrypted safe is a wrong password. */
function unlocking<T>(unlock: () => T): T {
  try {
    return unlock();
  } catch (error) {
    throw error instanceof Exception ? wrongStorePassword(error.message) : error;
  }
}

/** The bags of a safe. Without a password, an encrypted one is passed over. */
function openSafe(safe: Uint8Array | Encrypted, password: string | null): DerReader | undefined {
  if (safe instanceof Uint8Array) return enterBer(safe);
  return password === null ? undefined : unlocking(() => decrypting(safe, password, enterBer));
}

function encrypt(plain: Uint8Array, cipher: Protection, password: string): ReturnType<typeof encryptWithPassword> {
  if (cipher.algorithm.toUpperCase() === SEAL_ALGORITHM.toUpperCase()) {
    throw new NoSuchAlgorithmException(`${SEAL_ALGORITHM} has an identifier only in JCEKS`);
  }
  return encryptWithPassword(cipher.algorithm, password, plain, cipher.iterations);
}

function sealSafe(safe: Uint8Array, cipher: Protection, password: string): Uint8Array {
  const { identifier, encrypted } = encrypt(safe, cipher, password);
  const info = der(SEQUENCE, derOid(DATA), identifier, der(CIPHERTEXT, encrypted));
  return derTyped(ENCRYPTED_DATA, der(SEQUENCE, derInt(0), info));
}

/** The standard format. As in Java, a loaded file is written back with the cipher and the MAC that it came with. */
export class Pkcs12 implements StoreFormat {
  readonly #sorter = new BagSorter();
  #certificateProtection: Protection | undefined;
  #macProtection: Protection | undefined;

  recognizes(file: Uint8Array): boolean {
    return file[0] === SEQUENCE;
  }

  read(file: Uint8Array, password: string | null): StoredEntry[] {
    const { authenticated, mac } = readPfx(file);
    const safes = readSafes(authenticated);
    const ciphers = safes.flatMap((safe) => (safe instanceof Uint8Array ? [] : protectionIn(safe.algorithm)));
    // The limit holds for all safes together, so that many cannot multiply the work.
    checkIterationCount(ciphers.reduce((sum, { iterations }) => sum + iterations, 0));
    if (password !== null && (mac || ciphers.length > 0)) {
      unlocking(() => this.usable(password));
      if (mac && !spellingsOf(password).some((each) => mac.matches(each, authenticated))) throw wrongStorePassword();
    }

    let count = 0;
    const contents = safes.map((safe) => {
      const bags: Bag[] = [];
      for (const list = openSafe(safe, password); list?.nextTag !== undefined; bags.push(readBag(list))) {
        checkEntryCount(++count);
      }
      return bags;
    });

    const { algorithm, iterations = 0 } = ciphers[ciphers.length - 1] ?? {};
    const isInTheClear = ciphers.length === 0 && contents.flat().some(({ type }) => type === CERTIFICATE_BAG);
    this.#certificateProtection = isInTheClear ? NONE : algorithm && iterations ? { algorithm, iterations } : undefined;
    this.#macProtection = mac ? { algorithm: mac.algorithm, iterations: mac.iterations } : NONE;
    return this.#sorter.entriesOf(contents, (encoded) => this.certificateOf(encoded));
  }

  write(entries: readonly StoredEntry[], password: string | null): Uint8Array {
    const cipher = this.#certificateProtection ?? this.protectionOf('certificates');
    const mac = this.#macProtection ?? this.protectionOf('mac');
    try {
      const { keys, others } = this.#sorter.bagsOf(entries, (entry) => this.keyToWrite(entry, password));
      checkEntryCount(keys.length + others.length);
      const safes = keys.length > 0 ? [derData(writeSafe(keys))] : [];
      if (others.length > 0) {
        const safe = writeSafe(others);
        safes.push(cipher === NONE ? derData(safe) : sealSafe(safe, cipher, this.usable(password)));
      }
      const authenticated = der(SEQUENCE, ...safes);
      const macData = mac === NONE ? [] : [writeMac(mac, this.usable(password), authenticated)];
      return der(SEQUENCE, derInt(VERSION), derData(authenticated), ...macData);
    } catch (cause) {
      throw recast(cause, IOException, GeneralSecurityException);
    }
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

  protect(key: Key, protection: PasswordProtection): Uint8Array {
    const configured = this.protectionOf('key');
    const algorithm = protection.getProtectionAlgorithm() ?? configured.algorithm;
    const spec = protection.getProtectionParameters();
    if (spec !== null && !(spec instanceof PBEParameterSpec)) throw wrongType('parameters', 'a PBEParameterSpec', spec);
    const iterations = writableIterations(spec?.getIterationCount() ?? configured.iterations, 'The iteration count');
    const { identifier, encrypted } = withEncoding(key, (encoded) =>
      wiping(isPrivateKey(key) ? encoded : writeSecretKey(key.getAlgorithm(), encoded), (plain) =>
        encrypt(plain, { algorithm, iterations }, this.usable(protection.getPassword())),
      ),
    );
    return writeEncryptedKey(identifier, encrypted);
  }

  recover({ kind, protectedKey }: StoredEntry, password: string | null): Key {
    const decode = kind === 'secret' ? readSecretKey : privateKeyOf;
    return recovering(() => decrypting<Key>(readEncryptedKey(protectedKey), this.usable(password), decode));
  }

  list(entries: ReadonlyMap<string, StoredEntry>): string[] {
    return [...entries.keys()];
  }

  protected certificateOf(encoded: Uint8Array): EncodedCertificate {
    return new EncodedCertificate(encoded);
  }

  /** How a part is protected unless the caller or the loaded file says otherwise. */
  protected protectionOf(part: Part): Protection {
    return configuredProtection(part);
  }

  /** Gives a password that the provider can use. Outside `load`, Java takes null for an empty one. */
  protected usable(password: string | null): string {
    return asciiOnly(password ?? '');
  }

  /** The protected key as it goes into a file with this password. */
  protected keyToWrite(entry: StoredEntry, _password: string | null): Uint8Array {
    return entry.protectedKey;
  }
}
