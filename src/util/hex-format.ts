import { rangeOf } from '../io/range.js';
import { type Bytes, asInteger, asString } from '../lang/arguments.js';
import { checkTextLength, stringOf } from '../lang/code-units.js';
import { IllegalArgumentException, IndexOutOfBoundsException, NumberFormatException } from '../lang/exceptions.js';

interface HexStyle {
  readonly delimiter: string;
  readonly prefix: string;
  readonly suffix: string;
  readonly upperCase: boolean;
}

function digitAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const letter = code | 0x20;
  if (letter >= 0x61 && letter <= 0x66) return letter - 0x61 + 10;
  throw new NumberFormatException(`The character at index ${index} is not a hexadecimal digit`);
}

/** Checks that `literal` stands at `index`, and gives the index after it. */
function passOver(text: string, index: number, literal: string): number {
  if (literal === '' || text.startsWith(literal, index)) return index + literal.length;
  throw new IllegalArgumentException(`The hexadecimal text should have "${literal}" at index ${index}`);
}

/**
 * `java.util.HexFormat`: two digits a byte, with a delimiter, a prefix and a suffix if wanted. It never changes.
 *
 * It has no `toHexDigits` or `fromHexDigits`.
 */
export class HexFormat {
  readonly #style: HexStyle;

  private constructor(style: HexStyle) {
    this.#style = style;
  }

  /** Lower case, with nothing around or between the bytes. */
  static of(): HexFormat {
    return new HexFormat({ delimiter: '', prefix: '', suffix: '', upperCase: false });
  }

  /** Lower case, with `delimiter` between the bytes. */
  static ofDelimiter(delimiter: string): HexFormat {
    return HexFormat.of().withDelimiter(delimiter);
  }

  /** This format with `delimiter` between the bytes. */
  withDelimiter(delimiter: string): HexFormat {
    return new HexFormat({ ...this.#style, delimiter: asString(delimiter, 'delimiter') });
  }

  /** This format with `prefix` before each byte. */
  withPrefix(prefix: string): HexFormat {
    return new HexFormat({ ...this.#style, prefix: asString(prefix, 'prefix') });
  }

  /** This format with `suffix` after each byte. */
  withSuffix(suffix: string): HexFormat {
    return new HexFormat({ ...this.#style, suffix: asString(suffix, 'suffix') });
  }

  /** This format with the digits `A` to `F`. */
  withUpperCase(): HexFormat {
    return new HexFormat({ ...this.#style, upperCase: true });
  }

  /** This format with the digits `a` to `f`. */
  withLowerCase(): HexFormat {
    return new HexFormat({ ...this.#style, upperCase: false });
  }

  /** What stands between the bytes. */
  delimiter(): string {
    return this.#style.delimiter;
  }

  /** What stands before each byte. */
  prefix(): string {
    return this.#style.prefix;
  }

  /** What stands after each byte. */
  suffix(): string {
    return this.#style.suffix;
  }

  /** Whether it writes `A` to `F`. */
  isUpperCase(): boolean {
    return this.#style.upperCase;
  }

  /** Formats the bytes, or those from `fromIndex` up to `toIndex`. */
  formatHex(bytes: Bytes, fromIndex = 0, toIndex?: number): string {
    const { delimiter, prefix, suffix, upperCase } = this.#style;
    const length =
      toIndex === undefined ? undefined : asInteger(toIndex, 'toIndex') - asInteger(fromIndex, 'fromIndex');
    const digits = upperCase ? '0123456789ABCDEF' : '0123456789abcdef';
    const source = rangeOf(bytes, fromIndex, length);
    const cell = `${prefix}00${suffix}${delimiter}`;
    checkTextLength(source.length * cell.length);
    const units = new Uint16Array(source.length * cell.length);
    for (let i = 0, start = 0; i < source.length; i++, start += cell.length) {
      for (let j = 0; j < cell.length; j++) units[start + j] = cell.charCodeAt(j);
      units[start + prefix.length] = digits.charCodeAt(source[i] >> 4);
      units[start + prefix.length + 1] = digits.charCodeAt(source[i] & 15);
    }
    return stringOf(units.subarray(0, units.length - delimiter.length));
  }

  /** Parses text of this format in either letter case, or the part of it from `fromIndex` up to `toIndex`. */
  parseHex(text: string, fromIndex = 0, toIndex: number = asString(text, 'text').length): Uint8Array<ArrayBuffer> {
    const { delimiter, prefix, suffix } = this.#style;
    const length = asInteger(toIndex, 'toIndex') - asInteger(fromIndex, 'fromIndex');
    if (fromIndex < 0 || length < 0 || toIndex > asString(text, 'text').length) {
      throw new IndexOutOfBoundsException(`The range from ${fromIndex} to ${toIndex} lies outside the text`);
    }
    const count = length && (length + delimiter.length) / (prefix.length + 2 + suffix.length + delimiter.length);
    if (!Number.isInteger(count)) {
      throw new IllegalArgumentException(`${length} characters are not a whole number of bytes in this format`);
    }
    const bytes = new Uint8Array(count);
    for (let i = 0, index = fromIndex; i < count; i++) {
      if (i > 0) index = passOver(text, index, delimiter);
      index = passOver(text, index, prefix);
      bytes[i] = (digitAt(text, index) << 4) | digitAt(text, index + 1);
      index = passOver(text, index + 2, suffix);
    }
    return bytes;
  }
}
