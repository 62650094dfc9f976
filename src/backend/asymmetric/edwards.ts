// Ed25519 and Ed448 (RFC 8032), with their variants.
import { nativeRawSign, nativeRawVerify } from '#platform/curves';
import {
  ED25519,
  type RawKey,
  type Rfc8410Curve,
  fromLittleEndian,
  toLittleEndian,
} from '../../format/key/rfc8410/curves.js';
import { writeRawPrivateKey } from '../../format/key/rfc8410/encodings.js';
import { fromUnsignedBytes, lowBits } from '../../lang/bigint.js';
import { NO_BYTES, bytesEqual, concat, copyOf, wipeAll, wiping } from '../../lang/bytes.js';
import { latin1Bytes } from '../../lang/code-units.js';
import { isSquare, modPow } from '../../lang/modular.js';
import type { Job } from '../../lang/steps.js';
import * as noble from '../noble.js';
import { curveJob, importPrivate, rawPublicKeyJob } from './curve-jobs.js';

/** With neither, it is plain Ed25519 or Ed448. To Ed25519 an empty context is not the same as none. */
export interface EdwardsVariant {
  readonly context?: Uint8Array;
  readonly prehash?: boolean;
}

/** The curve ax² + y² = 1 + dx²y², and how its signatures hash. */
interface Edwards {
  readonly a: bigint;
  readonly d: bigint;
  readonly order: bigint;
  readonly domain: string;
  isPlain(variant: EdwardsVariant): boolean;
  noble(): noble.EdDSA;
  hash(parts: readonly Uint8Array[], size: number): Uint8Array;
}

const EDWARDS_25519: Edwards = {
  a: -1n,
  d: 0x52036cee2b6ffe738cc740797779e89800700a4d4141d8ab75eb4dca135978a3n,
  order: 0x1000000000000000000000000000000014def9dea2f79cd65812631a5cf5d3edn,
  domain: 'SigEd25519 no Ed25519 collisions',
  isPlain: ({ context, prehash }) => !prehash && !context,
  noble: noble.ed25519,
  hash: (parts) => parts.reduce((state, part) => state.update(part), noble.sha512().create()).digest(),
};

const EDWARDS_448: Edwards = {
  a: 1n,
  d: -39081n,
  order:
    0x3fffffffffffffffffffffffffffffffffffffffffffffffffffffff7cca23e9c44edb49aed63690216cc2728dc58f552378c292ab5844f3n,
  domain: 'SigEd448',
  isPlain: ({ context, prehash }) => !prehash && !context?.length,
  noble: noble.ed448,
  hash: (parts, dkLen) =>
    parts.reduce((state, part) => state.update(part), noble.shake256().create({ dkLen })).digest(),
};

const PREHASH_SIZE = 64;

const edwardsOf = (curve: Rfc8410Curve): Edwards => (curve === ED25519 ? EDWARDS_25519 : EDWARDS_448);

/** y², and x² as a fraction, from the encoding of a point. */
function squaresOf({ curve, bytes }: RawKey): { y: bigint; above: bigint; below: bigint } {
  const { a, d } = edwardsOf(curve);
  const y = lowBits(fromLittleEndian(bytes), 8 * curve.size - 1);
  return { y, above: (y * y - 1n) % curve.p, below: (d * y * y - a) % curve.p };
}

/** Whether bytes encode a point (sections 5.1.3 and 5.2.3). This needs no square root, so Node need not load noble. */
export function isEdwardsPoint(curve: Rfc8410Curve, bytes: Uint8Array): boolean {
  if (bytes.length !== curve.size) return false;
  const [{ p }, { y, above, below }] = [curve, squaresOf({ curve, bytes })];
  if (y >= p) return false;
  if (above === 0n) return bytes[curve.size - 1] < 0x80;
  return isSquare(above * below, p);
}

/** Whether a point's order divides 8: x or y is zero, in it or in its double. Anyone can sign for such a key. */
function isSmallEdwardsPoint(key: RawKey): boolean {
  const { y, above, below } = squaresOf(key);
  return (y * above * (edwardsOf(key.curve).a * above - y * y * below)) % key.curve.p === 0n;
}

/** The check costs as much as a verification. */
const soundKeys = /* @__PURE__ */ new WeakSet<RawKey>();

/** Whether a public key is a point of its curve, and not one of small order. */
export function isSoundEdwardsKey(key: RawKey): boolean {
  const owner = key.original ?? key;
  if (!soundKeys.has(owner) && isEdwardsPoint(key.curve, key.bytes) && !isSmallEdwardsPoint(key)) soundKeys.add(owner);
  return soundKeys.has(owner);
}

/**
 * Whether a point of Ed448 has the prime order, which it has if it can be halved twice. It has a half if
 * (1 - d)(1 - dy²) has a root t, and that half has one if (1 - d + t)(1 - y) is a square.
 */
function hasPrimeOrder(point: RawKey): boolean {
  const [{ p }, { d }, { y }] = [point.curve, EDWARDS_448, squaresOf(point)];
  const radicand = ((1n - d) * (1n - d * y * y)) % p;
  const t = modPow(radicand, (p + 1n) >> 2n, p);
  return y < p && (t * t) % p === radicand && isSquare((1n - d + t) * (1n - y), p);
}

const keysOfPrimeOrder = /* @__PURE__ */ new WeakSet<RawKey>();

/**
 * Whether every platform gives Java's verdict on a signature with this R. Some refuse an R of small order, and OpenSSL's
 * Ed448 overlooks a point of small order that was added to R or to the key. No honest signer makes either.
 */
