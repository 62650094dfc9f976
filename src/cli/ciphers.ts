// The commands that run the library: `encrypt`, `decrypt`, `explain` and `list`. They take the same options.
import { BouncyCastleProvider } from '../bc.js';
import { Security } from '../index.js';
import { Exception } from '../lang/exceptions.js';
import { RELEASES, RELEASE_PROPERTY } from '../provider/releases.js';
import { type Command, UsageError, choiceOption, describeOptions, parseCommandLine } from './command.js';
import { crypt } from './crypt.js';
import { explain as explanation } from './explain.js';
import { list as listing } from './list.js';
import { note } from './note.js';
import { CIPHER_HELP, OPTIONS, type Options, PROVIDER_OPTIONS } from './options.js';

function command(
  help: string,
  act: (subject: string | undefined, options: Options) => string | Promise<void>,
): Command {
  async function run(args: string[]): Promise<number> {
    const { words, options } = await parseCommandLine(args, OPTIONS);
    if (words.length > 1) throw new UsageError('This command takes one name. Give files with --in and --out');
    Security.setProperty(RELEASE_PROPERTY, choiceOption(options, 'java', RELEASES) ?? RELEASES[0]);
    Security.addProvider(new BouncyCastleProvider());
    try {
      const text = await act(words[0], options);
      if (text) process.stdout.write(text);
      return 0;
    } catch (error) {
      if (!(error instanceof Exception)) throw error;
      note(`${error.name}: ${error.message}`);
      if (error.message.includes(RELEASE_PROPERTY)) note('On the command line, that setting is --java');
      return 1;
    }
  }
  return { help, run };
}

function transformationOf(subject: string | undefined): string {
  if (subject) return subject;
  throw new UsageError('Name a transformation, such as AES/GCM/NoPadding');
}

export const encrypt = command(CIPHER_HELP, (subject, options) => crypt(true, transformationOf(subject), options));

export const decrypt = command(CIPHER_HELP, (subject, options) => crypt(false, transformationOf(subject), options));

export const explain = command(describeOptions(PROVIDER_OPTIONS), (subject, options) =>
  explanation(transformationOf(subject), options),
);

export const list = command(describeOptions(PROVIDER_OPTIONS), listing);
