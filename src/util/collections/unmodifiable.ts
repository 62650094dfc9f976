// Live views through which a collection or map cannot be changed, and `Set.of` and `Map.of`, which stand on them.
import { required } from '../../lang/arguments.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { AbstractMap, FixedEntry, type MapEntry, type Mappings, pairsOf } from './abstract-map.js';
import {
  AbstractSet,
  Collection,
  type Elements,
  type Iterator,
  arrayOf,
  converting,
  readOnly,
  unmodifiable,
} from './collection.js';
import { LinkedHashMap } from './linked-hash-map.js';

export class UnmodifiableCollection<E> extends Collection<E> {
  readonly #source: Collection<E>;

  constructor(source: Collection<E>) {
    super();
    this.#source = required(source, 'collection');
  }

  size(): number {
    return this.#source.size();
  }

  iterator(): Iterator<E> {
    return readOnly(this.#source.iterator());
  }

  override contains(element: unknown): boolean {
    return this.#source.contains(element);
  }

  protected override _checkModifiable(): void {
    throw unmodifiable();
  }
}

export class UnmodifiableSet<E> extends AbstractSet<E> {
  readonly #source: Collection<E>;
  readonly #isStrict: boolean;

  /** One that is not strict allows a call that changes nothing, as `Collections.emptySet` does. */
  constructor(source: Collection<E>, isStrict = true) {
    super();
    [this.#source, this.#isStrict] = [required(source, 'set'), isStrict];
  }

  size(): number {
    return this.#source.size();
  }

  iterator(): Iterator<E> {
    return readOnly(this.#source.iterator());
  }

  override contains(element: unknown): boolean {
    return this.#source.contains(element);
  }

  protected override _checkModifiable(): void {
    if (this.#isStrict) throw unmodifiable();
  }
}

function fixed<K, V>(entry: MapEntry<K, V>): MapEntry<K, V> {
  return new FixedEntry(entry.getKey(), entry.getValue());
}

export class UnmodifiableMap<K, V> extends AbstractMap<K, V> {
  readonly #source: AbstractMap<K, V>;
  readonly #isStrict: boolean;

  /** One that is not strict allows a call that changes nothing, as `Collections.emptyMap` does. */
  constructor(source: AbstractMap<K, V>, isStrict = true) {
    super();
    [this.#source, this.#isStrict] = [required(source, 'map'), isStrict];
  }

  size(): number {
    return this.#source.size();
  }

  clear(): void {
    if (this.#isStrict || !this.isEmpty()) throw unmodifiable();
  }

  override forEach(action: (key: K, value: V) => void): void {
    this.#source.forEach(action);
  }

  protected _find(key: unknown): MapEntry<K, V> | undefined {
    const entry = this.#source['_find'](key);
    return entry && fixed(entry);
  }

  protected _insert(): never {
    throw unmodifiable();
  }

  protected _delete(): never {
    throw unmodifiable();
  }

  protected _entries(inAnyOrder?: boolean): Iterator<MapEntry<K, V>> {
    return readOnly(converting(this.#source['_entries'](inAnyOrder), fixed));
  }

  protected override _checkModifiable(): void {
    if (this.#isStrict) throw unmodifiable();
  }
}

/** Refuses null, even in a question. */
class MapWithoutNull<K, V> extends LinkedHashMap<K, V> {
  protected override _hashOf(key: unknown): number {
    return super._hashOf(required(key, 'key'));
  }

  protected override _checkValue(value: unknown): void {
    required(value, 'value');
  }
}

function distinct<K, V>(pairs: readonly (readonly [K, V])[]): AbstractMap<K, V> {
  const map = new MapWithoutNull(pairs);
  if (map.size() < pairs.length) throw new IllegalArgumentException('Two of the keys or elements are equal');
  return map;
}

/** `java.util.Set`. Every set is an instance of it. */
export abstract class Set<E> extends AbstractSet<E> {
  /** A set that cannot be changed and holds no null. Java lists one in another order on each run. */
  static of<E>(...elements: E[]): Set<E> {
    return new UnmodifiableSet(distinct(elements.map((element) => [element, true])).keySet());
  }

  /** The same as `of`, but equal elements are allowed. */
  static copyOf<E>(elements: Elements<E>): Set<E> {
    return new UnmodifiableSet(new MapWithoutNull(arrayOf(elements).map((element) => [element, true])).keySet());
  }

  /** Makes `instanceof` true for every set. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof AbstractSet;
  }
}

/** `java.util.Map`. Every map is an instance of it. */
export abstract class Map<K, V> extends AbstractMap<K, V> {
  /** A map of these keys and values in turn, which cannot be changed. Java lists one in another order on each run. */
  static of<K, V>(...keysAndValues: [] | [K, V, ...(K | V)[]]): Map<K, V> {
    const keys = keysAndValues.filter((_, index) => index % 2 === 0) as K[];
    return new UnmodifiableMap(distinct(keys.map((key, index) => [key, keysAndValues[2 * index + 1] as V])));
  }

  /** The same as `of`, from entries. */
  static ofEntries<K, V>(...entries: MapEntry<K, V>[]): Map<K, V> {
    return new UnmodifiableMap(distinct(entries.map((entry) => [entry.getKey(), entry.getValue()])));
  }

  /** The same as `of`, from another map. */
  static copyOf<K, V>(source: Mappings<K, V>): Map<K, V> {
    return new UnmodifiableMap(distinct(pairsOf(source)));
  }

  /** An entry that cannot be changed and holds no null. */
  static entry<K, V>(key: K, value: V): MapEntry<K, V> {
    return new FixedEntry(required(key, 'key'), required(value, 'value'));
  }

  /** Makes `instanceof` true for every map. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof AbstractMap;
  }
}
