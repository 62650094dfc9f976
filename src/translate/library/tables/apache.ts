// Apache's Commons: Lang, Codec, IO and Collections. Codec's Base64, Hex and DigestUtils are with the package's own API.
import type { ClassRow, Row, Rule, Table } from '../rows.js';
import { DEFAULT_CHARSET, withCharset } from './lang/charsets.js';
import { byName, each, keepingNull, refused, takingNull } from './shorthands.js';

type Members = Readonly<Record<string, Row>>;

const ours = (name: string): string => `StringUtils.${name}($all)`;

/** The fallback decides whether the result may be null. */
const withFallback =
  (to: string): Row =>
  (use) => ({ ...takingNull(to), nullable: use.arguments[1].mayBeNull });

/** One of the questions about several texts. */
const ofSeveral = (to: string): Rule => ({ to, inert: true });

const JOIN = keepingNull(ours('join'), {});

/** What Lang 2 and Lang 3 agree on. */
const STRING_UTILS: Members = {
  EMPTY: { to: "''", inert: true },
  ...byName('isEmpty isNotEmpty isBlank isNotBlank equals equalsIgnoreCase startsWith endsWith', (name) =>
    takingNull(ours(name)),
  ),
  length: { ...takingNull(ours('length')), range: 'length' },
  ...byName(
    `trim strip(String) deleteWhitespace upperCase(String) lowerCase(String) reverse substring mid left right
    substringBefore(String,String) substringAfter(String,String) substringBeforeLast substringAfterLast(String,String)
    removeStart removeEnd replace(String,String,String) repeat(String,int) leftPad rightPad split(String)
    split(String,char) split(String,String)`,
    (name) => keepingNull(ours(name)),
  ),
  'remove(String,String)': keepingNull("StringUtils.replace($0, $1, '')"),
  'remove(String,char)': keepingNull("StringUtils.replace($0, $1, '')"),
  trimToEmpty: takingNull("trim($0 ?? '')"),
  trimToNull: { ...takingNull('StringUtils.defaultIfEmpty(StringUtils.trim($0), null)'), nullable: true },
  'defaultString(String)': takingNull("$0 ?? ''"),
  'defaultString(String,String)': withFallback('$0 ?? $1'),
  ...byName('defaultIfEmpty defaultIfBlank', (name) => withFallback(ours(name))),
  ...each('join(Object[],String) join(Object[],char)', JOIN),
  'join(Object[])': 'StringUtils.join($0)',
};

const ARRAY_UTILS: Members = {
  EMPTY_BYTE_ARRAY: { to: 'new js.Uint8Array(0)', inert: true },
  ...byName('isEmpty isNotEmpty', (name) => takingNull(`ArrayUtils.${name}($0)`)),
  'addAll(byte[],byte[])': (use) => ({
    to: 'ArrayUtils.addAll($0, $1)',
    takesNull: [0, 1],
    nullable: use.arguments.every(({ mayBeNull }) => mayBeNull),
  }),
  'subarray(byte[],int,int)': keepingNull('ArrayUtils.subarray($all)', {}),
  'clone(byte[])': keepingNull('ArrayUtils.addAll($0, null)', {}),
  ...each('reverse(byte[]) reverse(char[]) reverse(int[]) reverse(long[]) reverse(Object[])', {
    to: 'ArrayUtils.reverse($0)',
    takesNull: [0],
  }),
};

const KINDS_OF_TEXT: Readonly<Record<string, string>> = {
  'true true': 'Alphanumeric',
  'true false': 'Alphabetic',
  'false true': 'Numeric',
};

const RANDOM_STRING_UTILS: Members = {
  ...byName(
    'randomNumeric(int) randomAlphabetic(int) randomAlphanumeric(int) random(int,String)',
    (name) => `RandomStringUtils.${name}($all)`,
  ),
  'random(int,boolean,boolean)': ({ arguments: [, letters, digits] }) => {
    const kind = KINDS_OF_TEXT[`${letters.constant} ${digits.constant}`];
    return kind
      ? `RandomStringUtils.random${kind}($0)`
      : { refusal: 'Call randomAlphanumeric, or name the characters' };
  },
};

/** A check of Lang 3's, with or without a message. */
function validating(name: string, type: string): Members {
  return {
    [`${name}(${type})`]: { to: `Validate.${name}($0)`, takesNull: [0] },
    [`${name}(${type},String,Object[])`]: { to: `Validate.${name}($0, $1, ...$2)`, takesNull: [0], formats: true },
  };
}

