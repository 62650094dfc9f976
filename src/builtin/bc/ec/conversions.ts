// Between the curves and points of `java.security`, BC's specs, and the lightweight API's domains.
import { bcCurves } from '../../../engine/ec/curve-numbers.js';
import { Domain, ECDomainParameters, ECNamedDomainParameters, type X9ECParameters } from '../../../engine/ec/domain.js';
import { ECCurve, type ECPoint, asCurve, asPoint } from '../../../engine/ec/math.js';
import { ALL_CURVES, identifierOf, parametersOf } from '../../../engine/ec/named-curves.js';
import type { NamedCurve } from '../../../format/key/ec/curves.js';
import {
  ECFieldFp,
  ECParameterSpec as JcaParameterSpec,
  ECPoint as JcaPoint,
  EllipticCurve,
} from '../../../key/curves/ec-specs.js';
import { requiredInstance } from '../../../key/spec-arguments.js';
import { type Bytes, asBigInt, asRequiredString, asString } from '../../../lang/arguments.js';
import { type Enumeration, enumerationOf } from '../../../lang/enumeration.js';
import { IllegalArgumentException } from '../../../lang/exceptions.js';
import { ECNamedCurveParameterSpec, ECParameterSpec, asBcSpec } from './specs.js';

/** A curve of `java.security` with its name, by which BC's keys refer to it in their encoding. */
export class ECNamedCurveSpec extends JcaParameterSpec {
  readonly #name: string;

  /** Takes BC's curve and point. Without `h`, the cofactor is 1. */
  constructor(name: string, curve: ECCurve, g: ECPoint, n: bigint, h?: bigint, seed?: Bytes | null);
  /** Takes those of `java.security`. Without `h`, the cofactor is 1. */
  constructor(name: string, curve: EllipticCurve, g: JcaPoint, n: bigint, h?: bigint);
  constructor(
    name: string,
    curve: ECCurve | EllipticCurve,
    g: ECPoint | JcaPoint,
    n: bigint,
    h = 1n,
    seed?: Bytes | null,
  ) {
    const isJca = curve instanceof EllipticCurve;
    super(
      isJca ? curve : jcaCurveOf(curve, seed),
      isJca ? (g as JcaPoint) : jcaPointOf(g),
      n,
      Number(asBigInt(h, 'h')),
    );
    this.#name = asString(name, 'name');
  }

  /** The name, as it was given. */
  getName(): string {
    return this.#name;
  }
}

function jcaCurveOf(curve: unknown, seed?: Bytes | null): EllipticCurve {
  const { p, a, b } = asCurve(curve).equation;
  return new EllipticCurve(new ECFieldFp(p), a, b, seed);
}

/** The point of `java.security` with the same coordinates. */
export function jcaPointOf(point: unknown): JcaPoint {
  const { affine } = asPoint(point, 'point');
  return affine ? new JcaPoint(affine.x, affine.y) : JcaPoint.POINT_INFINITY;
}

/** The spec of `java.security` for a domain, with its name if it has one. */
export function jcaSpecOf(domain: Domain, curve: EllipticCurve = jcaCurveOf(domain.getCurve())): JcaParameterSpec {
  const [g, n, h] = [jcaPointOf(domain.getG()), domain.getN(), domain.getH() ?? domain.group().h];
  return domain instanceof ECNamedCurveParameterSpec
    ? new ECNamedCurveSpec(domain.getName(), curve, g, n, h)
    : new JcaParameterSpec(curve, g, n, Number(h));
}

function curveOf(given: unknown): ECCurve {
  const curve = requiredInstance(given, 'curve', EllipticCurve, 'an EllipticCurve');
  const field = curve.getField();
  if (!(field instanceof ECFieldFp)) throw new IllegalArgumentException('There are only curves over prime fields here');
  const [p, a, b] = [field.getP(), curve.getA(), curve.getB()];
  const named = bcCurves().find((each) => each.p === p && each.a === a && each.b === b);
  return new ECCurve(p, a, b, named?.n, named?.h);
}

/** BC's point with the same coordinates. */
export function pointOf(curve: ECCurve, given: JcaPoint): ECPoint {
  const point = requiredInstance(given, 'point', JcaPoint, "the ECPoint of 'jca-ts'");
  return point === JcaPoint.POINT_INFINITY
    ? curve.getInfinity()
    : curve.createPoint(point.getAffineX(), point.getAffineY());
}

/** BC's spec for one of `java.security`, with its name if it has one. */
export function bcSpecOf(given: JcaParameterSpec): ECParameterSpec {
  const spec = requiredInstance(given, 'spec', JcaParameterSpec, "the ECParameterSpec of 'jca-ts'");
  const curve = curveOf(spec.getCurve());
  const [g, h] = [pointOf(curve, spec.getGenerator()), BigInt(spec.getCofactor())];
  const parts = [curve, g, spec.getOrder(), h, spec.getCurve().getSeed()] as const;
  return spec instanceof ECNamedCurveSpec
    ? new ECNamedCurveParameterSpec(spec.getName(), ...parts)
    : new ECParameterSpec(...parts);
}

