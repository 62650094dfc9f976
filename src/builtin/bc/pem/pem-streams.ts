import { DecoderException } from '../../../engine/exceptions.js';
import { type PemDialect, type PemField, endLine, linesOf, readPemBlock, writePemBlock } from '../../../format/pem.js';
import { InputStream, asInputStream } from '../../../io/input-stream.js';
import { type Reader, StringReader, type Writer } from '../../../io/string-streams.js';
import { hasMethod, required, wrongType } from '../../../lang/arguments.js';
import { unpack } from '../../../lang/base64.js';
import { wiping } from '../../../lang/bytes.js';
import { DISPOSE } from '../../../lang/destroyable.js';
import { IOException } from '../../../lang/exceptions.js';
import { PemHeader, PemObject } from './pem-object.js';

/** BEGIN must have its line to itself, so a block that is indented or follows a byte-order mark is passed over. */
const PEM_READER: PemDialect = {
  opening: (line) => /^-----BEGIN ([^-]+)-----$/.exec(line)?.[1],
  // The length comes first, or else a long label would be copied for each short line.
  closing: (line, label) =>
    line.length > label.length && !line.includes(':') && line.includes(endLine(label).slice(0, -5)) ? '' : undefined,
};

/** Unlike the certificate factories, this reader insists on the padding. */
function decode(base64: string): Uint8Array {
  const digits = base64.replace(/[ \t\r]/g, '');
  if (digits.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(digits)) return unpack(digits);
  throw new DecoderException('The PEM block does not hold Base64, or that is cut short');
}

/** The header lines of a block as pairs. */
export const fieldsOf = (block: PemObject): PemField[] =>
  block.getHeaders().map((each) => [each.getName(), each.getValue()]);

/**
 * Reads the blocks of PEM text, of any type.
 *
 * @example
 * const der = new PemReader(new StringReader(text)).readPemObject()?.getContent();
 */
export class PemReader {
  readonly #source: Reader;

  /** Takes text, a reader or a stream. */
  constructor(source: string | Reader | InputStream) {
    if (typeof required(source, 'source') === 'string') this.#source = new StringReader(source as string);
    else if (source instanceof InputStream) this.#source = asInputStream(source);
    else if (hasMethod<Reader>(source, 'read') && hasMethod<Reader>(source, 'close')) this.#source = source;
    else throw wrongType('source', 'a string, a Reader or an InputStream', source);
  }

  /**
   * The next block, or null if there is none. Text between blocks is passed over.
   * @throws IOException if the block has no end, DecoderException if it does not hold Base64
   */
  readPemObject(): PemObject | null {
    const block = readPemBlock(
      linesOf(() => this.#source.read()),
      PEM_READER,
    );
    if (!block) return null;
    const headers = block.fields.map(([name, value]) => new PemHeader(name, value));
    return wiping(decode(block.base64), (content) => new PemObject(block.label, headers, content));
  }

  /** Closes the source. */
  close(): void {
    this.#source.close();
  }

  /** The same as `close`. */
  [DISPOSE](): void {
    this.close();
  }
}

/** Writes blocks of PEM, with LF at the end of each line. */
export class PemWriter {
  #sink: Writer | undefined;

  /** What is written reaches `sink` at once. */
  constructor(sink: Writer) {
    if (!hasMethod<Writer>(required(sink, 'sink'), 'append'))
      throw wrongType('sink', 'a Writer, such as a StringWriter', sink);
    this.#sink = sink;
  }

  /** Writes a block. */
  writeObject(block: { generate(): PemObject }): void {
    const generated: unknown = hasMethod<PemObject>(required(block, 'block'), 'generate') && block.generate();
    if (!(generated instanceof PemObject)) throw wrongType('block', 'a PemObject', block);
    const sink = this.#openSink();
    sink.write(
      wiping(generated.getContent(), (content) => writePemBlock(generated.getType(), fieldsOf(generated), content)),
    );
  }

  /** Flushes the sink. */
  flush(): void {
    this.#openSink().flush();
  }

  /** Closes the sink. */
  close(): void {
    this.#sink?.close();
    this.#sink = undefined;
  }

  /** The same as `close`. */
  [DISPOSE](): void {
    this.close();
  }

  #openSink(): Writer {
    if (this.#sink) return this.#sink;
    throw new IOException('The writer is closed');
  }
}
