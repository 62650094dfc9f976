import fs from 'node:fs';
import { createRequire } from 'node:module';
import { BouncyCastleProvider } from '../bc.js';
import { Security } from '../index.js';
import { nearest } from '../advice/spelling.js';
import { Exception } from '../lang/exceptions.js';
import { RELEASES, RELEASE_PROPERTY } from '../provider/releases.js';
import { crypt } from './crypt.js';
import { explain } from './explain.js';
import { list } from './list.js';
import { note } from './note.js';
import { type Options, UsageError, choiceOption, parseCommandLine, usage } from './options.js';

type Command = (subject: string | undefined, options: Options) => string | Promise<void>;

function transformationOf(subject: string | undefined): string {
  if (subject) return subject;
  throw new UsageError('Name a transformation, such as AES/GCM/NoPadding');
}

const COMMANDS = new Map<string, Command>([
  ['encrypt', (subject, options) => crypt(true, transformationOf(subject), options)],
  ['decrypt', (subject, options) => crypt(false, transformationOf(subject), options)],
  ['explain', (subject, options) => explain(transformationOf(subject), options)],
  ['list', list],
]);

function version(): string {
  const manifest = createRequire(import.meta.url).resolve('jca-ts/package.json');
  return `${JSON.parse(fs.readFileSync(manifest, 'utf8')).version}\n`;
}

function run(args: string[]): string | Promise<void> {
  const { words, options } = parseCommandLine(args);
  const [name, subject, ...extra] = words;
  if (options.help || name === 'help') return usage();
  if (options.version) return version();
  const command = COMMANDS.get(name);
  if (!command) {
    const guess = name && nearest(name, [...COMMANDS.keys()]);
    throw new UsageError(guess ? `Did you mean '${guess}'?` : `Name a command: ${[...COMMANDS.keys()].join(', ')}`);
  }
  if (extra.length > 0) throw new UsageError(`${name} takes one name. Give files with --in and --out`);
  Security.setProperty(RELEASE_PROPERTY, choiceOption(options, 'java', RELEASES) ?? RELEASES[0]);
  Security.addProvider(new BouncyCastleProvider());
  return command(subject, options);
}

/** Runs a command line, and gives the exit code. */
export async function main(args: string[]): Promise<number> {
  // A reader that has seen enough, such as `head`, closes the pipe.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' && process.exit(0));
  try {
    const text = await run(args);
    if (text) process.stdout.write(text);
    return 0;
  } catch (error) {
    const isUsage = error instanceof UsageError;
    note(error instanceof Exception ? `${error.name}: ${error.message}` : (error as Error).message);
    if (`${error}`.includes(RELEASE_PROPERTY)) note('On the command line, that setting is --java');
    if (isUsage) note("See 'jca-ts --help'");
    return isUsage ? 2 : 1;
  }
}
