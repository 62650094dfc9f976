import { required } from '../../lang/arguments.js';
import { toSigned } from '../../lang/bigint.js';
import { IllegalStateException } from '../../lang/exceptions.js';
import type { Collection } from '../collections/collection.js';
import { HashMap } from '../collections/hash-map.js';
import { LinkedHashMap } from '../collections/linked-hash-map.js';
import { ArrayList, List } from '../collections/lists.js';
import { HashSet } from '../collections/sets.js';
import { type Map, Set, UnmodifiableMap } from '../collections/unmodifiable.js';
import { StringJoiner } from '../text-pieces.js';

/** One use of a collector. */
export interface Collecting<T, R> {
  /** Takes the next element. */
  add(element: T): void;
  /** Gives the result. */
  finish(): R;
}

/** `java.util.stream.Collector`, from elements of type `T` to an `R`. The second type is Java's, and is not used. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export interface Collector<T, _Accumulator, R> {
  /** Starts with no elements. */
  start(): Collecting<T, R>;
}

function into<T, State, R>(
  make: () => State,
  add: (state: State, element: T) => unknown,
  finish: (state: State) => R,
): Collector<T, unknown, R> {
  return {
    start() {
      const state = make();
      return { add: (element) => void add(state, element), finish: () => finish(state) };
    },
  };
}

function summing<T, N>(zero: N, add: (sum: N, element: T) => N): Collector<T, unknown, N> {
  return into(
    () => [zero],
    (sum, element: T) => (sum[0] = add(sum[0], element)),
    ([sum]) => sum,
  );
}

const itself = <T>(value: T): T => value;

/** `java.util.stream.Collectors`. Lists, sets and maps are of the classes that Java uses, and so have its order. */
export const Collectors = {
  /** Into the collection that `make` gives. */
  toCollection<T, C extends Collection<T>>(make: () => C): Collector<T, unknown, C> {
    return into(make, (collection, element: T) => collection.add(element), itself);
  },
  /** Into an `ArrayList`. */
  toList: <T>(): Collector<T, unknown, List<T>> => Collectors.toCollection(() => new ArrayList<T>()),
  /** Into a `HashSet`. */
  toSet: <T>(): Collector<T, unknown, Set<T>> => Collectors.toCollection(() => new HashSet<T>()),
  /** Into a list that cannot be changed. */
  toUnmodifiableList<T>(): Collector<T, unknown, List<T>> {
    return Collectors.collectingAndThen(Collectors.toList<T>(), List.copyOf);
  },
  /** Into a set that cannot be changed. */
  toUnmodifiableSet<T>(): Collector<T, unknown, Set<T>> {
    return Collectors.collectingAndThen(Collectors.toList<T>(), Set.copyOf);
  },

  /** Into one text. */
  joining(
    delimiter = '',
    prefix = '',
    suffix = '',
  ): Collector<Record<'toString', () => string> | null, unknown, string> {
    return into(
      () => new StringJoiner(delimiter, prefix, suffix),
      (joiner, piece) => joiner.add(piece),
      String,
    );
  },

  /** Into a map, by default a `HashMap`. Without `combine`, a key that comes twice throws `IllegalStateException`. */
  toMap<T, K, U, M extends Map<K, U> = Map<K, U>>(
    keyOf: (element: T) => K,
    valueOf: (element: T) => U,
    combine?: (old: U, value: U) => U | null,
    make = (): M => new HashMap<K, U>() as Map<K, U> as M,
  ): Collector<T, unknown, M> {
    const add = (map: M, element: T): void => {
      const [key, value] = [keyOf(element), required(valueOf(element), 'value')];
      if (combine) map.merge(key, value, combine);
      else if (map.putIfAbsent(key, value) !== null) throw new IllegalStateException('Duplicate key');
    };
    return into(make, add, itself);
  },

  /** Into a `HashMap` from each key to what `downstream` makes of its elements, by default a list. */
  groupingBy<T, K, D = List<T>>(
    keyOf: (element: T) => K,
    downstream = Collectors.toList<T>() as Collector<T, unknown, unknown> as Collector<T, unknown, D>,
  ): Collector<T, unknown, Map<K, D>> {
    return Collectors.groupingInto(keyOf, (): Map<K, D> => new HashMap<K, D>(), downstream);
  },

  /** Java's `groupingBy` with three arguments: into the map that `make` gives. */
  groupingInto<T, K, D, _Accumulator, M extends Map<K, D>>(
    keyOf: (element: T) => K,
    make: () => M,
    downstream: Collector<T, _Accumulator, D>,
  ): Collector<T, unknown, M> {
    // The map holds each group in the making until the end, so that its keys are placed only once.
    return into(
      () => make() as Map<K, unknown> as Map<K, Collecting<T, D>>,
      (groups, element: T) => groups.computeIfAbsent(required(keyOf(element), 'key'), downstream.start)!.add(element),
      (groups) => {
        (groups as Map<K, unknown>).replaceAll((_, group) => (group as Collecting<T, D>).finish());
        return groups as Map<K, unknown> as M;
      },
    );
  },

  /** Into a map from false and true to what `downstream` makes of the elements that fail and pass `test`. */
  partitioningBy<T, D = List<T>>(
    test: (element: T) => boolean,
    downstream = Collectors.toList<T>() as Collector<T, unknown, unknown> as Collector<T, unknown, D>,
  ): Collector<T, unknown, Map<boolean, D>> {
    return into(
      () => [downstream.start(), downstream.start()],
      (parts, element: T) => parts[Number(test(element))].add(element),
      (parts) => new UnmodifiableMap(new LinkedHashMap(parts.map((part, index) => [index > 0, part.finish()])), false),
    );
  },

  /** Gives `downstream` what `convert` makes of each element. */
  mapping<T, U, _Accumulator, R>(
    convert: (element: T) => U,
    downstream: Collector<U, _Accumulator, R>,
  ): Collector<T, unknown, R> {
    return into(
      downstream.start,
      (inner, element: T) => inner.add(convert(element)),
      (inner) => inner.finish(),
    );
  },

  /** What `finish` makes of the result of `downstream`. */
  collectingAndThen<T, _Accumulator, R, Result>(
    downstream: Collector<T, _Accumulator, R>,
    finish: (result: R) => Result,
  ): Collector<T, unknown, Result> {
    return into(
      downstream.start,
      (inner, element: T) => inner.add(element),
      (inner) => finish(inner.finish()),
    );
  },

  /** How many elements there are. */
  counting: <T>(): Collector<T, unknown, bigint> => summing(0n, (count) => count + 1n),
  /** The sum of an `int` for each element. */
  summingInt<T>(valueOf: (element: T) => number): Collector<T, unknown, number> {
    return summing(0, (sum, element: T) => (sum + valueOf(element)) | 0);
  },
  /** The sum of a `long` for each element. */
  summingLong<T>(valueOf: (element: T) => bigint): Collector<T, unknown, bigint> {
    return summing(0n, (sum, element: T) => toSigned(sum + valueOf(element), 64));
  },
};
