// BouncyCastle's ASN.1 values, each a copy of its encoding. Any of them can hold any other, so they share a file.
import { BerReader, toDefiniteForm } from '../format/asn1/ber.js';
import {
  BIT_STRING,
  BOOLEAN,
  CONSTRUCTED,
  INTEGER,
  NULL,
  OBJECT_IDENTIFIER,
  OCTET_STRING,
  SEQUENCE,
  SET,
  checkSize,
  der,
  derInt,
  malformed,
} from '../format/asn1/der.js';
import { derOid, readOid } from '../format/asn1/identifiers.js';
import {
  TAG_CLASS,
  TAG_NUMBER,
  bodyOf,
  checkContents,
  compareMembers,
  distinguish,
  isMinimalInteger,
  partsOf,
  readValue,
} from '../format/asn1/values.js';
import { anyTextOf } from '../format/certificate/bc-names.js';
import { concatAll } from '../format/store/data-streams.js';
import { ByteArrayInputStream } from '../io/byte-array-streams.js';
import { type OutputStream, asOutputStream } from '../io/output-stream.js';
import {
  type Bytes,
  type Class,
  asBoolean,
  asBytes,
  asInteger,
  asRequiredString,
  hasMethod,
  isBytes,
  required,
  wrongType,
} from '../lang/arguments.js';
import { fromTwosComplement, fromUnsignedBytes, toSigned } from '../lang/bigint.js';
import { bytesEqual, copyOf, wipeAll, wiping } from '../lang/bytes.js';
import { Destroyable } from '../lang/destroyable.js';
import { type Enumeration, enumerationOf } from '../lang/enumeration.js';
import {
  ArithmeticException,
  ArrayIndexOutOfBoundsException,
  IOException,
  IllegalArgumentException,
  IllegalStateException,
} from '../lang/exceptions.js';
import { type Failure, recast } from '../lang/failures.js';
import { toHex } from '../lang/hex.js';
import { type NullLike, unlessNull } from '../lang/nulls.js';

/** The names that `getEncoded` takes. Lengths are definite under each, and `DER` also sorts sets. */
export const ASN1Encoding = {
  /** The one encoding that a value has under the distinguished rules. */
  DER: 'DER',
  /** Definite lengths, and all else as it came. */
  DL: 'DL',
  /** The same as `DL` here. */
  BER: 'BER',
} as const;

/** Anything that has a value in ASN.1. */
export interface ASN1Encodable {
  /** The value. */
  toASN1Primitive(): ASN1Primitive;
}

/** The parent of values and structures. A structure of your own implements `toASN1Primitive`. */
export abstract class ASN1Object extends Destroyable implements ASN1Encodable {
  /** The value, which for a structure is an `ASN1Sequence`. */
  abstract toASN1Primitive(): ASN1Primitive;

  /** A copy of the encoding. */
  getEncoded(encoding: string = ASN1Encoding.DL): Uint8Array<ArrayBuffer> {
    const isDistinguished = asRequiredString(encoding, 'encoding') === ASN1Encoding.DER;
    const encoded = copyOf(this.toASN1Primitive().view);
    return isDistinguished ? distinguish(encoded) : encoded;
  }

  /** Writes the encoding to a stream. */
  encodeTo(output: OutputStream, encoding?: string): void {
    asOutputStream(output).write(this.getEncoded(encoding));
  }

  /** Whether `other` has the same value. */
  equals(other: unknown): boolean {
    if (!isEncodable(other)) return false;
    return wiping(derOf(this), (own) => wiping(derOf(other), (others) => bytesEqual(own, others)));
  }

  /** Overwrites the encoding, if the object holds one. */
  protected wipe(): void {}
}

const isEncodable = (value: unknown): value is ASN1Encodable => hasMethod<ASN1Encodable>(value, 'toASN1Primitive');

/** Checks that an argument has a value in ASN.1. */
export function asEncodable(value: unknown, name: string): ASN1Encodable {
  if (isEncodable(required(value, name))) return value as ASN1Encodable;
  throw wrongType(name, 'an ASN1Encodable such as ASN1Integer', value);
}

