import { OutputLengthException } from '../../../src/engine/exceptions.js';
import { KeyParameter, ParametersWithIV } from '../../../src/engine/parameters.js';
import { RC4Engine } from '../../../src/engine/stream/rc4.js';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  IllegalStateException,
} from '../../../src/lang/exceptions.js';
import { fromHex, sample, toHex } from '../../support.js';

// RFC 6229: the keystream of a 40-bit key at offsets 0 and 4096.
const KEY = fromHex('0102030405');
const START = 'b2396305f03dc027ccc3524a0a1118a8';
const LATER = 'ff25b58995996707e51fbdf08b34d875';

function rc4(key = KEY) {
  const engine = new RC4Engine();
  const parameters = new KeyParameter(key);
  engine.init(true, parameters);
  parameters.destroy();
  return engine;
}

function keystream(engine, length = 16) {
  const bytes = new Uint8Array(1 + length);
  engine.processBytes(bytes, 1, length, bytes, 1);
  return toHex(bytes.subarray(1));
}

test('gives the published keystream, in pieces and byte by byte', () => {
  const engine = rc4();
  expect(keystream(engine)).toBe(START);
  keystream(engine, 4096 - 16);
  expect(fromHex(LATER).map((byte) => engine.returnByte(byte))).toEqual(new Uint8Array(16));
});

test('reset returns to the start, and does nothing before init', () => {
  const engine = new RC4Engine();
  engine.reset();
  expect(() => keystream(engine)).toThrow(IllegalStateException);
  engine.init(false, new KeyParameter(KEY));
  keystream(engine, 300);
  engine.reset();
  expect(keystream(engine)).toBe(START);
});

test('only the first 256 bytes of a key count', () => {
  const key = sample(300);
  expect(keystream(rc4(key))).toBe(keystream(rc4(key.subarray(0, 256))));
});

test('a refused call changes nothing', () => {
  const engine = rc4();
  expect(() => engine.init(true, new KeyParameter(sample(0)))).toThrow(ArrayIndexOutOfBoundsException);
  expect(() => engine.init(true, new ParametersWithIV(new KeyParameter(KEY), KEY))).toThrow(IllegalArgumentException);
  expect(() => engine.processBytes(KEY, 0, 5, sample(4), 0)).toThrow(OutputLengthException);
  expect(keystream(engine)).toBe(START);
});

test('is unusable once destroyed', () => {
  const engine = rc4();
  engine.destroy();
  expect(() => keystream(engine)).toThrow(IllegalStateException);
  expect(() => engine.init(true, new KeyParameter(KEY))).toThrow(IllegalStateException);
});
