// `encrypt` and `decrypt`.
import { buffer } from 'node:stream/consumers';
import { decodeSavedText } from '../format/saved-text.js';
import { BadPaddingException, type Cipher, IllegalBlockSizeException } from '../index.js';
import { choiceOption } from './command.js';
import { type Chunks, insideEnc, isFile, readAtLeast, readInput, spelledMessage } from './input.js';
import { note } from './note.js';
import type { Options } from './options.js';
import { writeOutput } from './output-file.js';
import { attempt } from './profile.js';
import { type Parts, join, sizeOf, split } from './recipe/layout.js';
import { chosenOptions } from './recipe/parameters.js';
import { Recipe } from './recipe/recipe.js';
import { openSegments, sealSegments } from './recipe/rsa.js';
import { SM2_FORMATS, openSm2, sealSm2 } from './recipe/sm2.js';
import { type Spelling, spell, spelled } from './spellings.js';
import { isTerminal, onlyText } from './terminal.js';

type Input = AsyncGenerator<Uint8Array>;

const FORMATS = ['raw', 'hex', 'base64'] as const;
/** So much of the input's start is looked at, to tell what it is. */
const GLANCE = 4096;

/** Encrypts the input. */
export async function encrypt(transformation: string, options: Options): Promise<void> {
  const recipe = new Recipe(transformation, options, true);
  const input = decoded(readInput(options.in), choiceOption(options, 'in-format', FORMATS) ?? 'raw');
  let format = choiceOption(options, 'out-format', FORMATS);
  if (!format && options.jasypt) return write(options, spell(seal(recipe, input), 'base64', 'ENC(', ')'));
  if (!format && isTerminal(options.out)) {
    note('Writing Base64, since the output is a terminal. To decrypt it, pass --in-format base64');
    format = 'base64';
  }
  const output = seal(recipe, input);
  await write(options, !format || format === 'raw' ? output : spell(output, format));
}

/** Decrypts the input. */
export async function decrypt(transformation: string, given: Options): Promise<void> {
  let recipe = new Recipe(transformation, given, false);
  let input: Input = readInput(given.in);
  if (recipe.meaning.keyKind === 'password' && !recipe.hasSalt()) {
    const start = await readAtLeast(GLANCE, input);
    if (/\bENC\(/.test(decodeSavedText(start))) recipe = recipe.with({ jasypt: true });
    input = joined(start, input);
  }
  const { options } = recipe;
  const inFormat = choiceOption(options, 'in-format', FORMATS) ?? (options.jasypt ? 'base64' : 'raw');
  const outFormat = choiceOption(options, 'out-format', FORMATS);
  let start: Uint8Array | undefined;
  const watched = async function* (chunks: Chunks): Input {
    for await (const chunk of chunks) yield ((start ??= chunk.subarray(0, GLANCE)), chunk);
    if (!start?.length) note('The input is empty. If it comes from a pipe, check the command before this one');
  };
  const output = open(recipe, watched(decoded(input, inFormat)));
  try {
    if (outFormat && outFormat !== 'raw') await write(options, spell(output, outFormat));
    else await write(options, !outFormat && isTerminal(options.out) ? onlyText(output) : output);
  } catch (error) {
    if (start && (error instanceof BadPaddingException || error instanceof IllegalBlockSizeException)) {
      error.message += `. ${wayOn(inFormat === 'raw' ? spellingOf(start) : undefined)}`;
    }
    throw error;
  }
}

function spellingOf(start: Uint8Array): Spelling | undefined {
  const text = decodeSavedText(start);
  // A start may end in the middle of a byte's digits.
  const digits = (attempt(() => insideEnc(text)) ?? text).replace(/\s/g, '').slice(0, 64);
  return (['hex', 'base64'] as const).find((spelling) => spelled(digits, spelling)?.length);
}

function wayOn(spelling: Spelling | undefined): string {
  if (spelling) return `The input looks like text: pass --in-format ${spelling}`;
  return "If you are unsure how it was made, try 'jca-ts identify'";
}

function write(options: Options, output: AsyncIterable<Uint8Array | string>): Promise<void> {
  return writeOutput(isFile(options.out) ? options.out : undefined, output);
}

async function* joined(start: Uint8Array, rest: Chunks): Input {
  yield start;
  yield* rest;
}

async function* decoded(chunks: Chunks, format: Spelling | 'raw'): Input {
  if (format === 'raw') return yield* chunks;
  const bytes = spelledMessage(await buffer(chunks), format);
  if (!bytes) throw new Error(`The input is not ${format}. Check --in-format`);
  yield bytes;
}

async function* through(cipher: Cipher, input: Chunks): Input {
  for await (const chunk of input) yield cipher.update(chunk);
  yield cipher.doFinal();
}

async function* seal(recipe: Recipe, input: Chunks): Input {
  const { options, layout } = recipe;
  const sm2Format = choiceOption(options, 'sm2-format', SM2_FORMATS);
  const parts = recipe.drawParts();
  const cipher = recipe.start(parts);
  const chosen = chosenOptions(cipher, recipe, parts);
  if (chosen.length > 0) note(`To decrypt, pass ${chosen.join(' ')}`);
  yield join(layout.prefix, parts);
  if (options.segments) yield sealSegments(() => recipe.start(parts), recipe.key(), await buffer(input));
  else if (sm2Format) yield sealSm2(cipher, recipe.key(), await buffer(input), sm2Format);
  else yield* through(cipher, input);
  yield join(layout.suffix, parts);
}

async function* open(recipe: Recipe, input: Input): Input {
  const { layout, meaning, options } = recipe;
  const start = await readAtLeast(layout.suffix.length > 0 ? Infinity : sizeOf(layout.prefix), input);
  const { parts: carried, body } = split(layout, start);
  const parts: Parts = { ...recipe.givenParts(), ...carried };
  const [cipher, rest] = [recipe.start(parts), joined(body, input)];
  if (meaning.keyKind === 'RSA') return yield openSegments(cipher, recipe.key(), await buffer(rest));
  if (!/^SM2/i.test(meaning.name)) return yield* through(cipher, rest);
  const named = choiceOption(options, 'sm2-format', SM2_FORMATS);
  const formats = named ? [named] : SM2_FORMATS;
  const { plain, format, lacks04 } = openSm2(() => recipe.start(parts), recipe.key(), await buffer(rest), formats);
  if (lacks04 || format !== formats[0])
    note(`Read the ciphertext as ${format.toUpperCase()}${lacks04 ? ', without its leading 04' : ''}`);
  yield plain;
}
