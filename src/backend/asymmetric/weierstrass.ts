// Arithmetic on any curve y² = x³ + ax + b over a prime field. Callers see to it that a private scalar is in range.
import { nativeEcMessage, nativeEcPoint, nativeEcSecret } from '#platform/curves';
import {
  type Curve,
  type EcPrivate,
  type EcPublic,
  type Equation,
  type Point,
  fieldSize,
  isOnCurve,
  nistName,
  standardCurve,
} from '../../format/key/ec/curves.js';
import { UNCOMPRESSED, encodePoint, readCoordinates, writeEcPrivateKey } from '../../format/key/ec/encodings.js';
import { fromUnsignedBytes, toBytes } from '../../lang/bigint.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import type { Job } from '../../lang/steps.js';
import * as noble from '../noble.js';
import { type SubtleCurve, curveJob, subtleCoordinates, subtleSecret } from './curve-jobs.js';
import { type Dss, signPair, verifyPair } from './dss.js';

/** Each class keeps a table of multiples of its generator, and explicit parameters can name any number of curves. */
const MAX_CLASSES = 32;

const classes = /* @__PURE__ */ new Map<string, noble.WeierstrassPointCons<bigint>>();
const classesByRecord = /* @__PURE__ */ new WeakMap<Curve, noble.WeierstrassPointCons<bigint>>();

/** The class of a curve's points. Throws `IllegalArgumentException` if the numbers make no curve. */
export function pointsOf(curve: Curve): noble.WeierstrassPointCons<bigint> {
  if (!classesByRecord.has(curve)) classesByRecord.set(curve, classFor(curve));
  return classesByRecord.get(curve)!;
}

function classFor({ p, a, b, gx, gy, n, h }: Curve): noble.WeierstrassPointCons<bigint> {
  const [id, weierstrass] = [[p, a, b, gx, gy, n, h].join(), noble.weierstrass()];
  try {
    if (!classes.has(id)) classes.set(id, weierstrass({ p, a, b, Gx: gx, Gy: gy, n, h }));
  } catch (cause) {
    throw new IllegalArgumentException('The numbers make no elliptic curve with that generator', cause);
  }
  if (classes.size > MAX_CLASSES) classes.delete(classes.keys().next().value!);
  return classes.get(id)!;
}

/** Decodes a point in any form of X9.62 but that of infinity. Throws `IllegalArgumentException` unless it is on the curve. */
export function decodePoint(curve: Equation, bytes: Uint8Array): Point {
  const [form, size] = [bytes[0], fieldSize(curve)];
  const isCompressed = form >> 1 === 1;
  if (
    !(isCompressed || form === UNCOMPRESSED || form >> 1 === 3) ||
    bytes.length !== 1 + (isCompressed ? size : 2 * size)
  ) {
    throw new IllegalArgumentException(`A point is 04 and ${2 * size} bytes, or 02 or 03 and ${size} bytes`);
  }
  const point = isCompressed ? decompressed(curve, bytes) : readCoordinates(bytes);
  if (point && isOnCurve(curve, point) && (form === UNCOMPRESSED || Number(point.y & 1n) === (form & 1))) return point;
  throw new IllegalArgumentException('The point is not on the curve');
}

function decompressed({ p, a, b }: Equation, bytes: Uint8Array): Point | undefined {
  const [field, x] = [noble.Field()(p), fromUnsignedBytes(bytes.subarray(1))];
  try {
    const y = field.sqrt(((x * x + a) * x + b) % p);
    return { x, y: Number(y & 1n) === (bytes[0] & 1) ? y : p - y };
  } catch {
    return undefined;
  }
}

/** Runs `work` on a key's PrivateKeyInfo, if WebCrypto has its curve. */
async function onSubtleCurve<Result>(
  { curve, d }: EcPrivate,
  work: (encoded: Uint8Array<ArrayBuffer>, algorithm: SubtleCurve) => Promise<Result>,
): Promise<Result | undefined> {
  const [named, namedCurve] = [standardCurve(curve), nistName(curve)];
  if (!named || !namedCurve) return undefined;
  return work(writeEcPrivateKey(named, d), { name: 'ECDH', namedCurve });
}

/** The generator times a private scalar. */
export function publicPointJob(key: EcPrivate): Job<Point> {
  return curveJob(
    () => nativeEcPoint(key),
    (subtle) =>
      onSubtleCurve(key, async (encoded, algorithm) => {
        const [x, y] = (await subtleCoordinates(subtle, encoded, algorithm)).map(fromUnsignedBytes);
        return isOnCurve(key.curve, { x, y }) ? { x, y } : undefined;
      }),
    () => pointsOf(key.curve).BASE.multiply(key.d).toAffine(),
  );
}

/** `publicPointJob`, at once. */
export function publicPoint(key: EcPrivate): Point {
  return publicPointJob(key).now();
}

/** The x coordinate of a scalar times a point, at the field's size. The point must be in the generator's subgroup. */
export function sharedSecret(own: EcPrivate, peer: EcPublic): Job<Uint8Array> {
  const { curve } = own;
  return curveJob(
    () => nativeEcSecret(own, peer),
    (subtle) =>
      onSubtleCurve(own, (encoded, algorithm) =>
        subtleSecret(subtle, encoded, encodePoint(curve, peer), algorithm, fieldSize(curve)),
      ),
    () => toBytes(pointsOf(curve).fromAffine(peer).multiply(own.d).x, fieldSize(curve)),
  );
}

/** ECDSA. No signature holds for a point that is off its curve. */
export const ecdsa: Dss<EcPrivate, EcPublic> = {
  orderOf: ({ curve }) => curve.n,
  sign: ({ curve, d }, hash, nextNonce) =>
    signPair(curve.n, d, hash, nextNonce, (nonce) => publicPoint({ curve, d: nonce }).x),
  verify: (key, hash, pair) =>
    isOnCurve(key.curve, key) &&
    key.y !== 0n &&
    verifyPair(key.curve.n, hash, pair, (ofGenerator, ofKey) => {
      const points = pointsOf(key.curve);
      return points.BASE.mulAddUnsafe(ofGenerator, points.fromAffine(key), ofKey).x;
    }),
  startNative: nativeEcMessage,
};
