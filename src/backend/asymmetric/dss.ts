// What DSA and ECDSA share: the equations of FIPS 186-4, sections 4.6 and 4.7, over any group of prime order.
import type { SignatureForm, SignaturePair } from '../../format/key/dss-signature.js';
import { bitLength, fromUnsignedBytes } from '../../lang/bigint.js';
import { modInverse, randomBits } from '../../lang/modular.js';
import { platformCrypto } from '../../lang/random.js';
import { ProviderException } from '../../lang/security-exceptions.js';

/** A sound group and source fail once in 2^160 tries, or less. */
const MAX_TRIES = 64;

/** One message in the platform's own signature, which hashes it too. */
export interface NativeMessage {
  update(input: Uint8Array, offset: number, length: number): void;
  /** With a nonce from the platform's source. */
  sign(form: SignatureForm): Uint8Array;
  verify(pair: SignaturePair): boolean;
}

/** DSA or ECDSA. A private key's value must be in range. */
export interface Dss<Private, Public> {
  orderOf(key: Private | Public): bigint;
  /** `nextNonce` gives secret numbers below the order, until one serves. */
  sign(key: Private, hash: Uint8Array, nextNonce: () => bigint): SignaturePair;
  /** False too for numbers out of range. A high `s` is as good as a low one. */
  verify(key: Public, hash: Uint8Array, pair: SignaturePair): boolean;
  /** Starts a message under the digest of this Java name, if the platform has the key and the digest. */
  startNative?(key: Private | Public, digest: string): NativeMessage | undefined;
}

/** The leftmost bits of a hash, as many as the order has. */
export function leftmostBits(hash: Uint8Array, order: bigint): bigint {
  const bits = bitLength(order);
  const taken = hash.subarray(0, Math.ceil(bits / 8));
  return fromUnsignedBytes(taken) >> BigInt(Math.max(0, 8 * taken.length - bits));
}

/** The steps of an inversion depend on its input, so the nonce is multiplied by this first. It cancels out. */
function blindingFactor(order: bigint): bigint {
  // A caller's own source, or RFC 6979, must do on a runtime that has none.
  return typeof platformCrypto()?.getRandomValues === 'function'
    ? (randomBits(bitLength(order) + 64) % (order - 1n)) + 1n
    : 1n;
}

/** Signs, where `commit` raises the generator to a nonce, and gives the element as a number. */
export function signPair(
  order: bigint,
  secret: bigint,
  hash: Uint8Array,
  nextNonce: () => bigint,
  commit: (nonce: bigint) => bigint,
): SignaturePair {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const nonce = nextNonce();
    if (nonce === 0n) continue;
    const r = commit(nonce) % order;
    const blind = blindingFactor(order);
    const inverse = modInverse((blind * nonce) % order, order) ?? 0n;
    const s = (inverse * ((blind * leftmostBits(hash, order) + ((blind * secret) % order) * r) % order)) % order;
    if (r !== 0n && s !== 0n) return { r, s };
  }
  throw new ProviderException(
    "No nonce gives a signature: the random source repeats itself, or the key's group is unsound",
  );
}

/** Whether both numbers are from 1 up to but not including the order. */
export function isInRange({ r, s }: SignaturePair, order: bigint): boolean {
  return r > 0n && r < order && s > 0n && s < order;
}

/** Verifies, where `combine` multiplies a power of the generator by a power of the public key. */
export function verifyPair(
  order: bigint,
  hash: Uint8Array,
  pair: SignaturePair,
  combine: (ofGenerator: bigint, ofKey: bigint) => bigint,
): boolean {
  const inverse = isInRange(pair, order) && modInverse(pair.s, order);
  if (!inverse) return false;
  return combine((leftmostBits(hash, order) * inverse) % order, (pair.r * inverse) % order) % order === pair.r;
}
