// Interfaces whose instances are plain functions, and the streams and optionals that take them.
import type { ClassRow, Row, Rule, Table } from '../rows.js';
import { byName, each, refused, textOf, textsOf } from './shorthands.js';

const inert = (to: string): Rule => ({ to, inert: true });

const FUNCTION = { andThen: inert('Functions.andThen($this, $0)') };
const CONSUMER = { andThen: inert('Functions.both($this, $0)') };
const PREDICATE = {
  negate: inert('Functions.not($this)'),
  and: inert('Functions.and($this, $0)'),
  or: inert('Functions.or($this, $0)'),
};
const UNARY = { ...FUNCTION, compose: inert('Functions.andThen($0, $this)') };

function functional(names: string, members: Readonly<Record<string, Row>> = {}): [string, ClassRow][] {
  return names.split(/\s+/).map((name) => [`java.util.function.${name}`, { is: ['function'], members }]);
}

const FUNCTIONS: Table = {
  ...Object.fromEntries([
    ...functional(
      `Supplier BooleanSupplier IntSupplier LongSupplier DoubleSupplier IntFunction LongFunction DoubleFunction ToIntFunction
      ToLongFunction ToDoubleFunction ToIntBiFunction ToLongBiFunction IntToLongFunction IntToDoubleFunction
      LongToIntFunction IntBinaryOperator LongBinaryOperator DoubleBinaryOperator ObjIntConsumer ObjLongConsumer
      BinaryOperator`,
    ),
    ...functional('Consumer BiConsumer IntConsumer LongConsumer DoubleConsumer', CONSUMER),
    ...functional('BiPredicate IntPredicate LongPredicate DoublePredicate', PREDICATE),
    ...functional('Predicate', { ...PREDICATE, not: inert('Functions.not($0)') }),
    ...functional('BiFunction', FUNCTION),
    ...functional('IntUnaryOperator LongUnaryOperator DoubleUnaryOperator', UNARY),
    ...functional('Function UnaryOperator', { ...UNARY, identity: inert('Functions.identity<>()') }),
  ]),
  'java.lang.Runnable': { is: ['function'] },
  'java.util.concurrent.Callable': { is: ['function'] },
  'java.util.Comparator': {
    is: ['function'],
    members: {
      ...byName('naturalOrder reverseOrder comparing comparingDouble nullsFirst nullsLast', (name) =>
        inert(`Comparator.${name}<>($all)`),
      ),
      ...each('comparingInt comparingLong', inert('Comparator.comparing<>($0)')),
      ...each('thenComparing thenComparingInt thenComparingLong', inert('Comparator.thenComparingBy($this, $all)')),
      'thenComparing(Comparator)': inert('Comparator.thenComparing($this, $0)'),
      reversed: inert('Comparator.reversed($this)'),
    },
  },
};

const NO_HASH = refused("An Optional's hash code is not translated. Hash its value");

const OPTIONALS: Table = {
  'java.util.Optional': {
    as: 'Optional',
    same: 'isPresent isEmpty get orElseGet orElseThrow ifPresent ifPresentOrElse filter toString() equals(Object)',
    members: {
      ...byName('of empty', (name) => `Optional.${name}<>($all)`),
      ...byName('map flatMap', (name) => `$this.${name}<>($0)`),
      ofNullable: { to: 'Optional.ofNullable<>($0)', takesNull: [0], inert: true },
      orElse: (use) => ({ takesNull: [0], nullable: use.arguments[0].mayBeNull }),
      hashCode: NO_HASH,
    },
  },
  ...Object.fromEntries(
    ['Int', 'Long'].map((kind): [string, ClassRow] => [
      `java.util.Optional${kind}`,
      {
        as: `Optional${kind}`,
        is: ['type'],
        same: 'isPresent isEmpty orElse orElseGet orElseThrow ifPresent ifPresentOrElse equals(Object) toString()',
        members: { [`getAs${kind}`]: '$this.get()', hashCode: NO_HASH },
      },
    ]),
  ),
};

const PIPELINE = `filter distinct sorted peek limit skip takeWhile dropWhile forEach count anyMatch allMatch noneMatch
  findFirst min max reduce collect close`;

/** With no other thread, any element is the first, and every order is the stream's. */
const IN_ORDER = { findAny: '$this.findFirst()', forEachOrdered: '$this.forEach($0)', sequential: '$this' };

const STREAMS: Table = {
  'java.util.stream.Stream': {
    as: 'Stream',
    same: `${PIPELINE} iterator mapToInt mapToLong toList`,
    members: {
      ...IN_ORDER,
      ...byName('map flatMap', (name) => `$this.${name}<>($0)`),
      ...byName('of iterate generate concat', (name) => `Stream.${name}<>($all)`),
      'of(Object[])': 'Stream.from<>($0)',
      empty: 'Stream.of<>()',
      toArray: '$this.toArray()',
    },
  },
  'java.util.stream.IntStream': {
    as: 'IntStream',
    same: `${PIPELINE} range rangeClosed iterate generate map mapToLong flatMap boxed sum toArray`,
    members: {
      ...IN_ORDER,
      mapToObj: '$this.mapToObj<>($0)',
      'of(int)': 'IntStream.from([$0])',
      'of(int[])': 'IntStream.from($0)',
    },
  },
  'java.util.stream.LongStream': {
    as: 'LongStream',
    same: `${PIPELINE} map boxed sum toArray`,
    members: {
      ...IN_ORDER,
      mapToObj: '$this.mapToObj<>($0)',
      'of(long)': 'LongStream.from([$0])',
      'of(long[])': 'LongStream.from($0)',
    },
  },
  'java.util.stream.Collector': { as: 'Collector', is: ['type'] },
  'java.util.stream.Collectors': {
    members: {
      ...byName(
        `toCollection toList toSet toUnmodifiableList toUnmodifiableSet toMap groupingBy(Function) partitioningBy(Predicate)
        mapping collectingAndThen counting summingInt summingLong`,
        (name) => `Collectors.${name}<>($all)`,
      ),
      'groupingBy(Function,Collector)': 'Collectors.groupingBy($0, $1)',
      'groupingBy(Function,Supplier,Collector)': 'Collectors.groupingInto<>($all)',
      'partitioningBy(Predicate,Collector)': 'Collectors.partitioningBy($0, $1)',
      joining: (use) => `Collectors.joining(${textsOf(use)})`,
    },
  },
  'java.util.Arrays': {
    members: {
      'stream(Object[])': 'Stream.from($0)',
      'stream(int[])': 'IntStream.from($0)',
      'stream(long[])': 'LongStream.from($0)',
    },
  },
  ...Object.fromEntries(
    ['String', 'CharSequence', 'StringBuilder', 'StringBuffer'].map((name): [string, ClassRow] => [
      `java.lang.${name}`,
      {
        members: byName(
          'chars codePoints',
          (method) => (use) => `IntStream.${method}(${textOf('$this', use.receiver!)})`,
        ),
      },
    ]),
  ),
};

export const JAVA_FUNCTIONS: Table = { ...FUNCTIONS, ...OPTIONALS, ...STREAMS };
