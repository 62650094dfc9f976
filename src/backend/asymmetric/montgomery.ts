// X25519 and X448 (RFC 7748).
import { nativeRawSecret } from '#platform/curves';
import { type RawKey, type Rfc8410Curve, X25519, fromLittleEndian } from '../../format/key/rfc8410/curves.js';
import { writeRawPrivateKey } from '../../format/key/rfc8410/encodings.js';
import { lowBits } from '../../lang/bigint.js';
import { copyOf } from '../../lang/bytes.js';
import { IllegalStateException } from '../../lang/exceptions.js';
import type { Job } from '../../lang/steps.js';
import * as noble from '../noble.js';
import { curveJob, rawPublicKeyJob, subtleSecret } from './curve-jobs.js';

/** The u coordinates of Curve25519's points of order 8. */
const OF_ORDER_8 = [
  0xb8495f16056286fdb1329ceb8d09da6ac49ff1fae35616aeb8413b7c7aebe0n,
  0x57119fd0dd4e22d8868e1c58c45c44045bef839c55b1d0b1248c50a3bc959c5fn,
];

const nobleOf = (curve: Rfc8410Curve): noble.MontgomeryECDH => (curve === X25519 ? noble.x25519() : noble.x448());

/** The coordinate in a public key. Curve25519 ignores the top bit (section 5). */
export function coordinateOf({ curve, bytes }: RawKey): bigint {
  return lowBits(fromLittleEndian(bytes), curve.bits);
}

/** Whether a public key would give the secret zero, whatever the private key. */
export function hasSmallOrder(key: RawKey): boolean {
  const { p } = key.curve;
  return [0n, 1n, p - 1n, ...(key.curve === X25519 ? OF_ORDER_8 : [])].includes(coordinateOf(key) % p);
}

/** The public half of a private key. */
export function montgomeryPublicKey(key: RawKey): Job<RawKey> {
  return rawPublicKeyJob(key, () => nobleOf(key.curve).getPublicKey(key.bytes));
}

/** The secret between two keys of one curve. The job throws `IllegalStateException` where that is zero. */
export function montgomerySecret(own: RawKey, peer: RawKey): Job<Uint8Array> {
  const { curve } = own;
  return curveJob(
    () => nativeRawSecret(own, peer),
    (subtle) => subtleSecret(subtle, writeRawPrivateKey(own), copyOf(peer.bytes), curve, curve.size),
    () => {
      const montgomery = nobleOf(curve);
      try {
        return montgomery.getSharedSecret(own.bytes, peer.bytes);
      } catch (cause) {
        throw new IllegalStateException('The secret is zero: the public key has small order', cause);
      }
    },
  );
}
