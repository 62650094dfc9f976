// Seeded runs of calls on java.util's collections, streams and small classes.

/** Java's objects are proxies of functions, and ours are not. */
const isJava = (object) => typeof object === 'function';
const shown = (value) => (value === null || !/object|function/.test(typeof value) ? value : value.toString());
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const word = (rng, variety) => `k${(rng.int(variety) * 7919).toString(36)}`;
const wordOrNull = (rng, variety) => (rng.int(25) === 0 ? null : word(rng, variety));
const byLength = (a, b) => String(a).length - String(b).length;

/** Makes `count` calls, each drawn from `calls`, and watches the result and the whole state. */
function drive({ see, rng }, subject, calls, count) {
  for (let step = 0; step < count; step++) {
    const name = rng.pick(Object.keys(calls));
    see(name, () => shown(calls[name]() ?? null));
    see('then', () => subject.toString());
  }
}

/** What all collections do. One iterator lives on between the calls, so that changes under it show. */
function collectionCalls({ U, rng }, subject, element) {
  const some = () => new U.ArrayList(repeat(rng.int(4), element));
  let iterator = subject.iterator();
  return {
    add: () => subject.add(element()),
    addAll: () => subject.addAll(some()),
    contains: () => subject.contains(element()),
    containsAll: () => subject.containsAll(some()),
    remove: () => subject.remove(element() ?? 'none'),
    removeAll: () => subject.removeAll(some()),
    removeIf: () => subject.removeIf((each) => String(each).endsWith('z')),
    size: () => subject.size(),
    iterator: () => void (iterator = subject.iterator()),
    hasNext: () => iterator.hasNext(),
    next: () => iterator.next(),
    'iterator.remove': () => iterator.remove(),
  };
}

function listCalls(context, list, element) {
  const { U, rng } = context;
  const index = () => rng.int(list.size() + 2) - Number(rng.int(9) === 0);
  const range = () => [rng.int(list.size() + 1), rng.int(list.size() + 1)].sort((a, b) => a - b);
  return {
    ...collectionCalls(context, list, element),
    get: () => list.get(index()),
    set: () => list.set(index(), element()),
    insert: () => void list.add(index(), element()),
    insertAll: () => list.addAll(index(), new U.ArrayList([element(), element()])),
    removeAt: () => list[isJava(list) ? 'remove' : 'removeAt'](index()),
    indexOf: () => list.indexOf(element()),
    lastIndexOf: () => list.lastIndexOf(element()),
    sort: () => list.sort(byLength),
    subList: () => list.subList(...range()),
    'subList.add': () => list.subList(...range()).add(element()),
    'subList.clear': () => list.subList(...range()).clear(),
    hashCode: () => list.hashCode(),
    equals: () => list.equals(new U.LinkedList(list)),
    reverse: () => U.Collections.reverse(list),
    shuffle: () => U.Collections.shuffle(list, new U.Random(rng.int(99))),
    listIterator() {
      const iterator = list.listIterator(rng.int(list.size() + 1));
      iterator.add(element());
      iterator.previous();
      iterator.set(element());
      return iterator.nextIndex();
    },
  };
}

function dequeCalls(context, deque, element) {
  const calls = { ...collectionCalls(context, deque, element), last: () => deque.descendingIterator().next() };
  for (const name of ['push', 'offer', 'addFirst', 'addLast', 'offerFirst']) calls[name] = () => deque[name](element());
  for (const name of 'pop peek poll peekLast pollLast getFirst getLast removeLast'.split(' ')) {
    calls[name] = () => deque[name]();
  }
  return calls;
}

