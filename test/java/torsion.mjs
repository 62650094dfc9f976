// EdDSA signatures that no honest signer makes, and on which verifiers are known to disagree.
import { createHash } from 'node:crypto';
import { ed25519 } from '@noble/curves/ed25519.js';
import { ed448 } from '@noble/curves/ed448.js';
import { bytesToNumberLE, concatBytes, numberToBytesLE } from '@noble/curves/utils.js';

const CURVES = {
  Ed25519: {
    Point: ed25519.Point,
    hash: () => createHash('sha512'),
    keyInfo: '302a300506032b6570032100',
    cofactor: 8,
    smallPoint: '26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc05',
  },
  Ed448: {
    Point: ed448.Point,
    hash: () => createHash('shake256', { outputLength: 114 }).update('SigEd448\0\0'),
    keyInfo: '3043300506032b6571033a00',
    cofactor: 4,
    smallPoint: '00'.repeat(57),
  },
};

/**
 * Signatures with each point of small order added to R, under keys with and without one, also for a nonce of zero.
 * All hold once both sides are multiplied by the cofactor; `holds` says whether one does without that.
 */
export function torsionSignatures(name) {
  const { Point, hash, keyInfo, cofactor, smallPoint } = CURVES[name];
  const times = (point, scalar) => point.multiplyUnsafe(BigInt(scalar));
  const [small, secret, message] = [Point.fromHex(smallPoint), 123456789n, Uint8Array.of(1, 2, 3)];
  return [0, 1, cofactor / 2].flatMap((inKey) =>
    [0n, 987654321n].flatMap((nonce) =>
      Array.from({ length: cofactor }, (_, inR) => {
        const key = times(Point.BASE, secret).add(times(small, inKey)).toBytes();
        const r = times(Point.BASE, nonce).add(times(small, inR)).toBytes();
        const k = Point.Fn.create(
          bytesToNumberLE(new Uint8Array(hash().update(r).update(key).update(message).digest())),
        );
        return {
          publicKey: concatBytes(new Uint8Array(Buffer.from(keyInfo, 'hex')), key),
          message,
          signature: concatBytes(r, numberToBytesLE(Point.Fn.create(nonce + k * secret), r.length)),
          holds: (BigInt(inR) + k * BigInt(inKey)) % BigInt(cofactor) === 0n,
        };
      }),
    ),
  );
}
