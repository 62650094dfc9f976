// `identify`: finds the recipe of a sample, for someone who has its key or password.
import { buffer } from 'node:stream/consumers';
import { decodeSavedText } from '../../format/saved-text.js';
import {
  type Command,
  type OptionsOf,
  UsageError,
  describeOptions,
  numberOption,
  parseCommandLine,
} from '../command.js';
import { insideEnc, isFile, readInput, spelledMessage } from '../input.js';
import { withLibrary } from '../library-command.js';
import { note } from '../note.js';
import { OPTIONS } from '../options.js';
import { Progress } from '../progress.js';
import { savedSecret, spaceWarning } from '../secrets.js';
import { bytesOption } from '../spellings.js';
import { programOf } from './program.js';
import { commandLine, hintsOf, optionsOf, verdict } from './report.js';
import type { Sample } from './sample.js';
import { type Match, Search } from './search.js';
import { Plan, type Stage, describeSearch } from './trials.js';

const IDENTIFY_OPTIONS = {
  'secret-file': ['FILE', 'your one key or password'],
  'secret-env': ['NAME', 'the same, from an environment variable'],
  in: ['FILE', 'one message from the other system: raw, hex, Base64 or ENC(…). By default standard input', 'i'],
  expect: ['BYTES', 'the plaintext or a piece of it, as text unless it says otherwise'],
  iv: ['BYTES', 'the IV, if you know it and the message does not carry it'],
  salt: ['BYTES', 'the salt, likewise'],
  iterations: ['NUMBER', 'the iteration count, in place of the usual ones'],
  aad: OPTIONS.aad,
  java: OPTIONS.java,
} as const;

type Options = OptionsOf<typeof IDENTIFY_OPTIONS>;

async function readSample(options: Options): Promise<Sample> {
  const secret = savedSecret(options, 'secret');
  if (!secret) throw new UsageError('identify needs your key or password: --secret-file or --secret-env');
  if (secret.length === 0) throw new Error('The secret is empty');
  if (!isFile(options.in) && process.stdin.isTTY) throw new UsageError('Give the sample with --in, or through a pipe');
  const saved = await buffer(readInput(options.in));
  const [format = 'raw', message = saved] =
    (['hex', 'base64'] as const)
      .map((each) => [each, spelledMessage(saved, each)] as const)
      .find(([, bytes]) => bytes) ?? [];
  if (message.length === 0) throw new Error('The sample is empty');
  const secretFrom = options['secret-env'] === undefined ? 'file' : 'env';
  const secretName = options[`secret-${secretFrom}`] as string;
  const isInEnc = format !== 'raw' && insideEnc(decodeSavedText(saved)) !== undefined;
  return { file: options.in, saved, format, isInEnc, message, secret, secretFrom, secretName, java: options.java };
}

/** The matches of the first stage that has any. */
function firstMatches(search: Search, stages: Stage[]): Match[] {
  const total = stages.reduce((sum, { cost }) => sum + cost, 1);
  const progress = new Progress(true);
  let done = 0;
  // Most trials end in an exception, and its stack would cost more than the trial.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    for (const stage of stages) {
      progress.show(() => `Trying ${stage.name} (${Math.floor((100 * done) / total)}%)`);
      const matches = search.matchesIn(stage);
      if (matches.length > 0) return matches;
      done += stage.cost;
    }
    return [];
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
    progress.end();
  }
}

async function run(options: Options): Promise<number> {
  // A wrong option must not pass for a recipe that does not fit.
  for (const name of ['iv', 'salt', 'aad', 'expect'] as const) {
    if (bytesOption(options, name)?.length === 0) throw new UsageError(`--${name} is empty`);
  }
  if (numberOption(options, 'iterations') === 0) throw new UsageError('--iterations is 1 or more');
  const sample = await readSample(options);
  const { message, format } = sample;
  const search = new Search(message, bytesOption(options, 'expect'));
  const stages = new Plan(sample.secret, message, options).stages(sample.isInEnc);
  const matches = firstMatches(search, stages);
  const print = (...paragraphs: string[][]): unknown =>
    process.stdout.write(paragraphs.map((lines) => `${lines.join('\n')}\n`).join('\n'));
  if (matches.length > 0) {
    const [best] = matches;
    const line = commandLine(best.trial.transformation, optionsOf(best, sample));
    print(verdict(matches, sample, search.expected), [line], [programOf(best, sample)]);
    return 0;
  }
  spaceWarning(sample.secret, 'secret').forEach(note);
  const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
  print(
    [
      `No recipe fits. Of those that the length allows, ${search.tries} were tried:`,
      ...indented(describeSearch(stages, options)),
    ],
    [`Read as ${format}, the sample has ${message.length} bytes. That suggests:`, ...indented(hintsOf(message))],
    [
      'Check that the secret belongs to this sample. If the other program has a fixed salt, IV or associated data, or an',
      'unusual count, pass --salt, --iv, --aad or --iterations. If the plaintext is short or not UTF-8 text, pass --expect.',
    ],
  );
  return 1;
}

export const identify: Command = {
  help: `Tries the common recipes with your one secret, and prints the best as a decrypt line and as TypeScript.
The exit code is 1 if none fits.

${describeOptions(IDENTIFY_OPTIONS)}
BYTES is hex or Base64. Write hex:…, base64:… or text:… to say which.
`,
  async run(args) {
    const { words, options } = await parseCommandLine(args, IDENTIFY_OPTIONS);
    if (words.length > 0) throw new UsageError('identify takes no name. Give the sample with --in');
    return withLibrary(options, () => run(options));
  },
};
