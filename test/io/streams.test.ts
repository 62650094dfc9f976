import {
  BufferedInputStream,
  BufferedOutputStream,
  ByteArrayInputStream,
  ByteArrayOutputStream,
  DataInputStream,
  DataOutputStream,
  EOFException,
  FilterInputStream,
  FilterOutputStream,
  IOException,
  InputStream,
  OutputStream,
  UnsupportedOperationException,
} from 'jca-ts';
import { DISPOSE } from '../../src/lang/destroyable.js';
import { fromHex, toHex, utf8 } from '../support.js';
import { inputStreamContract, outputStreamContract } from './contract.js';

class BytewiseSource extends InputStream {
  position = 0;
  constructor(readonly bytes) {
    super();
  }
  read() {
    return this.bytes[this.position++] ?? -1;
  }
}

class Forwarding extends (BytewiseSource as new (bytes) => InputStream) {
  read(...args) {
    return super.read(...args);
  }
}

class Inverting extends FilterInputStream {
  read() {
    const byte = super.read();
    return byte < 0 ? -1 : byte ^ 0xff;
  }
}

class BytewiseSink extends OutputStream {
  bytes = [];
  write(byte) {
    this.bytes.push(byte);
  }
}

describe.each<[string, (bytes) => InputStream]>([
  ['ByteArrayInputStream', (bytes) => new ByteArrayInputStream(bytes)],
  ['FilterInputStream', (bytes) => new FilterInputStream(new ByteArrayInputStream(bytes))],
  ['a subclass with only read()', (bytes) => new BytewiseSource(bytes)],
  ['a subclass that forwards to one with only read()', (bytes) => new Forwarding(bytes)],
  ['a filter with only read()', (bytes) => new Inverting(new ByteArrayInputStream(bytes.map((byte) => ~byte)))],
  ['BufferedInputStream', (bytes) => new BufferedInputStream(new ByteArrayInputStream(bytes), 100)],
  ['DataInputStream', (bytes) => new DataInputStream(new ByteArrayInputStream(bytes))],
])('%s', (_, open) => inputStreamContract(open));

describe.each<[string, () => [OutputStream, () => Uint8Array]]>([
  ['ByteArrayOutputStream', (sink = new ByteArrayOutputStream()) => [sink, () => sink.toByteArray()]],
  [
    'FilterOutputStream',
    (sink = new ByteArrayOutputStream()) => [new FilterOutputStream(sink), () => sink.toByteArray()],
  ],
  ['a subclass with only write(byte)', (sink = new BytewiseSink()) => [sink, () => Uint8Array.from(sink.bytes)]],
  [
    'BufferedOutputStream',
    (sink = new ByteArrayOutputStream()) => [new BufferedOutputStream(sink, 100), () => sink.toByteArray()],
  ],
  ['DataOutputStream', (sink = new ByteArrayOutputStream()) => [new DataOutputStream(sink), () => sink.toByteArray()]],
])('%s', (_, open) => outputStreamContract(open));

describe('subclasses', () => {
  test('a single-byte method may be a field', () => {
    class Countdown extends InputStream {
      left = 3;
      read = () => (this.left > 0 ? this.left-- : -1);
    }
    class Collector extends OutputStream {
      bytes = [];
      write = (byte) => void this.bytes.push(byte);
    }
    const sink = new Collector();
    new Countdown().transferTo(sink);
    expect(sink.bytes).toEqual([3, 2, 1]);
  });

  test('rest and default parameters count as taking arrays', () => {
    const calls = [];
    class Source extends ByteArrayInputStream {
      read(...args) {
        calls.push('read');
        return super.read(...args);
      }
    }
    class Sink extends OutputStream {
      write(data, offset = 0, length = data.length) {
        calls.push(toHex(data.subarray(offset, offset + length)));
      }
    }
    new Source(fromHex('010203')).transferTo(new Sink());
    expect(calls).toEqual(['read', '010203', 'read']);
  });

  test('a missing or broken method is reported', () => {
    class Broken extends InputStream {
      read(_array, _offset, length) {
        return length + 1;
      }
    }
    class Silent extends InputStream {
      read() {
        return undefined;
      }
    }
    expect(() => new (class extends InputStream {})().readAllBytes()).toThrow(UnsupportedOperationException);
    expect(() => new (class extends OutputStream {})().write(utf8('a'))).toThrow(UnsupportedOperationException);
    expect(() => new Broken().readAllBytes()).toThrow(IOException);
    expect(() => new Silent().readAllBytes()).toThrow(IOException);
  });

  test('inherit skip, and no mark', () => {
    const stream = new BytewiseSource([1, 2, 3]);
    expect([stream.skip(-1), stream.skip(2), stream.available(), stream.markSupported()]).toEqual([0, 2, 0, false]);
    expect(() => stream.reset()).toThrow(IOException);
    expect(() => stream.skipNBytes(2n ** 63n - 1n)).toThrow(EOFException);
  });
});

test('a ByteArrayInputStream keeps to its range, and marks through a filter', () => {
  const stream = new FilterInputStream(new ByteArrayInputStream(fromHex('00010203'), 1, 99));
  expect([stream.markSupported(), stream.available(), stream.read()]).toEqual([true, 3, 1]);
  stream.mark(0);
  expect(stream.skip(9)).toBe(2);
  stream.reset();
  expect(toHex(stream.readAllBytes())).toBe('0203');
});

test('a ByteArrayOutputStream gives copies and text, and starts again', () => {
  const stream = new ByteArrayOutputStream(1);
  stream.writeBytes(utf8('é'));
  stream.toByteArray().fill(0);
  expect([stream.size(), `${stream}`, stream.toString('ISO-8859-1')]).toEqual([2, 'é', 'Ã©']);
  const sink = new BytewiseSink();
  stream.writeTo(sink);
  stream.reset();
  expect([sink.bytes, stream.size()]).toEqual([[0xc3, 0xa9], 0]);
});

test('disposing of a filter closes the stream beneath, even if flushing fails', () => {
  const [source, sink] = [new BytewiseSource([]), new BytewiseSink()];
  source.close = sink.close = jest.fn();
  sink.flush = () => {
    throw new IOException('full');
  };
  new FilterInputStream(source)[DISPOSE]();
  expect(() => new FilterOutputStream(sink)[DISPOSE]()).toThrow('full');
  expect(sink.close).toHaveBeenCalledTimes(2);
});
