// What code for SM2, Bitcoin and Ethereum calls around curves and points.
import type { NamedCurve } from '../../format/key/ec/curves.js';
import { asBigInt, asInteger } from '../../lang/arguments.js';
import { toBytes } from '../../lang/bigint.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { bcCurves } from './curve-numbers.js';
import { ECCurve, type ECPoint, asCurve, asPoint } from './math.js';

/** Far above the size of any field. */
const MAX_INTEGER_SIZE = 2 ** 16;

const numbersOf = (name: string): NamedCurve => bcCurves().find((curve) => curve.name === name)!;

/** The curve of SM2. */
export class SM2P256V1Curve extends ECCurve {
  constructor() {
    const { p, a, b, n, h } = numbersOf('sm2p256v1');
    super(p, a, b, n, h);
  }
}

/** The curve of Bitcoin and Ethereum. */
export class SecP256K1Curve extends ECCurve {
  constructor() {
    const { p, a, b, n, h } = numbersOf('secp256k1');
    super(p, a, b, n, h);
  }

  /** The prime. */
  static get q(): bigint {
    return numbersOf('secp256k1').p;
  }
}

/** BouncyCastle's fast way to multiply a generator, which here `multiply` takes by itself. */
export class FixedPointCombMultiplier {
  /** The same as `point.multiply(k)`. */
  multiply(point: ECPoint, k: bigint): ECPoint {
    return asPoint(point, 'point').multiply(k);
  }
}

/** Sums of multiples. */
export const ECAlgorithms = {
  /** aP + bQ, by which a public key is recovered from a signature. */
  sumOfTwoMultiplies: (p: ECPoint, a: bigint, q: ECPoint, b: bigint): ECPoint =>
    asPoint(p, 'p').multiply(a).add(asPoint(q, 'q').multiply(b)),
};

/** Writes coordinates at the size of their field. */
export class X9IntegerConverter {
  /** The size of a coordinate in bytes. */
  getByteLength(curve: ECCurve): number {
    return Math.ceil(asCurve(curve).getFieldSize() / 8);
  }

  /** The low `length` bytes of a number. */
  integerToBytes(value: bigint, length: number): Uint8Array<ArrayBuffer> {
    if (asInteger(length, 'length') > 0 && length <= MAX_INTEGER_SIZE) return toBytes(asBigInt(value, 'value'), length);
    throw new IllegalArgumentException(`length must be from 1 to ${MAX_INTEGER_SIZE}, not ${length}`);
  }
}
