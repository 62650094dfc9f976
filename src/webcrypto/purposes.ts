// Java's key serves every mode, padding and digest of its algorithm, and a CryptoKey serves one.

/** What one CryptoKey is for. */
export interface Purpose {
  readonly name: string;
  readonly hash?: string;
}

/** The digests that WebCrypto has. */
export const HASHES: readonly string[] = ['SHA-1', 'SHA-256', 'SHA-384', 'SHA-512'];

/** The sizes of an AES key. */
export const AES_BITS: readonly number[] = [128, 192, 256];

/** Its curves, with the bytes in a coordinate. */
export const CURVES: Readonly<Record<string, number>> = { 'P-256': 32, 'P-384': 48, 'P-521': 66 };

const CIPHER: readonly KeyUsage[] = ['encrypt', 'decrypt', 'wrapKey', 'unwrapKey'];
const SIGNER: readonly KeyUsage[] = ['sign', 'verify'];
const AGREEMENT: readonly KeyUsage[] = ['deriveBits', 'deriveKey'];
const OF_PUBLIC_KEYS: readonly KeyUsage[] = ['encrypt', 'wrapKey', 'verify'];

/** WebCrypto's algorithms, each with Java's name for its keys. */
const ALGORITHMS: Readonly<Record<string, readonly [keyAlgorithm: string, usages: readonly KeyUsage[]]>> = {
  'AES-GCM': ['AES', CIPHER],
  'AES-CBC': ['AES', CIPHER],
  'AES-CTR': ['AES', CIPHER],
  'AES-KW': ['AES', ['wrapKey', 'unwrapKey']],
  'RSA-OAEP': ['RSA', CIPHER],
  'RSASSA-PKCS1-v1_5': ['RSA', SIGNER],
  'RSA-PSS': ['RSA', SIGNER],
  ECDSA: ['EC', SIGNER],
  ECDH: ['EC', AGREEMENT],
  Ed25519: ['EdDSA', SIGNER],
  X25519: ['XDH', AGREEMENT],
};

/** Java's name for the keys of one of WebCrypto's algorithms, if this provider has it. */
export function keyAlgorithmOf(name: string): string | undefined {
  return ALGORITHMS[name]?.[0];
}

/** All that a key of Java's algorithm can be used for. It is empty for one that this provider lacks. */
export function purposesOf(keyAlgorithm: string): Purpose[] {
  const wanted = keyAlgorithm.toUpperCase();
  const names = Object.keys(ALGORITHMS).filter((name) =>
    [name, keyAlgorithmOf(name)].some((its) => its?.toUpperCase() === wanted),
  );
  return names.flatMap((name) => (name.startsWith('RSA') ? HASHES.map((hash) => ({ name, hash })) : { name }));
}

/** All that WebCrypto lets a key of this type do for a purpose. */
export function usagesOf({ name }: Purpose, type: KeyType): KeyUsage[] {
  return ALGORITHMS[name][1].filter(
    (usage) => type === 'secret' || OF_PUBLIC_KEYS.includes(usage) === (type === 'public'),
  );
}

/** The ways in which an encoded key might be read for a purpose: WebCrypto wants to be told the curve. */
export function readingsOf(purpose: Purpose): Purpose[] {
  return purpose.name.startsWith('EC')
    ? Object.keys(CURVES).map((namedCurve) => ({ ...purpose, namedCurve }))
    : [purpose];
}

/** WebCrypto's name for a digest that Java may spell `SHA256` or `SHA`, if it has that one. */
export function hashOf(digest: string): string | undefined {
  const name = digest
    .toUpperCase()
    .replace(/^SHA-?/, 'SHA-')
    .replace(/-$/, '-1');
  return HASHES.find((hash) => hash === name);
}
