// The encodings of java.io.DataInput and DataOutput, in which JKS and JCEKS are written.
import { concat, dataView, readInt32BE } from '../../../lang/bytes.js';
import { latin1Bytes, stringOf } from '../../../lang/code-units.js';
import { EOFException, IOException } from '../../../lang/exceptions.js';

const MAX_UTF_SIZE = 0xffff;

/** A big-endian integer of `size` bytes. */
export function integer(size: number, value: number | bigint): Uint8Array {
  const bytes = new Uint8Array(8);
  dataView(bytes).setBigInt64(0, BigInt(value));
  return bytes.subarray(8 - size);
}

/** Bytes after their length. */
export function sized(bytes: Uint8Array): Uint8Array {
  return concat(integer(4, bytes.length), bytes);
}

/** Text after its length, in modified UTF-8: each UTF-16 unit is encoded by itself, and zero takes two bytes. */
export function utf(text: string): Uint8Array {
  const encoded = text.replace(/\0|[\x80-\uffff]/g, (character) => {
    const unit = character.charCodeAt(0);
    const lead = unit < 0x800 ? [0xc0 | (unit >> 6)] : [0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f)];
    return String.fromCharCode(...lead, 0x80 | (unit & 0x3f));
  });
  if (encoded.length > MAX_UTF_SIZE) throw new IOException(`A name is limited to ${MAX_UTF_SIZE} bytes of UTF-8`);
  return concat(integer(2, encoded.length), latin1Bytes(encoded));
}

/** Reads values one after another. No length in the data makes it allocate more than the data's own size. */
export class DataReader {
  readonly #bytes: Uint8Array;
  #position = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** How many bytes were read. */
  get position(): number {
    return this.#position;
  }

  /** A view of what was read since an earlier position. */
  since(position: number): Uint8Array {
    return this.#bytes.subarray(position, this.#position);
  }

  /** Moves past `expected` if it comes next. Data that ends inside it is cut short. */
  skips(expected: Uint8Array): boolean {
    const ahead = this.#bytes.subarray(this.#position, this.#position + expected.length);
    const matches = ahead.every((byte, i) => byte === expected[i]);
    if (matches) this.read(expected.length);
    return matches;
  }

  /** A view of the next bytes. */
  read(length: number): Uint8Array {
    if (length < 0) throw new IOException('The key store is damaged: a length is negative');
    if (length > this.#bytes.length - this.#position) throw new EOFException('The key store is cut short');
    return this.#bytes.subarray(this.#position, (this.#position += length));
  }

  /** A signed 32-bit integer. */
  readInt(): number {
    return readInt32BE(this.read(4), 0);
  }

  /** A signed 64-bit integer. */
  readLong(): bigint {
    return dataView(this.read(8)).getBigInt64(0);
  }

  /** What `sized` wrote, as a view. */
  readSized(): Uint8Array {
    return this.read(this.readInt());
  }

  /** What `utf` wrote. */
  readUtf(): string {
    const encoded = stringOf(this.read(dataView(this.read(2)).getUint16(0)));
    return encoded.replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\x80-\xff]/g, (sequence) => {
      if (sequence.length === 1) throw new IOException('The key store is damaged: a name is not UTF-8');
      const [lead, ...rest] = latin1Bytes(sequence);
      return String.fromCharCode(rest.reduce((unit, byte) => (unit << 6) | (byte & 0x3f), lead & 0x1f));
    });
  }
}
