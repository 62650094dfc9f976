import fc from 'fast-check';
import {
  AEADBadTagException,
  ByteBuffer,
  Cipher,
  GeneralSecurityException,
  IllegalStateException,
  SecretKeySpec,
  UnsupportedOperationException,
} from 'jca-ts';
import { type Backend, forceBackend } from '../../src/backend/choice.js';
import { concat } from '../../src/lang/bytes.js';
import * as calls from '../../src/testing/calls.js';
import { RUNS, SEED, sample } from '../support.js';
import { ACCELERATED, TRANSFORMATIONS, type Transformation } from './transformations.js';

const [ENCRYPT, DECRYPT] = [Cipher.ENCRYPT_MODE, Cipher.DECRYPT_MODE];
/** Undefined lets the size choose, so that one message passes through several. */
const BACKENDS: (Backend | undefined)[] = [undefined, 'native', 'wasm', 'plain'];
/** Each size at which a back end takes over, or starts another batch, is a power of two or three times one. */
const THRESHOLDS = Array.from({ length: 11 }, (_, i) => [48 << i, 64 << i]).flat();
const CALLS = {
  returning: calls.returning,
  reusingArrays: calls.reusingArrays,
  measuring: calls.measuring,
  retrying: calls.retrying,
  buffering: calls.buffering,
  inPlace: calls.overlapping(0, false),
  ahead: calls.overlapping(5, true),
  behind: calls.overlapping(-17, false),
};

const near = (size: number) => fc.integer({ min: size - 33, max: size + 33 });
const upTo = (most: number) => fc.oneof(fc.nat(50), ...THRESHOLDS.filter((size) => size <= most).map(near));

/** A message, and how it is handed over: `pieces` go to `update`, as far as it lasts, and the rest to `doFinal`. */
function messages(lengths = upTo(768), pieceLengths = fc.oneof(fc.nat(34), lengths)) {
  const call = fc.constantFrom(...(Object.keys(CALLS) as (keyof typeof CALLS)[]));
  return fc.record({
    seed: fc.nat(),
    length: lengths,
    aadLength: fc.oneof(fc.constant(0), fc.nat(40), lengths),
    pieces: fc.array(fc.tuple(pieceLengths, call), { maxLength: 5 }),
    last: call,
    backend: fc.constantFrom(...BACKENDS),
  });
}
type Message = ReturnType<typeof messages> extends fc.Arbitrary<infer Value> ? Value : never;

let inputs = 0;
afterEach(() => forceBackend(undefined));
afterAll(() => RUNS > 1 && process.stdout.write(`properties: ${inputs} inputs\n`));

/** Tries `holds` on each transformation with inputs of its own. */
function forEach<Input>(all: Transformation[], runs: number, arbitrary: fc.Arbitrary<Input>, holds: Holds<Input>) {
  expect(all.length).toBeGreaterThan(0);
  for (const subject of all) {
    const property = fc.property(fc.constant(subject.title), arbitrary, (_title, input) => holds(subject, input));
    const seed = Buffer.from(sample(4, `${SEED} ${subject.title} ${expect.getState().currentTestName}`)).readInt32LE();
    fc.assert(property, { seed, numRuns: runs * RUNS, unbiased: true });
    inputs += runs * RUNS;
  }
}
type Holds<Input> = (subject: Transformation, input: Input) => void;

function expectBytes(actual: Uint8Array, expected: Uint8Array) {
  if (Buffer.compare(actual, expected) === 0) return;
  const at = expected.findIndex((byte, i) => byte !== actual[i]);
  throw new Error(`Expected ${expected.length} bytes and got ${actual.length}, which differ first at ${at}`);
}

function start(subject: Transformation, opmode: number, { seed, aadLength }: Message) {
  const cipher = subject.start(opmode, seed);
  if (subject.isAead) cipher.updateAAD(sample(aadLength, seed));
  return cipher;
}

function finish(subject: Transformation, cipher: Cipher, opmode: number, input: Uint8Array) {
  if (!subject.onlyWraps) return cipher.doFinal(input);
  return opmode === ENCRYPT
    ? cipher.wrap(new SecretKeySpec(input, 'Raw'))
    : cipher.unwrap(input, 'Raw', Cipher.SECRET_KEY).getEncoded();
}

