import { type Bytes, asBytes, asString } from '../../lang/arguments.js';
import { copyOf } from '../../lang/bytes.js';
import { IOException, IllegalArgumentException } from '../../lang/exceptions.js';
import {
  type Attribute,
  KEYWORDS,
  type Name,
  PRINTABLE_STRING,
  UNIVERSAL_STRING,
  UTF8_STRING,
  decodeName,
  encodeName,
  hexOf,
  parseName,
  textOf,
} from '../../format/certificate/distinguished-name.js';

/** Someone or something that has a name. */
export interface Principal {
  /** The name as text. */
  getName(): string;
  /** Whether `other` has the same name. */
  equals(other: unknown): boolean;
  /** The name as text for people to read. */
  toString(): string;
}

const RFC1779_KEYWORDS = ['CN', 'C', 'L', 'ST', 'O', 'OU', 'STREET'];
const RFC2253_KEYWORDS = ['CN', 'C', 'L', 'ST', 'O', 'OU', 'STREET', 'DC', 'UID'];

/** How each format prints one set of attributes, and what it puts between sets. */
const FORMATS: Partial<Record<string, [print: (set: readonly Attribute[]) => string, separator: string]>> = {
  RFC1779: [(set) => set.map((each) => quoted(each, RFC1779_KEYWORDS)).join(' + '), ', '],
  RFC2253: [(set) => set.map(escaped).join('+'), ','],
  CANONICAL: [(set) => set.map(canonical).sort(keywordsFirst).join('+'), ','],
};

const keywordOf = ({ oid }: Attribute, keywords: readonly string[]): string | undefined =>
  keywords.find((keyword) => KEYWORDS[keyword] === oid);

function quoted(attribute: Attribute, keywords: readonly string[]): string {
  const label = keywordOf(attribute, keywords) ?? `OID.${attribute.oid}`;
  const text = textOf(attribute);
  if (text === undefined) return `${label}=${hexOf(attribute)}`;
  const hasQuotes = /^".*"$/s.test(text);
  const inner = (hasQuotes ? text.slice(1, -1) : text).replace(/["\\]/g, '\\$&');
  return hasQuotes || /[,+=\n<>#;\\"]|^ | $| {2}/.test(text) ? `${label}="${inner}"` : `${label}=${inner}`;
}

function escaped(attribute: Attribute): string {
  const keyword = keywordOf(attribute, RFC2253_KEYWORDS);
  const text = keyword && attribute.value[0] !== UNIVERSAL_STRING ? textOf(attribute) : undefined;
  if (text === undefined) return `${keyword ?? attribute.oid}=${hexOf(attribute)}`;
  const isAtEdge = (run: string, at: number): boolean => at === 0 || at + run.length === text.length;
  const value = text.replace(/[,=+<>#;"\\]|([ \r]+)/g, (run, spaces: string | undefined, at: number) =>
    spaces && !isAtEdge(run, at) ? run : run.replace(/[^]/g, '\\$&'),
  );
  return `${keyword}=${value.replaceAll('\0', '\\00')}`;
}

function canonical(attribute: Attribute): string {
  const keyword = keywordOf(attribute, RFC2253_KEYWORDS);
  const text = keyword && [UTF8_STRING, PRINTABLE_STRING].includes(attribute.value[0]) ? textOf(attribute) : undefined;
  const value = text?.replace(/^#|[,+<>;"\\]/g, '\\$&').replace(/ +/g, ' ');
  // Java trims the control characters and the space, and nothing else.
  const trimmed = value === undefined ? hexOf(attribute) : (/[^\0- ](.*[^\0- ])?/s.exec(value)?.[0] ?? '');
  return `${keyword ?? attribute.oid}=${trimmed}`.toUpperCase().toLowerCase().normalize('NFKD');
}

function keywordsFirst(a: string, b: string): number {
  return Number(a < 'a') - Number(b < 'a') || (a < b ? -1 : 1);
}

/** A distinguished name, such as a certificate's subject or issuer. */
export class X500Principal implements Principal {
  /** The format `CN=Root, O="Sons, Ltd"`. */
  static readonly RFC1779 = 'RFC1779';
  /** The format `CN=Root,O=Sons\, Ltd`. */
  static readonly RFC2253 = 'RFC2253';
  /** The format for comparing: `cn=root,o=sons\, ltd`. */
  static readonly CANONICAL = 'CANONICAL';

  readonly #encoded: Uint8Array;
  readonly #name: Name;

  /** Takes DER, or text such as `CN=Root, O=Example, C=DE`. */
  constructor(name: string | Bytes) {
    try {
      const parsed = typeof name === 'string' ? parseName(name) : undefined;
      this.#encoded = parsed ? encodeName(parsed) : copyOf(asBytes(name, 'name'));
      const decoded = decodeName(this.#encoded);
      this.#name = parsed ?? decoded;
    } catch (cause) {
      if (!(cause instanceof IOException)) throw cause;
      throw new IllegalArgumentException(`This is not a distinguished name. ${cause.message}`, cause);
    }
  }

  /** The name as text, by default in the format of RFC 2253. */
  getName(format: 'RFC2253' | 'RFC1779' | 'CANONICAL' | (string & {}) = 'RFC2253'): string {
    const style = FORMATS[asString(format, 'format').toUpperCase()];
    if (!style) throw new IllegalArgumentException('format must be RFC2253, RFC1779 or CANONICAL');
    return this.#name.map(style[0]).reverse().join(style[1]);
  }

  /** The name in DER. */
  getEncoded(): Uint8Array<ArrayBuffer> {
    return copyOf(this.#encoded);
  }

  /** Whether `other` is the same name, apart from letter case and spacing. */
  equals(other: unknown): boolean {
    return other instanceof X500Principal && this.getName('CANONICAL') === other.getName('CANONICAL');
  }

  /** The name as in RFC 1779, with further keywords such as `EMAILADDRESS`. */
  toString(): string {
    const sets = this.#name.map((set) => set.map((each) => quoted(each, Object.keys(KEYWORDS))).join(' + '));
    return sets.reverse().join(', ');
  }
}

/** What `getSubjectDN` and `getIssuerDN` give: a name whose `getName` is its `toString`. */
export class DisplayedPrincipal extends X500Principal {
  override getName(format?: string): string {
    return format === undefined ? this.toString() : super.getName(format);
  }
}
