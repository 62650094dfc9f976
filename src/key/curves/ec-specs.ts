// Weierstrass curves, their points, and keys on them as numbers.
import { type Bytes, asInteger, hasMethod, required, wrongType } from '../../lang/arguments.js';
import { bitLength } from '../../lang/bigint.js';
import { copyOf } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { NamedParameterSpec } from '../named-parameter-spec.js';
import { requiredBigInt, requiredCopy, requiredInstance } from '../spec-arguments.js';

/** A curve by its name, such as `secp256r1`, or by its object identifier. */
export class ECGenParameterSpec extends NamedParameterSpec {}

/** The field that a curve's coordinates lie in. */
export interface ECField {
  /** Its size in bits. */
  getFieldSize(): number;
}

/** The integers modulo a prime. */
export class ECFieldFp implements ECField {
  readonly #p: bigint;

  /** As in Java, nothing checks that `p` is prime. */
  constructor(p: bigint) {
    this.#p = requiredBigInt(p, 'p');
    if (p <= 0n) throw new IllegalArgumentException('p must be positive');
  }

  /** The size of the prime in bits. */
  getFieldSize(): number {
    return bitLength(this.#p);
  }

  /** The prime. */
  getP(): bigint {
    return this.#p;
  }

  /** Whether `other` has the same prime. */
  equals(other: unknown): boolean {
    return other instanceof ECFieldFp && other.#p === this.#p;
  }
}

/** A field of 2^m elements. No built-in provider has a curve over one. */
export class ECFieldF2m implements ECField {
  readonly #m: number;
  readonly #midTerms: readonly number[] | null;

  /** The reduction polynomial is a number with a bit for each term, or the one or three middle exponents, falling. */
  constructor(m: number, polynomial?: bigint | readonly number[]) {
    this.#m = asInteger(m, 'm');
    if (m <= 0) throw new IllegalArgumentException('m must be positive');
    this.#midTerms = polynomial === undefined ? null : midTermsOf(m, polynomial);
  }

  /** The same as `getM`. */
  getFieldSize(): number {
    return this.#m;
  }

  /** The degree, m. */
  getM(): number {
    return this.#m;
  }

  /** The reduction polynomial with a bit for each term, or null for a normal basis. */
  getReductionPolynomial(): bigint | null {
    return this.#midTerms && [this.#m, ...this.#midTerms].reduce((sum, term) => sum | (1n << BigInt(term)), 1n);
  }

  /** Its middle exponents, falling, or null for a normal basis. */
  getMidTermsOfReductionPolynomial(): number[] | null {
    return this.#midTerms && [...this.#midTerms];
  }

  /** Whether `other` has the same degree and polynomial. */
  equals(other: unknown): boolean {
    return other instanceof ECFieldF2m && other.#m === this.#m && `${other.#midTerms}` === `${this.#midTerms}`;
  }
}

function midTermsOf(m: number, polynomial: bigint | readonly number[]): number[] {
  const terms = Array.isArray(polynomial)
    ? [m, ...polynomial.map((term) => asInteger(term, 'Each exponent')), 0]
    : [...requiredBigInt(polynomial, 'polynomial').toString(2)].flatMap((bit, i, bits) =>
        bit === '0' ? [] : bits.length - 1 - i,
      );
  const falls = terms.every((term, i) => (i === 0 ? term === m : term < terms[i - 1]));
  if (falls && terms[terms.length - 1] === 0 && [3, 5].includes(terms.length)) return terms.slice(1, -1);
  throw new IllegalArgumentException('The polynomial must have three or five terms, falling from x^m to 1');
}

/** The curve y² = x³ + ax + b over a field. */
export class EllipticCurve {
  readonly #field: ECField;
  readonly #a: bigint;
  readonly #b: bigint;
  readonly #seed: Uint8Array | null;

  /** The coefficients must lie in the field. */
  constructor(field: ECField, a: bigint, b: bigint, seed?: Bytes | null) {
    if (!hasMethod<ECField>(required(field, 'field'), 'getFieldSize')) throw wrongType('field', 'an ECFieldFp', field);
    this.#field = field;
    this.#a = coefficient(field, a, 'a');
    this.#b = coefficient(field, b, 'b');
    this.#seed = seed == null ? null : requiredCopy(seed, 'seed');
  }

  /** The field. */
  getField(): ECField {
    return this.#field;
  }

  /** The first coefficient. */
  getA(): bigint {
    return this.#a;
  }

  /** The second coefficient. */
  getB(): bigint {
    return this.#b;
  }

  /** A copy of the bytes that the curve was generated from, or null. */
  getSeed(): Uint8Array<ArrayBuffer> | null {
    return this.#seed && copyOf(this.#seed);
  }

