// Finds the command that is named, and loads only that one.
import { parseArgs } from 'node:util';
import { type Command, UsageError, configOf, describeOptions, guess } from './command.js';
import { note } from './note.js';
import { CIPHER_HELP, OPTIONS } from './options.js';

/** A command's arguments, what it is for, and its code. */
type Row = readonly [takes: string, does: string, load: () => Promise<Command>];

const COMMANDS: Readonly<Record<string, Row>> = {
  translate: ['PATH...', 'turns Java into TypeScript', async () => (await import('./translate/command.js')).translate],
  check: [
    'PATH... --against DIR',
    'compares a port with its Java',
    async () => (await import('./check/command.js')).check,
  ],
  playground: ['', 'serves a page to paste Java into', async () => (await import('./playground.js')).playground],
  encrypt: ['TRANSFORMATION', 'encrypts a file or a pipe', async () => (await import('./ciphers.js')).encrypt],
  decrypt: ['TRANSFORMATION', 'decrypts a file or a pipe', async () => (await import('./ciphers.js')).decrypt],
  identify: [
    '--secret-env NAME',
    'finds the recipe of a sample',
    async () => (await import('./identify/command.js')).identify,
  ],
  explain: ['TRANSFORMATION', 'defaults, sizes, layout and safety', async () => (await import('./ciphers.js')).explain],
  list: ['[TYPE]', 'providers and their services', async () => (await import('./ciphers.js')).list],
};

const GENERAL_OPTIONS = {
  help: ['', "print this. After a command's name, print that command's help", 'h'],
  version: ['', 'print the version', 'v'],
} as const;

function usageLine(name: string): string {
  const [takes, does] = COMMANDS[name];
  return `  ${`jca-ts ${name} ${takes}`.padEnd(40)} ${does}\n`;
}

function overview(): string {
  return `Java's cryptography from the shell.

Usage:
${Object.keys(COMMANDS).map(usageLine).join('')}
${describeOptions(GENERAL_OPTIONS)}
The exit code is 0 on success, 1 if the work failed, and 2 if the command line is wrong.

For encrypt and decrypt:

${CIPHER_HELP}`;
}

function print(text: string): number {
  process.stdout.write(text);
  return 0;
}

async function run(args: string[]): Promise<number> {
  // Options may stand before the command's name, and the value of one may look like a name.
  const options = configOf({ ...OPTIONS, ...GENERAL_OPTIONS });
  const { tokens, values } = parseArgs({ args, options, strict: false, tokens: true });
  const words = tokens.filter((token) => token.kind === 'positional');
  const wantsHelp = values.help || words[0]?.value === 'help';
  const word = words.at(words[0]?.value === 'help' ? 1 : 0);
  if (values.version && !wantsHelp) return print((await import('./version.js')).version());
  if (!word || !Object.hasOwn(COMMANDS, word.value)) {
    if (wantsHelp) return print(overview());
    const meant = word && (await guess(word.value, Object.keys(COMMANDS)));
    throw new UsageError(meant ? `Did you mean '${meant}'?` : `Name a command: ${Object.keys(COMMANDS).join(', ')}`);
  }
  const [, , load] = COMMANDS[word.value];
  const command = await load();
  if (wantsHelp) return print(`Usage:\n${usageLine(word.value)}\n${command.help}`);
  return command.run(args.filter((_, index) => index !== word.index));
}

/** Runs a command line, and gives the exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    return await run(args);
  } catch (error) {
    note((error as Error).message);
    if (!(error instanceof UsageError)) return 1;
    note("See 'jca-ts --help'");
    return 2;
  }
}
