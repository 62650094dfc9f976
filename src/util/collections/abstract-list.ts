import { asInteger, required } from '../../lang/arguments.js';
import { IllegalArgumentException, IllegalStateException, IndexOutOfBoundsException } from '../../lang/exceptions.js';
import { Objects } from '../lang/objects.js';
import {
  Collection,
  type Elements,
  type Iterator,
  arrayOf,
  changedMeanwhile,
  noElement,
  unmodifiable,
} from './collection.js';
import { type Comparator, naturalOrder } from './comparator.js';

/** `java.util.ListIterator`. */
export interface ListIterator<E> extends Iterator<E> {
  /** Whether `previous` has an element to give. */
  hasPrevious(): boolean;
  /** Goes back by one element, and gives it. */
  previous(): E;
  /** The index of what `next` would give. */
  nextIndex(): number;
  /** The index of what `previous` would give. */
  previousIndex(): number;
  /** Replaces the element that was given last. */
  set(element: E): void;
  /** Inserts an element before the one that `next` would give. */
  add(element: E): void;
}

/** What all lists share. One that can change gives `_write` and `_splice`. */
export abstract class AbstractList<E> extends Collection<E> {
  #changes = 0;

  /** The element at an index. Throws `IndexOutOfBoundsException` if there is none. */
  get(index: number): E {
    return this._read(this.#checked(index));
  }

  /** Replaces the element at an index, and gives the old one. */
  set(index: number, element: E): E {
    this._checkModifiable();
    const old = this.get(index);
    this._write(index, element);
    return old;
  }

  /** Adds an element at the end, and gives true. */
  override add(element: E): boolean;
  /** Inserts an element at an index. */
  override add(index: number, element: E): void;
  override add(...args: [E] | [number, E]): boolean {
    this._checkResizable();
    return args.length === 1 ? this.#insert(this.size(), args) : this.#insert(args[0], [args[1]]);
  }

  /** Adds these at the end, or inserts them at an index, and says whether there were any. */
  override addAll(...args: [elements: Elements<E>] | [index: number, elements: Elements<E>]): boolean {
    return args.length === 1 ? this.#insert(this.size(), arrayOf(args[0])) : this.#insert(args[0], arrayOf(args[1]));
  }

  /** Java's `remove(int)`: removes the element at an index, and gives it. */
  removeAt(index: number): E {
    this._checkResizable();
    const old = this.get(index);
    this.#splice(index, 1, []);
    return old;
  }

  override clear(): void {
    this._checkModifiable();
    if (this.size() > 0) this._checkResizable();
    this.#splice(0, this.size(), []);
  }

  override removeIf(test: (element: E) => boolean): boolean {
    this._checkModifiable();
    const kept: E[] = [];
    this.forEach((element) => test(element) || kept.push(element));
    if (kept.length === this.size()) return false;
    this._checkResizable();
    this.#splice(0, this.size(), kept);
    return true;
  }

  /** Adds an element at the start. */
  addFirst(element: E): void {
    this.add(0, element);
  }

  /** Adds an element at the end. */
  addLast(element: E): void {
    this.add(element);
  }

  /** The first element. Throws `NoSuchElementException` if there is none. */
  getFirst(): E {
    if (this.isEmpty()) throw noElement();
    return this.get(0);
  }

  /** The last element. Throws `NoSuchElementException` if there is none. */
  getLast(): E {
    return this.get(this.#lastIndex());
  }

  /** Removes the first element and gives it. Throws `NoSuchElementException` if there is none. */
  removeFirst(): E {
    this._checkModifiable();
    if (this.isEmpty()) throw noElement();
    return this.removeAt(0);
  }

  /** Removes the last element and gives it. Throws `NoSuchElementException` if there is none. */
  removeLast(): E {
    this._checkModifiable();
    return this.removeAt(this.#lastIndex());
  }

  override contains(element: unknown): boolean {
    return this.indexOf(element) >= 0;
  }

  /** The index of the first equal element, or -1. */
  indexOf(element: unknown): number {
    for (let index = 0; index < this.size(); index++) if (Objects.equals(element, this._read(index))) return index;
    return -1;
  }

  /** The index of the last equal element, or -1. */
  lastIndexOf(element: unknown): number {
    let index = this.size() - 1;
    while (index >= 0 && !Objects.equals(element, this._read(index))) index--;
    return index;
  }

  override forEach(action: (element: E) => void): void {
    const [size, version] = [this.size(), this._version()];
    for (let index = 0; index < size; index++) {
      action(this._read(index));
      if (this._version() !== version) throw changedMeanwhile();
    }
  }

  /** Replaces each element by what `change` makes of it. */
  replaceAll(change: (element: E) => E): void {
    this._checkModifiable();
    let index = 0;
    this.forEach((element) => this._write(index++, change(element)));
  }

  /** Sorts stably, by default in the natural order. */
  sort(order: Comparator<E> | null = null): void {
    this._checkModifiable();
    if (this.size() < 2) return;
    this.toArray()
      .sort(order ?? naturalOrder)
      .forEach((element, index) => this._write(index, element));
  }

  /** A live view from `fromIndex` up to `toIndex`. */
  subList(fromIndex: number, toIndex: number): AbstractList<E> {
    if (asInteger(fromIndex, 'fromIndex') < 0) throw new IndexOutOfBoundsException(`fromIndex = ${fromIndex}`);
    if (asInteger(toIndex, 'toIndex') > this.size()) throw new IndexOutOfBoundsException(`toIndex = ${toIndex}`);
    if (fromIndex > toIndex) throw new IllegalArgumentException(`fromIndex(${fromIndex}) > toIndex(${toIndex})`);
    let [size, version] = [toIndex - fromIndex, this._version()];
    return new ListView<E>({
      size: () => {
        if (this._version() !== version) throw changedMeanwhile();
        return size;
      },
      read: (index) => this._read(fromIndex + index),
      write: (index, element) => this._write(fromIndex + index, element),
      splice: (index, count, added) => {
        this.#splice(fromIndex + index, count, added);
        [size, version] = [size - count + added.length, this._version()];
      },
      checkModifiable: () => this._checkModifiable(),
      checkResizable: () => this._checkResizable(),
      version: () => this._version(),
    });
  }

  iterator(): Iterator<E> {
    return this.listIterator();
  }

  /** Starts before the element at `start`, and can go both ways. */
  listIterator(start = 0): ListIterator<E> {
    if (start < 0 || start > this.size()) throw new IndexOutOfBoundsException(`Index: ${start}, Size: ${this.size()}`);
    let [cursor, last, version] = [start, -1, this._version()];
    const checkVersion = (): void => {
      if (this._version() !== version) throw changedMeanwhile();
    };
    const checkLast = (): void => {
      this._checkModifiable();
      if (this._isLinked()) checkVersion();
      if (last < 0) throw new IllegalStateException('Call next first');
      checkVersion();
    };
    return {
      hasNext: () => (this._isLinked() ? cursor < this.size() : cursor !== this.size()),
      hasPrevious: () => cursor > 0,
      nextIndex: () => cursor,
      previousIndex: () => cursor - 1,
      next: () => {
        checkVersion();
        if (cursor >= this.size()) throw noElement();
        return this._read((last = cursor++));
      },
      previous: () => {
        checkVersion();
        if (cursor === 0) throw noElement();
        return this._read((last = --cursor));
      },
      set: (element) => {
        checkLast();
        this._write(last, element);
      },
      remove: () => {
        checkLast();
        this.removeAt(last);
        [cursor, last, version] = [last, -1, this._version()];
      },
      add: (element) => {
        checkVersion();
        this.add(cursor, element);
        [cursor, last, version] = [cursor + 1, -1, this._version()];
      },
    };
  }

  /** Whether `other` is a list of equal elements in the same order. */
  override equals(other: unknown): boolean {
    if (!(other instanceof AbstractList) || other.size() !== this.size()) return false;
    return this.toArray().every((element, index) => Objects.equals(element, other._read(index)));
  }

  /** The hash code that Java gives a list. */
  hashCode(): number {
    return this.toArray().reduce((hash: number, element) => (Math.imul(hash, 31) + Objects.hashCode(element)) | 0, 1);
  }

  /** The element at an index that is known to be in range. */
  protected abstract _read(index: number): E;

  /** Replaces the element at an index that is known to be in range. */
  protected abstract _write(index: number, element: E): void;

  /** Puts `added` in the place of `count` elements. */
  protected abstract _splice(index: number, count: number, added: readonly E[]): void;

  /** Throws in a list whose size is fixed. */
  protected _checkResizable(): void {
    this._checkModifiable();
  }

  /** Differs after each change that ends the iterators and views. */
  protected _version(): number {
    return this.#changes;
  }

  /** Ends the iterators and views. */
  protected _countChange(): void {
    this.#changes++;
  }

  /** Whether it is a `LinkedList`, whose iterators notice a change at other moments. */
  protected _isLinked(): boolean {
    return false;
  }

  /** The error for an index that is out of range. */
  protected _outOfRange(index: number, isInsertion: boolean): Error {
    return new IndexOutOfBoundsException(
      isInsertion ? `Index: ${index}, Size: ${this.size()}` : `Index ${index} out of bounds for length ${this.size()}`,
    );
  }

  #checked(index: number): number {
    if (asInteger(index, 'index') < 0 || index >= this.size()) throw this._outOfRange(index, false);
    return index;
  }

  #lastIndex(): number {
    if (this.isEmpty()) throw noElement();
    return this.size() - 1;
  }

  #insert(index: number, added: readonly E[]): boolean {
    this._checkModifiable();
    if (asInteger(index, 'index') < 0 || index > this.size()) throw this._outOfRange(index, true);
    if (added.length > 0) this._checkResizable();
    this.#splice(index, 0, added);
    return added.length > 0;
  }

