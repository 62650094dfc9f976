// What all collections share. Each concrete class gives `size` and `iterator`, and overrides what it can do faster.
// In this folder a protected member starts with `_`, so that no method of a translated subclass overrides it by accident.
import { hasMethod, required, wrongType } from '../../lang/arguments.js';
import { NoSuchElementException, UnsupportedOperationException } from '../../lang/exceptions.js';
import { ConcurrentModificationException } from '../lang/errors.js';
import { Objects, stringOf } from '../lang/objects.js';

/** `java.util.Iterator`. */
export interface Iterator<E> {
  /** Whether `next` has another element to give. */
  hasNext(): boolean;
  /** The next element. Throws `NoSuchElementException` after the last. */
  next(): E;
  /** Removes the element that `next` gave last. */
  remove(): void;
}

/** `java.lang.Iterable`, which also works in `for…of` and spreads. */
export interface Iterable<E> {
  /** Starts at the first element. */
  iterator(): Iterator<E>;
  /** The same elements, for JavaScript. */
  [Symbol.iterator](): IterableIterator<E>;
}

/**
 * A collection, an array or any other iterable of JavaScript's.
 * @inline
 */
export type Elements<E> = globalThis.Iterable<E>;

/** What Java's iterators have by default, for a class of your own that implements one. */
export const Iterator = {
  /** What is left of an iterator, for `for…of`. */
  *remaining<E>(iterator: Iterator<E>): IterableIterator<E> {
    while (iterator.hasNext()) yield iterator.next();
  },
  /** Gives each element that is left to `action`. */
  forEachRemaining<E>(iterator: Iterator<E>, action: (element: E) => void): void {
    while (iterator.hasNext()) action(iterator.next());
  },
  /** Throws `UnsupportedOperationException`. */
  refuseRemove(): never {
    throw new UnsupportedOperationException('remove');
  },
};

/** The error for a change to what cannot be changed. */
export function unmodifiable(): Error {
  return new UnsupportedOperationException('This collection does not allow the change. Copy it into a new one first');
}

/** The error for a change during iteration. */
export function changedMeanwhile(): Error {
  return new ConcurrentModificationException("The collection changed during iteration. Use the iterator's remove");
}

/** The error for an element that is not there. */
export function noElement(): Error {
  return new NoSuchElementException('There is no such element');
}

/** A copy of the elements in an array. */
export function arrayOf<E>(elements: Elements<E>): E[] {
  if (elements instanceof Collection) return (elements as Collection<E>).toArray();
  if (hasMethod<Elements<E>>(required(elements, 'collection'), Symbol.iterator)) return [...elements];
  throw wrongType('collection', 'a collection or an array', elements);
}

/** An iterator that goes with `source`, and gives what `convert` makes of each element. */
export function converting<From, To>(source: Iterator<From>, convert: (element: From) => To): Iterator<To> {
  return { hasNext: () => source.hasNext(), next: () => convert(source.next()), remove: () => source.remove() };
}

/** An iterator that goes with `source`, and cannot remove. */
export function readOnly<E>(source: Iterator<E>): Iterator<E> {
  return { hasNext: () => source.hasNext(), next: () => source.next(), remove: Iterator.refuseRemove };
}

/** `java.util.Collection`. Elements are compared as Java's `equals` does. */
export abstract class Collection<E> implements Iterable<E> {
  /** How many elements it has. */
  abstract size(): number;

  /** Starts at the first element. */
  abstract iterator(): Iterator<E>;

  /** The same elements, for JavaScript. */
  [Symbol.iterator](): IterableIterator<E> {
    return Iterator.remaining(this.iterator());
  }

  /** Whether it has no elements. */
  isEmpty(): boolean {
    return this.size() === 0;
  }

  /** Whether it has an equal element. */
  contains(element: unknown): boolean {
    for (const each of this) if (Objects.equals(element, each)) return true;
    return false;
  }

  /** Whether it has all of these. */
  containsAll(elements: Elements<unknown>): boolean {
    return arrayOf(elements).every((element) => this.contains(element));
  }

  /** Adds an element, and says whether that changed anything. */
  add(_element: E): boolean {
    throw unmodifiable();
  }

  /** Adds each of these, and says whether that changed anything. */
  addAll(elements: Elements<E>): boolean {
    this._checkModifiable();
    return arrayOf(elements).reduce((hasChanged: boolean, element) => this.add(element) || hasChanged, false);
  }

