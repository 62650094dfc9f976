import { toDefiniteForm } from '../format/asn1/ber.js';
import { partsOf } from '../format/asn1/values.js';
import { asBytes, isBytes } from '../lang/arguments.js';
import { IOException, IllegalArgumentException } from '../lang/exceptions.js';
import { recast } from '../lang/failures.js';
import { type NullLike, unlessNull } from '../lang/nulls.js';
import {
  type ASN1Encodable,
  ASN1Object,
  ASN1Sequence,
  type ASN1TaggedObject,
  DERSequence,
  adopt,
  primitiveOf,
} from './values.js';

/** A sequence whose fields have names. */
export abstract class Structure extends ASN1Object {
  readonly #fields: ASN1Sequence;

  /**
   * Takes over the sequence.
   * @internal
   */
  protected constructor(fields: ASN1Sequence) {
    super();
    this.#fields = fields;
  }

  /** The fields as a sequence. */
  toASN1Primitive(): ASN1Sequence {
    this.checkNotDestroyed();
    return this.#fields;
  }

  /** @internal */
  protected get view(): Uint8Array {
    return this.toASN1Primitive().view;
  }

  /** @internal */
  protected field(index: number): ASN1Encodable {
    return this.toASN1Primitive().getObjectAt(index);
  }

  /**
   * The optional field whose encoding starts with this byte.
   * @internal
   */
  protected fieldTagged(tag: number): ASN1TaggedObject | null {
    const part = partsOf(this.view).find(([first]) => first === tag);
    return part ? (primitiveOf(part) as ASN1TaggedObject) : null;
  }

  protected override wipe(): void {
    this.#fields.destroy();
  }
}

/** A copy of the first value in `ber`, which is known to be a sequence. Throws `IOException`. */
export const sequenceOf = (ber: Uint8Array): ASN1Sequence => adopt(DERSequence, toDefiniteForm(ber));

/** Encodes the fields that are not null, and keeps none of the objects, so that `destroy` leaves no copy. */
export function sequenceFrom(...fields: (ASN1Encodable | null)[]): ASN1Sequence {
  const sequence = new DERSequence(fields.filter((field) => field !== null));
  return adopt(DERSequence, sequence.view);
}

/** A structure's `getInstance`. `check` throws `IOException` unless an encoding is one of this type. */
export function structureOf<Source, Value extends Structure>(
  Type: { prototype: Value },
  check: (encoded: Uint8Array) => unknown,
  source: Source,
  explicit?: boolean,
): NullLike<Source, Value> {
  const read = (encoded: Uint8Array): Value => {
    try {
      check(encoded);
      return adopt(Type, sequenceOf(encoded));
    } catch (cause) {
      throw recast(cause, IllegalArgumentException, IOException);
    }
  };
  return unlessNull(source, (given) => {
    if (explicit !== undefined) return read(ASN1Sequence.getInstance(given, explicit)!.view);
    if (Object.prototype.isPrototypeOf.call(Type.prototype, given)) return given as unknown as Value;
    return isBytes(given) ? read(asBytes(given, 'source')) : read(ASN1Sequence.getInstance(given)!.view);
  });
}
