// The Name of X.501: its encoding (RFC 5280, 4.1.2.4) and its text (RFC 1779 and RFC 2253).
import { dataView } from '../../lang/bytes.js';
import { REPLACEMENT, stringOf } from '../../lang/code-units.js';
import { IOException } from '../../lang/exceptions.js';
import { fromHex, toHex } from '../../lang/hex.js';
import { utf16, utf8 } from '../../lang/unicode.js';
import { BerReader, readBerSequence, withMinimalLength } from '../asn1/ber.js';
import { SEQUENCE, SET, der, malformed } from '../asn1/der.js';
import { derOid, readOid } from '../asn1/identifiers.js';
import { EMAIL_OID } from '../oids.js';

/** One part of a name, such as `CN=Root`. The value is a whole encoding. */
export interface Attribute {
  readonly oid: string;
  readonly value: Uint8Array;
}

/** Sets of attributes, the most general first, as they are encoded. Text has them the other way round. */
export type Name = readonly (readonly Attribute[])[];

export const UTF8_STRING = 0x0c;
export const PRINTABLE_STRING = 0x13;
export const UNIVERSAL_STRING = 0x1c;
const IA5_STRING = 0x16;

const STRING_DECODERS: Partial<Record<number, (content: Uint8Array) => string>> = {
  0x0c: (content) => utf8.decode(content),
  0x13: stringOf,
  0x14: stringOf,
  0x16: stringOf,
  0x1b: stringOf,
  0x1c: decodeUtf32,
  0x1e: (content) => utf16(false).decode(content),
};

const STATE = '2.5.4.8';
const QUALIFIER = '2.5.4.46';

/** The keywords that Java knows. Where an identifier has two, it prints the first. */
export const KEYWORDS: Readonly<Record<string, string>> = {
  CN: '2.5.4.3',
  C: '2.5.4.6',
  L: '2.5.4.7',
  ST: STATE,
  S: STATE,
  O: '2.5.4.10',
  OU: '2.5.4.11',
  STREET: '2.5.4.9',
  DC: '0.9.2342.19200300.100.1.25',
  UID: '0.9.2342.19200300.100.1.1',
  T: '2.5.4.12',
  IP: '1.3.6.1.4.1.42.2.11.2.1',
  DNQ: QUALIFIER,
  DNQUALIFIER: QUALIFIER,
  SURNAME: '2.5.4.4',
  GIVENNAME: '2.5.4.42',
  INITIALS: '2.5.4.43',
  GENERATION: '2.5.4.44',
  EMAILADDRESS: EMAIL_OID,
  EMAIL: EMAIL_OID,
  SERIALNUMBER: '2.5.4.5',
};

const MAX_TEXT_LENGTH = 2 ** 16;

function decodeUtf32(content: Uint8Array): string {
  const view = dataView(content);
  const points = Array.from({ length: content.length >> 2 }, (_, i) => view.getUint32(4 * i));
  return points.map((point) => String.fromCodePoint(point > 0x10ffff ? REPLACEMENT : point)).join('');
}

/** The text of an attribute's value, unless that is not a string. */
export function textOf({ value }: Attribute): string | undefined {
  return STRING_DECODERS[value[0]]?.(new BerReader(value).read(value[0]));
}

/** How text shows a value that is not a string. */
export function hexOf({ value }: Attribute): string {
  return `#${toHex(withMinimalLength(value))}`;
}

/** Decodes a name, or throws `IOException`. */
export function decodeName(encoded: Uint8Array): Name {
  const name: Attribute[][] = [];
  for (const sets = readBerSequence(encoded); sets.nextTag !== undefined;) {
    const attributes: Attribute[] = [];
    for (const set = sets.enter(SET); set.nextTag !== undefined;) {
      const fields = set.enter();
      attributes.push({ oid: readOid(fields), value: fields.readEncoded() });
      fields.end();
    }
    name.push(attributes);
  }
  return name;
}

/** Encodes a name, with each set in the order that DER demands. */
export function encodeName(name: Name): Uint8Array<ArrayBuffer> {
  const sets = name.map((attributes) => {
    const members = attributes.map(({ oid, value }) => der(SEQUENCE, derOid(oid), value));
    return der(SET, ...members.sort((a, b) => (stringOf(a) < stringOf(b) ? -1 : 1)));
  });
  return der(SEQUENCE, ...sets);
}

/** Parses the text of a name, or throws `IOException`. */
export function parseName(text: string): Name {
  if (text.length > MAX_TEXT_LENGTH) throw new IOException(`A name is limited to ${MAX_TEXT_LENGTH} characters`);
  const pattern = /([^=,;+]*)=[ \n]*(?![ \n])(?:"((?:\\.|[^"\\])*)"[ \n]*|((?:\\.|[^"\\,;+<>])*))([,;+]|$)/sy;
  const name: Attribute[][] = [];
  for (let separator = text && ','; separator;) {
    const at = pattern.lastIndex;
    const match = pattern.exec(text);
    if (!match) throw new IOException(`KEYWORD=value is expected at index ${at}. Escape any of ,;+<>" with \\`);
    const [, keyword, quoted, bare] = match;
    const oid = oidOf(keyword.trim().toUpperCase());
    if (separator !== '+') name.push([]);
    name[name.length - 1].push({
      oid,
      value: quoted === undefined ? bareValue(oid, bare) : stringValue(oid, quoted.trim()),
    });
    separator = match[4];
  }
  return name.reverse();
}

function oidOf(keyword: string): string {
  const oid = KEYWORDS[keyword] ?? /^(?:OID\.)?((?:[01]\.[1-3]?\d|2\.\d{1,40})(?:\.\d{1,40})*)$/.exec(keyword)?.[1];
  if (oid) return oid;
  throw new IOException(`A keyword is neither an object identifier nor one of ${Object.keys(KEYWORDS).join(', ')}`);
}

function bareValue(oid: string, text: string): Uint8Array {
  // Spaces at the end count only where they are escaped.
  if (text[0] !== '#') return stringValue(oid, /^(?: *(?:\\.|[^\\ ]))*/s.exec(text)?.[0] ?? '');
  if (!/^#([\da-f]{2})+$/i.test(text)) throw malformed('pairs of hexadecimal digits must follow #');
  return fromHex(text.slice(1));
}

function stringValue(oid: string, escaped: string): Uint8Array {
  let hasHex = false;
  const text = escaped.replace(/((?:\\[\da-f]{2})+)|\\(.)/gis, (_, hex: string | undefined, character: string) => {
    if (hex === undefined && /[,=\n+<>#;\\" ]/.test(character)) return character;
    if (hex === undefined) throw new IOException('A backslash stands before a character that needs no escape');
    hasHex = true;
    return utf8.decode(fromHex(hex.replaceAll('\\', '')));
  });
  if (oid === KEYWORDS.EMAIL || oid === KEYWORDS.DC)
    return der(IA5_STRING, utf8.encode(text.replace(/[^\0-\x7f]/gu, '?')));
  return der(hasHex || /[^a-z\d '()+,./:=?-]/i.test(text) ? UTF8_STRING : PRINTABLE_STRING, utf8.encode(text));
}
