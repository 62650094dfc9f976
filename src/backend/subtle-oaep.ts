// RSA-OAEP on WebCrypto, which has one digest for the label and the masks.
import { suitsPlatform, toJwk } from './rsa-jwk.js';
import type { RsaNumbers } from './rsa-numbers.js';
import { bySubtle } from './subtle.js';

/** Importing a private key costs more than using it. By digest, for as long as the key's numbers live. */
const imported = /* @__PURE__ */ new WeakMap<RsaNumbers, Record<string, CryptoKey | undefined>>();

/**
 * Encrypts under a public key or decrypts under a private one, with an empty label. Gives nothing for what WebCrypto
 * lacks or refuses, a bad padding included.
 */
export function subtleOaep(numbers: RsaNumbers, hash: string, input: Uint8Array): Promise<Uint8Array | undefined> {
  return bySubtle(async (subtle) => {
    if (!suitsPlatform(numbers)) return undefined;
    const algorithm = { name: 'RSA-OAEP', hash };
    const usage = numbers.isPrivate ? 'decrypt' : 'encrypt';
    const keys = imported.get(numbers) ?? {};
    imported.set(numbers, keys);
    const key = (keys[hash] ??= await subtle.importKey('jwk', toJwk(numbers), algorithm, false, [usage]));
    return new Uint8Array(await subtle[usage](algorithm, key, input as BufferSource));
  });
}
