import * as J from 'jca-ts';
import * as C from 'jca-ts/commons-codec';
import * as L from 'jca-ts/lightweight';
import * as U from 'jca-ts/util';
import { utf8 } from '../../support.js';
import {
  type Call,
  SECRET,
  allowing,
  anyInteger,
  bulk,
  data,
  fresh,
  input,
  large,
  nullable,
  omissible,
  optional,
  random,
  room,
  signed,
  sink,
  statics,
  streamOf,
  subject,
  textual,
} from './support.js';

const each = (names: string, ...args: unknown[]) => names.split(' ').map((name): Call => [name, ...args]);
const [base64, hex] = ['QUJDREVG', '00ff10ab'];
const range = [optional(1), optional(4)];

// jca-ts/util

statics(U, ['trim', ' a '], ['bitLength', 9n], ...each('mod modInverse', 3n, 7n), ['modPow', 3n, 2n, 7n]);
const streaming = fresh(() => {
  const cipher = J.Cipher.getInstance('RC4');
  cipher.init(J.Cipher.ENCRYPT_MODE, new J.SecretKeySpec(new Uint8Array(16), 'RC4'));
  return cipher;
});
statics(U, ['updateOrNull', streaming, data]);
statics(U.System, ['arraycopy', data, 1, room, 2, 9]);
statics(
  U.DatatypeConverter,
  ...each('printBase64Binary printHexBinary', data),
  ['parseBase64Binary', base64],
  ['parseHexBinary', hex],
);
const comparing = (name: string): Call[] => [
  [name, nullable(data), nullable(data)],
  [name, data, 1, 5, data, 1, 5],
];
const onArrays = (kind = (array) => array): Call[] => [
  ['copyOf', kind(data), 50],
  ['copyOfRange', kind(data), 1, 50],
  ['fill', kind(room), signed(7)],
  ['fill', kind(room), 1, 5, signed(7)],
];
// A plain array is Java's Object[].
subject("Java's Arrays", () => U.Arrays, [
  ...onArrays(allowing('array')),
  ...comparing('equals'),
  ['toString', allowing('array', 'null')(data)],
]);

// jca-ts/lightweight

subject("BC's Arrays", () => L.Arrays, [
  ...onArrays(),
  ...comparing('areEqual'),
  ...each('constantTimeAreEqual compareUnsigned concatenate', nullable(data), nullable(data)),
  ['constantTimeAreEqual', 4, data, 1, data, 1],
  ['areAllZeroes', data, 1, 4],
  ['contains', data, signed(7)],
  ...each('append prepend', nullable(data), signed(7)),
  ['hashCode', nullable(data), ...range],
  ['clone', nullable(data), omissible(room)],
  ...each('reverse clear isNullOrEmpty', nullable(data)),
  // Any other argument comes back as it is, which no other call may do.
  ['reverseInPlace', nullable(null)],
]);
statics(
  L.BigIntegers,
  ...each('asUnsignedByteArray getUnsignedByteLength byteValueExact shortValueExact intValueExact longValueExact', 9n),
  ['asUnsignedByteArray', 4, 9n],
  ['asUnsignedByteArray', 9n, room, 1, 4],
  ['fromUnsignedByteArray', data, ...range],
  ...each('modOddInverse modOddInverseVar', 7n, 3n),
  ['createRandomBigInteger', 9, random],
  ['createRandomInRange', 1n, 900n, random],
  ['createRandomPrime', 9, anyInteger(80), random],
);
const encoding = (text: string): Call[] => [
  ['encode', data, 1, 4],
  ['encode', data, 1, 4, sink],
  ['decode', textual(utf8(text))],
  ['decode', text, sink],
];
statics(L.Hex, ...encoding(hex), ['toHexString', data, ...range], ['decodeStrict', hex, optional(2), optional(4)]);
statics(L.Base64, ...encoding(base64), ['toBase64String', data, ...range], ['decode', utf8(base64), 0, 4, sink]);

// jca-ts/commons-codec

subject("Apache's Base64", () => C.Base64, [
  ['new', optional(anyInteger(8)), omissible(utf8('|')), optional(true), optional('STRICT')],
  ['decodeBase64', nullable(textual(utf8(base64)))],
  ...each('decodeInteger isArrayByteBase64', utf8(base64)),
  ['isBase64', signed(textual(utf8(base64)))],
  ['encodeBase64', nullable(data), optional(true), optional(true), optional(large(99))],
  ...each('encodeBase64Chunked encodeBase64String encodeBase64URLSafe encodeBase64URLSafeString', nullable(data)),
  ['encodeInteger', 9n],
]);
subject("an object of Apache's Base64", () => new C.Base64(), [
  ['decode', nullable(textual(utf8(base64)))],
  ['encode', nullable(data), ...range],
  ...each('encodeToString encodeAsString', nullable(data)),
  ['getEncodedLength', data],
  ['isInAlphabet', textual(data), optional(true)],
]);
subject("Apache's Base32", () => C.Base32, [['new', optional(true)]]);
subject("an object of Apache's Base32", () => new C.Base32(), [
  ['decode', nullable(textual(utf8('MZXW6')))],
  ...each('encode encodeToString encodeAsString', nullable(data)),
]);
subject("Apache's HmacUtils", () => C.HmacUtils, each('new getInitializedMac', 'HmacSHA256', textual(data)));
subject(
  "an object of Apache's HmacUtils",
  () => new C.HmacUtils('HmacSHA256', data),
  each('hmac hmacHex', nullable(textual(data))),
);
subject("Apache's Hex", () => C.Hex, [
  ['new', optional('UTF-16')],
  ['decodeHex', hex, room, 1],
  ...each('encodeHex encodeHexString', input, optional(false)),
  ['encodeHex', data, ...range, optional(true)],
]);
subject("an object of Apache's Hex", () => new C.Hex(), each('decode encode', textual(utf8(hex))));
const md5 = fresh(() => J.MessageDigest.getInstance('MD5'));
statics(
  C.DigestUtils,
  ...each(
    Object.keys(C.DigestUtils)
      .filter((name) => !name.startsWith('get'))
      .join(' '),
    textual(data),
  ),
  ['new', textual(md5)],
  ['getDigest', nullable('MD5'), omissible(md5)],
  ['isAvailable', nullable('MD5')],
  ...each('digest updateDigest', md5, textual(streamOf(data))),
);
subject('an object of DigestUtils', () => new C.DigestUtils('MD5'), each('digest digestAsHex', textual(data)));

// Streams. What all of them have is in ciphers.ts.

const anyNumber = allowing('fraction', 'NaN', 'negative', 'huge');
statics(J.DataInputStream, [
  'readUTF',
  fresh(() => new J.DataInputStream(new J.ByteArrayInputStream(new Uint8Array(2)))),
]);
subject(
  'the values of a DataInputStream',
  () => new J.DataInputStream(new J.ByteArrayInputStream(bulk)),
  [
    ['readFully', room, ...range],
    ['skipBytes', anyInteger(9)],
  ],
  (stream) => stream.read(),
);
subject(
  'the values of a DataOutputStream',
  () => new J.DataOutputStream(new J.ByteArrayOutputStream()),
  [
    ['writeBoolean', true],
    ...each('writeByte writeShort writeChar writeInt writeLong', anyInteger(9)),
    ...each('writeFloat writeDouble', anyNumber(9)),
    ...each('writeBytes writeChars writeUTF', SECRET.text),
  ],
  (stream) => stream.size(),
);
