// How BouncyCastle prints distinguished names.
import { stringOf } from '../../lang/code-units.js';
import { BerReader } from '../asn1/ber.js';
import { type Attribute, KEYWORDS, UNIVERSAL_STRING, decodeName, hexOf, textOf } from './distinguished-name.js';

/** By identifier, where BouncyCastle's keywords differ from Java's or go beyond them. */
const OWN_KEYWORDS: Partial<Record<string, string>> = {
  // It has none for this one, and prints the identifier.
  [KEYWORDS.IP]: KEYWORDS.IP,
  [KEYWORDS.EMAIL]: 'E',
  [KEYWORDS.DNQ]: 'DN',
  '2.5.4.15': 'BusinessCategory',
  '2.5.4.16': 'PostalAddress',
  '2.5.4.17': 'PostalCode',
  '2.5.4.20': 'TelephoneNumber',
  '2.5.4.41': 'Name',
  '2.5.4.45': 'UniqueIdentifier',
  '2.5.4.65': 'Pseudonym',
  '1.2.840.113549.1.9.2': 'unstructuredName',
  '1.2.840.113549.1.9.8': 'unstructuredAddress',
  '1.3.36.8.3.14': 'NameAtBirth',
  '1.3.6.1.5.5.7.9.1': 'DateOfBirth',
  '1.3.6.1.5.5.7.9.2': 'PlaceOfBirth',
  '1.3.6.1.5.5.7.9.3': 'Gender',
  '1.3.6.1.5.5.7.9.4': 'CountryOfCitizenship',
  '1.3.6.1.5.5.7.9.5': 'CountryOfResidence',
};

/** The keywords of RFC 4519 that certificates use, by BouncyCastle's own, where they are not Java's in lower case. */
const LDAP_KEYWORDS: Partial<Record<string, string>> = {
  SURNAME: 'sn',
  SERIALNUMBER: 'serialNumber',
  T: 'title',
  BusinessCategory: 'businessCategory',
  PostalCode: 'postalCode',
  TelephoneNumber: 'telephoneNumber',
  Name: 'name',
  GIVENNAME: 'givenName',
  GENERATION: 'generationQualifier',
  DN: 'dnQualifier',
  E: KEYWORDS.EMAIL,
  '2.5.4.13': 'description',
};

/** NumericString, VideotexString, GraphicString and VisibleString, which the JDK prints in hexadecimal. */
const FURTHER_STRINGS = [0x12, 0x15, 0x19, 0x1a];

const javaKeyword = (oid: string): string | undefined => Object.keys(KEYWORDS).find((each) => KEYWORDS[each] === oid);
const ownKeyword = (oid: string): string | undefined => OWN_KEYWORDS[oid] ?? javaKeyword(oid);

/** The text of an encoded string of any type that BouncyCastle prints as text. */
export function anyTextOf(value: Uint8Array): string | undefined {
  const [tag] = value;
  if (tag === UNIVERSAL_STRING) return undefined;
  return FURTHER_STRINGS.includes(tag) ? stringOf(new BerReader(value).read(tag)) : textOf({ oid: '', value });
}

/** An attribute's value as it stands in a name. */
export function bcValue(value: Uint8Array): string {
  const text = anyTextOf(value);
  if (text === undefined) return hexOf({ oid: '', value });
  const isAtEdge = (run: string, at: number): boolean => at === 0 || at + run.length === text.length;
  return text.replace(/^#|[,"+=<>;]|(?!^\\#)\\|( +)/g, (run, spaces: string | undefined, at: number) =>
    spaces && !isAtEdge(run, at) ? run : run.replace(/./g, '\\$&'),
  );
}

function printSets(encoded: Uint8Array, keywordOf: (oid: string) => string | undefined): string[] {
  const print = ({ oid, value }: Attribute): string => `${keywordOf(oid) ?? oid}=${bcValue(value)}`;
  return decodeName(encoded).map((set) => set.map(print).join('+'));
}

/** A name as RFC 4519 writes it. */
export function ldapName(encoded: Uint8Array): string {
  return printSets(encoded, (oid) => LDAP_KEYWORDS[ownKeyword(oid) ?? oid] ?? javaKeyword(oid)?.toLowerCase())
    .reverse()
    .join(',');
}

/** A name in the order of its encoding, with any further keywords by identifier. */
export function bcName(encoded: Uint8Array, keywords: Partial<Record<string, string>> = {}): string {
  return printSets(encoded, (oid) => keywords[oid] ?? OWN_KEYWORDS[oid] ?? javaKeyword(oid)).join(',');
}
