import { asInteger } from '../../lang/arguments.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { inRelease } from '../../provider/releases.js';
import type { Mappings } from './abstract-map.js';
import { BucketMap, FEWEST_BUCKETS_FOR_TREES, LONGEST_CHAIN, Node, TREE_BUCKET, powerOfTwoFor } from './bucket-map.js';
import { Objects } from '../lang/objects.js';

const DEFAULT_CAPACITY = 16;

/** Checks the arguments of a hash table's constructor, and gives the load factor as a `float`. */
export function checkedLoadFactor(capacity: number, loadFactor: number): number {
  if (asInteger(capacity, 'capacity') < 0) throw new IllegalArgumentException(`Illegal initial capacity: ${capacity}`);
  if (!(loadFactor > 0)) throw new IllegalArgumentException(`Illegal load factor: ${loadFactor}`);
  return Math.fround(loadFactor);
}

/** The capacity that Java asks for, to copy `count` keys. */
export function capacityToCopy(count: number, loadFactor = 0.75): number {
  if (inRelease('sizesCopiedMapsTightly')) return Math.ceil(count / loadFactor);
  return Math.trunc(Math.fround(Math.fround(count / loadFactor) + 1));
}

/**
 * `java.util.HashMap`, which lists its keys in Java's order. Once a bucket has eight or nine keys, look-ups still work
 * and iteration throws `UnsupportedOperationException`. A `bigint` key is placed as a `Long` is.
 */
export class HashMap<K, V> extends BucketMap<K, V> {
  readonly #loadFactor: number;
  /** The most keys before the buckets are doubled. While there are no buckets, how many there will be, or 0. */
  #threshold = 0;

  /** Takes a map to copy, or a capacity and perhaps a load factor. Both bear on the order. */
  constructor(source?: Mappings<K, V> | number, loadFactor = 0.75) {
    super();
    this.#loadFactor = checkedLoadFactor(typeof source === 'number' ? source : 0, loadFactor);
    if (typeof source === 'number') this.#threshold = powerOfTwoFor(source);
    else if (source !== undefined) this.putAll(source);
  }

  /** A copy with the same keys and values. */
  clone(): HashMap<K, V> {
    const copy = new HashMap<K, V>(0, this.#loadFactor);
    copy.#threshold = 0;
    copy.putAll(this);
    return copy;
  }

  protected _hashOf(key: unknown): number {
    const hash = Objects.hashCode(key);
    return hash ^ (hash >>> 16);
  }

  protected _insert(key: K, value: V, isComputed: boolean): void {
    if (this._capacity() === 0) this.#grow();
    const length = this._link(this._newNode(key, value), isComputed ? 'first' : 'last');
    if (length > (isComputed ? LONGEST_CHAIN - 1 : LONGEST_CHAIN)) {
      if (this._capacity() < FEWEST_BUCKETS_FOR_TREES) this.#grow();
      else this._loseOrder(TREE_BUCKET);
    }
    if (!isComputed && this.size() > this.#threshold) this.#grow();
  }

  /** The entry for a new key. */
  protected _newNode(key: K, value: V): Node<K, V> {
    return new Node(key, value, this._hashOf(key));
  }

  protected override _beforeCompute(): void {
    if (this._capacity() === 0 || this.size() > this.#threshold) this.#grow();
  }

  protected override _expect(count: number): void {
    if (count === 0) return;
    if (this._capacity() > 0) while (count > this.#threshold) this.#grow();
    else this.#threshold = Math.max(this.#threshold, powerOfTwoFor(capacityToCopy(count, this.#loadFactor)));
  }

  #grow(): void {
    const old = this._capacity();
    const capacity = 2 * old || this.#threshold || DEFAULT_CAPACITY;
    const doubled = old >= DEFAULT_CAPACITY ? 2 * this.#threshold : 0;
    this.#threshold = doubled || Math.trunc(Math.fround(capacity * this.#loadFactor));
    this._rehash(capacity, (chains) => chains.flat().reverse());
  }
}
