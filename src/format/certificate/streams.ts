// Finds certificates in a stream as Java does, without reading ahead.
import type { InputStream } from '../../io/input-stream.js';
import { unpack } from '../../lang/base64.js';
import { EOFException, Exception, IOException } from '../../lang/exceptions.js';
import { CertificateException, CertificateParsingException } from '../../lang/security-exceptions.js';
import { leadingSequence, readBerSequence } from '../asn1/ber.js';
import {
  CONSTRUCTED,
  CONTEXT,
  INDEFINITE,
  OBJECT_IDENTIFIER,
  SEQUENCE,
  SET,
  checkDepth,
  checkSize,
} from '../asn1/der.js';
import { readOid } from '../asn1/identifiers.js';
import { CERTIFICATE, PEM_TEXT, describeFile } from '../file-kinds.js';
import { type PemDialect, linesOf, readPemBlock } from '../pem.js';
import { concatAll } from '../store/data-streams.js';

const SIGNED_DATA = '1.2.840.113549.1.7.2';
const SAMPLE_SIZE = 128;

/** Reads values in DER and blocks in PEM, and remembers how the stream started. */
class BlockReader {
  readonly #stream: InputStream;
  readonly #dialect: PemDialect;
  readonly #start: number[] = [];
  #lastBlock: Uint8Array | undefined;

  constructor(stream: InputStream, dialect: PemDialect) {
    this.#stream = stream;
    this.#dialect = dialect;
  }

  /** Whether no byte has come. */
  get isEmpty(): boolean {
    return this.#start.length === 0;
  }

  /** What the first bytes show the last PEM block, or else the stream, to be, unless that is what was wanted. */
  describe(): string | undefined {
    const description = describeFile(this.#lastBlock ?? Uint8Array.from(this.#start));
    return description === CERTIFICATE || description === PEM_TEXT ? undefined : description;
  }

  /** The next value or block, or nothing if there is none. Throws `IOException` for a broken one. */
  next(): Uint8Array | undefined {
    const first = this.#read();
    if (first === SEQUENCE) return this.#readSequence();
    const peeked = [first];
    const block = readPemBlock(
      linesOf(() => peeked.pop() ?? this.#read()),
      this.#dialect,
    );
    if (!block) return undefined;
    if (block.fields.length > 0) throw new IOException('The PEM block has header lines, as an encrypted key does');
    try {
      return (this.#lastBlock = unpack(block.base64));
    } catch {
      throw new IOException('The PEM block does not hold Base64');
    }
  }

  #read(): number {
    const byte = this.#stream.read();
    if (byte >= 0 && this.#start.length < SAMPLE_SIZE) this.#start.push(byte);
    return byte;
  }

  /** The whole encoding of a SEQUENCE whose tag was read. */
  #readSequence(): Uint8Array {
    const parts: Uint8Array[] = [Uint8Array.of(SEQUENCE)];
    let size = 0;
    const take = (count: number): Uint8Array => {
      checkSize((size += count));
      const bytes = new Uint8Array(count);
      if (this.#stream.readNBytes(bytes, 0, count) < count) throw new EOFException('The data is cut short');
      this.#start.push(...bytes.subarray(0, SAMPLE_SIZE - this.#start.length));
      parts.push(bytes);
      return bytes;
    };
    // Gives false for the two zeros that end an indefinite length.
    const takeRest = (tag: number, depth: number): boolean => {
      checkDepth(depth);
      const [form] = take(1);
      if (form === INDEFINITE && tag & CONSTRUCTED) while (takeRest(take(1)[0], depth + 1));
      else take(form < 0x80 ? form : take(form & 0x7f).reduce((sum, digit) => sum * 256 + digit, 0));
      return tag !== 0 || form !== 0;
    };
    takeRest(SEQUENCE, 0);
    return concatAll(parts);
  }
}

/** Runs `read` on the blocks of a stream. A failure is a `CertificateException` that says what the stream holds. */
export function readingBlocks<T>(stream: InputStream, dialect: PemDialect, read: (blocks: BlockReader) => T): T {
  const blocks = new BlockReader(stream, dialect);
  try {
    return read(blocks);
  } catch (cause) {
    if (!(cause instanceof Exception)) throw cause;
    const description = blocks.describe();
    const Failure = cause instanceof CertificateParsingException ? CertificateParsingException : CertificateException;
    const found = description ? `The input is ${description}` : 'No X.509 certificate can be read';
    throw cause instanceof CertificateException && !description
      ? cause
      : new Failure(`${found}. ${cause.message}`, cause);
  }
}

/**
 * The encodings of the certificates in a PKCS#7 bundle (RFC 2315, 9.1), or nothing if this is no bundle.
 * Whatever follows the bundle is ignored, such as the zeros that fill its place in a signed PDF.
 */
export function bundledCertificates(encoded: Uint8Array): Uint8Array[] | undefined {
  if (encoded[0] !== SEQUENCE) return undefined;
  const contentInfo = readBerSequence(leadingSequence(encoded));
  if (contentInfo.nextTag !== OBJECT_IDENTIFIER || readOid(contentInfo) !== SIGNED_DATA) return undefined;
  const fields = contentInfo.enter(CONTEXT).enter();
  fields.readInt();
  fields.read(SET);
  fields.read(SEQUENCE);
  const certificates: Uint8Array[] = [];
  if (fields.nextTag !== CONTEXT) return certificates;
  for (const list = fields.enter(CONTEXT); list.nextTag !== undefined;) certificates.push(list.readEncoded());
  // The other choices are attribute certificates.
  return certificates.filter(([tag]) => tag === SEQUENCE);
}
