import {
  ByteArrayInputStream,
  ByteArrayOutputStream,
  Cipher,
  CipherInputStream,
  CipherOutputStream,
  IOException,
  IllegalArgumentException,
  IllegalStateException,
} from 'jca-ts';
import { inputStreamContract, outputStreamContract } from '../io/contract.js';
import { sample, toHex } from '../support.js';
import { CBC, CTR, GCM, decrypting, encrypting } from './stream-support.js';

const data = sample(5000);
const sealed = (transformation, bytes = data) => encrypting(transformation).doFinal(bytes);
const reader = (bytes, cipher) => new CipherInputStream(new ByteArrayInputStream(bytes), cipher);

describe.each([CBC, CTR, GCM])('%s', (transformation) => {
  inputStreamContract((bytes) => reader(sealed(transformation, bytes), decrypting(transformation)));
  outputStreamContract(() => {
    const sink = new ByteArrayOutputStream();
    const stream = new CipherOutputStream(sink, encrypting(transformation));
    return [stream, () => decrypting(transformation).doFinal(sink.toByteArray())];
  });
});

test("available and skip count processed bytes, with OpenJDK 17's numbers", () => {
  const stream = reader(sealed(CBC), decrypting(CBC));
  expect([stream.available(), stream.skip(5), stream.read(), stream.available()]).toEqual([0, 0, data[0], 495]);
  expect([stream.read(null, 0, 9), stream.skip(-1), stream.skip(1000)]).toEqual([9, 0, 486]);
  expect(toHex(stream.readNBytes(3000))).toBe(toHex(data.subarray(496, 3496)));
  expect(stream.available()).toBe(72);
});

test('there is no mark, though the source has one', () => {
  const stream = reader(data, encrypting(CTR));
  stream.mark(10);
  expect(stream.markSupported()).toBe(false);
  expect(() => stream.reset()).toThrow(IOException);
});

describe.each([
  [CBC, 'IllegalBlockSizeException', 1],
  [CBC, 'BadPaddingException', 16],
  [GCM, 'AEADBadTagException', 1],
])('%s reports %s when %d bytes are cut', (transformation, name, cut) => {
  const failure = expect.objectContaining({ name: 'IOException', cause: expect.objectContaining({ name }) });
  const damaged = () => sealed(transformation).subarray(0, -cut);

  test('on every read from then on', () => {
    const stream = reader(damaged(), decrypting(transformation));
    expect(() => stream.readAllBytes()).toThrow(failure);
    expect(() => stream.read()).toThrow(failure);
  });

  test('on closing an output stream', () => {
    const stream = new CipherOutputStream(new ByteArrayOutputStream(), decrypting(transformation));
    stream.write(damaged());
    expect(() => stream.close()).toThrow(failure);
  });
});

test('closing before the end is quiet, closes the source once, and ends the message', () => {
  const source = Object.assign(new ByteArrayInputStream(data), { close: jest.fn() });
  const cipher = encrypting(CBC);
  const stream = new CipherInputStream(source, cipher);
  stream.read();
  stream.close();
  stream.close();
  expect(source.close).toHaveBeenCalledTimes(1);
  expect(cipher.doFinal(data)).toStrictEqual(sealed(CBC));
  expect(() => reader(sealed(GCM), decrypting(GCM)).close()).not.toThrow();
});

test('a missing cipher changes nothing, and an undefined or uninitialised one is refused', () => {
  const sink = new ByteArrayOutputStream();
  new CipherInputStream(new ByteArrayInputStream(data)).transferTo(new CipherOutputStream(sink));
  expect(toHex(sink.toByteArray())).toBe(toHex(data));
  expect(() => new CipherOutputStream(sink, undefined)).toThrow(IllegalArgumentException);
  expect(() => reader(data, Cipher.getInstance(CBC)).read()).toThrow(IllegalStateException);
});
