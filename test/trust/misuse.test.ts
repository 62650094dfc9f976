// What Java's compiler would stop: each argument of each public call is replaced in turn by something that it is not.
import { Exception, PBEKeySpec } from 'jca-ts';
import { inspect } from 'node:util';
import vm from 'node:vm';
import { entryPoints } from '../../scripts/entry-points.mjs';
import { Files } from '../../src/node/files.js';
import { GZIPInputStream } from '../../src/node/gzip.js';
import * as paths from '../../src/node/paths.js';
import * as everyday from '../../src/util/everyday.js';
import * as javaLang from '../../src/util/lang/exports.js';
import * as language from '../../src/util/language/exports.js';
import { toHex } from '../support.js';
import {
  type Call,
  ENTRY_POINTS,
  SECRET,
  SUBJECTS,
  type Subject,
  argumentOf,
  argumentsOf,
  invoke,
  outcomeOf,
} from './public-calls.js';
import { entriesFrom, lineage, plainMethodsOf } from './surface.js';

/** What takes arguments and is not in the table, and why. */
const EXCUSED: [titles: RegExp, reason: string][] = [
  [/Spi\./, 'Only a facade calls an SPI, with what it has checked'],
  [/^Exception\.constructor$/, 'Making an error must not throw another'],
  [/^NullCipher\.init$|Service\.newInstance$/, 'It ignores its arguments, as in Java'],
];

function detached() {
  const bytes = new Uint8Array(16);
  structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
  return bytes;
}

const STAND_INS = {
  string: SECRET.text,
  undefined: undefined,
  null: null,
  fraction: 1.5,
  NaN: NaN,
  negative: -1,
  huge: 2 ** 40,
  array: [...SECRET.bytes],
  detached: detached(),
  object: {},
};

const foreign = vm.runInNewContext('Uint8Array');
const resizable = (length) => Reflect.construct(ArrayBuffer, [length, { maxByteLength: 2 * length }]);
const FORMS_OF_BYTES = {
  'another realm': (length) => new foreign(length + 3).subarray(3),
  Int8Array: (length) => new Int8Array(length + 3).subarray(3),
  Buffer: (length) => Buffer.alloc(length + 3).subarray(3),
  SharedArrayBuffer: (length) => new Uint8Array(new SharedArrayBuffer(length)),
  'a resizable buffer': (length) => new Uint8Array(resizable(length)),
};

/** Something to compare: bytes as hex, and an object as what its getters give. */
function picture(value, depth = 2) {
  if (ArrayBuffer.isView(value)) return toHex(value);
  if (value instanceof Exception) return value.code;
  if (Array.isArray(value)) return value.map((each) => picture(each, depth));
  if (typeof value !== 'object' || !value) return typeof value === 'function' ? value.name : value;
  const getters = depth > 0 ? plainMethodsOf(value).filter((name) => /^(get|is)(?!Provider|Services)/.test(name)) : [];
  return [
    value.constructor?.name,
    ...getters.map((name) =>
      picture(
        outcomeOf(() => value[name]()),
        depth - 1,
      ),
    ),
  ];
}

const stateOf = (subject: Subject, object) =>
  inspect([picture(object), picture(outcomeOf(() => subject.finish?.(object)))], false, 9);
const bytesIn = (args) =>
  args
    .filter(ArrayBuffer.isView)
    .map((bytes) => (bytes.length ? toHex(bytes) : ''))
    .join();
const titleOf = ([name, ...args]: Call, at: number, kind: string) =>
  `${name}(${args.map((_, i) => (i === at ? kind : '_')).join(', ')})`;

/** Files are closed. */
const release = (object) => /^File/.test(object?.constructor?.name) && object.close();

async function faultOf(subject: Subject, call: Call, at: number, kind: string, untouched: string) {
  const [object, args] = [subject.make(), await argumentsOf(call)];
  const { allowed } = argumentOf(call[at + 1]);
  const isAllowed = allowed.includes(kind) || allowed.includes('*');
  const takesText = typeof args[at] === 'string' || isAllowed;
  args[at] = STAND_INS[kind];
  const before = bytesIn(args);
  try {
    if (kind === 'string' && takesText) return undefined;
    release(await invoke(object, call, args));
    return isAllowed ? undefined : 'is accepted';
  } catch (error) {
    if (!(error instanceof Exception && error.code.startsWith('ERR_'))) return `throws ${error}`;
    if (inspect(error).includes(SECRET.text) || error.message.includes(`${STAND_INS.array}`)) return 'is quoted';
    if (bytesIn(args) !== before) return 'writes to an array';
    return isAllowed || stateOf(subject, object) === untouched ? undefined : 'changes the state';
  } finally {
    release(object);
  }
}

