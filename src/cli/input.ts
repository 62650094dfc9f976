// What `--in` names, and the text that a ciphertext comes wrapped in.
import fs from 'node:fs';
import { decodeSavedText } from '../format/saved-text.js';
import { withProgress } from './progress.js';
import { type Spelling, spelled } from './spellings.js';

/** Bytes as they arrive. */
export type Chunks = AsyncIterable<Uint8Array>;

/** Whether the value of `--in` or `--out` names a file, and not the standard stream. */
export function isFile(name: string | undefined): name is string {
  return name !== undefined && name !== '-';
}

/** The bytes of a file, or of standard input. */
export async function* readInput(file: string | undefined): AsyncGenerator<Uint8Array> {
  if (!isFile(file)) return yield* withProgress(process.stdin);
  const stats = fs.statSync(file);
  if (stats.isDirectory()) throw new Error(`${file} is a folder. Give --in the name of a file`);
  yield* withProgress(fs.createReadStream(file), stats.size);
}

/** Reads until there are `size` bytes or the input ends, and leaves the rest of it to be read. */
export async function readAtLeast(size: number, chunks: AsyncIterator<Uint8Array>): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  for (let length = 0; length < size;) {
    const { done, value } = await chunks.next();
    if (done) break;
    pieces.push(value);
    length += value.length;
  }
  return Buffer.concat(pieces);
}

/** What stands inside Jasypt's `ENC(…)`, which may be on a line of a properties or YAML file. */
export function insideEnc(text: string): string | undefined {
  const values = [...text.matchAll(/\bENC\(([\w\s+/=-]*)\)/g)];
  if (values.length > 1) throw new Error(`The input has ${values.length} values in ENC(…). Give one at a time`);
  return values[0]?.[1];
}

/** The bytes of a spelled message. Its fields may be spelled one by one and joined by colons, as in `iv:ciphertext`. */
export function spelledMessage(saved: Uint8Array, spelling: Spelling): Uint8Array | undefined {
  const text = decodeSavedText(saved);
  const whole = spelled(insideEnc(text) ?? text, spelling);
  if (whole || spelling === 'hex') return whole;
  const pieces = text.split(':').map((piece) => spelled(piece, spelling));
  return pieces.every((piece) => piece !== undefined) ? Buffer.concat(pieces) : undefined;
}
