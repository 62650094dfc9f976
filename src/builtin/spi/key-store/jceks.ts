// JCEKS: the layout of JKS, with keys under Triple DES, and with secret keys as serialised Java objects.
import { DerReader } from '../../../format/asn1/der.js';
import { readAlgorithm } from '../../../format/asn1/identifiers.js';
import { readEncryptedKey, writeEncryptedKey } from '../../../format/key/key-info.js';
import { type Key, isPrivateKey } from '../../../key/key.js';
import { wiping } from '../../../lang/bytes.js';
import { IllegalArgumentException } from '../../../lang/exceptions.js';
import { NoSuchAlgorithmException } from '../../../lang/security-exceptions.js';
import { Security } from '../../../provider/security.js';
import { privateKeyOf } from '../key/encoded-keys.js';
import { decryptWithPassword, encryptWithPassword } from '../password/encryption.js';
import { JCEKS_PROTECTOR_OID, requiredParameters } from '../password/parameters.js';
import { DataReader } from './data-streams.js';
import { asciiOnly, recovering, secretKeyOf, withEncoding } from './encrypted-keys.js';
import { MAX_WRITTEN_ITERATIONS, type StoredEntry } from './format.js';
import { JKS_MAGIC, JKS_PROTECTION, Jks, unmaskKey } from './jks.js';
import { SEAL_ALGORITHM, readKey, readSealed, writeKey, writeSealed } from './serialized-keys.js';

const JCEKS_MAGIC = 0xcececece;
const [MIN_ITERATIONS, DEFAULT_ITERATIONS] = [10_000, 200_000];

/** As in Java, a setting that is out of range counts as absent. */
function iterations(): number {
  const count = Number(Security.getProperty('jdk.jceks.iterationCount'));
  return Number.isInteger(count) && count >= MIN_ITERATIONS && count <= MAX_WRITTEN_ITERATIONS
    ? count
    : DEFAULT_ITERATIONS;
}

function recoverPrivateKey(protectedKey: Uint8Array, password: string): Key {
  const { algorithm, encrypted } = readEncryptedKey(protectedKey);
  if (algorithm.oid === JKS_PROTECTION) return unmaskKey(encrypted, password);
  if (algorithm.oid !== JCEKS_PROTECTOR_OID) {
    throw new NoSuchAlgorithmException(`JCEKS does not protect keys with ${algorithm.oid}`);
  }
  return wiping(decryptWithPassword(algorithm, asciiOnly(password), encrypted), privateKeyOf);
}

function recoverSecretKey(protectedKey: Uint8Array, password: string): Key {
  const { parameters, encrypted } = readSealed(new DataReader(protectedKey));
  return wiping(
    decryptWithPassword({ oid: JCEKS_PROTECTOR_OID, parameters }, asciiOnly(password), encrypted),
    (plain) => {
      const { algorithm, encoded } = readKey(plain);
      return secretKeyOf(algorithm, encoded);
    },
  );
}

/** SunJCE's format. It also reads JKS, which it then writes as JCEKS. */
export class Jceks extends Jks {
  protected override readonly magics: readonly number[] = [JCEKS_MAGIC, JKS_MAGIC];

  /** Java takes any bytes for a protected key. */
  override admit(): void {}

  override recover({ kind, protectedKey }: StoredEntry, password: string | null): Key {
    if (password === null) throw new IllegalArgumentException('A key needs its password, not null');
    return recovering(() => (kind === 'secret' ? recoverSecretKey : recoverPrivateKey)(protectedKey, password));
  }

  protected override encrypt(key: Key, password: string): Uint8Array {
    const { identifier, encrypted } = withEncoding(key, (encoded) =>
      wiping(isPrivateKey(key) ? encoded : writeKey({ algorithm: key.getAlgorithm(), encoded }), (plain) =>
        encryptWithPassword(SEAL_ALGORITHM, asciiOnly(password), plain, iterations()),
      ),
    );
    if (isPrivateKey(key)) return writeEncryptedKey(identifier, encrypted);
    return writeSealed({ parameters: requiredParameters(readAlgorithm(new DerReader(identifier))), encrypted });
  }

  protected override readSecretKey(reader: DataReader): Uint8Array {
    const start = reader.position;
    readSealed(reader);
    return reader.since(start);
  }
}
