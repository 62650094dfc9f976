import { binary } from '../../../src/backend/wasm/generated/aes.js';
import { loadKernel } from '../../../src/backend/wasm/load.js';
import { fromHex, toHex } from '../../support.js';

const RELAXED_SWIZZLE = 'fd8002';

afterEach(() => jest.restoreAllMocks());

test('AES is built with relaxed SIMD and without', () => {
  expect(binary.map((build) => build.includes(RELAXED_SWIZZLE))).toEqual([true, false]);
  expect(WebAssembly.validate(fromHex(binary[1]))).toBe(true);
});

test.each([
  ['with', true, 0],
  ['without', false, 1],
])('a runtime %s relaxed SIMD compiles its own build as it is', (_, isValid, index) => {
  const compile = jest.spyOn(WebAssembly, 'Module').mockImplementation(() => {
    throw new WebAssembly.CompileError('Only the bytes are wanted');
  });
  jest.spyOn(WebAssembly, 'validate').mockReturnValue(isValid);
  expect(loadKernel(binary)).toBeUndefined();
  expect(compile.mock.calls.map(([bytes]) => toHex(bytes))).toEqual([binary[index]]);
});

test('a fault while loading a kernel is not taken for a refusal', () => {
  jest.spyOn(WebAssembly, 'Instance').mockImplementation(() => {
    throw new WebAssembly.RuntimeError('unreachable');
  });
  expect(() => loadKernel(binary)).toThrow('unreachable');
});
