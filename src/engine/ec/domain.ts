// A curve with its generator, under the several names that BouncyCastle has for one.
import { isProbablePrime } from '../../backend/asymmetric/finite-field.js';
import { decodePoint } from '../../backend/asymmetric/weierstrass.js';
import { type Curve, type Point, sameCurve } from '../../format/key/ec/curves.js';
import { ASN1ObjectIdentifier } from '../../asn1/values.js';
import { type Bytes, asBigInt, asBytes, required, wrongType } from '../../lang/arguments.js';
import { copyOf } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { runNow } from '../../lang/steps.js';
import { bcCurves } from './curve-numbers.js';
import { type ECCurve, type ECPoint, asCurve, asPoint, hasOrder, onCurve } from './math.js';

/** The arguments that spell out a domain. Without `h`, the cofactor is 1. */
export type DomainParts = [curve: ECCurve, g: ECPoint, n: bigint, h?: bigint | null, seed?: Bytes | null];

/** What `X9ECParameters`, `ECDomainParameters` and BC's `ECParameterSpec` share. */
export abstract class Domain {
  readonly #curve: ECCurve;
  readonly #g: ECPoint;
  readonly #n: bigint;
  readonly #h: bigint | null;
  readonly #seed: Uint8Array | null;
  #group: Curve | undefined;

  /** Without `h`, the cofactor is 1. */
  constructor(curve: ECCurve, g: ECPoint, n: bigint, h: bigint | null = 1n, seed: Bytes | null = null) {
    this.#curve = asCurve(curve);
    this.#g = asPoint(g, 'g');
    this.#n = asBigInt(required(n, 'n'), 'n');
    this.#h = h === null ? null : asBigInt(h, 'h');
    this.#seed = seed === null ? null : copyOf(asBytes(seed, 'seed'));
  }

  /** The curve. */
  getCurve(): ECCurve {
    return this.#curve;
  }

  /** The generator. */
  getG(): ECPoint {
    return this.#g;
  }

  /** The order of the generator. */
  getN(): bigint {
    return this.#n;
  }

  /** The cofactor. It is null only if the constructor was given null. */
  getH(): bigint {
    return this.#h!;
  }

  /** A copy of the bytes that the curve was drawn from, or null. */
  getSeed(): Uint8Array<ArrayBuffer> | null {
    return this.#seed && copyOf(this.#seed);
  }

  /** Whether `other` has the same generator, with the same order, on an equal curve. */
  equals(other: unknown): boolean {
    return other instanceof Domain && other.#g.equals(this.#g) && other.#n === this.#n;
  }

  /** @internal */
  parts(): DomainParts {
    return [this.#curve, this.#g, this.#n, this.#h, this.#seed];
  }

  /**
   * The numbers as back ends take them. Throws `IllegalArgumentException` unless they make a group.
   * @internal
   */
  group(): Curve {
    return (this.#group ??= groupOf(this.#curve, this.#g, this.#n));
  }
}

function groupOf(curve: ECCurve, g: ECPoint, n: bigint): Curve {
  const { x: gx, y: gy } = finitePoint(g, curve).affine!;
  const { p } = curve.equation;
  // By Hasse's theorem a large order tells the cofactor, so the one that was given need not be trusted.
  const group = n * n > 16n * p && n < 2n * p && { ...curve.equation, gx, gy, n, h: (p + 1n + n / 2n) / n };
  const named = group && bcCurves().find((each) => sameCurve(each, group));
  if (named) return named;
  if (group && runNow(isProbablePrime(n)) && hasOrder(group, { x: gx, y: gy })) return group;
  throw new IllegalArgumentException('n is not the order of the generator, or is no large prime');
}

function finitePoint(point: ECPoint, curve: ECCurve): ECPoint {
  if (onCurve(point, curve).isInfinity()) throw new IllegalArgumentException('The point is at infinity');
  return curve.validatePoint(point.affine!.x, point.affine!.y);
}

function inSubgroup(group: Curve, point: Point): Point {
  if (group.h === 1n || hasOrder(group, point)) return point;
  throw new IllegalArgumentException("The point is not in the generator's subgroup");
}

/** Reads the other side's point, or throws `IllegalArgumentException` unless a secret may be multiplied by it. */
export function decodePublicPoint(group: Curve, encoded: Uint8Array): Point {
  return inSubgroup(group, decodePoint(group, encoded));
}

/** What the tables of named curves give. */
export class X9ECParameters extends Domain {}

/** The group that a key of the lightweight API lies in. */
export class ECDomainParameters extends Domain {
  /** Takes a named curve from its table. */
  constructor(x9: X9ECParameters);
  /** The generator must be a point of the curve. Without `h`, the cofactor is 1. */
  constructor(curve: ECCurve, g: ECPoint, n: bigint, h?: bigint | null, seed?: Bytes | null);
  constructor(...args: [Domain] | DomainParts) {
    super(...partsIn(args));
    finitePoint(this.getG(), this.getCurve());
  }

  /** Gives `d`, or throws `IllegalArgumentException` unless it is from 1 to n - 1. */
  validatePrivateScalar(d: bigint): bigint {
    if (asBigInt(required(d, 'd'), 'd') > 0n && d < this.getN()) return d;
    const advice = d < 0n ? '. If it came from bytes, read them as an unsigned number' : '';
    throw new IllegalArgumentException(`The private scalar must be from 1 to n - 1${advice}`);
  }

  /** Gives `q`, or throws `IllegalArgumentException` unless it is a finite point in the generator's subgroup. */
  validatePublicPoint(q: ECPoint): ECPoint {
    const point = finitePoint(q, this.getCurve());
    inSubgroup(this.group(), point.affine!);
    return point;
  }
}

function partsIn(args: [Domain] | DomainParts): DomainParts {
  return args.length === 1 && args[0] instanceof Domain ? args[0].parts() : (args as DomainParts);
}

/** The dotted text of an argument that must be an object identifier. */
export function dottedOid(oid: unknown): string {
  if (required(oid, 'oid') instanceof ASN1ObjectIdentifier) return (oid as ASN1ObjectIdentifier).getId();
  throw wrongType('oid', 'an ASN1ObjectIdentifier', oid);
}

/** A group that keys name by its object identifier, instead of spelling it out. */
export class ECNamedDomainParameters extends ECDomainParameters {
  readonly #oid: string;

  /** Takes the numbers from another domain. */
  constructor(oid: ASN1ObjectIdentifier, domain: X9ECParameters | ECDomainParameters);
  /** Without `h`, the cofactor is 1. */
  constructor(oid: ASN1ObjectIdentifier, curve: ECCurve, g: ECPoint, n: bigint, h?: bigint | null, seed?: Bytes | null);
  constructor(oid: ASN1ObjectIdentifier, ...args: [Domain] | DomainParts) {
    super(...partsIn(args));
    this.#oid = dottedOid(oid);
  }

  /** The object identifier. */
  getName(): ASN1ObjectIdentifier {
    return new ASN1ObjectIdentifier(this.#oid);
  }

  /** @internal */
  get oid(): string {
    return this.#oid;
  }
}

/** Checks that an argument is a domain of the lightweight API. */
export function asDomain(parameters: unknown): ECDomainParameters {
  if (required(parameters, 'parameters') instanceof ECDomainParameters) return parameters as ECDomainParameters;
  throw wrongType('parameters', 'ECDomainParameters', parameters);
}
