import { rangeOf } from '../io/range.js';
import { type Bytes, asInteger } from '../lang/arguments.js';
import { latin1Bytes, stringOf } from '../lang/code-units.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { type Base64Style, base64Text, foreignCharacters, fromBase64, toBase64 } from '../lang/base64.js';

/** Gives `result`, or with a target copies it there and gives its length. */
function deliver(result: Uint8Array<ArrayBuffer>, target: Bytes | undefined): Uint8Array<ArrayBuffer> | number {
  if (target === undefined) return result;
  rangeOf(target, 0, result.length, IllegalArgumentException).set(result);
  return result.length;
}

/** Java's `Base64.Encoder`. */
export class Base64Encoder {
  readonly #style: Base64Style;

  /** @internal */
  constructor(style: Partial<Base64Style>) {
    this.#style = { urlSafe: false, padded: true, lineLength: 0, separator: '', ...style };
  }

  /** Encodes to a string. */
  encodeToString(source: Bytes): string {
    return toBase64(rangeOf(source), this.#style);
  }

  /** Encodes to ASCII bytes. */
  encode(source: Bytes): Uint8Array<ArrayBuffer>;
  /** Encodes into `target`, and gives the number of bytes written. */
  encode(source: Bytes, target: Bytes): number;
  encode(source: Bytes, target?: Bytes): Uint8Array<ArrayBuffer> | number {
    return deliver(latin1Bytes(this.encodeToString(source)), target);
  }

  /** An encoder like this one that writes no `=`. */
  withoutPadding(): Base64Encoder {
    return new Base64Encoder({ ...this.#style, padded: false });
  }
}

/** Java's `Base64.Decoder`. */
export class Base64Decoder {
  readonly #kind: 'basic' | 'url' | 'mime';

  /** @internal */
  constructor(kind: 'basic' | 'url' | 'mime') {
    this.#kind = kind;
  }

  /** Decodes a string or ASCII bytes, with or without padding. */
  decode(source: string | Bytes): Uint8Array<ArrayBuffer>;
  /** Decodes into `target`, and gives the number of bytes written. */
  decode(source: Bytes, target: Bytes): number;
  decode(source: string | Bytes, target?: Bytes): Uint8Array<ArrayBuffer> | number {
    const text = base64Text(source);
    return deliver(
      fromBase64(this.#kind === 'mime' ? mimeDigits(text) : strictDigits(text, this.#kind === 'url')),
      target,
    );
  }
}

function strictDigits(text: string, urlSafe: boolean): string {
  const index = text.search(foreignCharacters(urlSafe));
  if (index < 0) return text;
  throw new IllegalArgumentException(`The character at index ${index} is not Base64${adviceOnDecoder(text)}`);
}

/** Names only a decoder that loses nothing of this text. The MIME decoder would skip `-` and `_`, and give other bytes. */
function adviceOnDecoder(text: string): string {
  if (text.includes('-----')) return '. It looks like PEM: use readPublicKey, readPrivateKey or readCertificate';
  if (/[^\w+/=\s-]/.test(text)) return '. Look for quotation marks, a prefix, or escapes such as %2B and \\n';
  if (!/[-_]/.test(text)) {
    return /\s/.test(text)
      ? ". Use getMimeDecoder() for line breaks, and getDecoder() after replacing spaces that were once '+'"
      : ". Use getDecoder() for '+' and '/'";
  }
  return /[+/\s]/.test(text)
    ? ". Use Base64.decodeBase64 from 'jca-ts/commons-codec', which takes line breaks and both alphabets"
    : ". Use getUrlDecoder() for '-' and '_'";
}

/** Drops foreign characters. Java wants the padding in one piece, and then lets any number of `=` follow. */
function mimeDigits(text: string): string {
  const foreign = foreignCharacters(false);
  const end = text.indexOf('=');
  if (end < 0) return text.replace(foreign, '');
  const digits = text.slice(0, end).replace(foreign, '');
  const padding = digits.length % 4 === 2 && text[end + 1] === '=' ? '==' : '=';
  return digits + padding + text.slice(end).replace(foreign, '').replaceAll('=', '');
}

/**
 * `java.util.Base64`.
 *
 * It has no `wrap` streams.
 */
export const Base64 = {
  /** Encodes with `+` and `/`, in one line. */
  getEncoder: (): Base64Encoder => new Base64Encoder({}),

  /** Encodes with `-` and `_`, in one line. */
  getUrlEncoder: (): Base64Encoder => new Base64Encoder({ urlSafe: true }),

  /** Encodes in lines, by default of 76 characters with CRLF between. The length is rounded down to a multiple of 4. */
  getMimeEncoder(lineLength = 76, lineSeparator: Bytes = Uint8Array.of(13, 10)): Base64Encoder {
    const separator = stringOf(rangeOf(lineSeparator));
    if (separator.replace(foreignCharacters(false), '')) {
      throw new IllegalArgumentException('lineSeparator must hold no Base64 character');
    }
    const groups = Math.max(0, Math.floor(asInteger(lineLength, 'lineLength') / 4));
    return new Base64Encoder({ lineLength: 4 * groups, separator });
  },

  /** Decodes with `+` and `/`, and refuses any other character, line breaks too. */
  getDecoder: (): Base64Decoder => new Base64Decoder('basic'),

  /** Decodes with `-` and `_`, and refuses any other character. */
  getUrlDecoder: (): Base64Decoder => new Base64Decoder('url'),

  /** Decodes with `+` and `/`, and skips any other character. */
  getMimeDecoder: (): Base64Decoder => new Base64Decoder('mime'),
};

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested classes, as types
export declare namespace Base64 {
  /** What `getEncoder` and its siblings give. */
  type Encoder = Base64Encoder;
  /** What `getDecoder` and its siblings give. */
  type Decoder = Base64Decoder;
}
