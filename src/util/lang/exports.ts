// The part of jca-ts/util that stands for java.lang.
export { boxBigInteger } from './boxed-big-integer.js';
export { caught } from './caught.js';
export { Character } from './character.js';
export { type JavaClass, getName, getSimpleName } from './class-names.js';
export { doubleToString, floatToString } from './decimal.js';
export { Enum, enumValueOf, getDeclaringClass } from './enum.js';
export * from './errors.js';
export { getClass } from './get-class.js';
export { Integer } from './integer.js';
export { Long } from './long.js';
export {
  Byte,
  Double,
  Float,
  JavaNumber,
  Short,
  doubleValue,
  floatValue,
  intValue,
  longValue,
  signedByte,
} from './numbers.js';
export {
  type AutoCloseable,
  Objects,
  compareTo,
  equals,
  hashCode,
  identityHashCode,
  objectToString,
  requireNonNull,
  stringOf,
} from './objects.js';
export { StringBuffer, StringBuilder } from './string-builder.js';
export {
  type CharSequence,
  charAt,
  codePointAt,
  codePointCount,
  compareToIgnoreCase,
  equalsIgnoreCase,
  fromCharArray,
  getChars,
  indexOf,
  isBlank,
  join,
  lastIndexOf,
  lengthOf,
  parseBoolean,
  regionMatches,
  repeat,
  replace,
  startsWith,
  strip,
  stripLeading,
  stripTrailing,
  subSequence,
  substring,
  toCharArray,
} from './strings.js';
export {
  addSuppressed,
  detailMessage,
  getCause,
  getLocalizedMessage,
  getMessage,
  getSuppressed,
  initCause,
  ownCause,
  throwableToString,
} from './throwables.js';
export { Arrays } from './arrays.js';
export { BigInteger } from './big-integer.js';
export {
  Charset,
  IllegalCharsetNameException,
  StandardCharsets,
  UnsupportedCharsetException,
  getBytes,
  newString,
} from './charsets/charset.js';
export { CharBuffer, IntBuffer, type JavaBuffer, LongBuffer, decodeBuffer, encodeToBuffer } from './element-buffers.js';
export { Formatter, format } from './format.js';
export type { Locale } from './locale.js';
export { absLong, addExact, floorDiv, floorMod, multiplyExact, pow, rint, subtractExact, toIntExact } from './math.js';
export { PrintStream, printStackTrace } from './print-stream.js';
export { Matcher, Pattern, replaceAll, replaceFirst, split } from './regex/pattern.js';
export { System } from './system.js';
