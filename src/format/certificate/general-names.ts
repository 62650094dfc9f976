// GeneralNames (RFC 5280, 4.2.1.6): the alternative names of a subject or an issuer.
import { stringOf } from '../../lang/code-units.js';
import { BerReader, readBerSequence, withMinimalLength } from '../asn1/ber.js';
import { CONSTRUCTED, CONTEXT, OBJECT_IDENTIFIER, SEQUENCE, der, malformed } from '../asn1/der.js';
import { readOid } from '../asn1/identifiers.js';
import { textOf } from './distinguished-name.js';

/** The choices, by their numbers. */
const FORMS = ['other', 'email', 'dns', 'x400', 'directory', 'ediParty', 'uri', 'address', 'oid'] as const;
const STRUCTURED: readonly string[] = ['other', 'x400', 'directory', 'ediParty'];
const CONTEXT_CLASS = 0x80;

/** One name. */
export interface GeneralName {
  /** The number of the choice. */
  readonly type: number;
  readonly form: (typeof FORMS)[number];
  /** A view of what is under the tag. */
  readonly content: Uint8Array;
}

/** Decodes the names, or throws `IOException`. */
export function readGeneralNames(encoded: Uint8Array): GeneralName[] {
  const names: GeneralName[] = [];
  const list = readBerSequence(encoded);
  for (let tag = list.nextTag; tag !== undefined; tag = list.nextTag) {
    const type = (tag & ~CONSTRUCTED) - CONTEXT_CLASS;
    const form = FORMS[type];
    if (!form || STRUCTURED.includes(form) !== Boolean(tag & CONSTRUCTED))
      throw malformed('a name is of no known form');
    names.push({ type, form, content: list.read(tag) });
  }
  return names;
}

/** The text of a name that is text or an object identifier. */
export function plainTextOf({ form, content }: GeneralName): string | undefined {
  if (form === 'oid') return readOid(new BerReader(der(OBJECT_IDENTIFIER, content)));
  return form === 'email' || form === 'dns' || form === 'uri' ? stringOf(content) : undefined;
}

/** An IP address as `InetAddress` prints it, if it has the size of one. IPv4 inside IPv6 is printed as IPv4. */
export function addressText(address: Uint8Array): string | undefined {
  if (address.length === 4) return address.join('.');
  if (address.length !== 16) return undefined;
  const groups = Array.from({ length: 8 }, (_, i) => ((address[2 * i] << 8) | address[2 * i + 1]).toString(16));
  const text = groups.join(':');
  return text.startsWith('0:0:0:0:0:ffff:') ? addressText(address.subarray(12)) : text;
}

/** The identifier of an otherName, and its value: text if that is a string, and else DER. */
export function readOtherName({ content }: GeneralName): [oid: string, value: string | Uint8Array] {
  const fields = readBerSequence(der(SEQUENCE, content));
  const oid = readOid(fields);
  const value = fields.enter(CONTEXT).readEncoded();
  return [oid, textOf({ oid, value }) ?? withMinimalLength(value)];
}

/** An otherName as Java 17 encodes it, with a second `[0]` around its value. Code for that release unwraps both. */
export function wrappedTwice({ content }: GeneralName): Uint8Array {
  const fields = new BerReader(content);
  return der(SEQUENCE, fields.readEncoded(OBJECT_IDENTIFIER), der(CONTEXT, fields.readEncoded(CONTEXT)));
}
