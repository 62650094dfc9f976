// java.lang.Number, and the boxes that are objects here so that they keep their class.
import { doubleToString, floatToString } from './decimal.js';
import { ClassCastException } from './errors.js';
import { Long, low64 } from './long.js';
import { hashCode, requireNonNull } from './objects.js';
import { nearest, parseFloating } from './parse-floating.js';
import { parseSmall, withRadix } from './parse-integer.js';

/** `java.lang.Number`. A number is an `Integer`, and a bigint is a `Long` or a `BigInteger`. */
export type JavaNumber = number | bigint | NumberBox;

/** Stands for Java's `Number` in `instanceof` and in `cast`. */
export const JavaNumber: {
  /** Whether `value` is a number, a `bigint` or a boxed number. */
  [Symbol.hasInstance](value: unknown): value is JavaNumber;
} = {
  [Symbol.hasInstance]: (value: unknown): value is JavaNumber =>
    typeof value === 'number' || typeof value === 'bigint' || value instanceof NumberBox,
};

/** A byte as Java sees it, from -128 to 127. Arrays here hold it from 0 to 255. */
export function signedByte(value: number): number {
  return (value << 24) >> 24;
}

/** Java's `number.intValue()`: the low 32 bits of a whole number, or the nearest `int` toward zero of a fraction. */
export function intValue(number: JavaNumber): number {
  if (typeof number === 'bigint') return Number(number & 0xffffffffn) | 0;
  return Math.min(Math.max(doubleValue(number), -0x80000000), 0x7fffffff) | 0;
}

/** Java's `number.longValue()`: the low 64 bits of a whole number, or the nearest `long` toward zero of a fraction. */
export function longValue(number: JavaNumber): bigint {
  if (typeof number === 'bigint') return low64(number);
  const value = doubleValue(number);
  if (Math.abs(value) >= 2 ** 63) return value < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  return BigInt(Math.trunc(value) || 0);
}

/** Java's `number.floatValue()`. */
export function floatValue(number: JavaNumber): number {
  if (typeof number !== 'bigint') return Math.fround(doubleValue(number));
  return number < 0n ? -nearest('float', -number) : nearest('float', number);
}

/** Java's `number.doubleValue()`. */
export function doubleValue(number: JavaNumber): number {
  return typeof number === 'object' ? number.doubleValue() : Number(number);
}

/** What `Byte`, `Short`, `Float` and `Double` share. */
export abstract class NumberBox {
  readonly #value: number;

  protected constructor(value: number) {
    this.#value = value;
  }

  /** The number as a `byte`, from -128 to 127. */
  byteValue(): number {
    return signedByte(this.intValue());
  }

  /** The number as a `short`. */
  shortValue(): number {
    return (this.intValue() << 16) >> 16;
  }