const whole = (subject: Transformation, opmode: number, message: Message, input: Uint8Array) =>
  finish(subject, start(subject, opmode, message), opmode, input);

/** Both directions of a message. What is expected comes from one call to plain TypeScript. */
function trials(subject: Transformation, message: Message) {
  forceBackend('plain');
  const plain = subject.plaintext(message.length, message.seed);
  const sealed = whole(subject, ENCRYPT, message, plain);
  forceBackend(message.backend);
  const checkSealed = (output: Uint8Array) => {
    expect(output.length).toBe(sealed.length);
    expectBytes(subject.settled(output), subject.settled(sealed));
  };
  return [
    { opmode: ENCRYPT, input: plain, check: checkSealed },
    { opmode: DECRYPT, input: sealed, check: (output: Uint8Array) => expectBytes(output, plain) },
  ];
}
type Trial = ReturnType<typeof trials>[0];

/** Runs a trial in pieces, and pauses after each call. */
function* inPieces(subject: Transformation, message: Message, { opmode, input, check }: Trial) {
  const cipher = subject.start(opmode, message.seed);
  if (subject.onlyWraps) return check(finish(subject, cipher, opmode, input));
  const aad = sample(subject.isAead ? message.aadLength : 0, message.seed);
  for (const part of [aad.subarray(0, message.seed % 20), aad.subarray(message.seed % 20)])
    yield cipher.updateAAD(part);
  // BC's wraps do not tell their output size, which the other ways of calling need.
  const callOf = (name) => (cipher.getOutputSize(0) < 0 ? calls.reusingArrays : CALLS[name]);
  const outputs: Uint8Array[] = [];
  let offset = 0;
  for (const [length, name] of message.pieces) {
    yield outputs.push(callOf(name)(cipher, 'update', input.subarray(offset, (offset += length))));
  }
  check(concat(...outputs, callOf(message.last)(cipher, 'doFinal', input.subarray(offset))));
}

test('decryption undoes encryption, however the message is cut and passed', () => {
  forEach(TRANSFORMATIONS, 3, messages(), (subject, message) => {
    for (const trial of trials(subject, message)) Array.from(inPieces(subject, message, trial));
  });
});

test.each(THRESHOLDS)('the back ends agree around %i bytes, in one call and as a piece of a message', (size) => {
  const lengths = fc.oneof(near(size), near(size + 64));
  forEach(ACCELERATED, 1, messages(lengths, fc.oneof(fc.nat(34), near(size))), (subject, message) => {
    for (const trial of trials(subject, message)) {
      for (const backend of BACKENDS) {
        forceBackend(backend);
        if (backend === message.backend) Array.from(inPieces(subject, message, trial));
        else trial.check(whole(subject, trial.opmode, message, trial.input));
      }
    }
  });
});

test('live ciphers that take turns do not disturb each other', () => {
  const other = fc.oneof(fc.nat(TRANSFORMATIONS.length - 1), fc.constant(-1));
  const crowd = fc.array(fc.tuple(other, messages(upTo(16384))), { minLength: 2, maxLength: 3 });
  forEach(ACCELERATED, 3, fc.tuple(messages(upTo(16384)), crowd), (subject, [first, others]) => {
    let live = [[-1, first] as const, ...others].flatMap(([index, message]) => {
      const each = TRANSFORMATIONS[index] ?? subject;
      const fitted = index < 0 ? message : { ...message, length: message.length % 1000 };
      return trials(each, fitted).map((trial) => inPieces(each, fitted, trial));
    });
    while (live.length > 0) live = live.filter((steps) => !steps.next().done);
  });
});

test('arrays that the caller changes after a call change nothing', () => {
  forEach(TRANSFORMATIONS, 1, messages(upTo(256)), (subject, message) => {
    for (const { opmode, input, check } of trials(subject, message)) {
      const given: (Uint8Array | null | undefined)[] = [];
      const give = (bytes: Uint8Array) => (given.push(bytes), bytes);
      const cipher = subject.start(opmode, message.seed, (length) => give(sample(length, `${message.seed} ${length}`)));
      if (subject.isAead) cipher.updateAAD(give(sample(message.aadLength, message.seed)));
      for (const bytes of [...given, cipher.getIV()]) bytes?.fill(0xa5);
      if (subject.onlyWraps) return check(finish(subject, cipher, opmode, input));
      const head = calls.reusingArrays(cipher, 'update', input.subarray(0, message.seed % 40));
      cipher.getIV()?.fill(0xa5);
      check(concat(head, calls.reusingArrays(cipher, 'doFinal', input.subarray(message.seed % 40))));
    }
  });
});

