import { asLong } from '../../lang/arguments.js';
import { compareTo, hashCode } from '../lang/objects.js';

/** `java.time.Instant`, to the millisecond, as Java 8's clock has it. */
export class Instant {
  readonly #millis: bigint;

  private constructor(millis: bigint) {
    this.#millis = millis;
  }

  /** This moment. */
  static now(): Instant {
    return Instant.ofEpochMilli(Date.now());
  }

  /** This many milliseconds after the start of 1970. */
  static ofEpochMilli(millis: number | bigint): Instant {
    return new Instant(asLong(millis, 'millis'));
  }

  /** This many seconds after the start of 1970. */
  static ofEpochSecond(seconds: number | bigint): Instant {
    return new Instant(1000n * asLong(seconds, 'seconds'));
  }

  /** The milliseconds since the start of 1970. */
  toEpochMilli(): bigint {
    return this.#millis;
  }

  /** The whole seconds since the start of 1970, rounded down. */
  getEpochSecond(): bigint {
    return (this.#millis - this.#fraction()) / 1000n;
  }

  /** The nanoseconds since the start of the second. */
  getNano(): number {
    return 1e6 * Number(this.#fraction());
  }

  /** This many milliseconds later. */
  plusMillis(millis: number | bigint): Instant {
    return new Instant(this.#millis + asLong(millis, 'millis'));
  }

  /** This many milliseconds earlier. */
  minusMillis(millis: number | bigint): Instant {
    return new Instant(this.#millis - asLong(millis, 'millis'));
  }

  /** This many seconds later. */
  plusSeconds(seconds: number | bigint): Instant {
    return new Instant(this.#millis + 1000n * asLong(seconds, 'seconds'));
  }

  /** This many seconds earlier. */
  minusSeconds(seconds: number | bigint): Instant {
    return new Instant(this.#millis - 1000n * asLong(seconds, 'seconds'));
  }

  /** Whether this is earlier than `other`. */
  isBefore(other: Instant): boolean {
    return this.#millis < other.#millis;
  }

  /** Whether this is later than `other`. */
  isAfter(other: Instant): boolean {
    return this.#millis > other.#millis;
  }

  /** Negative, zero or positive, as this is earlier than `other`, the same, or later. */
  compareTo(other: Instant): number {
    return compareTo(this.getEpochSecond(), other.getEpochSecond()) || this.getNano() - other.getNano();
  }

  /** Whether `other` is the same moment. */
  equals(other: unknown): boolean {
    return other instanceof Instant && this.#millis === other.#millis;
  }

  /** The hash code that Java gives. */
  hashCode(): number {
    return (hashCode(this.getEpochSecond()) + Math.imul(51, this.getNano())) | 0;
  }

  /** ISO 8601 in UTC, with milliseconds only if there are any: `2024-02-29T12:00:00Z`. */
  toString(): string {
    const text = new Date(Number(this.#millis)).toISOString();
    return text.replace('.000Z', 'Z').replace(/^([+-])0{0,2}(?=\d{4})/, '$1');
  }

  #fraction(): bigint {
    return ((this.#millis % 1000n) + 1000n) % 1000n;
  }
}
