import { type InputStream, type OutputStream, ByteArrayOutputStream, Exception } from 'jca-ts';
import { sample, toHex } from '../support.js';

const data = sample(70_001);

/** What every input stream must do. `open` gives one that yields these bytes. */
export function inputStreamContract(open: (bytes: Uint8Array) => InputStream) {
  test('every way of reading gives the bytes in order, and then the end', () => {
    const stream = open(data);
    expect(stream.read()).toBe(data[0]);
    const signed = new Int8Array(3);
    expect([stream.read(signed, 1, 1), signed[0], signed[1] & 0xff, signed[2]]).toEqual([1, 0, data[1], 0]);
    expect([stream.read(signed), toHex(signed)]).toEqual([3, toHex(data.subarray(2, 5))]);
    expect(stream.read(signed, 0, 0)).toBe(0);
    expect(stream.readNBytes(995)).toStrictEqual(data.slice(5, 1000));
    stream.skipNBytes(4000n);
    const block = new Uint8Array(3001);
    expect([stream.readNBytes(block, 1, 3000), toHex(block)]).toEqual([3000, `00${toHex(data.subarray(5000, 8000))}`]);
    const sink = new ByteArrayOutputStream();
    expect([stream.transferTo(sink), toHex(sink.toByteArray())]).toEqual([62_001, toHex(data.subarray(8000))]);
    expect([stream.read(), stream.read(block), stream.readAllBytes().length]).toEqual([-1, -1, 0]);
    stream.close();
  });

  test('bad arguments get a typed error, and consume nothing', () => {
    const stream = open(data.subarray(0, 40));
    const array = new Uint8Array(4);
    for (const args of [
      ['text'],
      [null],
      [undefined, 0, 1],
      [array, 3, 2],
      [array, -1, 1],
      [array, NaN, 1],
      [array, 0, 0.5],
    ]) {
      expect(() => stream.read(...(args as []))).toThrow(Exception);
    }
    expect(() => stream.readNBytes(-1)).toThrow(Exception);
    expect(() => stream.skip(NaN)).toThrow(Exception);
    expect(() => stream.transferTo({} as never)).toThrow(Exception);
    expect(stream.readAllBytes()).toStrictEqual(data.slice(0, 40));
    stream.close();
  });
}

/** What every output stream must do. `open` gives one, and a function for what it has received once it is closed. */
export function outputStreamContract(open: () => [OutputStream, () => Uint8Array]) {
  test('every way of writing arrives in order', () => {
    const [stream, received] = open();
    stream.write(data[0] - 512);
    stream.write(new Int8Array(data.subarray(1, 10)));
    stream.write(data, 10, 0);
    stream.flush();
    stream.write(data, 10, data.length - 10);
    stream.close();
    stream.close();
    expect(toHex(received())).toBe(toHex(data));
  });

  test('bad arguments get a typed error, and write nothing', () => {
    const [stream, received] = open();
    for (const args of [['text'], [null], [undefined], [NaN], [data, data.length, 1], [data, 0.5, 1], [data, 0, -1]]) {
      expect(() => stream.write(...(args as [number]))).toThrow(Exception);
    }
    stream.write(7);
    stream.close();
    expect(toHex(received())).toBe('07');
  });
}