const LANG: Table = {
  'org.apache.commons.lang.StringUtils': {
    members: {
      ...STRING_UTILS,
      ...each('join(Collection,String) join(Collection,char)', JOIN),
      'contains(String,String)': takingNull(ours('contains')),
    },
  },
  'org.apache.commons.lang3.StringUtils': {
    members: {
      ...STRING_UTILS,
      ...each('join(Iterable,String) join(Iterable,char) join(int[],char) join(long[],char)', JOIN),
      'contains(CharSequence,CharSequence)': takingNull(ours('contains')),
      'repeat(char,int)': takingNull(ours('repeat')),
      SPACE: { to: "' '", inert: true },
      isNumeric: takingNull(ours('isNumeric')),
      isAnyEmpty: ofSeveral('$0.some(StringUtils.isEmpty)'),
      isAnyBlank: ofSeveral('$0.some(StringUtils.isBlank)'),
      isNoneEmpty: ofSeveral('$0.every(StringUtils.isNotEmpty)'),
      isNoneBlank: ofSeveral('$0.every(StringUtils.isNotBlank)'),
      isAllEmpty: ofSeveral('$0.every(StringUtils.isEmpty)'),
      isAllBlank: ofSeveral('$0.every(StringUtils.isBlank)'),
      joinWith: { to: 'StringUtils.join($1, $0)', takesNull: [0] },
    },
  },
  'org.apache.commons.lang.ArrayUtils': { members: ARRAY_UTILS },
  'org.apache.commons.lang3.ArrayUtils': { members: ARRAY_UTILS },
  'org.apache.commons.lang.RandomStringUtils': { members: RANDOM_STRING_UTILS },
  'org.apache.commons.lang3.RandomStringUtils': { members: RANDOM_STRING_UTILS },
  'org.apache.commons.lang.Validate': {
    members: {
      'isTrue(boolean,String)': 'Preconditions.checkArgument($0, $1)',
      'notNull(Object,String)': { to: 'Preconditions.checkArgument($0 !== null, $1)', takesNull: [0] },
      'notEmpty(String,String)': { to: 'Preconditions.checkArgument(StringUtils.isNotEmpty($0), $1)', takesNull: [0] },
    },
  },
  'org.apache.commons.lang3.Validate': {
    members: {
      ...validating('isTrue', 'boolean'),
      'isTrue(boolean,String,long)': 'Validate.isTrue($all)',
      ...validating('validState', 'boolean'),
      ...validating('notNull', 'Object'),
      ...validating('notEmpty', 'CharSequence'),
      ...validating('notBlank', 'CharSequence'),
    },
  },
};

const CHARSETS = {
  UTF_8: 'Utf8',
  ISO_8859_1: 'Iso8859_1',
  US_ASCII: 'UsAscii',
  UTF_16: 'Utf16',
  UTF_16BE: 'Utf16Be',
  UTF_16LE: 'Utf16Le',
};

/** A class that repeats the constants of `StandardCharsets`. */
export const STANDARD_CHARSETS: ClassRow = {
  members: byName(Object.keys(CHARSETS).join(' '), (name) => ({ to: `StandardCharsets.${name}`, inert: true })),
};

/** A conversion that gives null for null. */
function unlessNull(to: string): Row {
  return ({ arguments: [{ mayBeNull }] }) =>
    mayBeNull ? { to: `$0 === null ? null : ${to}`, takesNull: [0], nullable: true } : to;
}

const HMACS = ['Md5', 'Sha1', 'Sha224', 'Sha256', 'Sha384', 'Sha512'];

