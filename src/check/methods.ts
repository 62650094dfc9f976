// The methods and classes of a translation, as the check looks them up.
import type { Callable, CallableClass } from '../translate/report.js';
import { NULL, type Value, value } from './values.js';

/** A parameter, or an instance method's receiver. */
export type Slot = Callable['parameters'][number];

/** The name by which both sides know a method: its class, its name and its parameters' types. */
export const signatureOf = ({ binaryName, name, parameters }: Callable): string =>
  [binaryName, name, ...parameters.map(({ type }) => type)].join(' ');

export const isConstructor = ({ name }: Callable): boolean => name === '<init>';

/** What a call's parts stand for. The first is the receiver, which a static method and a constructor lack. */
export function slotsOf(method: Callable): (Slot | undefined)[] {
  const hasReceiver = !method.isStatic && !isConstructor(method);
  return [hasReceiver ? { name: 'this', type: method.class, typeArguments: [] } : undefined, ...method.parameters];
}

export const callOf = (method: Callable, parts: readonly Value[]): Value =>
  value('call', signatureOf(method), ...parts);

/** A qualified or binary name without its package and outer classes. */
export const simpleName = (name: string): string => name.replace(/.*[.$]/, '');

/** The simple names of the types that a value of each kind can be passed as. */
const TYPES: Readonly<Record<string, string>> = {
  boolean: 'boolean Boolean',
  byte: 'byte',
  short: 'short',
  int: 'int Integer',
  long: 'long Long',
  bigint: 'BigInteger',
  float: 'float',
  double: 'double',
  char: 'char',
  string: 'String CharSequence',
  chars: 'char[]',
  bytes: 'byte[]',
  list: 'List ArrayList Collection Iterable',
  set: 'Set HashSet Collection',
};

const KEY_TYPES: Readonly<Record<string, RegExp>> = {
  secret: /^(Secret)?Key$|^SecretKeySpec$/,
  public: /^(RSA|EC|DSA)?PublicKey$|^Key$/,
  private: /^(RSA|EC|DSA)?Private(Crt)?Key$|^Key$/,
};

/** The methods that may be called, and the classes of the sources. */
export class Methods {
  readonly #bySignature: ReadonlyMap<string, Callable>;

  constructor(
    readonly all: readonly Callable[],
    readonly classes: readonly CallableClass[],
  ) {
    this.#bySignature = new Map(all.map((method) => [signatureOf(method), method]));
  }

  /** The method of a call. */
  of(call: Value): Callable {
    return this.#bySignature.get(call.text)!;
  }

  /** The constants of an enum. */
  constantsOf(type: string): Value[] {
    const found = this.classes.find(({ name }) => name === type);
    return found?.constants.map((name) => value('enum', `${found.binaryName}.${name}`)) ?? [];
  }

  /** Whether a value can be passed for a slot. */
  fits(given: Value, slot: Pick<Slot, 'type'> | undefined): boolean {
    if (!slot) return given === NULL;
    const { kind, text, parts } = given;
    const name = simpleName(slot.type);
    if (kind === 'after') return this.fits(parts[0], slot);
    if (kind === 'enum') return this.constantsOf(slot.type).some((each) => each.text === text);
    if (kind === 'array') return slot.type === `${text}[]`;
    if (kind === 'new') return name === text;
    if (kind === 'map') return name === text || name === 'Map';
    if (kind === 'key') {
      const algorithm = /^(RSA|EC|DSA)?/.exec(name)![0];
      return KEY_TYPES[text].test(name) && parts[0].text.startsWith(algorithm);
    }
    if (kind !== 'call') return TYPES[kind]?.split(' ').includes(name) ?? false;
    const method = this.of(given);
    const made = isConstructor(method) ? method.class : method.result;
    return (this.classes.find((each) => each.name === made)?.ancestors ?? [made]).includes(slot.type);
  }
}
