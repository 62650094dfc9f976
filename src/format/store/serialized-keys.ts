// The three serialised Java objects in JCEKS (Java Object Serialization Specification, chapter 6). Each is matched
// against its fixed bytes, with gaps for its strings and arrays: no class name in the data ever chooses what is built.
import { concat } from '../../lang/bytes.js';
import { IOException } from '../../lang/exceptions.js';
import { encodeModifiedUtf8 as utf } from '../../lang/modified-utf8.js';
import { DataReader, integer, sized } from './data-streams.js';

const [NULL, REFERENCE, CLASS, OBJECT, STRING, ARRAY, END_OF_BLOCK, ENUM] = [
  0x70, 0x71, 0x72, 0x73, 0x74, 0x75, 0x78, 0x7e,
];
const [SERIALIZABLE, SERIALIZABLE_ENUM] = [0x02, 0x12];
const [OBJECT_FIELD, ARRAY_FIELD] = [0x4c, 0x5b];
const STREAM_HEADER = 0xaced0005;
const FIRST_HANDLE = 0x7e0000;

/** The cipher that seals every secret key. */
export const SEAL_ALGORITHM = 'PBEWithMD5AndTripleDES';

/** A `SealedObject`: the encoded parameters of the cipher, and the serialised key that it encrypted. */
export interface Sealed {
  readonly parameters: Uint8Array;
  readonly encrypted: Uint8Array;
}

/** A secret key as it is serialised. */
export interface SerializedKey {
  readonly algorithm: string;
  readonly encoded: Uint8Array;
}

const join = (...parts: (number | Uint8Array)[]): Uint8Array =>
  concat(...parts.map((part) => (typeof part === 'number' ? Uint8Array.of(part) : part)));
const string = (text: string): Uint8Array => join(STRING, utf(text));
/** Stands for the stream's class, string or array of this number, counted from 0. */
const earlier = (handle: number): Uint8Array => join(REFERENCE, integer(4, FIRST_HANDLE + handle));
const field = (kind: number, name: string, type: Uint8Array): Uint8Array => join(kind, utf(name), type);
const start = (...classes: Uint8Array[]): Uint8Array => join(integer(4, STREAM_HEADER), OBJECT, ...classes, NULL);

function classOf(name: string, uid: bigint, fields: Uint8Array[] = [], flags = SERIALIZABLE): Uint8Array {
  return join(CLASS, utf(name), integer(8, uid), flags, integer(2, fields.length), ...fields, END_OF_BLOCK);
}

const firstArray = (): Uint8Array => join(ARRAY, classOf('[B', 0xacf317f8060854e0n), NULL);
const secondArray = (): Uint8Array => join(ARRAY, earlier(5));

const sealedObject = (): Uint8Array =>
  start(
    classOf('com.sun.crypto.provider.SealedObjectForKeyProtector', 0xcd57ca59e730bb53n),
    classOf('javax.crypto.SealedObject', 0x3e363da6c3b75470n, [
      field(ARRAY_FIELD, 'encodedParams', string('[B')),
      field(ARRAY_FIELD, 'encryptedContent', earlier(2)),
      field(OBJECT_FIELD, 'paramsAlg', string('Ljava/lang/String;')),
      field(OBJECT_FIELD, 'sealAlg', earlier(3)),
    ]),
  );

const secretKeySpec = (): Uint8Array =>
  start(
    classOf('javax.crypto.spec.SecretKeySpec', 0x5b470b66e230614dn, [
      field(OBJECT_FIELD, 'algorithm', string('Ljava/lang/String;')),
      field(ARRAY_FIELD, 'key', string('[B')),
    ]),
  );

const keyRep = (): Uint8Array =>
  start(
    classOf('java.security.KeyRep', 0xbdf94fb3889aa543n, [
      field(OBJECT_FIELD, 'algorithm', string('Ljava/lang/String;')),
      field(ARRAY_FIELD, 'encoded', string('[B')),
      field(OBJECT_FIELD, 'format', earlier(1)),
      field(OBJECT_FIELD, 'type', string('Ljava/security/KeyRep$Type;')),
    ]),
  );

const rawSecretFormat = (): Uint8Array =>
  join(
    string('RAW'),
    ENUM,
    classOf('java.security.KeyRep$Type', 0n, [], SERIALIZABLE_ENUM),
    classOf('java.lang.Enum', 0n, [], SERIALIZABLE_ENUM),
    NULL,
    string('SECRET'),
  );

/** Moves past bytes that must come next. */
function past(reader: DataReader, expected: Uint8Array): DataReader {
  if (reader.skips(expected)) return reader;
  throw new IOException('A secret key is not one of the serialised objects that Java writes to JCEKS');
}

/** Throws `IOException` unless the bytes start as every serialised object does. */
export function checkSerialized(bytes: Uint8Array): void {
  past(new DataReader(bytes), integer(4, STREAM_HEADER));
}

/** Serialises a sealed object. */
export function writeSealed({ parameters, encrypted }: Sealed): Uint8Array {
  const name = string(SEAL_ALGORITHM);
  return join(sealedObject(), firstArray(), sized(parameters), secondArray(), sized(encrypted), name, name);
}

/** Reads a sealed object. As in Java, the names of its algorithm and parameters count for nothing. */
export function readSealed(reader: DataReader): Sealed {
  const parameters = past(reader, join(sealedObject(), firstArray())).readSized();
  const encrypted = past(reader, secondArray()).readSized();
  past(reader, join(STRING)).readUtf();
  if (!reader.skips(earlier(8))) past(reader, join(STRING)).readUtf();
  return { parameters, encrypted };
}

/** Serialises a `SecretKeySpec`, for the caller to wipe. */
export function writeKey({ algorithm, encoded }: SerializedKey): Uint8Array {
  return join(secretKeySpec(), string(algorithm), firstArray(), integer(4, encoded.length), encoded);
}

/** Reads a `SecretKeySpec`, or the `KeyRep` that stands for SunJCE's DES, DESede and PBE keys. The key is a view. */
export function readKey(serialized: Uint8Array): SerializedKey {
  const reader = new DataReader(serialized);
  const isKeyRep = reader.skips(keyRep());
  if (!isKeyRep) past(reader, secretKeySpec());
  const algorithm = past(reader, join(STRING)).readUtf();
  const encoded = past(reader, firstArray()).readSized();
  if (isKeyRep) past(reader, rawSecretFormat());
  return { algorithm, encoded };
}
