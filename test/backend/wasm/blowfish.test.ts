import { CHUNK_LENGTH } from '../../../src/backend/wasm/stateful-kernel.js';
import { BlowfishEngine } from '../../../src/engine/block/blowfish.js';
import { cbc } from '../../../src/engine/mode/cbc.js';
import { cbcByBlocks, keyed } from '../../engine/block/contract.js';
import { sample, toHex } from '../../support.js';

const { Instance } = WebAssembly;
const instantiate = jest.spyOn(WebAssembly, 'Instance').mockImplementation((module) => new Instance(module));
const blowfish = (forEncryption) => keyed(new BlowfishEngine(), forEncryption, sample(16, 'key'));

test.each([512, CHUNK_LENGTH, CHUNK_LENGTH + 8, 2 * CHUNK_LENGTH + 24])(
  'the kernel runs CBC over %i bytes and keeps nothing',
  (length) => {
    const [iv, plain] = [sample(8, 'iv'), sample(length)];
    const encrypted = cbcByBlocks(blowfish(true), iv, plain);
    const data = plain.slice();
    for (const forEncryption of [true, false]) {
      const mode = cbc(blowfish(forEncryption), iv, forEncryption);
      mode.transform(data, 0, data, 0, length);
      expect(toHex(data)).toBe(toHex(forEncryption ? encrypted : plain));
      expect(mode.state).toEqual(encrypted.subarray(-8));
      const memory = new Uint8Array(instantiate.mock.results[0].value.exports.memory.buffer);
      expect(memory.findIndex((byte) => byte !== 0)).toBe(-1);
    }
  },
);
