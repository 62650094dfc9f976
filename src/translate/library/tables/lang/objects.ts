// Object, its interfaces, classes, enums and throwables.
import type { ClassRow, Table } from '../../rows.js';
import { each } from '../shorthands.js';
import { functions, inert, nullChecked } from './shorthands.js';

const BOTH = [0, 1];

/** The constructors of most throwables. Each class has those of them that Java gives it. */
const CONSTRUCTORS = {
  'new()': inert(),
  'new(String)': inert(undefined, { takesNull: [0] }),
  'new(Throwable)': { takesNull: [0] },
  'new(String,Throwable)': inert(undefined, { takesNull: BOTH }),
};

/** A throwable that has all of `CONSTRUCTORS` but those named. */
const throwable = (as: string, ...without: string[]): ClassRow => ({
  as,
  overrides: {},
  members: Object.fromEntries(Object.entries(CONSTRUCTORS).filter(([key]) => !without.includes(key))),
});

const WITH_CAUSE = ['new(Throwable)', 'new(String,Throwable)'];

/** The rows. */
export const OBJECTS: Table = {
  'java.lang.Object': {
    as: 'unknown',
    overrides: { 'equals(Object)': '+equals', 'hashCode()': '+hashCode', 'toString()': '+toString' },
    members: {
      'new()': inert('new js.Object()'),
      'equals(Object)': { to: 'equals($this, $0)', takesNull: [0] },
      'hashCode()': 'hashCode($this)',
      'toString()': nullChecked('stringOf($this!)', { inert: false }),
      'getClass()': inert('getClass($this)'),
      'super.equals(Object)': inert('$this === $0', { takesNull: [0] }),
      'super.hashCode()': 'identityHashCode($this)',
      'super.toString()': 'objectToString($this)',
    },
  },
  'java.lang.Class': {
    as: 'JavaClass',
    is: ['type', 'plain'],
    members: { ...functions('getName() getSimpleName()', { inert: true }), 'toString()': '"class " + getName($this)' },
  },
  'java.lang.Comparable': {
    as: 'unknown',
    is: ['type', 'plain'],
    overrides: { 'compareTo(Object)': '+compareTo' },
    members: { 'compareTo(Object)': 'compareTo($this, $0)' },
  },
  'java.lang.AutoCloseable': { as: 'AutoCloseable', is: ['type'], same: 'close()', overrides: { 'close()': 'close' } },
  'java.io.Closeable': { as: 'AutoCloseable', is: ['type'], same: 'close()', overrides: { 'close()': 'close' } },
  'java.lang.Cloneable': { as: 'unknown', is: ['type'], overrides: {} },
  'java.io.Serializable': { as: 'unknown', is: ['type'], overrides: {} },
  'java.lang.Enum': {
    as: 'Enum',
    is: ['plain'],
    overrides: { 'toString()': 'toString' },
    members: {
      'name()': inert(),
      'ordinal()': inert(undefined, { range: 'length' }),
      'compareTo(Enum)': inert(),
      'toString()': {},
      'super.toString()': '$this.name()',
      'equals(Object)': inert('equals($this, $0)', { takesNull: [0] }),
      'hashCode()': 'hashCode($this)',
      'getDeclaringClass()': inert('getDeclaringClass($this)'),
    },
  },
  'java.util.Objects': {
    members: {
      requireNonNull: { to: 'requireNonNull($all)', takesNull: BOTH },
      'requireNonNullElse(Object,Object)': { to: 'Objects.requireNonNullElse($0, $1)', takesNull: BOTH },
      'requireNonNullElseGet(Object,Supplier)': { to: '$0 ?? requireNonNull($1())', takesNull: [0] },
      'isNull(Object)': inert('$0 === null', { takesNull: [0] }),
      'nonNull(Object)': inert('$0 !== null', { takesNull: [0] }),
      'equals(Object,Object)': { to: 'Objects.equals($0, $1)', takesNull: BOTH },
      'deepEquals(Object,Object)': { to: 'Arrays.deepEquals($0, $1)', takesNull: BOTH },
      'hashCode(Object)': { to: 'Objects.hashCode($0)', takesNull: [0], formats: true },
      'hash(Object[])': { to: 'Objects.hash(...$0)', formats: true },
      'toString(Object)': { to: 'stringOf($0)', takesNull: [0] },
      'toString(Object,String)': (use) => ({
        to: 'Objects.toString($0, $1)',
        takesNull: BOTH,
        nullable: use.arguments[1].mayBeNull,
      }),
      'compare(Object,Object,Comparator)': 'Objects.compare($0, $1, $2)',
    },
  },

  'java.lang.Throwable': {
    as: 'Throwable',
    overrides: {
      'getMessage()': '+getMessage',
      'getLocalizedMessage()': '+getLocalizedMessage?',
      'getCause()': '+getCause?',
      'toString()': 'toString',
    },
    members: {
      ...CONSTRUCTORS,
      ...functions('getMessage() getLocalizedMessage() getCause()', { nullable: true }),
      ...functions('addSuppressed(Throwable) getSuppressed()'),
      ...functions('printStackTrace() printStackTrace(PrintStream)'),
      'fillInStackTrace()': nullChecked('$this!'),
      'initCause(Throwable)': { to: 'initCause($this, $0)', takesNull: [0] },
      'toString()': nullChecked('stringOf($this!)', { inert: false }),
      'super.getMessage()': { to: 'detailMessage($this)', nullable: true },
      'super.getLocalizedMessage()': { to: 'getMessage($this)', nullable: true },
      'super.getCause()': { to: 'ownCause($this)', nullable: true },
      'super.toString()': 'throwableToString($this)',
    },
  },
  // `Exception` has these two methods, and the other throwables have not.
  'java.lang.Exception': {
    overrides: { 'getMessage()': 'getMessage', 'getCause()': 'getCause?' },
    members: CONSTRUCTORS,
  },
  'java.lang.Error': throwable('JavaError'),
  'java.lang.AssertionError': {
    as: 'AssertionError',
    overrides: {},
    members: {
      'new()': inert(),
      'new(String,Throwable)': CONSTRUCTORS['new(String,Throwable)'],
      'new(Object)': ({ arguments: [{ type, mayBeNull }] }) =>
        type === 'java.lang.String' && !mayBeNull
          ? inert()
          : { to: 'new AssertionError(stringOf($0), $0 instanceof Throwable ? $0 : js.undefined)', takesNull: [0] },
      ...each('new(boolean) new(char) new(int) new(long)', 'new AssertionError(js.String($0))'),
    },
  },
  'java.lang.ExceptionInInitializerError': throwable('ExceptionInInitializerError', 'new(String,Throwable)'),
  'java.lang.LinkageError': throwable('LinkageError', 'new(Throwable)'),
  'java.lang.NoClassDefFoundError': throwable('NoClassDefFoundError', ...WITH_CAUSE),
  'java.lang.IllegalAccessError': throwable('IllegalAccessError', ...WITH_CAUSE),
  'java.lang.VirtualMachineError': throwable('VirtualMachineError'),
  'java.lang.InternalError': throwable('InternalError'),
  'java.lang.StackOverflowError': throwable('StackOverflowError', ...WITH_CAUSE),
  'java.lang.OutOfMemoryError': throwable('OutOfMemoryError', ...WITH_CAUSE),
  'java.lang.ClassCastException': throwable('ClassCastException', ...WITH_CAUSE),
  'java.lang.StringIndexOutOfBoundsException': throwable('StringIndexOutOfBoundsException', ...WITH_CAUSE),
  'java.lang.ArrayStoreException': throwable('ArrayStoreException', ...WITH_CAUSE),
  'java.lang.SecurityException': throwable('SecurityException'),
  'java.lang.InterruptedException': throwable('InterruptedException', ...WITH_CAUSE),
  'java.lang.ReflectiveOperationException': throwable('ReflectiveOperationException'),
  'java.lang.ClassNotFoundException': throwable('ClassNotFoundException', 'new(Throwable)'),
  'java.lang.InstantiationException': throwable('InstantiationException', ...WITH_CAUSE),
  'java.lang.IllegalAccessException': throwable('IllegalAccessException', ...WITH_CAUSE),
  'java.lang.NoSuchMethodException': throwable('NoSuchMethodException', ...WITH_CAUSE),
  'java.lang.reflect.InvocationTargetException': {
    as: 'InvocationTargetException',
    members: { getTargetException: { to: 'getCause($this)', nullable: true } },
  },
  'java.util.ConcurrentModificationException': throwable('ConcurrentModificationException'),
  'java.util.IllegalFormatException': { as: 'IllegalFormatException' },
  'java.util.regex.PatternSyntaxException': { as: 'PatternSyntaxException' },
  'java.nio.charset.UnsupportedCharsetException': throwable('UnsupportedCharsetException', 'new()', ...WITH_CAUSE),
  'java.nio.charset.IllegalCharsetNameException': throwable('IllegalCharsetNameException', 'new()', ...WITH_CAUSE),
};
