// Each set is the keys of a map, and so has that map's order.
import type { AbstractMap } from './abstract-map.js';
import { AbstractSet, type Elements, type Iterator, arrayOf } from './collection.js';
import type { Comparator } from './comparator.js';
import { HashMap, capacityToCopy } from './hash-map.js';
import { LinkedHashMap } from './linked-hash-map.js';
import { TreeMap } from './tree-map.js';

/** A set of the keys of a map. */
export class SetOfKeys<E> extends AbstractSet<E> {
  readonly #map: AbstractMap<E, boolean>;

  constructor(map: AbstractMap<E, boolean>) {
    super();
    this.#map = map;
  }

  size(): number {
    return this.#map.size();
  }

  iterator(): Iterator<E> {
    return this.#map.keySet().iterator();
  }

  override contains(element: unknown): boolean {
    return this.#map.containsKey(element);
  }

  override add(element: E): boolean {
    return this.#map.put(element, true) === null;
  }

  override remove(element: unknown): boolean {
    return this.#map.remove(element) !== null;
  }

  override clear(): void {
    this.#map.clear();
  }
}

/** `java.util.HashSet`, which lists its elements in Java's order as `HashMap` does. */
export class HashSet<E> extends SetOfKeys<E> {
  /** Takes the elements to copy, or a capacity and perhaps a load factor. Both bear on the order. */
  constructor(source: Elements<E> | number = 16, loadFactor?: number) {
    const elements = typeof source === 'number' ? [] : arrayOf(source);
    const capacity = typeof source === 'number' ? source : Math.max(capacityToCopy(elements.length), 16);
    super(new.target.newMap(capacity, loadFactor));
    this.addAll(elements);
  }

  /** The map that holds the elements. */
  protected static newMap<E>(capacity: number, loadFactor?: number): HashMap<E, boolean> {
    return new HashMap(capacity, loadFactor);
  }
}

/** `java.util.LinkedHashSet`, which lists its elements in the order of their arrival. */
export class LinkedHashSet<E> extends HashSet<E> {
  protected static override newMap<E>(capacity: number, loadFactor?: number): HashMap<E, boolean> {
    return new LinkedHashMap(capacity, loadFactor);
  }
}

/** `java.util.TreeSet`, which also stands for `SortedSet` and `NavigableSet`. */
export class TreeSet<E> extends SetOfKeys<E> {
  readonly #map: TreeMap<E, boolean>;

  /** Takes the order, or the elements to copy. The order is the natural one unless it is given. */
  constructor(source: Comparator<E> | Elements<E> | null = null) {
    const isView = source instanceof TreeMap;
    const map = isView ? (source as TreeMap<E, boolean>) : new TreeMap<E, boolean>(orderIn(source));
    super(map);
    this.#map = map;
    if (source && !isView && typeof source !== 'function') this.addAll(source);
  }

  /** Java's `new TreeSet(SortedSet)`: a copy that keeps the comparator. */
  clone(): TreeSet<E> {
    return over(this.#map.clone());
  }

  /** The order of the elements, or null for the natural one. */
  comparator(): Comparator<E> | null {
    return this.#map.comparator();
  }

  /** The first element. Throws `NoSuchElementException` if there is none. */
  first(): E {
    return this.#map.firstKey();
  }

  /** The last element. Throws `NoSuchElementException` if there is none. */
  last(): E {
    return this.#map.lastKey();
  }

  /** Removes the first element and gives it, or gives null. */
  pollFirst(): E | null {
    return this.#map.pollFirstEntry()?.getKey() ?? null;
  }

  /** Removes the last element and gives it, or gives null. */
  pollLast(): E | null {
    return this.#map.pollLastEntry()?.getKey() ?? null;
  }

  /** The last element before this one, or null. */
  lower(element: E): E | null {
    return this.#map.lowerKey(element);
  }

  /** The last element up to this one, or null. */
  floor(element: E): E | null {
    return this.#map.floorKey(element);
  }

  /** The first element from this one on, or null. */
  ceiling(element: E): E | null {
    return this.#map.ceilingKey(element);
  }

  /** The first element after this one, or null. */
  higher(element: E): E | null {
    return this.#map.higherKey(element);
  }

  /** A live view of the elements before `to`. */
  headSet(to: E, inclusive?: boolean): TreeSet<E> {
    return over(this.#map.headMap(to, inclusive));
  }

  /** A live view of the elements from `from` on. */
  tailSet(from: E, inclusive?: boolean): TreeSet<E> {
    return over(this.#map.tailMap(from, inclusive));
  }

  /** A live view of the elements from `from` up to `to`. */
  subSet(...range: [from: E, to: E] | [from: E, fromInclusive: boolean, to: E, toInclusive: boolean]): TreeSet<E> {
    return over(this.#map.subMap(...range));
  }

  /** A live view in the reverse order. */
  descendingSet(): TreeSet<E> {
    return over(this.#map.descendingMap());
  }
}

function orderIn<E>(source: Comparator<E> | Elements<E> | null): Comparator<E> | null {
  return typeof source === 'function' ? source : null;
}

/** The set of a map's keys. The constructor's type leaves this form out, since only views need it. */
function over<E>(map: TreeMap<E, boolean>): TreeSet<E> {
  return new TreeSet(map as never);
}
