// Charsets, and the buffers of java.nio beyond what the ciphers take.
import { canonicalName } from '../../../../util/lang/charsets/charset.js';
import type { ClassRow, Row, Table } from '../../rows.js';
import { byName, each, refused } from '../shorthands.js';
import { type Members, constantText, inert, nullChecked, primitiveEquals } from './shorthands.js';

/** The note for code that names no charset. */
export const DEFAULT_CHARSET = 'The default charset is taken to be UTF-8';

/** Every name that a JVM knows has a digit or one of these parts. Any other fails there as it does here. */
const MAY_BE_JAVAS =
  /\d|^(x-|cs|cp|ibm|ms|us$|default$|pck$)|jis|euc|mac|koi|ebcdic|unicode|utf|ascii|iscii|johab|cyrillic|arabic|greek|hebrew|gbk|kanji|japanese/i;

/** A row whose argument `at` names a charset. It refuses one that Java may have and this package has not. */
export const withCharset =
  (to: string, at: number): Row =>
  (use) => {
    const name = constantText(use.arguments[at]);
    if (name === undefined || canonicalName(name) || !MAY_BE_JAVAS.test(name)) return to;
    return { refusal: `The charset "${name}" is not supported. Convert the text with a library that has it` };
  };

const MOVES = 'position(int) limit(int) mark() reset() rewind() flip() clear() hasRemaining()';
const SIZES: Members = each('capacity() position() limit() remaining()', { range: 'length' });

const elementBuffer = (as: string, type: string, same: string, members: Members = {}): ClassRow => ({
  as,
  same: `${MOVES} hasArray() array() get() get(int) get(${type}[]) get(${type}[],int,int) put(${type}) put(${type}[]) put(${type}[],int,int) put(int,${type}) ${same}`.trim(),
  members: {
    ...SIZES,
    ...each('equals(Object) hashCode() toString()', refused(`Compare or print the elements of the ${as}`)),
    ...members,
  },
});

/** The rows of `getFloat` and `putFloat`, or of their twins for a double. */
const floating = (box: string, type: string, whole: string): Members => {
  const [toBits, fromBits] = [`${box}.${type}To${whole}Bits`, `${box}.${whole.toLowerCase()}BitsTo${box}`];
  return {
    [`get${box}()`]: `${fromBits}($this.get${whole}())`,
    [`get${box}(int)`]: `${fromBits}($this.get${whole}($0))`,
    [`put${box}(${type})`]: `$this.put${whole}(${toBits}($0))`,
    [`put${box}(int,${type})`]: `$this.put${whole}($0, ${toBits}($1))`,
  };
};

/** The rows. */
export const CHARSETS: Table = {
  'java.nio.charset.Charset': {
    as: 'Charset',
    is: ['type'],
    members: {
      'forName(String)': withCharset('Charset.forName($0)', 0),
      'isSupported(String)': withCharset('Charset.isSupported($0)', 0),
      'defaultCharset()': inert(undefined, { note: DEFAULT_CHARSET }),
      ...each('name() displayName() toString()', nullChecked('$this!')),
      'hashCode()': inert('hashCode($this)'),
      'equals(Object)': (use) =>
        use.arguments[0].type === 'java.lang.String'
          ? { refusal: 'A Charset never equals a String. Compare its name()' }
          : primitiveEquals('java.nio.charset.Charset')(use),
      ...each('encode(String) encode(CharBuffer)', 'encodeToBuffer($this, $0)'),
      'decode(ByteBuffer)': 'decodeBuffer($this, $0)',
    },
  },
  'java.nio.charset.StandardCharsets': {
    members: byName('US_ASCII ISO_8859_1 UTF_8 UTF_16 UTF_16BE UTF_16LE', (name) => inert(`StandardCharsets.${name}`)),
  },
  // Its own `toString` knows only the common charsets.
  'java.io.ByteArrayOutputStream': {
    members: each('toString(String) toString(Charset)', withCharset('newString($this.toByteArray(), $0)', 0)),
  },
  'java.nio.Buffer': { as: 'JavaBuffer', is: ['type'], same: MOVES, members: SIZES },
  'java.nio.ByteBuffer': {
    members: {
      ...floating('Float', 'float', 'Int'),
      ...floating('Double', 'double', 'Long'),
      ...byName('asCharBuffer() asIntBuffer() asLongBuffer()', (name) => `${name.slice(2)}.over($this)`),
      'equals(Object)': { to: 'equals($this, $0)', takesNull: [0] },
      'hashCode()': 'hashCode($this)',
      'compareTo(ByteBuffer)': 'compareTo($this, $0)',
    },
  },
  'java.nio.CharBuffer': elementBuffer(
    'CharBuffer',
    'char',
    'allocate(int) wrap(char[]) wrap(char[],int,int) wrap(CharSequence) put(String) charAt(int)',
    {
      'length()': { range: 'length' },
      'toString()': {},
      'subSequence(int,int)': refused('Take a substring of toString()'),
    },
  ),
  'java.nio.IntBuffer': elementBuffer('IntBuffer', 'int', 'allocate(int) wrap(int[])'),
  'java.nio.LongBuffer': elementBuffer('LongBuffer', 'long', ''),
};
