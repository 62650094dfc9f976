// What `jca-ts/util` has of the libraries that Java code usually brings along.
export { ArrayUtils } from './array-utils.js';
export { Preconditions, Validate } from './checks.js';
export { BaseEncoding, Ints, Joiner, Longs, type MapJoiner } from './guava.js';
export { HexUtil, HutoolBase64, StrUtil } from './hutool.js';
export { IOUtils } from './io-utils.js';
export { RandomStringUtils } from './random-string-utils.js';
export { StringUtils } from './string-utils.js';
export { BASE64Decoder, BASE64Encoder } from './sun-base64.js';
