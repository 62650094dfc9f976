// The curves and points of org.bouncycastle.math.ec, as a thin layer over the back end.
import { isProbablePrime } from '../../backend/asymmetric/finite-field.js';
import { decodePoint, pointsOf, publicPoint } from '../../backend/asymmetric/weierstrass.js';
import type * as noble from '../../backend/noble.js';
import { type Curve, type Equation, type Point, fieldSize, isOnCurve } from '../../format/key/ec/curves.js';
import { encodePoint } from '../../format/key/ec/encodings.js';
import { type Bytes, asBigInt, asBoolean, asBytes, required, wrongType } from '../../lang/arguments.js';
import { bitLength, toBytes } from '../../lang/bigint.js';
import { IllegalArgumentException, IllegalStateException } from '../../lang/exceptions.js';
import { runNow } from '../../lang/steps.js';
import { bcCurves } from './curve-numbers.js';

/** BouncyCastle's limit on a field's prime. */
const MAX_FIELD_BITS = 1042;
/** Far above any order. A longer scalar would only take long. */
const MAX_SCALAR_BITS = 16384;

type Projective = noble.WeierstrassPoint<bigint>;

const sameEquation = (one: Equation, other: Equation): boolean =>
  one.p === other.p && one.a === other.a && one.b === other.b;

function inField(value: bigint, name: string, p: bigint): bigint {
  if (asBigInt(value, name) >= 0n && value < p) return value;
  const advice = value < 0n ? '. If it came from bytes, read them as an unsigned number' : '';
  throw new IllegalArgumentException(`${name} must be from 0 to p - 1${advice}`);
}

const outsideSubgroup = (): Error => new IllegalStateException("The point is outside the generator's subgroup");

/** The result of `work`, unless it met a point of order 2, which the back end does not take. */
function withOddOrder(work: () => Projective): Projective | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Whether a point of the curve, times a prime `order`, is at infinity. */
export function hasOrder(group: Curve, affine: Point, order: bigint = group.n): boolean {
  const points = pointsOf(group);
  const product = withOddOrder(() => {
    const point = points.fromAffine(affine);
    return point.multiplyUnsafe(order - 1n).add(point);
  });
  return product?.is0() ?? false;
}

/** A coordinate or a coefficient. */
export class ECFieldElement {
  readonly #value: bigint;
  readonly #field: Equation;

  /** @internal */
  constructor(value: bigint, field: Equation) {
    this.#value = value;
    this.#field = field;
  }

  /** The number. */
  toBigInteger(): bigint {
    return this.#value;
  }

