// The part of jca-ts/util that stands for java.util, java.io and the libraries that Java code usually brings along.
export * from './collections/exports.js';
export { Functions } from './functions.js';
export { AtomicBoolean, AtomicInteger, AtomicLong, AtomicReference, ThreadLocal } from './holders.js';
export { Random } from './random.js';
export { type Collector, Collectors } from './streams/collectors.js';
export { IntStream, LongStream, type OptionalInt, type OptionalLong, Stream } from './streams/streams.js';
export { StringJoiner, StringTokenizer } from './text-pieces.js';
export { CRC32 } from './crc32.js';
export * from './helpers/exports.js';
export type { Reader, Writer } from '../io/string-streams.js';
export { BufferedReader, InputStreamReader, UncheckedIOException, readChars, readText } from './io/readers.js';
export { BufferedWriter, OutputStreamWriter, PrintWriter } from './io/writers.js';
export { type Level, Log, Logger } from './logger.js';
export { SimpleDateFormat, TimeZone } from './time/date-format.js';
export { Instant } from './time/instant.js';
export { TimeUnit } from './time/time-unit.js';
export { URLDecoder, URLEncoder } from './url-codec.js';
export { UUID } from './uuid.js';
