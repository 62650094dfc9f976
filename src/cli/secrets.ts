// Keys and passwords come from a file or the environment, never from the command line.
import fs from 'node:fs';
import { decodeSavedText } from '../format/saved-text.js';
import { UsageError } from './command.js';
import { note } from './note.js';

type Sources<Name extends string> = { readonly [N in `${NoInfer<Name>}-${'file' | 'env'}`]?: string };

/** What `--NAME-file` or `--NAME-env` points to, as it was saved. */
export function savedSecret<Name extends string>(options: Sources<Name>, name: Name): Uint8Array | undefined {
  const [file, variable] = [options[`${name}-file`], options[`${name}-env`]];
  if (file !== undefined && variable !== undefined)
    throw new UsageError(`Give --${name}-file or --${name}-env, not both`);
  if (variable === undefined) return file === undefined ? undefined : readSecretFile(file, name);
  const value = process.env[variable];
  // The name is not repeated: it may be the secret itself, given by mistake.
  if (value === undefined)
    throw new UsageError(`--${name}-env takes the name of an environment variable, and that one is not set`);
  return Buffer.from(value);
}

function readSecretFile(file: string, name: string): Uint8Array {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    throw new Error(`Cannot read the file that --${name}-file names (${(error as NodeJS.ErrnoException).code})`, {
      cause: error,
    });
  }
}

/** Text without the line break that an editor adds at the end. */
export function oneLine(saved: Uint8Array, what: string): string {
  const text = decodeSavedText(saved);
  if (text.includes('\ufffd')) throw new Error(`The ${what} is neither UTF-8 nor UTF-16. Save it again as UTF-8`);
  return text.replace(/[\r\n]+$/, '');
}

/** A warning for a saved secret that has white space at an end, but for the last line break. */
export function spaceWarning(saved: Uint8Array, what: string): string[] {
  const text = decodeSavedText(saved).replace(/[\r\n]+$/, '');
  return text === text.trim() || text.includes('\ufffd')
    ? []
    : [`The ${what} starts or ends with white space, which counts`];
}

/** The password that `--NAME-file` or `--NAME-env` points to. */
export function passwordOf<Name extends string>(options: Sources<Name>, name: Name): string | undefined {
  const saved = savedSecret(options, name);
  const password = saved && oneLine(saved, 'password');
  if (password === '') note('The password is empty');
  else if (saved) spaceWarning(saved, 'password').forEach(note);
  return password;
}
