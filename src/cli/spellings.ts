// Bytes as people write them down.
import { UsageError } from './command.js';

/** The ways to spell bytes in text. */
export type Spelling = 'hex' | 'base64';

const PATTERNS: Readonly<Record<Spelling, (text: string) => boolean>> = {
  hex: (text) => text.length % 2 === 0 && !/[^\da-f]/i.test(text),
  base64: (text) => text.replace(/={1,2}$/, '').length % 4 !== 1 && !/[^\w+/=-]|=[^=]|===/.test(text),
};

/** The bytes that `text` spells, whatever its letter case, spaces and line breaks. Nothing if it is no such spelling. */
export function spelled(text: string, spelling: Spelling): Uint8Array | undefined {
  const compact = text.replace(/\s+/g, '').replace(/^(["'])(.*)\1$/, '$2');
  const digits = spelling === 'hex' ? compact.replace(/^0x|:/gi, '') : compact;
  return PATTERNS[spelling](digits) ? Buffer.from(digits, spelling) : undefined;
}

/** The value of an option that is bytes. */
export function bytesOption<Name extends 'iv' | 'salt' | 'aad' | 'expect'>(
  options: { readonly [N in NoInfer<Name>]?: string },
  name: Name,
): Uint8Array | undefined {
  const usual = name === 'aad' || name === 'expect' ? 'text' : undefined;
  const value = options[name];
  if (value === undefined) return undefined;
  const [, form = usual, text] = /^(?:(hex|base64|text):)?(.*)$/s.exec(value) as string[];
  if (form === 'text') return Buffer.from(text);
  const bytes = form ? spelled(text, form as Spelling) : (spelled(text, 'hex') ?? spelled(text, 'base64'));
  if (bytes) return bytes;
  throw new UsageError(`--${name} is not ${form ?? 'hex or Base64'}. For the bytes of the text itself, write text:…`);
}

/** Spells a stream of bytes, on one line, between `before` and `after`. */
export async function* spell(
  chunks: AsyncIterable<Uint8Array>,
  spelling: Spelling,
  before = '',
  after = '',
): AsyncGenerator<string> {
  let [lead, rest] = [before, Buffer.alloc(0)];
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([rest, chunk]);
    // Base64 needs no padding after a multiple of three bytes.
    const whole = bytes.length - (bytes.length % 3);
    yield lead + bytes.toString(spelling, 0, whole);
    [lead, rest] = ['', bytes.subarray(whole)];
  }
  yield `${lead}${rest.toString(spelling)}${after}\n`;
}
