/** A `BigInteger` that is about to be printed. A bare `bigint` would pass for a `long`, which `%x` prints with no sign. */
export class BoxedBigInteger {
  /** The name in Java. */
  static readonly qualifiedName: string = 'java.math.BigInteger';

  /** The number. */
  readonly value: bigint;

  constructor(value: bigint) {
    this.value = value;
  }

  /** Java's hash code of a `BigInteger`, which is not that of a `Long`. */
  hashCode(): number {
    const hex = (this.value < 0n ? -this.value : this.value).toString(16);
    let hash = 0;
    for (let end = hex.length % 8; end <= hex.length; end += 8) {
      hash = (Math.imul(hash, 31) + parseInt(`0${hex.slice(Math.max(0, end - 8), end)}`, 16)) | 0;
    }
    return this.value < 0n ? -hash | 0 : hash;
  }

  /** The number in decimal. */
  toString(): string {
    return this.value.toString();
  }
}

/** Marks an argument of `format` as a `BigInteger`. A bare `bigint` is taken for a `long`. */
export function boxBigInteger(value: bigint): BoxedBigInteger;
/** Null stays null. */
export function boxBigInteger(value: bigint | null): BoxedBigInteger | null;
export function boxBigInteger(value: bigint | null): BoxedBigInteger | null {
  return value === null ? null : new BoxedBigInteger(value);
}
