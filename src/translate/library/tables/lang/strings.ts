// Strings, builders, characters and formatting.
import { UntranslatedError } from '../../../../util/lang/errors.js';
import { parseFormat } from '../../../../util/lang/format-string.js';
import type { Argument, ClassRow, Row, Rule, Table } from '../../rows.js';
import { byName, each } from '../shorthands.js';
import { DEFAULT_CHARSET, withCharset } from './charsets.js';
import {
  type Members,
  constantText,
  functions,
  inert,
  literal,
  nullChecked,
  present,
  primitiveEquals,
  printing,
} from './shorthands.js';

const AN_INDEX: Rule = { inert: true, range: [-1, 2 ** 30] };
const ANY_TEXT: Rule = { takesNull: [0] };

/** A row for a method that takes a format string, which is its receiver or its argument `at`. */
export const formatting =
  (to: string, at?: number): Row =>
  (use) => {
    try {
      parseFormat(constantText(at === undefined ? use.receiver : use.arguments[at]) ?? '');
    } catch (error) {
      // Any other failure is Java's too, when the code runs.
      if (error instanceof UntranslatedError) return { refusal: error.message };
    }
    return { to, formats: true };
  };

/** A search for a `char`, which Java takes as a code point. */
const searching =
  (name: string, rest: string, isNative: boolean): Row =>
  ({ arguments: [sought] }) => {
    const ch = constantText(sought);
    const to =
      ch !== undefined && isNative
        ? `$this.${name}(${literal(ch)}${rest})`
        : `${name}($this, ${ch === undefined ? '$0' : literal(ch)}${rest})`;
    return { to, ...AN_INDEX };
  };

/** A `CharSequence` as a string. It throws for null, as Java does. */
export const requiredText = (place: string, argument: Argument): string =>
  argument.type === 'java.lang.String' ? present(place, argument) : `${place}.toString()`;

/** JavaScript's `replaceAll` is Java's `replace`, if the replacement has no dollar sign. */
const replacing: Row = ({ arguments: [target, replacement] }) =>
  constantText(replacement)?.includes('$') === false
    ? inert(`$this.replaceAll(${target.type === 'char' ? '$0' : requiredText('$0', target)}, $1)`, {
        inert: target.constant !== undefined,
      })
    : 'replace($this, $0, $1)';

const FROM_VALUES: Members = {
  ...each('valueOf(boolean) valueOf(int) valueOf(long)', inert('js.String($0)')),
  'valueOf(char)': inert('$0'),
  'valueOf(float)': inert('floatToString($0)'),
  'valueOf(double)': inert('doubleToString($0)'),
  'valueOf(Object)': { to: 'stringOf($0)', takesNull: [0] },
  ...each('new(char[]) valueOf(char[]) copyValueOf(char[])', "$0.join('')"),
  ...each('new(char[],int,int) valueOf(char[],int,int) copyValueOf(char[],int,int)', 'fromCharArray($0, $1, $2)'),
  'new()': inert("''"),
  'new(String)': nullChecked('$0!'),
  ...each('new(StringBuilder) new(StringBuffer)', '$0.toString()'),
  'new(byte[])': { to: 'newString($0)', note: DEFAULT_CHARSET },
  'new(byte[],int,int)': { to: 'newString($0, $1, $2)', note: DEFAULT_CHARSET },
  ...each('new(byte[],String) new(byte[],Charset)', withCharset('newString($0, $1)', 1)),
  ...each('new(byte[],int,int,String) new(byte[],int,int,Charset)', withCharset('newString($0, $1, $2, $3)', 3)),
};

const builder = (as: string): ClassRow => ({
  as,
  same:
    'new(int) new(String) new(CharSequence) isEmpty() charAt(int) setCharAt(int,char) setLength(int) delete(int,int) ' +
    'deleteCharAt(int) replace(int,int,String) reverse() substring subSequence(int,int) toString() compareTo',
  members: {
    'new()': inert(),
    'length()': { range: 'length' },
    ...each('indexOf lastIndexOf', { range: AN_INDEX.range }),
    ...printing('append'),
    ...printing('insert', 'int'),
    ...each('append(CharSequence) append(StringBuffer) append(CharSequence,int,int)', ANY_TEXT),
    'append(char[],int,int)': "$this.append($0.join(''), $1, $1 + $2)",
    'appendCodePoint(int)': '$this.append(Character.toString($0))',
    'insert(int,CharSequence)': { takesNull: [1] },
    'insert(int,char[],int,int)': '$this.insert($0, fromCharArray($1, $2, $3))',
    'codePointAt(int)': 'codePointAt($this.toString(), $0)',
  },
});

const LOCALES: Readonly<Record<string, string>> = {
  ROOT: '',
  ENGLISH: 'en',
  US: 'en_US',
  UK: 'en_GB',
  CANADA: 'en_CA',
  CHINESE: 'zh',
  CHINA: 'zh_CN',
  PRC: 'zh_CN',
  SIMPLIFIED_CHINESE: 'zh_CN',
  TAIWAN: 'zh_TW',
  TRADITIONAL_CHINESE: 'zh_TW',
  JAPANESE: 'ja',
  JAPAN: 'ja_JP',
  KOREAN: 'ko',
  KOREA: 'ko_KR',
};

