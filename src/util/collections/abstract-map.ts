import { required } from '../../lang/arguments.js';
import { Objects, stringOf } from '../lang/objects.js';
import {
  AbstractSet,
  Collection,
  type Elements,
  type Iterator,
  arrayOf,
  changedMeanwhile,
  converting,
  unmodifiable,
} from './collection.js';
import { Comparator } from './comparator.js';

/** `java.util.Map.Entry`: a key with its value. `new` makes one that belongs to no map, as `SimpleEntry` does. */
export class MapEntry<K, V> {
  readonly #key: K;
  #value: V;

  /** Takes the key and the value. */
  constructor(key: K, value: V) {
    this.#key = key;
    this.#value = value;
  }

  /** Orders entries by their keys. */
  static comparingByKey<K, V>(order?: Comparator<K>): Comparator<MapEntry<K, V>> {
    return Comparator.comparing((entry: MapEntry<K, V>) => entry.getKey(), order);
  }

  /** Orders entries by their values. */
  static comparingByValue<K, V>(order?: Comparator<V>): Comparator<MapEntry<K, V>> {
    return Comparator.comparing((entry: MapEntry<K, V>) => entry.getValue(), order);
  }

  /** The key. */
  getKey(): K {
    return this.#key;
  }

  /** The value. */
  getValue(): V {
    return this.#value;
  }

  /** Replaces the value, in the map too, and gives the old one. */
  setValue(value: V): V {
    const old = this.#value;
    this.#value = value;
    return old;
  }

