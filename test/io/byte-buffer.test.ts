import { ByteBuffer, ByteOrder } from 'jca-ts';
import { fromHex, toHex } from '../support.js';

const counting = () => ByteBuffer.wrap(fromHex('0001020304050607'));
const state = (buffer) => [buffer.position(), buffer.limit(), buffer.capacity()];

test('frames a length, an IV and data, and takes them apart again', () => {
  const frame = ByteBuffer.allocate(12).putInt(2).put(fromHex('aabb')).put(fromHex('00ccdd00'), 1, 2).put(-1).flip();
  expect(state(frame)).toEqual([0, 9, 12]);
  const iv = new Int8Array(frame.getInt());
  frame.get(iv);
  expect([...iv]).toEqual([-86, -69]);
  expect([frame.getShort(), frame.get(), frame.hasRemaining()]).toEqual([-13091, 255, false]);
});

test('numbers follow the byte order, and an index leaves the position alone', () => {
  const buffer = ByteBuffer.allocateDirect(14)
    .putLong(6, -2)
    .order(ByteOrder.LITTLE_ENDIAN)
    .putShort(0, 0x102)
    .putInt(2, 3);
  expect(toHex(buffer.array())).toBe('020103000000fffffffffffffffe');
  expect([buffer.getInt(2), buffer.order(), buffer.position()]).toEqual([3, ByteOrder.LITTLE_ENDIAN, 0]);
  expect(buffer.duplicate().getLong(6)).toBe(-2n);
});

test('slices and duplicates share the bytes but not the position', () => {
  const buffer = ByteBuffer.wrap(fromHex('ff0001020304').subarray(1), 1, 3);
  const slice = buffer.slice().put(9).put(1, fromHex('0807'));
  expect([state(buffer), state(slice), slice.arrayOffset()]).toEqual([[1, 4, 5], [1, 3, 3], 1]);
  expect(toHex(buffer.array())).toBe('0009080704');
  expect(toHex(slice.slice(1, 1).asReadOnlyBuffer().remainingBytes())).toBe('08');
  expect(buffer.mark().position(3).duplicate().reset().position()).toBe(1);
});

test('compact keeps what remains, and put drains another buffer', () => {
  const buffer = counting().position(2).limit(6).compact();
  const other = counting().position(7);
  expect(toHex(buffer.put(other).flip().remainingBytes())).toBe('0203040507');
  expect(other.remaining()).toBe(0);
});

test.each<[string, (buffer) => unknown]>([
  ['BufferUnderflowException', (buffer) => buffer.getLong()],
  ['BufferUnderflowException', (buffer) => buffer.get(new Uint8Array(8))],
  ['BufferOverflowException', (buffer) => buffer.put(counting())],
  ['IndexOutOfBoundsException', (buffer) => buffer.putInt(5, 0)],
  ['IndexOutOfBoundsException', (buffer) => buffer.get(-1)],
  ['IndexOutOfBoundsException', (buffer) => buffer.put(new Uint8Array(2), 1, 2)],
  ['InvalidMarkException', (buffer) => buffer.position(2).mark().position(1).reset()],
  ['ReadOnlyBufferException', (buffer) => buffer.asReadOnlyBuffer().slice().put(1)],
  ['ReadOnlyBufferException', (buffer) => buffer.asReadOnlyBuffer().array()],
  ['IllegalArgumentException', (buffer) => buffer.put(buffer)],
  ['IllegalArgumentException', (buffer) => buffer.position(9)],
  ['IllegalArgumentException', (buffer) => buffer.limit(undefined)],
  ['IllegalArgumentException', (buffer) => buffer.put('text')],
  ['IllegalArgumentException', (buffer) => buffer.put(256)],
  ['IllegalArgumentException', (buffer) => buffer.putInt(1.5)],
  ['IllegalArgumentException', (buffer) => buffer.order(true)],
  ['IllegalArgumentException', () => ByteBuffer.allocate(-1)],
])('throws %s and changes nothing: %#', (name, call) => {
  const buffer = counting().position(1);
  expect(() => call(buffer)).toThrow(expect.objectContaining({ name }));
  expect([state(buffer), toHex(buffer.array())]).toEqual([[1, 8, 8], '0001020304050607']);
});

test('a detached array is refused', () => {
  const buffer = counting();
  structuredClone(buffer.array(), { transfer: [buffer.array().buffer as ArrayBuffer] });
  expect(() => buffer.getInt()).toThrow(/detached/);
});
