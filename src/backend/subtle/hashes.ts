// Hashing off the thread. Each function gives nothing for a digest that WebCrypto lacks, or for work that it refuses.
import type { Pbkdf2Arguments } from '../hashes/hash-kernel.js';
import { bySubtle } from './call.js';

/** Java's names for these are WebCrypto's. */
const DIGESTS: readonly string[] = ['SHA-1', 'SHA-256', 'SHA-384', 'SHA-512'];

type Result = Promise<Uint8Array | undefined>;

async function over(hash: string, work: (subtle: SubtleCrypto) => Promise<ArrayBuffer>): Result {
  const result = DIGESTS.includes(hash) ? await bySubtle(work) : undefined;
  return result && new Uint8Array(result);
}

/** The hash of a whole message. */
export function subtleDigest(hash: string, message: Uint8Array): Result {
  return over(hash, (subtle) => subtle.digest(hash, message as BufferSource));
}

/** The HMAC of a whole message. */
export function subtleHmac(hash: string, key: Uint8Array, message: Uint8Array): Result {
  return over(hash, async (subtle) => {
    const imported = await subtle.importKey('raw', key as BufferSource, { name: 'HMAC', hash }, false, ['sign']);
    return subtle.sign('HMAC', imported, message as BufferSource);
  });
}

/** PBKDF2. Runtimes differ in the lengths and counts that they refuse. */
export async function subtlePbkdf2(hash: string, ...[password, salt, iterations, length]: Pbkdf2Arguments): Result {
  // Some refuse an empty password. HMAC pads its key with zeros, so one zero is the same.
  const secret = (password.length > 0 ? password : new Uint8Array(1)) as BufferSource;
  const derived = await over(hash, async (subtle) => {
    const key = await subtle.importKey('raw', secret, 'PBKDF2', false, ['deriveBits']);
    return subtle.deriveBits({ name: 'PBKDF2', hash, salt: salt as BufferSource, iterations }, key, 8 * length);
  });
  // The count of bits wraps at 2^32.
  return derived?.length === length ? derived : undefined;
}
