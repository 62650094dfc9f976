// A stream is a chain of generators. Each element passes through all stages before the next is read, as in Java.
import { asLong } from '../../lang/arguments.js';
import { IllegalArgumentException, IllegalStateException } from '../../lang/exceptions.js';
import { Collection, Iterator, noElement } from '../collections/collection.js';
import { type Comparator, naturalOrder } from '../collections/comparator.js';
import { HashSet } from '../collections/sets.js';

/** The elements of a stream, not yet read. */
export interface Flow<T> {
  elements(): Iterable<T>;
  /** Present if the count is known without reading. Java's `count` then runs no stage. */
  size?(): number;
}

/** The flow of a collection, an array or any other iterable. */
export function flowOf<T>(source: Iterable<T>): Flow<T> {
  const elements = (): Iterable<T> => source;
  if (source instanceof Collection) return { elements, size: () => source.size() };
  return 'length' in source ? { elements, size: () => source.length as number } : { elements };
}

function countOf(value: number | bigint): number {
  if (asLong(value, 'count') < 0n) throw new IllegalArgumentException(String(value));
  return Number(value);
}

/** What streams of objects and of numbers share. A stream can be used once. */
export abstract class Pipeline<T> {
  #flow: Flow<T> | undefined;

  protected constructor(flow: Flow<T>) {
    this.#flow = flow;
  }

  /** The elements, for JavaScript. */
  *[Symbol.iterator](): IterableIterator<T> {
    yield* this.take().elements();
  }

  /** Keeps the elements that pass `test`. */
  filter(test: (element: T) => boolean): this {
    return this.#through(function* (elements) {
      for (const element of elements) if (test(element)) yield element;
    });
  }

  /** Keeps the first of each set of equal elements. */
  distinct(): this {
    const seen = new HashSet<T>();
    return this.filter((element) => seen.add(element));
  }

  /** Sorts stably, by default in the natural order. */
  sorted(order: Comparator<T> = naturalOrder): this {
    return this.#through(
      function* (elements) {
        yield* [...elements].sort(order);
      },
      (size) => size,
    );
  }

  /** Shows each element to `action` as it passes. */
  peek(action: (element: T) => void): this {
    return this.#next(this.mapped((element) => (action(element), element)));
  }

  /** Keeps no more than the first `count` elements. */
  limit(count: number | bigint): this {
    const most = countOf(count);
    return this.#through(
      function* (elements) {
        let left = most;
        if (left === 0) return;
        for (const element of elements) {
          yield element;
          if (--left === 0) return;
        }
      },
      (size) => Math.min(size, most),
    );
  }

  /** Drops the first `count` elements. */
  skip(count: number | bigint): this {
    const dropped = countOf(count);
    return this.#through(
      function* (elements) {
        let index = 0;
        for (const element of elements) if (index++ >= dropped) yield element;
      },
      (size) => Math.max(size - dropped, 0),
    );
  }

  /** Ends before the first element that fails `test`. */
  takeWhile(test: (element: T) => boolean): this {
    return this.#through(function* (elements) {
      for (const element of elements) {
        if (!test(element)) return;
        yield element;
      }
    });
  }

  /** Starts at the first element that fails `test`. */
  dropWhile(test: (element: T) => boolean): this {
    let hasStarted = false;
    return this.filter((element) => (hasStarted ||= !test(element)));
  }

  /** Gives each element to `action`. */
  forEach(action: (element: T) => void): void {
    for (const element of this) action(element);
  }

  /** How many elements there are. */
  count(): bigint {
    const { size, elements } = this.take();
    return BigInt(size ? size() : [...elements()].length);
  }

  /** Whether some element passes `test`. */
  anyMatch(test: (element: T) => boolean): boolean {
    for (const element of this) if (test(element)) return true;
    return false;
  }

  /** Whether every element passes `test`. */
  allMatch(test: (element: T) => boolean): boolean {
    return !this.anyMatch((element) => !test(element));
  }

  /** Whether no element passes `test`. */
  noneMatch(test: (element: T) => boolean): boolean {
    return !this.anyMatch(test);
  }

  /** The elements, one by one. */
  iterator(): Iterator<T> {
    const source = this.take().elements()[Symbol.iterator]();
    let ahead: IteratorResult<T> | undefined;
    const hasNext = (): boolean => !(ahead ??= source.next()).done;
    const next = (): T => {
      if (!hasNext()) throw noElement();
      const { value } = ahead!;
      ahead = undefined;
      return value;
    };
    return { hasNext, next, remove: Iterator.refuseRemove };
  }

  /** Ends the stream. */
  close(): void {
    this.#flow = undefined;
  }

  /** The elements, which no other call can have after this. */
  protected take(): Flow<T> {
    const flow = this.#flow;
    if (!flow) throw new IllegalStateException('stream has already been operated upon or closed');
    this.#flow = undefined;
    return flow;
  }

  /** The flow of what `convert` makes of each element. */
  protected mapped<Result>(convert: (element: T) => Result): Flow<Result> {
    const { size, elements } = this.take();
    return {
      size,
      *elements() {
        for (const element of elements()) yield convert(element);
      },
    };
  }

  /** The flow of the elements of each stream that `convert` makes. */
  protected flattened<Result>(convert: (element: T) => Pipeline<Result> | null): Flow<Result> {
    const { elements } = this.take();
    return {
      *elements() {
        for (const element of elements()) yield* convert(element) ?? [];
      },
    };
  }

  /** The first element, as a list of one or none. */
  protected first(): T[] {
    for (const element of this) return [element];
    return [];
  }

  /** The elements combined from the left, after `start` if that has one. It gives a list of one or none. */
  protected folded(combine: (sum: T, element: T) => T, start: T[] = []): T[] {
    for (const element of this) start[0] = start.length > 0 ? combine(start[0], element) : element;
    return start;
  }

  #through(stage: (elements: Iterable<T>) => Iterable<T>, resize?: (size: number) => number): this {
    const { size, elements } = this.take();
    return this.#next({ elements: () => stage(elements()), size: size && resize && (() => resize(size())) });
  }

  #next(flow: Flow<T>): this {
    return new (this.constructor as new (flow: Flow<T>) => this)(flow);
  }
}
