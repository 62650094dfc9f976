// The commands that run the library: `encrypt`, `decrypt`, `explain` and `list`. They take the same options.
import { Security } from '../index.js';
import { type Command, UsageError, describeOptions, parseCommandLine } from './command.js';
import * as crypt from './crypt.js';
import { explain as explanation } from './explain.js';
import { withLibrary } from './library-command.js';
import { list as listing } from './list.js';
import { ANSWER_OPTIONS, CIPHER_HELP, OPTIONS, type Options } from './options.js';

/** Names Android's provider, so that no other steps in for what Android lacks. */
async function onAndroid(options: Options): Promise<Options> {
  if (options.provider) throw new UsageError('--android chooses the provider. Leave out --provider');
  const android = new (await import('../android.js')).AndroidProvider();
  Security.insertProviderAt(android, 1);
  return { ...options, provider: android.getName() };
}

function command(
  help: string,
  act: (subject: string | undefined, options: Options) => string | Promise<void>,
): Command {
  async function run(args: string[]): Promise<number> {
    const { words, options } = await parseCommandLine(args, OPTIONS);
    if (words.length > 1) throw new UsageError('This command takes one name. Give files with --in and --out');
    return withLibrary(options, async () => {
      const text = await act(words[0], options.android ? await onAndroid(options) : options);
      if (text) process.stdout.write(text);
      return 0;
    });
  }
  return { help, run };
}

function transformationOf(subject: string | undefined): string {
  if (subject) return subject;
  throw new UsageError('Name a transformation, such as AES/GCM/NoPadding');
}

export const encrypt = command(CIPHER_HELP, (subject, options) => crypt.encrypt(transformationOf(subject), options));

export const decrypt = command(CIPHER_HELP, (subject, options) => crypt.decrypt(transformationOf(subject), options));

export const explain = command(describeOptions(ANSWER_OPTIONS), (subject, options) =>
  explanation(transformationOf(subject), options),
);

export const list = command(describeOptions(ANSWER_OPTIONS), listing);