  /** Whether `other` is an entry with an equal key and value. */
  equals(other: unknown): boolean {
    return (
      other instanceof MapEntry && Objects.equals(this.#key, other.#key) && Objects.equals(this.#value, other.#value)
    );
  }

  /** The hash code that Java gives an entry. */
  hashCode(): number {
    return Objects.hashCode(this.#key) ^ Objects.hashCode(this.#value);
  }

  /** `key=value`. */
  toString(): string {
    return `${stringOf(this.#key)}=${stringOf(this.#value)}`;
  }
}

/** An entry whose value cannot be replaced. */
export class FixedEntry<K, V> extends MapEntry<K, V> {
  override setValue(): never {
    throw unmodifiable();
  }
}

/**
 * One of these maps, or pairs such as JavaScript's `Map` and `Object.entries` give.
 * @inline
 */
export type Mappings<K, V> = AbstractMap<K, V> | Elements<readonly [K, V]>;

/** A copy of the keys and values, in order. */
export function pairsOf<K, V>(source: Mappings<K, V>): (readonly [K, V])[] {
  if (!(source instanceof AbstractMap)) return arrayOf(source);
  return arrayOf(source.entrySet()).map((entry) => [entry.getKey(), entry.getValue()]);
}

/** What all maps share. */
export abstract class AbstractMap<K, V> {
  #changes = 0;

  /** How many keys it has. */
  abstract size(): number;

  /** Removes all keys. */
  abstract clear(): void;

  /** Whether it has no keys. */
  isEmpty(): boolean {
    return this.size() === 0;
  }

  /** The value of a key, or null. */
  get(key: unknown): V | null {
    return this.getOrDefault(key, null);
  }

  /** The value of a key, or else `fallback`. */
  getOrDefault<Fallback = V>(key: unknown, fallback: Fallback): V | Fallback {
    const entry = this.#used(key);
    return entry ? entry.getValue() : fallback;
  }

  /** Whether it has this key. */
  containsKey(key: unknown): boolean {
    return this._find(key) !== undefined;
  }

  /** Whether some key has this value. */
  containsValue(value: unknown): boolean {
    this._checkValue(value);
    for (const entries = this._entries(true); entries.hasNext();) {
      if (Objects.equals(value, entries.next().getValue())) return true;
    }
    return false;
  }

  /** Gives a key a value, and returns its old value or null. */
  put(key: K, value: V): V | null {
    this._checkModifiable();
    this._checkValue(value);
    const entry = this.#used(key);
    if (entry) return entry.setValue(value);
    this._insert(key, value, false);
    return null;
  }

  /** Puts each key of `source` with its value. */
  putAll(source: Mappings<K, V>): void {
    this._checkModifiable();
    const pairs = pairsOf(source);
    this._expect(pairs.length);
    for (const [key, value] of pairs) this.put(key, value);
  }

  /** Puts the value unless the key has one that is not null, and returns the old value or null. */
  putIfAbsent(key: K, value: V): V | null {
    this._checkModifiable();
    this._checkValue(value);
    return this.get(key) ?? this.put(key, value);
  }

  /** Removes a key, and returns its value or null. */
  remove(key: unknown): V | null;
  /** Removes a key if it has this value, and says whether it did. */
  remove(key: unknown, value: unknown): boolean;
  remove(key: unknown, ...expected: unknown[]): V | null | boolean {
    this._checkModifiable();
    const entry = this._find(key);
    const isRemoved = entry !== undefined && expected.every((value) => Objects.equals(value, entry.getValue()));
    if (isRemoved) this._delete(entry);
    return expected.length > 0 ? isRemoved : entry ? entry.getValue() : null;
  }

  /** Replaces the value of a key that is there, and returns the old value or null. */
  replace(key: K, value: V): V | null;
  /** Replaces the value of a key if it is `expected`, and says whether it did. */
  replace(key: K, expected: V, value: V): boolean;
  replace(key: K, ...values: V[]): V | null | boolean {
    this._checkModifiable();
    for (const value of values) this._checkValue(value);
    const entry = this._find(key);
    if (values.length === 1) return entry ? this.put(key, values[0]) : null;
    if (!entry || !Objects.equals(values[0], entry.getValue())) return false;
    this.put(key, values[1]);
    return true;
  }

  /** The value of a key. If it has none, it first gets what `make` gives, unless that is null. */
  computeIfAbsent(key: K, make: (key: K) => V | null): V | null {
    this._beforeCompute();
    return this.get(key) ?? this.#compute(key, () => make(key), false);
  }

  /** Replaces a key's value by what `change` makes of it. Null removes the key. */
  computeIfPresent(key: K, change: (key: K, value: V) => V | null): V | null {
    this._checkModifiable();
    if ((this._find(key)?.getValue() ?? null) === null) return null;
    return this.#compute(key, (old) => change(key, old as V));
  }

  /** Gives a key what `change` makes of its value, or of null if it has none. Null removes the key. */
  compute(key: K, change: (key: K, value: V) => V | null): V | null {
    this._beforeCompute();
    return this.#compute(key, (old) => change(key, old as V));
  }

  /** Puts the value, or what `combine` makes of the old value and it. Null removes the key. */
  merge(key: K, value: V, combine: (old: V, value: V) => V | null): V | null {
    required(value, 'value');
    this._beforeCompute();
    return this.#compute(key, (old) => (old === null ? value : combine(old, value)));
  }

  /** Gives each key and its value to `action`. */
  forEach(action: (key: K, value: V) => void): void {
    this._eachEntry((entry) => action(entry.getKey(), entry.getValue()));
  }

  /** Replaces each value by what `change` makes of it. */
  replaceAll(change: (key: K, value: V) => V): void {
    this._checkModifiable();
    this._eachEntry((entry) => entry.setValue(change(entry.getKey(), entry.getValue())));
  }

  /** A live view of the keys. */
  keySet(): AbstractSet<K> {
    return new SetView(
      this,
      () => converting(this._entries(), (entry) => entry.getKey()),
      (key) => this._find(key),
    );
  }

  /** A live view of the entries. */
  entrySet(): AbstractSet<MapEntry<K, V>> {
    return new SetView(
      this,
      () => this._entries(),
      (wanted) => {
        const entry = wanted instanceof MapEntry ? this._find(wanted.getKey()) : undefined;
        return entry?.equals(wanted) ? entry : undefined;
      },
    );
  }

  /** A live view of the values. */
  values(): Collection<V> {
    return new ValuesView(this);
  }

  /** Whether `other` is a map with equal keys and values. */
  equals(other: unknown): boolean {
    if (!(other instanceof AbstractMap) || other.size() !== this.size()) return false;
    for (const entries = this._entries(true); entries.hasNext();) {
      const entry = entries.next();
      if (entry.getKey() === null ? !other.#hasNullKey(entry) : !other._find(entry.getKey())?.equals(entry))
        return false;
    }
    return true;
  }

  /** The sum of the entries' hash codes. */
  hashCode(): number {
    return this.entrySet().hashCode();
  }

  /** The entries as Java prints them: `{a=1, b=2}`. */
  toString(): string {
    const shown = (part: unknown): string => (part === this ? '(this Map)' : stringOf(part));
    const entries = pairsOf(this).map(([key, value]) => `${shown(key)}=${shown(value)}`);
    return `{${entries.join(', ')}}`;
  }

  /** The entry of a key. */
  protected abstract _find(key: unknown): MapEntry<K, V> | undefined;

  /** Adds a key that is not there. Some maps place one differently if it comes from `compute` or its kin. */
  protected abstract _insert(key: K, value: V, isComputed: boolean): void;

  /** Removes an entry that `find` or `entries` gave. */
  protected abstract _delete(entry: MapEntry<K, V>): void;

  /** The entries, in Java's order unless any will do. */
  protected abstract _entries(inAnyOrder?: boolean): Iterator<MapEntry<K, V>>;

  /** Unlike an iterator, this notices a change that is made at the last entry. */
  protected _eachEntry(action: (entry: MapEntry<K, V>) => void): void {
    const version = this._version();
    for (const entries = this._entries(); entries.hasNext();) action(entries.next());
    if (this._version() !== version) throw changedMeanwhile();
  }

  /** Throws in a map that refuses every change. */
  protected _checkModifiable(): void {}

  /** Throws for a value that this map cannot hold. */
  protected _checkValue(_value: unknown): void {}

  /** Comes before `putAll` adds this many keys. */
  protected _expect(_count: number): void {}

  /** Comes before a call that may compute a new key's value. */
  protected _beforeCompute(): void {
    this._checkModifiable();
  }

  /** Comes after an entry's value is asked for or replaced. */
  protected _afterUse(_entry: MapEntry<K, V>): void {}

  /** Differs after each change that ends the iterators. */
  protected _version(): number {
    return this.#changes;
  }

  /** Ends the iterators. */
  protected _countChange(): void {
    this.#changes++;
  }

  /** Searches by hand, since some maps throw when they are asked for null. */
  #hasNullKey(wanted: MapEntry<unknown, unknown>): boolean {
    for (const entries = this._entries(true); entries.hasNext();) if (entries.next().equals(wanted)) return true;
    return false;
  }

  #used(key: unknown): MapEntry<K, V> | undefined {
    const entry = this._find(key);
    if (entry) this._afterUse(entry);
    return entry;
  }

  #compute(key: K, valueFor: (old: V | null) => V | null, nullRemoves = true): V | null {
    const [entry, version] = [this._find(key), this._version()];
    const value = valueFor(entry ? entry.getValue() : null) ?? null;
    if (this._version() !== version) throw changedMeanwhile();
    if (value !== null && entry) this.put(key, value);
    else if (value !== null) this._insert(key, value, true);
    else if (entry && nullRemoves) this._delete(entry);
    return value;
  }
}

