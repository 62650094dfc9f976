// Between the records of curves and the specs of `java.security`.
import type { Curve, NamedCurve } from '../../format/key/ec/curves.js';
import { ECFieldFp, ECParameterSpec, ECPoint, EllipticCurve } from '../../key/curves/ec-specs.js';

/** A curve that shows its name, by which Java programs tell a key's curve. */
class NamedCurveSpec extends ECParameterSpec {
  readonly #curve: NamedCurve;

  constructor(curve: NamedCurve) {
    super(...ecSpecParts(curve));
    this.#curve = curve;
  }

  override toString(): string {
    const { name, aliases, oid } = this.#curve;
    return `${name}${aliases.length > 0 ? ` [${aliases.join()}]` : ''} (${oid})`;
  }
}

/** The arguments of `ECParameterSpec` for a curve. */
export function ecSpecParts({ p, a, b, gx, gy, n, h }: Curve): ConstructorParameters<typeof ECParameterSpec> {
  return [new EllipticCurve(new ECFieldFp(p), a, b), new ECPoint(gx, gy), n, Number(h)];
}

const specs = /* @__PURE__ */ new WeakMap<Curve, ECParameterSpec>();

/** The spec of a curve. It has no `equals`, so as in Java one curve always gives one object. */
export function ecSpecOf(curve: NamedCurve): ECParameterSpec {
  if (!specs.has(curve)) specs.set(curve, new NamedCurveSpec(curve));
  return specs.get(curve)!;
}

/** The numbers in a spec, unless its field is not a prime one or its generator is at infinity. */
export function curveOfSpec(spec: ECParameterSpec): Curve | undefined {
  const [curve, generator] = [spec.getCurve(), spec.getGenerator()];
  const field = curve.getField();
  if (!(field instanceof ECFieldFp) || generator === ECPoint.POINT_INFINITY) return undefined;
  const [gx, gy] = [generator.getAffineX(), generator.getAffineY()];
  return {
    p: field.getP(),
    a: curve.getA(),
    b: curve.getB(),
    gx,
    gy,
    n: spec.getOrder(),
    h: BigInt(spec.getCofactor()),
  };
}
