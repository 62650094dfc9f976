// Numbers and text in the big-endian forms of java.io.DataInput and DataOutput.
import { type Bytes, MAX_INT, asBoolean, asInteger, asLong, asRequiredString, wrongType } from '../lang/arguments.js';
import { dataView, wiping } from '../lang/bytes.js';
import { latin1Bytes } from '../lang/code-units.js';
import { EOFException } from '../lang/exceptions.js';
import { decodeModifiedUtf8, encodeModifiedUtf8 } from '../lang/modified-utf8.js';
import { FilterInputStream, FilterOutputStream } from './filter-streams.js';
import { InputStream, readFully, wantsOneByte } from './input-stream.js';
import { bytesToWrite } from './output-stream.js';
import { rangeOf } from './range.js';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

const endedEarly = (missing: number): Error => new EOFException(`The stream ended ${missing} bytes too early`);

function asNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  throw wrongType('value', 'a number', value);
}

/** A stream with a byte put back. As in Java it has no `mark`, since the stream beneath is a byte ahead. */
class Pushback extends InputStream {
  readonly #source: InputStream;
  #held: number[] = [];

  private constructor(source: InputStream) {
    super();
    this.#source = source;
  }

  static before(source: InputStream, byte: number): Pushback {
    const stream = source instanceof Pushback ? source : new Pushback(source);
    stream.#held = [byte];
    return stream;
  }

  override read(array?: Bytes, offset?: number, length?: number): number {
    if (wantsOneByte(array, offset)) return this.#held.pop() ?? this.#source.read();
    const target = rangeOf(array, offset, length);
    if (target.length === 0 || this.#held.length === 0) return this.#source.read(target, 0, target.length);
    target[0] = this.read();
    return 1 + Math.max(this.#source.read(target, 1, target.length - 1), 0);
  }

  override available(): number {
    return this.#held.length + this.#source.available();
  }

  override close(): void {
    this.#held = [];
    this.#source.close();
  }
}

/** `java.io.DataInputStream`. Each `read…` of a value throws `EOFException` if the stream ends first. */
export class DataInputStream extends FilterInputStream {
  readonly #bytes = new Uint8Array(8);
  readonly #view = dataView(this.#bytes);

  /** The same as `source.readUTF()`. */
  static readUTF(source: DataInputStream): string {
    if (source instanceof DataInputStream) return source.readUTF();
    throw wrongType('source', 'a DataInputStream', source);
  }

  /** Fills the array, or `length` bytes of it from `offset`. */
  readFully(array: Bytes, offset?: number, length?: number): void {
    const target = rangeOf(array, offset, length);
    const missing = target.length - readFully(this.in, target);
    if (missing > 0) throw endedEarly(missing);
  }

  /** Discards up to `count` bytes, and gives how many. Over a `CipherInputStream` that may be none, as in Java. */
  skipBytes(count: number): number {
    let total = 0;
    for (let skipped = asInteger(count, 'count'); skipped > 0 && total < count; total += skipped) {
      skipped = this.in.skip(count - total);
    }
    return total;
  }

  /** Whether the next byte is not zero. */
  readBoolean(): boolean {
    return this.readUnsignedByte() !== 0;
  }

  /** A byte, which here is always from 0 to 255. */
  readByte(): number {
    return this.readUnsignedByte();
  }

  /** A byte from 0 to 255. */
  readUnsignedByte(): number {
    const byte = this.in.read();
    if (byte < 0) throw endedEarly(1);
    return byte;
  }

  /** A signed 16-bit integer. */
  readShort(): number {
    return this.#next(2, (view) => view.getInt16(0));
  }

  /** An unsigned 16-bit integer. */
  readUnsignedShort(): number {
    return this.readShort() & 0xffff;
  }

  /** A string of one UTF-16 unit. */
  readChar(): string {
    return String.fromCharCode(this.readUnsignedShort());
  }

  /** A signed 32-bit integer. */
  readInt(): number {
    return this.#next(4, (view) => view.getInt32(0));
  }

  /** A signed 64-bit integer. */
  readLong(): bigint {
    return this.#next(8, (view) => view.getBigInt64(0));
  }

  /** A floating-point number of 32 bits. */
  readFloat(): number {
    return this.#next(4, (view) => view.getFloat32(0));
  }

  /** A floating-point number of 64 bits. */
  readDouble(): number {
    return this.#next(8, (view) => view.getFloat64(0));
  }

  /** What `writeUTF` wrote. */
  readUTF(): string {
    return wiping(new Uint8Array(this.readUnsignedShort()), (encoded) => {
      this.readFully(encoded);
      return decodeModifiedUtf8(encoded);
    });
  }

  /** A line of ISO-8859-1 without its LF, CR or CRLF, or null at the end of the stream. */
  readLine(): string | null {
    let line = '';
    for (let byte = this.in.read(); byte !== LINE_FEED; byte = this.in.read()) {
      if (byte < 0) return line || null;
      if (byte === CARRIAGE_RETURN) {
        this.#skipLineFeed();
        break;
      }
      line += String.fromCharCode(byte);
    }
    return line;
  }

  #skipLineFeed(): void {
    const next = this.in.read();
    if (next >= 0 && next !== LINE_FEED) this.in = Pushback.before(this.in, next);
  }

  #next<Value>(size: number, decode: (view: DataView) => Value): Value {
    return wiping(this.#bytes, (bytes) => {
      this.readFully(bytes, 0, size);
      return decode(this.#view);
    });
  }
}

