import { inspect } from 'node:util';
import fc from 'fast-check';
import {
  ChaCha7539Engine,
  ChaChaEngine,
  DataLengthException,
  IllegalArgumentException,
  IllegalStateException,
  KeyParameter,
  OutputLengthException,
  ParametersWithIV,
  Salsa20Engine,
  XSalsa20Engine,
} from '../../../src/lightweight.js';
import { onEveryBackend, sample, toHex } from '../../support.js';

/** Where the counter's low word carries, or for ChaCha7539 where the keystream ends. */
const LAP = 2 ** 38;

// Name, engine, key and nonce sizes, and 16 bytes of keystream from BouncyCastle 1.72: at the start, and around LAP.
// prettier-ignore
const ENGINES = [
  ['Salsa20', () => new Salsa20Engine(), 32, 8, 'dac41fef88bcf58c96656f911f208f70', '3f5cb0cbf015e844240631e7b0d91d62'],
  ['Salsa20', () => new Salsa20Engine(), 16, 8, 'dae08c58e1ab810591e85723e992d7f4', '6c42dbd220ad09236056bd263dd0ea0c'],
  ['Salsa20/12', () => new Salsa20Engine(12), 32, 8, 'c2cf9fcbc413e0f6e0f8ba0c64d8e132', '985ad20187f38f02723b375d0097857c'],
  ['Salsa20/8', () => new Salsa20Engine(8), 16, 8, '2aeae99d84f90c45ec7b893608ee9cbe', 'b18fdbcf052b7bada996a5e5c1c7dded'],
  ['XSalsa20', () => new XSalsa20Engine(), 32, 24, '687dffe12afa5fef7e0feb195d6cd992', '249c50be3666f320d920cb7414a19c27'],
  ['ChaCha20', () => new ChaChaEngine(), 32, 8, 'f2640d79b7abba9c8d15b249e879d6e2', '4bc6058d601c63eec84fbae9ea4d3c18'],
  ['ChaCha20', () => new ChaChaEngine(), 16, 8, '247b0efdea36b5384de34a7ed996bd5b', '56255d227370656ae38446957f5f9e3d'],
  ['ChaCha8', () => new ChaChaEngine(8), 32, 8, 'e60ea1d1f3c61377132780ad41e02bb5', '42036429f1b5f3f0cdc9219db4c66900'],
  ['ChaCha7539', () => new ChaCha7539Engine(), 32, 12, 'efda33228dc01766bbaba892678fc9c4', '24a58e0905b97791299b149e6a7705ff'],
] as const;

/** Around a block, a group, a pass, a chunk and a slice, which are also where the back end changes. */
const SIZES = [0, ...[64, 128, 256, 1024, 12288, 16384, 65536].flatMap((size) => [size - 1, size, size + 65])];

const counting = (length, first) => Uint8Array.from({ length }, (_, i) => first + i);
const keyed = (key, nonce) => new ParametersWithIV(key && new KeyParameter(key), nonce);

function run(engine, input) {
  const output = new Uint8Array(input.length);
  engine.processBytes(input, 0, input.length, output, 0);
  return toHex(output);
}

const next = (engine, length) => run(engine, new Uint8Array(length));

