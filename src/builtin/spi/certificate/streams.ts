// Finds certificates in a stream as Java does, without reading ahead.
import { toDefiniteForm } from '../../../format/asn1/ber.js';
import {
  CONTEXT,
  INDEFINITE,
  MAX_DER_SIZE,
  OBJECT_IDENTIFIER,
  SEQUENCE,
  SET,
  checkSize,
  readSequence,
} from '../../../format/asn1/der.js';
import { readOid } from '../../../format/asn1/identifiers.js';
import type { InputStream } from '../../../io/input-stream.js';
import { concat, unpack } from '../../../lang/bytes.js';
import { EOFException, IOException } from '../../../lang/exceptions.js';

const SIGNED_DATA = '1.2.840.113549.1.7.2';
const MAX_TEXT_SIZE = 2 ** 21;

/** Takes text from a stream, a character at a time. */
class TextScanner {
  readonly #stream: InputStream;
  #count = 0;
  #peeked: number | undefined;

  constructor(stream: InputStream, first: number) {
    this.#stream = stream;
    this.#peeked = first;
  }

  /** The text up to and with the first of the characters in `stops`. It is empty only at the end of the stream. */
  readThrough(stops: string): string {
    let text = '';
    for (let byte = this.#peeked ?? this.#stream.read(); byte >= 0; byte = this.#stream.read()) {
      if (++this.#count > MAX_TEXT_SIZE)
        throw new IOException('A PEM block and the text before it are limited to 2 MiB');
      const character = String.fromCharCode(byte);
      text += character;
      if (stops.includes(character)) break;
    }
    this.#peeked = undefined;
    return text;
  }
}

/** The next value in DER or block in PEM, or nothing if there is none. Throws `IOException` for a broken one. */
export function readBlock(stream: InputStream, first: number = stream.read()): Uint8Array | undefined {
  if (first < 0) return undefined;
  const block = first === SEQUENCE ? readDer(stream) : readPem(new TextScanner(stream, first));
  return block && definite(block);
}

/** BouncyCastle writes its bundles with the indefinite lengths of BER. */
export function definite(encoded: Uint8Array): Uint8Array {
  return encoded[1] === INDEFINITE ? toDefiniteForm(encoded) : encoded;
}

function readDer(stream: InputStream): Uint8Array {
  const readExactly = (count: number): Uint8Array => {
    const bytes = new Uint8Array(count);
    if (stream.readNBytes(bytes, 0, count) < count) throw new EOFException('The data is cut short');
    return bytes;
  };
  const [form] = readExactly(1);
  if (form === INDEFINITE) return concat(Uint8Array.of(SEQUENCE, form), stream.readNBytes(MAX_DER_SIZE));
  const digits = readExactly(form < 0x80 ? 0 : form & 0x7f);
  const size = form < 0x80 ? form : digits.reduce((sum, digit) => sum * 256 + digit, 0);
  checkSize(size);
  return concat(Uint8Array.of(SEQUENCE, form), digits, readExactly(size));
}

function readPem(scanner: TextScanner): Uint8Array | undefined {
  let header: string;
  do header = scanner.readThrough('\r\n');
  while (header && !header.startsWith('-----'));
  if (!header) return undefined;
  const body = scanner.readThrough('-');
  const linesEndInCr = header.endsWith('\r') && !body.startsWith('\n');
  const footer = `-${scanner.readThrough(linesEndInCr ? '\r\n' : '\n')}`;
  const label = /^-----BEGIN (.*)-----$/.exec(header.trimEnd())?.[1];
  if (label === undefined || footer.trimEnd() !== `-----END ${label}-----`) {
    throw new IOException('The PEM block is cut short, or its BEGIN and END lines do not match');
  }
  try {
    return unpack(body.slice(0, -1));
  } catch {
    throw new IOException('The PEM block does not hold Base64');
  }
}

/** The encodings of the certificates in a PKCS#7 bundle (RFC 2315, 9.1), or nothing if this is no bundle. */
export function bundledCertificates(encoded: Uint8Array): Uint8Array[] | undefined {
  const contentInfo = readSequence(encoded);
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
