// Public keys that the default providers refuse. Runtimes take them, or refuse them only when they derive a secret.
import { type ECFieldFp, ECPublicKey, InvalidKeyException, type Key } from '../api.js';

/** Curve25519 is v² = u³ + Au² + u modulo P (RFC 7748, section 4.1). */
const P = (1n << 255n) - 19n;
const A = 486662n;
const SIZE = 32;

/** The u of X25519 or the y of Ed25519, with which a raw key and a SubjectPublicKeyInfo both end. */
function coordinateIn(encoded: Uint8Array): bigint {
  return encoded.subarray(-SIZE).reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n) & ((1n << 255n) - 1n);
}

/** Whether three doublings take the point with u = x / z to infinity. */
function hasSmallOrder(x: bigint, z: bigint): boolean {
  for (let i = 0; i < 3; i++) {
    const difference = x * x - z * z;
    [x, z] = [(difference * difference) % P, (4n * x * z * (x * x + A * x * z + z * z)) % P];
  }
  return z === 0n;
}

/** Whether anyone can sign for an Ed25519 key. One that cannot be exported is left to the runtime. */
export async function isSmallEd25519Key(key: CryptoKey): Promise<boolean> {
  if (key.algorithm.name !== 'Ed25519' || !key.extractable) return false;
  const y = coordinateIn(new Uint8Array(await crypto.subtle.exportKey('raw', key)));
  return hasSmallOrder(1n + y, 1n - y);
}

function isOnItsCurve(key: ECPublicKey): boolean {
  const [point, curve] = [key.getW(), key.getParams().getCurve()];
  const [x, y, p] = [point.getAffineX(), point.getAffineY(), (curve.getField() as ECFieldFp).getP()];
  return x !== null && x < p && y < p && (y * y - (x * x + curve.getA()) * x - curve.getB()) % p === 0n;
}

/** Throws `InvalidKeyException` for the other side's key in an agreement, if it shows a point that gives no secret. */
export function checkPeer(key: Key, name: string): void {
  if (key instanceof ECPublicKey && !isOnItsCurve(key)) throw new InvalidKeyException('The point is not on its curve');
  if (name === 'X25519' && key.getFormat() && hasSmallOrder(coordinateIn(key.getEncoded()), 1n)) {
    throw new InvalidKeyException('The public key has small order, so the secret would be zero');
  }
}
