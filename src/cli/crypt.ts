// `encrypt` and `decrypt`.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { Cipher, type Provider } from '../index.js';
import { providersFor } from '../provider/lookup.js';
import { decodeSavedText } from '../format/saved-text.js';
import { keyFrom } from './keys.js';
import { note } from './note.js';
import { UsageError, choiceOption } from './command.js';
import type { Options } from './options.js';
import { writeOutput } from './output-file.js';
import { chosenOptions, specFrom } from './parameters.js';
import { Profile, attempt, meaningOf } from './profile.js';
import { withProgress } from './progress.js';
import { bytesOption, spell, spelled } from './spellings.js';

type Chunks = AsyncIterable<Uint8Array>;

const FORMATS = ['raw', 'hex', 'base64'] as const;

/** Puts the input through a cipher. */
export async function crypt(encrypting: boolean, transformation: string, options: Options): Promise<void> {
  const outFormat = choiceOption(options, 'out-format', FORMATS) ?? 'raw';
  const inFormat = choiceOption(options, 'in-format', FORMATS) ?? 'raw';
  const first = Cipher.getInstance(transformation, options.provider).getProvider();
  const meaning = meaningOf(transformation, first);
  const key = keyFrom(options, meaning, first, encrypting);

  const givenIv = bytesOption(options, 'iv');
  const needsIvSize = options['iv-prefix'] || (encrypting && (options['tag-bits'] ?? options.counter) !== undefined);
  const ivSize = givenIv?.length ?? (needsIvSize ? defaultIvSize(transformation, first) : 0);
  if (options['iv-prefix'] && givenIv && !encrypting) throw new UsageError('Give --iv or --iv-prefix, not both');

  /** As in Java, a later provider steps in if an earlier one refuses the key or the parameters. */
  const start = (iv: Uint8Array | undefined): Cipher => {
    const startIn = (provider: Provider): Cipher => {
      const cipher = Cipher.getInstance(transformation, provider);
      cipher.init(
        encrypting ? Cipher.ENCRYPT_MODE : Cipher.DECRYPT_MODE,
        key,
        specFrom(options, meaningOf(transformation, provider), iv),
      );
      return cipher;
    };
    const started = providersFor(options.provider).reduce<Cipher | undefined>(
      (cipher, provider) => cipher ?? attempt(() => startIn(provider)),
      undefined,
    );
    if (!started && meaning.keyKind === 'password' && !specFrom(options, meaning, iv)) {
      throw new UsageError(`${transformation} needs --salt and --iterations`);
    }
    const cipher = started ?? startIn(first);
    if (cipher.getProvider() !== first)
      note(`${first.getName()} refuses this key or IV, so ${cipher.getProvider().getName()} answers`);
    const aad = bytesOption(options, 'aad');
    if (aad) cipher.updateAAD(aad);
    return cipher;
  };

  async function* encrypt(input: Chunks): Chunks {
    const iv = givenIv ?? (ivSize > 0 ? randomBytes(ivSize) : undefined);
    const cipher = start(iv);
    const chosen = chosenOptions(cipher, options, meaning);
    if (chosen.length > 0) note(`To decrypt, pass ${chosen.join(' ')}`);
    if (options['iv-prefix'] && iv) yield iv;
    for await (const chunk of input) yield cipher.update(chunk);
    yield cipher.doFinal();
  }

  async function* decrypt(input: Chunks): Chunks {
    let cipher = options['iv-prefix'] ? undefined : start(givenIv);
    let head = Buffer.alloc(0);
    let isEmpty = true;
    for await (const chunk of input) {
      isEmpty &&= chunk.length === 0;
      if (cipher) yield cipher.update(chunk);
      else if ((head = Buffer.concat([head, chunk])).length >= ivSize) {
        yield (cipher = start(head.subarray(0, ivSize))).update(head.subarray(ivSize));
      }
    }
    if (isEmpty) note('The input is empty. If it comes from a pipe, check the command before this one');
    if (!cipher) throw new Error(`The input is shorter than its IV of ${ivSize} bytes`);
    yield cipher.doFinal();
  }

  const output = (encrypting ? encrypt : decrypt)(read(options.in, inFormat));
  await writeOutput(
    isFile(options.out) ? options.out : undefined,
    outFormat === 'raw' ? output : spell(output, outFormat),
  );
}

function isFile(name: string | undefined): name is string {
  return name !== undefined && name !== '-';
}

function defaultIvSize(transformation: string, provider: Provider): number {
  const profile = new Profile(transformation, provider);
  const size = profile.meaning.keyKind !== 'password' && profile.start().getIV()?.length;
  if (size) return size;
  throw new UsageError(`${transformation} takes no IV or tag of its own`);
}

async function* read(file: string | undefined, format: (typeof FORMATS)[number]): Chunks {
  const size = isFile(file) ? fs.statSync(file).size : undefined;
  const chunks = withProgress(isFile(file) ? fs.createReadStream(file) : process.stdin, size);
  if (format === 'raw') return yield* chunks;
  const bytes = spelled(decodeSavedText(await buffer(chunks)), format);
  if (!bytes) throw new Error(`The input is not ${format}. Check --in-format`);
  yield bytes;
}
