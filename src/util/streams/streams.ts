// The streams turn into one another, so they share a file.
import { asRequiredString, required } from '../../lang/arguments.js';
import { toSigned } from '../../lang/bigint.js';
import { Optional } from '../../lang/optional.js';
import { UnmodifiableList } from '../collections/abstract-list.js';
import { type Comparator, naturalOrder } from '../collections/comparator.js';
import { ArrayList, type List } from '../collections/lists.js';
import type { Collector } from './collectors.js';
import { type Flow, Pipeline, flowOf } from './pipeline.js';

function optionalOf<T>(found: T[]): Optional<T> {
  return found.length > 0 ? Optional.of(found[0]) : Optional.empty();
}

/** A seed, perhaps a test for going on, and the step. */
type Iteration<T> = [seed: T, next: (last: T) => T] | [seed: T, hasNext: (value: T) => boolean, next: (last: T) => T];

function iterated<T>(...args: Iteration<T>): Flow<T> {
  const [seed, hasNext, next] = args.length === 3 ? args : [args[0], () => true, args[1]];
  return {
    *elements() {
      for (let value = seed; hasNext(value); value = next(value)) yield value;
    },
  };
}

function generated<T>(make: () => T): Flow<T> {
  return {
    *elements() {
      for (;;) yield make();
    },
  };
}

/** `java.util.stream.Stream`. Java's `collection.stream()` and `Arrays.stream(array)` are `Stream.from(…)`. */
export class Stream<T> extends Pipeline<T> {
  /** @internal */
  constructor(flow: Flow<T>) {
    super(flow);
  }

  /** The elements of a collection or an array. */
  static from<T>(source: Iterable<T>): Stream<T> {
    return new Stream(flowOf(required(source, 'source')));
  }

  /** These elements. */
  static of<T>(...elements: T[]): Stream<T> {
    return Stream.from(elements);
  }

  /** A seed, and what `next` makes of each element in turn. */
  static iterate<T>(...args: Iteration<T>): Stream<T> {
    return new Stream(iterated(...args));
  }

  /** What `make` gives, without end. */
  static generate<T>(make: () => T): Stream<T> {
    return new Stream(generated(make));
  }

  /** One stream after the other. */
  static concat<T>(first: Stream<T>, second: Stream<T>): Stream<T> {
    const [a, b] = [first.take(), second.take()];
    return new Stream({
      size: a.size && b.size && (() => a.size!() + b.size!()),
      *elements() {
        yield* a.elements();
        yield* b.elements();
      },
    });
  }

  /** What `convert` makes of each element. */
  map<R>(convert: (element: T) => R): Stream<R> {
    return new Stream(this.mapped(convert));
  }

  /** The `int` that `convert` makes of each element. */
  mapToInt(convert: (element: T) => number): IntStream {
    return new IntStream(this.mapped(convert));
  }

  /** The `long` that `convert` makes of each element. */
  mapToLong(convert: (element: T) => bigint): LongStream {
    return new LongStream(this.mapped(convert));
  }

  /** The elements of each stream that `convert` makes. */
  flatMap<R>(convert: (element: T) => Stream<R> | null): Stream<R> {
    return new Stream(this.flattened(convert));
  }

  /** The first element. */
  findFirst(): Optional<T> {
    return optionalOf(this.first());
  }

  /** The first of the least elements. */
  min(order: Comparator<T>): Optional<T> {
    return this.reduce((a, b) => (order(a, b) <= 0 ? a : b));
  }

  /** The first of the greatest elements. */
  max(order: Comparator<T>): Optional<T> {
    return this.reduce((a, b) => (order(a, b) >= 0 ? a : b));
  }

  /** The elements combined from the left. */
  reduce(combine: (sum: T, element: T) => T): Optional<T>;
  /** The elements combined from the left, after `start`. */
  reduce<U = T>(start: U, combine: (sum: U, element: T) => U, merge?: (a: U, b: U) => U): U;
  reduce(first: unknown, combine?: (sum: T, element: T) => T): unknown {
    return combine ? this.folded(combine, [first as T])[0] : optionalOf(this.folded(first as (a: T, b: T) => T));
  }

  /** What one of `Collectors` makes of the elements. */
  collect<R>(collector: Collector<T, unknown, R>): R;
  /** A container from `make`, after `add` was given it with each element. */
  collect<R>(make: () => R, add: (container: R, element: T) => void, merge?: (a: R, b: R) => void): R;
  collect<R>(first: Collector<T, unknown, R> | (() => R), add?: (container: R, element: T) => void): R {
    if (typeof first === 'function') {
      const container = first();
      this.forEach((element) => add!(container, element));
      return container;
    }
    const collection = first.start();
    this.forEach(collection.add);
    return collection.finish();
  }

  /** The elements in a list that cannot be changed. */
  toList(): List<T> {
    return new UnmodifiableList(new ArrayList(this));
  }

  /** The elements in a new array. */
  toArray(): T[] {
    return [...this];
  }
}

/** `java.util.OptionalInt`. Its `getAsInt` is `get` here. */
export type OptionalInt = Optional<number>;

/** `java.util.OptionalLong`. Its `getAsLong` is `get` here. */
export type OptionalLong = Optional<bigint>;

