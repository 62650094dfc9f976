import type { Key } from '../../key/key.js';
import { asBoolean, wrongType } from '../../lang/arguments.js';
import { platformCrypto } from '../../lang/random.js';
import { InvalidKeyException, ProviderException } from '../../lang/security-exceptions.js';
import { decodeKey, encodingsOf, refusal, typeOfKey } from './key-crossing.js';

// Derived from the global, because the DOM's types and Node's give them different names.
type Subtle = typeof crypto.subtle;
type WebCryptoKey = Awaited<ReturnType<Subtle['importKey']>>;

const FORMATS = { secret: 'raw', public: 'spki', private: 'pkcs8' } as const;

function subtle(): Subtle {
  if (platformCrypto()?.subtle) return crypto.subtle;
  throw new ProviderException('This runtime has no crypto.subtle. Browsers offer it only on HTTPS and localhost');
}

/** Java's name for a secret key's algorithm: `AES` for `AES-GCM`, `HmacSHA256` for `HMAC` with `SHA-256`. */
function javaAlgorithm({ name, hash }: { name: string; hash?: { name: string } }): string {
  return name === 'HMAC' ? `Hmac${hash?.name.replace('SHA-', 'SHA')}` : name.replace(/^AES-.*/, 'AES');
}

/**
 * Imports a secret, public or private key into WebCrypto, which ties it to one algorithm and to the given usages.
 * @throws InvalidKeyException if WebCrypto refuses it for them
 * @example
 * await toCryptoKey(publicKey, { name: 'RSA-OAEP', hash: 'SHA-256' }, ['encrypt']);
 * await toCryptoKey(privateKey, { name: 'ECDSA', namedCurve: 'P-256' }, ['sign']);
 */
export async function toCryptoKey(
  key: Key,
  algorithm: string | { name: string; hash?: string | { name: string }; namedCurve?: string },
  usages: readonly WebCryptoKey['usages'][number][],
  extractable = false,
): Promise<WebCryptoKey> {
  const format = FORMATS[typeOfKey(key)];
  if (!Array.isArray(usages)) throw wrongType('usages', "an array such as ['encrypt']", usages);
  let failure: unknown;
  for (const encoded of encodingsOf(key)) {
    try {
      return await subtle().importKey(format, encoded, algorithm, asBoolean(extractable, 'extractable'), usages);
    } catch (cause) {
      failure ??= cause;
    } finally {
      encoded.fill(0);
    }
  }
  throw refusal('WebCrypto', failure);
}

/**
 * Copies an extractable key out of WebCrypto. It is named as in Java: `AES`, `HmacSHA256`, `RSA`, `EC`.
 * @throws InvalidKeyException if it is not extractable
 */
export async function fromCryptoKey(key: WebCryptoKey): Promise<Key> {
  if (typeof key?.algorithm?.name !== 'string') throw wrongType('key', 'a CryptoKey', key);
  if (!key.extractable) {
    throw new InvalidKeyException(
      'The CryptoKey is not extractable. Generate or import it with extractable set to true',
    );
  }
  try {
    const encoded = new Uint8Array(await subtle().exportKey(FORMATS[key.type], key));
    return decodeKey(key.type, encoded, javaAlgorithm(key.algorithm));
  } catch (cause) {
    throw refusal('WebCrypto', cause);
  }
}
