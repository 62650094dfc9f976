import { createCipheriv } from 'node:crypto';
import * as L from 'jca-ts/lightweight';
import { fromHex, onEveryBackend, sample, toHex } from '../../support.js';
import { ToyEngine } from '../toy-engine.js';

function started(wrapper, forWrapping, key, iv?) {
  wrapper.init(forWrapping, iv ? new L.ParametersWithIV(new L.KeyParameter(key), iv) : new L.KeyParameter(key));
  return wrapper;
}

onEveryBackend(() => {
  test.each([
    [
      'RFC 3394, section 4.1',
      L.AESWrapEngine,
      '000102030405060708090a0b0c0d0e0f',
      '00112233445566778899aabbccddeeff',
      '1fa68b0a8112b447aef34bd8fb5a7b829d3e862371d2cfe5',
    ],
    [
      'RFC 5649, section 6',
      L.AESWrapPadEngine,
      '5840df6e29b02af1ab493b705bf16ea1ae8338f4dcc176a8',
      '466f7250617369',
      'afbeb0f07dfbf5419200f2ccb50bb24f',
    ],
  ])('%s', (_source, Wrapper, key, plain, wrapped) => {
    expect(toHex(started(new Wrapper(), true, fromHex(key)).wrap(fromHex(plain), 0, plain.length / 2))).toBe(wrapped);
  });
});

describe.each([
  ...[
    L.AESWrapEngine,
    L.AESWrapPadEngine,
    L.ARIAWrapEngine,
    L.ARIAWrapPadEngine,
    L.CamelliaWrapEngine,
    L.SEEDWrapEngine,
    L.DESedeWrapEngine,
    L.RC2WrapEngine,
  ].map((Wrapper) => [Wrapper.name, () => new Wrapper(), undefined]),
  ['RFC3211WrapEngine', () => new L.RFC3211WrapEngine(new L.AESEngine()), sample(16)],
])('%s', (_name, make, iv) => {
  const [key, plain] = [sample(16), sample(24)];
  const wrapped = started(make(), true, key, iv).wrap(plain, 0, 24);

  test('unwraps what it wrapped', () => {
    expect(started(make(), false, key, iv).unwrap(wrapped, 0, wrapped.length)).toEqual(plain);
  });

  test('refuses any changed byte, and any cut', () => {
    const wrapper = started(make(), false, key, iv);
    for (let i = 0; i < wrapped.length; i++) {
      const changed = wrapped.map((byte, at) => (at === i ? byte ^ 1 : byte));
      expect(() => wrapper.unwrap(changed, 0, changed.length)).toThrow(L.InvalidCipherTextException);
      expect(() => wrapper.unwrap(wrapped, 0, i)).toThrow(L.InvalidCipherTextException);
    }
  });

  test('keeps its own copy of the key until it is destroyed', () => {
    const [wrapper, parameter] = [make(), new L.KeyParameter(key)];
    wrapper.init(false, iv ? new L.ParametersWithIV(parameter, iv) : parameter);
    parameter.destroy();
    expect(wrapper.unwrap(wrapped, 0, wrapped.length)).toEqual(plain);
    wrapper.destroy();
    expect(() => wrapper.unwrap(wrapped, 0, wrapped.length)).toThrow(L.IllegalStateException);
  });
});

test('RFC 3394 runs over a user’s engine', () => {
  const wrapped = started(new L.RFC3394WrapEngine(new ToyEngine()), true, sample(5)).wrap(sample(32), 0, 32);
  expect(started(new L.RFC3394WrapEngine(new ToyEngine()), false, sample(5)).unwrap(wrapped, 0, 40)).toEqual(
    sample(32),
  );
});

test('RFC 3394 opens a key of 8 bytes that is wrapped in six rounds, or as one block (section 2)', () => {
  const [key, plain] = [sample(16), new Uint8Array(sample(8, 'plain'))];
  const oneBlock = createCipheriv('aes-128-ecb', key, null).update(Buffer.concat([Buffer.alloc(8, 0xa6), plain]));
  const sixRounds = started(new L.AESWrapEngine(), true, key).wrap(plain, 0, 8);
  expect(toHex(sixRounds)).not.toBe(toHex(oneBlock));
  const wrapper = started(new L.AESWrapEngine(), false, key);
  for (const wrapped of [oneBlock, sixRounds]) {
    expect(wrapper.unwrap(wrapped, 0, 16)).toEqual(plain);
    wrapped[15] ^= 1;
    expect(() => wrapper.unwrap(wrapped, 0, 16)).toThrow(L.InvalidCipherTextException);
  }
});