  /** Whether `other` has the same field and coefficients. The seeds do not count. */
  equals(other: unknown): boolean {
    if (!(other instanceof EllipticCurve) || other.#a !== this.#a || other.#b !== this.#b) return false;
    const field = this.#field;
    return hasMethod<ECFieldFp>(field, 'equals') ? field.equals(other.#field) : field === other.#field;
  }
}

function coefficient(field: ECField, value: bigint, name: string): bigint {
  requiredBigInt(value, name);
  if (field instanceof ECFieldFp ? value >= 0n && value < field.getP() : bitLength(value) <= field.getFieldSize()) {
    return value;
  }
  throw new IllegalArgumentException(`${name} must lie in the field. Reduce it: write p - 3n for -3`);
}

/** A point by its affine coordinates. */
export class ECPoint {
  /** The point at infinity, whose coordinates are null. */
  static readonly POINT_INFINITY: ECPoint = /* @__PURE__ */ new this(0n, 0n);

  readonly #x: bigint;
  readonly #y: bigint;

  /** Nothing checks yet that it is on a curve. */
  constructor(x: bigint, y: bigint) {
    this.#x = requiredBigInt(x, 'x');
    this.#y = requiredBigInt(y, 'y');
  }

  /** The x coordinate. */
  getAffineX(): bigint {
    return this.#unlessInfinite(this.#x);
  }

  /** The y coordinate. */
  getAffineY(): bigint {
    return this.#unlessInfinite(this.#y);
  }

  /** Whether `other` has the same coordinates. */
  equals(other: unknown): boolean {
    return (
      other instanceof ECPoint && other.getAffineX() === this.getAffineX() && other.getAffineY() === this.getAffineY()
    );
  }

  /** Not typed as nullable: no key holds that point, and every caller would need a `!`. */
  #unlessInfinite(coordinate: bigint): bigint {
    return (this === ECPoint.POINT_INFINITY ? null : coordinate) as bigint;
  }
}

/** A curve with its generator: all that two sides must agree on. */
export class ECParameterSpec {
  readonly #curve: EllipticCurve;
  readonly #generator: ECPoint;
  readonly #order: bigint;
  readonly #cofactor: number;

  /** For a standard curve, ask `AlgorithmParameters` or a key instead. */
  constructor(curve: EllipticCurve, g: ECPoint, n: bigint, h: number) {
    this.#curve = requiredInstance(curve, 'curve', EllipticCurve, 'an EllipticCurve');
    this.#generator = requiredInstance(g, 'g', ECPoint, 'an ECPoint');
    this.#order = requiredBigInt(n, 'n');
    this.#cofactor = asInteger(h, 'h');
    if (n <= 0n || h <= 0) throw new IllegalArgumentException('The order and the cofactor must be positive');
  }

  /** The curve. */
  getCurve(): EllipticCurve {
    return this.#curve;
  }

  /** The generator, G. */
  getGenerator(): ECPoint {
    return this.#generator;
  }

  /** The order of the generator, n. */
  getOrder(): bigint {
    return this.#order;
  }

  /** The cofactor, h. */
  getCofactor(): number {
    return this.#cofactor;
  }
}

/** What both halves of a key have. */
abstract class ECKeySpec {
  readonly #params: ECParameterSpec;

  constructor(params: ECParameterSpec) {
    this.#params = requiredInstance(params, 'params', ECParameterSpec, "the ECParameterSpec of 'jca-ts'");
  }

  /** The curve and its generator. */
  getParams(): ECParameterSpec {
    return this.#params;
  }
}

/** A public EC key as its point. */
export class ECPublicKeySpec extends ECKeySpec {
  readonly #w: ECPoint;

  /** The point at infinity is refused. */
  constructor(w: ECPoint, params: ECParameterSpec) {
    super(params);
    this.#w = requiredInstance(w, 'w', ECPoint, "the ECPoint of 'jca-ts'");
    if (w === ECPoint.POINT_INFINITY) throw new IllegalArgumentException('The point at infinity is no public key');
  }

  /** The public point, W. */
  getW(): ECPoint {
    return this.#w;
  }
}

/** A private EC key as its scalar, which never shows in logs or JSON. */
export class ECPrivateKeySpec extends ECKeySpec {
  readonly #s: bigint;

  /** The scalar's range is checked when the key is used. */
  constructor(s: bigint, params: ECParameterSpec) {
    super(params);
    this.#s = requiredBigInt(s, 's');
  }

  /** The private scalar, S. */
  getS(): bigint {
    return this.#s;
  }
}
