// java.util's collections.
import type { ClassRow, Row, Rule, Table, Use } from '../rows.js';
import { byName, each, refused } from './shorthands.js';

const NULLABLE: Rule = { nullable: true };

/** For what is equal by its content. */
const BY_CONTENT: Readonly<Record<string, Row>> = { 'equals(Object)': { takesNull: [0] }, 'hashCode()': {} };

/** A `bigint` hashes as a `Long`, so a `BigInteger` in a hash table would stand in another order. */
function hashed(rule: Rule): Row {
  return (use) =>
    use.arguments[0].type === 'java.math.BigInteger'
      ? { refusal: 'A BigInteger as the key of a set or map is not translated. Use its toString() as the key' }
      : rule;
}

/** A constructor for which null would mean the natural order here, and is an error in Java. */
function copying(className: string): Row {
  return (use: Use) => `new ${className}<>(${use.arguments[0].mayBeNull ? 'requireNonNull($0)' : '$0'})`;
}

/** A class that can be made, and extended as long as nothing is overridden. */
function concrete(name: string, more: ClassRow = {}): ClassRow {
  return { as: name, overrides: {}, ...more, members: { new: `new ${name}<>($all)`, ...more.members } };
}

const QUEUE: Readonly<Record<string, Row>> = {
  ...each('peek poll', NULLABLE),
  element: '$this.getFirst()',
  'remove()': '$this.removeFirst()',
};

const DEQUE: ClassRow = {
  same: 'offer offerFirst push pop addFirst addLast getFirst getLast removeFirst removeLast descendingIterator',
  members: {
    ...QUEUE,
    ...each('peekLast pollLast', NULLABLE),
    offerLast: '$this.offer($0)',
    peekFirst: { to: '$this.peek()', nullable: true },
    pollFirst: { to: '$this.poll()', nullable: true },
    removeFirstOccurrence: '$this.remove($0)',
  },
};

const COLLECTIONS: Table = {
  'java.lang.Iterable': {
    as: 'Iterable',
    is: ['type'],
    same: 'iterator',
    members: { forEach: 'Iterator.forEachRemaining($this.iterator(), $0)' },
    overrides: { 'iterator()': 'iterator' },
    bridges: [
      {
        when: ['iterator()'],
        name: '[Symbol.iterator]',
        parameters: {},
        result: '',
        body: 'Iterator.remaining($this.iterator())',
      },
    ],
  },
  'java.util.Iterator': {
    as: 'Iterator',
    is: ['type'],
    same: 'hasNext next remove',
    members: { forEachRemaining: 'Iterator.forEachRemaining($this, $0)' },
    overrides: { 'hasNext()': 'hasNext', 'next()': 'next', 'remove()': 'remove' },
    bridges: [{ when: ['next()'], name: 'remove', parameters: {}, result: 'void', body: 'Iterator.refuseRemove()' }],
  },
  'java.util.ListIterator': {
    as: 'ListIterator',
    is: ['type'],
    same: 'hasPrevious previous nextIndex previousIndex set add',
  },
  'java.util.Collection': {
    as: 'Collection',
    same: `isEmpty containsAll add addAll remove(Object) removeIf removeAll retainAll clear contains forEach toArray
      toString()`,
    members: { size: { range: 'length' }, stream: 'Stream.from($this)' },
  },

  'java.util.List': {
    as: 'List',
    same: `get set add(int,Object) addAll(int,Collection) replaceAll subList listIterator addFirst addLast getFirst getLast
      removeFirst removeLast`,
    members: {
      ...BY_CONTENT,
      ...each('indexOf(Object) lastIndexOf(Object)', { range: [-1, 2 ** 31 - 2] }),
      'remove(int)': '$this.removeAt($0)',
      sort: { takesNull: [0] },
      of: 'List.of<>($all)',
      'of(Object[])': 'List.of<>(...$0)',
      copyOf: 'List.copyOf<>($0)',
    },
  },
  'java.util.ArrayList': concrete('ArrayList', { same: 'clone' }),
  'java.util.LinkedList': concrete('LinkedList', DEQUE),
  'java.util.Vector': {
    as: 'Vector',
    same: 'elements',
    members: {
      ...each('new() new(int) new(Collection)', 'new Vector<>($all)'),
      addElement: '$this.addLast($0)',
      elementAt: '$this.get($0)',
      firstElement: '$this.getFirst()',
      lastElement: '$this.getLast()',
      removeElement: '$this.remove($0)',
      removeAllElements: '$this.clear()',
    },
  },
  'java.util.Stack': concrete('Stack', { same: 'push pop peek search', members: { empty: '$this.isEmpty()' } }),
  'java.util.EmptyStackException': { as: 'EmptyStackException', same: 'new()' },
  'java.util.Queue': { as: 'Queue', is: ['type'], same: 'offer', members: QUEUE },
  'java.util.Deque': { as: 'Deque', is: ['type'], ...DEQUE },
  'java.util.ArrayDeque': concrete('ArrayDeque'),

  'java.util.Set': {
    as: 'Set',
    members: {
      ...BY_CONTENT,
      add: hashed({}),
      of: 'Set.of<>($all)',
      'of(Object[])': 'Set.of<>(...$0)',
      copyOf: 'Set.copyOf<>($0)',
    },
  },
  'java.util.HashSet': concrete('HashSet', { members: { add: hashed({}) } }),
  'java.util.LinkedHashSet': concrete('LinkedHashSet', { same: 'add' }),
  'java.util.SortedSet': {
    as: 'TreeSet',
    same: 'add first last headSet tailSet subSet',
    members: { comparator: NULLABLE },
  },
  'java.util.NavigableSet': {
    as: 'TreeSet',
    same: 'descendingSet headSet tailSet subSet',
    members: {
      ...each('pollFirst pollLast lower floor ceiling higher', NULLABLE),
      descendingIterator: '$this.descendingSet().iterator()',
    },
  },
  'java.util.TreeSet': concrete('TreeSet', {
    same: 'add clone',
    members: { 'new(Collection)': copying('TreeSet'), 'new(SortedSet)': '$0.clone()' },
  }),

  'java.util.Collections': {
    members: {
      ...byName(
        `unmodifiableCollection unmodifiableList unmodifiableSet unmodifiableMap newSetFromMap sort swap reverse
        shuffle(List) shuffle(List,Random) fill min max frequency binarySearch list enumeration`,
        (name) => `Collections.${name}($all)`,
      ),
      ...byName('emptyList emptySet emptyMap singletonList singleton singletonMap nCopies', (name) => ({
        to: `Collections.${name}<>($all)`,
        inert: name !== 'nCopies',
      })),
      ...each('synchronizedCollection synchronizedList synchronizedSet synchronizedMap synchronizedSortedMap', '$0'),
      addAll: 'Collections.addAll($0, ...$1)',
      'reverseOrder()': { to: 'Comparator.reverseOrder<>()', inert: true },
      'reverseOrder(Comparator)': { to: 'Comparator.reversed<>($0)', takesNull: [0], inert: true },
    },
  },
  'java.util.Arrays': { members: { asList: 'asList<>($0)' } },
};