async function answerOf(subject: Subject, call: Call, args: unknown[]) {
  const object = subject.make();
  const result = await invoke(object, call, args);
  const answer = inspect([picture(result), bytesIn(args), stateOf(subject, object)], false, 9);
  [object, result].forEach(release);
  if (!ArrayBuffer.isView(result)) return answer;
  const { buffer, byteLength, constructor } = result;
  const isOwn = constructor === Uint8Array && inspect(buffer).startsWith('ArrayBuffer') && !buffer['resizable'];
  expect([call[0], isOwn, buffer.byteLength]).toEqual([call[0], true, byteLength]);
  return answer;
}

describe.each(SUBJECTS.filter(({ calls }) => calls.length > 0))('$title', (subject) => {
  test('refuses a wrong argument with a typed error, and stays as it was', async () => {
    const faults: string[] = [];
    const control = subject.make();
    const untouched = stateOf(subject, control);
    release(control);
    expect(untouched).not.toMatch(/'ERR_\w+'\s*]$/);
    for (const call of subject.calls) {
      for (let at = 0; at < call.length - 1; at++) {
        for (const kind of Object.keys(STAND_INS)) {
          const fault = await faultOf(subject, call, at, kind, untouched);
          if (fault) faults.push(`${titleOf(call, at, kind)} ${fault}`);
        }
      }
    }
    expect(faults).toEqual([]);
  });

  test('gives one answer for every form of bytes', async () => {
    const faults: string[] = [];
    for (const call of subject.calls) {
      const expected = await answerOf(subject, call, await argumentsOf(call));
      for (const [form, allocate] of Object.entries(FORMS_OF_BYTES)) {
        const args = await argumentsOf(call);
        if (!args.some(ArrayBuffer.isView)) break;
        const recast = (bytes, copy = allocate(bytes.length)) => (copy.set(bytes), copy);
        const given = args.map((each) => (each instanceof Uint8Array ? recast(each) : each));
        if ((await answerOf(subject, call, given)) !== expected) faults.push(`${call[0]} with ${form}`);
      }
    }
    expect(faults).toEqual([]);
  });
});

test('everything public that takes arguments is in the table, or excused', async () => {
  const subpaths = entryPoints.map(({ specifier }) => specifier.replace('jca-ts', '.'));
  expect(Object.keys(ENTRY_POINTS).sort()).toEqual(subpaths.sort());
  const roots: [string, unknown][] = Object.values(ENTRY_POINTS).flatMap((each) => Object.entries(each));
  const called = new Set();
  for (const { title, make, calls } of SUBJECTS) {
    roots.push(
      [title, make()],
      ...plainMethodsOf(make()).map((name): [string, unknown] => [name, outcomeOf(() => make()[name]())]),
    );
    for (const call of calls) {
      const [object, [name]] = [make(), call];
      const holders = name === 'new' ? [] : lineage(object.constructor).map((type) => type.prototype);
      // A call also stands for the constructors and methods that it overrides.
      const code = name === 'new' ? lineage(object) : [object, ...holders].map((holder) => holder[name]);
      code.forEach((each) => called.add(each));
      roots.push([name, await invoke(object, call, await argumentsOf(call))]);
    }
  }
  // These stand for Java's library. They trust the types that a compiler has checked, and are compared with Java elsewhere.
  const standIns = [javaLang, language, everyday, paths, { Files, GZIPInputStream }].flatMap((each) =>
    Object.entries(each),
  );
  for (const code of entriesFrom(standIns).keys()) called.add(code);
  const missing = [...entriesFrom(roots)].filter(([code]) => !called.has(code)).map(([, title]) => title);
  expect(missing.filter((title) => !EXCUSED.some(([titles]) => titles.test(title)))).toEqual([]);
  expect(EXCUSED.filter(([titles]) => !missing.some((title) => titles.test(title)))).toEqual([]);
});

test('an array of characters for a password gets advice', () => {
  expect(() => new PBEKeySpec([...'pw'] as never)).toThrow("Java's char[] is a string here");
});