/** `java.io.DataOutputStream`. */
export class DataOutputStream extends FilterOutputStream {
  readonly #bytes = new Uint8Array(8);
  readonly #view = dataView(this.#bytes);
  #written = 0;

  override write(data: number | Bytes, offset?: number, length?: number): void {
    const bytes = bytesToWrite(data, offset, length);
    if (typeof data === 'number') this.out.write(data);
    else this.out.write(bytes, 0, bytes.length);
    this.#written += bytes.length;
  }

  /** Writes 1 or 0. */
  writeBoolean(value: boolean): void {
    this.writeByte(Number(asBoolean(value, 'value')));
  }

  /** Writes the low 8 bits of a number. */
  writeByte(value: number): void {
    this.out.write(asInteger(value, 'value'));
    this.#written++;
  }

  /** Writes the low 16 bits of a number. */
  writeShort(value: number): void {
    this.#view.setInt16(0, asInteger(value, 'value'));
    this.#put(this.#bytes, 2);
  }

  /** Writes a UTF-16 unit, given as a number or as a string of one. */
  writeChar(value: number | string): void {
    this.writeShort(typeof value === 'string' && value.length === 1 ? value.charCodeAt(0) : (value as number));
  }

  /** Writes the low 32 bits of a number. */
  writeInt(value: number): void {
    this.#view.setInt32(0, asInteger(value, 'value'));
    this.#put(this.#bytes, 4);
  }

  /** Writes a signed 64-bit number. */
  writeLong(value: number | bigint): void {
    this.#view.setBigInt64(0, asLong(value, 'value'));
    this.#put(this.#bytes);
  }

  /** Writes a floating-point number in 32 bits. */
  writeFloat(value: number): void {
    this.#view.setFloat32(0, asNumber(value));
    this.#put(this.#bytes, 4);
  }

  /** Writes a floating-point number in 64 bits. */
  writeDouble(value: number): void {
    this.#view.setFloat64(0, asNumber(value));
    this.#put(this.#bytes);
  }

  /** Writes the low byte of each UTF-16 unit. */
  writeBytes(text: string): void {
    this.#put(latin1Bytes(asRequiredString(text, 'text')));
  }

  /** Writes each UTF-16 unit in two bytes. */
  writeChars(text: string): void {
    const { length } = asRequiredString(text, 'text');
    for (let i = 0; i < length; i++) this.writeShort(text.charCodeAt(i));
  }

  /** Writes a size in two bytes, and then up to 65,535 bytes of Java's modified UTF-8. */
  writeUTF(text: string): void {
    this.#put(encodeModifiedUtf8(asRequiredString(text, 'text')));
  }

  /** How many bytes were written. As in Java, it stops counting at 2^31 - 1. */
  size(): number {
    return Math.min(this.#written, MAX_INT);
  }

  #put(bytes: Uint8Array, length: number = bytes.length): void {
    wiping(bytes, () => this.out.write(bytes, 0, length));
    this.#written += length;
  }
}
