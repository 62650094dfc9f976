// SunEC reads and writes keys on more curves than it computes on.
import { DerReader, OBJECT_IDENTIFIER } from '../../format/asn1/der.js';
import { derOid, readOid } from '../../format/asn1/identifiers.js';
import { type Curve, type NamedCurve, nistName, standardCurve, standardCurves } from '../../format/key/ec/curves.js';
import { UnsupportedKey } from '../../format/key/key-parameters.js';
import { ECFieldFp, ECGenParameterSpec, ECParameterSpec, ECPoint, EllipticCurve } from '../../key/curves/ec-specs.js';
import type { AlgorithmParameterSpec } from '../../key/parameter-specs.js';
import { kindOf } from '../../lang/arguments.js';
import type { Failure } from '../../lang/failures.js';
import { InvalidParameterSpecException } from '../../lang/security-exceptions.js';
import { inRelease } from '../../provider/releases.js';
import { AlgorithmParametersSpi } from '../../spi/algorithm-parameters-spi.js';

const ADVICE =
  "SunEC has secp256r1 (P-256), secp384r1 and secp521r1. For others, install BouncyCastleProvider from 'jca-ts/bc', and pass 'BC' to getInstance";

/** Whether SunEC computes on a curve: only on NIST's. */
export const isComputed = (curve: Curve): boolean => !!nistName(curve);

/** Throws unless it does. */
export function checkComputed(curve: Curve, Failure: Failure): void {
  if (!isComputed(curve)) throw new Failure(`The curve is not supported. ${ADVICE}`);
}

/** The curve that a spec names, or spells out. */
export function curveFor(spec: AlgorithmParameterSpec | null, Failure: Failure): NamedCurve {
  let curve: NamedCurve | undefined;
  if (spec instanceof ECGenParameterSpec) {
    const wanted = spec.getName().toLowerCase();
    curve = standardCurves().find(({ name, oid, aliases }) =>
      [name, oid, ...aliases].some((each) => each.toLowerCase() === wanted),
    );
  } else if (spec instanceof ECParameterSpec) {
    const numbers = curveOfSpec(spec);
    curve = numbers && standardCurve(numbers);
  } else {
    throw new Failure(`A curve is an ECGenParameterSpec or ECParameterSpec, not ${kindOf(spec)}`);
  }
  if (curve) return curve;
  throw new Failure(`The curve is not known. ${ADVICE}`);
}

/** The curve in encoded parameters. Throws `IOException`. */
export function decodeCurve(parameters: Uint8Array): NamedCurve {
  const fields = new DerReader(parameters);
  const oid = fields.nextTag === OBJECT_IDENTIFIER ? readOid(fields) : undefined;
  const curve = standardCurves().find((each) => each.oid === oid);
  if (!curve) throw new UnsupportedKey(`The curve is ${oid ? 'not known' : 'not given by name'}. ${ADVICE}`);
  fields.end();
  return curve;
}

/** `AlgorithmParameters.EC`. */
export class CurveParametersSpi extends AlgorithmParametersSpi {
  #curve: NamedCurve | undefined;

  engineInit(spec: AlgorithmParameterSpec): void {
    this.#curve = curveFor(spec, InvalidParameterSpecException);
  }

  engineInitEncoded(encoded: Uint8Array): void {
    this.#curve = decodeCurve(encoded);
  }

  engineGetParameterSpec(type: unknown): AlgorithmParameterSpec {
    const curve = this.#curve!;
    if (type === ECParameterSpec || type === Object) return ecSpecOf(curve);
    return new ECGenParameterSpec(inRelease('ecParametersGiveName') ? curve.name : curve.oid);
  }

  engineGetEncoded(): Uint8Array {
    return derOid(this.#curve!.oid);
  }

  override engineToString(): string | null {
    return this.#curve ? `${ecSpecOf(this.#curve)}` : null;
  }
}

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
