// BKS, which is Android's default store, and UBER. Each key is under Triple DES and its own password.
import type { BulkBlockCipher } from '../../../engine/block-cipher.js';
import { DESedeEngine } from '../../../engine/block/desede.js';
import { TwofishEngine } from '../../../engine/block/twofish.js';
import { pkcs12 } from '../../../engine/derivation/functions.js';
import { bcPkcs12Bytes } from '../../../engine/derivation/password-bytes.js';
import { hash } from '../../../engine/digest/hash.js';
import { SHA1Digest } from '../../../engine/digest/sha1.js';
import type { Salting } from '../../../format/password-parameters.js';
import {
  BKS_FIELD_SIZE,
  BKS_VERSION,
  type BksHeader,
  type BksKey,
  bksTypeOf,
  readBksEntries,
  readBksHeader,
  readBksKey,
  readProtectedBksKey,
  writeBksEntries,
  writeBksHeader,
  writeBksKey,
  writeCallersBytes,
  writeSealedBksKey,
} from '../../../format/store/bks.js';
import { DataReader } from '../../../format/store/data-streams.js';
import type { StoredEntry } from '../../../format/store/entry.js';
import type { PasswordProtection } from '../../../key/key-store-entries.js';
import { type Key, isPrivateKey } from '../../../key/key.js';
import { SecretKeySpec } from '../../../key/secret-key-spec.js';
import { bytesEqual, concat, copyOf, wiping } from '../../../lang/bytes.js';
import { EOFException, IOException } from '../../../lang/exceptions.js';
import { recast } from '../../../lang/failures.js';
import { randomBytes } from '../../../lang/random.js';
import { CertificateException, UnrecoverableKeyException } from '../../../lang/security-exceptions.js';
import { type Steps, runNow } from '../../../lang/steps.js';
import type { Provider } from '../../../provider/provider.js';
import { checkedPlaintext, runAlgorithm } from '../../shared/key-files/encryption.js';
import {
  type StoreFormat,
  checkOnlyPassword,
  notOfType,
  recovering,
  withEncoding,
  wrongStorePassword,
} from '../../shared/key-store/format.js';
import { inHashtableOrder } from '../../shared/key-store/hashtable-order.js';
import { macOf, pkcs12MacRecipe } from '../../shared/key-store/pkcs12-mac.js';
import { privateKeyOf, publicKeyOf } from '../../shared/key/encoded-keys.js';
import { workableSpec } from '../../shared/password/parameters.js';
import { BcCertificate } from '../certificate/services.js';

/** BouncyCastle draws each count from this and the 1,023 above it. */
const MIN_ITERATIONS = 1024;
/** The size of the MAC's key before version 2, when BouncyCastle asked for 20 bits where it meant 20 bytes. */
const OLD_MAC_KEY_SIZE = 2;

const sha1 = (): SHA1Digest => new SHA1Digest();

function freshSalting(): Salting {
  const [high, low] = randomBytes(2);
  return { salt: randomBytes(BKS_FIELD_SIZE), iterations: MIN_ITERATIONS + (((high << 8) | low) % MIN_ITERATIONS) };
}

type PasswordCipher = (
  encrypting: boolean,
  password: string | null,
  salting: Salting,
  data: Uint8Array,
) => Steps<Uint8Array>;

/** Gives a cipher of PKCS#12 over SHA-1. A null password is an empty one. */
function passwordCipher(
  name: string,
  Engine: new () => BulkBlockCipher,
  keySize: number,
  blockSize: number,
): PasswordCipher {
  return (encrypting, password, salting, data) => {
    const cipher = { name, blockSize, engine: (): BulkBlockCipher => new Engine() };
    const recipe = { encoding: bcPkcs12Bytes, derivation: pkcs12, digest: sha1, keySize, ivSize: blockSize, cipher };
    return runAlgorithm(recipe, encrypting, bcPkcs12Bytes(password ?? ''), workableSpec(salting), data);
  };
}

const keyCipher = /* @__PURE__ */ passwordCipher('DESede', DESedeEngine, 24, 8);
const uberCipher = /* @__PURE__ */ passwordCipher('Twofish', TwofishEngine, 32, 16);

function bksMac(header: BksHeader, password: string | null, body: Uint8Array): Steps<Uint8Array> {
  const recipe = pkcs12MacRecipe({ create: sha1, size: BKS_FIELD_SIZE });
  const keySize = header.version < BKS_VERSION ? OLD_MAC_KEY_SIZE : recipe.keySize;
  return macOf({ ...recipe, keySize }, bcPkcs12Bytes(password ?? ''), workableSpec(header), body);
}

/** The entries are in the clear, under an HMAC that is checked unless the password is null or empty. */
export class Bks implements StoreFormat {
  readonly keepsCase = true;
  readonly holdsAnyKey = true;
  protected readonly type: string = 'BKS';
  readonly #provider: Provider;