function mapCalls({ U, rng }, map, key, value) {
  const some = () => {
    const other = new U.LinkedHashMap();
    repeat(rng.int(14), () => other.put(key() ?? 'k', 'v'));
    return other;
  };
  const made = () =>
    (
      (result) => () =>
        result
    )(rng.int(5) === 0 ? null : value());
  let iterator = map.entrySet().iterator();
  return {
    ...Object.fromEntries(repeat(5, (index) => [`put ${index}`, () => map.put(key(), value())])),
    putAll: () => (rng.int(4) === 0 ? map.putAll(some()) : null),
    putIfAbsent: () => map.putIfAbsent(key(), value()),
    get: () => map.get(key()),
    getOrDefault: () => map.getOrDefault(key(), 'none'),
    containsKey: () => map.containsKey(key()),
    containsValue: () => map.containsValue(value()),
    remove: () => map.remove(key()),
    'remove if': () => map.remove(key(), value() ?? 'v'),
    replace: () => map.replace(key(), value()),
    computeIfAbsent: () => map.computeIfAbsent(key(), made()),
    computeIfPresent: () => map.computeIfPresent(key(), made()),
    compute: () => map.compute(key(), made()),
    merge: () => map.merge(key(), value() ?? 'v', made()),
    'keySet.remove': () => map.keySet().remove(key()),
    'values.remove': () => map.values().remove(value() ?? 'v'),
    hashCode: () => map.hashCode(),
    forEach() {
      const keys = [];
      map.forEach((each) => keys.push(each));
      return keys.join();
    },
    iterator: () => void (iterator = map.entrySet().iterator()),
    next: () => iterator.next().getKey(),
    'iterator.remove': () => iterator.remove(),
  };
}

function without(calls, names) {
  return Object.fromEntries(Object.entries(calls).filter(([name]) => !names.split(' ').includes(name)));
}

const ITERATION = 'iterator hasNext next iterator.remove';

function* lists() {
  const kinds = {
    ArrayList: (U, items) => new U.ArrayList(items),
    LinkedList: (U, items) => new U.LinkedList(items),
    Vector: (U, items) => new U.Vector(items),
    unmodifiableList: (U, items) => U.Collections.unmodifiableList(new U.ArrayList(items)),
    copyOf: (U, items) => U.List.copyOf(items.map(String)),
    asList: (U, items) => (isJava(new U.ArrayList()) ? U.Arrays.asList(items) : U.asList(items)),
  };
  for (const [kind, make] of Object.entries(kinds)) {
    for (let run = 0; run < 4; run++) {
      yield {
        id: `${kind} ${run}`,
        run(context) {
          const element = () => wordOrNull(context.rng, 12);
          const list = make(context.U, repeat(3 + run, element));
          drive(context, list, listCalls(context, list, element), 120);
        },
      };
    }
  }
  for (const kind of ['LinkedList', 'ArrayDeque']) {
    yield {
      id: `${kind} as a deque`,
      run(context) {
        const deque = new context.U[kind]();
        const calls = dequeCalls(context, deque, () => word(context.rng, 12));
        drive(context, deque, without(calls, ITERATION), 200);
      },
    };
  }
}

function* sets() {
  for (const kind of ['HashSet', 'LinkedHashSet', 'TreeSet']) {
    for (const size of [0, 11, 12, 13, 24, 48]) {
      yield {
        id: `${kind} from ${size}`,
        run(context) {
          const set = new context.U[kind](repeat(size, (index) => `e${index * 37}`));
          const calls = collectionCalls(context, set, () => word(context.rng, 60));
          drive(context, set, { ...calls, hashCode: () => set.hashCode() }, 60);
        },
      };
    }
  }
}

