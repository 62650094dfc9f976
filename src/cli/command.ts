// What a command is, and how its options are declared, read and described. This loads nothing of the library.
import { type ParseArgsConfig, parseArgs } from 'node:util';

/** The command line is wrong, as opposed to the key or the data. */
export class UsageError extends Error {}

/**
 * For each option: the name of its value, what `--help` says of it, and perhaps its letter.
 * A flag's value is `''`, and one that ends in `...` may be given several times.
 */
export type OptionTable = Readonly<Record<string, readonly [value: string, meaning: string, letter?: string]>>;

type Value<Name> = Name extends '' ? boolean : Name extends `${string}...` ? string[] : string;

/** The options of a table that were given. */
export type OptionsOf<Table extends OptionTable> = { readonly [Name in keyof Table]?: Value<Table[Name][0]> };

/** One of the commands of `jca-ts`. */
export interface Command {
  /** What its `--help` prints below the usage line. */
  readonly help: string;
  /** Runs it with the arguments that stand around its name, and gives the exit code. */
  run(args: string[]): number | Promise<number>;
}

/** The lines of `--help` for a table of options. */
export function describeOptions(table: OptionTable): string {
  const lines = Object.entries(table).map(
    ([name, [value, meaning, letter]]) =>
      `  ${letter ? `-${letter},` : '   '} ${`--${name} ${value}`.padEnd(22)} ${meaning}\n`,
  );
  return `Options:\n${lines.join('')}`;
}

/** A table of options as `parseArgs` takes it. */
export function configOf(table: OptionTable): ParseArgsConfig['options'] {
  return Object.fromEntries(
    Object.entries(table).map(([name, [value, , short]]) => [
      name,
      { type: value ? 'string' : 'boolean', multiple: value.endsWith('...'), ...(short && { short }) },
    ]),
  );
}

/** The candidate that was probably meant. The speller is bundled with the library, so it loads only after a slip. */
export async function guess(name: string, candidates: string[]): Promise<string | undefined> {
  return (await import('../advice/spelling.js')).nearest(name, candidates);
}

/** Splits a command's arguments into its words and its options. */
export async function parseCommandLine<Table extends OptionTable>(
  args: string[],
  table: Table,
): Promise<{ words: string[]; options: OptionsOf<Table> }> {
  try {
    const { positionals, values } = parseArgs({ args, allowPositionals: true, options: configOf(table) });
    return { words: positionals, options: values as OptionsOf<Table> };
  } catch (error) {
    const unknown = /^Unknown option '-+(.*?)'/.exec((error as Error).message)?.[1];
    if (unknown === undefined) throw new UsageError((error as Error).message.split('\n').join(' '));
    if (`${unknown}-env` in table) {
      throw new UsageError(`Other users can see a command line. Use --${unknown}-file or --${unknown}-env`);
    }
    const meant = await guess(unknown, Object.keys(table));
    throw new UsageError(`There is no option '${unknown}'${meant ? `. Did you mean --${meant}?` : ''}`);
  }
}

/** The value of an option that is a whole number. */
export function numberOption<Name extends string>(
  options: { readonly [N in NoInfer<Name>]?: string },
  name: Name,
): number | undefined {
  const text = options[name];
  if (text === undefined) return undefined;
  if (/^\d{1,10}$/.test(text)) return Number(text);
  throw new UsageError(`--${name} takes a whole number`);
}

/** The value of an option that is one of a few words. */
export function choiceOption<Name extends string, Choice extends string>(
  options: { readonly [N in NoInfer<Name>]?: string },
  name: Name,
  choices: readonly Choice[],
): Choice | undefined {
  const choice = options[name]?.toLowerCase() as Choice | undefined;
  if (choice === undefined || choices.includes(choice)) return choice;
  throw new UsageError(`--${name} is one of ${choices.join(', ')}`);
}
