import { IllegalStateException } from '../../lang/exceptions.js';
import type { MapEntry, Mappings } from './abstract-map.js';
import type { Node } from './bucket-map.js';
import { type Iterator, changedMeanwhile, noElement } from './collection.js';
import { HashMap } from './hash-map.js';

/** `java.util.LinkedHashMap`, which lists its keys in the order of their arrival. */
export class LinkedHashMap<K, V> extends HashMap<K, V> {
  readonly #order = new Set<MapEntry<K, V>>();
  readonly #isAccessOrder: boolean;

  /** Takes a map to copy, or a capacity. With `accessOrder`, each use of a key moves it to the end. */
  constructor(source: Mappings<K, V> | number = 16, loadFactor?: number, accessOrder = false) {
    super(typeof source === 'number' ? source : undefined, loadFactor);
    this.#isAccessOrder = accessOrder;
    if (typeof source !== 'number') this.putAll(source);
  }

  override clear(): void {
    super.clear();
    this.#order.clear();
  }

  override clone(): LinkedHashMap<K, V> {
    return new LinkedHashMap(this, undefined, this.#isAccessOrder);
  }

  /** Asked after each new key. A subclass that says yes has the first entry removed, as a cache does. */
  protected removeEldestEntry(_eldest: MapEntry<K, V>): boolean {
    return false;
  }

  protected override _newNode(key: K, value: V): Node<K, V> {
    const node = super._newNode(key, value);
    this.#order.add(node);
    return node;
  }

  protected override _insert(key: K, value: V, isComputed: boolean): void {
    super._insert(key, value, isComputed);
    const [eldest] = this.#order;
    if (this.removeEldestEntry(eldest)) this.remove(eldest.getKey());
  }

  protected override _delete(node: Node<K, V>): void {
    super._delete(node);
    this.#order.delete(node);
  }

  protected override _afterUse(entry: MapEntry<K, V>): void {
    if (!this.#isAccessOrder) return;
    this.#order.delete(entry);
    this.#order.add(entry);
    this._countChange();
  }

  protected override _entries(): Iterator<MapEntry<K, V>> {
    const order = this.#order.values();
    let [next, version] = [order.next(), this._version()];
    let last: MapEntry<K, V> | undefined;
    return {
      hasNext: () => !next.done,
      next: () => {
        if (this._version() !== version) throw changedMeanwhile();
        if (next.done) throw noElement();
        [last, next] = [next.value, order.next()];
        return last;
      },
      remove: () => {
        if (!last) throw new IllegalStateException('Call next first');
        if (this._version() !== version) throw changedMeanwhile();
        this.remove(last.getKey());
        [last, version] = [undefined, this._version()];
      },
    };
  }
}
