import { createCipheriv, createDecipheriv } from 'node:crypto';
import { inspect } from 'node:util';
import { type Backend, forceBackend } from '../../../src/backend/choice.js';
import type { FusedMode } from '../../../src/backend/kernel.js';
import { MIN_CHAINED_LENGTH, MIN_LENGTH } from '../../../src/backend/node/aes.js';
import { SLICE_LENGTH } from '../../../src/backend/node/openssl-cipher.js';
import { AESEngine, AESFastEngine, AESLightEngine } from '../../../src/engine/block/aes.js';
import { KeyParameter, ParametersWithIV } from '../../../src/engine/parameters.js';
import { IllegalArgumentException, IllegalStateException } from '../../../src/lang/exceptions.js';
import { fromHex, onEveryBackend, sample, toHex } from '../../support.js';

interface Mode {
  name: string;
  /** Node's name for it. */
  node: string;
  fused?: FusedMode;
  decrypts?: boolean;
  inverse?: boolean;
}

const CTR: Mode = { name: 'CTR', node: 'ctr', fused: 'CTR' };
const MODES: Mode[] = [
  { name: 'ECB encryption', node: 'ecb' },
  { name: 'ECB decryption', node: 'ecb', decrypts: true, inverse: true },
  { name: 'CBC encryption', node: 'cbc', fused: 'CBC' },
  { name: 'CBC decryption', node: 'cbc', fused: 'CBC', decrypts: true, inverse: true },
  { name: 'CFB encryption', node: 'cfb', fused: 'CFB-encrypt' },
  { name: 'CFB decryption', node: 'cfb', fused: 'CFB-decrypt', decrypts: true },
  { name: 'OFB', node: 'ofb', fused: 'OFB' },
  CTR,
];

const around = (...lengths) => lengths.flatMap((length) => [length - 16, length, length + 16]);
const LENGTHS = around(16, 64, 128, 512, MIN_CHAINED_LENGTH, MIN_LENGTH, 16 * 1024, SLICE_LENGTH);

function keyed(encrypting, key) {
  const engine = new AESEngine();
  engine.init(encrypting, new KeyParameter(key));
  return engine;
}

/** A function like `transform` that keeps the mode's state from call to call. */
function start(mode: Mode, key, iv) {
  const engine = keyed(!mode.inverse, key);
  return mode.fused ? engine.fuse(mode.fused)!.bind(null, iv.slice()) : engine.transform.bind(engine);
}

function byNode(mode: Mode, key, iv, data) {
  const create = mode.decrypts ? createDecipheriv : createCipheriv;
  const cipher = create(`aes-${8 * key.length}-${mode.node}`, key, mode.fused ? iv : null);
  return toHex(cipher.setAutoPadding(false).update(data));
}

onEveryBackend(() => {
  test.each([
    [16, '69c4e0d86a7b0430d8cdb78070b4c55a'],
    [24, 'dda97ca4864cdfe06eaf70a0ec0d7191'],
    [32, '8ea2b7ca516745bfeafc49904b496089'],
  ])('gives the answer of FIPS 197, appendix C, for a key of %i bytes', (length, answer) => {
    const key = Uint8Array.from({ length }, (_, i) => i);
    const block = fromHex('00112233445566778899aabbccddeeff');
    keyed(true, key).processBlock(block, 0, block, 0);
    expect(toHex(block)).toBe(answer);
    keyed(false, key).processBlock(block, 0, block, 0);
    expect(toHex(block)).toBe('00112233445566778899aabbccddeeff');
  });

  describe.each(MODES)('$name', (mode) => {
    test.each([16, 24, 32])('agrees with Node and stays in its range, for a key of %i bytes', (keyLength) => {
      for (const length of LENGTHS) {
        const [key, iv, input] = [sample(keyLength, length), sample(16, 'iv'), sample(length + 5)];
        const output = new Uint8Array(length + 2).fill(0xee);
        start(mode, key, iv)(input, 5, output, 1, length);
        expect(toHex(output)).toBe(`ee${byNode(mode, key, iv, input.subarray(5))}ee`);
      }
    });
  });

  test.each(['ff', 'ffffffff', 'ffffffffffffffff', 'ffffffffffffffffffffffff', 'ff'.repeat(16), '7fffffff'])(
    'carries a counter that ends in %s',
    (ending) => {
      const [key, iv, data] = [sample(16), fromHex(ending.padStart(32, '1')), sample(160)];
      iv[15] -= 2;
      const expected = byNode(CTR, key, iv, data);
      const run = start(CTR, key, iv);
      run(data, 0, data, 0, 80);
      run(data, 80, data, 80, 80);
      expect(toHex(data)).toBe(expected);
    },
  );
});

