// RSA keys as both node:crypto and WebCrypto take them (RFC 7518, section 6.3).
import { fromBase64, toBase64 } from '../../lang/base64.js';
import { bitLength, fromUnsignedBytes, toBytes } from '../../lang/bigint.js';
import { wiping } from '../../lang/bytes.js';
import type { RsaNumbers } from './rsa-numbers.js';

/** A JSON Web Key. */
export type RsaJwk = Partial<Record<'kty' | 'n' | 'e' | 'd' | 'p' | 'q' | 'dp' | 'dq' | 'qi', string>>;

const BASE64_URL = { urlSafe: true, padded: false, lineLength: 0, separator: '' };

/** Whether the platform can be trusted with a key. It needs the primes, and hides numbers that disagree by falling back on d. */
export function suitsPlatform({ n, isPrivate, crt }: RsaNumbers): boolean {
  if (!isPrivate || !crt) return !isPrivate;
  const { e, p, q, dP, dQ, qInv } = crt;
  return p * q === n && (q * qInv) % p === 1n && (e * dP) % (p - 1n) === 1n && (e * dQ) % (q - 1n) === 1n;
}

/** Encodes a public key, or a private one with its primes. */
export function toJwk({ n, exponent, crt }: RsaNumbers): RsaJwk {
  const members = crt
    ? { n, e: crt.e, d: exponent, p: crt.p, q: crt.q, dp: crt.dP, dq: crt.dQ, qi: crt.qInv }
    : { n, e: exponent };
  const encode = (value: bigint): string =>
    wiping(toBytes(value, Math.ceil(bitLength(value) / 8)), (bytes) => toBase64(bytes, BASE64_URL));
  return { kty: 'RSA', ...Object.fromEntries(Object.entries(members).map(([name, its]) => [name, encode(its)])) };
}

/** Decodes a private key that the platform generated, unless it missed the size. */
export function generatedKey(jwk: RsaJwk, bits: number): RsaNumbers | undefined {
  const [n, e, exponent, p, q, dP, dQ, qInv] = [jwk.n, jwk.e, jwk.d, jwk.p, jwk.q, jwk.dp, jwk.dq, jwk.qi].map((text) =>
    wiping(fromBase64(text ?? ''), fromUnsignedBytes),
  );
  return bitLength(n) === bits ? { n, exponent, isPrivate: true, crt: { e, p, q, dP, dQ, qInv } } : undefined;
}