/** A value's encoding in DER, for the caller to wipe. */
export const derOf = (value: ASN1Encodable): Uint8Array => value.toASN1Primitive().getEncoded(ASN1Encoding.DER);

/**
 * One value. A type with no class of its own, such as a time or a text, gives its content through `toString`.
 *
 * A value is read up to 1 MiB, 64 levels and the tag number 30, and is written with definite lengths. It is a copy of
 * its encoding, so a change to what `getOctets` gave does not reach it. A set under an implicit `DLTaggedObject` is
 * never sorted.
 */
export abstract class ASN1Primitive extends ASN1Object {
  readonly #encoded: Uint8Array;

  /**
   * Takes over an encoding in the definite form.
   * @internal
   */
  protected constructor(encoded: Uint8Array) {
    super();
    this.#encoded = encoded;
  }

  /**
   * Reads the one value in `data`, of up to 1 MiB and 64 levels. As in Java, an empty array gives null.
   * @throws IOException if it is malformed, or bytes follow it
   */
  static fromByteArray(data: Bytes): ASN1Primitive {
    const stream = new ByteArrayInputStream(asBytes(required(data, 'data'), 'data'));
    const encoded = readValue(stream, data.length);
    const value = encoded && wiping(encoded, parseValue);
    if (stream.available() === 0) return value ?? null!;
    value?.destroy();
    throw malformed('there are bytes after the last value');
  }

  /** This value. */
  toASN1Primitive(): this {
    this.checkNotDestroyed();
    return this;
  }

  /** @internal */
  get view(): Uint8Array {
    this.checkNotDestroyed();
    return this.#encoded;
  }

  protected override wipe(): void {
    this.#encoded.fill(0);
  }
}

/** An object of the class over a finished encoding. It is made by the parent's constructor, which takes one. */
export function adopt<Value>(Type: { prototype: Value }, encoded: Uint8Array | ASN1Primitive): Value {
  return Reflect.construct(Object.getPrototypeOf(Type), [encoded], Type as Class<Value>);
}

/** A copy of an encoding in the definite form, as an object of the class that its tag names. */
export function primitiveOf(encoded: Uint8Array): ASN1Primitive {
  const classes: Partial<Record<number, { prototype: ASN1Primitive }>> = {
    [INTEGER]: ASN1Integer,
    [BIT_STRING]: DERBitString,
    [OCTET_STRING]: DEROctetString,
    [OBJECT_IDENTIFIER]: ASN1ObjectIdentifier,
    [SEQUENCE]: DLSequence,
    [SET]: DLSet,
  };
  if (encoded[0] === NULL) return DERNull.INSTANCE;
  return adopt(encoded[0] & TAG_CLASS ? DLTaggedObject : (classes[encoded[0]] ?? OtherValue), copyOf(encoded));
}

/** The first value in these bytes of BER. Throws `IOException`. */
export function parseValue(ber: Uint8Array): ASN1Primitive {
  checkSize(ber.length);
  return wiping(toDefiniteForm(ber), (encoded) => (checkContents(encoded), primitiveOf(encoded)));
}

/** What `getInstance` needs to know of a type. */
interface UniversalType {
  readonly tag: number;
  readonly name: string;
  /** What Java throws for the bytes of another type. */
  readonly Mismatch?: Failure;
}

/** Java's `getInstance(Object)` and `getInstance(ASN1TaggedObject, boolean)`. */
function instanceOf<Source, Value>(type: UniversalType, source: Source, explicit?: boolean): NullLike<Source, Value> {
  const { tag, name, Mismatch = IllegalStateException } = type;
  const checked = (value: ASN1Primitive, Failure: Failure): Value => {
    if (required(value, 'The value').view[0] === tag) return value as Value;
    throw new Failure(`${name} was expected, but the value has the tag 0x${value.view[0].toString(16)}`);
  };
  if (explicit !== undefined) {
    if (!(required(source, 'source') instanceof ASN1TaggedObject)) throw wrongType('source', 'a tagged object', source);
    const base = (source as ASN1TaggedObject).baseAs(tag, asBoolean(explicit, 'explicit'));
    return checked(base, IllegalStateException) as NullLike<Source, Value>;
  }
  return unlessNull(source, (given) =>
    isBytes(given)
      ? checked(parseArgument(given), Mismatch)
      : checked(asEncodable(given, 'source').toASN1Primitive(), IllegalArgumentException),
  );
}