/** `OptionalInt` and `OptionalLong`, which differ from `Optional` in how they print. */
class OptionalNumber<N> extends Optional<N> {
  readonly #name: string;

  constructor(name: string, found: N[]) {
    super(found[0] ?? null);
    this.#name = name;
  }

  override toString(): string {
    return super.toString().replace('Optional', this.#name);
  }
}

/** What the streams of numbers share. */
export abstract class NumberStream<N extends number | bigint> extends Pipeline<N> {
  /** What `convert` makes of each number, as an object. */
  mapToObj<R>(convert: (value: N) => R): Stream<R> {
    return new Stream(this.mapped(convert));
  }

  /** The numbers as objects. */
  boxed(): Stream<N> {
    return new Stream(this.take());
  }

  /** The first number. */
  findFirst(): Optional<N> {
    return this.optional(this.first());
  }

  /** The least number. */
  min(): Optional<N> {
    return this.reduce((a, b) => (naturalOrder(a, b) <= 0 ? a : b));
  }

  /** The greatest number. */
  max(): Optional<N> {
    return this.reduce((a, b) => (naturalOrder(a, b) >= 0 ? a : b));
  }

  /** The numbers combined from the left. */
  reduce(combine: (sum: N, value: N) => N): Optional<N>;
  /** The numbers combined from the left, after `start`. */
  reduce(start: N, combine: (sum: N, value: N) => N): N;
  reduce(first: N | ((sum: N, value: N) => N), combine?: (sum: N, value: N) => N): N | Optional<N> {
    return typeof first === 'function' ? this.optional(this.folded(first)) : this.folded(combine!, [first])[0];
  }

  /** A container from `make`, after `add` was given it with each number. */
  collect<R>(make: () => R, add: (container: R, value: N) => void, merge?: (a: R, b: R) => void): R {
    return this.boxed().collect(make, add, merge);
  }

  /** What Java's optional for this kind of number would hold. */
  protected abstract optional(found: N[]): Optional<N>;
}

/** `java.util.stream.IntStream`. */
export class IntStream extends NumberStream<number> {
  /** @internal */
  constructor(flow: Flow<number>) {
    super(flow);
  }

  /** The numbers of an array. */
  static from(source: Iterable<number>): IntStream {
    return new IntStream(flowOf(required(source, 'source')));
  }

  /** The numbers from `start` up to but not including `end`. */
  static range(start: number, end: number): IntStream {
    const { elements } = iterated(
      start,
      (value) => value < end,
      (value) => value + 1,
    );
    return new IntStream({ elements, size: () => Math.max(end - start, 0) });
  }

  /** The numbers from `start` up to and including `last`. */
  static rangeClosed(start: number, last: number): IntStream {
    return IntStream.range(start, last + 1);
  }

  /** A seed, and what `next` makes of each number in turn. */
  static iterate(...args: Iteration<number>): IntStream {
    return new IntStream(iterated(...args));
  }

  /** What `make` gives, without end. */
  static generate(make: () => number): IntStream {
    return new IntStream(generated(make));
  }

  /** Java's `text.chars()`: the UTF-16 code units. */
  static chars(text: string): IntStream {
    return IntStream.range(0, asRequiredString(text, 'text').length).map((index) => text.charCodeAt(index));
  }

  /** Java's `text.codePoints()`. */
  static codePoints(text: string): IntStream {
    const points = Array.from(asRequiredString(text, 'text'), (character) => character.codePointAt(0)!);
    return IntStream.from(points);
  }

  /** What `convert` makes of each number. */
  map(convert: (value: number) => number): IntStream {
    return new IntStream(this.mapped(convert));
  }

  /** The `long` that `convert` makes of each number. */
  mapToLong(convert: (value: number) => bigint): LongStream {
    return new LongStream(this.mapped(convert));
  }

  /** The numbers of each stream that `convert` makes. */
  flatMap(convert: (value: number) => IntStream | null): IntStream {
    return new IntStream(this.flattened(convert));
  }

  /** The sum, which wraps around as an `int` does. */
  sum(): number {
    return this.reduce(0, (a, b) => (a + b) | 0);
  }

  /** The numbers in a new array. */
  toArray(): Int32Array<ArrayBuffer> {
    return Int32Array.from(this);
  }

  protected optional(found: number[]): Optional<number> {
    return new OptionalNumber('OptionalInt', found);
  }
}

/** `java.util.stream.LongStream`. */
export class LongStream extends NumberStream<bigint> {
  /** @internal */
  constructor(flow: Flow<bigint>) {
    super(flow);
  }

  /** The numbers of an array. */
  static from(source: Iterable<bigint>): LongStream {
    return new LongStream(flowOf(required(source, 'source')));
  }

  /** What `convert` makes of each number. */
  map(convert: (value: bigint) => bigint): LongStream {
    return new LongStream(this.mapped(convert));
  }

  /** The sum, which wraps around as a `long` does. */
  sum(): bigint {
    return this.reduce(0n, (a, b) => toSigned(a + b, 64));
  }

  /** The numbers in a new array. */
  toArray(): BigInt64Array<ArrayBuffer> {
    return BigInt64Array.from([...this]);
  }

  protected optional(found: bigint[]): Optional<bigint> {
    return new OptionalNumber('OptionalLong', found);
  }
}