describe.each(
  ENGINES.map(([name, make, keySize, nonceSize, first, far]) => ({ name, make, keySize, nonceSize, first, far })),
)('$name with a $keySize-byte key', ({ name, make, keySize, nonceSize, first, far }) => {
  const key = counting(keySize, 0);
  const nonce = counting(nonceSize, 100);
  const hasShortCounter = nonceSize === 12;
  const message = sample(Math.max(...SIZES));

  function start(position = 0) {
    const engine = make();
    engine.init(true, keyed(key, nonce));
    engine.seekTo(position);
    return engine;
  }

  /** The hex of `input` encrypted in pieces too short for any kernel. */
  function reference(input, position = 0) {
    const engine = start(position);
    let hex = '';
    for (let at = 0; at < input.length; at += 61) hex += run(engine, input.subarray(at, at + 61));
    return hex;
  }

  const ciphertext = reference(message);

  describe('by default', () => declareOutputTests());
  onEveryBackend(declareOutputTests);

  function declareOutputTests() {
    test("gives BouncyCastle's keystream", () => {
      expect(next(start(), 1024).slice(0, 32)).toBe(first);
      expect(next(start(LAP - (hasShortCounter ? 17 : 8)), 16)).toBe(far);
    });

    test('writes its range and no more, at every size and at odd offsets', () => {
      for (const size of SIZES) {
        const output = new Uint8Array(size + 9).subarray(1);
        expect(start().processBytes(new Uint8Array(message.buffer), message.byteOffset, size, output, 2)).toBe(size);
        expect(toHex(output)).toBe(`0000${ciphertext.slice(0, 2 * size)}000000000000`);
      }
    });

    test.each([0, 1, -1, 300])('writes over its input, shifted by %i', (shift) => {
      const bytes = new Uint8Array(21000);
      bytes.set(message.subarray(0, 20000), 1);
      start().processBytes(bytes, 1, 20000, bytes, 1 + shift);
      expect(toHex(bytes.subarray(1 + shift, 20001 + shift))).toBe(ciphertext.slice(0, 40000));
    });

    test('follows any cuts and moves, undisturbed by another engine', () => {
      const step = fc.tuple(fc.constantFrom('stay', 'skip', 'seekTo'), fc.nat(9000), fc.nat(1500));
      const property = fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
        const engine = start();
        const other = make();
        other.init(false, keyed(sample(keySize), nonce));
        let at = 0;
        for (const [move, target, length] of steps) {
          if (move === 'skip') expect(engine.skip(target - at)).toBe(target - at);
          if (move === 'seekTo') expect(engine.seekTo(BigInt(target))).toBe(target);
          if (move !== 'stay') at = target;
          expect(run(engine, message.subarray(at, at + length))).toBe(ciphertext.slice(2 * at, 2 * (at + length)));
          expect(engine.getPosition()).toBe((at += length));
          next(other, 300);
        }
      });
      fc.assert(property, { seed: 20, numRuns: 15 });
    });

    test('counts through 2^31 blocks, and up to or across 2^32', () => {
      const input = message.subarray(0, 40000);
      for (const position of [LAP / 2 - 20001, hasShortCounter ? LAP - input.length : LAP - 20001]) {
        expect(run(start(position), input)).toBe(reference(input, position));
      }
    });
  }

  test('tells its name', () => expect(make().getAlgorithmName()).toBe(name));

  test('takes single bytes, signed or not', () => {
    const engine = start();
    const signed = new Int8Array(message.subarray(0, 130));
    expect(toHex([...signed].map((byte) => engine.returnByte(byte)))).toBe(ciphertext.slice(0, 260));
  });

  test('skips to where it would seek, across the sign bit and the carry of the counter', () => {
    const position = hasShortCounter ? LAP - 700 : LAP + 700;
    const engine = start(6400);
    engine.skip(position - 6400);
    expect(next(engine, 16)).toBe(next(start(position), 16));
    engine.skip(-position - 16);
    expect(next(engine, 16)).toBe(first);
  });

  test('returns to the start on reset', () => {
    const engine = start(3 * 2 ** 36);
    next(engine, 5);
    engine.reset();
    expect(next(engine, 16)).toBe(first);
  });

  test('keeps its own copy of the key and nonce', () => {
    const engine = make();
    const parameters = keyed(key, nonce);
    engine.init(true, parameters);
    parameters.getIV().fill(0);
    (parameters.getParameters() as KeyParameter).destroy();
    engine.reset();
    expect(next(engine, 16)).toBe(first);
  });

  test('takes a new nonce under a null key, unless the key depends on the nonce', () => {
    const engine = make();
    expect(() => engine.init(true, keyed(null, nonce))).toThrow(IllegalStateException);
    engine.init(true, keyed(key, sample(nonceSize)));
    next(engine, 5);
    const renew = () => engine.init(true, keyed(null, nonce));
    if (name === 'XSalsa20') return expect(renew).toThrow(IllegalArgumentException);
    renew();
    expect(next(engine, 16)).toBe(first);
  });

  test('refuses bad calls and stays as it was', () => {
    const engine = start();
    const bytes = new Uint8Array(8);
    const refusals = [
      [IllegalArgumentException, () => engine.init(true, new KeyParameter(key))],
      [IllegalArgumentException, () => engine.init(true, keyed(sample(24), nonce))],
      [IllegalArgumentException, () => engine.init(true, keyed(sample(keySize), sample(16)))],
      [IllegalArgumentException, () => engine.init(true, new ParametersWithIV(key, nonce))],
      [IllegalArgumentException, () => engine.init(2 as never, keyed(sample(keySize), nonce))],
      [IllegalArgumentException, () => engine.processBytes('text' as never, 0, 4, bytes, 0)],
      [IllegalArgumentException, () => engine.skip(1.5)],
      [IllegalArgumentException, () => engine.seekTo(2n ** 63n)],
      [DataLengthException, () => engine.processBytes(bytes, 1, 8, bytes, 0)],
      [OutputLengthException, () => engine.processBytes(bytes, 0, 8, bytes, 1)],
      [IllegalStateException, () => engine.skip(-1)],
      [IllegalStateException, () => engine.seekTo(-(2n ** 40n))],
      [IllegalStateException, () => next(make(), 1)],
      [IllegalStateException, () => make().returnByte(1)],
    ] as const;
    for (const [exception, call] of refusals) expect(call).toThrow(exception);
    expect(next(engine, 16)).toBe(first);
  });

  test('stops where its counter ends, and never repeats', () => {
    const engine = start();
    // A 64-bit counter ends at 2^70 bytes, which is 256 moves of 2^62.
    const stride = hasShortCounter ? 2n ** 30n : 2n ** 62n;
    for (let i = 0; i < 255; i++) engine.skip(stride);
    expect(() => engine.skip(stride)).toThrow(IllegalStateException);
    engine.skip(stride - 300n);
    const output = new Uint8Array(301);
    expect(() => engine.processBytes(message, 0, 301, output, 0)).toThrow(IllegalStateException);
    expect(output).toEqual(new Uint8Array(301));
    const last = next(engine, 300);
    expect(() => engine.returnByte(0)).toThrow(IllegalStateException);
    engine.skip(-300);
    expect(next(engine, 300)).toBe(last);
  });

  test('shows no secret, and is of no use once destroyed', () => {
    const engine = start();
    expect(inspect(engine, { showHidden: true, depth: null })).not.toMatch(/Array/);
    engine.destroy();
    for (const call of [() => next(engine, 1), () => engine.skip(1), () => engine.init(true, keyed(key, nonce))]) {
      expect(call).toThrow(IllegalStateException);
    }
  });
});

test.each([0, -2, 7, 2.5, NaN, 2 ** 32, '20'])('refuses %p rounds', (rounds) => {
  expect(() => new Salsa20Engine(rounds as number)).toThrow(IllegalArgumentException);
  expect(() => new ChaChaEngine(rounds as number)).toThrow(IllegalArgumentException);
});
