// From a `Value` to the form that translated code takes.
import { type Value, bytesOf } from '../values.js';
import type { Library } from './library.js';

/** How a port that was written by hand seems to take its arguments. */
export interface Habits {
  /** It may call a `Buffer`'s own methods on bytes. */
  readonly usesBuffer: boolean;
  /** It takes a `long` as a number. */
  readonly usesNumbers?: boolean;
}

const TYPED_ARRAYS: Readonly<Record<string, { from(elements: never[]): unknown }>> = {
  short: Int16Array,
  int: Int32Array,
  long: BigInt64Array,
  float: Float32Array,
  double: Float64Array,
};

function construct(name: string, [first, second]: never[], library: Library): unknown {
  const makers: Record<string, () => unknown> = {
    IvParameterSpec: () => new library.IvParameterSpec(first),
    GCMParameterSpec: () => new library.GCMParameterSpec(first, second),
    KeyPair: () => new library.KeyPair(first, second),
    SecureRandom: () => new library.SecureRandom(),
    Random: () => new library.Random(first),
    Date: () => new Date(Number(first)),
    Charset: () => first,
    StringBuilder: () => new library.StringBuilder(first),
    ByteBuffer: () => library.ByteBuffer.wrap(first),
    InputStream: () => new library.ByteArrayInputStream(first),
    OutputStream: () => new library.ByteArrayOutputStream(),
  };
  return makers[name]();
}

function keyOf(type: string, [algorithm, encoded]: never[], library: Library): unknown {
  if (type === 'secret') return new library.SecretKeySpec(encoded, algorithm);
  const factory = library.KeyFactory.getInstance(algorithm);
  return type === 'public'
    ? factory.generatePublic(new library.X509EncodedKeySpec(encoded))
    : factory.generatePrivate(new library.PKCS8EncodedKeySpec(encoded));
}

/** An argument that needs none of the port's code. Its parts are already made. */
export function argumentOf(given: Value, made: unknown[], library: Library, habits: Habits): unknown {
  const { kind, text } = given;
  const parts = made as never[];
  switch (kind) {
    case 'null':
      return null;
    case 'boolean':
      return text === 'true';
    case 'long':
      return habits.usesNumbers ? Number(text) : BigInt(text);
    case 'bigint':
      return BigInt(text);
    case 'char':
    case 'string':
      return text;
    case 'chars':
      return text.split('');
    case 'bytes': {
      const bytes = new Uint8Array(bytesOf(given));
      return habits.usesBuffer ? Buffer.from(bytes.buffer) : bytes;
    }
    case 'array':
      return TYPED_ARRAYS[text]?.from(parts) ?? parts;
    case 'list':
      return new library.ArrayList(parts);
    case 'set': {
      const set = new library.HashSet();
      parts.forEach((each) => set.add(each));
      return set;
    }
    case 'map': {
      const map = new library[text as 'HashMap']();
      for (let i = 0; i < parts.length; i += 2) map.put(parts[i], parts[i + 1]);
      return map;
    }
    case 'key':
      return keyOf(text, parts, library);
    case 'new':
      return construct(text, parts, library);
    default:
      return kind === 'float' ? Math.fround(Number(text)) : Number(text);
  }
}
