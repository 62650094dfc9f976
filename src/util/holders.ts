// What Java shares between threads. With one thread, each is a plain variable.
import { asLong } from '../lang/arguments.js';
import { toSigned } from '../lang/bigint.js';
import { stringOf } from './lang/objects.js';

/** `java.lang.ThreadLocal`. */
export class ThreadLocal<T> {
  #held: { value: T | null } | undefined;

  /** One whose first value is what `make` gives, when it is asked for. */
  static withInitial<T>(make: () => T): ThreadLocal<T> {
    const local = new ThreadLocal<T>();
    local.initialValue = make;
    return local;
  }

  /** The value. */
  get(): T | null {
    return (this.#held ??= { value: this.initialValue() }).value;
  }

  /** Replaces the value. */
  set(value: T | null): void {
    this.#held = { value };
  }

  /** Forgets the value, so that `get` makes a first one again. */
  remove(): void {
    this.#held = undefined;
  }

  /** The first value, which is null unless a subclass says otherwise. */
  protected initialValue(): T | null {
    return null;
  }
}

/** `java.util.concurrent.atomic.AtomicReference`. */
export class AtomicReference<V> {
  #value: V;

  /** Takes the first value. */
  constructor(value: V = null as V) {
    this.#value = value;
  }

  /** The value. */
  get(): V {
    return this.#value;
  }

  /** Replaces the value. */
  set(value: V): void {
    this.#value = value;
  }

  /** Replaces the value, and gives the old one. */
  getAndSet(value: V): V {
    return this.getAndUpdate(() => value);
  }

  /** Replaces the value if it is `expected` itself, and says whether it did. */
  compareAndSet(expected: V, value: V): boolean {
    if (this.#value !== expected) return false;
    this.#value = value;
    return true;
  }

  /** Replaces the value by what `change` makes of it, and gives the old one. */
  getAndUpdate(change: (value: V) => V): V {
    const old = this.#value;
    this.#value = change(old);
    return old;
  }

  /** Replaces the value by what `change` makes of it, and gives the new one. */
  updateAndGet(change: (value: V) => V): V {
    return (this.#value = change(this.#value));
  }

  /** The value as text. */
  toString(): string {
    return stringOf(this.#value);
  }
}

/** `java.util.concurrent.atomic.AtomicBoolean`. */
export class AtomicBoolean extends AtomicReference<boolean> {
  /** Takes the first value. */
  constructor(value = false) {
    super(value);
  }
}

/** What the two counters share. */
export abstract class AtomicNumber<V> extends AtomicReference<V> {
  /** Adds `delta`, and gives the new value. */
  addAndGet(delta: V): V {
    return this.updateAndGet((value) => this.sum(value, delta));
  }

  /** Adds `delta`, and gives the old value. */
  getAndAdd(delta: V): V {
    return this.getAndSet(this.sum(this.get(), delta));
  }

  /** Adds 1, and gives the new value. */
  incrementAndGet(): V {
    return this.updateAndGet((value) => this.sum(value, 1));
  }

  /** Adds 1, and gives the old value. */
  getAndIncrement(): V {
    return this.getAndSet(this.sum(this.get(), 1));
  }

  /** Subtracts 1, and gives the new value. */
  decrementAndGet(): V {
    return this.updateAndGet((value) => this.sum(value, -1));
  }

  /** Subtracts 1, and gives the old value. */
  getAndDecrement(): V {
    return this.getAndSet(this.sum(this.get(), -1));
  }

  /** Adds, and wraps around as Java does. */
  protected abstract sum(value: V, delta: V | number): V;
}

/** `java.util.concurrent.atomic.AtomicInteger`. */
export class AtomicInteger extends AtomicNumber<number> {
  /** Takes the first value. */
  constructor(value = 0) {
    super(value);
  }

  protected sum(value: number, delta: number): number {
    return (value + delta) | 0;
  }
}

/** `java.util.concurrent.atomic.AtomicLong`. */
export class AtomicLong extends AtomicNumber<bigint> {
  /** Takes the first value. */
  constructor(value = 0n) {
    super(asLong(value, 'value'));
  }

  protected sum(value: bigint, delta: bigint | number): bigint {
    return toSigned(value + BigInt(delta), 64);
  }
}