/** The rows. */
export const STRINGS: Table = {
  'java.lang.String': {
    as: 'string',
    members: {
      ...FROM_VALUES,
      'length()': inert('$this.length', { range: 'length' }),
      'isEmpty()': inert('$this.length === 0'),
      ...each('toString() intern()', nullChecked('$this!')),
      'equals(Object)': primitiveEquals('java.lang.String'),
      'contentEquals(CharSequence)': nullChecked('$this! === $0.toString()', { inert: false }),
      'contentEquals(StringBuffer)': nullChecked('$this! === $0.toString()', { inert: false }),
      'concat(String)': nullChecked('$this.concat($0!)'),
      'contains(CharSequence)': ({ arguments: [part] }) =>
        inert(`$this.includes(${requiredText('$0', part)})`, { inert: part.type === 'java.lang.String' }),
      'startsWith(String)': nullChecked('$this.startsWith($0!)'),
      'endsWith(String)': nullChecked('$this.endsWith($0!)'),
      'indexOf(String)': nullChecked('$this.indexOf($0!)', AN_INDEX),
      'indexOf(String,int)': nullChecked('$this.indexOf($0!, $1)', AN_INDEX),
      'lastIndexOf(String)': nullChecked('$this.lastIndexOf($0!)', AN_INDEX),
      'lastIndexOf(String,int)': { to: 'lastIndexOf($this, $0, $1)', ...AN_INDEX },
      'indexOf(int)': searching('indexOf', '', true),
      'indexOf(int,int)': searching('indexOf', ', $1', true),
      'lastIndexOf(int)': searching('lastIndexOf', '', true),
      'lastIndexOf(int,int)': searching('lastIndexOf', ', $1', false),
      ...byName('toUpperCase toLowerCase', (name) => inert(`$this.${name}()`)),
      ...functions('trim() strip() stripLeading() stripTrailing() isBlank() hashCode() toCharArray()', { inert: true }),
      ...functions('compareTo(String) compareToIgnoreCase(String) startsWith(String,int)', { inert: true }),
      ...functions('equalsIgnoreCase(String)', { inert: true, takesNull: [0] }),
      ...functions('charAt(int) substring subSequence(int,int) repeat(int) getChars(int,int,char[],int)'),
      ...functions('codePointAt(int)', { range: [0, 0x10ffff] }),
      ...functions('codePointCount(int,int)', { range: 'length' }),
      'regionMatches(int,String,int,int)': inert('regionMatches($this, false, $all)'),
      'regionMatches(boolean,int,String,int,int)': inert('regionMatches($this, $all)'),
      ...each('replace(char,char) replace(CharSequence,CharSequence)', replacing),
      'getBytes()': { to: 'getBytes($this)', note: DEFAULT_CHARSET },
      ...each('getBytes(String) getBytes(Charset)', withCharset('getBytes($this, $0)', 0)),
      join: 'join($0, $1)',
      'format(String,Object[])': formatting('format($0, ...$1)', 0),
      'format(Locale,String,Object[])': formatting('format($1, ...$2)', 1),
      'formatted(Object[])': formatting('format($this, ...$0)'),
      CASE_INSENSITIVE_ORDER: inert('compareToIgnoreCase'),
    },
  },
  'java.lang.CharSequence': {
    as: 'CharSequence',
    is: ['type'],
    members: {
      'length()': { to: 'lengthOf($this)', range: 'length' },
      'isEmpty()': 'lengthOf($this) === 0',
      ...functions('charAt(int) subSequence(int,int)'),
      'toString()': {},
    },
  },
  'java.lang.StringBuilder': builder('StringBuilder'),
  'java.lang.StringBuffer': builder('StringBuffer'),
  'java.lang.Character': {
    as: 'Character',
    same: 'toString(int)',
    members: {
      ...each(
        'MIN_RADIX MAX_RADIX MIN_VALUE MAX_VALUE new(char) valueOf(char) charValue() toString() hashCode() compareTo(Character)',
        inert(),
      ),
      ...each(
        'isDigit isLetter isLetterOrDigit isAlphabetic isUpperCase isLowerCase isWhitespace isSpaceChar isISOControl ' +
          'isHighSurrogate isLowSurrogate isSurrogate toUpperCase toLowerCase forDigit',
        inert(),
      ),
      'equals(Object)': inert(undefined, { takesNull: [0] }),
      SIZE: inert('16'),
      BYTES: inert('2'),
      digit: inert(undefined, { range: [-1, 35] }),
      getNumericValue: { range: [-1, 35] },
      'charCount(int)': inert(undefined, { range: [1, 2] }),
      'toString(char)': inert('$0'),
      'toChars(int)': 'toCharArray(Character.toString($0))',
      'hashCode(char)': inert('$0.charCodeAt(0)', { range: [0, 0xffff] }),
      'compare(char,char)': inert('compareTo($0, $1)', { range: [-0xffff, 0xffff] }),
    },
  },
  'java.util.Formatter': {
    as: 'Formatter',
    same: 'new() flush() close() toString()',
    members: {
      'new(Locale)': 'new Formatter()',
      ...each('new(Appendable) new(Appendable,Locale)', ({ arguments: [{ type }] }) =>
        /^java\.lang\.StringBu(ilder|ffer)$/.test(type)
          ? 'new Formatter($0)'
          : { refusal: 'A Formatter can write only to a StringBuilder or a StringBuffer. Use String.format' },
      ),
      'format(String,Object[])': formatting('$this.format($0, ...$1)', 0),
      'format(Locale,String,Object[])': formatting('$this.format($1, ...$2)', 1),
    },
  },
  'java.util.Locale': {
    as: 'Locale',
    is: ['type'],
    members: {
      ...byName(Object.keys(LOCALES).join(' '), (name) => inert(`'${LOCALES[name]}'`)),
      'toString()': inert(),
      'getDefault()': inert("'en_US'", { note: 'The default locale is taken to be en_US' }),
    },
  },
};
