// From what the port gives or throws to a `Value`.
import { DEPTH, FINISHERS, GETTERS, PROBE_LENGTH } from '../probes.js';
import { NULL, type Value, bytesValue, value } from '../values.js';
import type { Library } from './library.js';

type Bag = Record<string, unknown>;

/** The result of a method, in a list that is empty if the object lacks the method or it throws. */
function tried(object: Bag, name: string, ...args: unknown[]): unknown[] {
  try {
    return [(object[name] as (...args: unknown[]) => unknown)(...args)];
  } catch {
    return [];
  }
}

/** What can be seen of an object. The getters are called only where Java's side calls them, on the library's objects. */
function fieldsOf(object: Bag, library: Library): [string, unknown][] {
  if (object instanceof library.ByteBuffer) {
    const rest = new Uint8Array(object.remaining());
    object.duplicate().get(rest);
    return [['remaining', rest]];
  }
  const named = (name: string, ...args: unknown[]): [string, unknown][] =>
    tried(object, name, ...args).map((result) => [name, result]);
  return [
    ...GETTERS.flatMap((name) => named(name)),
    ...FINISHERS.flatMap((name) => named(name, new Uint8Array(PROBE_LENGTH))),
  ];
}

/** The translator puts `_` before a field that has a method's name. */
const javaName = (field: string): string => field.replace(/^_/, '');

/** Describes the port's values. */
export class Describer {
  /** @param isOwn whether an object is of a class that the port has for one of the sources */
  constructor(
    private readonly library: Library,
    private readonly isOwn: (object: object) => boolean,
  ) {}

  describe(given: unknown, depth: number = 0): Value {
    if (given == null) return NULL;
    if (typeof given === 'string') return value('string', given);
    if (typeof given === 'boolean') return value('boolean', given);
    if (typeof given === 'bigint') return value('bigint', given);
    if (typeof given === 'number') return value('double', given);
    if (given instanceof ArrayBuffer) return bytesValue(new Uint8Array(given));
    if (given instanceof Uint8Array || given instanceof Int8Array) return bytesValue(Uint8Array.from(given));
    return this.#describeObject(given as Bag, depth);
  }

  /** The exception that a `catch` in translated code would see. */
  describeThrown(error: unknown): Value {
    if (!(error instanceof Error)) return value('threw', error, value('string', typeof error));
    if (error instanceof this.library.UntranslatedError) return value('unable', `the port stops: ${error.message}`);
    const thrown = this.library.caught(error);
    const names = thrown.name === 'Error' ? [] : [thrown.name];
    for (let type = thrown.constructor; type.name; type = Object.getPrototypeOf(type)) names.push(type.name);
    return value('threw', thrown.message, ...names.map((name) => value('string', name)));
  }

  #describeObject(object: Bag, depth: number): Value {
    const { library } = this;
    const { Enum, StringBuilder, Character, Byte, Short, Float, Double } = library;
    const className = object.constructor?.name ?? 'Object';
    const all = (elements: Iterable<unknown>): Value[] =>
      Array.from(elements, (each) => this.describe(each, depth + 1));
    const flat = (pairs: Iterable<unknown[]>): Value => ({ ...value('map'), parts: all([...pairs].flat()) });
    if (object instanceof Enum) return value('enum', object.name());
    if (object instanceof StringBuilder || object instanceof Character || className === 'UUID')
      return value('string', object);
    if ([Byte, Short, Float, Double].some((box) => object instanceof box)) return value('double', object);
    const isOwn = this.isOwn(object);
    if (!isOwn && 'getEncoded' in object && 'getFormat' in object) {
      const [[format], [algorithm], [encoded]] = ['getFormat', 'getAlgorithm', 'getEncoded'].map((name) =>
        tried(object, name),
      );
      const type = format === 'X.509' ? 'public' : format === 'PKCS#8' ? 'private' : 'secret';
      return value('key', type, this.describe(algorithm), this.describe(encoded));
    }
    if (depth > DEPTH) return value('object', className);
    if (object instanceof Map) return flat(object);
    if ('entrySet' in object) {
      const entries = tried(object, 'entrySet')[0] as Iterable<{ getKey(): unknown; getValue(): unknown }>;
      return flat(Array.from(entries, (entry) => [entry.getKey(), entry.getValue()]));
    }
    if (!isOwn && Symbol.iterator in object)
      return { ...value('array'), parts: all(object as Bag & Iterable<unknown>) };
    const fields = isOwn || className === 'Object' ? Object.entries(object) : fieldsOf(object, library);
    return value('object', className, ...fields.map(([name, each]) => value('field', javaName(name), ...all([each]))));
  }
}
