// A sorted array of entries. A view shares it, and has bounds and a direction of its own.
import { required } from '../../lang/arguments.js';
import { IllegalArgumentException, IllegalStateException } from '../../lang/exceptions.js';
import { AbstractMap, MapEntry, FixedEntry, type Mappings } from './abstract-map.js';
import { type Iterator, changedMeanwhile, noElement } from './collection.js';
import { Comparator, naturalOrder } from './comparator.js';

interface Store<K, V> {
  readonly entries: MapEntry<K, V>[];
  readonly order: Comparator<K> | null;
  changes: number;
}

interface Bound<K> {
  readonly key: K;
  readonly isInclusive: boolean;
}

/** `java.util.TreeMap`, which also stands for `SortedMap` and `NavigableMap`. */
export class TreeMap<K, V> extends AbstractMap<K, V> {
  #store: Store<K, V>;
  #low: Bound<K> | undefined;
  #high: Bound<K> | undefined;
  #isDescending = false;

  /** Takes the order of the keys, or a map to copy. The order is the natural one unless it is given. */
  constructor(source: Comparator<K> | Mappings<K, V> | null = null) {
    super();
    this.#store = { entries: [], order: typeof source === 'function' ? source : null, changes: 0 };
    if (source && typeof source !== 'function') this.putAll(source);
  }

  /** Java's `new TreeMap(SortedMap)`: a copy that keeps the comparator. */
  clone(): TreeMap<K, V> {
    const copy = new TreeMap<K, V>(this.comparator());
    copy.putAll(this);
    return copy;
  }

  /** The order of the keys, or null for the natural one. */
  comparator(): Comparator<K> | null {
    return this.#isDescending ? Comparator.reversed(this.#store.order) : this.#store.order;
  }

