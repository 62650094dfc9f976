import { forceBackend } from '../../../src/backend/choice.js';
import { DATA_LENGTH, STATE } from '../../../src/backend/wasm/aes-layout.js';
import { aesModule } from '../../../src/backend/wasm/aes.js';
import { gcmMessage } from '../../../src/engine/aead/gcm-message.js';
import { AESEngine } from '../../../src/engine/block/aes.js';
import { KeyParameter } from '../../../src/engine/parameters.js';
import { sample, toHex } from '../../support.js';

const MODES = ['CBC', 'CTR', 'OFB', 'CFB', 'CFB8'] as const;

const gcm = (iv) => ({ mode: 'GCM', encrypting: true, iv, tagLength: 16 }) as const;

afterEach(() => {
  forceBackend(undefined);
  jest.restoreAllMocks();
});

test.each([16, 64, 192, 208, 752, 1040, DATA_LENGTH + 16])(
  'the kernel works on %i bytes and keeps nothing of them',
  (length) => {
    forceBackend('wasm');
    const { memory } = aesModule()!;
    const atRest = Buffer.from(memory);
    expect(atRest.subarray(STATE).some(Boolean)).toBe(false);
    const wipes = jest.spyOn(memory, 'fill');
    const expectNoTrace = (work) => {
      wipes.mockClear();
      work();
      expect(wipes).toHaveBeenCalled();
      expect(atRest.equals(memory)).toBe(true);
    };

    const data = sample(length);
    for (const encrypting of [false, true]) {
      const engine = new AESEngine();
      engine.init(encrypting, new KeyParameter(sample(32)));
      expectNoTrace(() => engine.transform(data, 0, data, 0, length));
      const setups = MODES.flatMap((mode) => [true, false].map((way) => ({ mode, encrypting: way, iv: sample(16) })));
      for (const message of setups.flatMap((setup) => engine.keyedCipher().start(setup, length) ?? [])) {
        expectNoTrace(() => message.transform(data, 0, data, 0, length));
      }
      if (!encrypting) continue;
      for (const nonceLength of [12, 13]) {
        expectNoTrace(() => {
          const message = gcmMessage(engine, gcm(sample(nonceLength)), length - 3);
          message.addAad(data, 0, 5);
          message.transform(data, 0, data, 0, length - 3);
          message.seal(data, 0);
        });
      }
    }
  },
);

test('plain TypeScript takes over where WebAssembly is forbidden', async () => {
  const compile = jest.spyOn(WebAssembly, 'Module').mockImplementation(() => {
    throw new WebAssembly.CompileError('Refused by the Content-Security-Policy');
  });
  await jest.isolateModulesAsync(async () => {
    const { AESEngine } = await import('../../../src/engine/block/aes.js');
    const { KeyParameter } = await import('../../../src/engine/parameters.js');
    const { gcmMessage } = await import('../../../src/engine/aead/gcm-message.js');
    const engine = new AESEngine();
    engine.init(true, new KeyParameter(new Uint8Array(16)));
    const tag = new Uint8Array(16);
    gcmMessage(engine, gcm(new Uint8Array(12)), 0).seal(tag, 0);
    // Test case 1 in the GCM specification.
    expect(toHex(tag)).toBe('58e2fccefa7e3061367f1d57a4e7455a');
  });
  expect(compile).toHaveBeenCalledTimes(1);
});
