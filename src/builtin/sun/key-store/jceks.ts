// JCEKS: the layout of JKS, with keys under Triple DES, and with secret keys as serialised Java objects.
import { DerReader } from '../../../format/asn1/der.js';
import { readAlgorithm } from '../../../format/asn1/identifiers.js';
import { readEncryptedKey, readPrivateKeyInfo, writeEncryptedKey } from '../../../format/key/key-info.js';
import { JCEKS_PROTECTOR_OID } from '../../../format/oids.js';
import { requiredParameters } from '../../../format/password-parameters.js';
import { DataReader } from '../../../format/store/data-streams.js';
import type { StoredEntry } from '../../../format/store/entry.js';
import {
  SEAL_ALGORITHM,
  checkSerialized,
  readKey,
  readSealed,
  writeKey,
  writeSealed,
} from '../../../format/store/serialized-keys.js';
import { type Key, isPrivateKey } from '../../../key/key.js';
import { wiping } from '../../../lang/bytes.js';
import { IllegalArgumentException } from '../../../lang/exceptions.js';
import { NoSuchAlgorithmException } from '../../../lang/security-exceptions.js';
import type { Steps } from '../../../lang/steps.js';
import { Security } from '../../../provider/security.js';
import { COMMON_CIPHERS, type FileCiphers } from '../../shared/key-files/ciphers.js';
import { encryptWithPassword, lockedData } from '../../shared/key-files/encryption.js';
import { MAX_WRITTEN_ITERATIONS, recovering, secretKeyOf, withEncoding } from '../../shared/key-store/format.js';
import { JKS_PROTECTION, Jks, unmask } from '../../shared/key-store/jks.js';
import { privateKeyOf } from '../../shared/key/encoded-keys.js';
import { sunJcePassword } from './passwords.js';

const [MIN_ITERATIONS, DEFAULT_ITERATIONS] = [10_000, 200_000];

/** As in Java, a setting that is out of range counts as absent. */
function iterations(): number {
  const count = Number(Security.getProperty('jdk.jceks.iterationCount'));
  return Number.isInteger(count) && count >= MIN_ITERATIONS && count <= MAX_WRITTEN_ITERATIONS
    ? count
    : DEFAULT_ITERATIONS;
}

/** JCEKS is SunJCE's, and asks no other provider for its cipher. */
const ownCiphers = (): FileCiphers => ({ ...COMMON_CIPHERS, followsRegistry: false });

function decryptPrivateKey(protectedKey: Uint8Array, password: string): Steps<Uint8Array | undefined> {
  const sealed = readEncryptedKey(protectedKey);
  const { oid } = sealed.algorithm;
  if (oid === JKS_PROTECTION) return unmask(sealed.encrypted, password);
  if (oid !== JCEKS_PROTECTOR_OID) throw new NoSuchAlgorithmException(`JCEKS does not protect keys with ${oid}`);
  return lockedData(sealed, ownCiphers()).decrypt(sunJcePassword(password), readPrivateKeyInfo);
}

function decryptSecretKey(protectedKey: Uint8Array, password: string): Steps<Uint8Array | undefined> {
  const { parameters, encrypted } = readSealed(new DataReader(protectedKey));
  const algorithm = { oid: JCEKS_PROTECTOR_OID, parameters };
  return lockedData({ algorithm, encrypted }, ownCiphers()).decrypt(sunJcePassword(password), checkSerialized);
}

function decodeSecretKey(serialized: Uint8Array): Key {
  const { algorithm, encoded } = readKey(serialized);
  return secretKeyOf(algorithm, encoded);
}

/** SunJCE's format. It also reads JKS, which it then writes as JCEKS. */
export class Jceks extends Jks {
  protected override readonly type = 'JCEKS';

  /** Java takes any bytes for a protected key. */
  override admit(): void {}

  override recover({ kind, protectedKey }: StoredEntry, password: string | null): Steps<Key> {
    if (password === null) throw new IllegalArgumentException('A key needs its password, not null');
    if (kind === 'secret') return recovering(() => decryptSecretKey(protectedKey, password), decodeSecretKey);
    return recovering(() => decryptPrivateKey(protectedKey, password), privateKeyOf);
  }

  protected override encrypt(key: Key, password: string): Uint8Array {
    const protection = { algorithm: SEAL_ALGORITHM, iterations: iterations() };
    const { identifier, encrypted } = withEncoding(key, (encoded) =>
      wiping(isPrivateKey(key) ? encoded : writeKey({ algorithm: key.getAlgorithm(), encoded }), (plain) =>
        encryptWithPassword(protection, sunJcePassword(password), ownCiphers(), plain),
      ),
    );
    if (isPrivateKey(key)) return writeEncryptedKey(identifier, encrypted);
    return writeSealed({ parameters: requiredParameters(readAlgorithm(new DerReader(identifier))), encrypted });
  }
}
