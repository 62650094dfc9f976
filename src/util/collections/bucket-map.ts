// Java's hash tables list their keys bucket by bucket. So their order follows from the hash codes, the number of buckets,
// and the end of a bucket at which a key arrives. Each subclass has its own rules for those.
import { IllegalStateException, UnsupportedOperationException } from '../../lang/exceptions.js';
import { Objects } from '../lang/objects.js';
import { AbstractMap, MapEntry } from './abstract-map.js';
import { type Iterator, changedMeanwhile, noElement } from './collection.js';

/** An entry in a bucket. */
export class Node<K, V> extends MapEntry<K, V> {
  readonly hash: number;
  next: Node<K, V> | undefined;

  constructor(key: K, value: V, hash: number) {
    super(key, value);
    this.hash = hash;
  }
}

/** The nodes of a bucket, from its first. */
export function chainOf<K, V>(first: Node<K, V> | undefined): Node<K, V>[] {
  const chain: Node<K, V>[] = [];
  for (let node = first; node; node = node.next) chain.push(node);
  return chain;
}

/** The least power of two that is not less than `count`. */
export function powerOfTwoFor(count: number): number {
  return count <= 1 ? 1 : 2 ** Math.min(32 - Math.clz32(count - 1), 30);
}

/** A map whose entries hang in chains from an array of buckets. */
export abstract class BucketMap<K, V> extends AbstractMap<K, V> {
  #buckets: (Node<K, V> | undefined)[] = [];
  #size = 0;
  /** Why Java's order is not known, if it is not. */
  #doubt: string | undefined;

  size(): number {
    return this.#size;
  }

  clear(): void {
    this._checkModifiable();
    this.#buckets.fill(undefined);
    this.#size = 0;
    this._countChange();
  }

  /** The hash by which a key is placed. */
  protected abstract _hashOf(key: unknown): number;

  /** How many buckets there are. */
  protected _capacity(): number {
    return this.#buckets.length;
  }

  /** The bucket of a hash. */
  protected _bucketOf(hash: number): number {
    return hash & (this.#buckets.length - 1);
  }

  protected _find(key: unknown): Node<K, V> | undefined {
    const hash = this._hashOf(key);
    let node = this.#size > 0 ? this.#buckets[this._bucketOf(hash)] : undefined;
    while (node && !(node.hash === hash && (node.getKey() === key || Objects.equals(key, node.getKey()))))
      node = node.next;
    return node;
  }

  /** Adds a node at one end of its bucket, and gives the bucket's new length. */
  protected _link(node: Node<K, V>, end: 'first' | 'last'): number {
    const index = this._bucketOf(node.hash);
    let [last, length] = [this.#buckets[index], 1];
    for (let each = last; each; each = each.next) [last, length] = [each, length + 1];
    if (last && end === 'last') last.next = node;
    else [node.next, this.#buckets[index]] = [this.#buckets[index], node];
    this.#size++;
    this._countChange();
    return length;
  }

  protected _delete(node: Node<K, V>): void {
    const index = this._bucketOf(node.hash);
    let before = this.#buckets[index];
    if (before === node) this.#buckets[index] = node.next;
    while (before && before.next !== node) before = before.next;
    if (before) before.next = node.next;
    this.#size--;
    this._countChange();
  }

  /** Moves to `capacity` buckets. `moved` lists the nodes of the old ones, and each goes to the start of its new one. */
  protected _rehash(capacity: number, moved: (chains: Node<K, V>[][]) => Node<K, V>[]): void {
    const nodes = moved(this._chains());
    this.#buckets = new Array<undefined>(capacity).fill(undefined);
    for (const node of nodes) {
      const index = this._bucketOf(node.hash);
      [node.next, this.#buckets[index]] = [this.#buckets[index], node];
    }
  }

  /** The buckets that are not empty. */
  protected _chains(): Node<K, V>[][] {
    return this.#buckets.filter(Boolean).map(chainOf);
  }

  /** From now on, look-ups work and iteration throws. */
  protected _loseOrder(cause: string): void {
    this.#doubt = cause;
  }

  /** Whether the buckets are listed from the last. */
  protected _listsBackwards(): boolean {
    return false;
  }

  protected _entries(inAnyOrder = false): Iterator<MapEntry<K, V>> {
    const buckets = this.#buckets;
    const step = this._listsBackwards() ? -1 : 1;
    let [index, version] = [step > 0 ? 0 : buckets.length - 1, this._version()];
    let last: Node<K, V> | undefined;
    const after = (node?: Node<K, V>): Node<K, V> | undefined => {
      let next = node?.next;
      for (; !next && index >= 0 && index < buckets.length; index += step) next = buckets[index];
      return next;
    };
    let next = after();
    return {
      hasNext: () => next !== undefined,
      next: () => {
        if (this._version() !== version) throw changedMeanwhile();
        if (!next) throw noElement();
        const doubt = this.#buckets === buckets ? this.#doubt : 'it grew during iteration';
        if (doubt && !inAnyOrder) {
          throw new UnsupportedOperationException(
            `Java's order for this map is not known here, because ${doubt}. Use a TreeMap or LinkedHashMap on both sides`,
          );
        }
        [last, next] = [next, after(next)];
        return last;
      },
      remove: () => {
        this._checkModifiable();
        if (!last) throw new IllegalStateException('Call next first');
        if (this._version() !== version) throw changedMeanwhile();
        this.remove(last.getKey());
        [last, version] = [undefined, this._version()];
      },
    };
  }
}

/** Java turns a bucket of more keys than this into a tree, whose order is not followed here. */
export const LONGEST_CHAIN = 8;

/** With fewer buckets than this, Java makes more of them instead. */
export const FEWEST_BUCKETS_FOR_TREES = 64;

/** Why the order is lost then. */
export const TREE_BUCKET = 'so many of its keys share a bucket that Java keeps them in a tree';