function parseArgument(bytes: Bytes): ASN1Primitive {
  try {
    return ASN1Primitive.fromByteArray(bytes);
  } catch (cause) {
    throw recast(cause, IllegalArgumentException, IOException);
  }
}

class OtherValue extends ASN1Primitive {
  /** The text of a string, and else the encoding in hexadecimal. */
  override toString(): string {
    if (this.view[0] === BOOLEAN) return this.view[2] ? 'TRUE' : 'FALSE';
    return anyTextOf(this.view) ?? `#${toHex(this.view)}`;
  }
}

/** An integer of any size. */
export class ASN1Integer extends ASN1Primitive {
  /** Takes the number, or its two's complement. Bytes with a needless sign byte get `IllegalArgumentException`. */
  constructor(value: bigint | number | Bytes) {
    if (isBytes(value) && !isMinimalInteger(asBytes(value, 'value'))) {
      throw new IllegalArgumentException("These bytes are no minimal two's complement. Pass the number as a bigint");
    }
    if (isBytes(value)) super(der(INTEGER, asBytes(value, 'value')));
    else super(derInt(typeof value === 'bigint' ? value : asInteger(value, 'value')));
  }

  /** A value or its encoding as an integer, or with `explicit` what a tagged object holds. */
  static getInstance<Source>(source: Source, explicit?: boolean): NullLike<Source, ASN1Integer> {
    return instanceOf({ tag: INTEGER, name: 'An INTEGER', Mismatch: IllegalArgumentException }, source, explicit);
  }

  /** The number, with its sign. */
  getValue(): bigint {
    return fromTwosComplement(bodyOf(this.view));
  }

  /** The number that was meant where a writer forgot the leading zero. */
  getPositiveValue(): bigint {
    return fromUnsignedBytes(bodyOf(this.view));
  }

  /** Whether this is that number. */
  hasValue(value: bigint | number): boolean {
    return this.getValue() === (typeof value === 'bigint' ? value : BigInt(asInteger(value, 'value')));
  }

  /** The number, or `ArithmeticException` if it does not fit in an `int`. */
  intValueExact(): number {
    return Number(within(this.getValue(), 32));
  }

  /** The number, or `ArithmeticException` if it does not fit in a `long`. */
  longValueExact(): bigint {
    return within(this.getValue(), 64);
  }

  /** The number in decimal. */
  override toString(): string {
    return this.getValue().toString();
  }
}

function within(value: bigint, bits: number): bigint {
  if (toSigned(value, bits) === value) return value;
  throw new ArithmeticException(`The integer does not fit in ${bits} bits. Use getValue`);
}

/** Gives `use` the bytes themselves, or the DER of a value. */
function withBytesOf(source: Bytes | ASN1Encodable, use: (bytes: Uint8Array) => Uint8Array): Uint8Array {
  return isEncodable(source) ? wiping(derOf(source), use) : use(asBytes(required(source, 'source'), 'source'));
}

/** A string of bytes. */
export abstract class ASN1OctetString extends ASN1Primitive {
  /** A value or its encoding as an octet string, or with `explicit` what a tagged object holds. */
  static getInstance<Source>(source: Source, explicit?: boolean): NullLike<Source, ASN1OctetString> {
    return instanceOf({ tag: OCTET_STRING, name: 'An OCTET STRING' }, source, explicit);
  }

  /** A copy of the bytes. */
  getOctets(): Uint8Array<ArrayBuffer> {
    return copyOf(bodyOf(this.view));
  }

  /** `#` and the bytes in hexadecimal. */
  override toString(): string {
    return `#${toHex(bodyOf(this.view))}`;
  }
}

/** The class of every octet string. */
export class DEROctetString extends ASN1OctetString {
  /** Copies the bytes, or takes the DER of a value. */
  constructor(source: Bytes | ASN1Encodable) {
    super(withBytesOf(source, (bytes) => der(OCTET_STRING, bytes)));
  }
}