describe('a changed message', () => {
  const CHANGES = {
    flip: (bytes: Uint8Array, at: number) =>
      bytes.map((byte, i) => byte ^ (i === (at >> 3) % bytes.length ? 1 << (at & 7) : 0)),
    flipInTag: (bytes: Uint8Array, at: number) => CHANGES.flip(bytes.toReversed(), at % 128).reverse(),
    cutEnd: (bytes: Uint8Array, at: number) => bytes.subarray(0, -1 - (at % 32)),
    cutStart: (bytes: Uint8Array, at: number) => bytes.subarray(1 + (at % 32)),
    cutBlocks: (bytes: Uint8Array, at: number) => bytes.subarray(0, -8 * (1 + (at % 4))),
    extend: (bytes: Uint8Array, at: number) => concat(bytes, new Uint8Array(1 + (at % 32))),
    extendByBlocks: (bytes: Uint8Array, at: number) => concat(bytes, sample(8 * (1 + (at % 4)), at)),
  };
  const changes = fc.tuple(messages(upTo(8192)), fc.constantFrom(...Object.keys(CHANGES)), fc.nat());
  const AEADS = TRANSFORMATIONS.filter((each) => each.isAead);

  test('is refused by an authenticated cipher, which are all those that take associated data', () => {
    forEach(AEADS, 8, changes, (subject, [message, change, at]) => {
      const [, opening] = trials(subject, message);
      const steps = inPieces(subject, message, { ...opening, input: CHANGES[change](opening.input, at) });
      expect(() => Array.from(steps)).toThrow(AEADBadTagException);
      const otherAad = { ...message, aadLength: message.aadLength + 1 };
      expect(() => whole(subject, DECRYPT, otherAad, opening.input)).toThrow(AEADBadTagException);
    });
    for (const subject of TRANSFORMATIONS.filter((each) => !each.isAead && !/FB\d/.test(each.mode))) {
      const cipher = subject.start(ENCRYPT, 0);
      // SunJCE's ChaCha20 blames its state, and so does a cipher that was started for wrapping.
      const blamesState = subject.onlyWraps || subject.title === 'SunJCE ChaCha20';
      const Refusal = blamesState ? IllegalStateException : UnsupportedOperationException;
      expect(() => cipher.updateAAD(sample(1))).toThrow(Refusal);
    }
  });

  // RFC 3211 checks three bytes of the first block, which a change further on need not reach.
  test('is refused by a key wrap', () => {
    const wraps = TRANSFORMATIONS.filter(({ isWrap, name }) => isWrap && !name.includes('RFC3211'));
    forEach(wraps, 15, changes, (subject, [message, change, at]) => {
      const changed = CHANGES[change](trials(subject, message)[1].input, at);
      expect(() => whole(subject, DECRYPT, message, changed)).toThrow(GeneralSecurityException);
    });
  });

  test("leaves no plaintext in the caller's array, apart from the input or over it", () => {
    const places = fc.record({ held: fc.nat(40), shift: fc.constantFrom(null, 0, 7, -7), asBuffer: fc.boolean() });
    forEach(AEADS, 8, fc.tuple(messages(upTo(8192)), places), (subject, [message, { held, shift, asBuffer }]) => {
      const [, { input }] = trials(subject, { ...message, length: message.length + 48 });
      input[input.length - 1] ^= 1;
      const cipher = start(subject, DECRYPT, message);
      cipher.update(input, 0, held);
      const [from, length] = [64, input.length - held];
      const memory = new Uint8Array(2 * input.length + 128);
      memory.set(input.subarray(held), from);
      const before = memory.slice();
      const to = from + (shift ?? length);
      expect(() =>
        asBuffer
          ? cipher.doFinal(ByteBuffer.wrap(memory, from, length), ByteBuffer.wrap(memory).position(to))
          : cipher.doFinal(memory, from, length, memory, to),
      ).toThrow(AEADBadTagException);
      expect(memory.findIndex((byte, i) => byte !== 0 && byte !== before[i])).toBe(-1);
    });
  });
});
