// The buffers of java.nio that hold other things than bytes.
import { ByteBuffer } from '../../io/byte-buffer.js';
import {
  BufferOverflowException,
  BufferUnderflowException,
  IndexOutOfBoundsException,
  ReadOnlyBufferException,
  UnsupportedOperationException,
} from '../../lang/exceptions.js';
import { type Charset, canonicalName, getBytes, newString } from './charsets/charset.js';
import { PAGES } from './charsets/pages.js';
import type { CharSequence } from './strings.js';

/** `java.nio.Buffer`: what all buffers have. */
export type JavaBuffer = Pick<ByteBuffer, 'capacity' | 'remaining' | 'hasRemaining'> & {
  /** The index of the next element. */
  position(): number;
  /** Moves the position. */
  position(position: number): JavaBuffer;
  /** The index of the first element that is out of reach. */
  limit(): number;
  /** Moves the limit. */
  limit(limit: number): JavaBuffer;
} & Record<'mark' | 'reset' | 'rewind' | 'flip' | 'clear', () => JavaBuffer>;

/**
 * An array, typed or not.
 * @inline
 */
type Elements<T> = { readonly length: number; [index: number]: T };

/**
 * Where a buffer's elements are. Without `set` it is read-only.
 * @inline
 */
interface Store<T> {
  get(index: number): T;
  set?(index: number, value: T): unknown;
}

const storeOver = <T>(array: Elements<T>): Store<T> => ({
  get: (i) => array[i],
  set: (i, value) => (array[i] = value),
});

function checkRange(offset: number, length: number, size: number): void {
  if (offset >= 0 && length >= 0 && length <= size - offset) return;
  throw new IndexOutOfBoundsException(`Range [${offset}, ${offset} + ${length}) out of bounds for length ${size}`);
}

/** What `CharBuffer`, `IntBuffer` and `LongBuffer` share. It moves its position and limit as a `ByteBuffer` does. */
export abstract class ElementBuffer<T, Backing extends Elements<T>> {
  readonly #store: Store<T>;
  readonly #array?: Backing;
  /** It holds no data, and only keeps the position, the limit and the mark. */
  readonly #cursor: ByteBuffer;

  /** @internal */
  constructor(capacity: number, store: Store<T>, array?: Backing) {
    this.#cursor = ByteBuffer.allocate(capacity);
    this.#store = store;
    this.#array = array;
  }

  /** The size of the buffer. */
  capacity(): number {
    return this.#cursor.capacity();
  }

  /** The index of the next element. */
  position(): number;
  /** Moves the position. */
  position(position: number): this;
  position(position?: number): number | this {
    return position === undefined ? this.#cursor.position() : this.#cursor.position(position) && this;
  }

  /** The index of the first element that is out of reach. */
  limit(): number;
  /** Moves the limit. */
  limit(limit: number): this;
  limit(limit?: number): number | this {
    return limit === undefined ? this.#cursor.limit() : this.#cursor.limit(limit) && this;
  }

  /** The number of elements from the position to the limit. */
  remaining(): number {
    return this.#cursor.remaining();
  }

  /** Whether the position lies before the limit. */
  hasRemaining(): boolean {
    return this.#cursor.hasRemaining();
  }

  /** Remembers the position for `reset`. */
  mark(): this {
    return this.#cursor.mark() && this;
  }

  /** Returns to the mark. */
  reset(): this {
    return this.#cursor.reset() && this;
  }

  /** Returns to the start. */
  rewind(): this {
    return this.#cursor.rewind() && this;
  }

  /** Turns from putting to getting. */
  flip(): this {
    return this.#cursor.flip() && this;
  }

  /** Makes the whole buffer remain. It erases nothing. */
  clear(): this {
    return this.#cursor.clear() && this;
  }

  /** Whether `array` may be called. */
  hasArray(): boolean {
    return this.#array !== undefined;
  }

  /** The whole array beneath the buffer, not a copy. */
  array(): Backing {
    if (this.#array) return this.#array;
    throw new UnsupportedOperationException();
  }

  /** Gets one element. */
  get(index?: number): T;
  /** Fills `target`, or `length` elements of it from `offset`. */
  get(target: Backing, offset?: number, length?: number): this;
  get(first?: number | Backing, offset = 0, length?: number): T | this {
    if (typeof first !== 'object') return this.#store.get(this.#locate(first, 1, BufferUnderflowException));
    checkRange(offset, (length ??= first.length), first.length);
    const start = this.#locate(undefined, length, BufferUnderflowException);
    for (let i = 0; i < length; i++) first[offset + i] = this.#store.get(start + i);
    return this;
  }

  /** Puts one element. */
  put(value: T): this;
  /** Puts one element at `index`. */
  put(index: number, value: T): this;
  /** Puts `source`, or `length` elements of it from `offset`. */
  put(source: Backing, offset?: number, length?: number): this;
  put(first: T | number | Backing, second?: T | number, length?: number): this {
    if (!this.#store.set) throw new ReadOnlyBufferException();
    if (typeof first !== 'object' && typeof first !== 'string' && second !== undefined) {
      this.#store.set(this.#locate(first as number, 1, BufferOverflowException), second as T);
      return this;
    }
    const source = (typeof first === 'object' || typeof first === 'string' ? first : [first]) as Elements<T>;
    const offset = (second ?? 0) as number;
    checkRange(offset, (length ??= source.length), source.length);
    const start = this.#locate(undefined, length, BufferOverflowException);
    for (let i = 0; i < length; i++) this.#store.set(start + i, source[offset + i]);
    return this;
  }

  #locate(index: number | undefined, length: number, Shortage: new () => Error): number {
    if (index !== undefined && (index < 0 || index >= this.limit())) throw new IndexOutOfBoundsException();
    if (index !== undefined) return index;
    if (length > this.remaining()) throw new Shortage();
    return this.position(this.position() + length).position() - length;
  }
}

/** The remaining bytes of a buffer as elements of `size` bytes. */
function viewOf<T>(
  buffer: ByteBuffer,
  size: number,
  get: (bytes: ByteBuffer, at: number) => T,
  set: (bytes: ByteBuffer, at: number, value: T) => unknown,
): [capacity: number, store: Store<T>] {
  const bytes = buffer.slice().order(buffer.order());
  const write = (index: number, value: T): unknown => set(bytes, size * index, value);
  return [
    Math.floor(bytes.capacity() / size),
    { get: (index) => get(bytes, size * index), set: bytes.isReadOnly() ? undefined : write },
  ];
}

/** `java.nio.IntBuffer`. */
export class IntBuffer extends ElementBuffer<number, Int32Array> {
  /** A new buffer of zeros. */
  static allocate(capacity: number): IntBuffer {
    return IntBuffer.wrap(new Int32Array(ByteBuffer.allocate(capacity).array()));
  }

