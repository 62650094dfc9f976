import { inspect } from 'node:util';
import { AESEngine, AESFastEngine, AESLightEngine } from '../../../src/engine/block/aes.js';
import { KeyParameter, ParametersWithIV } from '../../../src/engine/parameters.js';
import { IllegalArgumentException, IllegalStateException } from '../../../src/lang/exceptions.js';
import { fromHex, onEveryBackend, sample, toHex } from '../../support.js';

function keyed(encrypting, key) {
  const engine = new AESEngine();
  engine.init(encrypting, new KeyParameter(key));
  return engine;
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

  test('refuses work before init and after destroy', () => {
    expect(() => encrypt(new AESEngine())).toThrow(IllegalStateException);
    const engine = keyed(true, sample(16));
    encrypt(engine);
    engine.destroy();
    expect(() => encrypt(engine)).toThrow(IllegalStateException);
    expect(() => engine.init(true, new KeyParameter(sample(16)))).toThrow(IllegalStateException);
  });

  test('shows no key', () => {
    expect(inspect(keyed(true, sample(16)), { showHidden: true })).not.toMatch(/\d/);
  });
});
