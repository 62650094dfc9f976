// SunEC reads and writes keys on more curves than it computes on.
import { DerReader, OBJECT_IDENTIFIER } from '../../format/asn1/der.js';
import { derOid, readOid } from '../../format/asn1/identifiers.js';
import { type Curve, type NamedCurve, nistName, standardCurve, standardCurves } from '../../format/key/ec/curves.js';
import { UnsupportedKey } from '../../format/key/key-parameters.js';
import { ECGenParameterSpec, ECParameterSpec } from '../../key/curves/ec-specs.js';
import type { AlgorithmParameterSpec } from '../../key/parameter-specs.js';
import { kindOf } from '../../lang/arguments.js';
import type { Failure } from '../../lang/failures.js';
import { InvalidParameterSpecException } from '../../lang/security-exceptions.js';
import { inRelease } from '../../provider/releases.js';
import { AlgorithmParametersSpi } from '../../spi/algorithm-parameters-spi.js';
import { curveOfSpec, ecSpecOf } from './ec-specs.js';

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