function isUndisputed(key: RawKey, signature: Uint8Array): boolean {
  const [r, owner] = [{ curve: key.curve, bytes: signature.subarray(0, key.curve.size) }, key.original ?? key];
  if (key.curve === ED25519) return !isSmallEdwardsPoint(r);
  if (!keysOfPrimeOrder.has(owner) && hasPrimeOrder(key)) keysOfPrimeOrder.add(owner);
  return keysOfPrimeOrder.has(owner) && hasPrimeOrder(r);
}

/** Whether a signature has the right size, a point for its first half, and a number below the order for its second. */
export function isEdwardsSignature(curve: Rfc8410Curve, signature: Uint8Array): boolean {
  return hasScalar(curve, signature) && isEdwardsPoint(curve, signature.subarray(0, curve.size));
}

function hasScalar(curve: Rfc8410Curve, signature: Uint8Array): boolean {
  return (
    signature.length === 2 * curve.size && fromLittleEndian(signature.subarray(curve.size)) < edwardsOf(curve).order
  );
}

/** The public half of a private key. */
export function edwardsPublicKey(key: RawKey): Job<RawKey> {
  return rawPublicKeyJob(key, () => edwardsOf(key.curve).noble().getPublicKey(key.bytes));
}

/** Whether WebCrypto's signatures are those of RFC 8032. Apple's are randomised. */
let signsRepeatably: boolean | undefined;

/** Signs a whole message, which must not change until the job is done. */
export function edwardsSign(key: RawKey, message: Uint8Array, variant: EdwardsVariant = {}): Job<Uint8Array> {
  const edwards = edwardsOf(key.curve);
  return curveJob(
    () => (edwards.isPlain(variant) ? nativeRawSign(key, message) : undefined),
    async (subtle) => {
      if (!edwards.isPlain(variant) || signsRepeatably === false) return undefined;
      const imported = await importPrivate(subtle, writeRawPrivateKey(key), key.curve);
      const sign = async (input: Uint8Array): Promise<Uint8Array> =>
        new Uint8Array(await subtle.sign(key.curve, imported, input as Uint8Array<ArrayBuffer>));
      const signature = await sign(message);
      signsRepeatably ??= bytesEqual(signature, await sign(message));
      return signsRepeatably ? signature : undefined;
    },
    () => signed(key, message, variant),
  );
}

/** Verifies a whole message. A malformed signature or an unsound key gives false. */
export function edwardsVerify(
  key: RawKey,
  message: Uint8Array,
  signature: Uint8Array,
  variant: EdwardsVariant = {},
): Job<boolean> {
  const suitsPlatform = (): boolean => edwardsOf(key.curve).isPlain(variant) && isUndisputed(key, signature);
  return curveJob(
    () =>
      isSoundEdwardsKey(key) &&
      hasScalar(key.curve, signature) &&
      (suitsPlatform() ? nativeRawVerify(key, message, signature) : undefined),
    async (subtle) => {
      if (!suitsPlatform()) return undefined;
      const imported = await subtle.importKey('raw', copyOf(key.bytes), key.curve, false, ['verify']);
      return subtle.verify(key.curve, imported, copyOf(signature), message as Uint8Array<ArrayBuffer>);
    },
    () => holds(key, message, signature, variant),
  );
}

/** Hashes what comes before the message, and the message, to a scalar (sections 5.1.6 and 5.2.6). */
function hasherOf(
  curve: Rfc8410Curve,
  message: Uint8Array,
  variant: EdwardsVariant,
): (...before: Uint8Array[]) => bigint {
  const { context = NO_BYTES, prehash = false } = variant;
  const { domain, order, isPlain, hash } = edwardsOf(curve);
  const flags = Uint8Array.of(Number(prehash), context.length);
  const start = curve === ED25519 && isPlain(variant) ? NO_BYTES : concat(latin1Bytes(domain), flags, context);
  const end = prehash ? hash([message], PREHASH_SIZE) : message;
  return (...before) => wiping(hash([start, ...before, end], 2 * curve.size).reverse(), fromUnsignedBytes) % order;
}

/** noble's own `sign` refuses an empty context with Ed25519, which Java takes. */
function signed({ curve, bytes }: RawKey, message: Uint8Array, variant: EdwardsVariant): Uint8Array {
  const [{ Point, utils }, hashed] = [edwardsOf(curve).noble(), hasherOf(curve, message, variant)];
  const { head, prefix, scalar, pointBytes } = utils.getExtendedPublicKey(bytes);
  const nonce = hashed(prefix);
  wipeAll(head, prefix);
  const r = Point.BASE.multiply(nonce).toBytes();
  return concat(r, toLittleEndian(Point.Fn.create(nonce + hashed(r, pointBytes) * scalar), curve.size));
}

/**
 * Checks sB = R + kA. RFC 8032 lets both sides be multiplied by the cofactor, as noble's own `verify` does, but Java
 * does not, and a signer can make a signature on which the two ways disagree.
 */
function holds({ curve, bytes }: RawKey, message: Uint8Array, signature: Uint8Array, variant: EdwardsVariant): boolean {
  const { Point } = edwardsOf(curve).noble();
  const [r, s] = [signature.subarray(0, curve.size), fromLittleEndian(signature.subarray(curve.size))];
  const k = hasherOf(curve, message, variant)(r, bytes);
  return bytesEqual(Point.BASE.multiplyUnsafe(s).subtract(Point.fromBytes(bytes).multiplyUnsafe(k)).toBytes(), r);
}
