// The values to try for a parameter, the likeliest first.
import type { Callable } from '../translate/report.js';
import { type Methods, type Slot, simpleName } from './methods.js';
import { BYTES, KeyPairs, TEXTS, secretBytes, secretKeys, secretTexts, stringValue } from './samples.js';
import { type Kind, NULL, type Value, bytesOf, bytesValue, distinct, interleaved, value } from './values.js';

const SECRET = /^k$|key|secret|pass|pwd|seed|salt|iv|nonce|vector|phrase/i;
const SIGNATURE = /^sig|sign(ature|ed)?(Str|Bytes|Value|Data)?$/i;
const CHOICE = /alg|mode|transformation|padding|charset|encoding|provider|type|digest|hash/i;
/** A large value of such a parameter would only take long, or take all memory. */
const AMOUNT = /len|size|bits|bytes|iter|round|cost|times|num|digits|width|count$|^[nk]$/i;

const INTS = [1, 2, 16, 0, 128, 6, 8, 256, 3, 32, 1024, 10, 255, -1];
const LONGS = [
  ...[1700000123456n, 1n, 0n, 59999n, -45001n, 2n ** 32n + 5n],
  // A double cannot hold these. The last would round up to a multiple of every unit of time.
  ...[2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n), 864n * 10n ** 16n - 1n],
];
const CHARSETS = ['UTF-8', 'ISO-8859-1', 'UTF-16', 'GBK'];

const all = (kind: Kind, values: readonly unknown[]): Value[] => values.map((each) => value(kind, each));

/** Runs of a list's elements, of several lengths. */
const runsOf = (elements: readonly Value[]): Value[][] =>
  [2, 0, 1, 4, 3, 30].map((length, start) =>
    Array.from({ length: elements.length && length }, (_, i) => elements[(start + i) % elements.length]),
  );

/** Draws on the samples, on the Java's constants, and on what methods have returned. */
export class Candidates {
  readonly keyPairs: KeyPairs;
  readonly #hints: string;
  readonly #constants: readonly (string | number)[];
  /** What each method gave: data as it is, and objects as the calls that make them. */
  readonly #made = new Map<Callable, Value[]>();
  readonly #states = new Map<Callable, Value[]>();

