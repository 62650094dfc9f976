// Distinguished names, to read.
import { bcName, bcValue } from '../format/certificate/bc-names.js';
import { decodeName } from '../format/certificate/distinguished-name.js';
import { UnsupportedOperationException } from '../lang/exceptions.js';
import type { NullLike } from '../lang/nulls.js';
import { Structure, structureOf } from './structure.js';
import {
  type ASN1Encodable,
  ASN1Object,
  ASN1ObjectIdentifier,
  ASN1Sequence,
  ASN1Set,
  adopt,
  asEncodable,
  asIdentifier,
  derOf,
} from './values.js';

/** One part of a name, such as `CN=Root`. */
export class AttributeTypeAndValue extends Structure {
  /** Such as `BCStyle.CN`. */
  getType(): ASN1ObjectIdentifier {
    return ASN1ObjectIdentifier.getInstance(this.field(0));
  }

  /** The value, whose `toString` is the bare text. */
  getValue(): ASN1Encodable {
    return this.field(1);
  }
}

/** One level of a name. It nearly always has one part. */
export class RDN extends ASN1Object {
  readonly #parts: ASN1Set;

  /** @internal */
  constructor(parts: ASN1Set) {
    super();
    this.#parts = parts;
  }

  /** The number of parts. */
  size(): number {
    return this.#parts.size();
  }

  /** Whether there are several. */
  isMultiValued(): boolean {
    return this.size() > 1;
  }

  /** The first part, or null if there is none. */
  getFirst(): AttributeTypeAndValue | null {
    return this.getTypesAndValues()[0] ?? null;
  }

  /** All parts. */
  getTypesAndValues(): AttributeTypeAndValue[] {
    return this.#parts.toArray().map((part) => adopt(AttributeTypeAndValue, ASN1Sequence.getInstance(part)));
  }

  /** The parts as a set. */
  toASN1Primitive(): ASN1Set {
    return this.#parts;
  }
}

/** The levels of a name with no regard to their order, to letter case or to runs of spaces. */
function canonical(encoded: Uint8Array): string {
  const fold = (value: Uint8Array): string =>
    bcValue(value)
      .replace(/[A-Z]/g, (letter) => letter.toLowerCase())
      .replace(/^(\\ )+|(\\ )+$| (?= )/g, '');
  const levels = decodeName(encoded).map((level) => level.map(({ oid, value }) => `${oid}=${fold(value)}`).join('+'));
  return levels.sort().join();
}

function refuseText(): never {
  throw new UnsupportedOperationException(
    'An X500Name can only be read. From text, use X500Name.getInstance(new X500Principal(text).getEncoded())',
  );
}

/** The name of a certificate's subject or issuer. */
export class X500Name extends Structure {
  private constructor() {
    super(refuseText());
  }

  /** Reads a value or its encoding, or throws `IllegalArgumentException`. */
  static getInstance<Source>(source: Source, explicit?: boolean): NullLike<Source, X500Name> {
    // A Name is a CHOICE, so its tag is explicit whatever the caller says.
    return structureOf(X500Name, decodeName, source, explicit === false || explicit);
  }

  /** The levels in the order of the encoding: all, or those with a part of this type. */
  getRDNs(type?: ASN1ObjectIdentifier): RDN[] {
    const wanted = type === undefined ? undefined : asIdentifier(type, 'type');
    const levels = Array.from(this.toASN1Primitive(), (level) => new RDN(ASN1Set.getInstance(level)));
    return levels.filter((level) => !wanted || level.getTypesAndValues().some((part) => wanted.equals(part.getType())));
  }

  /** The type of each part. */
  getAttributeTypes(): ASN1ObjectIdentifier[] {
    return this.getRDNs().flatMap((level) => level.getTypesAndValues().map((part) => part.getType()));
  }

  /** Whether `other` has the same parts, in any order and letter case. */
  override equals(other: unknown): boolean {
    return other instanceof X500Name ? canonical(this.view) === canonical(other.view) : super.equals(other);
  }

  /** Such as `C=US,O=Example,CN=Root`, in the order of the encoding. */
  override toString(): string {
    return bcName(this.view, STYLE_KEYWORDS);
  }
}

/** The keywords that `BCStyle` has beyond those of the provider's certificates. */
const STYLE_KEYWORDS = { '2.5.4.13': 'DESCRIPTION', '2.5.4.72': 'ROLE', '2.5.4.97': 'organizationIdentifier' };

/** Prints the parts of names. */
export class IETFUtils {
  private constructor() {}

  /** The text of a part's value, with the escapes of RFC 2253. */
  static valueToString(value: ASN1Encodable): string {
    return bcValue(derOf(asEncodable(value, 'value')));
  }
}
