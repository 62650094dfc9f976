import { sample } from '../../support.js';

/** Loads the package afresh, so that it compiles its kernels now, and runs each of them over `length` bytes. */
function runKernels(length) {
  const output = new Uint8Array(2 * length + 16);
  jest.isolateModules(() => {
    const { KeyParameter, ParametersWithIV } = jest.requireActual('../../../src/engine/parameters.js');
    const { Salsa20Engine } = jest.requireActual('../../../src/engine/stream/salsa20.js');
    const { chaCha20Poly1305Message } = jest.requireActual('../../../src/engine/aead/chacha20-poly1305-message.js');
    jest.requireActual('../../../src/backend/choice.js').forceBackend('wasm');
    const engine = new Salsa20Engine();
    engine.init(true, new ParametersWithIV(new KeyParameter(sample(32)), sample(8)));
    engine.processBytes(sample(length), 0, length, output, 0);
    const message = chaCha20Poly1305Message(sample(32), true, sample(12), length);
    message.transform(sample(length), 0, output, length, length);
    message.seal(output, 2 * length);
  });
  return output;
}

afterEach(() => jest.restoreAllMocks());

test.each([128, 320, 1088, 16384, 16384 + 64, 40001])('the built kernels hold only zeros after %i bytes', (length) => {
  const { Instance } = WebAssembly;
  const instantiate = jest.spyOn(WebAssembly, 'Instance').mockImplementation((module) => new Instance(module));
  runKernels(length);
  const memories = instantiate.mock.results.map(({ value }) => new Uint8Array(value.exports.memory.buffer));
  expect(memories.map((memory) => memory.findIndex((byte) => byte !== 0))).toEqual([-1, -1, -1]);
});

test('plain TypeScript takes over where WebAssembly is forbidden', () => {
  const expected = runKernels(1000);
  const compile = jest.spyOn(WebAssembly, 'Module').mockImplementation(() => {
    throw new WebAssembly.CompileError('Refused by the Content-Security-Policy');
  });
  expect(runKernels(1000)).toEqual(expected);
  expect(compile).toHaveBeenCalledTimes(3);
});
