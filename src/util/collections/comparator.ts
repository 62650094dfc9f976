import { required } from '../../lang/arguments.js';
import { compareTo } from '../lang/objects.js';

/** `java.util.Comparator`: negative if `a` comes first, positive if `b` does, and else 0. */
export type Comparator<T> = (a: T, b: T) => number;

/** The order of `compareTo`. */
export function naturalOrder<T>(a: T, b: T): number {
  return compareTo(required(a, 'An element'), required(b, 'An element'));
}

/** Numbers in the order of `Double.compare`, in which -0 is less than 0 and NaN is the greatest. */
function compareDoubles(a: number, b: number): number {
  if (a < b || a > b) return a < b ? -1 : 1;
  if (Object.is(a, b)) return 0;
  return Number.isNaN(b) || (Object.is(a, -0) && !Number.isNaN(a)) ? -1 : 1;
}

function withNulls<T>(sign: number, others: Comparator<T> | null): Comparator<T> {
  return (a, b) => (a === null ? (b === null ? 0 : -sign) : b === null ? sign : (others?.(a, b) ?? 0));
}

/** Makes and combines comparators. What Java calls on a comparator takes it as the first argument here. */
export const Comparator = {
  /** The order of `compareTo`. */
  naturalOrder: <T>(): Comparator<T> => naturalOrder,
  /** The reverse of the natural order. */
  reverseOrder: <T>(): Comparator<T> => Comparator.reversed<T>(naturalOrder),
  /** The reverse of `order`, or of the natural order if that is null. */
  reversed<T>(order: Comparator<T> | null): Comparator<T> {
    return (a, b) => (order ?? naturalOrder)(b, a);
  },
  /** Compares by a key. It also stands for `comparingInt` and `comparingLong`. */
  comparing<T, Key = unknown>(keyOf: (element: T) => Key, order: Comparator<Key> = naturalOrder): Comparator<T> {
    return (a, b) => order(keyOf(a), keyOf(b));
  },
  /** Compares by a key that is a `double`. */
  comparingDouble: <T>(keyOf: (element: T) => number): Comparator<T> => Comparator.comparing(keyOf, compareDoubles),
  /** Settles the ties of `order` by another comparator. */
  thenComparing<T>(order: Comparator<T>, next: Comparator<T>): Comparator<T> {
    return (a, b) => order(a, b) || next(a, b);
  },
  /** Settles the ties of `order` by a key. */
  thenComparingBy<T, Key>(order: Comparator<T>, keyOf: (element: T) => Key, keyOrder?: Comparator<Key>): Comparator<T> {
    return Comparator.thenComparing(order, Comparator.comparing(keyOf, keyOrder));
  },
  /** Puts null before all else. */
  nullsFirst: <T>(others: Comparator<T> | null): Comparator<T> => withNulls(1, others),
  /** Puts null after all else. */
  nullsLast: <T>(others: Comparator<T> | null): Comparator<T> => withNulls(-1, others),
};
