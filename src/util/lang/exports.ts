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
  type JavaNumber,
  Short,
  doubleValue,
  floatValue,
  intValue,
  longValue,
  signedByte,
} from './numbers.js';
export {
  type AutoCloseable,
  type Comparable,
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
  throwableToString,
} from './throwables.js';
