// The codecs and string helpers of Android, sun.misc, Guava, Hutool and Spring.
import type { ClassRow, Row, Rule, Table } from '../rows.js';
import { IS_EMPTY, STANDARD_CHARSETS, emptiness } from './apache.js';
import { byName, each, keepingNull, spreading, takingNull, textOf } from './shorthands.js';

const inert = (to?: string): Rule => ({ to, inert: true });

const PLATFORMS: Table = {
  'android.text.TextUtils': {
    members: {
      isEmpty: takingNull('StringUtils.isEmpty($0)'),
      equals: takingNull('StringUtils.equals($0, $1)'),
      join: (use) => `Joiner.on(${textOf('$0', use.arguments[0])}).useForNull('null').join($1)`,
    },
  },
  'sun.misc.BASE64Encoder': {
    as: 'BASE64Encoder',
    same: 'encode(byte[]) encodeBuffer(byte[])',
    members: { new: inert() },
  },
  'sun.misc.BASE64Decoder': { as: 'BASE64Decoder', same: 'decodeBuffer(String)', members: { new: inert() } },
};

/** Guava has an overload for each mix of up to four values, and varargs for more. */
function checking(name: string): Record<string, Row> {
  const rule = { takesNull: [0, 1, 2, 3, 4, 5], formats: name !== 'checkNotNull' };
  const type = name === 'checkNotNull' ? 'Object' : 'boolean';
  return {
    [name]: { to: `Preconditions.${name}($all)`, ...rule },
    [`${name}(${type},String,Object[])`]: spreading({ to: `Preconditions.${name}($0, $1, ...$2)`, ...rule }),
  };
}

/** Guava's factories, such as `newHashMap`, which make one of Java's collections. */
function factories(keys: string): ClassRow {
  return {
    members: byName(keys, (name) => `new ${name.slice(3).replace('ConcurrentMap', 'ConcurrentHashMap')}<>($all)`),
  };
}

const GUAVA: Table = {
  'com.google.common.base.Charsets': STANDARD_CHARSETS,
  'com.google.common.base.Strings': {
    members: {
      isNullOrEmpty: takingNull('StringUtils.isEmpty($0)'),
      nullToEmpty: takingNull("$0 ?? ''"),
      emptyToNull: { ...takingNull('StringUtils.defaultIfEmpty($0, null)'), nullable: true },
      ...byName('padStart padEnd', (name) => inert(`$0.${name}($1, $2)`)),
      repeat: 'repeat($0, $1)',
    },
  },
  'com.google.common.base.Preconditions': {
    members: { ...checking('checkArgument'), ...checking('checkState'), ...checking('checkNotNull') },
  },
  'com.google.common.base.Joiner': {
    as: 'Joiner',
    same: 'skipNulls useForNull withKeyValueSeparator join(Iterable) join(Object[])',
    members: { on: inert(), 'join(Object,Object,Object[])': { to: '$this.join([$0, $1, ...$2])', takesNull: [0, 1] } },
  },
  'com.google.common.base.Joiner.MapJoiner': { as: 'MapJoiner', is: ['type'], same: 'join(Map)' },
  'com.google.common.io.BaseEncoding': {
    as: 'BaseEncoding',
    same: 'lowerCase upperCase encode decode canDecode',
    members: each('base64 base64Url base32 base32Hex base16 omitPadding', inert()),
  },
  'com.google.common.io.ByteStreams': {
    members: {
      toByteArray: '$0.readAllBytes()',
      'copy(InputStream,OutputStream)': 'js.BigInt($0.transferTo($1))',
    },
  },
  'com.google.common.primitives.Bytes': { members: { concat: 'lightweight.Arrays.concatenate($0)' } },
  'com.google.common.primitives.Ints': { members: byName('toByteArray fromByteArray', (name) => `Ints.${name}($0)`) },
  'com.google.common.primitives.Longs': { members: byName('toByteArray fromByteArray', (name) => `Longs.${name}($0)`) },
  'com.google.common.collect.Lists': factories(
    'newArrayList() newArrayList(Object[]) newArrayList(Iterable) newLinkedList() newLinkedList(Iterable)',
  ),
  'com.google.common.collect.Sets': factories('newHashSet() newLinkedHashSet() newTreeSet() newTreeSet(Iterable)'),
  'com.google.common.collect.Maps': factories(
    'newHashMap() newHashMap(Map) newLinkedHashMap() newLinkedHashMap(Map) newTreeMap() newConcurrentMap()',
  ),
};

const AS_HUTOOL: Rule = { note: 'Hutool is followed as of its release 5.8' };

const STR_UTIL: ClassRow = {
  members: {
    ...byName('isEmpty isNotEmpty equals equalsIgnoreCase', (name) => takingNull(`StringUtils.${name}($all)`)),
    'equals(CharSequence,CharSequence,boolean)': takingNull(
      '$2 ? StringUtils.equalsIgnoreCase($0, $1) : StringUtils.equals($0, $1)',
    ),
    ...byName('isBlank isNotBlank', (name) => takingNull(`StrUtil.${name}($0)`)),
    'str(CharSequence)': keepingNull('Objects.toString($0, null)!'),
    EMPTY: inert("''"),
    SPACE: inert("' '"),
    hasBlank: inert('$0.length === 0 || $0.some(StrUtil.isBlank)'),
    hasEmpty: inert('$0.length === 0 || $0.some(StringUtils.isEmpty)'),
    ...each('bytes utf8Bytes', keepingNull('StrUtil.bytes($all)', {})),
  },
};

const HEX = 'HexFormat.of()';

