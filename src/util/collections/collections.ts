import { asInteger } from '../../lang/arguments.js';
import { type Enumeration, enumerationOf } from '../../lang/enumeration.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { Objects } from '../lang/objects.js';
import { Random } from '../random.js';
import { UnmodifiableList } from './abstract-list.js';
import { type Collection, type Elements, arrayOf, noElement } from './collection.js';
import { type Comparator, naturalOrder } from './comparator.js';
import { LinkedHashMap } from './linked-hash-map.js';
import { ArrayList, ConstantList, type List } from './lists.js';
import { SetOfKeys } from './sets.js';
import { type Map, type Set, UnmodifiableCollection, UnmodifiableMap, UnmodifiableSet } from './unmodifiable.js';

/** The first of the elements that no later one exceeds, if `sign` is 1, or goes below, if it is -1. */
function extreme<E>(elements: Elements<E>, order: Comparator<E> | null, sign: number): E {
  const array = arrayOf(elements);
  if (array.length === 0) throw noElement();
  return array.reduce((best, element) => (sign * (order ?? naturalOrder)(element, best) > 0 ? element : best));
}

/** `java.util.Collections`. */
export const Collections = {
  /** A list with no elements, which cannot get any. */
  emptyList: <E>(): List<E> => new ConstantList<E>([]),
  /** A set with no elements, which cannot get any. */
  emptySet: <E>(): Set<E> => new UnmodifiableSet(new ConstantList<E>([]), false),
  /** A map with no keys, which cannot get any. */
  emptyMap: <K, V>(): Map<K, V> => new UnmodifiableMap(new LinkedHashMap<K, V>(), false),
  /** A list of one element, which cannot be changed. */
  singletonList: <E>(element: E): List<E> => new ConstantList([element]),
  /** A set of one element, which cannot be changed. */
  singleton: <E>(element: E): Set<E> => new UnmodifiableSet(new ConstantList([element]), false),
  /** A map of one key, which cannot be changed. */
  singletonMap: <K, V>(key: K, value: V): Map<K, V> => new UnmodifiableMap(new LinkedHashMap([[key, value]]), false),
  /** A list that has one element `count` times, and cannot be changed. */
  nCopies<E>(count: number, element: E): List<E> {
    if (asInteger(count, 'count') < 0) throw new IllegalArgumentException(`List length = ${count}`);
    return new ConstantList(new Array<E>(count).fill(element));
  },

  /** A live view through which the collection cannot be changed. */
  unmodifiableCollection: <E>(collection: Collection<E>): Collection<E> => new UnmodifiableCollection(collection),
  /** A live view through which the list cannot be changed. */
  unmodifiableList: <E>(list: List<E>): List<E> => new UnmodifiableList(list),
  /** A live view through which the set cannot be changed. */
  unmodifiableSet: <E>(set: Set<E>): Set<E> => new UnmodifiableSet(set),
  /** A live view through which the map cannot be changed. */
  unmodifiableMap: <K, V>(map: Map<K, V>): Map<K, V> => new UnmodifiableMap(map),
  /** A set that keeps its elements as the keys of an empty map. */
  newSetFromMap<E>(map: Map<E, boolean>): Set<E> {
    if (!map.isEmpty()) throw new IllegalArgumentException('Map is non-empty');
    return new SetOfKeys(map);
  },

  /** Sorts stably, by default in the natural order. */
  sort: <E>(list: List<E>, order?: Comparator<E> | null): void => list.sort(order),
  /** Exchanges two elements. */
  swap<E>(list: List<E>, first: number, second: number): void {
    list.set(first, list.set(second, list.get(first)));
  },
  /** Reverses the list in place. */
  reverse<E>(list: List<E>): void {
    for (let low = 0, high = list.size() - 1; low < high; low++, high--) Collections.swap(list, low, high);
  },
  /** Shuffles the list in place, as Java does with the same random numbers. */
  shuffle<E>(list: List<E>, random: Random = new Random()): void {
    for (let count = list.size(); count > 1; count--) Collections.swap(list, count - 1, random.nextInt(count));
  },
  /** Replaces each element by this one. */
  fill<E>(list: List<E>, element: E): void {
    for (let index = 0; index < list.size(); index++) list.set(index, element);
  },
  /** Adds each of the elements, and says whether that changed anything. */
  addAll<E>(collection: Collection<E>, ...elements: E[]): boolean {
    return elements.filter((element) => collection.add(element)).length > 0;
  },

  /** The first of the least elements. Throws `NoSuchElementException` if there is none. */
  min: <E>(elements: Elements<E>, order: Comparator<E> | null = null): E => extreme(elements, order, -1),
  /** The first of the greatest elements. Throws `NoSuchElementException` if there is none. */
  max: <E>(elements: Elements<E>, order: Comparator<E> | null = null): E => extreme(elements, order, 1),
  /** How many of the elements equal this one. */
  frequency(elements: Elements<unknown>, wanted: unknown): number {
    return arrayOf(elements).filter((element) => Objects.equals(wanted, element)).length;
  },
  /** The index of `key` in a sorted list, or else the complement of the index that it would get. */
  binarySearch<E>(list: List<E>, key: E, order: Comparator<E> | null = null): number {
    let [low, high] = [0, list.size() - 1];
    while (low <= high) {
      const middle = (low + high) >>> 1;
      const sign = (order ?? naturalOrder)(list.get(middle), key);
      if (sign === 0) return middle;
      if (sign < 0) low = middle + 1;
      else high = middle - 1;
    }
    return ~low;
  },

  /** What is left of an enumeration, in a list. */
  list: <E>(enumeration: Enumeration<E>): ArrayList<E> => new ArrayList(enumeration),
  /** The elements that the collection has now. */
  enumeration: <E>(elements: Elements<E>): Enumeration<E> => enumerationOf(elements),
};
