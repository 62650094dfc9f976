// The inputs of HKDF's two steps (RFC 5869, section 2).
import { type Bytes, asBytes, asInteger, required, wrongType } from '../../lang/arguments.js';
import { copyOf } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { type SecretKey, isKey } from '../key.js';
import { SecretKeySpec } from '../secret-key-spec.js';

/**
 * What `KDF` derives from with HKDF: extraction, expansion or both.
 *
 * @example
 * HKDFParameterSpec.ofExtract().addIKM(secret).addSalt(salt).thenExpand(info, 32);
 */
export abstract class HKDFParameterSpec {
  /** Collects the inputs of an extraction. */
  static get Builder(): typeof Builder {
    return Builder;
  }

  /** An extraction alone. */
  static get Extract(): typeof Extract {
    return Extract;
  }

  /** An expansion alone. */
  static get Expand(): typeof Expand {
    return Expand;
  }

  /** Both steps. */
  static get ExtractThenExpand(): typeof ExtractThenExpand {
    return ExtractThenExpand;
  }

  /** Starts a spec that extracts. */
  static ofExtract(): Builder {
    return new Builder();
  }

  /** Expands a pseudorandom key, which must be at least as long as the hash, into `length` bytes. */
  static expandOnly(prk: SecretKey, info: Bytes | null, length: number): Expand {
    if (!isKey(required(prk, 'prk'))) throw wrongType('prk', 'a SecretKey', prk);
    return new Expand(prk, expansionOf(info, length));
  }
}

interface Expansion {
  readonly info: Uint8Array | null;
  readonly length: number;
}

function expansionOf(info: Bytes | null, length: number): Expansion {
  if (asInteger(length, 'length') <= 0) throw new IllegalArgumentException(`length must be positive, not ${length}`);
  return { info: info === null ? null : copyOf(asBytes(info, 'info')), length };
}

/** Bytes as a key. No bytes add nothing. */
function asKeys(part: SecretKey | Bytes, name: string): SecretKey[] {
  if (isKey(part)) return [part];
  return asBytes(required(part, name), name).length > 0 ? [new SecretKeySpec(part, 'Generic')] : [];
}

/** Collects the inputs of an extraction. */
class Builder {
  #ikms: readonly SecretKey[] = [];
  #salts: readonly SecretKey[] = [];

  /** Appends to the input keying material. Bytes are copied. */
  addIKM(ikm: SecretKey | Bytes): this {
    this.#ikms = [...this.#ikms, ...asKeys(ikm, 'ikm')];
    return this;
  }

  /** Appends to the salt. Bytes are copied. */
  addSalt(salt: SecretKey | Bytes): this {
    this.#salts = [...this.#salts, ...asKeys(salt, 'salt')];
    return this;
  }

  /** The spec that gives the pseudorandom key. */
  extractOnly(): Extract {
    return new Extract(this.#ikms, this.#salts);
  }

  /** The spec that goes on to expand it into `length` bytes: at most 255 hashes. */
  thenExpand(info: Bytes | null, length: number): ExtractThenExpand {
    return new ExtractThenExpand(this.extractOnly(), expansionOf(info, length));
  }
}

/** An extraction alone. */
class Extract extends HKDFParameterSpec {
  readonly #ikms: readonly SecretKey[];
  readonly #salts: readonly SecretKey[];

  /** @internal */
  constructor(ikms: readonly SecretKey[], salts: readonly SecretKey[]) {
    super();
    this.#ikms = ikms;
    this.#salts = salts;
  }

  /** The parts of the input keying material. */
  ikms(): SecretKey[] {
    return [...this.#ikms];
  }

  /** The parts of the salt. */
  salts(): SecretKey[] {
    return [...this.#salts];
  }
}

abstract class ExpandingSpec extends HKDFParameterSpec {
  readonly #expansion: Expansion;

  /** @internal */
  constructor(expansion: Expansion) {
    super();
    this.#expansion = expansion;
  }

  /** A copy of the context that the output is bound to, or null. */
  info(): Uint8Array<ArrayBuffer> | null {
    return this.#expansion.info && copyOf(this.#expansion.info);
  }

  /** The size of the output in bytes. */
  length(): number {
    return this.#expansion.length;
  }
}

/** An expansion alone. */
class Expand extends ExpandingSpec {
  readonly #prk: SecretKey;

  /** @internal */
  constructor(prk: SecretKey, expansion: Expansion) {
    super(expansion);
    this.#prk = prk;
  }

  /** The pseudorandom key. */
  prk(): SecretKey {
    return this.#prk;
  }
}

/** Both steps. */
class ExtractThenExpand extends ExpandingSpec {
  readonly #extract: Extract;

  /** @internal */
  constructor(extract: Extract, expansion: Expansion) {
    super(expansion);
    this.#extract = extract;
  }

  /** The parts of the input keying material. */
  ikms(): SecretKey[] {
    return this.#extract.ikms();
  }

  /** The parts of the salt. */
  salts(): SecretKey[] {
    return this.#extract.salts();
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- so that `HKDFParameterSpec.Extract` names a type, as in Java
export declare namespace HKDFParameterSpec {
  /** Collects the inputs of an extraction. */
  type Builder = InstanceType<typeof HKDFParameterSpec.Builder>;
  /** An extraction alone. */
  type Extract = InstanceType<typeof HKDFParameterSpec.Extract>;
  /** An expansion alone. */
  type Expand = InstanceType<typeof HKDFParameterSpec.Expand>;
  /** Both steps. */
  type ExtractThenExpand = InstanceType<typeof HKDFParameterSpec.ExtractThenExpand>;
}