/** A string of bits. */
export abstract class ASN1BitString extends ASN1Primitive {
  /** A value or its encoding as a bit string, or with `explicit` what a tagged object holds. */
  static getInstance<Source>(source: Source, explicit?: boolean): NullLike<Source, ASN1BitString> {
    return instanceOf({ tag: BIT_STRING, name: 'A BIT STRING' }, source, explicit);
  }

  /** A copy of the bytes, with zeros for the unused bits. */
  getBytes(): Uint8Array<ArrayBuffer> {
    const bytes = copyOf(bodyOf(this.view), 1);
    bytes[bytes.length - 1] &= 0xff << this.getPadBits();
    return bytes;
  }

  /** The same, or `IllegalStateException` if there are unused bits. */
  getOctets(): Uint8Array<ArrayBuffer> {
    if (this.getPadBits() === 0) return this.getBytes();
    throw new IllegalStateException('The bit string does not end with a whole byte. Use getBytes');
  }

  /** How many bits of the last byte are unused. */
  getPadBits(): number {
    return bodyOf(this.view)[0];
  }

  /** The first four bytes as a little-endian number, which is how flags are read. */
  intValue(): number {
    return this.getBytes()
      .subarray(0, 4)
      .reduce((sum, byte, i) => sum | (byte << (8 * i)), 0);
  }

  /** `#` and the whole encoding in hexadecimal. */
  getString(): string {
    return `#${toHex(this.view).toUpperCase()}`;
  }

  /** The same. */
  override toString(): string {
    return this.getString();
  }
}

/** The class of every bit string. */
export class DERBitString extends ASN1BitString {
  /** Copies the bytes, or takes the DER of a value. `padBits` bits of the last byte are unused. */
  constructor(source: Bytes | ASN1Encodable, padBits: number = 0) {
    super(
      withBytesOf(source, (bytes) => {
        if (asInteger(padBits, 'padBits') < 0 || padBits > (bytes.length > 0 ? 7 : 0)) {
          throw new IllegalArgumentException('padBits must be from 0 to 7, and 0 where there are no bytes');
        }
        return distinguish(der(BIT_STRING, Uint8Array.of(padBits), bytes));
      }),
    );
  }
}

/** The value that stands for no value. */
export abstract class ASN1Null extends ASN1Primitive {
  /** A value or its encoding as NULL, or with `explicit` what a tagged object holds. */
  static getInstance<Source>(source: Source, explicit?: boolean): NullLike<Source, ASN1Null> {
    return instanceOf({ tag: NULL, name: 'NULL' }, source, explicit);
  }

  /** Does nothing, since `DERNull.INSTANCE` is shared. */
  override destroy(): void {}

  /** `NULL`. */
  override toString(): string {
    return 'NULL';
  }
}

/** The class of NULL. */
export class DERNull extends ASN1Null {
  /** The one that parsers give. */
  static readonly INSTANCE: DERNull = /* @__PURE__ */ new DERNull();

  constructor() {
    super(der(NULL));
  }
}

/** An object identifier. */
export class ASN1ObjectIdentifier extends ASN1Primitive {
  /** Takes dotted text such as `1.2.840.10045.2.1`. */
  constructor(identifier: string) {
    if (!/^(?:[01]\.[1-3]?\d|2\.\d+)(?:\.\d+)*$/.test(asRequiredString(identifier, 'identifier'))) {
      throw new IllegalArgumentException("An object identifier looks like '1.2.840.10045.2.1'");
    }
    super(derOid(identifier));
  }

  /** A value or its encoding as an identifier, or with `explicit` what a tagged object holds. */
  static getInstance<Source>(source: Source, explicit?: boolean): NullLike<Source, ASN1ObjectIdentifier> {
    return instanceOf({ tag: OBJECT_IDENTIFIER, name: 'An OBJECT IDENTIFIER' }, source, explicit);
  }

  /** The dotted text. */
  getId(): string {
    return readOid(new BerReader(this.view));
  }

  /** This identifier with more arcs, such as `2.1`. */
  branch(arcs: string): ASN1ObjectIdentifier {
    return new ASN1ObjectIdentifier(`${this.getId()}.${asRequiredString(arcs, 'arcs')}`);
  }

  /** Whether this identifier lies under `stem`. */
  on(stem: ASN1ObjectIdentifier): boolean {
    return this.getId().startsWith(`${asIdentifier(stem, 'stem').getId()}.`);
  }