  /** The number at the size of the field, with its leading zeros. */
  getEncoded(): Uint8Array<ArrayBuffer> {
    return toBytes(this.#value, fieldSize(this.#field));
  }

  /** The size of the field in bits. */
  getFieldSize(): number {
    return bitLength(this.#field.p);
  }

  /** Whether the number is odd. */
  testBitZero(): boolean {
    return this.#value % 2n === 1n;
  }

  /** Whether `other` is the same number in the same field. */
  equals(other: unknown): boolean {
    return other instanceof ECFieldElement && other.#value === this.#value && other.#field.p === this.#field.p;
  }

  /** The number in hexadecimal, without leading zeros. */
  toString(): string {
    return this.#value.toString(16);
  }
}

/** The curve y² = x³ + ax + b over a prime field. Take one from a table of named curves, or write `new ECCurve.Fp(…)`. */
export class ECCurve {
  readonly #equation: Equation;
  readonly #order: bigint | null;
  readonly #cofactor: bigint | null;
  /** What the back end works in, once a generator is known. */
  #group: Curve | undefined;

  /** The prime must have 17 to 1,042 bits, and the coefficients must lie below it. */
  constructor(q: bigint, a: bigint, b: bigint, order: bigint | null = null, cofactor: bigint | null = null) {
    const p = asBigInt(q, 'q');
    if (!bcCurves().some((curve) => curve.p === p)) {
      if (p < 1n << 16n || bitLength(p) > MAX_FIELD_BITS || !runNow(isProbablePrime(p))) {
        throw new IllegalArgumentException(`q must be a prime of 17 to ${MAX_FIELD_BITS} bits`);
      }
    }
    this.#equation = { p, a: inField(a, 'a', p), b: inField(b, 'b', p) };
    this.#order = order === null ? null : asBigInt(order, 'order');
    this.#cofactor = cofactor === null ? null : asBigInt(cofactor, 'cofactor');
    this.#group = bcCurves().find((curve) => sameEquation(curve, this.#equation));
  }

  /** The class of curves over a prime field, which here are all. */
  static get Fp(): typeof ECCurve {
    return ECCurve;
  }

  /** @internal */
  get equation(): Equation {
    return this.#equation;
  }

  /**
   * The group in which to reckon with a point of this curve. Where the curve is not a named one, its order is not
   * trusted: a bound stands for it, with a cofactor that keeps the back end from blinding by multiples of it.
   * @internal
   */
  groupAround({ x, y }: Point): Curve {
    // The group is kept, so its generator must be one that the back end takes.
    if (y === 0n) throw outsideSubgroup();
    return (this.#group ??= { ...this.#equation, gx: x, gy: y, n: 2n * this.#equation.p + 1n, h: 2n });
  }

  /** The prime. */
  getQ(): bigint {
    return this.#equation.p;
  }

  /** The field, whose characteristic is the prime. */
  getField(): {
    /** The prime. */
    getCharacteristic(): bigint;
  } {
    return { getCharacteristic: () => this.getQ() };
  }

  /** The size of the prime in bits. */
  getFieldSize(): number {
    return bitLength(this.#equation.p);
  }

  /** The first coefficient. */
  getA(): ECFieldElement {
    return this.fromBigInteger(this.#equation.a);
  }

  /** The second coefficient. */
  getB(): ECFieldElement {
    return this.fromBigInteger(this.#equation.b);
  }

  /** The order of the generator. It is null if the constructor was given none. */
  getOrder(): bigint {
    return this.#order!;
  }

  /** The cofactor. It is null if the constructor was given none. */
  getCofactor(): bigint {
    return this.#cofactor!;
  }

  /** A number below the prime as an element of the field. */
  fromBigInteger(x: bigint): ECFieldElement {
    return new ECFieldElement(inField(x, 'x', this.getQ()), this.#equation);
  }

  /** The point at infinity. */
  getInfinity(): ECPoint {
    return new ECPoint(this, undefined);
  }

  /** A point, which nothing checks yet to be on the curve. */
  createPoint(x: bigint, y: bigint): ECPoint {
    return new ECPoint(this, { x: inField(x, 'x', this.getQ()), y: inField(y, 'y', this.getQ()) });
  }

  /** A point, or `IllegalArgumentException` unless it is valid. */
  validatePoint(x: bigint, y: bigint): ECPoint {
    const point = this.createPoint(x, y);
    if (point.isValid()) return point;
    throw new IllegalArgumentException("The point is not on the curve, or not in its generator's subgroup");
  }

  /** Reads a point in any form of X9.62. Throws `IllegalArgumentException` unless it is valid. */
  decodePoint(encoded: Bytes): ECPoint {
    const bytes = asBytes(encoded, 'encoded');
    if (bytes.length === 1 && bytes[0] === 0) return this.getInfinity();
    const { x, y } = decodePoint(this.#equation, bytes);
    return this.validatePoint(x, y);
  }

  /** Whether `other` has the same prime and coefficients. */
  equals(other: unknown): boolean {
    return other instanceof ECCurve && sameEquation(other.#equation, this.#equation);
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested class, as a type
export declare namespace ECCurve {
  /** A curve over a prime field. */
  type Fp = ECCurve;
}

/** A point. It is always normalised, so its coordinates are the affine ones. */
export class ECPoint {
  readonly #curve: ECCurve;
  readonly #affine: Point | undefined;

  /** @internal */
  constructor(curve: ECCurve, affine: Point | undefined) {
    this.#curve = curve;
    this.#affine = affine;
  }

  /**
   * The coordinates, or nothing at infinity.
   * @internal
   */
  get affine(): Point | undefined {
    return this.#affine;
  }

  /** The curve that it was made on. */
  getCurve(): ECCurve {
    return this.#curve;
  }

  /** The x coordinate. At infinity it is null. */
  getAffineXCoord(): ECFieldElement {
    return this.#coordinate('x');
  }

  /** The y coordinate. At infinity it is null. */
  getAffineYCoord(): ECFieldElement {
    return this.#coordinate('y');
  }

  /** The same as `getAffineXCoord`. */
  getXCoord(): ECFieldElement {
    return this.#coordinate('x');
  }

  /** The same as `getAffineYCoord`. */
  getYCoord(): ECFieldElement {
    return this.#coordinate('y');
  }

  /** The same as `getAffineXCoord`. */
  getRawXCoord(): ECFieldElement {
    return this.#coordinate('x');
  }

  /** The same as `getAffineYCoord`. */
  getRawYCoord(): ECFieldElement {
    return this.#coordinate('y');
  }

  /** This very point. */
  normalize(): ECPoint {
    return this;
  }

  /** Whether it is the point at infinity. */
  isInfinity(): boolean {
    return !this.#affine;
  }

  /** Whether it is on its curve and, where that has a cofactor, in the generator's subgroup. Infinity is. */
  isValid(): boolean {
    const curve = this.#curve;
    if (!this.#affine) return true;
    if (!isOnCurve(curve.equation, this.#affine)) return false;
    const order = curve.getOrder();
    if (!order || curve.getCofactor() === 1n) return true;
    if (this.#affine.y === 0n) return order % 2n === 0n;
    return hasOrder(curve.groupAround(this.#affine), this.#affine, order);
  }

  /** 04 and both coordinates, or 02 or 03 and x. Infinity is one zero. */
  getEncoded(compressed = false): Uint8Array<ArrayBuffer> {
    asBoolean(compressed, 'compressed');
    return this.#affine ? encodePoint(this.#curve.equation, this.#affine, compressed) : new Uint8Array(1);
  }

  /** The sum with a point of the same curve. */
  add(other: ECPoint): ECPoint {
    const [mine, theirs] = [this.#affine, onCurve(other, this.#curve).#affine];
    if (!mine || !theirs) return mine ? this : other;
    return this.#from(() => this.#projective(mine).add(this.#projective(theirs)));
  }

  /** The difference from a point of the same curve. */
  subtract(other: ECPoint): ECPoint {
    return this.add(onCurve(other, this.#curve).negate());
  }

  /** The point that adds up with this one to infinity. */
  negate(): ECPoint {
    const [point, p] = [this.#affine, this.#curve.getQ()];
    return point ? this.#curve.createPoint(point.x, (p - point.y) % p) : this;
  }

  /** The sum with itself. */
  twice(): ECPoint {
    return this.add(this);
  }

  /** A multiple. Throws `IllegalStateException` for a point that is off its curve. */
  multiply(k: bigint): ECPoint {
    if (bitLength(asBigInt(k, 'k')) > MAX_SCALAR_BITS) {
      throw new IllegalArgumentException(`k is limited to ${MAX_SCALAR_BITS} bits`);
    }
    if (k < 0n) return this.multiply(-k).negate();
    const point = this.#affine;
    if (!point || k === 0n) return this.#curve.getInfinity();
    const group = this.#groupOf(point);
    if (group.h === 1n && k >= group.n) return this.multiply(k % group.n);
    if (group.h === 1n && point.x === group.gx && point.y === group.gy) {
      return new ECPoint(this.#curve, publicPoint({ curve: group, d: k }));
    }
    if (k < group.n) return this.#from(() => this.#projective(point).multiply(k));
    const most = group.n - 1n;
    return this.multiply(most)
      .multiply(k / most)
      .add(this.multiply(k % most));
  }

  /** Whether `other` is the same point of an equal curve. */
  equals(other: unknown): boolean {
    if (!(other instanceof ECPoint) || !other.#curve.equals(this.#curve)) return false;
    return other.#affine?.x === this.#affine?.x && other.#affine?.y === this.#affine?.y;
  }

  /** The coordinates in hexadecimal, or `INF`. */
  toString(): string {
    return this.#affine ? `(${this.getXCoord()},${this.getYCoord()})` : 'INF';
  }

  /** Not typed as nullable: no key holds the point at infinity, and every caller would need a `!`. */
  #coordinate(name: keyof Point): ECFieldElement {
    return (this.#affine ? this.#curve.fromBigInteger(this.#affine[name]) : null) as ECFieldElement;
  }

  #groupOf(point: Point): Curve {
    if (isOnCurve(this.#curve.equation, point)) return this.#curve.groupAround(point);
    throw new IllegalStateException('The point is not on its curve. Make points with decodePoint or validatePoint');
  }

  #projective(point: Point): Projective {
    return pointsOf(this.#groupOf(point)).fromAffine(point);
  }

  #from(work: () => Projective): ECPoint {
    const result = withOddOrder(work);
    if (!result) throw outsideSubgroup();
    return new ECPoint(this.#curve, result.is0() ? undefined : result.toAffine());
  }
}

/** Checks that an argument is a point. */
export function asPoint(point: unknown, name: string): ECPoint {
  if (required(point, name) instanceof ECPoint) return point as ECPoint;
  throw wrongType(name, "the ECPoint of 'jca-ts/lightweight'", point);
}

/** Checks that an argument is a curve. */
export function asCurve(curve: unknown): ECCurve {
  if (required(curve, 'curve') instanceof ECCurve) return curve as ECCurve;
  throw wrongType('curve', 'an ECCurve', curve);
}

/** Checks that an argument is a point that was made on this curve, or on an equal one. */
export function onCurve(point: unknown, curve: ECCurve): ECPoint {
  if (asPoint(point, 'point').getCurve().equals(curve)) return point as ECPoint;
  throw new IllegalArgumentException('The point belongs to another curve');
}