/** BC's spec for a domain, under the name of its identifier if it has one. */
export function specOfDomain(domain: ECDomainParameters): ECParameterSpec {
  const name = domain instanceof ECNamedDomainParameters && ALL_CURVES.byOid(domain.oid)?.name;
  return name ? new ECNamedCurveParameterSpec(name, ...domain.parts()) : new ECParameterSpec(...domain.parts());
}

/** The curve of a name or an identifier. BC drops a first word, as in the JDK's `NIST P-256`. */
export function curveNamed(name: string): NamedCurve | undefined {
  const last = asRequiredString(name, 'name').slice(name.indexOf(' ') + 1);
  return (ALL_CURVES.byName(last) ?? ALL_CURVES.byOid(last))?.curve;
}

/** The spec of that curve, under the name as it was given. */
export function specNamed(name: string): ECNamedCurveParameterSpec | null {
  const named = curveNamed(name);
  return named ? new ECNamedCurveParameterSpec(name, ...parametersOf(named).parts()) : null;
}

const domains = /* @__PURE__ */ new WeakMap<ECParameterSpec, ECDomainParameters>();

/** The domain that a key's encoding holds: an identifier if the spec's name is its curve's, and never a seed. */
export function domainOf(spec: ECParameterSpec): ECDomainParameters {
  if (!domains.has(spec)) {
    const [curve, g, n, h] = spec.parts();
    const named = spec instanceof ECNamedCurveParameterSpec ? curveNamed(spec.getName()) : undefined;
    const oid = named && spec.equals(parametersOf(named)) && identifierOf(named);
    domains.set(spec, oid ? new ECNamedDomainParameters(oid, curve, g, n, h) : new ECDomainParameters(curve, g, n, h));
  }
  return domains.get(spec)!;
}

/** BC's curves by name. */
export const ECNamedCurveTable = {
  /**
   * The curve of a name in any letter case, such as `secp256k1`, `prime256v1` or `sm2p256v1`, or of an identifier. As in
   * BouncyCastle it is null for an unknown one, which the type leaves out to spare callers a `!`.
   */
  getParameterSpec: (name: string): ECNamedCurveParameterSpec =>
    (asRequiredString(name, 'name').includes(' ') ? null : specNamed(name))!,
  /** Every name. */
  getNames: (): Enumeration<string> => enumerationOf(ALL_CURVES.rows().map(({ name }) => name)),
};

/** Reads points for the specs of `java.security`. */
export const ECPointUtil = {
  /** Reads a point in any form of X9.62. Throws `IllegalArgumentException` unless it is on the curve. */
  decodePoint: (curve: EllipticCurve, encoded: Bytes): JcaPoint => jcaPointOf(curveOf(curve).decodePoint(encoded)),
};

/** BC's curve for one of `java.security`. */
function convertCurve(curve: EllipticCurve): ECCurve;
/** The reverse. As in BouncyCastle, the seed is left out. */
function convertCurve(curve: ECCurve, seed: Bytes | null): EllipticCurve;
function convertCurve(curve: EllipticCurve | ECCurve): ECCurve | EllipticCurve {
  return curve instanceof ECCurve ? jcaCurveOf(curve) : curveOf(curve);
}

/** The point of `java.security` for one of BC's. */
function convertPoint(point: ECPoint): JcaPoint;
/** The reverse, on BC's curve or on that of a spec. */
function convertPoint(curve: ECCurve | JcaParameterSpec, point: JcaPoint): ECPoint;
function convertPoint(first: ECPoint | ECCurve | JcaParameterSpec, point?: JcaPoint): JcaPoint | ECPoint {
  if (point === undefined) return jcaPointOf(first);
  return pointOf(first instanceof JcaParameterSpec ? curveOf(first.getCurve()) : asCurve(first), point);
}

/** BC's spec for one of `java.security`. */
function convertSpec(spec: JcaParameterSpec): ECParameterSpec;
/** The reverse, with the curve that `convertCurve` gave. */
function convertSpec(curve: EllipticCurve, spec: ECParameterSpec): JcaParameterSpec;
function convertSpec(
  first: JcaParameterSpec | EllipticCurve,
  spec?: ECParameterSpec,
): ECParameterSpec | JcaParameterSpec {
  return first instanceof EllipticCurve ? jcaSpecOf(asBcSpec(spec), first) : bcSpecOf(first);
}

/** Converts between BC's curves, points and specs and those of `java.security`. */
export const EC5Util = {
  /** Converts a curve, either way. */
  convertCurve,
  /** Converts a point, either way. */
  convertPoint,
  /** Converts a spec, either way. */
  convertSpec,
  /** The spec of `java.security` for `X9ECParameters` or `ECDomainParameters`. */
  convertToSpec: (domain: X9ECParameters | ECDomainParameters): JcaParameterSpec =>
    jcaSpecOf(requiredInstance(domain, 'domain', Domain, 'X9ECParameters or ECDomainParameters')),
};
