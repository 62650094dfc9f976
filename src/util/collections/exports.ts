// What `jca-ts/util` has of Java's collections.
export type { ListIterator } from './abstract-list.js';
export { MapEntry } from './abstract-map.js';
export { Collection, type Deque, type Iterable, Iterator, type Queue } from './collection.js';
export { Collections } from './collections.js';
export { Comparator } from './comparator.js';
export { ArrayDeque, LinkedList } from './deques.js';
export { HashMap } from './hash-map.js';
export { ConcurrentHashMap, Hashtable } from './hashtables.js';
export { LinkedHashMap } from './linked-hash-map.js';
export { ArrayList, EmptyStackException, List, Stack, Vector, asList } from './lists.js';
export { Properties } from './properties.js';
export { HashSet, LinkedHashSet, TreeSet } from './sets.js';
export { TreeMap } from './tree-map.js';
export { Map, Set } from './unmodifiable.js';
