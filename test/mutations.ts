// Damaged versions of good input, for the tests of every parser.
import fc from 'fast-check';
import { BIT_STRING, CONSTRUCTED, DerReader, OCTET_STRING, der } from '../src/format/asn1/der.js';
import { NO_BYTES, concat } from '../src/lang/bytes.js';
import { Exception } from '../src/lang/exceptions.js';
import { RUNS, SEED, fromHex } from './support.js';

/** A DER value, or what a string holds ahead of the values in it. */
interface Value {
  tag: number;
  head: Uint8Array;
  children: Value[];
}

function parse(bytes: Uint8Array): Value[] {
  const values: Value[] = [];
  for (const reader = new DerReader(bytes); reader.nextTag !== undefined;) {
    const tag = reader.nextTag;
    const content = reader.read(tag);
    const start = Number(tag === BIT_STRING);
    const children = tag & CONSTRUCTED || start || tag === OCTET_STRING ? parseIfDer(content.subarray(start)) : [];
    values.push({ tag, head: children.length > 0 ? content.subarray(0, start) : content, children });
  }
  return values;
}

function parseIfDer(bytes: Uint8Array) {
  try {
    return parse(bytes);
  } catch {
    return [];
  }
}

const encode = (values: Value[]): Uint8Array =>
  concat(...values.map(({ tag, head, children }) => der(tag, head, encode(children))));
const placesIn = (values: Value[]): [Value[], number][] =>
  values.flatMap(({ children }, i) => [[values, i], ...placesIn(children)]);

const byte = fc.oneof(
  fc.nat(255),
  fc.constantFrom(0, 1, 2, 3, 4, 5, 6, 0x1c, 0x1e, 0x30, 0x7f, 0x80, 0x84, 0xa0, 0xff),
);
const content = fc.oneof(
  fc
    .constantFrom('', '00', '01', 'ff', '7fffffff', '0080000000', '80000000', '7f'.repeat(9), '7f'.repeat(2100))
    .map(fromHex),
  fc.uint8Array({ maxLength: 20 }),
);
const position = fc.noBias(fc.nat());

/** Overwrites, removes or inserts a few bytes. */
const byteEdit = fc
  .tuple(position, fc.array(byte, { maxLength: 4 }), fc.constantFrom(0, 0, 0, 0, -4, 1, 99))
  .map(([where, put, cut]) => (bytes: Uint8Array) => {
    const at = where % (bytes.length + 1);
    return concat(bytes.subarray(0, at), Uint8Array.from(put), bytes.subarray(at + Math.max(put.length + cut, 0)));
  });

/** Changes one value and mends the lengths around it, so that the damage gets past the DER reader. */
const valueEdit = fc
  .tuple(position, position, position, byte, content)
  .map(([where, other, how, tag, head]) => (bytes: Uint8Array) => {
    const root = parseIfDer(bytes);
    const places = placesIn(root);
    if (places.length === 0) return bytes.subarray(0, where % (bytes.length + 1));
    const [siblings, i] = places[where % places.length];
    const [strangers, j] = places[other % places.length];
    const value = siblings[i];
    const replacements = [
      [],
      [value, value],
      parse(encode([strangers[j]])),
      [{ ...value, tag }],
      [{ ...value, head, children: [] }],
      [{ ...value, head: value.head.map((each, at, { length }) => (at === length - 1 ? tag : each)) }],
      [{ tag: value.tag, head: NO_BYTES, children: [value] }],
    ];
    siblings.splice(i, 1, ...replacements[how % replacements.length]);
    return encode(root);
  });

/** One of the originals after one or two edits. */
export function mutationsOf(originals: Uint8Array[]) {
  return fc
    .tuple(fc.constantFrom(...originals), fc.array(fc.oneof(byteEdit, valueEdit), { minLength: 1, maxLength: 2 }))
    .map(([original, edits]) => edits.reduce((bytes, edit) => edit(bytes), original));
}

/** One of the originals with up to three parts replaced: by a word, by any character, or by a long run of either. */
export function textMutationsOf(originals: string[], words: string[]) {
  const piece = fc.oneof(
    fc.constantFrom('', ...words),
    fc.string({ unit: 'binary', maxLength: 1 }),
    fc.constant('\ud800'),
  );
  const edit = fc.tuple(position, fc.constantFrom(0, 0, 1, 3, 99), piece, fc.constantFrom(1, 1, 1, 1, 2, 60));
  return fc
    .tuple(fc.constantFrom(...originals), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([original, edits]) =>
      edits.reduce((text, [where, cut, put, times]) => {
        const at = where % (text.length + 1);
        return text.slice(0, at) + put.repeat(times) + text.slice(at + cut);
      }, original),
    );
}

/** Whether `action` gave a result. Any error but this package's own fails the test. */
export function succeeds(action) {
  try {
    action();
    return true;
  } catch (error) {
    if (!(error instanceof Exception)) throw error;
    return false;
  }
}

/** Feeds inputs to `read`, which must give a result or a typed error. Some must get all the way through. */
export function expectTypedErrors<Input>(inputs: fc.Arbitrary<Input>, count: number, read: (input: Input) => unknown) {
  const outcomes = new Set();
  const property = fc.property(inputs, (input) => void outcomes.add(succeeds(() => read(input))));
  fc.assert(property, { seed: SEED, numRuns: count * RUNS });
  expect(outcomes).toContain(true);
}
