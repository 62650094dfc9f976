import { hasMethod, isBytes, required, wrongType } from './arguments.js';
import { NoSuchElementException } from './exceptions.js';

function checkFunction(value: unknown, name: string): void {
  if (typeof value !== 'function') throw wrongType(name, 'a function', value);
}

/** `java.util.Optional`, as in `key.getBytes().orElseThrow()`. */
export class Optional<T> {
  readonly #value: T | null;

  protected constructor(value: T | null) {
    this.#value = value;
  }

  /** Holds a value. */
  static of<T>(value: T): Optional<T> {
    return new Optional(required(value ?? null, 'value'));
  }

  /** Holds a value, or nothing if it is null. */
  static ofNullable<T>(value: T | null): Optional<T> {
    return new Optional(value ?? null);
  }

  /** Holds nothing. */
  static empty<T>(): Optional<T> {
    return new Optional<T>(null);
  }

  /** Whether it holds a value. */
  isPresent(): boolean {
    return this.#value !== null;
  }

  /** Whether it holds nothing. */
  isEmpty(): boolean {
    return this.#value === null;
  }

  /**
   * The value.
   * @throws NoSuchElementException if there is none
   */
  get(): T {
    return this.orElseThrow();
  }

  /** The value, or else `other`. */
  orElse<Other>(other: Other): T | Other {
    return this.#value ?? other;
  }

  /** The value. If there is none, it throws what `failure` gives, or else `NoSuchElementException`. */
  orElseThrow(failure: () => unknown = () => new NoSuchElementException('There is no value')): T {
    checkFunction(failure, 'failure');
    if (this.#value === null) throw failure();
    return this.#value;
  }

  /** The value, or else what `make` gives. */
  orElseGet<Other>(make: () => Other): T | Other {
    checkFunction(make, 'make');
    return this.#value ?? make();
  }

  /** Gives the value to `action`, if there is one. */
  ifPresent(action: (value: T) => void): void {
    this.ifPresentOrElse(action, () => {});
  }

  /** Gives the value to `action`, or else runs `otherwise`. */
  ifPresentOrElse(action: (value: T) => void, otherwise: () => void): void {
    checkFunction(action, 'action');
    checkFunction(otherwise, 'otherwise');
    if (this.#value === null) otherwise();
    else action(this.#value);
  }

  /** Holds the value only if it passes `test`. */
  filter(test: (value: T) => boolean): Optional<T> {
    checkFunction(test, 'test');
    return this.#value === null || test(this.#value) ? this : Optional.empty();
  }

  /** Holds what `convert` makes of the value, unless either is null. */
  map<Result>(convert: (value: T) => Result | null): Optional<Result> {
    checkFunction(convert, 'convert');
    return Optional.ofNullable(this.#value === null ? null : convert(this.#value));
  }

  /** What `convert` makes of the value, if there is one. */
  flatMap<Result>(convert: (value: T) => Optional<Result>): Optional<Result> {
    checkFunction(convert, 'convert');
    return this.#value === null ? Optional.empty() : required(convert(this.#value), 'The result');
  }

  /** Whether `other` holds nothing as this does, or an equal value. */
  equals(other: unknown): boolean {
    if (!(other instanceof Optional)) return false;
    const value = this.#value;
    return hasMethod<Optional<T>>(value, 'equals') ? value.equals(other.#value) : value === other.#value;
  }

  /** `Optional[value]` or `Optional.empty`. Bytes are not shown. */
  toString(): string {
    if (this.#value === null) return 'Optional.empty';
    return `Optional[${isBytes(this.#value) ? '[B' : String(this.#value)}]`;
  }
}
