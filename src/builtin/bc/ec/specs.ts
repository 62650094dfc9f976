// BC's own specs of curves and keys, over the lightweight API's points. They share names with those of `java.security`.
import { Domain } from '../../../engine/ec/domain.js';
import { type ECCurve, type ECPoint, asPoint } from '../../../engine/ec/math.js';
import { requiredBigInt, requiredInstance } from '../../../key/spec-arguments.js';
import { type Bytes, asString } from '../../../lang/arguments.js';

/** A curve with its generator. A key that is made with it spells the curve out in its encoding. */
export class ECParameterSpec extends Domain {}

/** A curve with its name, by which a key's encoding refers to it. */
export class ECNamedCurveParameterSpec extends ECParameterSpec {
  readonly #name: string;

  /** Without `h`, the cofactor is 1. */
  constructor(name: string, curve: ECCurve, g: ECPoint, n: bigint, h?: bigint | null, seed?: Bytes | null) {
    super(curve, g, n, h, seed);
    this.#name = asString(name, 'name');
  }

  /** The name, as it was given. */
  getName(): string {
    return this.#name;
  }
}

/** Checks that an argument is one of BC's specs of a curve. */
export function asBcSpec(spec: unknown): ECParameterSpec {
  return requiredInstance(spec, 'spec', ECParameterSpec, "the ECParameterSpec of 'jca-ts/bc'");
}

/** What both halves of a key have. */
abstract class ECKeySpec {
  readonly #spec: ECParameterSpec;

  constructor(spec: ECParameterSpec) {
    this.#spec = asBcSpec(spec);
  }

  /** The curve and its generator. */
  getParams(): ECParameterSpec {
    return this.#spec;
  }
}

/** A public EC key as its point. */
export class ECPublicKeySpec extends ECKeySpec {
  readonly #q: ECPoint;

  /** The factory checks the point. */
  constructor(q: ECPoint, spec: ECParameterSpec) {
    super(spec);
    this.#q = asPoint(q, 'q');
  }

  /** The public point. */
  getQ(): ECPoint {
    return this.#q;
  }
}

/** A private EC key as its scalar, which never shows in logs or JSON. */
export class ECPrivateKeySpec extends ECKeySpec {
  readonly #d: bigint;

  /** The scalar's range is checked when the key is used. */
  constructor(d: bigint, spec: ECParameterSpec) {
    super(spec);
    this.#d = requiredBigInt(d, 'd');
  }

  /** The private scalar. */
  getD(): bigint {
    return this.#d;
  }
}