const MAPS: Table = {
  'java.util.Map': {
    as: 'Map',
    same: `isEmpty getOrDefault containsKey containsValue putAll remove(Object,Object) replace(Object,Object,Object) clear
      forEach replaceAll keySet entrySet values toString()`,
    members: {
      ...BY_CONTENT,
      ...each('get remove replace computeIfPresent', NULLABLE),
      ...each('put putIfAbsent computeIfAbsent compute merge', hashed(NULLABLE)),
      size: { range: 'length' },
      of: 'Map.of<>($all)',
      ofEntries: 'Map.ofEntries<>(...$0)',
      copyOf: 'Map.copyOf<>($0)',
      entry: 'Map.entry<>($0, $1)',
    },
  },
  'java.util.Map.Entry': {
    as: 'MapEntry',
    same: 'getKey getValue setValue toString() equals(Object) hashCode()',
    members: byName('comparingByKey comparingByValue', (name) => ({ to: `MapEntry.${name}<>($all)`, inert: true })),
  },
  'java.util.AbstractMap.SimpleEntry': { as: 'MapEntry', members: { 'new(Object,Object)': 'new MapEntry<>($all)' } },
  'java.util.HashMap': concrete('HashMap', { same: 'clone' }),
  'java.util.LinkedHashMap': concrete('LinkedHashMap', {
    members: each('put putIfAbsent computeIfAbsent compute merge', NULLABLE),
    overrides: { 'removeEldestEntry(Entry)': 'removeEldestEntry' },
  }),
  'java.util.SortedMap': {
    as: 'TreeMap',
    same: 'firstKey lastKey headMap tailMap subMap',
    members: each('comparator put putIfAbsent computeIfAbsent compute merge', NULLABLE),
  },
  'java.util.NavigableMap': {
    as: 'TreeMap',
    same: 'descendingMap headMap tailMap subMap',
    members: each(
      `firstEntry lastEntry pollFirstEntry pollLastEntry lowerEntry floorEntry ceilingEntry higherEntry lowerKey floorKey
      ceilingKey higherKey`,
      NULLABLE,
    ),
  },
  'java.util.TreeMap': concrete('TreeMap', {
    same: 'clone',
    members: { put: NULLABLE, 'new(Map)': copying('TreeMap'), 'new(SortedMap)': '$0.clone()' },
  }),
  'java.util.Hashtable': concrete('Hashtable', {
    same: 'keys elements',
    members: { contains: '$this.containsValue($0)' },
  }),
  'java.util.concurrent.ConcurrentMap': { as: 'ConcurrentHashMap' },
  'java.util.concurrent.ConcurrentHashMap': {
    as: 'ConcurrentHashMap',
    same: 'keys elements',
    members: {
      ...each('new() new(int) new(Map)', 'new ConcurrentHashMap<>($all)'),
      'newKeySet()': 'Collections.newSetFromMap<>(new ConcurrentHashMap())',
      ...each(
        'keySet(Object) forEach(long,BiConsumer) forEach(long,BiFunction,Consumer)',
        refused('Only the methods of Map are translated for a ConcurrentHashMap'),
      ),
    },
  },
  'java.util.concurrent.ConcurrentHashMap.KeySetView': { as: 'ConcurrentHashMap.KeySetView', is: ['type'] },
  'java.util.Properties': {
    as: 'Properties',
    same: 'new() new(Properties) setProperty stringPropertyNames load',
    members: { getProperty: NULLABLE, 'getProperty(String,String)': { takesNull: [1], nullable: true } },
  },
};

export const JAVA_COLLECTIONS: Table = { ...COLLECTIONS, ...MAPS };
