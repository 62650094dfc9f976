// System, its streams, and arrays.
import { describesJvm } from '../../../../util/lang/system.js';
import type { Row, Rule, Table } from '../../rows.js';
import { byName, each } from '../shorthands.js';
import { DEFAULT_CHARSET, withCharset } from './charsets.js';
import { type Members, constantText, inert, printing } from './shorthands.js';
import { formatting } from './strings.js';

const OUTSIDE: Rule = { reaches: 'process' };

const readingProperty: Row = ({ arguments: [key, fallback] }) => {
  const name = constantText(key) ?? '';
  if (describesJvm(name))
    return { refusal: `The property ${name} describes a JVM, and there is none. Pass its value in` };
  const note = name === 'file.encoding' ? DEFAULT_CHARSET : undefined;
  return { to: 'System.getProperty($all)', nullable: fallback?.mayBeNull ?? true, takesNull: [1], note };
};

/** The properties by which Java's providers change what they do. */
const STEERS_CRYPTOGRAPHY = /^(jdk\.(crypto|security)|(com\.)?sun\.security|keystore|org\.(bouncy|spongy)castle)\./;

const settingProperty: Row = ({ arguments: [{ constant }] }) =>
  STEERS_CRYPTOGRAPHY.test(`${constant}`)
    ? { refusal: `No provider here reads ${constant} from System. If jca-ts has the setting, use Security.setProperty` }
    : { to: 'System.setProperty($0, $1)', nullable: true, note: 'Only System.getProperty reads this property' };

/** Plain arrays of `char` and of `boolean` are told what to pad with. */
const copying = (name: string, bounds: string): Members => ({
  ...each('byte short int long float double Object'.replace(/\w+/g, `${name}($&[],${bounds})`), `Arrays.${name}($all)`),
  [`${name}(char[],${bounds})`]: `Arrays.${name}($all, '\\0')`,
  [`${name}(boolean[],${bounds})`]: `Arrays.${name}($all, false)`,
});

/** A method of `Arrays` that is refused with a comparator, or for elements that `jca-ts/util` would take for another type. */
const onArrays =
  (name: string, rest: Rule = {}): Row =>
  ({ arguments: all }) => {
    if (/^(equals|compare|mismatch)$/.test(name) && all.length % 2 === 1) {
      return { refusal: `Arrays.${name} with a comparator is not supported. Write the loop` };
    }
    if (/[hH]ashCode/.test(name) && all[0].type.startsWith('java.math.BigInteger')) {
      return { refusal: "The hash code of an array of BigIntegers is not supported. Combine each one's hashCode()" };
    }
    return { to: `Arrays.${name}($all)`, ...rest, ...(all.length > 3 && { takesNull: [] }) };
  };

/** The rows. */
export const SYSTEM: Table = {
  'java.lang.System': {
    members: {
      ...byName('out err', (name) => `System.${name}`),
      ...byName('arraycopy currentTimeMillis nanoTime', (name) => `System.${name}($all)`),
      ...byName('setOut setErr exit', (name) => ({ to: `System.${name}($0)`, ...OUTSIDE })),
      lineSeparator: inert('System.lineSeparator()'),
      identityHashCode: { to: 'identityHashCode($0)', takesNull: [0] },
      'getenv(String)': { to: 'System.getenv($0)', nullable: true, ...OUTSIDE },
      getProperty: readingProperty,
      setProperty: settingProperty,
      clearProperty: { to: 'System.clearProperty($0)', nullable: true },
    },
  },
  'java.io.PrintStream': {
    as: 'PrintStream',
    same: 'println() checkError() flush() close() write(int) write(byte[]) write(byte[],int,int)',
    members: {
      ...each('new(OutputStream) new(OutputStream,boolean)', { note: DEFAULT_CHARSET }),
      ...each(
        'new(OutputStream,boolean,String) new(OutputStream,boolean,Charset)',
        withCharset('new PrintStream($all)', 2),
      ),
      ...printing('print'),
      ...printing('println'),
      'writeBytes(byte[])': '$this.write($0)',
      ...each('printf(String,Object[]) format(String,Object[])', formatting('$this.printf($0, ...$1)', 0)),
      ...each(
        'printf(Locale,String,Object[]) format(Locale,String,Object[])',
        formatting('$this.printf($1, ...$2)', 1),
      ),
      ...each('append(char) append(CharSequence)', { to: "$this.printf('%s', $0)", takesNull: [0] }),
    },
  },
  'java.util.Arrays': {
    members: {
      ...copying('copyOf', 'int'),
      ...copying('copyOfRange', 'int,int'),
      ...byName('equals compare deepEquals', (name) => onArrays(name, { takesNull: [0, 1] })),
      ...byName('toString deepToString hashCode deepHashCode', (name) => onArrays(name, { takesNull: [0] })),
      ...byName('mismatch sort binarySearch fill setAll', (name) => onArrays(name)),
      ...each(
        'compareUnsigned(byte[],byte[]) compareUnsigned(byte[],int,int,byte[],int,int)',
        onArrays('compareUnsigned'),
      ),
    },
  },
};
