// The keys of the lightweight API on Weierstrass curves, and what wraps and pairs any of its keys.
import type { EcPrivate, EcPublic } from '../../format/key/ec/curves.js';
import { type Bytes, asBytes, asMarked, wrongType } from '../../lang/arguments.js';
import { copyOf } from '../../lang/bytes.js';
import { AsymmetricKeyParameter } from '../asymmetric-key-parameter.js';
import type { CipherParameters } from '../parameters.js';
import { type ECDomainParameters, asDomain } from './domain.js';
import type { ECPoint } from './math.js';

/** Either half of an EC key pair. */
export abstract class ECKeyParameters extends AsymmetricKeyParameter {
  readonly #domain: ECDomainParameters;

  protected constructor(isPrivate: boolean, parameters: ECDomainParameters) {
    super(isPrivate);
    this.#domain = asDomain(parameters);
  }

  /** The curve and its generator. */
  getParameters(): ECDomainParameters {
    this.checkNotDestroyed();
    return this.#domain;
  }
}

/** The public half of an EC key pair. */
export class ECPublicKeyParameters extends ECKeyParameters {
  readonly #q: ECPoint;
  readonly #key: EcPublic;

  /** Throws `IllegalArgumentException` unless `q` is a finite point in the generator's subgroup. */
  constructor(q: ECPoint, parameters: ECDomainParameters) {
    super(false, parameters);
    this.#q = parameters.validatePublicPoint(q);
    this.#key = { curve: parameters.group(), ...this.#q.affine! };
  }

  /** The public point. */
  getQ(): ECPoint {
    this.checkNotDestroyed();
    return this.#q;
  }

  /**
   * The key as back ends take it.
   * @internal
   */
  content(): EcPublic {
    this.checkNotDestroyed();
    return this.#key;
  }

  protected wipe(): void {}
}

/** The private half of an EC key pair. A bigint cannot be overwritten, so `destroy` can only let go of it. */
export class ECPrivateKeyParameters extends ECKeyParameters {
  #key: EcPrivate | undefined;

  /** Throws `IllegalArgumentException` unless `d` is from 1 to n - 1. */
  constructor(d: bigint, parameters: ECDomainParameters) {
    super(true, parameters);
    this.#key = { d: parameters.validatePrivateScalar(d), curve: parameters.group() };
  }

  /** The private scalar. */
  getD(): bigint {
    return this.content().d;
  }

  /**
   * The key as back ends take it.
   * @internal
   */
  content(): EcPrivate {
    this.checkNotDestroyed();
    return this.#key!;
  }

  protected wipe(): void {
    this.#key = undefined;
  }
}

/** The numbers of an argument that must be a private EC key. */
export function ecPrivateOf(key: unknown): EcPrivate {
  if (key instanceof ECPrivateKeyParameters) return key.content();
  throw wrongType('The key', 'ECPrivateKeyParameters', key);
}

/** The numbers of an argument that must be a public EC key. */
export function ecPublicOf(key: unknown): EcPublic {
  if (key instanceof ECPublicKeyParameters) return key.content();
  throw wrongType('The key', 'ECPublicKeyParameters', key);
}

/** Both halves of a key pair. A generator's pair is typed, so it needs none of Java's casts. */
export class AsymmetricCipherKeyPair<
  Public extends AsymmetricKeyParameter = AsymmetricKeyParameter,
  Private extends AsymmetricKeyParameter = AsymmetricKeyParameter,
> {
  readonly #public: Public;
  readonly #private: Private;

  /** Nothing checks that the two belong together. */
  constructor(publicKey: Public, privateKey: Private) {
    for (const key of [publicKey, privateKey] as unknown[]) {
      if (!(key instanceof AsymmetricKeyParameter)) throw wrongType('Each key', 'an AsymmetricKeyParameter', key);
    }
    this.#public = publicKey;
    this.#private = privateKey;
  }

  /** The public half. */
  getPublic(): Public {
    return this.#public;
  }

  /** The private half. */
  getPrivate(): Private {
    return this.#private;
  }
}

/** A key with the name of its owner, which SM2 signs too. */
export class ParametersWithID {
  readonly #parameters: CipherParameters;
  readonly #id: Uint8Array;

  /** Copies the name. The key may come in a `ParametersWithRandom`. */
  constructor(parameters: CipherParameters, id: Bytes) {
    this.#parameters = asMarked(parameters, 'parameters', 'a key')!;
    this.#id = copyOf(asBytes(id, 'id'));
  }

  /** The name itself, not a copy. */
  getID(): Uint8Array {
    return this.#id;
  }

  /** The wrapped parameters. */
  getParameters(): CipherParameters {
    return this.#parameters;
  }
}