test.each<Backend>(['wasm', 'plain'])('live ciphers go on in place and in turns, between %s and OpenSSL', (own) => {
  const backends: (Backend | undefined)[] = [own, 'openssl', undefined, own];
  const pieces = [...LENGTHS, ...Array(40).fill(16)];
  const total = pieces.reduce((sum, length) => sum + length);
  const live = MODES.map((mode, i) => {
    const [key, iv, data] = [sample(16 + 8 * (i % 3), i), sample(16, mode.name), sample(total, i)];
    return { run: start(mode, key, iv), data, expected: byNode(mode, key, iv, data) };
  });
  let offset = 0;
  pieces.forEach((length, i) => {
    forceBackend(backends[i % backends.length]);
    for (const { run, data } of live) run(data, offset, data, offset, length);
    offset += length;
  });
  forceBackend(undefined);
  for (const { data, expected } of live) expect(toHex(data)).toBe(expected);
});

describe('AESEngine', () => {
  const encrypt = (engine) => {
    const block = new Uint8Array(16);
    engine.processBlock(block, 0, block, 0);
    return toHex(block);
  };

  test('is one cipher under all its names', () => {
    for (const engine of [AESEngine.newInstance(), new AESFastEngine(), new AESLightEngine()]) {
      engine.init(true, new KeyParameter(sample(16)));
      expect([engine.getAlgorithmName(), engine.getBlockSize()]).toEqual(['AES', 16]);
      expect(encrypt(engine)).toBe(encrypt(keyed(true, sample(16))));
    }
  });

  test('keeps its own copy of the key, and takes a new key and direction', () => {
    const engine = keyed(true, sample(16));
    for (let i = 0; i < 40; i++) encrypt(engine);
    const key = new KeyParameter(sample(32));
    engine.init(false, key);
    key.destroy();
    expect(encrypt(engine)).toBe(encrypt(keyed(false, sample(32))));
  });

  test('refuses bad parameters and keeps its key', () => {
    const engine = keyed(true, sample(16));
    const key = new KeyParameter(sample(24));
    const badKeys = [0, 15, 20, 33, 64].map((length) => new KeyParameter(sample(length)));
    for (const parameters of [...badKeys, new ParametersWithIV(key, sample(16)), sample(16), undefined]) {
      expect(() => engine.init(true, parameters!)).toThrow(IllegalArgumentException);
    }
    expect(() => engine.init(2 as never, key)).toThrow(IllegalArgumentException);
    expect(encrypt(engine)).toBe(encrypt(keyed(true, sample(16))));
  });

  test('fuses only CBC with the inverse cipher', () => {
    expect(keyed(false, sample(16)).fuse('CTR')).toBeUndefined();
  });

  test('refuses work before init and after destroy, also through a fused kernel', () => {
    expect(() => encrypt(new AESEngine())).toThrow(IllegalStateException);
    const engine = keyed(true, sample(16));
    const kernel = engine.fuse('CTR')!;
    encrypt(engine);
    engine.destroy();
    expect(() => encrypt(engine)).toThrow(IllegalStateException);
    expect(() => engine.init(true, new KeyParameter(sample(16)))).toThrow(IllegalStateException);
    expect(() => kernel(sample(16), sample(16), 0, sample(16), 0, 16)).toThrow(IllegalStateException);
  });

  test('shows no key', () => {
    expect(inspect(keyed(true, sample(16)), { showHidden: true })).not.toMatch(/\d/);
  });
});
