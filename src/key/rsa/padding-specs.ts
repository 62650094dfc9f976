// The parameters of OAEP and PSS: RFC 8017, appendix A.2.
import {
  type Bytes,
  asBytes,
  asInteger,
  asMarked,
  asRequiredString,
  required,
  wrongType,
} from '../../lang/arguments.js';
import { copyOf } from '../../lang/bytes.js';
import { IllegalArgumentException, NullPointerException } from '../../lang/exceptions.js';
import type { AlgorithmParameterSpec } from '../parameter-specs.js';

/** The digest under the mask function MGF1. */
export class MGF1ParameterSpec {
  /** MGF1 with SHA-1, which SunJCE's OAEP uses unless it is told otherwise. */
  static readonly SHA1: MGF1ParameterSpec = /* @__PURE__ */ new this('SHA-1');
  /** MGF1 with SHA-224. */
  static readonly SHA224: MGF1ParameterSpec = /* @__PURE__ */ new this('SHA-224');
  /** MGF1 with SHA-256. */
  static readonly SHA256: MGF1ParameterSpec = /* @__PURE__ */ new this('SHA-256');
  /** MGF1 with SHA-384. */
  static readonly SHA384: MGF1ParameterSpec = /* @__PURE__ */ new this('SHA-384');
  /** MGF1 with SHA-512. */
  static readonly SHA512: MGF1ParameterSpec = /* @__PURE__ */ new this('SHA-512');
  /** MGF1 with SHA-512/224. */
  static readonly SHA512_224: MGF1ParameterSpec = /* @__PURE__ */ new this('SHA-512/224');
  /** MGF1 with SHA-512/256. */
  static readonly SHA512_256: MGF1ParameterSpec = /* @__PURE__ */ new this('SHA-512/256');
  /** MGF1 with SHA3-224. */
  static readonly SHA3_224: MGF1ParameterSpec = /* @__PURE__ */ new this('SHA3-224');
  /** MGF1 with SHA3-256. */
  static readonly SHA3_256: MGF1ParameterSpec = /* @__PURE__ */ new this('SHA3-256');
  /** MGF1 with SHA3-384. */
  static readonly SHA3_384: MGF1ParameterSpec = /* @__PURE__ */ new this('SHA3-384');
  /** MGF1 with SHA3-512. */
  static readonly SHA3_512: MGF1ParameterSpec = /* @__PURE__ */ new this('SHA3-512');

  readonly #digest: string;

  /** `digest` is a name such as `SHA-256`. */
  constructor(digest: string) {
    this.#digest = asRequiredString(digest, 'digest');
  }

  /** The digest's name. */
  getDigestAlgorithm(): string {
    return this.#digest;
  }
}

/** Where OAEP's label comes from. There is one kind, `PSource.PSpecified`. */
export class PSource {
  /** A label given as bytes. `PSource.PSpecified.DEFAULT` is the empty one, which nearly everybody uses. */
  static get PSpecified(): typeof PSpecified {
    return PSpecified;
  }

  readonly #name: string;

  protected constructor(name: string) {
    this.#name = asRequiredString(name, 'name');
  }

  /** The kind of source. */
  getAlgorithm(): string {
    return this.#name;
  }
}

class PSpecified extends PSource {
  /** The empty label. */
  static readonly DEFAULT: PSpecified = /* @__PURE__ */ new this(/* @__PURE__ */ new Uint8Array(0));

  readonly #label: Uint8Array;

  /** Copies the label. */
  constructor(label: Bytes) {
    super('PSpecified');
    this.#label = copyOf(asBytes(required(label, 'label'), 'label'));
  }