  /** The dotted text. */
  override toString(): string {
    return this.getId();
  }
}

/** Checks that an argument is an object identifier. */
export function asIdentifier(value: unknown, name: string): ASN1ObjectIdentifier {
  if (required(value, name) instanceof ASN1ObjectIdentifier) return value as ASN1ObjectIdentifier;
  throw wrongType(name, 'an ASN1ObjectIdentifier', value);
}

function checkIndex(index: number, size: number): number {
  if (asInteger(index, 'index') >= 0 && index < size) return index;
  throw new ArrayIndexOutOfBoundsException(`There is no element ${index} among ${size}`);
}

/** Collects the elements of a sequence or a set. */
export class ASN1EncodableVector {
  readonly #elements: ASN1Encodable[] = [];

  /** The vector grows as needed, whatever `initialCapacity` says. */
  constructor(initialCapacity: number = 0) {
    if (asInteger(initialCapacity, 'initialCapacity') < 0) {
      throw new IllegalArgumentException('initialCapacity must not be negative');
    }
  }

  /** Appends an element. */
  add(element: ASN1Encodable): void {
    this.#elements.push(asEncodable(element, 'element'));
  }

  /** Appends all of these. */
  addAll(others: ASN1EncodableVector | readonly ASN1Encodable[]): void {
    for (const element of elementsOf(required(others, 'others') ?? {})) this.add(element);
  }

  /** The element at `index`, or `ArrayIndexOutOfBoundsException`. */
  get(index: number): ASN1Encodable {
    return this.#elements[checkIndex(index, this.size())];
  }

  /** The number of elements. */
  size(): number {
    return this.#elements.length;
  }
}

/**
 * One element, a vector or an array.
 * @inline
 */
type Elements = ASN1Encodable | ASN1EncodableVector | readonly ASN1Encodable[];

function elementsOf(source: Elements): ASN1Encodable[] {
  if (source instanceof ASN1EncodableVector) return Array.from({ length: source.size() }, (_, i) => source.get(i));
  return Array.from(Array.isArray(source) ? source : [source], (element) => asEncodable(element, 'An element'));
}

/** The constructor's arguments for a collection of these elements. */
function collect(tag: number, encoding: string, source: Elements): [Uint8Array, ASN1Encodable[]] {
  const members = elementsOf(source).map((element) => ({
    element,
    encoded: element.toASN1Primitive().getEncoded(encoding),
  }));
  if (tag === SET && encoding === ASN1Encoding.DER) members.sort((a, b) => compareMembers(a.encoded, b.encoded));
  const content = concatAll(members.map(({ encoded }) => encoded));
  for (const { encoded } of members) wipeAll(encoded);
  return [wiping(content, () => der(tag, content)), members.map(({ element }) => element)];
}

/** What sequences and sets share. They also work in `for…of`. */
abstract class ASN1Collection extends ASN1Primitive implements Iterable<ASN1Encodable> {
  /** Those that were given, or that were asked for so far. */
  readonly #elements: ASN1Encodable[];
  #parts: Uint8Array[] | undefined;

  /** @internal */
  protected constructor(encoded: Uint8Array, elements: ASN1Encodable[] = []) {
    super(encoded);
    this.#elements = elements;
  }

