// The lists. All of them keep their elements in an array.
import { asInteger, required } from '../../lang/arguments.js';
import { type Enumeration, enumerationOf } from '../../lang/enumeration.js';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  RuntimeException,
} from '../../lang/exceptions.js';
import { AbstractList } from './abstract-list.js';
import { type Elements, type Iterator, arrayOf, readOnly, unmodifiable } from './collection.js';
import type { Comparator } from './comparator.js';

/** A list over an array that it does not copy. */
export abstract class ListOfArray<E> extends AbstractList<E> {
  readonly #elements: E[];

  protected constructor(elements: E[]) {
    super();
    this.#elements = elements;
  }

  size(): number {
    return this.#elements.length;
  }

  protected _read(index: number): E {
    return this.#elements[index];
  }

  protected _write(index: number, element: E): void {
    this.#elements[index] = element;
  }

  protected _splice(index: number, count: number, added: readonly E[]): void {
    const elements = this.#elements;
    if (index === 0 && count === 1 && added.length === 0) return void elements.shift();
    if (added.length <= 1 && index < elements.length) return void elements.splice(index, count, ...added);
    // A long spread would overflow the stack.
    const rest = index < elements.length ? elements.splice(index).slice(count) : [];
    for (const element of added) elements.push(element);
    for (const element of rest) elements.push(element);
  }
}

/** What a constructor that takes elements or a capacity starts with. */
function initialElements<E>(source: Elements<E> | number): E[] {
  if (typeof source !== 'number') return arrayOf(source);
  if (asInteger(source, 'capacity') < 0) throw new IllegalArgumentException(`Illegal Capacity: ${source}`);
  return [];
}

/** `java.util.ArrayList`. */
export class ArrayList<E> extends ListOfArray<E> {
  /** Takes the elements to copy, or a capacity. */
  constructor(source: Elements<E> | number = 0) {
    super(initialElements(source));
  }

  override sort(order?: Comparator<E> | null): void {
    super.sort(order);
    this._countChange();
  }

  /** A copy with the same elements. */
  clone(): ArrayList<E> {
    return new ArrayList(this);
  }
}

/** `java.util.Vector`. */
export class Vector<E> extends ArrayList<E> {
  /** The elements that it has now. */
  elements(): Enumeration<E> {
    return enumerationOf(this);
  }

  protected override _outOfRange(index: number): Error {
    return new ArrayIndexOutOfBoundsException(`Array index out of range: ${index}`);
  }
}

/** A `Stack` has no top element. */
export class EmptyStackException extends RuntimeException {
  protected static override readonly javaName: string = 'EmptyStackException';
}

/** `java.util.Stack`, whose top is the end of the list. */
export class Stack<E> extends Vector<E> {
  /** Puts an element on top, and gives it. */
  push(element: E): E {
    this.add(element);
    return element;
  }

  /** The top element. Throws `EmptyStackException` if there is none. */
  peek(): E {
    if (this.isEmpty()) throw new EmptyStackException('The stack is empty');
    return this.getLast();
  }

  /** Removes the top element, and gives it. */
  pop(): E {
    this.peek();
    return this.removeLast();
  }

  /** How far an equal element is from the top, which counts as 1, or else -1. */
  search(element: unknown): number {
    const index = this.lastIndexOf(element);
    return index < 0 ? -1 : this.size() - index;
  }
}

/** What `Arrays.asList` gives: a list that writes through to its array, and cannot change its size. */
class FixedList<E> extends ListOfArray<E> {
  constructor(array: E[]) {
    super(required(array, 'array'));
  }

  override iterator(): Iterator<E> {
    return readOnly(super.iterator());
  }

  protected override _version(): number {
    return 0;
  }

  protected override _checkResizable(): void {
    throw unmodifiable();
  }

  protected override _outOfRange(index: number, isInsertion: boolean): Error {
    if (isInsertion) return super._outOfRange(index, isInsertion);
    return new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${this.size()}`);
  }
}

/** Java's `Arrays.asList`: a list of fixed size that writes through to the array. */
export function asList<E>(array: E[]): List<E> {
  return new FixedList(array);
}

/** What `Collections` gives for no elements, one, or copies of one. It allows a call that changes nothing. */
export class ConstantList<E> extends ListOfArray<E> {
  constructor(elements: E[]) {
    super(elements);
  }

  protected override _write(): never {
    throw unmodifiable();
  }

  protected override _checkResizable(): void {
    throw unmodifiable();
  }
}

/** What `List.of` gives. It refuses null, even in a question. */
class ImmutableList<E> extends ListOfArray<E> {
  constructor(elements: Elements<E>) {
    super(arrayOf(elements).map((element) => required(element, 'An element')));
  }

  override indexOf(element: unknown): number {
    return super.indexOf(required(element, 'element'));
  }

  override lastIndexOf(element: unknown): number {
    return super.lastIndexOf(required(element, 'element'));
  }

  protected override _checkModifiable(): void {
    throw unmodifiable();
  }

  protected override _outOfRange(index: number): Error {
    // Java keeps one or two elements in fields, and any other number in an array.
    return this.size() === 1 || this.size() === 2
      ? new IndexOutOfBoundsException(`Index: ${index} Size: ${this.size()}`)
      : new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${this.size()}`);
  }
}

/** `java.util.List`. Every list is an instance of it. */
export abstract class List<E> extends AbstractList<E> {
  /** A list of these, which cannot be changed and holds no null. */
  static of<E>(...elements: E[]): List<E> {
    return new ImmutableList(elements);
  }

  /** A copy that cannot be changed and holds no null. */
  static copyOf<E>(elements: Elements<E>): List<E> {
    return new ImmutableList(elements);
  }

  /** Makes `instanceof` true for every list. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof AbstractList;
  }
}
