import { type Bytes, asByte, asBytes, asInteger, asLong, wrongType } from '../lang/arguments.js';
import { dataView } from '../lang/bytes.js';
import {
  BufferOverflowException,
  BufferUnderflowException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  InvalidMarkException,
  ReadOnlyBufferException,
} from '../lang/exceptions.js';
import type { Failure } from '../lang/failures.js';
import { rangeOf } from './range.js';

/** The order in which a `ByteBuffer` lays out the bytes of a number. */
export type ByteOrder = 'BIG_ENDIAN' | 'LITTLE_ENDIAN';

/** The two byte orders. */
export const ByteOrder = {
  /** The most significant byte first, as a new buffer has it. */
  BIG_ENDIAN: 'BIG_ENDIAN',
  /** The least significant byte first. */
  LITTLE_ENDIAN: 'LITTLE_ENDIAN',
} as const;

/** The index that may come ahead of a value. One that is undefined must not pass for the position. */
function indexIn(args: unknown[]): number | undefined {
  return args.length > 0 ? asInteger(args[0], 'index') : undefined;
}

function upTo(most: number, value: number, name: string): number {
  if (asInteger(value, name) >= 0 && value <= most) return value;
  throw new IllegalArgumentException(`${name} must be from 0 to ${most}, not ${value}`);
}

/**
 * `java.nio.ByteBuffer`: an array with a position and a limit. A method without an index works at the position and
 * moves it on.
 *
 * It has no `char`, `float` or `double` accessors, and `allocateDirect` is `allocate`. `jca-ts/util` has its views, as
 * in `IntBuffer.over(buffer)`, and `equals(a, b)`.
 */
export class ByteBuffer {
  readonly #array: Uint8Array;
  readonly #offset: number;
  readonly #capacity: number;
  #readOnly = false;
  #littleEndian = false;
  #mark = -1;
  #position = 0;
  #limit: number;
  #view?: DataView;

  private constructor(array: Uint8Array, offset: number, capacity: number) {
    this.#array = array;
    this.#offset = offset;
    this.#limit = this.#capacity = capacity;
  }

  /** A new buffer of `capacity` zero bytes. */
  static allocate(capacity: number): ByteBuffer {
    return ByteBuffer.wrap(new Uint8Array(upTo(2 ** 31 - 1, capacity, 'capacity')));
  }

  /** The same as `allocate`: JavaScript has one kind of memory. */
  static allocateDirect(capacity: number): ByteBuffer {
    return ByteBuffer.allocate(capacity);
  }

  /** A buffer over `array` itself, with `length` bytes remaining from position `offset`. */
  static wrap(array: Bytes, offset = 0, length?: number): ByteBuffer {
    const limit = rangeOf(array, offset, length).length + offset;
    return new ByteBuffer(rangeOf(array), 0, array.length).limit(limit).position(offset);
  }

  /** The size of the buffer. */
  capacity(): number {
    return this.#capacity;
  }

