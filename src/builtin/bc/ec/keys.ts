// BC's keys on Weierstrass curves. They answer to the interfaces of `java.security` and to BC's own.
import { publicPoint } from '../../../backend/asymmetric/weierstrass.js';
import type { ECDomainParameters } from '../../../engine/ec/domain.js';
import { writeDomain, writeEcScalar } from '../../../engine/ec/key-encodings.js';
import { ECPrivateKeyParameters, ECPublicKeyParameters } from '../../../engine/ec/key-parameters.js';
import type { ECPoint } from '../../../engine/ec/math.js';
import { derOid } from '../../../format/asn1/identifiers.js';
import { type EcPrivate, type EcPublic, standardCurve } from '../../../format/key/ec/curves.js';
import { encodePoint, writeEcPrivateKey, writeEcPublicKey } from '../../../format/key/ec/encodings.js';
import { ECPrivateKey as JcaPrivateKey, ECPublicKey as JcaPublicKey } from '../../../key/curves/ec-keys.js';
import {
  ECParameterSpec as JcaParameterSpec,
  type ECPoint as JcaPoint,
  ECPrivateKeySpec as JcaPrivateKeySpec,
  ECPublicKeySpec as JcaPublicKeySpec,
} from '../../../key/curves/ec-specs.js';
import { keyInterface } from '../../../key/key-interface.js';
import type { PrivateKey, PublicKey } from '../../../key/key.js';
import { asMarked, asString, wrongType } from '../../../lang/arguments.js';
import { BuiltInKey, type KeyFormat } from '../../shared/asymmetric/keys.js';
import { bcSpecOf, domainOf, jcaPointOf, jcaSpecOf, pointOf, specOfDomain } from './conversions.js';
import { ECParameterSpec, ECPrivateKeySpec, ECPublicKeySpec } from './specs.js';

/** The public half of an EC key pair, in BC's terms. */
export interface ECPublicKey extends PublicKey {
  /** The curve and its generator. */
  getParameters(): ECParameterSpec;
  /** The public point. */
  getQ(): ECPoint;
}

/** The private half of an EC key pair, in BC's terms. */
export interface ECPrivateKey extends PrivateKey {
  /** The curve and its generator. */
  getParameters(): ECParameterSpec;
  /** The private scalar. */
  getD(): bigint;
}

/** For `instanceof`. */
export const ECPublicKey: abstract new () => ECPublicKey = /* @__PURE__ */ keyInterface(
  (key) => 'getQ' in key && 'getParameters' in key && 'getFormat' in key,
);
/** For `instanceof`. */
export const ECPrivateKey: abstract new () => ECPrivateKey = /* @__PURE__ */ keyInterface(
  (key) => 'getD' in key && 'getParameters' in key && 'getFormat' in key,
);

/** The point and curve in a public key or spec of either kind. */
export function publicPartsOf(source: unknown): [ECPoint, ECParameterSpec] | undefined {
  if (source instanceof ECPublicKey) return [source.getQ(), source.getParameters()];
  if (source instanceof ECPublicKeySpec) return [source.getQ(), source.getParams()];
  if (source instanceof ECPublicKeyParameters) return [source.getQ(), specOfDomain(source.getParameters())];
  if (!(source instanceof JcaPublicKey || source instanceof JcaPublicKeySpec)) return undefined;
  const spec = bcSpecOf(source.getParams());
  return [pointOf(spec.getCurve(), source.getW()), spec];
}

/** The scalar and curve in a private key or spec of either kind. */
export function privatePartsOf(source: unknown): [bigint, ECParameterSpec] | undefined {
  if (source instanceof ECPrivateKey) return [source.getD(), source.getParameters()];
  if (source instanceof ECPrivateKeySpec) return [source.getD(), source.getParams()];
  if (source instanceof ECPrivateKeyParameters) return [source.getD(), specOfDomain(source.getParameters())];
  if (!(source instanceof JcaPrivateKey || source instanceof JcaPrivateKeySpec)) return undefined;
  return [source.getS(), bcSpecOf(source.getParams())];
}

function noKey(source: unknown): never {
  throw wrongType('source', 'an EC key of this half, as a key, a spec or parameters', source);
}

/** Where Java's constructors take a spec of either kind, null or the configuration: the spec, if it is one. */
function specIn(argument: unknown): ECParameterSpec | undefined {
  if (argument instanceof JcaParameterSpec) return bcSpecOf(argument);
  if (argument instanceof ECParameterSpec) return argument;
  asMarked(argument ?? null, 'spec', 'an ECParameterSpec');
  return undefined;
}

/** What both halves share. */
abstract class BCECKey<Content extends EcPublic | EcPrivate> extends BuiltInKey<Content> {
  readonly #spec: ECParameterSpec;
  readonly #domain: ECDomainParameters;
  #params: JcaParameterSpec | undefined;
  #isCompressed = false;

  /** @internal */
  protected constructor(
    algorithm: string,
    format: KeyFormat,
    spec: ECParameterSpec,
    contentIn: (domain: ECDomainParameters) => Content,
  ) {
    const domain = domainOf(spec);
    super(asString(algorithm, 'algorithm'), format, contentIn(domain));
    this.#spec = spec;
    this.#domain = domain;
  }