  /** The number of elements. */
  size(): number {
    this.checkNotDestroyed();
    return (this.#parts ??= partsOf(this.view)).length;
  }

  /** The element at `index`, or `ArrayIndexOutOfBoundsException`. Pass it to the `getInstance` of its type. */
  getObjectAt(index: number): ASN1Encodable {
    checkIndex(index, this.size());
    return (this.#elements[index] ??= primitiveOf(this.#parts![index]));
  }

  /** The elements. */
  toArray(): ASN1Encodable[] {
    return Array.from({ length: this.size() }, (_, i) => this.getObjectAt(i));
  }

  /** The elements, one by one. */
  getObjects(): Enumeration<ASN1Encodable> {
    return enumerationOf(this.toArray());
  }

  /** The same, for `for…of`. */
  [Symbol.iterator](): Iterator<ASN1Encodable> {
    return this.toArray()[Symbol.iterator]();
  }

  /** The elements in brackets. As in Java that shows a key's numbers too, so keep it out of logs. */
  override toString(): string {
    return `[${this.toArray().join(', ')}]`;
  }
}

/** Values in order. */
export abstract class ASN1Sequence extends ASN1Collection {
  /** A value or its encoding as a sequence, or with `explicit` what a tagged object holds. */
  static getInstance<Source>(source: Source, explicit?: boolean): NullLike<Source, ASN1Sequence> {
    return instanceOf({ tag: SEQUENCE, name: 'A SEQUENCE' }, source, explicit);
  }
}

/** A sequence that is written in DER. */
export class DERSequence extends ASN1Sequence {
  /** Encodes the elements as they are now. */
  constructor(elements: Elements = []) {
    super(...collect(SEQUENCE, ASN1Encoding.DER, elements));
  }
}

/** A sequence whose elements keep their own encodings. Parsers give this class. */
export class DLSequence extends ASN1Sequence {
  /** Encodes the elements as they are now. */
  constructor(elements: Elements = []) {
    super(...collect(SEQUENCE, ASN1Encoding.DL, elements));
  }
}

/** Values in no order. */
export abstract class ASN1Set extends ASN1Collection {
  /** A value or its encoding as a set, or with `explicit` what a tagged object holds. */
  static getInstance<Source>(source: Source, explicit?: boolean): NullLike<Source, ASN1Set> {
    return instanceOf({ tag: SET, name: 'A SET' }, source, explicit);
  }
}

/** A set that is sorted, as DER demands. */
export class DERSet extends ASN1Set {
  /** Encodes the elements as they are now. */
  constructor(elements: Elements = []) {
    super(...collect(SET, ASN1Encoding.DER, elements));
  }
}

/** A set that keeps its order. Parsers give this class. */
export class DLSet extends ASN1Set {
  /** Encodes the elements as they are now. */
  constructor(elements: Elements = []) {
    super(...collect(SET, ASN1Encoding.DL, elements));
  }
}

const CONTEXT_SPECIFIC = 0x80;

/** What a tagged object was made of. One that was parsed cannot know. */
interface Declaration {
  readonly explicit: boolean;
  readonly base: ASN1Encodable;
}

/** A value under a tag such as `[0]`, which is explicit if it wraps the value and implicit if it replaces its tag. */
export abstract class ASN1TaggedObject extends ASN1Primitive {
  readonly #declared: Declaration | undefined;

  /** @internal */
  protected constructor(encoded: Uint8Array, declared?: Declaration) {
    super(encoded);
    this.#declared = declared;
  }

  /** A value or its encoding as a tagged object. */
  static getInstance<Source>(source: Source): NullLike<Source, ASN1TaggedObject> {
    return unlessNull(source, (given) => {
      const value = isBytes(given) ? parseArgument(given) : asEncodable(given, 'source').toASN1Primitive();
      if (value instanceof ASN1TaggedObject) return value;
      throw new (isBytes(given) ? IllegalStateException : IllegalArgumentException)('The value is no tagged object');
    });
  }

  /** The number in the brackets. */
  getTagNo(): number {
    return this.view[0] & TAG_NUMBER;
  }

  /** 0x80 for a context tag, 0x40 for an application's and 0xc0 for a private one. */
  getTagClass(): number {
    return this.view[0] & TAG_CLASS;
  }

  /** Whether this is the context tag `[tagNo]`. */
  hasContextTag(tagNo: number): boolean {
    return asInteger(tagNo, 'tagNo') === this.getTagNo() && this.getTagClass() === CONTEXT_SPECIFIC;
  }

  /** Whether the tag wraps a value. A parsed one is taken to if it holds exactly one. */
  isExplicit(): boolean {
    const { view } = this;
    return this.#declared?.explicit ?? (!!(view[0] & CONSTRUCTED) && partsOf(view).length === 1);
  }

  /** The value under the tag. Under a parsed implicit tag it is an octet string or a sequence. */
  getBaseObject(): ASN1Object {
    const [{ view }, base] = [this, this.#declared?.base];
    if (base) return base instanceof ASN1Object ? base : base.toASN1Primitive();
    if (this.isExplicit()) return primitiveOf(bodyOf(view));
    return wiping(retagged(view, view[0] & CONSTRUCTED ? SEQUENCE : OCTET_STRING), primitiveOf);
  }

  /** The same, or `IllegalStateException` if the tag is implicit. */
  getExplicitBaseObject(): ASN1Object {
    if (this.isExplicit()) return this.getBaseObject();
    throw new IllegalStateException("The tag is implicit. Pass the object and false to its type's getInstance");
  }

  /** The value under a context tag. */
  getObject(): ASN1Primitive {
    if (this.getTagClass() === CONTEXT_SPECIFIC) return this.getBaseObject().toASN1Primitive();
    throw new IllegalStateException('This is no context tag. Use getBaseObject');
  }

  /** The tag and the value. */
  override toString(): string {
    const tagClass = ['', 'APPLICATION', 'CONTEXT', 'PRIVATE'][this.getTagClass() >> 6];
    return `[${tagClass} ${this.getTagNo()}]${this.getBaseObject()}`;
  }

  /**
   * The value under the tag, where the caller knows whether that is explicit, and which tag it replaced if not.
   * @internal
   */
  baseAs(tag: number, explicit: boolean): ASN1Primitive {
    if (explicit) return this.getExplicitBaseObject().toASN1Primitive();
    if (this.#declared?.explicit) throw new IllegalStateException('The tag is explicit. Pass true');
    if (this.#declared) return this.#declared.base.toASN1Primitive();
    const form = this.view[0] & CONSTRUCTED;
    if (form !== (tag & CONSTRUCTED) && tag !== OCTET_STRING) {
      throw new IllegalStateException('The value under the implicit tag is of another type');
    }
    try {
      return wiping(retagged(this.view, tag | form), parseValue);
    } catch (cause) {
      throw recast(cause, IllegalArgumentException, IOException);
    }
  }
}

function retagged(encoded: Uint8Array, tag: number): Uint8Array {
  const copy = copyOf(encoded);
  copy[0] = tag;
  return copy;
}

/**
 * The tag is explicit and of the context class, unless the arguments say otherwise.
 * @inline
 */
type Tagging =
  | [tagNo: number, base: ASN1Encodable]
  | [tagClass: number, tagNo: number, base: ASN1Encodable]
  | [explicit: boolean, tagNo: number, base: ASN1Encodable]
  | [explicit: boolean, tagClass: number, tagNo: number, base: ASN1Encodable];

/** The constructor's arguments for a tagged object. */
function tagged(encoding: string, args: Tagging): [Uint8Array, Declaration] {
  const rest: unknown[] = [...args];
  const [base, tagNo] = [asEncodable(rest.pop(), 'base'), asInteger(rest.pop(), 'tagNo')];
  const explicit = typeof rest[0] === 'boolean' ? (rest.shift() as boolean) : true;
  const tagClass = rest.length > 0 ? asInteger(rest[0], 'tagClass') : CONTEXT_SPECIFIC;
  if (![0x40, 0x80, 0xc0].includes(tagClass)) throw new IllegalArgumentException('tagClass must be 0x40, 0x80 or 0xc0');
  if (tagNo < 0 || tagNo >= TAG_NUMBER) throw new IllegalArgumentException('Tag numbers are limited to 0 to 30');
  const encoded = wiping(base.toASN1Primitive().getEncoded(encoding), (inner) =>
    explicit
      ? der(tagClass | CONSTRUCTED | tagNo, inner)
      : retagged(inner, tagClass | (inner[0] & CONSTRUCTED) | tagNo),
  );
  return [encoded, { explicit, base }];
}

/** A tagged object that is written in DER. */
export class DERTaggedObject extends ASN1TaggedObject {
  /** Such as `new DERTaggedObject(true, 0, value)`. */
  constructor(...args: Tagging) {
    super(...tagged(ASN1Encoding.DER, args));
  }
}

/** A tagged object whose value keeps its own encoding. Parsers give this class. */
export class DLTaggedObject extends ASN1TaggedObject {
  /** Such as `new DLTaggedObject(true, 0, value)`. */
  constructor(...args: Tagging) {
    super(...tagged(ASN1Encoding.DL, args));
  }
}
