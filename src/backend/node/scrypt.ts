// scrypt on OpenSSL. Each function gives nothing where that lacks or refuses it, as in FIPS mode.
import { copyOf, wiping } from '../../lang/bytes.js';
import { chooses } from '../choice.js';
import { NO_MEMORY_LIMIT as maxmem, type ScryptInput } from '../hashes/scrypt-input.js';
import { nodeCrypto } from './openssl.js';

/** The platform's scrypt. */
export function nativeScrypt({ password, salt, N, r, p, length }: ScryptInput): Uint8Array | undefined {
  if (!chooses('native')) return undefined;
  try {
    return wiping(nodeCrypto().scryptSync(password, salt, length, { N, r, p, maxmem }), copyOf);
  } catch {
    return undefined;
  }
}

/** The same on the thread pool. */
export async function nativeScryptLater({
  password,
  salt,
  N,
  r,
  p,
  length,
}: ScryptInput): Promise<Uint8Array | undefined> {
  if (!chooses('native')) return undefined;
  const derived = new Promise<Uint8Array>((resolve, reject) => {
    nodeCrypto().scrypt(password, salt, length, { N, r, p, maxmem }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
  return derived.then(
    (key) => wiping(key, copyOf),
    () => undefined,
  );
}
