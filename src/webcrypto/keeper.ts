// How keys get into WebCrypto, and how one that was made there becomes Java's.
import { InvalidKeyException, type Key, KeyFactory, type PublicKey, Security, X509EncodedKeySpec } from '../api.js';
import { WebCryptoKey } from './key.js';
import { firstThatWorks, orElse, subtle } from './platform.js';
import { AES_BITS, type Purpose, keyAlgorithmOf, purposesOf, readingsOf, usagesOf } from './purposes.js';

/** WebCrypto's name for the encoding of each type of key. */
export const FORMATS = { secret: 'raw', private: 'pkcs8', public: 'spki' } as const;
const TYPES: Partial<Record<string, KeyType>> = { RAW: 'secret', 'PKCS#8': 'private', 'X.509': 'public' };

/** What an operation needs of its key. */
export interface Need extends Purpose {
  readonly type: KeyType;
  /** Left out in an agreement, where only the last call tells. */
  readonly usage?: KeyUsage;
}

/** A key that `init` has checked. */
export interface ReadyKey {
  /** The size of an RSA modulus in bytes. */
  readonly modulusSize: number;
  readonly cryptoKey: Promise<CryptoKey>;
}

/** Finds the CryptoKey for an operation, or starts to import an ordinary key. Throws `InvalidKeyException`. */
export function readyKey(key: Key, need: Need): ReadyKey {
  if (key instanceof WebCryptoKey) {
    const cryptoKey = servingKey(key, need);
    const { modulusLength = 0 } = cryptoKey.algorithm as Partial<RsaKeyAlgorithm>;
    return { modulusSize: Math.ceil(modulusLength / 8), cryptoKey: Promise.resolve(cryptoKey) };
  }
  checkKind(key, need);
  const encoded = new Uint8Array(key.getEncoded());
  if (need.type === 'secret' && !AES_BITS.includes(8 * encoded.length)) {
    encoded.fill(0);
    throw new InvalidKeyException(`An AES key has 16, 24 or 32 bytes, not ${encoded.length}`);
  }
  const modulus = (key as { getModulus?(): bigint }).getModulus?.();
  const cryptoKey = imported(encoded, need);
  // A refusal is for the call that uses the key, if one comes.
  cryptoKey.catch(() => {});
  return { modulusSize: Math.ceil((modulus?.toString(2).length ?? 0) / 8), cryptoKey };
}

/** Throws `InvalidKeyException` unless the key has the type and the algorithm that are needed. */
export function checkKind(key: Key, { name, type }: Need): void {
  const its = key instanceof WebCryptoKey ? key.getKeyKind() : TYPES[`${key.getFormat()}`.toUpperCase()];
  if (its === type && purposesOf(key.getAlgorithm()).some((purpose) => purpose.name === name)) return;
  throw new InvalidKeyException(`${name} takes a ${type} ${keyAlgorithmOf(name)} key here`);
}

function servingKey(key: WebCryptoKey, { name, hash, type, usage }: Need): CryptoKey {
  const found = key
    .getCryptoKeys()
    .find(
      (each) =>
        each.type === type &&
        each.algorithm.name === name &&
        (each.algorithm as Partial<RsaHashedKeyAlgorithm>).hash?.name === hash &&
        (!usage || each.usages.includes(usage)),
    );
  if (found) return found;
  const wanted = `${name}${hash ? ` with ${hash}` : ''}${usage ? ` and the usage '${usage}'` : ''}`;
  throw new InvalidKeyException(
    `A ${type} CryptoKey for ${wanted} is needed. WebCrypto ties a key to what it was made for`,
  );
}

async function imported(encoded: Uint8Array<ArrayBuffer>, { type, name, hash }: Need): Promise<CryptoKey> {
  const purpose = { name, hash };
  try {
    const attempt = (reading: Purpose): Promise<CryptoKey> =>
      subtle().importKey(FORMATS[type], encoded, reading, type === 'public', usagesOf(purpose, type));
    return await orElse(
      firstThatWorks(readingsOf(purpose), attempt),
      (cause) => new InvalidKeyException(`WebCrypto refuses the key: ${cause.message}`, cause),
    );
  } finally {
    encoded.fill(0);
  }
}

/**
 * Java's key for an extractable CryptoKey that nobody else has. A secret or private one is passed, under a throwaway
 * key, to a non-extractable CryptoKey for each of its purposes, so its bytes never reach JavaScript.
 */
export async function adopted(fresh: CryptoKey): Promise<Key> {
  if (fresh.type === 'public') return publicKeyOf(fresh);
  const format = FORMATS[fresh.type];
  const transit = { name: 'AES-GCM', length: 256, iv: new Uint8Array(12) };
  const transitKey = await subtle().generateKey(transit, false, ['wrapKey', 'unwrapKey']);
  const wrapped = await subtle().wrapKey(format, fresh, transitKey, transit);
  const { namedCurve } = fresh.algorithm as Partial<EcKeyAlgorithm>;
  const copies = purposesOf(keyAlgorithmOf(fresh.algorithm.name)!).map((purpose) =>
    subtle().unwrapKey(
      format,
      wrapped,
      transitKey,
      transit,
      { ...purpose, namedCurve } as EcKeyImportParams,
      false,
      usagesOf(purpose, fresh.type),
    ),
  );
  return new WebCryptoKey(await Promise.all(copies));
}

/** An ordinary public key, to hand out. It stays in WebCrypto only if no provider is installed that could read it. */
async function publicKeyOf(cryptoKey: CryptoKey): Promise<PublicKey> {
  const algorithm = keyAlgorithmOf(cryptoKey.algorithm.name)!;
  const encoded = new Uint8Array(await subtle().exportKey('spki', cryptoKey));
  if (Security.getProviders(`KeyFactory.${algorithm}`)) {
    return KeyFactory.getInstance(algorithm).generatePublic(new X509EncodedKeySpec(encoded));
  }
  const { namedCurve } = cryptoKey.algorithm as Partial<EcKeyAlgorithm>;
  const copies = purposesOf(algorithm).map((purpose) =>
    subtle().importKey(
      'spki',
      encoded,
      { ...purpose, namedCurve } as EcKeyImportParams,
      true,
      usagesOf(purpose, 'public'),
    ),
  );
  return new WebCryptoKey(await Promise.all(copies));
}
