// SafeContents and its SafeBags (RFC 7292, section 4.2).
import { CONTEXT, DerReader, OCTET_STRING, SEQUENCE, SET, der } from '../asn1/der.js';
import { derOid, readOid } from '../asn1/identifiers.js';
import { IOException } from '../../lang/exceptions.js';
import { utf16 } from '../../lang/unicode.js';
import { concatAll } from './data-streams.js';

export const CLEAR_KEY_BAG = '1.2.840.113549.1.12.10.1.1';
export const KEY_BAG = '1.2.840.113549.1.12.10.1.2';
export const CERTIFICATE_BAG = '1.2.840.113549.1.12.10.1.3';
export const SECRET_BAG = '1.2.840.113549.1.12.10.1.5';

const FRIENDLY_NAME = '1.2.840.113549.1.9.20';
const LOCAL_KEY_ID = '1.2.840.113549.1.9.21';
/** Java's own attribute, without which a certificate is not an entry. */
const TRUSTED_KEY_USAGE = '2.16.840.1.113894.746875.1.1';
const BMP_STRING = 0x1e;
const MAX_ATTRIBUTES = 32;

/** A bag's attributes. */
export interface Attributes {
  readonly name?: string;
  /** Pairs a key with its certificate. */
  readonly keyId?: Uint8Array;
  /** The encoded identifiers of the uses for which a certificate is trusted. */
  readonly trust?: Uint8Array;
  /** The whole encodings of all the rest. */
  readonly others?: Uint8Array;
}

/** A key, a certificate, or anything else. */
export interface Bag {
  readonly type: string;
  /** One whole encoding. */
  readonly value: Uint8Array;
  readonly attributes: Attributes;
}

/** Encodes the shape that bags and their values share: a type, then a value in `[0]`. */
export function derTyped(type: string, value: Uint8Array, ...rest: Uint8Array[]): Uint8Array {
  return der(SEQUENCE, derOid(type), der(CONTEXT, value), ...rest);
}

/** The octets in the value of a certificate's or a secret's bag. */
export function octetsIn({ value }: Bag): Uint8Array {
  const fields = new DerReader(value).enter();
  readOid(fields);
  return fields.enter(CONTEXT).read(OCTET_STRING);
}

/** Reads the next value as a bag. */
export function readBag(reader: DerReader): Bag {
  const fields = reader.enter();
  const [type, value] = [readOid(fields), fields.enter(CONTEXT).readEncoded()];
  return { type, value, attributes: fields.nextTag === SET ? readAttributes(fields.enter(SET)) : {} };
}

function readAttributes(list: DerReader): Attributes {
  let name, keyId, trust;
  const others: Uint8Array[] = [];
  while (list.nextTag !== undefined) {
    const encoded = list.readEncoded();
    const fields = new DerReader(encoded).enter();
    const [type, values] = [readOid(fields), fields.read(SET)];
    if (type === FRIENDLY_NAME) name = utf16(false).decode(new DerReader(values).read(BMP_STRING));
    else if (type === LOCAL_KEY_ID) keyId = new DerReader(values).read(OCTET_STRING);
    else if (type === TRUSTED_KEY_USAGE) trust = values;
    else if (others.push(encoded) > MAX_ATTRIBUTES) {
      throw new IOException(`An entry is limited to ${MAX_ATTRIBUTES} further attributes`);
    }
  }
  return { name, keyId, trust, others: concatAll(others) };
}

function writeBag({ type, value, attributes: { name, keyId, trust, others } }: Bag): Uint8Array {
  const attribute = (oid: string, values: Uint8Array): Uint8Array => der(SEQUENCE, derOid(oid), der(SET, values));
  const attributes = [
    name === undefined ? undefined : attribute(FRIENDLY_NAME, der(BMP_STRING, utf16(false).encode(name))),
    keyId && attribute(LOCAL_KEY_ID, der(OCTET_STRING, keyId)),
    trust && attribute(TRUSTED_KEY_USAGE, trust),
    others,
  ].filter((each): each is Uint8Array => each !== undefined && each.length > 0);
  return attributes.length > 0 ? derTyped(type, value, der(SET, ...attributes)) : derTyped(type, value);
}

/** Encodes SafeContents. */
export function writeSafe(bags: readonly Bag[]): Uint8Array {
  return der(SEQUENCE, concatAll(bags.map(writeBag)));
}