function* maps() {
  for (const kind of ['HashMap', 'LinkedHashMap', 'TreeMap', 'Hashtable', 'ConcurrentHashMap', 'Properties']) {
    const isConcurrent = /Concurrent|Properties/.test(kind);
    for (const capacity of /Tree|Properties/.test(kind) ? [undefined] : [undefined, 0, 1, 3, 7, 20]) {
      yield {
        id: `${kind} of capacity ${capacity}`,
        until: isConcurrent ? 17 : undefined,
        run(context) {
          const { U, rng } = context;
          const map = capacity === undefined ? new U[kind]() : new U[kind](capacity);
          const draw = /HashMap$/.test(kind) && !isConcurrent ? wordOrNull : word;
          const calls = mapCalls(
            context,
            map,
            () => draw(rng, 90),
            () => draw(rng, 9),
          );
          // A change under one of their iterators has no specified outcome.
          drive(context, map, isConcurrent || kind === 'Hashtable' ? without(calls, ITERATION) : calls, 200);
        },
      };
    }
  }
  for (const kind of ['HashMap', 'Hashtable', 'ConcurrentHashMap']) {
    yield {
      id: `${kind} copied`,
      until: kind === 'ConcurrentHashMap' ? 17 : undefined,
      run({ U, see, rng }) {
        const source = new U.LinkedHashMap();
        for (let size = 0; size < 52; size++, source.put(word(rng, 1e6), 'v')) {
          see(`${size}`, () => new U[kind](source).keySet().toString());
        }
      },
    };
    yield {
      id: `${kind} with a crowded bucket`,
      run({ U, see }) {
        for (const put of ['put', 'computeIfAbsent']) {
          const map = new U[kind]();
          for (let index = 0; index < 11; index++) {
            map[put](index * 16, put === 'put' ? 'v' : () => 'v');
            see(put, () => map.toString());
          }
        }
      },
    };
  }
  yield {
    id: 'TreeMap views',
    run(context) {
      const { U, see, rng } = context;
      const key = () => word(rng, 30);
      for (let run = 0; run < 25; run++) {
        const map = new U.TreeMap();
        repeat(12, () => map.put(key(), 'v'));
        const flag = () => rng.int(2) === 0;
        const narrow = (from) =>
          rng.pick([
            () => from.headMap(key(), flag()),
            () => from.tailMap(key(), flag()),
            () => from.subMap(key(), flag(), key(), flag()),
            () => from.descendingMap(),
          ])();
        const view = see('view', () => narrow(narrow(map)));
        if (!view) continue;
        const calls = { put: () => view.put(key(), 'w'), remove: () => view.remove(key()), whole: () => map };
        for (const name of ['lowerKey', 'floorKey', 'ceilingEntry', 'higherKey']) calls[name] = () => view[name](key());
        for (const name of ['firstKey', 'lastEntry', 'pollFirstEntry', 'pollLastEntry', 'size']) {
          calls[name] = () => view[name]();
        }
        drive(context, view, calls, 15);
      }
    },
  };
  yield {
    id: 'Properties.load',
    run({ J, U, see, rng }) {
      const pieces = [
        'a',
        'b',
        'é',
        ' ',
        '\t',
        '=',
        ':',
        '#',
        '!',
        '\n',
        '\r\n',
        '\\\\',
        '\\n',
        '\\ ',
        'x\\\n',
        '\\u0041',
      ];
      for (let run = 0; run < 150; run++) {
        const text = repeat(rng.int(16), () => rng.pick(pieces)).join('');
        const properties = new U.Properties();
        properties.load(
          run % 2 ? new J.StringReader(text) : new J.ByteArrayInputStream(new TextEncoder().encode(text)),
        );
        see(JSON.stringify(text), () => `${properties.toString()} ${properties.stringPropertyNames().toString()}`);
      }
    },
  };
}