  /** Removes the first equal element, and says whether there was one. A list removes by index with `removeAt`. */
  remove(element: unknown): boolean {
    this._checkModifiable();
    for (const iterator = this.iterator(); iterator.hasNext();) {
      if (!Objects.equals(element, iterator.next())) continue;
      iterator.remove();
      return true;
    }
    return false;
  }

  /** Removes the elements that pass `test`, and says whether there were any. */
  removeIf(test: (element: E) => boolean): boolean {
    this._checkModifiable();
    const size = this.size();
    for (const iterator = this.iterator(); iterator.hasNext();) if (test(iterator.next())) iterator.remove();
    return this.size() < size;
  }

  /** Removes the elements that `other` contains. */
  removeAll(other: Collection<unknown>): boolean {
    required(other, 'collection');
    return this.removeIf((element) => other.contains(element));
  }

  /** Keeps only the elements that `other` contains. */
  retainAll(other: Collection<unknown>): boolean {
    required(other, 'collection');
    return this.removeIf((element) => !other.contains(element));
  }

  /** Removes all elements. */
  clear(): void {
    this.removeIf(() => true);
  }

  /** Gives each element to `action`. */
  forEach(action: (element: E) => void): void {
    for (const element of this) action(element);
  }

  /** The elements in a new array. */
  toArray(): E[];
  /** The elements in `target` if they fit, with a null after them if there is room, and else in a new array. */
  toArray<T>(target: T[] | ((length: number) => T[])): T[];
  toArray(target?: unknown): unknown[] {
    const elements: unknown[] = [...this];
    if (!Array.isArray(required(target, 'array')) || (target as unknown[]).length < elements.length) return elements;
    const array = target as unknown[];
    elements.forEach((element, index) => (array[index] = element));
    return array.fill(null, elements.length, elements.length + 1);
  }

  /** Whether `other` is this collection. Lists and sets compare their elements instead. */
  equals(other: unknown): boolean {
    return other === this;
  }

  /** The elements as Java prints them: `[a, b]`. */
  toString(): string {
    return `[${this.toArray()
      .map((element: unknown) => (element === this ? '(this Collection)' : stringOf(element)))
      .join(', ')}]`;
  }

  /** Throws in a collection that refuses every change, even one that would leave it as it is. */
  protected _checkModifiable(): void {}
}

/** What all sets share. */
export abstract class AbstractSet<E> extends Collection<E> {
  override removeAll(other: Collection<unknown>): boolean {
    // Java asks the larger of the two, which shows where they compare in different ways.
    const size = this.size();
    if (size <= required(other, 'collection').size()) return super.removeAll(other);
    this._checkModifiable();
    for (const element of other) this.remove(element);
    return this.size() < size;
  }

  /** Whether `other` is a set of equal elements. */
  override equals(other: unknown): boolean {
    return other instanceof AbstractSet && other.size() === this.size() && this.containsAll(other);
  }

  /** The sum of the elements' hash codes. */
  hashCode(): number {
    return this.toArray().reduce((sum: number, element) => (sum + Objects.hashCode(element)) | 0, 0);
  }
}

/** `java.util.Queue`. */
export interface Queue<E> extends Collection<E> {
  /** Adds an element at the end. */
  offer(element: E): boolean;
  /** The first element, or null. */
  peek(): E | null;
  /** Removes the first element and gives it, or gives null. */
  poll(): E | null;
  /** The first element. Throws `NoSuchElementException` if there is none. */
  getFirst(): E;
  /** Removes the first element and gives it. Throws `NoSuchElementException` if there is none. */
  removeFirst(): E;
}

/** `java.util.Deque`. */
export interface Deque<E> extends Queue<E> {
  /** Adds an element at the start. */
  push(element: E): void;
  /** The same as `removeFirst`. */
  pop(): E;
  /** Adds an element at the start. */
  addFirst(element: E): void;
  /** Adds an element at the end. */
  addLast(element: E): void;
  /** Adds an element at the start, and gives true. */
  offerFirst(element: E): boolean;
  /** The last element. Throws `NoSuchElementException` if there is none. */
  getLast(): E;
  /** The last element, or null. */
  peekLast(): E | null;
  /** Removes the last element and gives it, or gives null. */
  pollLast(): E | null;
  /** Removes the last element and gives it. Throws `NoSuchElementException` if there is none. */
  removeLast(): E;
  /** Starts at the last element, and goes backwards. */
  descendingIterator(): Iterator<E>;
}
