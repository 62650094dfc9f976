import { inspect } from 'node:util';
import fc from 'fast-check';
import type { BulkBlockCipher } from '../../../src/engine/block-cipher.js';
import { DataLengthException, OutputLengthException } from '../../../src/engine/exceptions.js';
import { cbc } from '../../../src/engine/mode/cbc.js';
import { KeyParameter, ParametersWithIV } from '../../../src/engine/parameters.js';
import { IllegalArgumentException, IllegalStateException } from '../../../src/lang/exceptions.js';
import { onEveryBackend, sample, toHex } from '../../support.js';

export interface BlockCipherFacts {
  name: string;
  create(): BulkBlockCipher;
  blockSize: number;
  /** Every key length from 0 to 130 bytes that the engine takes. */
  keySizes: number[];
  /** What a key of another length causes, if not `IllegalArgumentException`. */
  keyFailure?(length: number): new (message: string) => Error;
}

/** Initialises `engine` and gives it back. */
export function keyed(engine: BulkBlockCipher, forEncryption: boolean, key: Uint8Array) {
  engine.init(forEncryption, new KeyParameter(key));
  return engine;
}

/** Transforms whole blocks into a new array. */
export function processAll(engine: BulkBlockCipher, input: Uint8Array) {
  const output = new Uint8Array(input.length);
  engine.processBlocks(input, 0, input.length / engine.getBlockSize(), output, 0);
  return output;
}

/** Declares the tests that every block engine must pass. */
export function blockCipherContract({ name, create, blockSize, keySizes, keyFailure }: BlockCipherFacts) {
  const key = sample(keySizes.at(-1)!, 'key');
  const data = sample(5 * blockSize, 'data');
  const ready = (forEncryption = true) => keyed(create(), forEncryption, key);

  test('tells its name and block size before init', () => {
    expect([create().getAlgorithmName(), create().getBlockSize()]).toEqual([name, blockSize]);
  });

  test('refuses work before init', () => {
    expect(() => processAll(create(), data)).toThrow(IllegalStateException);
  });

  test('refuses every other key length, and keeps the key and direction it had', () => {
    const engine = ready();
    for (let length = 0; length <= 130; length++) {
      if (keySizes.includes(length)) continue;
      expect(() => keyed(engine, false, sample(length))).toThrow(keyFailure?.(length) ?? IllegalArgumentException);
    }
    expect(processAll(engine, data)).toEqual(processAll(ready(), data));
  });

  test('refuses arguments of the wrong type', () => {
    const engine = ready();
    const parameters = new KeyParameter(key);
    const output = new Uint8Array(blockSize);
    const misuses = [
      () => engine.init(2 as never, parameters),
      () => engine.init(true, key),
      () => engine.init(true, undefined as never),
      () => engine.init(true, new ParametersWithIV(parameters, output)),
      () => engine.processBlock('text' as never, 0, output, 0),
      () => engine.processBlock(data, 0.5, output, 0),
      () => engine.processBlock(data, 0, output, NaN),
    ];
    for (const misuse of misuses) expect(misuse).toThrow(IllegalArgumentException);
  });

  test('refuses ranges that do not fit, and writes nothing', () => {
    const output = new Uint8Array(blockSize);
    expect(() => ready().processBlock(data, data.length - blockSize + 1, output, 0)).toThrow(DataLengthException);
    expect(() => ready().processBlock(data, 0, output, 1)).toThrow(OutputLengthException);
    expect(output).toEqual(new Uint8Array(blockSize));
  });

  test('shows no secret, and is unusable once destroyed, also under a mode', () => {
    const engine = ready();
    const block = new Uint8Array(blockSize);
    const mode = cbc(engine, block, true);
    mode.transform(sample(64 * blockSize), 0, sample(64 * blockSize), 0, 64 * blockSize);
    expect(inspect(engine, { showHidden: true })).toBe(inspect(create(), { showHidden: true }));
    engine.destroy();
    expect(() => processAll(engine, data)).toThrow(IllegalStateException);
    expect(() => keyed(engine, true, key)).toThrow(IllegalStateException);
    expect(() => engine.transform(data, 0, block, 0, blockSize)).toThrow(IllegalStateException);
    expect(() => mode.transform(data, 0, block, 0, blockSize)).toThrow(IllegalStateException);
  });

  onEveryBackend(() => {
    test('decrypts what it encrypted under every key length, one engine serving for all', () => {
      const engine = create();
      for (const length of keySizes) {
        const encrypted = processAll(keyed(engine, true, sample(length)), data);
        expect(toHex(encrypted)).not.toBe(toHex(data));
        expect(toHex(processAll(keyed(engine, false, sample(length)), encrypted))).toBe(toHex(data));
      }
    });

    test('leaves the key as it was, and does not depend on it after init', () => {
      const parameters = new KeyParameter(key);
      const engine = create();
      engine.init(true, parameters);
      expect(parameters.getKey()).toEqual(key);
      parameters.destroy();
      engine.reset();
      expect(processAll(engine, data)).toEqual(processAll(ready(), data));
    });

    test.each([-1, 0, 1, blockSize + 1])('writes its range alone, %i bytes from the input', (distance) => {
      const buffer = sample(8 * blockSize);
      const expected = buffer.slice();
      expected.set(processAll(ready(), buffer.subarray(3, 3 + 2 * blockSize)), 3 + distance);
      expect(ready().processBlocks(buffer, 3, 2, buffer, 3 + distance)).toBe(2 * blockSize);
      expect(buffer).toEqual(expected);
    });

    test('runs CBC as single blocks define it, however cut and beside another live engine', () => {
      const cuts = fc.array(fc.nat(80), { minLength: 1, maxLength: 3 });
      const property = fc.property(cuts, (blockCounts) => {
        const [iv, plain] = [sample(blockSize, 'iv'), sample(blockSize * blockCounts.reduce((a, b) => a + b))];
        const expected = cbcByBlocks(ready(), iv, plain);
        const [encrypt, decrypt] = [true, false].map((forEncryption) => cbc(ready(forEncryption), iv, forEncryption));
        const output = sample(1 + plain.length);
        let done = 0;
        for (const length of blockCounts.map((count) => count * blockSize)) {
          encrypt.transform(plain, done, output, 1 + done, length);
          expect(toHex(output.subarray(1 + done, 1 + done + length))).toBe(
            toHex(expected.subarray(done, done + length)),
          );
          decrypt.transform(output, 1 + done, output, 1 + done, length);
          done += length;
        }
        expect(toHex(output.subarray(1))).toBe(toHex(plain));
      });
      fc.assert(property, { seed: 1, numRuns: 8 });
    });
  });
}

/** CBC encryption from its definition. */
export function cbcByBlocks(engine: BulkBlockCipher, iv: Uint8Array, plain: Uint8Array) {
  const chained = new Uint8Array([...iv, ...plain]);
  for (let offset = iv.length; offset < chained.length; offset += iv.length) {
    for (let i = offset; i < offset + iv.length; i++) chained[i] ^= chained[i - iv.length];
    engine.processBlock(chained, offset, chained, offset);
  }
  return chained.subarray(iv.length);
}
