// Keys on the Edwards and Montgomery curves as their bare values. No secret shows in logs or JSON.
import { type Bytes, asBoolean, asMarked, required } from '../../lang/arguments.js';
import { copyOf } from '../../lang/bytes.js';
import { Optional } from '../../lang/optional.js';
import { InvalidParameterException } from '../../lang/security-exceptions.js';
import { NamedParameterSpec } from '../named-parameter-spec.js';
import type { AlgorithmParameterSpec } from '../parameter-specs.js';
import { requiredBigInt, requiredCopy, requiredInstance } from '../spec-arguments.js';

/** RFC 8032, section 5.1. */
const MAX_CONTEXT_SIZE = 255;

/** A point of an Edwards curve, as RFC 8032 encodes it: y, and the lowest bit of x. */
export class EdECPoint {
  readonly #xOdd: boolean;
  readonly #y: bigint;

  /** In a raw key, y is little-endian and `xOdd` is the top bit of the last byte. */
  constructor(xOdd: boolean, y: bigint) {
    this.#xOdd = asBoolean(xOdd, 'xOdd');
    this.#y = requiredBigInt(y, 'y');
  }

  /** Whether the x coordinate is odd. */
  isXOdd(): boolean {
    return this.#xOdd;
  }

  /** The y coordinate. */
  getY(): bigint {
    return this.#y;
  }
}

/** What both halves of an EdDSA key have. */
abstract class EdECKeySpec {
  readonly #params: NamedParameterSpec;

  constructor(params: NamedParameterSpec) {
    this.#params = requiredInstance(params, 'params', NamedParameterSpec, 'a NamedParameterSpec');
  }

  /** The name of the curve. */
  getParams(): NamedParameterSpec {
    return this.#params;
  }
}

/** A public Ed25519 or Ed448 key as its point. */
export class EdECPublicKeySpec extends EdECKeySpec {
  readonly #point: EdECPoint;

  /** `params` is `NamedParameterSpec.ED25519` or `ED448`. */
  constructor(params: NamedParameterSpec, point: EdECPoint) {
    super(params);
    this.#point = requiredInstance(point, 'point', EdECPoint, 'an EdECPoint');
  }

  /** The public point. */
  getPoint(): EdECPoint {
    return this.#point;
  }
}

/** A private Ed25519 or Ed448 key as its 32 or 57 bytes. */
export class EdECPrivateKeySpec extends EdECKeySpec {
  readonly #bytes: Uint8Array;

  /** `params` is `NamedParameterSpec.ED25519` or `ED448`. */
  constructor(params: NamedParameterSpec, bytes: Bytes) {
    super(params);
    this.#bytes = requiredCopy(bytes, 'bytes');
  }

  /** A copy of the key. */
  getBytes(): Uint8Array<ArrayBuffer> {
    return copyOf(this.#bytes);
  }
}

/** Chooses a variant of EdDSA (RFC 8032, section 5): over the message's hash, with a context, or both. */
export class EdDSAParameterSpec {
  readonly #prehash: boolean;
  readonly #context: Uint8Array | undefined;

  /** A context has at most 255 bytes. */
  constructor(prehash: boolean, context?: Bytes) {
    this.#prehash = asBoolean(prehash, 'prehash');
    this.#context = context === undefined ? undefined : requiredCopy(context, 'context');
    if (this.#context && this.#context.length > MAX_CONTEXT_SIZE) {
      throw new InvalidParameterException(`A context has at most ${MAX_CONTEXT_SIZE} bytes`);
    }
  }

  /** Whether the message's hash is signed in place of the message. */
  isPrehash(): boolean {
    return this.#prehash;
  }

  /** A copy of the context, if there is one. */
  getContext(): Optional<Uint8Array<ArrayBuffer>> {
    return this.#context ? Optional.of(copyOf(this.#context)) : Optional.empty();
  }
}

/** What both halves of an XDH key have. */
abstract class XECKeySpec {
  readonly #params: AlgorithmParameterSpec;

  constructor(params: AlgorithmParameterSpec) {
    this.#params = asMarked(required(params, 'params'), 'params', 'a NamedParameterSpec')!;
  }

  /** The name of the curve, as a `NamedParameterSpec`. */
  getParams(): AlgorithmParameterSpec {
    return this.#params;
  }
}

/** A public X25519 or X448 key as its coordinate. */
export class XECPublicKeySpec extends XECKeySpec {
  readonly #u: bigint;

  /** `params` is `NamedParameterSpec.X25519` or `X448`. In a raw key, u is little-endian. */
  constructor(params: AlgorithmParameterSpec, u: bigint) {
    super(params);
    this.#u = requiredBigInt(u, 'u');
  }

  /** The u coordinate. */
  getU(): bigint {
    return this.#u;
  }
}

/** A private X25519 or X448 key as its 32 or 56 bytes. */
export class XECPrivateKeySpec extends XECKeySpec {
  readonly #scalar: Uint8Array;

  /** `params` is `NamedParameterSpec.X25519` or `X448`. */
  constructor(params: AlgorithmParameterSpec, scalar: Bytes) {
    super(params);
    this.#scalar = requiredCopy(scalar, 'scalar');
  }

  /** A copy of the key. */
  getScalar(): Uint8Array<ArrayBuffer> {
    return copyOf(this.#scalar);
  }
}
