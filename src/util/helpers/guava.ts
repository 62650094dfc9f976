import { rangeOf } from '../../io/range.js';
import { type Bytes, asRequiredString, required } from '../../lang/arguments.js';
import {
  BASE32_DIGITS,
  BASE32_HEX_DIGITS,
  BASE64_DIGITS,
  fromDigits,
  toDigits,
  widthOf,
} from '../../lang/bit-groups.js';
import {
  IllegalArgumentException,
  IllegalStateException,
  UnsupportedOperationException,
} from '../../lang/exceptions.js';
import { fromTwosComplement, toBytes } from '../../lang/bigint.js';
import { type Mappings, pairsOf } from '../collections/abstract-map.js';
import { stringOf } from '../lang/objects.js';
import type { CharSequence } from '../lang/strings.js';

/** Guava's `BaseEncoding`. Its decoder takes only the alphabet's own letter case, and any amount of padding. */
export class BaseEncoding {
  readonly #alphabet: string;
  readonly #isPadded: boolean;

  private constructor(alphabet: string, isPadded = true) {
    [this.#alphabet, this.#isPadded] = [alphabet, isPadded];
  }

  /** Base64, with padding. */
  static base64(): BaseEncoding {
    return new BaseEncoding(BASE64_DIGITS);
  }

  /** Base64 with `-` and `_`, and with padding. */
  static base64Url(): BaseEncoding {
    return new BaseEncoding(BASE64_DIGITS.replace('+/', '-_'));
  }

  /** Base32, in upper case and with padding. */
  static base32(): BaseEncoding {
    return new BaseEncoding(BASE32_DIGITS);
  }

  /** Base32 with the digits `0` to `V`. */
  static base32Hex(): BaseEncoding {
    return new BaseEncoding(BASE32_HEX_DIGITS);
  }

  /** Hexadecimal, in upper case. */
  static base16(): BaseEncoding {
    return new BaseEncoding(BASE32_HEX_DIGITS.slice(0, 16), false);
  }

  /** The same encoding, which neither writes padding nor takes it. */
  omitPadding(): BaseEncoding {
    return new BaseEncoding(this.#alphabet, false);
  }

  /** The same encoding in lower case. */
  lowerCase(): BaseEncoding {
    return this.#inCase(this.#alphabet.toLowerCase());
  }

  /** The same encoding in upper case. */
  upperCase(): BaseEncoding {
    return this.#inCase(this.#alphabet.toUpperCase());
  }

  /** Encodes the bytes, or `length` of them from `offset`. */
  encode(bytes: Bytes, offset?: number, length?: number): string {
    return toDigits(rangeOf(bytes, offset, length), this.#alphabet, this.#isPadded);
  }

  /** Whether `decode` takes the text. */
  canDecode(text: CharSequence): boolean {
    return this.#valuesOf(text) !== undefined;
  }

  /** Decodes text. Throws `IllegalArgumentException` for a foreign character or an impossible length. */
  decode(text: CharSequence): Uint8Array<ArrayBuffer> {
    const values = this.#valuesOf(text);
    if (values) return fromDigits(values, widthOf(this.#alphabet));
    throw new IllegalArgumentException('The text is cut short, or has a character that is not in the alphabet');
  }

  #valuesOf(source: CharSequence): number[] | undefined {
    const units = required(source, 'text').toString().split('');
    while (this.#isPadded && units[units.length - 1] === '=') units.pop();
    const [values, width] = [units.map((unit) => this.#alphabet.indexOf(unit)), widthOf(this.#alphabet)];
    return values.includes(-1) || (values.length * width) % 8 >= width ? undefined : values;
  }

  #inCase(alphabet: string): BaseEncoding {
    if (alphabet.length === 64) throw new IllegalStateException('Base64 needs both letter cases');
    return new BaseEncoding(alphabet, this.#isPadded);
  }
}

/** What `Joiner.withKeyValueSeparator` gives. */
export interface MapJoiner {
  /** Each key with its value, in the map's order. */
  join(map: Mappings<unknown, unknown>): string;
}

/** Guava's `Joiner`. A null part throws `NullPointerException`, unless it is skipped or given a text. */
export class Joiner {
  readonly #separator: string;
  /** The text for null, or true to skip it. */
  readonly #forNull: string | true | undefined;

  private constructor(separator: string, forNull?: string | true) {
    [this.#separator, this.#forNull] = [asRequiredString(separator, 'separator'), forNull];
  }

  /** One that puts `separator` between the parts. */
  static on(separator: string): Joiner {
    return new Joiner(separator);
  }

  /** The same joiner, which leaves out null. */
  skipNulls(): Joiner {
    return this.#withNulls(true);
  }

  /** The same joiner, which writes `text` for null. */
  useForNull(text: string): Joiner {
    return this.#withNulls(asRequiredString(text, 'text'));
  }

  /** A joiner of maps, which puts `separator` between each key and its value. */
  withKeyValueSeparator(separator: string): MapJoiner {
    if (this.#forNull === true) throw new UnsupportedOperationException('A joiner of maps cannot skip null');
    const inner = new Joiner(separator, this.#forNull);
    return { join: (map) => this.join(pairsOf(map).map((pair) => inner.join(pair))) };
  }

  /** The parts as one text. */
  join(parts: Iterable<unknown>): string {
    const kept = [...parts].filter((part) => part != null || this.#forNull !== true);
    return kept.map((part) => stringOf(required(part ?? this.#forNull ?? null, 'A part'))).join(this.#separator);
  }

  #withNulls(forNull: string | true): Joiner {
    if (this.#forNull === undefined || this.#forNull === forNull) return new Joiner(this.#separator, forNull);
    throw new UnsupportedOperationException('The joiner has a rule for null already');
  }
}

function leading(bytes: Bytes, count: number): bigint {
  if (required(bytes, 'bytes').length < count)
    throw new IllegalArgumentException(`array too small: ${bytes.length} < ${count}`);
  return fromTwosComplement(rangeOf(bytes, 0, count));
}

/** Guava's `Ints`, to and from big-endian bytes. */
export const Ints = {
  /** The four bytes of an `int`. */
  toByteArray: (value: number): Uint8Array<ArrayBuffer> => toBytes(BigInt(value), 4),
  /** The `int` in the first four bytes. */
  fromByteArray: (bytes: Bytes): number => Number(leading(bytes, 4)),
};

/** Guava's `Longs`, to and from big-endian bytes. */
export const Longs = {
  /** The eight bytes of a `long`. */
  toByteArray: (value: bigint): Uint8Array<ArrayBuffer> => toBytes(value, 8),
  /** The `long` in the first eight bytes. */
  fromByteArray: (bytes: Bytes): bigint => leading(bytes, 8),
};