  /** A copy of the label. */
  getValue(): Uint8Array<ArrayBuffer> {
    return copyOf(this.#label);
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- so that `PSource.PSpecified` names a type, as in Java
export declare namespace PSource {
  /** A label given as bytes. */
  type PSpecified = InstanceType<typeof PSource.PSpecified>;
}

/** What OAEP and PSS both take: a digest and a mask function. */
export abstract class MaskedPaddingSpec {
  readonly #digest: string;
  readonly #mgfName: string;
  readonly #mgfSpec: AlgorithmParameterSpec | null;

  protected constructor(digest: string, mgfName: string, mgfSpec: AlgorithmParameterSpec | null) {
    this.#digest = asRequiredString(digest, 'digest');
    this.#mgfName = asRequiredString(mgfName, 'mgfName');
    this.#mgfSpec = asMarked(mgfSpec, 'mgfSpec', 'an MGF1ParameterSpec');
  }

  /** The name of the main digest. */
  getDigestAlgorithm(): string {
    return this.#digest;
  }

  /** The name of the mask function: `MGF1`. */
  getMGFAlgorithm(): string {
    return this.#mgfName;
  }

  /** The mask function's parameters: an `MGF1ParameterSpec`. */
  getMGFParameters(): AlgorithmParameterSpec | null {
    return this.#mgfSpec;
  }
}

/**
 * The two digests and the label of OAEP. WebCrypto and node:crypto use one digest for both, and SunJCE does only if told.
 *
 * @example
 * new OAEPParameterSpec('SHA-256', 'MGF1', MGF1ParameterSpec.SHA256, PSource.PSpecified.DEFAULT);
 */
export class OAEPParameterSpec extends MaskedPaddingSpec {
  /** SHA-1 for both digests, and the empty label. */
  static readonly DEFAULT: OAEPParameterSpec = /* @__PURE__ */ (() =>
    new this('SHA-1', 'MGF1', MGF1ParameterSpec.SHA1, PSpecified.DEFAULT))();

  readonly #source: PSource;

  /** `digest` hashes the label, and the digest of `mgfSpec` makes the masks. */
  constructor(digest: string, mgfName: string, mgfSpec: AlgorithmParameterSpec | null, source: PSource) {
    super(digest, mgfName, mgfSpec);
    if (source === null) throw new NullPointerException('source is null. Pass PSource.PSpecified.DEFAULT');
    if (!(source instanceof PSource)) throw wrongType('source', 'a PSource.PSpecified', source);
    this.#source = source;
  }

  /** The label's source. */
  getPSource(): PSource {
    return this.#source;
  }
}

/**
 * The two digests and the salt length of PSS.
 *
 * @example
 * new PSSParameterSpec('SHA-256', 'MGF1', MGF1ParameterSpec.SHA256, 32, 1);
 */
export class PSSParameterSpec extends MaskedPaddingSpec {
  /** The only trailer field in use, which stands for the byte 0xbc. */
  static readonly TRAILER_FIELD_BC = 1;
  /** SHA-1 for both digests, and 20 bytes of salt. */
  static readonly DEFAULT: PSSParameterSpec = /* @__PURE__ */ new this(20);

  readonly #saltLength: number;
  readonly #trailerField: number;

  /** `digest` hashes the message. The salt length is in bytes, and the trailer field is 1. */
  constructor(
    digest: string,
    mgfName: string,
    mgfSpec: AlgorithmParameterSpec | null,
    saltLength: number,
    trailerField: number,
  );
  /** SHA-1 for both digests. */
  constructor(saltLength: number);
  constructor(...given: [number] | [string, string, AlgorithmParameterSpec | null, number, number]) {
    const [digest, mgfName, mgfSpec, saltLength, trailerField] =
      given.length === 1 ? (['SHA-1', 'MGF1', MGF1ParameterSpec.SHA1, given[0], 1] as const) : given;
    super(digest, mgfName, mgfSpec);
    this.#saltLength = asInteger(saltLength, 'saltLength');
    this.#trailerField = asInteger(trailerField, 'trailerField');
    if (saltLength < 0 || trailerField < 0) {
      throw new IllegalArgumentException('The salt length and the trailer field must not be negative');
    }
  }

  /** The salt length in bytes. */
  getSaltLength(): number {
    return this.#saltLength;
  }

  /** The trailer field. */
  getTrailerField(): number {
    return this.#trailerField;
  }
}
