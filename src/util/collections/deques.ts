import { required } from '../../lang/arguments.js';
import { IndexOutOfBoundsException } from '../../lang/exceptions.js';
import { Collection, type Deque, type Elements, type Iterator, arrayOf } from './collection.js';
import { ListOfArray } from './lists.js';

/** `java.util.LinkedList`. */
export class LinkedList<E> extends ListOfArray<E> implements Deque<E> {
  /** Takes the elements to copy. */
  constructor(elements: Elements<E> = []) {
    super(arrayOf(elements));
  }

  offer(element: E): boolean {
    return this.add(element);
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  push(element: E): void {
    this.addFirst(element);
  }

  pop(): E {
    return this.removeFirst();
  }

  peek(): E | null {
    return this.isEmpty() ? null : this.getFirst();
  }

  peekLast(): E | null {
    return this.isEmpty() ? null : this.getLast();
  }

  poll(): E | null {
    return this.isEmpty() ? null : this.removeFirst();
  }

  pollLast(): E | null {
    return this.isEmpty() ? null : this.removeLast();
  }

  descendingIterator(): Iterator<E> {
    const { hasPrevious, previous, remove } = this.listIterator(this.size());
    return { hasNext: hasPrevious, next: previous, remove };
  }

  override forEach(action: (element: E) => void): void {
    for (const element of this) action(element);
  }

  protected override _isLinked(): boolean {
    return true;
  }

  protected override _outOfRange(index: number): Error {
    return new IndexOutOfBoundsException(`Index: ${index}, Size: ${this.size()}`);
  }
}

/** `java.util.ArrayDeque`, which holds no null. */
export class ArrayDeque<E> extends Collection<E> implements Deque<E> {
  readonly #list = new LinkedList<E>();

  /** Takes the elements to copy, or a capacity. */
  constructor(source: Elements<E> | number = 0) {
    super();
    if (typeof source !== 'number') this.addAll(source);
  }

  size(): number {
    return this.#list.size();
  }

  iterator(): Iterator<E> {
    return this.#list.iterator();
  }

  descendingIterator(): Iterator<E> {
    return this.#list.descendingIterator();
  }

  override add(element: E): boolean {
    return this.#list.add(required(element, 'element'));
  }

  offer(element: E): boolean {
    return this.add(element);
  }

  offerFirst(element: E): boolean {
    return this.#list.offerFirst(required(element, 'element'));
  }

  addFirst(element: E): void {
    this.offerFirst(element);
  }

  addLast(element: E): void {
    this.add(element);
  }

  push(element: E): void {
    this.offerFirst(element);
  }

  pop(): E {
    return this.#list.pop();
  }

  getFirst(): E {
    return this.#list.getFirst();
  }

  getLast(): E {
    return this.#list.getLast();
  }

  removeFirst(): E {
    return this.#list.removeFirst();
  }

  removeLast(): E {
    return this.#list.removeLast();
  }

  peek(): E | null {
    return this.#list.peek();
  }

  peekLast(): E | null {
    return this.#list.peekLast();
  }

  poll(): E | null {
    return this.#list.poll();
  }

  pollLast(): E | null {
    return this.#list.pollLast();
  }
}