  constructor(provider: Provider) {
    this.#provider = provider;
  }

  recognizes(file: Uint8Array): boolean {
    return bksTypeOf(file) === this.type;
  }

  *read(file: Uint8Array, password: string | null): Steps<StoredEntry[]> {
    try {
      const reader = new DataReader(file);
      return yield* this.readBody(readBksHeader(reader), file.subarray(reader.position), password);
    } catch (cause) {
      if (!(cause instanceof IOException)) throw recast(cause, IOException, CertificateException);
      if (this.recognizes(file)) throw cause;
      throw notOfType(this.type, file, cause instanceof EOFException ? EOFException : IOException, cause);
    }
  }

  write(entries: readonly StoredEntry[], password: string | null): Uint8Array {
    const header = { version: BKS_VERSION, ...freshSalting() };
    return concat(writeBksHeader(header), runNow(this.writeBody(header, writeBksEntries(entries), password)));
  }

  protect(key: Key, protection: PasswordProtection): Uint8Array {
    checkOnlyPassword(protection);
    const [format, algorithm, salting] = [key.getFormat() as string, key.getAlgorithm(), freshSalting()];
    const type = isPrivateKey(key) ? 'private' : format === 'X.509' ? 'public' : 'secret';
    const encrypted = withEncoding(key, (encoded) =>
      wiping(writeBksKey({ type, format, algorithm, encoded }), (plain) =>
        runNow(keyCipher(true, protection.getPassword(), salting, plain)),
      ),
    );
    return writeSealedBksKey({ ...salting, encrypted });
  }

  adopt(protectedKey: Uint8Array): Uint8Array {
    return writeCallersBytes(protectedKey);
  }

  recover({ protectedKey }: StoredEntry, password: string | null): Steps<Key> {
    const decode = (plain: Uint8Array): BksKey => readBksKey(new DataReader(plain));
    function* decrypt(): Steps<Uint8Array | undefined> {
      const held = readProtectedBksKey(protectedKey);
      if (!held) throw new UnrecoverableKeyException('It was stored as bytes, which BKS does not decrypt');
      if (held instanceof Uint8Array) return copyOf(held);
      return yield* checkedPlaintext(keyCipher(false, password, held, held.encrypted), decode);
    }
    return recovering(decrypt, (plain) => this.#keyOf(decode(plain)));
  }

  list(entries: ReadonlyMap<string, StoredEntry>): string[] {
    return inHashtableOrder(entries.keys());
  }

  /** Decodes and checks what follows the header. */
  protected *readBody(header: BksHeader, body: Uint8Array, password: string | null): Steps<StoredEntry[]> {
    const reader = new DataReader(body);
    const entries = this.readEntries(reader);
    const [covered, mac] = [reader.since(0), reader.read(BKS_FIELD_SIZE)];
    if (password && !bytesEqual(yield* bksMac(header, password, covered), mac)) throw wrongStorePassword();
    return entries;
  }

  /** What follows the header, given the encoded entries. */
  protected *writeBody(header: BksHeader, entries: Uint8Array, password: string | null): Steps<Uint8Array> {
    return concat(entries, yield* bksMac(header, password, entries));
  }

  protected readEntries(reader: DataReader): StoredEntry[] {
    return readBksEntries(reader, (encoded) => new BcCertificate(encoded, this.#provider));
  }

  #keyOf({ type, format, algorithm, encoded }: BksKey): Key {
    if (format === 'RAW') return new SecretKeySpec(encoded, algorithm);
    if (type === 'secret') throw new IOException('A secret key is in another format than RAW');
    return (type === 'private' ? privateKeyOf : publicKeyOf)(encoded, this.#provider);
  }
}

/** The entries and their hash are under Twofish, so nothing is read without the password. */
export class Uber extends Bks {
  protected override readonly type = 'UBER';

  protected override *readBody(header: BksHeader, body: Uint8Array, password: string | null): Steps<StoredEntry[]> {
    if (header.version === 0) throw new IOException('Version 0 of UBER is not read. Write it again with keytool');
    const plain = yield* checkedPlaintext(uberCipher(false, password, header, body), (each) => {
      const digest = hash(sha1(), each.subarray(0, -BKS_FIELD_SIZE));
      if (!bytesEqual(digest, each.subarray(-BKS_FIELD_SIZE))) throw wrongStorePassword();
    });
    if (!plain) throw wrongStorePassword();
    return wiping(plain, () => this.readEntries(new DataReader(plain)));
  }

  protected override writeBody(header: BksHeader, entries: Uint8Array, password: string | null): Steps<Uint8Array> {
    return uberCipher(true, password, header, concat(entries, hash(sha1(), entries)));
  }
}
