import { CHARSETS, type Charset as CommonCharset, codecOf as commonCodec, findCharset } from '../../../io/charsets.js';
import { rangeOf } from '../../../io/range.js';
import { type Bytes, asInteger, asString } from '../../../lang/arguments.js';
import type { Codec } from '../../../lang/code-units.js';
import { IllegalArgumentException, UnsupportedEncodingException } from '../../../lang/exceptions.js';
import type { Failure } from '../../../lang/failures.js';
import { StringIndexOutOfBoundsException } from '../errors.js';
import { WINDOWS_949, makeCodec } from './codecs.js';
import { PAGES } from './pages.js';

/** The name of a charset, or any of Java's aliases for it, in any letter case. */
export type Charset = CommonCharset;

/** No charset has this name. */
export class UnsupportedCharsetException extends IllegalArgumentException {
  protected static override readonly javaName: string = 'UnsupportedCharsetException';
}

/** A name has characters that no charset's name may have. */
export class IllegalCharsetNameException extends IllegalArgumentException {
  protected static override readonly javaName: string = 'IllegalCharsetNameException';
}

const allCharsets = (): Record<string, { aliases: string }> => ({
  ...CHARSETS,
  ...PAGES,
  [WINDOWS_949.name]: WINDOWS_949,
});

/** The names that have been asked for, in lower case, so that there are only so many. */
const knownNames = /* @__PURE__ */ new Map<string, string>();

/** Java's name for the charset with this name or alias, if it is one that we have. */
export function canonicalName(charset: Charset): string | undefined {
  const key = asString(charset, 'charset').toLowerCase();
  const name = knownNames.get(key) ?? findCharset(allCharsets(), key);
  if (name) knownNames.set(key, name);
  return name;
}

function requireName(charset: Charset, Unknown: Failure): string {
  const name = canonicalName(charset);
  if (name) return name;
  throw new Unknown(
    `No charset is named "${charset.slice(0, 40)}". Use one of ${Object.keys(allCharsets()).join(', ')}`,
  );
}

function checkLegal(name: Charset): Charset {
  if (/^[a-z\d][-\w+:.]*$/i.test(asString(name, 'charset'))) return name;
  throw new IllegalCharsetNameException("A charset's name has only letters, digits and the signs - + : _ .");
}

const codecs = /* @__PURE__ */ new Map<string, Codec>();

function codecOf(charset: Charset = 'UTF-8'): Codec {
  const name = codecs.has(charset) ? charset : requireName(charset, UnsupportedEncodingException);
  let codec = codecs.get(name);
  if (!codec) codecs.set(name, (codec = name in CHARSETS ? commonCodec(name) : makeCodec(name)));
  return codec;
}

/** `java.nio.charset.Charset`. A charset is its name here. */
export const Charset = {
  /** The canonical form of a name or alias. */
  forName: (name: Charset): Charset => requireName(checkLegal(name), UnsupportedCharsetException),
  /** Whether `forName` knows the name. */
  isSupported: (name: Charset): boolean => canonicalName(checkLegal(name)) !== undefined,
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
  asString(text, 'text');
  return codecOf(charset).encode(text);
}

/** Java's `new String(bytes, charset)`, by default in UTF-8. Bytes that are not text become U+FFFD. */
export function newString(bytes: Bytes, charset?: Charset): string;
/** Java's `new String(bytes, offset, length, charset)`. */
export function newString(bytes: Bytes, offset: number, length: number, charset?: Charset): string;
export function newString(bytes: Bytes, second?: Charset | number, length?: number, charset?: Charset): string {
  if (length !== undefined) {
    return codecOf(charset).decode(
      rangeOf(bytes, asInteger(second, 'offset'), length, StringIndexOutOfBoundsException),
    );
  }
  const all = rangeOf(bytes);
  return codecOf(second as Charset).decode(all);
}
