/**
 * The everyday parts of Java's library that JavaScript lacks or does differently. Translated code calls these.
 * @module jca-ts/util
 */
export { AndroidBase64 } from './util/android-base64.js';
export { Base64 } from './util/base64.js';
export { bitLength, mod, modInverse, modPow, newBigInteger, toByteArray } from './util/big-integer.js';
export { DatatypeConverter } from './util/datatype-converter.js';
export { fromCryptoKey, toCryptoKey } from './util/keys/crypto-key.js';
export { HexFormat } from './util/hex-format.js';
export { readCertificate, readPrivateKey, readPublicKey } from './util/keys/read-keys.js';
export { fromSignedBytes, toSignedBytes } from './util/signed-bytes.js';
export { trim } from './util/trim.js';
export * from './util/lang/exports.js';
export * from './util/language/exports.js';
export { SilentCipherOutputStream, updateOrNull } from './util/ciphers.js';
export * from './util/collections/exports.js';
export { Functions } from './util/functions.js';
export { AtomicBoolean, AtomicInteger, AtomicLong, AtomicReference, ThreadLocal } from './util/holders.js';
export { Optional } from './lang/optional.js';
export { Random } from './util/random.js';
export { type Collector, Collectors } from './util/streams/collectors.js';
export { IntStream, LongStream, type OptionalInt, type OptionalLong, Stream } from './util/streams/streams.js';
export { StringJoiner, StringTokenizer } from './util/text-pieces.js';
export { CRC32 } from './util/crc32.js';
export * from './util/helpers/exports.js';
export type { Reader, Writer } from './io/string-streams.js';
export { BufferedReader, InputStreamReader, UncheckedIOException, readChars, readText } from './util/io/readers.js';
export { BufferedWriter, OutputStreamWriter, PrintWriter } from './util/io/writers.js';
export { type Level, Log, Logger } from './util/logger.js';
export { SimpleDateFormat, TimeZone } from './util/time/date-format.js';
export { Instant } from './util/time/instant.js';
export { TimeUnit } from './util/time/time-unit.js';
export { URLDecoder, URLEncoder } from './util/url-codec.js';
export { UUID } from './util/uuid.js';
