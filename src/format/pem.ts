// PEM (RFC 7468), with the headers of RFC 1421. The certificate factories and BC's PEM classes all read it with
// `readPemBlock`, each under its dialect.
import { toBase64 } from '../lang/base64.js';
import { IOException } from '../lang/exceptions.js';
import { fromHex } from '../lang/hex.js';

const LINE_LENGTH = 64;
const MAX_TEXT_SIZE = 2 ** 21;

/** A line such as `Proc-Type: 4,ENCRYPTED`. */
export type PemField = readonly [name: string, value: string];

/** What stands between a BEGIN and an END line. */
export interface PemBlock {
  readonly label: string;
  readonly fields: readonly PemField[];
  /** Not yet checked, because readers differ in what they forgive. */
  readonly base64: string;
}

/** How a reader tells the first and the last line of a block. Either method throws `IOException` for a broken line. */
export interface PemDialect {
  /** The label of the block that this line opens. Nothing passes over the line. */
  opening(line: string): string | undefined;
  /** If this line closes the block, the Base64 that it has before the marker. */
  closing(line: string, label: string): string | undefined;
}

/** Gives the next line without its end, or nothing after the last. */
export type LineSource = () => string | undefined;

/** The line that opens a block. */
export const beginLine = (label: string): string => `-----BEGIN ${label}-----`;

/** The line that closes a block. */
export const endLine = (label: string): string => `-----END ${label}-----`;

/**
 * The lines of one block and of the text before it. It does not read ahead, so the first CR LF gives a further, empty
 * line, and from the first LF on only LF ends a line.
 * @param read gives the next character, or -1
 */
export function linesOf(read: () => number): LineSource {
  let [size, endsAtCr] = [0, true];
  return () => {
    let line = '';
    for (let unit = read(); unit >= 0; unit = read()) {
      if (++size > MAX_TEXT_SIZE) throw new IOException('A PEM block and the text before it are limited to 2 MiB');
      const character = String.fromCharCode(unit);
      if (character === '\n') endsAtCr = false;
      if (character === '\n' || (character === '\r' && endsAtCr)) return line.replace(/\r$/, '');
      line += character;
    }
    return line || undefined;
  };
}

/** Reads up to the end of the next block, if there is one. Throws `IOException` if it has no end. */
export function readPemBlock(nextLine: LineSource, dialect: PemDialect): PemBlock | undefined {
  for (let line = nextLine(); line !== undefined; line = nextLine()) {
    const label = dialect.opening(line);
    if (label !== undefined) return readBody(nextLine, dialect, label);
  }
  return undefined;
}

function readBody(nextLine: LineSource, dialect: PemDialect, label: string): PemBlock {
  const fields: PemField[] = [];
  let base64 = '';
  for (let line = nextLine(); line !== undefined; line = nextLine()) {
    const last = dialect.closing(line, label);
    if (last !== undefined) return { label, fields, base64: base64 + last };
    const colon = line.indexOf(':');
    if (colon < 0) base64 += line;
    else fields.push([line.slice(0, colon), line.slice(colon + 1).trim()]);
  }
  throw new IOException('The PEM block is cut short: no END line matches its BEGIN line');
}

/** Encodes a block, with LF at the end of each line. */
export function writePemBlock(label: string, fields: readonly PemField[], content: Uint8Array): string {
  const head = fields.length > 0 ? [...fields.map(([name, value]) => `${name}: ${value}`), ''] : [];
  const body = toBase64(content, { urlSafe: false, padded: true, lineLength: LINE_LENGTH, separator: '\n' });
  return [beginLine(label), ...head, ...(body ? [body] : []), endLine(label), ''].join('\n');
}

/** How OpenSSL encrypted a block: its name of the cipher, such as `AES-128-CBC`, and the IV. */
export interface DekInfo {
  readonly cipher: string;
  readonly iv: Uint8Array;
}

/** What the fields of an encrypted block say. Nothing if it is not encrypted. Throws `IOException`. */
export function dekInfoOf(fields: readonly PemField[]): DekInfo | undefined {
  const valueOf = (name: string): string => fields.find(([its]) => its === name)?.[1] ?? '';
  return valueOf('Proc-Type') === '4,ENCRYPTED' ? parseDekInfo(valueOf('DEK-Info')) : undefined;
}

/** Decodes the value of the field `DEK-Info`, or throws `IOException`. */
export function parseDekInfo(value: string): DekInfo {
  const [, cipher, iv] = /^([\w-]{1,40}),((?:[\da-f]{2}){8,16})$/i.exec(value) ?? [];
  if (!iv) throw new IOException('The DEK-Info line is damaged');
  return { cipher, iv: fromHex(iv) };
}