  size(): number {
    return Math.max(0, this.#end() - this.#start());
  }

  clear(): void {
    this.#store.entries.splice(this.#start(), this.size());
    this.#store.changes++;
  }

  /** The first entry, or null. */
  firstEntry(): MapEntry<K, V> | null {
    return this.#snapshot(this.#edge(this.#isDescending));
  }

  /** The last entry, or null. */
  lastEntry(): MapEntry<K, V> | null {
    return this.#snapshot(this.#edge(!this.#isDescending));
  }

  /** The first key. Throws `NoSuchElementException` if there is none. */
  firstKey(): K {
    if (this.isEmpty()) throw noElement();
    return this.firstEntry()!.getKey();
  }

  /** The last key. Throws `NoSuchElementException` if there is none. */
  lastKey(): K {
    if (this.isEmpty()) throw noElement();
    return this.lastEntry()!.getKey();
  }

  /** Removes the first entry and gives it, or gives null. */
  pollFirstEntry(): MapEntry<K, V> | null {
    return this.#poll(this.#edge(this.#isDescending));
  }

  /** Removes the last entry and gives it, or gives null. */
  pollLastEntry(): MapEntry<K, V> | null {
    return this.#poll(this.#edge(!this.#isDescending));
  }

  /** The last entry before `key`, or null. */
  lowerEntry(key: K): MapEntry<K, V> | null {
    return this.#nearest(key, this.#isDescending, false);
  }

  /** The last entry up to `key`, or null. */
  floorEntry(key: K): MapEntry<K, V> | null {
    return this.#nearest(key, this.#isDescending, true);
  }

  /** The first entry from `key` on, or null. */
  ceilingEntry(key: K): MapEntry<K, V> | null {
    return this.#nearest(key, !this.#isDescending, true);
  }

  /** The first entry after `key`, or null. */
  higherEntry(key: K): MapEntry<K, V> | null {
    return this.#nearest(key, !this.#isDescending, false);
  }

  /** The last key before `key`, or null. */
  lowerKey(key: K): K | null {
    return this.lowerEntry(key)?.getKey() ?? null;
  }

  /** The last key up to `key`, or null. */
  floorKey(key: K): K | null {
    return this.floorEntry(key)?.getKey() ?? null;
  }

  /** The first key from `key` on, or null. */
  ceilingKey(key: K): K | null {
    return this.ceilingEntry(key)?.getKey() ?? null;
  }

  /** The first key after `key`, or null. */
  higherKey(key: K): K | null {
    return this.higherEntry(key)?.getKey() ?? null;
  }

  /** A live view of the keys before `toKey`. */
  headMap(toKey: K, inclusive = false): TreeMap<K, V> {
    return this.#view(undefined, { key: toKey, isInclusive: inclusive });
  }

  /** A live view of the keys from `fromKey` on. */
  tailMap(fromKey: K, inclusive = true): TreeMap<K, V> {
    return this.#view({ key: fromKey, isInclusive: inclusive }, undefined);
  }

  /** A live view of the keys from `fromKey` up to `toKey`. */
  subMap(
    ...range: [fromKey: K, toKey: K] | [fromKey: K, fromInclusive: boolean, toKey: K, toInclusive: boolean]
  ): TreeMap<K, V> {
    const [from, fromInclusive, to, toInclusive] = range.length === 2 ? [range[0], true, range[1], false] : range;
    return this.#view({ key: from, isInclusive: fromInclusive }, { key: to, isInclusive: toInclusive });
  }

  /** A live view in the reverse order. */
  descendingMap(): TreeMap<K, V> {
    const view = this.#view(undefined, undefined);
    view.#isDescending = !this.#isDescending;
    return view;
  }

  protected _find(key: unknown): MapEntry<K, V> | undefined {
    if (!this.#store.order) required(key, 'key');
    if (!this.#admits(key as K)) return undefined;
    const index = this.#search(key as K);
    return index < 0 ? undefined : this.#store.entries[index];
  }

  protected _insert(key: K, value: V): void {
    if (!this.#admits(key)) throw new IllegalArgumentException('key out of range');
    // Java compares the first key with itself, to refuse one that has no order.
    if (this.#store.entries.length === 0) this.#compare(key, key);
    this.#store.entries.splice(~this.#search(key), 0, new MapEntry(key, value));
    this.#store.changes++;
  }

  protected _delete(entry: MapEntry<K, V>): void {
    const { entries } = this.#store;
    const index = this.#search(entry.getKey());
    // A comparator that never gives 0, a known way to keep duplicates, finds no key.
    entries.splice(entries[index] === entry ? index : entries.indexOf(entry), 1);
    this.#store.changes++;
  }

  protected override _version(): number {
    return this.#store.changes;
  }

  protected _entries(): Iterator<MapEntry<K, V>> {
    const step = this.#isDescending ? -1 : 1;
    let [index, left, version] = [this.#edge(this.#isDescending), this.size(), this._version()];
    let last: MapEntry<K, V> | undefined;
    return {
      hasNext: () => left > 0,
      next: () => {
        if (left === 0) throw noElement();
        if (this._version() !== version) throw changedMeanwhile();
        [last, index, left] = [this.#store.entries[index], index + step, left - 1];
        return last;
      },
      remove: () => {
        if (!last) throw new IllegalStateException('Call next first');
        if (this._version() !== version) throw changedMeanwhile();
        this._delete(last);
        [last, index, version] = [undefined, step > 0 ? index - 1 : index, this._version()];
      },
    };
  }

  #compare(a: K, b: K): number {
    return (this.#store.order ?? naturalOrder)(a, b);
  }

  /** The index of a key, or else the complement of the index that it would get. */
  #search(key: K): number {
    const { entries } = this.#store;
    let [low, high] = [0, entries.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const sign = this.#compare(key, entries[middle].getKey());
      if (sign === 0) return middle;
      if (sign < 0) high = middle;
      else low = middle + 1;
    }
    return ~low;
  }

  /** How many keys are less than `key`, or perhaps equal to it. */
  #countBelow(key: K, orEqual: boolean): number {
    const index = this.#search(key);
    return index < 0 ? ~index : index + Number(orEqual);
  }

  #start(): number {
    return this.#low ? this.#countBelow(this.#low.key, !this.#low.isInclusive) : 0;
  }

  #end(): number {
    return this.#high ? this.#countBelow(this.#high.key, this.#high.isInclusive) : this.#store.entries.length;
  }

  #admits(key: K, withEnds = false): boolean {
    const isWithin = (bound: Bound<K> | undefined, side: number): boolean => {
      const sign = bound ? side * this.#compare(key, bound.key) : 1;
      return sign > 0 || (sign === 0 && (withEnds || bound!.isInclusive));
    };
    return isWithin(this.#low, 1) && isWithin(this.#high, -1);
  }

  #snapshot(index: number): MapEntry<K, V> | null {
    if (index < this.#start() || index >= this.#end()) return null;
    const entry = this.#store.entries[index];
    return new FixedEntry(entry.getKey(), entry.getValue());
  }

  #edge(isHigh: boolean): number {
    return isHigh ? this.#end() - 1 : this.#start();
  }

  #poll(index: number): MapEntry<K, V> | null {
    const entry = this.#snapshot(index);
    if (entry) this._delete(this.#store.entries[index]);
    return entry;
  }

  #nearest(key: K, isAbove: boolean, orEqual: boolean): MapEntry<K, V> | null {
    if (isAbove) return this.#snapshot(Math.max(this.#countBelow(key, !orEqual), this.#start()));
    return this.#snapshot(Math.min(this.#countBelow(key, orEqual), this.#end()) - 1);
  }

  #view(from: Bound<K> | undefined, to: Bound<K> | undefined): TreeMap<K, V> {
    const [low, high] = this.#isDescending ? [to, from] : [from, to];
    for (const bound of [low, high]) {
      if (!bound) continue;
      this.#compare(bound.key, bound.key);
      if (!this.#admits(bound.key, !bound.isInclusive)) throw new IllegalArgumentException('key out of range');
    }
    const view = new TreeMap<K, V>();
    [view.#store, view.#isDescending] = [this.#store, this.#isDescending];
    [view.#low, view.#high] = [low ?? this.#low, high ?? this.#high];
    if (view.#low && view.#high && this.#compare(view.#low.key, view.#high.key) > 0) {
      throw new IllegalArgumentException('fromKey > toKey');
    }
    return view;
  }
}
