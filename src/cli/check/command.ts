// `check`: runs the Java and its port on the same inputs.
import fs from 'node:fs';
import path from 'node:path';
import { readExample } from '../../check/examples.js';
import { findJdk } from '../../check/java/jdk.js';
import { PORT_SIDE } from '../../check/port/files.js';
import { serve } from '../../check/port/harness.js';
import { loadParser, loadTranslator } from '../../translate/load.js';
import {
  type Command,
  type OptionsOf,
  UsageError,
  describeOptions,
  numberOption,
  parseCommandLine,
} from '../command.js';
import { note } from '../note.js';
import { Progress } from '../progress.js';
import { printMessages } from '../translate/messages.js';
import { SOURCE_OPTIONS, readSources } from '../translate/sources.js';
import { isSuccess, reportJson, reportText, titleOf } from './report.js';

const OPTIONS = {
  against: ['DIR', 'the port: a folder of TypeScript or JavaScript, or one file'],
  ...SOURCE_OPTIONS,
  'class-path': ['JAR...', 'libraries that the Java needs, such as BouncyCastle. By default CLASSPATH'],
  example: ['CALL...', 'a call of your own, in Java: \'Aes.decrypt("q83v", hex("00ff"))\''],
  examples: ['FILE', 'such calls, one on each line'],
  'any-exception': ['', 'where Java throws, accept an exception of any class'],
  'time-limit': ['SECONDS', 'how long one call may take. By default 10'],
  json: ['', 'print the verdicts as JSON'],
} as const;

const HELP = `Calls each public method in Java and in the port with the same inputs, and compares what they do. It needs a JDK.
This runs your code. It calls no Java method that reaches files, the network or anything that cannot be translated.

${describeOptions(OPTIONS)}
The exit code is 0 if something was checked and nothing differs, 1 otherwise, and 2 if the command line is wrong.
`;

type Options = OptionsOf<typeof OPTIONS>;

/** The class path with absolute paths. A folder stands for its classes and for its jars. */
function classPathOf(options: Options): string {
  const given = options['class-path']?.flatMap((each) => each.split(path.delimiter)).filter(Boolean);
  const absent = given?.find((entry) => !fs.existsSync(entry.replace(/\*$/, '.')));
  if (absent) throw new UsageError(`--class-path names ${absent}, which is not there`);
  const entries = (given ?? process.env.CLASSPATH?.split(path.delimiter) ?? []).map((entry) => path.resolve(entry));
  const isFolder = (entry: string): boolean => !entry.endsWith('*') && fs.existsSync(path.join(entry, '/'));
  return entries.flatMap((entry) => (isFolder(entry) ? [entry, path.join(entry, '*')] : [entry])).join(path.delimiter);
}

function examplesOf({ example = [], examples }: Options): string[] {
  if (examples !== undefined && !fs.existsSync(examples)) throw new UsageError(`There is no file ${examples}`);
  const lines = examples === undefined ? [] : fs.readFileSync(examples, 'utf8').split(/\r?\n/);
  return [...example, ...lines.filter((line) => !/^\s*(\/\/|$)/.test(line))];
}

async function run(args: string[]): Promise<number> {
  if (process.env[PORT_SIDE]) return serve();
  const { words, options } = await parseCommandLine(args, OPTIONS);
  const { against } = options;
  if (!against) throw new UsageError('Name the folder of the port with --against');
  if (!fs.existsSync(against)) throw new UsageError(`There is no file or folder ${against}`);
  const seconds = numberOption(options, 'time-limit') ?? 10;
  if (seconds < 1 || seconds > 86_400) throw new UsageError('--time-limit is from 1 to 86400 seconds');
  const [classPath, examples] = [classPathOf(options), examplesOf(options)];
  const { sources, sourcePath } = await readSources(words, options);
  const jdk = findJdk();

  const [translate, parse] = await Promise.all([loadTranslator(), loadParser()]);
  const translation = translate(sources, { sourcePath });
  // Other obstacles become the reasons of the methods that they touch. A file that cannot be read has no methods.
  const read = new Set(translation.files.map(({ source }) => source));
  const faults = translation.messages.filter(({ kind, file }) => kind === 'obstacle' && !read.has(file));
  printMessages(faults);
  note(`Running your code on Java ${jdk.release} and on Node ${process.versions.node}`);
  // The port's side starts in this module too, and must load the library only as the port finds it.
  const { checkPort } = await import('../../check/check.js');
  const progress = new Progress();
  const findings = await checkPort({
    translation,
    javaScript: () => translate(sources, { sourcePath, js: true }).files,
    files: sources.map((source) => source.path),
    against,
    jdk,
    classPath,
    command: fs.realpathSync(process.argv[1]),
    limitMs: 1000 * seconds,
    anyException: options['any-exception'],
    examples: (methods) =>
      examples.flatMap((text, i) => {
        const calls = readExample(text, parse, methods);
        if (calls.length > 0) return calls;
        throw new UsageError(
          `Example ${i + 1} is not a call, with literals for arguments, of a method that can be checked`,
        );
      }),
    onProgress: (method) => progress.show(() => `Calling ${titleOf(method)}`),
  }).finally(() => progress.end());
  process.stdout.write(options.json ? reportJson(findings) : reportText(findings));
  return isSuccess(findings) && faults.length === 0 ? 0 : 1;
}

/** `jca-ts check`. */
export const check: Command = { help: HELP, run };