  /** The index of the next byte to get or put. */
  position(): number;
  /** Moves the position. */
  position(position: number): this;
  position(...args: number[]): number | this {
    if (args.length === 0) return this.#position;
    this.#position = upTo(this.#limit, args[0], 'position');
    if (this.#mark > this.#position) this.#mark = -1;
    return this;
  }

  /** The index of the first byte that is out of reach. */
  limit(): number;
  /** Moves the limit, and the position with it if that lies beyond. */
  limit(limit: number): this;
  limit(...args: number[]): number | this {
    if (args.length === 0) return this.#limit;
    this.#limit = upTo(this.#capacity, args[0], 'limit');
    return this.position(Math.min(this.#position, this.#limit));
  }

  /** The byte order of shorts, ints and longs: big-endian unless changed. */
  order(): ByteOrder;
  /** Sets the byte order. */
  order(order: ByteOrder): this;
  order(...args: ByteOrder[]): ByteOrder | this {
    if (args.length === 0) return this.#littleEndian ? 'LITTLE_ENDIAN' : 'BIG_ENDIAN';
    if (!Object.values(ByteOrder).includes(args[0])) throw wrongType('order', 'a ByteOrder', args[0]);
    this.#littleEndian = args[0] === 'LITTLE_ENDIAN';
    return this;
  }

  /** The number of bytes from the position to the limit. */
  remaining(): number {
    return this.#limit - this.#position;
  }

  /** Whether the position lies before the limit. */
  hasRemaining(): boolean {
    return this.remaining() > 0;
  }

  /** Remembers the position for `reset`. */
  mark(): this {
    this.#mark = this.#position;
    return this;
  }

  /** Returns to the mark. */
  reset(): this {
    if (this.#mark < 0) throw new InvalidMarkException('The buffer has no mark');
    return this.position(this.#mark);
  }

  /** Returns to the start, and forgets the mark. */
  rewind(): this {
    this.#mark = -1;
    return this.position(0);
  }

  /** Turns from putting to getting: the bytes before the position become the remaining ones. */
  flip(): this {
    return this.limit(this.#position).rewind();
  }

  /** Makes the whole buffer remain. It erases nothing. */
  clear(): this {
    return this.limit(this.#capacity).rewind();
  }

  /** Turns from getting to putting: moves the remaining bytes to the start, and the position after them. */
  compact(): this {
    this.#checkWritable();
    const rest = this.remainingBytes();
    return this.clear().put(rest);
  }

  /** A big-endian buffer that shares the remaining bytes. */
  slice(): ByteBuffer;
  /** A big-endian buffer that shares `length` bytes from `index`. */
  slice(index: number, length: number): ByteBuffer;
  slice(index: number = this.#position, length: number = this.remaining()): ByteBuffer {
    return this.#share(this.#locate(asInteger(length, 'length'), index), length);
  }

  /** A big-endian buffer that shares all bytes, and starts with the same position, limit and mark. */
  duplicate(): ByteBuffer {
    const twin = this.#share(this.#offset, this.#capacity).limit(this.#limit).position(this.#position);
    twin.#mark = this.#mark;
    return twin;
  }

  /** A duplicate through which nothing can be changed. */
  asReadOnlyBuffer(): ByteBuffer {
    const twin = this.duplicate();
    twin.#readOnly = true;
    return twin;
  }

  /** Whether putting is refused. */
  isReadOnly(): boolean {
    return this.#readOnly;
  }

  /** Whether `array` and `arrayOffset` may be called: they may unless the buffer is read-only. */
  hasArray(): boolean {
    return !this.#readOnly;
  }

  /** The whole array beneath the buffer, not a copy. */
  array(): Uint8Array {
    this.#checkWritable();
    return this.#array;
  }

  /** Where in `array()` the buffer starts. */
  arrayOffset(): number {
    this.#checkWritable();
    return this.#offset;
  }

  /** Gets one byte, from 0 to 255. */
  get(index?: number): number;
  /** Fills `target`, or `length` bytes of it from `offset`. */
  get(target: Bytes, offset?: number, length?: number): this;
  /** Fills `target`, or `length` bytes of it from `offset`, with the bytes at `index`. */
  get(index: number, target: Bytes, offset?: number, length?: number): this;
  get(...args: unknown[]): number | this {
    const index = typeof args[0] === 'number' ? (args.shift() as number) : undefined;
    if (args.length === 0) return this.#attached()[this.#locate(1, index)];
    const target = rangeOf(...(args as [Bytes]));
    const start = this.#locate(target.length, index);
    target.set(this.#array.subarray(start, start + target.length));
    return this;
  }

  /** Puts one byte, or all that remains of another buffer. */
  put(source: number | ByteBuffer): this;
  /** Puts one byte at `index`. */
  put(index: number, byte: number): this;
  /** Puts `source`, or `length` bytes of it from `offset`. */
  put(source: Bytes, offset?: number, length?: number): this;
  /** Puts `source`, or `length` bytes of it from `offset`, at `index`. */
  put(index: number, source: Bytes, offset?: number, length?: number): this;
  put(...args: unknown[]): this {
    const index = typeof args[0] === 'number' && args.length > 1 ? (args.shift() as number) : undefined;
    const [source] = args;
    if (typeof source === 'number' && args.length === 1) {
      const byte = asByte(source, 'value');
      this.#array[this.#reserve(1, index)] = byte;
    } else if (source instanceof ByteBuffer && index === undefined) {
      this.#checkWritable();
      if (source === this) throw new IllegalArgumentException('A buffer cannot be put into itself');
      this.put(source.remainingBytes());
      source.#position = source.#limit;
    } else {
      this.#checkWritable();
      const bytes = rangeOf(...(args as [Bytes]));
      this.#array.set(bytes, this.#reserve(bytes.length, index));
    }
    return this;
  }

  /** Gets a signed 16-bit number. */
  getShort(index?: number): number {
    return this.#data().getInt16(this.#locate(2, index), this.#littleEndian);
  }

  /** Gets a signed 32-bit number. */
  getInt(index?: number): number {
    return this.#data().getInt32(this.#locate(4, index), this.#littleEndian);
  }

  /** Gets a signed 64-bit number. */
  getLong(index?: number): bigint {
    return this.#data().getBigInt64(this.#locate(8, index), this.#littleEndian);
  }

  /** Puts the low 16 bits of a number. */
  putShort(...args: [value: number] | [index: number, value: number]): this {
    const value = asInteger(args.pop(), 'value');
    this.#data().setInt16(this.#reserve(2, indexIn(args)), value, this.#littleEndian);
    return this;
  }

  /** Puts the low 32 bits of a number. */
  putInt(...args: [value: number] | [index: number, value: number]): this {
    const value = asInteger(args.pop(), 'value');
    this.#data().setInt32(this.#reserve(4, indexIn(args)), value, this.#littleEndian);
    return this;
  }

  /** Puts a signed 64-bit number. */
  putLong(...args: [value: number | bigint] | [index: number, value: number | bigint]): this {
    const value = asLong(args.pop(), 'value');
    this.#data().setBigInt64(this.#reserve(8, indexIn(args)), value, this.#littleEndian);
    return this;
  }

  /**
   * A view from the position to the limit, also of a read-only buffer. The position stays.
   * @internal
   */
  remainingBytes(): Uint8Array {
    const array = this.#attached();
    if (this.remaining() === array.length) return array;
    return array.subarray(this.#offset + this.#position, this.#offset + this.#limit);
  }

  #attached(): Uint8Array {
    return asBytes(this.#array, 'array');
  }

  #data(): DataView {
    return (this.#view ??= dataView(this.#attached()));
  }

  #share(offset: number, capacity: number): ByteBuffer {
    const shared = new ByteBuffer(this.#array, offset, capacity);
    shared.#readOnly = this.#readOnly;
    return shared;
  }

  #checkWritable(): void {
    if (this.#readOnly) throw new ReadOnlyBufferException('The buffer is read-only');
  }

  /** Where in the array `length` bytes at `index` lie. Without an index, it moves the position past them. */
  #locate(length: number, index?: number, Shortage: Failure = BufferUnderflowException): number {
    this.#attached();
    const start = index === undefined ? this.#position : asInteger(index, 'index');
    if (start < 0 || length < 0 || length > this.#limit - start) {
      const message = `${length} bytes at ${start} do not fit within the limit of ${this.#limit}`;
      throw index === undefined ? new Shortage(message) : new IndexOutOfBoundsException(message);
    }
    if (index === undefined) this.#position += length;
    return this.#offset + start;
  }

  #reserve(length: number, index?: number): number {
    this.#checkWritable();
    return this.#locate(length, index, BufferOverflowException);
  }
}