  #splice(index: number, count: number, added: readonly E[]): void {
    if (count > 0 || added.length > 0) this._splice(index, count, added);
    this._countChange();
  }
}

/** Where the elements of a view are. */
interface ListSource<E> {
  size(): number;
  read(index: number): E;
  write(index: number, element: E): void;
  splice(index: number, count: number, added: readonly E[]): void;
  checkModifiable(): void;
  checkResizable(): void;
  version(): number;
}

class ListView<E> extends AbstractList<E> {
  readonly #source: ListSource<E>;

  constructor(source: ListSource<E>) {
    super();
    this.#source = source;
  }

  size(): number {
    return this.#source.size();
  }

  protected _read(index: number): E {
    return this.#source.read(index);
  }

  protected _write(index: number, element: E): void {
    this.#source.write(index, element);
  }

  protected _splice(index: number, count: number, added: readonly E[]): void {
    this.#source.splice(index, count, added);
  }

  protected override _checkModifiable(): void {
    this.#source.checkModifiable();
  }

  protected override _checkResizable(): void {
    this.#source.checkResizable();
  }

  protected override _version(): number {
    return this.#source.version();
  }
}

/** A live view of a list, through which it cannot be changed. */
export class UnmodifiableList<E> extends AbstractList<E> {
  readonly #list: AbstractList<E>;

  constructor(list: AbstractList<E>) {
    super();
    this.#list = required(list, 'list');
  }

  size(): number {
    return this.#list.size();
  }

  override get(index: number): E {
    return this.#list.get(index);
  }

  protected _read(index: number): E {
    return this.#list.get(index);
  }

  protected _write(): never {
    throw unmodifiable();
  }

  protected _splice(): never {
    throw unmodifiable();
  }

  protected override _checkModifiable(): void {
    throw unmodifiable();
  }

  protected override _version(): number {
    return this.#list['_version']();
  }
}
