// From a file's bytes to its text.
import { isUtf8 } from 'node:buffer';
import type { Source } from '../../translate/report.js';
import { UsageError } from '../command.js';

/** Decodes one Java file. */
export type Decoder = (path: string, bytes: Buffer) => Source;

/** Gives the decoder for the value of `--encoding`, which may be absent. A byte-order mark counts for more than either. */
export async function decoderFor(encoding: string | undefined): Promise<Decoder> {
  const decode = encoding === undefined ? undefined : await namedDecoder(encoding);
  return (path, bytes) => {
    const marked = markedEncoding(bytes);
    if (!marked && decode) {
      const text = decode(bytes);
      return { path, text, isDamaged: text.includes('\uFFFD') && !(/^utf-?8$/i.test(encoding!) && isUtf8(bytes)) };
    }
    const unicode = marked ?? unmarkedUtf16(bytes) ?? 'utf-8';
    if (unicode !== 'utf-8') {
      const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
      return { path, text: (unicode === 'utf-16be' ? units.swap16() : units).toString('utf16le') };
    }
    const text = bytes.toString('utf8');
    if (isUtf8(bytes)) return { path, text };
    // Some characters of other encodings pass for UTF-8 by chance, so in such a file only ASCII can be trusted.
    return { path, text: marked ? text : text.replace(/[^\0-\x7F]/g, '\uFFFD'), isDamaged: true };
  };
}

/** The library decodes as javac does. `TextDecoder` would take ISO-8859-1 for windows-1252, among other things. */
async function namedDecoder(encoding: string): Promise<(bytes: Uint8Array) => string> {
  const { newString } = await import('../../util.js');
  try {
    newString(Uint8Array.of(0x20), encoding);
  } catch (error) {
    throw new UsageError(`--encoding: ${(error as Error).message}`);
  }
  return (bytes) => newString(bytes, encoding);
}

function markedEncoding([first, second, third]: Buffer): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** Java starts with an ASCII character, and half of one is zero in UTF-16. */
function unmarkedUtf16([first, second]: Buffer): string | undefined {
  if (first === 0 && second > 0) return 'utf-16be';
  return second === 0 && first > 0 ? 'utf-16le' : undefined;
}
