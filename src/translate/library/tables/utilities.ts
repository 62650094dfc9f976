// The small classes of java.util and java.util.concurrent.
import type { Row, Table } from '../rows.js';
import { DEFAULT_CHARSET, withCharset } from './lang/charsets.js';
import { each, refused, textOf, textsOf } from './shorthands.js';

const ATOMIC = 'get set getAndSet compareAndSet toString()';
const COUNTER = `new ${ATOMIC} getAndUpdate updateAndGet addAndGet getAndAdd incrementAndGet getAndIncrement decrementAndGet getAndDecrement`;
const NO_CONVERSION = each(
  'byteValue shortValue intValue longValue floatValue doubleValue',
  refused('Call get() and cast'),
);

/** A draw below a constant bound is known to be small. */
const nextIntBelow: Row = ({ arguments: [{ constant }] }) => ({
  range: [0, typeof constant === 'number' && constant > 0 ? constant - 1 : 2 ** 31 - 2],
});

function formCoding(method: string): Record<string, Row> {
  const name = method.slice(method.indexOf('.') + 1);
  return {
    [`${name}(String)`]: { to: `${method}($0)`, note: DEFAULT_CHARSET },
    [name]: withCharset(`${method}($0, $1)`, 1),
  };
}

export const JAVA_UTILITIES: Table = {
  'java.util.Random': {
    as: 'Random',
    is: ['type'],
    same: 'new setSeed nextBytes nextInt nextLong nextBoolean nextFloat() nextDouble()',
    members: { 'nextInt(int)': nextIntBelow },
  },
  'java.util.concurrent.ThreadLocalRandom': {
    as: 'Random',
    is: ['type'],
    members: { current: 'new Random()', setSeed: refused('A ThreadLocalRandom takes no seed') },
  },
  'java.util.UUID': {
    as: 'UUID',
    same: `new randomUUID nameUUIDFromBytes fromString getMostSignificantBits getLeastSignificantBits version compareTo(UUID)
      equals(Object) hashCode() toString()`,
  },
  'java.net.URLEncoder': { members: formCoding('URLEncoder.encode') },
  'java.net.URLDecoder': { members: formCoding('URLDecoder.decode') },
  'java.util.StringJoiner': {
    as: 'StringJoiner',
    same: 'toString()',
    members: {
      new: (use) => `new StringJoiner(${textsOf(use)})`,
      setEmptyValue: (use) => `$this.setEmptyValue(${textOf('$0', use.arguments[0])})`,
      add: { takesNull: [0] },
      length: { range: 'length' },
    },
  },
  'java.util.StringTokenizer': {
    as: 'StringTokenizer',
    same: 'new hasMoreTokens nextToken()',
    members: {
      countTokens: { range: 'length' },
      hasMoreElements: '$this.hasMoreTokens()',
      nextElement: '$this.nextToken()',
    },
  },
  'java.lang.ThreadLocal': {
    as: 'ThreadLocal',
    same: 'remove',
    members: {
      new: 'new ThreadLocal<>()',
      withInitial: 'ThreadLocal.withInitial<>($0)',
      get: { nullable: true },
      set: { takesNull: [0] },
    },
    overrides: { 'initialValue()': 'initialValue?' },
  },
  'java.util.concurrent.atomic.AtomicInteger': {
    as: 'AtomicInteger',
    same: COUNTER,
    members: { ...NO_CONVERSION, intValue: '$this.get()' },
  },
  'java.util.concurrent.atomic.AtomicLong': {
    as: 'AtomicLong',
    same: COUNTER,
    members: { ...NO_CONVERSION, longValue: '$this.get()' },
  },
  'java.util.concurrent.atomic.AtomicBoolean': { as: 'AtomicBoolean', same: `new ${ATOMIC}` },
  'java.util.concurrent.atomic.AtomicReference': {
    as: 'AtomicReference',
    same: `${ATOMIC} getAndUpdate updateAndGet`,
    members: { new: 'new AtomicReference<>($all)' },
  },
};
