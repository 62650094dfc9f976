import { WordBlockCipher } from '../../../src/engine/block/word-block-cipher.js';
import { sample } from '../../support.js';
import { keyed, processAll } from './contract.js';

test('a new key wipes the old schedule and the last block, and so does destroy', () => {
  const seen: Int32Array[] = [];
  const engine = new WordBlockCipher({
    name: 'Spy',
    blockSize: 4,
    keySizes: { min: 1, max: 1 },
    expandKey: () => Int32Array.of(7),
    encrypt: (schedule, block) => seen.push(schedule, block),
  });
  processAll(keyed(engine, true, sample(1)), Uint8Array.of(0, 0, 0, 1));
  processAll(keyed(engine, false, sample(1)), Uint8Array.of(0, 0, 0, 2));
  expect(seen.map(([word]) => word)).toEqual([0, 0, 7, 2]);
  engine.destroy();
  expect(seen.map(([word]) => word)).toEqual([0, 0, 0, 0]);
});
