import {
  ByteArrayInputStream,
  ByteArrayOutputStream,
  IOException,
  IllegalArgumentException,
  InputStream,
} from 'jca-ts';
import {
  AESEngine,
  CipherInputStream,
  CipherOutputStream,
  DataLengthException,
  InvalidCipherTextException,
  KeyParameter,
  ParametersWithIV,
  RC4Engine,
  Salsa20Engine,
} from 'jca-ts/lightweight';
import { inputStreamContract, outputStreamContract } from '../../io/contract.js';
import { sample, toHex } from '../../support.js';

function salsa20() {
  const engine = new Salsa20Engine();
  engine.init(true, new ParametersWithIV(new KeyParameter(sample(32)), sample(8)));
  return engine;
}

function scrambled(bytes) {
  const output = new Uint8Array(bytes.length);
  salsa20().processBytes(bytes, 0, bytes.length, output, 0);
  return output;
}

/** A user's own buffering cipher: it passes data on, and fails at the end. */
const failingWith = (error) => ({
  getUpdateOutputSize: (length) => length,
  getOutputSize: (length) => length,
  processBytes: (input, offset, length, output) => (output.set(input.subarray(offset, offset + length)), length),
  doFinal(): number {
    throw error;
  },
});

const data = sample(20_000);
const reader = (bytes, cipher = salsa20() as unknown, size?) =>
  new CipherInputStream(new ByteArrayInputStream(bytes), cipher as never, size);

describe.each([undefined, 7])('CipherInputStream with a buffer size of %s', (size) => {
  inputStreamContract((bytes) => reader(scrambled(bytes), undefined, size));
});

describe('CipherOutputStream', () => {
  outputStreamContract(() => {
    const sink = new ByteArrayOutputStream();
    return [new CipherOutputStream(sink, salsa20()), () => scrambled(sink.toByteArray())];
  });

  test('resets a stream cipher when it closes', () => {
    const cipher = salsa20();
    const stream = new CipherOutputStream(new ByteArrayOutputStream(), cipher);
    stream.write(data);
    stream.close();
    expect(cipher.getPosition()).toBe(0);
  });
});

describe('over a cipher that can seek', () => {
  test('skip goes beyond the buffer', () => {
    const stream = reader(scrambled(data));
    expect([stream.read(), stream.available(), stream.skip(12_000), stream.read()]).toEqual([
      data[0],
      2047,
      12_000,
      data[12_001],
    ]);
    expect([stream.skip(2n ** 63n - 1n), stream.read()]).toEqual([7998, -1]);
  });

  test('reset returns to the mark, also from the end and more than once', () => {
    const stream = reader(scrambled(data));
    expect(stream.markSupported()).toBe(true);
    expect(() => stream.reset()).toThrow(IOException);
    for (const position of [100, 200]) {
      stream.readNBytes(100);
      stream.mark(data.length);
      for (let round = 0; round < 2; round++) {
        expect(toHex(stream.readAllBytes())).toBe(toHex(data.subarray(position)));
        stream.reset();
      }
    }
  });
});

test('mark needs both a cipher that can seek and a source that can mark', () => {
  const rc4 = new RC4Engine();
  rc4.init(true, new KeyParameter(sample(16)));
  const stream = reader(data, rc4);
  stream.mark(1);
  expect([stream.markSupported(), stream.skip(5)]).toEqual([false, 0]);
  expect(() => stream.reset()).toThrow(IOException);
  expect(new CipherInputStream(new (class extends InputStream {})(), salsa20()).markSupported()).toBe(false);
});

describe.each([
  [new InvalidCipherTextException('tag'), 'InvalidCipherTextIOException', 'InvalidCipherTextIOException'],
  [new DataLengthException('cut'), 'IOException', 'CipherIOException'],
])('a cipher that ends with %s', (cause, onReading, onWriting) => {
  const failure = (name) => expect.objectContaining({ name, cause });

  test('fails every read from then on', () => {
    const stream = reader(data, failingWith(cause));
    expect(() => stream.readAllBytes()).toThrow(failure(onReading));
    expect(() => stream.read()).toThrow(failure(onReading));
    stream.close();
    expect(() => stream.read()).toThrow(failure(onReading));
  });

  test('fails a readNBytes of exactly the whole message', () => {
    expect(() => reader(data, failingWith(cause)).readNBytes(data.length)).toThrow(failure(onReading));
  });

  test('fails a close before the end', () => {
    expect(() => reader(data, failingWith(cause)).close()).toThrow(failure(onReading));
  });

  test('fails the close of an output stream, which still closes its sink', () => {
    const sink = Object.assign(new ByteArrayOutputStream(), { close: jest.fn() });
    expect(() => new CipherOutputStream(sink, failingWith(cause)).close()).toThrow(failure(onWriting));
    expect(sink.close).toHaveBeenCalledTimes(1);
  });
});

test('a source that fails can be read again, but a sink that fails has lost data for good', () => {
  const fail = () => {
    throw new IOException('device');
  };
  const source = new ByteArrayInputStream(scrambled(data));
  const input = new CipherInputStream(source, salsa20());
  source.read = fail;
  expect(() => input.read()).toThrow('device');
  delete source.read;
  expect(input.read()).toBe(data[0]);

  const sink = new ByteArrayOutputStream();
  const output = new CipherOutputStream(sink, salsa20());
  sink.write = fail;
  expect(() => output.write(1)).toThrow('device');
  delete sink.write;
  expect(() => output.write(2)).toThrow('device');
  expect(() => output.close()).toThrow('device');
});

test('a closed stream is not taken for one that has ended, and its buffers are wiped', () => {
  const input = reader(data);
  input.read();
  input.close();
  expect(() => input.read()).toThrow(/closed/);

  const sink = new ByteArrayOutputStream();
  let lent;
  sink.write = (array, _offset, _length) => (lent = array);
  const output = new CipherOutputStream(sink, salsa20());
  output.write(data);
  output.close();
  expect(lent).toStrictEqual(new Uint8Array(data.length));
  expect(() => output.write(1)).toThrow(/closed/);
});

test('the constructors check their arguments', () => {
  expect(() => reader(data, new AESEngine())).toThrow(/PaddedBufferedBlockCipher/);
  expect(() => reader(data, undefined, 0)).toThrow(IllegalArgumentException);
  expect(() => new CipherInputStream(data as never, salsa20())).toThrow(/ByteArrayInputStream/);
});
