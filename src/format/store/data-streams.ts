// The encodings of java.io.DataInput and DataOutput, in which JKS, JCEKS and BKS are written.
import type { Certificate } from '../../key/certificate/certificate.js';
import { ByteAccumulator, MAX_BUFFERED_BYTES } from '../../lang/byte-accumulator.js';
import { concat, dataView, readInt32BE } from '../../lang/bytes.js';
import { EOFException, IOException } from '../../lang/exceptions.js';
import { decodeModifiedUtf8, encodeModifiedUtf8 } from '../../lang/modified-utf8.js';
import { CertificateException } from '../../lang/security-exceptions.js';

/** Like `concat`, for more parts than a call can take. */
export function concatAll(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new ByteAccumulator(MAX_BUFFERED_BYTES);
  for (const part of parts) joined.append(part, 0, part.length);
  return joined.bytes.subarray(0, joined.length);
}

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

/** A certificate after its type. */
export function typedCertificate(certificate: Certificate): Uint8Array {
  return concat(encodeModifiedUtf8(certificate.getType()), sized(certificate.getEncoded()));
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

  /** What `encodeModifiedUtf8` wrote. */
  readUtf(): string {
    return decodeModifiedUtf8(this.read(dataView(this.read(2)).getUint16(0)));
  }

  /** A view of the DER that `typedCertificate` wrote. */
  readTypedCertificate(): Uint8Array {
    if (/^X\.?509$/i.test(this.readUtf())) return this.readSized();
    throw new CertificateException('The key store holds a certificate of a type other than X.509');
  }
}
