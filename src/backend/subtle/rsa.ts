// RSA on WebCrypto, whose paddings have one digest for everything. Each function gives nothing for what it lacks or refuses.
import { suitsPlatform, toJwk } from '../asymmetric/rsa-jwk.js';
import type { RsaNumbers } from '../asymmetric/rsa-numbers.js';
import { bySubtle } from './call.js';

/** A padding as WebCrypto names it. Java's names for its digests are the same. */
export interface SubtleRsaScheme {
  readonly name: 'RSA-OAEP' | 'RSASSA-PKCS1-v1_5' | 'RSA-PSS';
  readonly hash: string;
  readonly saltLength?: number;
}

/** Importing a private key costs more than using it. By scheme, for as long as the key's numbers live. */
const imported = /* @__PURE__ */ new WeakMap<RsaNumbers, Record<string, CryptoKey | undefined>>();

function run(
  usage: 'encrypt' | 'decrypt' | 'sign',
  numbers: RsaNumbers,
  scheme: SubtleRsaScheme,
  input: Uint8Array,
): Promise<Uint8Array | undefined> {
  return bySubtle(async (subtle) => {
    if (!suitsPlatform(numbers)) return undefined;
    const keys = imported.get(numbers) ?? {};
    imported.set(numbers, keys);
    const key = (keys[scheme.name + scheme.hash] ??= await subtle.importKey('jwk', toJwk(numbers), scheme, false, [
      usage,
    ]));
    return new Uint8Array(await subtle[usage](scheme, key, input as BufferSource));
  });
}

/** Encrypts under a public key or decrypts under a private one, with an empty label. A bad padding is a refusal. */
export function subtleOaep(numbers: RsaNumbers, hash: string, input: Uint8Array): Promise<Uint8Array | undefined> {
  return run(numbers.isPrivate ? 'decrypt' : 'encrypt', numbers, { name: 'RSA-OAEP', hash }, input);
}

/** Signs a whole message. */
export function subtleSignature(
  numbers: RsaNumbers,
  scheme: SubtleRsaScheme,
  message: Uint8Array,
): Promise<Uint8Array | undefined> {
  return run('sign', numbers, scheme, message);
}
