import fs from 'node:fs';
import { loadTranslator } from '../../translate/load.js';
import type { OutputFile } from '../../translate/report.js';
import { type Command, UsageError, describeOptions, parseCommandLine } from '../command.js';
import { note } from '../note.js';
import { printMessages } from './messages.js';
import { writeModules } from './out-folder.js';
import { SOURCE_OPTIONS, readSources } from './sources.js';

const OPTIONS = {
  out: ['DIR', "write each module into its package's folders there, and not to standard output", 'o'],
  ...SOURCE_OPTIONS,
  'crypto-only': ['', 'translate only the methods that use cryptography, their public callers, and what those reach'],
  js: ['', 'write JavaScript in place of TypeScript'],
  android: ['', "give Android's answers, also where the Java imports nothing of Android"],
  json: ['', 'print a report on each member in place of the code'],
  force: ['', 'overwrite files in the folder of --out, even if you have changed them'],
} as const;

const HELP = `A PATH is a Java file, a folder of them, or - for standard input. A pasted method or bare statements will do.
A member is translated exactly, or it is left out and named on standard error.

${describeOptions(OPTIONS)}
The exit code is 0 if all is translated, 1 if something is left out or not written, and 2 if the command line is wrong.
`;

/** Where there are several modules, each is headed by its name. */
const listing = (files: readonly OutputFile[]): string =>
  files.map(({ path, code }) => (files.length > 1 ? `// ${path}\n${code}` : code)).join('\n');

async function run(args: string[]): Promise<number> {
  const { words, options } = await parseCommandLine(args, OPTIONS);
  const { out, js, android } = options;
  if (out === '' || (out && fs.statSync(out, { throwIfNoEntry: false })?.isDirectory() === false)) {
    throw new UsageError('--out takes a folder');
  }
  const { sources, sourcePath } = await readSources(words, options);
  const translate = await loadTranslator();
  const cryptoOnly = options['crypto-only'];
  const { files, members, messages } = translate(sources, { sourcePath, cryptoOnly, js, android });

  printMessages(messages);
  const isExact = messages.every(({ kind }) => kind !== 'obstacle') && members.every(({ translated }) => translated);
  if (isExact && members.length === 0)
    note(cryptoOnly ? 'No method here uses cryptography' : 'The Java has no members');
  const isWritten = out === undefined || writeModules(out, files, sources, options.force ?? false);
  if (options.json) process.stdout.write(`${JSON.stringify({ members }, null, 2)}\n`);
  else if (out === undefined) process.stdout.write(listing(files));
  return isExact && isWritten ? 0 : 1;
}

/** `jca-ts translate`. */
export const translate: Command = { help: HELP, run };