  /** A buffer over `array` itself. */
  static wrap(array: Int32Array): IntBuffer {
    return new IntBuffer(array.length, storeOver(array), array);
  }

  /** Java's `buffer.asIntBuffer()`. */
  static over(buffer: ByteBuffer): IntBuffer {
    return new IntBuffer(
      ...viewOf(
        buffer,
        4,
        (bytes, at) => bytes.getInt(at),
        (bytes, at, value) => bytes.putInt(at, value),
      ),
    );
  }
}

/** `java.nio.LongBuffer`, as a view of bytes. */
export class LongBuffer extends ElementBuffer<bigint, BigInt64Array> {
  /** Java's `buffer.asLongBuffer()`. */
  static over(buffer: ByteBuffer): LongBuffer {
    return new LongBuffer(
      ...viewOf(
        buffer,
        8,
        (bytes, at) => bytes.getLong(at),
        (bytes, at, value) => bytes.putLong(at, value),
      ),
    );
  }
}

/** `java.nio.CharBuffer`. Its `put` also takes a string of any length. */
export class CharBuffer extends ElementBuffer<string, string[]> implements CharSequence {
  /** A new buffer of U+0000. */
  static allocate(capacity: number): CharBuffer {
    return CharBuffer.wrap(Array.from(ByteBuffer.allocate(capacity).array(), () => '\0'));
  }

  /** A buffer over `chars` itself, with `length` of them remaining from `offset`. */
  static wrap(chars: string[], offset?: number, length?: number): CharBuffer;
  /** A read-only buffer of a text. */
  static wrap(text: CharSequence): CharBuffer;
  static wrap(source: string[] | CharSequence, offset = 0, length?: number): CharBuffer {
    if (!Array.isArray(source))
      return new CharBuffer(source.toString().length, { get: (index) => source.charAt(index) });
    checkRange(offset, (length ??= source.length), source.length);
    return new CharBuffer(source.length, storeOver(source), source).limit(offset + length).position(offset);
  }

  /** Java's `buffer.asCharBuffer()`. */
  static over(buffer: ByteBuffer): CharBuffer {
    const get = (bytes: ByteBuffer, at: number): string => String.fromCharCode(bytes.getShort(at));
    return new CharBuffer(...viewOf(buffer, 2, get, (bytes, at, ch) => bytes.putShort(at, ch.charCodeAt(0))));
  }

  /** The same as `remaining`. */
  length(): number {
    return this.remaining();
  }

  /** The `char` at `index`, counted from the position. */
  charAt(index: number): string {
    return this.get(index < 0 ? index : this.position() + index);
  }

  /** The remaining text. */
  override toString(): string {
    return Array.from({ length: this.remaining() }, (_, index) => this.charAt(index)).join('');
  }
}

/** Java guesses the size of a result, and doubles it until it fits. What is left over shows in `array()`. */
function capacityFor(needed: number, given: number, ratio: number): number {
  let capacity = Math.trunc(Math.fround(given * Math.fround(ratio)));
  while (capacity < needed) capacity = 2 * capacity + 1;
  return capacity;
}

/** The bytes for each character, and the characters for each byte, that Java expects. */
function ratiosOf(charset: Charset): [encoding: number, decoding: number] {
  const name = canonicalName(charset)!;
  if (name === 'UTF-8' || name === 'GB18030') return [name === 'UTF-8' ? 1.1 : 4, 1];
  return /^(UTF-16|GBK|x-windows-949)/.test(name) || PAGES[name]?.leads ? [2, 0.5] : [1, 1];
}

/** Java's `charset.encode(text)`. As in Java, the buffer's `array()` may be longer than its limit. */
export function encodeToBuffer(charset: Charset, text: string | CharBuffer): ByteBuffer {
  const whole = text.toString();
  const bytes = getBytes(whole, charset);
  if (typeof text !== 'string') text.position(text.limit());
  return ByteBuffer.allocate(capacityFor(bytes.length, whole.length, ratiosOf(charset)[0]))
    .put(bytes)
    .flip();
}

/** Java's `charset.decode(buffer)`. As in Java, the buffer's `array()` may be longer than its limit. */
export function decodeBuffer(charset: Charset, buffer: ByteBuffer): CharBuffer {
  const given = buffer.remaining();
  const text = newString(buffer.remainingBytes(), charset);
  buffer.position(buffer.limit());
  return CharBuffer.allocate(capacityFor(text.length, given, ratiosOf(charset)[1]))
    .put(text)
    .flip();
}