/** A map's keys or entries. */
class SetView<K, V, E> extends AbstractSet<E> {
  readonly #map: AbstractMap<K, V>;
  readonly #iterator: () => Iterator<E>;
  readonly #entryOf: (element: unknown) => MapEntry<K, V> | undefined;

  constructor(
    map: AbstractMap<K, V>,
    iterator: () => Iterator<E>,
    entryOf: (element: unknown) => MapEntry<K, V> | undefined,
  ) {
    super();
    [this.#map, this.#iterator, this.#entryOf] = [map, iterator, entryOf];
  }

  size(): number {
    return this.#map.size();
  }

  iterator(): Iterator<E> {
    return this.#iterator();
  }

  override contains(element: unknown): boolean {
    return this.#entryOf(element) !== undefined;
  }

  override remove(element: unknown): boolean {
    this._checkModifiable();
    const entry = this.#entryOf(element);
    if (entry) this.#map.remove(entry.getKey());
    return entry !== undefined;
  }

  override clear(): void {
    this.#map.clear();
  }

  protected override _checkModifiable(): void {
    this.#map['_checkModifiable']();
  }
}

class ValuesView<V> extends Collection<V> {
  readonly #map: AbstractMap<unknown, V>;

  constructor(map: AbstractMap<unknown, V>) {
    super();
    this.#map = map;
  }

  size(): number {
    return this.#map.size();
  }

  iterator(): Iterator<V> {
    return converting(this.#map.entrySet().iterator(), (entry) => entry.getValue());
  }

  override contains(value: unknown): boolean {
    return this.#map.containsValue(value);
  }

  override clear(): void {
    this.#map.clear();
  }

  protected override _checkModifiable(): void {
    this.#map['_checkModifiable']();
  }
}