const CODEC: Table = {
  'org.apache.commons.codec.Charsets': STANDARD_CHARSETS,
  'org.apache.commons.codec.CharEncoding': STANDARD_CHARSETS,
  'org.apache.commons.codec.binary.StringUtils': {
    members: Object.fromEntries(
      Object.entries(CHARSETS).flatMap(([constant, name]) => [
        [`getBytes${name}`, unlessNull(`getBytes($0, StandardCharsets.${constant})`)],
        [`newString${name}`, unlessNull(`newString($0, StandardCharsets.${constant})`)],
      ]),
    ),
  },
  'org.apache.commons.codec.binary.Base32': {
    as: 'codec.Base32',
    members: {
      ...each('new() new(boolean)', { inert: true }),
      ...each('encodeToString encodeAsString encode(byte[]) decode(String) decode(byte[])', keepingNull(undefined, {})),
      ...each(
        'isInAlphabet getEncodedLength getCodecPolicy isStrictDecoding',
        refused('Base32 only encodes and decodes here'),
      ),
    },
  },
  'org.apache.commons.codec.digest.HmacAlgorithms': {
    as: 'string',
    members: {
      ...Object.fromEntries(
        HMACS.map((name) => [
          `HMAC_${name.toUpperCase().replace('SHA', 'SHA_')}`,
          { to: `'Hmac${name.toUpperCase()}'`, inert: true },
        ]),
      ),
      ...each('getName toString', '$this'),
      ...each('name ordinal compareTo getDeclaringClass', refused('An HmacAlgorithms is its getName() here')),
    },
  },
  'org.apache.commons.codec.digest.HmacUtils': {
    as: 'codec.HmacUtils',
    same: `getInitializedMac new(String,String) new(String,byte[]) new(HmacAlgorithms,String) new(HmacAlgorithms,byte[])`,
    members: {
      ...each('hmac(String) hmac(byte[]) hmacHex(String) hmacHex(byte[])', { takesNull: [0] }),
      ...Object.fromEntries(
        HMACS.filter((name) => name !== 'Sha224').flatMap((name) =>
          ['', 'Hex'].flatMap((form) =>
            ['String,String', 'byte[],byte[]'].map((types) => [
              `hmac${name}${form}(${types})`,
              { to: `new codec.HmacUtils('Hmac${name.toUpperCase()}', $0).hmac${form}($1)`, takesNull: [1] },
            ]),
          ),
        ),
      ),
    },
  },
  // Tomcat's copy of Base64.
  'org.apache.tomcat.util.codec.binary.Base64': {
    members: byName(
      'encodeBase64(byte[]) encodeBase64String encodeBase64URLSafeString decodeBase64(String) decodeBase64(byte[])',
      (name) =>
        keepingNull(`codec.Base64.${name}($0)`, {
          note:
            name === 'decodeBase64'
              ? 'Later releases of Tomcat refuse some malformed Base64 that this takes'
              : undefined,
        }),
    ),
  },
};

const onFiles = (to: string): Rule => ({ to, reaches: 'files' });
const READ_FILE = 'node.Files.readAllBytes($0.toPath())';

const IO: Table = {
  'org.apache.commons.io.Charsets': STANDARD_CHARSETS,
  'org.apache.commons.io.IOUtils': {
    members: {
      'toByteArray(InputStream)': '$0.readAllBytes()',
      'toString(InputStream)': { to: 'newString($0.readAllBytes())', note: DEFAULT_CHARSET },
      'toString(InputStream,Charset)': 'newString($0.readAllBytes(), $1)',
      'toString(InputStream,String)': withCharset('newString($0.readAllBytes(), Charset.forName($1))', 1),
      'toString(Reader)': 'readText($0)',
      'copy(InputStream,OutputStream)': '$0.transferTo($1)',
      'copyLarge(InputStream,OutputStream)': 'js.BigInt($0.transferTo($1))',
      'toInputStream(String,Charset)': 'new jca.ByteArrayInputStream(getBytes($0, $1))',
      ...each(
        'closeQuietly(Closeable) closeQuietly(InputStream) closeQuietly(OutputStream) closeQuietly(Reader) closeQuietly(Writer)',
        { to: 'IOUtils.closeQuietly($0)', takesNull: [0] },
      ),
      'closeQuietly(Closeable[])': 'IOUtils.closeQuietly(...$0)',
    },
  },
  'org.apache.tomcat.util.http.fileupload.IOUtils': {
    members: { closeQuietly: { to: 'IOUtils.closeQuietly($0)', takesNull: [0] } },
  },
  'org.apache.commons.io.FileUtils': {
    members: {
      readFileToByteArray: onFiles(READ_FILE),
      'readFileToString(File,Charset)': onFiles(`newString(${READ_FILE}, $1)`),
      'readFileToString(File,String)': onFiles(`newString(${READ_FILE}, Charset.forName($1))`),
    },
  },
};

/** Whether a collection or a map is null or empty. */
export const IS_EMPTY: Rule = { to: '$0?.isEmpty() ?? true', takesNull: [0] };

/** The questions that Apache and Hutool ask of a collection or a map that may be null. */
export function emptiness(...types: string[]): ClassRow {
  const rows = types.flatMap((type): [string, Row][] => [
    [`isEmpty(${type})`, IS_EMPTY],
    [`isNotEmpty(${type})`, { to: '!($0?.isEmpty() ?? true)', takesNull: [0] }],
  ]);
  return { members: Object.fromEntries(rows) };
}

export const APACHE_COMMONS: Table = {
  ...LANG,
  ...CODEC,
  ...IO,
  'org.apache.commons.collections.CollectionUtils': emptiness('Collection'),
  'org.apache.commons.collections4.CollectionUtils': emptiness('Collection'),
  'org.apache.commons.collections.MapUtils': emptiness('Map'),
  'org.apache.commons.collections4.MapUtils': emptiness('Map'),
};