/** Each stage and end notes its calls, so that laziness is compared too. */
function streamParts({ U, rng }, calls) {
  const noting =
    (name, action) =>
    (...args) => {
      calls.push(name + args[0]);
      return action(...args);
    };
  const streamOf = (list) => (isJava(list) ? list.stream() : U.Stream.from(list));
  const isShort = (text) => text.length < 4;
  const last = (text) => text.slice(-1);
  const { Collectors } = U;
  const stages = [
    (stream) => stream.filter(noting('filter', (text) => !text.includes('3'))),
    (stream) => stream.map(noting('map', (text) => text.slice(1) + 'm')),
    (stream) => stream.flatMap(noting('flat', (text) => streamOf(new U.ArrayList([text, last(text)])))),
    (stream) => stream.peek(noting('peek', () => {})),
    (stream) => stream.distinct(),
    (stream) => stream.sorted(byLength),
    (stream) => stream.limit(1 + rng.int(6)),
    (stream) => stream.skip(rng.int(3)),
    (stream) => stream.dropWhile(noting('drop', isShort)),
  ];
  const ends = [
    (stream) => Number(stream.count()),
    (stream) => stream.toList(),
    (stream) => stream.findFirst(),
    (stream) => stream.anyMatch(noting('any', isShort)),
    (stream) => stream.max(byLength),
    (stream) => stream.min(byLength),
    (stream) => stream.reduce('', (a, b) => b + a),
    (stream) => stream.mapToInt((text) => text.length).sum(),
    (stream) => stream.mapToInt((text) => text.length).max(),
    (stream) => stream.collect(Collectors.joining('&', '<', '>')),
    (stream) => stream.collect(Collectors.toSet()),
    (stream) => stream.collect(Collectors.toMap(last, (text) => text)),
    (stream) => stream.collect(Collectors.toMap(last, String, (a, b) => a + b)),
    (stream) => stream.collect(Collectors.groupingBy(last)),
    (stream) => stream.collect(Collectors.groupingBy(String, Collectors.counting())),
    (stream) => stream.collect(Collectors.partitioningBy(isShort, Collectors.mapping(last, Collectors.toList()))),
  ];
  return { streamOf, stages, ends };
}

function* others() {
  yield {
    id: 'streams',
    run(context) {
      const { U, see, rng } = context;
      const calls = [];
      const { streamOf, stages, ends } = streamParts(context, calls);
      for (let run = 0; run < 200; run++) {
        let stream = streamOf(new U.ArrayList(repeat(rng.int(16), () => word(rng, 40))));
        repeat(rng.int(4), () => (stream = rng.pick(stages)(stream)));
        see('result', () => shown(rng.pick(ends)(stream)));
        see('calls', () => calls.splice(0).join(' '));
        see('again', () => stream.count());
      }
    },
  };
  yield {
    id: 'Random',
    run({ U, see, rng }) {
      for (const seed of [0n, -1n, 42n, 20240229n, (1n << 63n) - 1n]) {
        const random = new U.Random(seed);
        for (let step = 0; step < 25; step++) {
          const [bytes, bound] = [new Uint8Array(rng.int(10)), rng.pick([1, 10, 64, 2 ** 30 + 1, 0])];
          see('nextBytes', () => (random.nextBytes(bytes), bytes));
          see('nextInt', () => `${random.nextInt()} ${random.nextInt(bound)} ${random.nextInt(-5, bound)}`);
          see('nextLong', () => `${Number(random.nextLong())} ${random.nextLong(1000)}`);
          see('others', () => `${random.nextBoolean()} ${random.nextDouble()} ${Math.fround(random.nextFloat())}`);
        }
      }
    },
  };
  yield {
    id: 'StringTokenizer and StringJoiner',
    run({ U, see, rng }) {
      const text = (length) => repeat(rng.int(length), () => rng.pick([...'ab,] ^\\-😀'])).join('');
      for (let run = 0; run < 60; run++) {
        const tokens = new U.StringTokenizer(text(12), text(4), run % 2 === 0);
        const joiner = new U.StringJoiner('|', text(2), text(2));
        if (run % 3 === 0) joiner.setEmptyValue('none');
        see('countTokens', () => tokens.countTokens());
        while (tokens.hasMoreTokens()) joiner.add(tokens.nextToken());
        see('joined', () => joiner.toString());
        see('past the end', () => tokens.nextToken());
      }
    },
  };
}

export default function* () {
  for (const group of [lists, sets, maps, others]) yield* group();
}
