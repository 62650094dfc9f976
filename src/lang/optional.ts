import { required, wrongType } from './arguments.js';
import { NoSuchElementException } from './exceptions.js';

/** As much of `java.util.Optional` as the keys' getters need: `key.getBytes().orElseThrow()`. */
export class Optional<T> {
  readonly #value: T | null;

  private constructor(value: T | null) {
    this.#value = value;
  }

  /** Holds a value. */
  static of<T>(value: T): Optional<T> {
    return new Optional(required(value ?? null, 'value'));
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
    if (typeof failure !== 'function') throw wrongType('failure', 'a function', failure);
    if (this.#value === null) throw failure();
    return this.#value;
  }
}
