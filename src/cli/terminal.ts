// Bytes that are not text can garble a terminal, or give it orders.
import fs from 'node:fs';
import { isatty } from 'node:tty';
import { type Chunks, isFile } from './input.js';
import { attempt } from './profile.js';

/** Whether text is free of control characters, but for tabs and line breaks. */
export const isPrintable = (text: string): boolean => !/[^\P{Cc}\t\n\r]/u.test(text);

/** Whether the value of `--out` leads to a terminal. */
export function isTerminal(out: string | undefined): boolean {
  if (!isFile(out)) return isatty(1);
  if (!attempt(() => fs.statSync(out).isCharacterDevice())) return false;
  const fd = fs.openSync(out, fs.constants.O_WRONLY | fs.constants.O_NOCTTY);
  try {
    return isatty(fd);
  } finally {
    fs.closeSync(fd);
  }
}

/** Passes text on, and stops at anything else. It still reads to the end, where a cipher may have more to say. */
export async function* onlyText(chunks: Chunks): AsyncGenerator<string> {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let isText = true;
  for await (const chunk of chunks) {
    const text: string | undefined = isText ? attempt(() => decoder.decode(chunk, { stream: true })) : undefined;
    if (text !== undefined && isPrintable(text)) yield text;
    else isText = false;
  }
  if (isText && attempt(() => decoder.decode()) === '') return;
  throw new Error(
    'The output is not text, so it is kept from the terminal. Pass --out FILE or --out-format hex. ' +
      'If you expected text, check the key and the IV',
  );
}
