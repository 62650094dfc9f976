import { NO_BYTES, copyBytes } from './bytes.js';
import { IllegalArgumentException } from './exceptions.js';
import { ProviderException } from './security-exceptions.js';

/** The most that can be collected: the length of Java's largest array. */
export const MAX_BUFFERED_BYTES = 2 ** 31 - 1;

/** The security property that lowers the limit for ciphers. */
export const BUFFER_LIMIT_PROPERTY = 'jca.maxBufferedBytes';

let messageLimit = MAX_BUFFERED_BYTES;

/** Takes the property's new value. An empty one restores the default. */
export function setBufferLimit(setting: string): void {
  if (!/^\d*$/.test(setting) || Number(setting) > MAX_BUFFERED_BYTES) {
    throw new IllegalArgumentException(`${BUFFER_LIMIT_PROPERTY} must be a whole number up to ${MAX_BUFFERED_BYTES}`);
  }
  messageLimit = setting ? Number(setting) : MAX_BUFFERED_BYTES;
}

/** Throws unless `length` bytes may be held, and gives the limit. */
export function checkBufferLimit(length: number, limit: number = messageLimit): number {
  if (length <= limit) return limit;
  const [size, advice] =
    limit < MAX_BUFFERED_BYTES ? [`${limit} bytes`, `, or raise ${BUFFER_LIMIT_PROPERTY}`] : ['2 GiB', ''];
  throw new ProviderException(`What must be held in memory is limited to ${size}. Split it into messages${advice}`);
}

/** Collects pieces of a message in linear time, and leaves no copy behind when it grows. */
export class ByteAccumulator {
  #bytes: Uint8Array = NO_BYTES;
  #length = 0;
  readonly #ownLimit: number | undefined;

  /** What is not a cipher's message has a limit of its own, which the property does not change. */
  constructor(ownLimit?: number) {
    this.#ownLimit = ownLimit;
  }

  /** How many bytes are held. */
  get length(): number {
    return this.#length;
  }

  /** The backing array, valid up to `length` and until the next change. */
  get bytes(): Uint8Array {
    return this.#bytes;
  }

  /** Throws unless `length` more bytes are within the limit, and gives the limit. */
  checkRoom(length: number): number {
    return checkBufferLimit(this.#length + length, this.#ownLimit);
  }

  /** Appends a range, or throws and appends nothing. */
  append(input: Uint8Array, offset: number, length: number): void {
    const needed = this.#length + length;
    if (needed > this.#bytes.length) this.#grow(needed, this.checkRoom(length));
    copyBytes(input, offset, this.#bytes, this.#length, length);
    this.#length = needed;
  }

  /** Wipes the bytes and lets go of their memory. */
  clear(): void {
    if (this.#length > 0) this.#bytes.fill(0, 0, this.#length);
    this.#bytes = NO_BYTES;
    this.#length = 0;
  }

  #grow(needed: number, limit: number): void {
    const grown = new Uint8Array(Math.min(Math.max(needed, 2 * this.#bytes.length, 64), limit));
    copyBytes(this.#bytes, 0, grown, 0, this.#length);
    this.#bytes.fill(0, 0, this.#length);
    this.#bytes = grown;
  }
}