const HUTOOL: Table = {
  'cn.hutool.core.text.CharSequenceUtil': STR_UTIL,
  'cn.hutool.core.util.StrUtil': {
    members: {
      ...each('str(byte[],String) str(byte[],Charset)', keepingNull('StrUtil.str($all)', {})),
      utf8Str: (use) =>
        use.arguments[0].type === 'byte[]'
          ? { to: 'StrUtil.str($0)', takesNull: [0], nullable: use.arguments[0].mayBeNull }
          : { refusal: 'utf8Str is translated only for a byte[]' },
    },
  },
  'cn.hutool.core.util.CharsetUtil': {
    members: {
      UTF_8: inert("'UTF-8'"),
      ISO_8859_1: inert("'ISO-8859-1'"),
      GBK: inert("'GBK'"),
      CHARSET_UTF_8: inert('StandardCharsets.UTF_8'),
      CHARSET_ISO_8859_1: inert('StandardCharsets.ISO_8859_1'),
      CHARSET_GBK: inert("Charset.forName('GBK')"),
    },
  },
  'cn.hutool.core.util.HexUtil': {
    members: {
      'encodeHexStr(byte[])': `${HEX}.formatHex($0)`,
      'encodeHexStr(byte[],boolean)': ({ arguments: [, { constant }] }) => {
        const upper = `${HEX}.withUpperCase()`;
        return `${constant === undefined ? `($1 ? ${HEX} : ${upper})` : constant ? HEX : upper}.formatHex($0)`;
      },
      'encodeHexStr(String)': `${HEX}.formatHex(getBytes($0))`,
      'encodeHexStr(String,Charset)': `${HEX}.formatHex(getBytes($0, $1))`,
      'encodeHex(byte[])': `${HEX}.formatHex($0).split('')`,
      ...each('decodeHex(String) decodeHex(CharSequence)', {
        to: 'HexUtil.decodeHex($0)',
        takesNull: [0],
        nullable: true,
        ...AS_HUTOOL,
      }),
    },
  },
  'cn.hutool.core.codec.Base64': {
    members: {
      ...byName('encode(byte[]) encodeUrlSafe(byte[]) decode', (name) =>
        keepingNull(`HutoolBase64.${name}($0)`, AS_HUTOOL),
      ),
      ...byName(
        `encode(CharSequence) encode(CharSequence,String) encode(CharSequence,Charset) encodeUrlSafe(CharSequence)
        encodeUrlSafe(CharSequence,Charset)`,
        (name) => keepingNull(`HutoolBase64.${name}(StrUtil.bytes($all))`, AS_HUTOOL),
      ),
      'decodeStr(CharSequence)': keepingNull('StrUtil.str(HutoolBase64.decode($0))', AS_HUTOOL),
      decodeStr: keepingNull('StrUtil.str(HutoolBase64.decode($0), $1)', AS_HUTOOL),
    },
  },
  'cn.hutool.crypto.SecureUtil': { members: byName('md5 sha1 sha256', (name) => `codec.DigestUtils.${name}Hex($0)`) },
  'cn.hutool.crypto.digest.DigestUtil': {
    members: byName('md5 md5Hex sha1 sha1Hex sha256 sha256Hex', (name) => `codec.DigestUtils.${name}($0)`),
  },
  'cn.hutool.core.util.IdUtil': {
    members: {
      ...each('randomUUID fastUUID', 'UUID.randomUUID().toString()'),
      ...each('simpleUUID fastSimpleUUID', "UUID.randomUUID().toString().replaceAll('-', '')"),
    },
  },
  'cn.hutool.core.collection.CollUtil': emptiness('Collection', 'Map'),
  'cn.hutool.core.map.MapUtil': emptiness('Map'),
};

/** One of Spring's assertions that has a message. */
const asserting = (condition: string): Rule => ({
  to: `Preconditions.checkArgument(${condition}, $1)`,
  takesNull: [0],
});

const SPRING: Table = {
  'org.springframework.util.Base64Utils': {
    members: {
      encode: 'Base64.getEncoder().encode($0)',
      encodeToString: 'Base64.getEncoder().encodeToString($0)',
      encodeUrlSafe: 'Base64.getUrlEncoder().encode($0)',
      encodeToUrlSafeString: 'Base64.getUrlEncoder().encodeToString($0)',
      ...each('decode decodeFromString', 'Base64.getDecoder().decode($0)'),
      ...each('decodeUrlSafe decodeFromUrlSafeString', 'Base64.getUrlDecoder().decode($0)'),
    },
  },
  'org.springframework.util.DigestUtils': {
    members: { md5Digest: 'codec.DigestUtils.md5($0)', md5DigestAsHex: 'codec.DigestUtils.md5Hex($0)' },
  },
  'org.springframework.util.StringUtils': {
    members: {
      isEmpty: (use) =>
        takingNull(
          use.arguments[0].type === 'java.lang.String' ? 'StringUtils.isEmpty($0)' : "$0 === null || equals('', $0)",
        ),
      hasLength: takingNull('StringUtils.isNotEmpty($0)'),
      hasText: takingNull('StringUtils.isNotBlank($0)'),
      trimAllWhitespace: keepingNull('StringUtils.deleteWhitespace($0)'),
    },
  },
  'org.springframework.util.Assert': {
    members: {
      'isTrue(boolean,String)': asserting('$0'),
      'notNull(Object,String)': asserting('$0 !== null'),
      'hasLength(String,String)': asserting('StringUtils.isNotEmpty($0)'),
      'hasText(String,String)': asserting('StringUtils.isNotBlank($0)'),
      'state(boolean,String)': 'Preconditions.checkState($0, $1)',
    },
  },
  'org.springframework.util.CollectionUtils': { members: { isEmpty: IS_EMPTY } },
};

export const HELPER_LIBRARIES: Table = { ...PLATFORMS, ...GUAVA, ...HUTOOL, ...SPRING };