  /** The curve and its generator, as a spec of `java.security`: an `ECNamedCurveSpec` if the key names its curve. */
  getParams(): JcaParameterSpec {
    return (this.#params ??= jcaSpecOf(this.#spec));
  }

  /** The same as BC's spec: an `ECNamedCurveParameterSpec` if the key names its curve. */
  getParameters(): ECParameterSpec {
    this.checkNotDestroyed();
    return this.#spec;
  }

  /** With any style but `UNCOMPRESSED`, `getEncoded` compresses points, which the JDK cannot read. */
  setPointFormat(style: string): void {
    this.checkNotDestroyed();
    this.#isCompressed = asString(style, 'style').toUpperCase() !== 'UNCOMPRESSED';
  }

  /** @internal */
  override commonEncoding(): Uint8Array<ArrayBuffer> {
    const key: EcPublic | EcPrivate = this.content();
    if ('d' in key) this.#domain.validatePrivateScalar(key.d);
    const named = standardCurve(key.curve);
    if (!named) return this.getEncoded();
    if ('d' in key) return writeEcPrivateKey(named, key.d, publicPoint(key));
    return writeEcPublicKey(derOid(named.oid), encodePoint(named, key));
  }

  /** @internal */
  get domain(): ECDomainParameters {
    return this.#domain;
  }

  /** @internal */
  protected get isCompressed(): boolean {
    return this.#isCompressed;
  }
}

/** The public EC key that BC hands out. */
export class BCECPublicKey extends BCECKey<EcPublic> implements ECPublicKey, JcaPublicKey {
  /**
   * Throws `IllegalArgumentException` unless the point is a finite one in the generator's subgroup.
   * @param configuration `BouncyCastleProvider.CONFIGURATION`, which can be left out
   */
  constructor(
    algorithm: string,
    source: ECPublicKeySpec | JcaPublicKeySpec | ECPublicKeyParameters | ECPublicKey | JcaPublicKey,
    configuration?: object,
  );
  /** With `spec`, which may name the curve, in place of the domain in `source`. */
  constructor(
    algorithm: string,
    source: ECPublicKeyParameters,
    spec: ECParameterSpec | JcaParameterSpec | null,
    configuration: object,
  );
  constructor(algorithm: string, source: object, spec?: object | null) {
    const [q, own] = publicPartsOf(source) ?? noKey(source);
    super(algorithm, 'X.509', specIn(spec) ?? own, (domain) => new ECPublicKeyParameters(q, domain).content());
  }

  /** The public point. */
  getQ(): ECPoint {
    const { x, y } = this.content();
    return this.domain.getCurve().createPoint(x, y);
  }

  /** The same as a point of `java.security`. */
  getW(): JcaPoint {
    return jcaPointOf(this.getQ());
  }

  /** The SubjectPublicKeyInfo. */
  getEncoded(): Uint8Array<ArrayBuffer> {
    return writeEcPublicKey(writeDomain(this.domain, this.isCompressed), this.getQ().getEncoded(this.isCompressed));
  }

  /** Whether `other` is BC's key with the same point and curve, named or not, or any key with the same encoding. */
  override equals(other: unknown): boolean {
    if (!(other instanceof BCECPublicKey)) return super.equals(other);
    return other.getQ().equals(this.getQ()) && other.domain.equals(this.domain);
  }
}

/** The private EC key that BC hands out. */
export class BCECPrivateKey extends BCECKey<EcPrivate> implements ECPrivateKey, JcaPrivateKey {
  #point: Uint8Array | undefined;

  /**
   * The scalar's range is checked when the key is used.
   * @param configuration `BouncyCastleProvider.CONFIGURATION`, which can be left out
   */
  constructor(
    algorithm: string,
    source: ECPrivateKeySpec | JcaPrivateKeySpec | ECPrivateKeyParameters | ECPrivateKey | JcaPrivateKey,
    configuration?: object,
  );
  /** With the public half, which goes into the encoding, and with `spec` in place of the domain in `source`. */
  constructor(
    algorithm: string,
    source: ECPrivateKeyParameters,
    publicKey: BCECPublicKey | null,
    spec: ECParameterSpec | JcaParameterSpec | null,
    configuration: object,
  );
  constructor(algorithm: string, source: object, publicKey?: object | null, spec?: object | null) {
    const [d, own] = privatePartsOf(source) ?? noKey(source);
    super(algorithm, 'PKCS#8', specIn(spec) ?? own, (domain) => ({ curve: domain.group(), d }));
    asMarked(publicKey ?? null, 'publicKey', 'a BCECPublicKey');
    if (publicKey instanceof BCECPublicKey) this.#point = publicKey.getQ().getEncoded();
  }

  /**
   * Takes the public point, as it is to be encoded.
   * @internal
   */
  withPoint(point: Uint8Array | undefined): this {
    this.#point = point;
    return this;
  }

  /** The private scalar. */
  getD(): bigint {
    return this.content().d;
  }

  /** The same as `getD`. */
  getS(): bigint {
    return this.getD();
  }

  /** The PrivateKeyInfo, with the public point if the key came with one. */
  getEncoded(): Uint8Array<ArrayBuffer> {
    return writeEcScalar(this.getD(), this.domain, this.#point, this.isCompressed);
  }
}
