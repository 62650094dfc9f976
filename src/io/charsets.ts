import { asString } from '../lang/arguments.js';
import type { Codec } from '../lang/code-units.js';
import { UnsupportedEncodingException } from '../lang/exceptions.js';
import { markedUtf16, utf16, utf8 } from '../lang/unicode.js';
import { ascii, gbk, latin1, windows1252 } from './code-pages.js';

/** The common charsets with Java's aliases. `jca-ts/util` adds the others. */
export const CHARSETS = {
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

/** The name of the charset in `table` that has this name or alias. */
export function findCharset<Name extends string>(
  table: Readonly<Record<Name, { readonly aliases: string }>>,
  charset: Charset,
): Name | undefined {
  const wanted = asString(charset, 'charset').toLowerCase();
  const names = Object.keys(table) as Name[];
  return names.find((name) => name.toLowerCase() === wanted || table[name].aliases.split(' ').includes(wanted));
}

/** The codec of one of `CHARSETS`. */
export function codecOf(charset: Charset = 'UTF-8'): Codec {
  const name = findCharset(CHARSETS, charset);
  if (name) return (codecs[name] ??= CHARSETS[name].make());
  const names = Object.keys(CHARSETS).join(', ');
  throw new UnsupportedEncodingException(`No charset is named "${charset.slice(0, 40)}". Use one of ${names}`);
}