  /** The number as an `int`. */
  intValue(): number {
    return intValue(this.#value);
  }

  /** The number as a `long`. */
  longValue(): bigint {
    return longValue(this.#value);
  }

  /** The number as a `float`. */
  floatValue(): number {
    return Math.fround(this.#value);
  }

  /** The number as a `double`. */
  doubleValue(): number {
    return this.#value;
  }

  /** Whether `other` is of the same class and holds the same number. Here NaN equals itself, and 0.0 is not -0.0. */
  equals(other: unknown): boolean {
    return other instanceof NumberBox && other.constructor === this.constructor && Object.is(other.#value, this.#value);
  }

  /** Java's hash code. */
  hashCode(): number {
    return this.#value;
  }

  /** Negative, zero or positive. */
  compareTo(other: NumberBox): number {
    return this.#value - this.operand(other);
  }

  /** The number as Java prints it. */
  toString(): string {
    return String(this.#value);
  }

  /** The number in a box that must be of this class. */
  protected operand(other: NumberBox): number {
    if (requireNonNull(other).constructor === this.constructor) return other.#value;
    throw new ClassCastException('Numbers of different classes cannot be compared');
  }
}

const bytes: Byte[] = [];
const shorts: Short[] = [];

/** `java.lang.Byte`. */
export class Byte extends NumberBox {
  /** The name in Java. */
  static readonly qualifiedName: string = 'java.lang.Byte';
  /** The smallest `byte`. */
  static readonly MIN_VALUE: number = -128;
  /** The largest `byte`. */
  static readonly MAX_VALUE: number = 127;
  /** The bits in a `byte`. */
  static readonly SIZE: number = 8;
  /** The bytes in a `byte`. */
  static readonly BYTES: number = 1;

  /** A new box. `valueOf` shares them. */
  constructor(value: number) {
    super(signedByte(value));
  }

  /** Boxes a byte, signed or not. */
  static override valueOf(value: number): Byte {
    return (bytes[value & 0xff] ??= new Byte(value));
  }

  /** Reads a number from -128 to 127, so `ff` is refused. */
  static parseByte(text: string | null, radix = 10): number {
    return parseSmall(text, radix, -128, 127);
  }

  /** Reads a byte in decimal, in hexadecimal after `0x` or `#`, or in octal after `0`. */
  static decode(text: string): Byte {
    return Byte.valueOf(Byte.parseByte(...withRadix(text)));
  }
}

/** `java.lang.Short`. */
export class Short extends NumberBox {
  /** The name in Java. */
  static readonly qualifiedName: string = 'java.lang.Short';
  /** The smallest `short`. */
  static readonly MIN_VALUE: number = -0x8000;
  /** The largest `short`. */
  static readonly MAX_VALUE: number = 0x7fff;
  /** The bits in a `short`. */
  static readonly SIZE: number = 16;
  /** The bytes in a `short`. */
  static readonly BYTES: number = 2;

  /** A new box. `valueOf` shares the small ones. */
  constructor(value: number) {
    super((value << 16) >> 16);
  }

  /** Boxes a `short`. */
  static override valueOf(value: number): Short {
    return value === signedByte(value) ? (shorts[value & 0xff] ??= new Short(value)) : new Short(value);
  }

  /** Reads a number from -32768 to 32767. */
  static parseShort(text: string | null, radix = 10): number {
    return parseSmall(text, radix, -0x8000, 0x7fff);
  }

  /** Reads a `short` in decimal, in hexadecimal after `0x` or `#`, or in octal after `0`. */
  static decode(text: string): Short {
    return Short.valueOf(Short.parseShort(...withRadix(text)));
  }

  /** The two bytes in the opposite order. */
  static reverseBytes(value: number): number {
    return ((value << 24) >> 16) | ((value >> 8) & 0xff);
  }
}

/** The order of `Double.compare`, in which -0.0 comes before 0.0, and NaN comes last. */
export function compareFloating(a: number, b: number): number {
  if (Object.is(a, b)) return 0;
  return a < b || Number.isNaN(b) || (a === b && Object.is(a, -0)) ? -1 : 1;
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** `java.lang.Float`. */
export class Float extends NumberBox {
  /** The name in Java. */
  static readonly qualifiedName: string = 'java.lang.Float';
  /** The smallest positive `float`. */
  static readonly MIN_VALUE: number = 1.401298464324817e-45;
  /** The largest finite `float`. */
  static readonly MAX_VALUE: number = 3.4028234663852886e38;
  /** The bits in a `float`. */
  static readonly SIZE: number = 32;
  /** The bytes in a `float`. */
  static readonly BYTES: number = 4;

  /** A new box. */
  constructor(value: number) {
    super(Math.fround(value));
  }

  /** Boxes a `float`. */
  static override valueOf(value: number): Float {
    return new Float(value);
  }

  /** Reads a number as Java writes one, and rounds it once. */
  static parseFloat(text: string): number {
    return parseFloating(text, 'float');
  }

  /** The bits of IEEE 754, with one pattern for every NaN. */
  static floatToIntBits(value: number): number {
    bits.setFloat32(0, value);
    return Number.isNaN(value) ? 0x7fc00000 : bits.getInt32(0);
  }

  /** The `float` with these bits. */
  static intBitsToFloat(value: number): number {
    bits.setInt32(0, value);
    return bits.getFloat32(0);
  }

  /** -1, 0 or 1. Here -0.0 comes before 0.0, and NaN comes last. */
  static compare(a: number, b: number): number {
    return compareFloating(a, b);
  }

  override hashCode(): number {
    return Float.floatToIntBits(this.doubleValue());
  }

  override compareTo(other: NumberBox): number {
    return compareFloating(this.doubleValue(), this.operand(other));
  }

  override toString(): string {
    return floatToString(this.doubleValue());
  }
}

/** `java.lang.Double`. */
export class Double extends NumberBox {
  /** The name in Java. */
  static readonly qualifiedName: string = 'java.lang.Double';
  /** The smallest positive `double`. */
  static readonly MIN_VALUE: number = 5e-324;
  /** The largest finite `double`. */
  static readonly MAX_VALUE: number = 1.7976931348623157e308;
  /** The bits in a `double`. */
  static readonly SIZE: number = 64;
  /** The bytes in a `double`. */
  static readonly BYTES: number = 8;

  /** A new box. */
  constructor(value: number) {
    super(value);
  }

  /** Boxes a `double`. */
  static override valueOf(value: number): Double {
    return new Double(value);
  }

  /** Reads a number as Java writes one. Unlike `Number`, it throws `NumberFormatException` for anything else. */
  static parseDouble(text: string): number {
    return parseFloating(text, 'double');
  }

  /** The bits of IEEE 754, with one pattern for every NaN. */
  static doubleToLongBits(value: number): bigint {
    bits.setFloat64(0, value);
    return Number.isNaN(value) ? 0x7ff8000000000000n : bits.getBigInt64(0);
  }

  /** The `double` with these bits. */
  static longBitsToDouble(value: bigint): number {
    bits.setBigInt64(0, value);
    return bits.getFloat64(0);
  }

  /** -1, 0 or 1. Here -0.0 comes before 0.0, and NaN comes last. */
  static compare(a: number, b: number): number {
    return compareFloating(a, b);
  }

  override hashCode(): number {
    return hashCode(Double.doubleToLongBits(this.doubleValue()));
  }

  override compareTo(other: NumberBox): number {
    return compareFloating(this.doubleValue(), this.operand(other));
  }

  override toString(): string {
    return doubleToString(this.doubleValue());
  }
}
