import { rangeOf } from './range.js';
import { type Bytes, asInteger, asString } from '../lang/arguments.js';
import type { Codec } from '../lang/code-units.js';
import { IllegalArgumentException, UnsupportedEncodingException } from '../lang/exceptions.js';
import type { Failure } from '../lang/failures.js';
import { markedUtf16, utf16, utf8 } from '../lang/unicode.js';
import { ascii, gbk, latin1, windows1252 } from './code-pages.js';

/** Each charset with Java's aliases for it. */
const CHARSETS = {
  'UTF-8': { make: () => utf8, aliases: 'utf8 unicode-1-1-utf-8' },
  'UTF-16': { make: () => markedUtf16, aliases: 'utf16 utf_16 unicode unicodebig' },
  'UTF-16BE': { make: () => utf16(false), aliases: 'utf_16be x-utf-16be iso-10646-ucs-2 unicodebigunmarked' },
  'UTF-16LE': { make: () => utf16(true), aliases: 'utf_16le x-utf-16le unicodelittleunmarked' },
  'ISO-8859-1': {
    make: latin1,
    aliases:
      'latin1 l1 csisolatin1 8859_1 iso8859-1 iso8859_1 iso_8859-1 iso_8859_1 iso_8859-1:1987 iso-ir-100 819 cp819 ibm819 ibm-819',
  },
  'US-ASCII': {
    make: ascii,
    aliases:
      'ascii ascii7 csascii us default 646 iso646-us iso_646.irv:1983 iso_646.irv:1991 iso-ir-6 ansi_x3.4-1968 ansi_x3.4-1986 cp367 ibm367',
  },
  'windows-1252': { make: windows1252, aliases: 'cp1252 cp5348 ibm1252 ibm-1252' },
  GBK: { make: gbk, aliases: 'cp936 windows-936' },
} satisfies Record<string, { make(): Codec; aliases: string }>;

/** @inline */
type CanonicalName = keyof typeof CHARSETS;

/** The name of a charset, or any of Java's aliases for it, in any letter case. */
export type Charset = CanonicalName | (string & {});

const codecs: Partial<Record<CanonicalName, Codec>> = {};

function canonicalName(charset: Charset, Unknown: Failure): CanonicalName {
  const wanted = asString(charset, 'charset').toLowerCase();
  const names = Object.keys(CHARSETS) as CanonicalName[];
  const found = names.find(
    (name) => name.toLowerCase() === wanted || CHARSETS[name].aliases.split(' ').includes(wanted),
  );
  if (found) return found;
  throw new Unknown(`No charset is named "${charset.slice(0, 40)}". Use one of ${names.join(', ')}`);
}

function codecOf(charset: Charset = 'UTF-8'): Codec {
  const name = canonicalName(charset, UnsupportedEncodingException);
  return (codecs[name] ??= CHARSETS[name].make());
}

/** `java.nio.charset.Charset`. A charset is its name here. */
export const Charset = {
  /** The canonical form of a name or alias. */
  forName: (name: Charset): Charset => canonicalName(name, IllegalArgumentException),
  /** UTF-8. Before Java 18 it was the platform's, so name the charset that the other end really used. */
  defaultCharset: (): Charset => 'UTF-8',
};

/** `java.nio.charset.StandardCharsets`. */
export const StandardCharsets = {
  /** Seven bits a character. */
  US_ASCII: 'US-ASCII',
  /** One byte a character, up to U+00FF. */
  ISO_8859_1: 'ISO-8859-1',
  /** The default here. */
  UTF_8: 'UTF-8',
  /** Writes a byte-order mark and big-endian units, and follows a mark that it reads. */
  UTF_16: 'UTF-16',
  /** Big-endian, with no byte-order mark. */
  UTF_16BE: 'UTF-16BE',
  /** Little-endian, with no byte-order mark. */
  UTF_16LE: 'UTF-16LE',
} as const;

/** Java's `text.getBytes(charset)`, by default in UTF-8. What the charset lacks becomes `?`, or U+FFFD in UTF-16. */
export function getBytes(text: string, charset?: Charset): Uint8Array<ArrayBuffer> {
  return codecOf(charset).encode(asString(text, 'text'));
}

/** Java's `new String(bytes, charset)`, by default in UTF-8. Bytes that are not text become U+FFFD. */
export function newString(bytes: Bytes, charset?: Charset): string;
/** Java's `new String(bytes, offset, length, charset)`. */
export function newString(bytes: Bytes, offset: number, length: number, charset?: Charset): string;
export function newString(bytes: Bytes, second?: Charset | number, length?: number, charset?: Charset): string {
  if (length === undefined) return codecOf(second as Charset).decode(rangeOf(bytes));
  return codecOf(charset).decode(rangeOf(bytes, asInteger(second, 'offset'), length));
}
