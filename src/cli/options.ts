import { parseArgs } from 'node:util';
import { nearest } from '../advice/spelling.js';

/** The command line is wrong, as opposed to the key or the data. */
export class UsageError extends Error {}

/** Each option's value, and what `--help` says of it. */
const OPTIONS = {
  provider: ['NAME', 'SunJCE or BC. By default the first that can, with BC last'],
  java: ['RELEASE', 'the Java to follow: 17 (the default), 21 or 25'],
  in: ['FILE', 'the input. By default standard input'],
  out: ['FILE', 'a file, which changes only on success, or a device or pipe. By default standard output'],
  'in-format': ['FORMAT', 'raw (the default), hex or base64'],
  'out-format': ['FORMAT', 'raw (the default), hex or base64'],
  'key-file': ['FILE', 'a secret key, an RSA or EC key, or a certificate'],
  'key-env': ['NAME', 'the same, from an environment variable'],
  'key-format': ['FORMAT', 'hex, base64, raw, or text as from getBytes. By default the first that fits'],
  'password-file': ['FILE', 'the password of a PBE cipher, an encrypted key or a key in a store'],
  'password-env': ['NAME', 'the same, from an environment variable'],
  keystore: ['FILE', 'a PKCS12, JKS or JCEKS store that holds the key'],
  alias: ['NAME', "the key's entry, if the store has several"],
  'storepass-file': ['FILE', "the store's password, if it differs from the key's"],
  'storepass-env': ['NAME', 'the same, from an environment variable'],
  iv: ['BYTES', 'the IV or nonce. Without it, encrypt draws one and prints it'],
  'iv-prefix': ['', 'the IV stands before the ciphertext'],
  'tag-bits': ['NUMBER', 'the size of the authentication tag. For GCM, by default 128'],
  aad: ['BYTES', 'associated data, as text unless it says otherwise'],
  counter: ['NUMBER', "the first block number for SunJCE's ChaCha20. By default 1"],
  salt: ['BYTES', 'the salt of a PBE cipher'],
  iterations: ['NUMBER', 'its iteration count'],
  'mgf1-digest': ['NAME', "OAEP's mask digest, such as SHA-256, in place of the provider's default"],
  help: ['', 'print this'],
  version: ['', 'print the version'],
} as const;

type Name = keyof typeof OPTIONS;

/** The options that were given. */
export type Options = { readonly [N in Name]?: (typeof OPTIONS)[N][0] extends '' ? boolean : string };

const SHORT: Partial<Record<Name, string>> = { in: 'i', out: 'o', help: 'h', version: 'v' };

/** The text of `--help`. */
export function usage(): string {
  const lines = Object.entries(OPTIONS).map(([name, [value, meaning]]) => {
    const short = SHORT[name as Name];
    return `  ${short ? `-${short},` : '   '} ${`--${name} ${value}`.padEnd(22)} ${meaning}`;
  });
  return `Checks a port against Java from the shell.

Usage:
  jca-ts encrypt TRANSFORMATION [options]
  jca-ts decrypt TRANSFORMATION [options]
  jca-ts explain TRANSFORMATION [--provider NAME] [--java RELEASE]   defaults, sizes, layout and safety
  jca-ts list [TYPE] [--provider NAME]                               providers and their services

Options:
${lines.join('\n')}

BYTES is hex or Base64. Write hex:…, base64:… or text:… to say which.
The exit code is 0 on success, 1 if the work failed, and 2 if the command line is wrong.

Example:
  jca-ts decrypt AES/GCM/NoPadding --key-env KEY --iv-prefix --in-format base64 -i secret.txt
`;
}

/** Splits a command line into its words and its options. */
export function parseCommandLine(args: string[]): { words: string[]; options: Options } {
  const names = Object.keys(OPTIONS) as Name[];
  const config = names.map((name) => [
    name,
    { type: OPTIONS[name][0] ? 'string' : 'boolean', ...(SHORT[name] && { short: SHORT[name] }) },
  ]);
  try {
    const { positionals, values } = parseArgs({ args, allowPositionals: true, options: Object.fromEntries(config) });
    return { words: positionals, options: values as Options };
  } catch (error) {
    const unknown = /^Unknown option '-+(.*?)'/.exec((error as Error).message)?.[1];
    if (unknown === undefined) throw new UsageError((error as Error).message.split('\n').join(' '));
    if (names.includes(`${unknown}-env` as Name)) {
      throw new UsageError(`Other users can see a command line. Use --${unknown}-file or --${unknown}-env`);
    }
    const guess = nearest(unknown, names);
    throw new UsageError(`There is no option '${unknown}'${guess ? `. Did you mean --${guess}?` : ''}`);
  }
}

/** The value of an option that is a whole number. */
export function numberOption(options: Options, name: 'tag-bits' | 'counter' | 'iterations'): number | undefined {
  const text = options[name];
  if (text === undefined) return undefined;
  if (/^\d{1,10}$/.test(text)) return Number(text);
  throw new UsageError(`--${name} takes a whole number`);
}

/** The value of an option that is one of a few words. */
export function choiceOption<Choice extends string>(
  options: Options,
  name: 'java' | 'in-format' | 'out-format' | 'key-format',
  choices: readonly Choice[],
): Choice | undefined {
  const choice = options[name]?.toLowerCase() as Choice | undefined;
  if (choice === undefined || choices.includes(choice)) return choice;
  throw new UsageError(`--${name} is one of ${choices.join(', ')}`);
}