  constructor(private readonly methods: Methods) {
    this.#constants = [...new Set(methods.all.flatMap(({ constants }) => constants))];
    const types = methods.all.flatMap(({ parameters }) => parameters.map(({ type }) => type));
    this.#hints = [...this.#constants, ...types].join(' ');
    this.keyPairs = new KeyPairs(this.#hints);
  }

  /** Keeps a method's result, for other methods to take. */
  learn(method: Callable, made: Value): void {
    const known = this.#made.get(method) ?? [];
    if (known.length < (made.kind === 'call' ? 60 : 3)) this.#made.set(method, [...known, made]);
  }

  /** Keeps an object in the state that a method has left it in. */
  learnState(method: Callable, after: Value): void {
    const known = this.#states.get(method) ?? [];
    if (known.length < 6) this.#states.set(method, [...known, after]);
  }

  for(slot: Slot | undefined, method: Callable): Value[] {
    if (!slot) return [NULL];
    const made = interleaved([...this.#made.values(), ...this.#states.values()]).filter((each) =>
      this.methods.fits(each, slot),
    );
    return distinct([...this.#samplesFor(slot, method), ...made.slice(0, 90)]);
  }

  #samplesFor(slot: Slot, method: Callable): Value[] {
    const { name, type, typeArguments } = slot;
    const of = (other: string, otherName: string = name): Value[] =>
      this.for({ name: otherName, type: other, typeArguments: [] }, method);
    const made = (...lists: Value[][]): Value[] =>
      lists[0]
        .slice(0, 12)
        .map((_, i) => value('new', simpleName(type), ...lists.map((list) => list[i % list.length])));
    const [first = 'java.lang.String', second = 'java.lang.String'] = typeArguments;
    const numbers = method.constants.filter((each) => Number.isInteger(each) && Math.abs(each as number) <= 4096);
    const { publicKeys, privateKeys } = this.keyPairs;
    switch (simpleName(type)) {
      case 'boolean':
      case 'Boolean':
        return all('boolean', [true, false]);
      case 'byte':
        return all('byte', [1, 0, -1, 127, -128, 65, -86]);
      case 'short':
        return all('short', [1, 0, -1, 255, 32767, -32768]);
      case 'int':
      case 'Integer':
        return all('int', [
          ...INTS,
          ...numbers,
          ...(AMOUNT.test(name) ? [] : [90000, 0x12345678, 2 ** 31 - 1, -(2 ** 31)]),
        ]);
      case 'long':
      case 'Long':
        return all('long', AMOUNT.test(name) ? INTS : [...LONGS, Date.now()]);
      case 'float':
      case 'double':
        return all(type as Kind, [1.5, 0, -2.25, 0.1, 1e10, 1e-5]);
      case 'char':
        return all('char', [...'aF0 é中=G']);
      case 'BigInteger':
        return all('bigint', [65537, 0, 255, -129, 2n ** 127n - 1n, 2n ** 255n + 95n]);
      case 'String':
      case 'CharSequence':
      case 'byte[]':
        return this.#dataFor(slot, method);
      case 'char[]':
        return of('java.lang.String').map(({ text }) => value('chars', text));
      case 'Object':
        return interleaved([TEXTS.slice(0, 8), all('int', [1250, -1]), all('long', LONGS.slice(5, 7)), of('boolean')]);
      case 'List':
      case 'ArrayList':
      case 'Collection':
      case 'Iterable':
        return runsOf(of(first)).map((run) => value('list', '', ...run));
      case 'Set':
      case 'HashSet':
        return runsOf(of(first)).map((run) => value('set', '', ...run));
      case 'Map':
      case 'HashMap':
      case 'LinkedHashMap':
      case 'SortedMap':
      case 'TreeMap':
        return this.#mapsOf(simpleName(type), of(first, ''), of(second, ''), method);
      case 'IvParameterSpec':
        return made(secretBytes('iv'));
      case 'GCMParameterSpec':
        return made(all('int', [128, 96]), secretBytes('iv'));
      case 'KeyPair':
        return made(...[publicKeys, privateKeys].map((keys) => keys.filter(({ kind }) => kind === 'key')));
      case 'Random':
      case 'Date':
        return made(all('long', LONGS.slice(0, 6)));
      case 'Charset':
        return made(CHARSETS.map(stringValue));
      case 'StringBuilder':
        return made([...TEXTS]);
      case 'ByteBuffer':
      case 'InputStream':
        return made([...BYTES]);
      case 'SecureRandom':
      case 'OutputStream':
        return [value('new', simpleName(type))];
    }
    const element = type.slice(0, -2);
    if (type.endsWith('[]')) return runsOf(of(element)).map((run) => value('array', element, ...run));
    const keys = [...interleaved([publicKeys, privateKeys]), ...secretKeys(this.#hints)];
    return [...keys.filter((key) => this.methods.fits(key, slot)), ...this.methods.constantsOf(type)];
  }

  /** Strings or bytes. The parameter's name says which sort to begin with. */
  #dataFor(slot: Slot, method: Callable): Value[] {
    const { publicKeys, privateKeys, signatures } = this.keyPairs;
    const isText = slot.type !== 'byte[]';
    const texts = (constants: readonly (string | number)[]): Value[] =>
      constants.filter((each) => typeof each === 'string').map(stringValue);
    const constants = distinct([...texts(method.constants).slice(0, 30), ...texts(this.#constants).slice(0, 30)]);
    const own = isText
      ? constants
      : constants.filter(({ text }) => text.length >= 8).map((each) => bytesValue(bytesOf(each)));
    const fitting = (values: readonly Value[]): Value[] => values.filter((each) => this.methods.fits(each, slot));
    const secrets = isText ? secretTexts(slot.name) : secretBytes(slot.name);
    const pairs = fitting(
      /pub/i.test(slot.name)
        ? publicKeys
        : /pri/i.test(slot.name)
          ? privateKeys
          : interleaved([publicKeys, privateKeys]),
    );
    // Java's `split` drops empty pieces at the end, and JavaScript's keeps them.
    const separators = texts(method.constants).filter(({ text }) => /^\W$/.test(text));
    const trailing = separators.slice(0, 4).map(({ text }) => stringValue(TEXTS[0].text + text.repeat(2)));
    const messages = isText ? [...TEXTS, ...trailing] : [BYTES[0], bytesValue(bytesOf(TEXTS[0])), ...BYTES];
    const isSecret = SECRET.test(slot.name) || (/^set/.test(method.name) && SECRET.test(method.name));
    if (isSecret) return [...interleaved([secrets, pairs]), ...own, ...messages.slice(0, 8)];
    if (SIGNATURE.test(slot.name)) return [...fitting(signatures), ...messages.slice(0, 8), ...own];
    const choices = CHOICE.test(slot.name) && isText ? interleaved([own, namesFor(slot.name)]) : [];
    return [...choices, ...messages, ...own, ...secrets.slice(0, 12), ...pairs];
  }

  #mapsOf(type: string, keys: readonly Value[], values: readonly Value[], { constants }: Callable): Value[] {
    const names = [
      'b',
      'a',
      'Zeta',
      '10',
      '9',
      'BB',
      'Aa',
      'é',
      ...constants.filter((each) => /^[a-z]\w+$/i.test(`${each}`)),
    ];
    const usable = keys[0]?.kind === 'string' ? names.map((name) => stringValue(`${name}`)) : keys;
    const className = type === 'Map' ? 'HashMap' : type === 'SortedMap' ? 'TreeMap' : type;
    return runsOf(values.length > 0 ? usable : []).map((run, start) =>
      value('map', className, ...distinct(run).flatMap((key, i) => [key, values[(start + i) % values.length]])),
    );
  }
}

function namesFor(parameter: string): Value[] {
  const algorithms = 'AES SHA-256 HmacSHA256 AES/CBC/PKCS5Padding RSA SHA256withRSA MD5 DES DESede HmacSHA1'.split(' ');
  return (/charset|encoding/i.test(parameter) ? CHARSETS : algorithms).map(stringValue);
}
