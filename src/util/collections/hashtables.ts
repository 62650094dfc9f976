// The hash tables that hold no null.
import { required } from '../../lang/arguments.js';
import { type Enumeration, enumerationOf } from '../../lang/enumeration.js';
import { inRelease } from '../../provider/releases.js';
import { hashCode } from '../lang/objects.js';
import { type MapEntry, type Mappings, pairsOf } from './abstract-map.js';
import { BucketMap, FEWEST_BUCKETS_FOR_TREES, LONGEST_CHAIN, Node, TREE_BUCKET, powerOfTwoFor } from './bucket-map.js';
import { type AbstractSet, changedMeanwhile } from './collection.js';
import { checkedLoadFactor } from './hash-map.js';

/** What the two share. */
export abstract class NullFreeMap<K, V> extends BucketMap<K, V> {
  /** The keys that it has now. */
  keys(): Enumeration<K> {
    return enumerationOf(this.keySet());
  }

  /** The values that it has now. */
  elements(): Enumeration<V> {
    return enumerationOf(this.values());
  }

  protected override _checkValue(value: unknown): void {
    required(value, 'value');
  }
}

/** `java.util.Hashtable`, which lists its keys in Java's order. */
export class Hashtable<K, V> extends NullFreeMap<K, V> {
  readonly #loadFactor: number;

  /** Takes a map to copy, or a capacity and perhaps a load factor. Both bear on the order. */
  constructor(source: Mappings<K, V> | number = 11, loadFactor = 0.75) {
    super();
    const pairs = typeof source === 'number' ? [] : pairsOf(source);
    const capacity = typeof source === 'number' ? source : Math.max(2 * pairs.length, 11);
    this.#loadFactor = checkedLoadFactor(capacity, loadFactor);
    this._rehash(capacity || 1, () => []);
    this.putAll(pairs);
  }

  protected _hashOf(key: unknown): number {
    return hashCode(required(key, 'key')) & 0x7fffffff;
  }

  protected override _bucketOf(hash: number): number {
    return hash % this._capacity();
  }

  protected override _listsBackwards(): boolean {
    return true;
  }

  /** Java's `forEach` starts at the first bucket, although its iterators start at the last. */
  protected override _eachEntry(action: (entry: MapEntry<K, V>) => void): void {
    const version = this._version();
    for (const entry of this._chains().flat()) {
      action(entry);
      if (this._version() !== version) throw changedMeanwhile();
    }
  }

  protected _insert(key: K, value: V): void {
    if (this.size() >= Math.trunc(Math.fround(this._capacity() * this.#loadFactor))) {
      this._rehash(2 * this._capacity() + 1, (chains) => chains.reverse().flat());
    }
    this._link(new Node(key, value, this._hashOf(key)), 'first');
  }
}

/** When a bucket splits, the last run of keys that stay together keeps its order. Those before it are reversed. */
function splitOrder<K, V>(chain: Node<K, V>[], bit: number): Node<K, V>[] {
  let start = chain.length - 1;
  while (start > 0 && ((chain[start - 1].hash ^ chain[start].hash) & bit) === 0) start--;
  return [...chain.slice(start).reverse(), ...chain.slice(0, start)];
}

/** `java.util.concurrent.ConcurrentHashMap`, in Java's order as `HashMap` is. It may change during iteration. */
export class ConcurrentHashMap<K, V> extends NullFreeMap<K, V> {
  readonly #firstCapacity: number;

  /** Takes a map to copy, or a capacity. */
  constructor(source?: Mappings<K, V> | number) {
    super();
    const isSized = typeof source === 'number';
    this.#firstCapacity = isSized ? powerOfTwoFor(Math.trunc(1 + source / checkedLoadFactor(source, 0.75))) : 16;
    if (!isSized && source !== undefined) this.putAll(source);
  }

  protected _hashOf(key: unknown): number {
    const hash = hashCode(required(key, 'key'));
    return (hash ^ (hash >>> 16)) & 0x7fffffff;
  }

  protected _insert(key: K, value: V): void {
    if (this._capacity() === 0) this._rehash(this.#firstCapacity, () => []);
    if (this._link(new Node(key, value, this._hashOf(key)), 'last') > LONGEST_CHAIN) {
      if (this._capacity() < FEWEST_BUCKETS_FOR_TREES) this.#makeRoom(2 * this._capacity());
      else this._loseOrder(TREE_BUCKET);
    }
    while (this.size() >= this.#threshold()) this.#grow();
  }

  protected override _expect(count: number): void {
    if (inRelease('sizesCopiedMapsTightly')) this._loseOrder('putAll is followed only for Java 17');
    this.#makeRoom(count);
  }

  protected override _version(): number {
    return 0;
  }

  #threshold(): number {
    return this._capacity() - (this._capacity() >>> 2);
  }

  #makeRoom(count: number): void {
    const wanted = powerOfTwoFor(count + (count >>> 1) + 1);
    if (this._capacity() === 0) this._rehash(Math.max(this.#firstCapacity, wanted), () => []);
    while (wanted > this.#threshold()) this.#grow();
  }

  #grow(): void {
    const bit = this._capacity();
    this._rehash(2 * bit, (chains) => chains.flatMap((chain) => splitOrder(chain, bit)));
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace
export declare namespace ConcurrentHashMap {
  /** Java's name for the set of the keys. The type of the values is not used. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  export type KeySetView<K, _V> = AbstractSet<K>;
}
