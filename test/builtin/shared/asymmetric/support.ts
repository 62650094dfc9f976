import * as J from 'jca-ts';

/** The generator's name and size for each kind of pair, and the signature and agreement that use it. */
export const KINDS = {
  'P-256': { algorithm: 'EC', bits: 256, signature: 'SHA256withECDSA', agreement: 'ECDH' },
  'P-384': { algorithm: 'EC', bits: 384, signature: 'SHA384withECDSA', agreement: 'ECDH' },
  'P-521': { algorithm: 'EC', bits: 521, signature: 'SHA512withECDSA', agreement: 'ECDH' },
  Ed25519: { algorithm: 'EdDSA', bits: 255, signature: 'EdDSA' },
  Ed448: { algorithm: 'EdDSA', bits: 448, signature: 'EdDSA' },
  X25519: { algorithm: 'XDH', bits: 255, agreement: 'XDH' },
  X448: { algorithm: 'XDH', bits: 448, agreement: 'XDH' },
  DSA: { algorithm: 'DSA', bits: 512, signature: 'SHA256withDSA' },
  DH: { algorithm: 'DH', bits: 512, agreement: 'DH' },
} as Record<string, { algorithm: string; bits: number; signature?: string; agreement?: string }>;

export function seeded(seed = 1) {
  const random = J.SecureRandom.getInstance('SHA1PRNG');
  random.setSeed(seed);
  return random;
}

export function generatorOf(kind: string, seed?: number) {
  const generator = J.KeyPairGenerator.getInstance(KINDS[kind].algorithm);
  generator.initialize(KINDS[kind].bits, seeded(seed));
  return generator;
}

export const pairOf = (kind: string, seed?: number) => generatorOf(kind, seed).generateKeyPair();
export const factoryOf = (kind: string) => J.KeyFactory.getInstance(KINDS[kind].algorithm);

export function signerOf(kind: string, key: J.PrivateKey, data: Uint8Array, random?: J.SecureRandom) {
  const signer = J.Signature.getInstance(KINDS[kind].signature!);
  signer.initSign(key, random);
  signer.update(data);
  return signer;
}

export function verifierOf(kind: string, key: J.PublicKey, data: Uint8Array) {
  const verifier = J.Signature.getInstance(KINDS[kind].signature!);
  verifier.initVerify(key);
  verifier.update(data);
  return verifier;
}

export function agreementOf(kind: string, own: J.PrivateKey, peer: J.PublicKey) {
  const agreement = J.KeyAgreement.getInstance(KINDS[kind].agreement!);
  agreement.init(own);
  agreement.doPhase(peer, true);
  return agreement;
}
