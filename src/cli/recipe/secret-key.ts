// A secret key: read from its spelling, or derived from a password, at a size that the cipher takes.
import { decodeSavedText } from '../../format/saved-text.js';
import { InvalidKeyException } from '../../index.js';
import { UsageError, choiceOption, numberOption } from '../command.js';
import { note } from '../note.js';
import type { Options } from '../options.js';
import { LARGEST_TRIED, type Offer, type Profile, attempt, inWords } from '../profile.js';
import { oneLine, spaceWarning } from '../secrets.js';
import { spelled } from '../spellings.js';
import type { Derivation } from './derivations.js';

/** The values of `--key-format`, in the order in which they are tried. */
const KEY_FORMATS = {
  hex: (saved: Uint8Array) => spelled(decodeSavedText(saved), 'hex'),
  base64: (saved: Uint8Array) => spelled(decodeSavedText(saved), 'base64'),
  raw: (saved: Uint8Array) => saved,
  text: (saved: Uint8Array) => Buffer.from(oneLine(saved, 'key')),
};

/** One way to read a saved key. */
export interface Reading {
  readonly format: keyof typeof KEY_FORMATS;
  readonly bytes: Uint8Array;
}

const FORMAT_NAMES = Object.keys(KEY_FORMATS) as Reading['format'][];

/** The different keys that saved bytes could mean. */
export function readingsOf(saved: Uint8Array): Reading[] {
  const all = FORMAT_NAMES.flatMap((format) => {
    const bytes = attempt(() => KEY_FORMATS[format](saved));
    return bytes?.length ? { format, bytes } : [];
  });
  // Bytes that are plain text read the same as raw and as text, and the later name says more.
  return all.filter(({ bytes }, i) => !all.slice(i + 1).some((later) => Buffer.compare(bytes, later.bytes) === 0));
}

const describe = ({ format, bytes }: Reading): string => `${format}: ${bytes.length} bytes`;

/** The key in the format that is named, or else in the first that gives a size which the cipher takes. */
export function readKey(saved: Uint8Array, offers: Offer[], options: Options): Uint8Array {
  const format = choiceOption(options, 'key-format', FORMAT_NAMES);
  if (format) {
    const bytes = KEY_FORMATS[format](saved);
    if (bytes?.length) return bytes;
    throw new InvalidKeyException(bytes ? 'The key is empty' : `The key is not ${format}. Check --key-format`);
  }
  if (decodeSavedText(saved).trim() === '' && saved.length < 8) throw new InvalidKeyException('The key is empty');
  const readings = readingsOf(saved);
  const [chosen = lastResort(saved, readings, offers[0].profile()), ...others] = readings.filter(({ bytes }) =>
    offers.some(({ profile }) => profile().takesKeyOf(bytes.length)),
  );
  const rivals = others.map(
    (other) => `It also fits as ${describe(other)}. For that, pass --key-format ${other.format}`,
  );
  note([`Read the key as ${describe(chosen)}`, ...rivals].join('. '));
  return chosen.bytes;
}

/** Says which sizes would fit, unless the cipher refused the trial for another reason: then it will say so itself. */
function lastResort(saved: Uint8Array, readings: Reading[], profile: Profile): Reading {
  const sizes = profile.keySizes();
  if (sizes.length === 0) return readings[0];
  spaceWarning(saved, 'key').forEach(note);
  throw new InvalidKeyException(
    `${profile.transformation} takes a key of ${inWords(sizes)} bytes, and this one reads as ` +
      `${readings.map(describe).join(', or ')}. If it is a password, pass it with --password-file or --password-env, ` +
      "and name a derivation with --derive. 'jca-ts identify' finds the one that a sample was made with",
  );
}

/** The size in bytes of a derived key: that of `--key-bits`, or the derivation's usual one, cut to suit the cipher. */
export function derivedSize(derivation: Derivation, profile: Profile, options: Options): number {
  const bits = numberOption(options, 'key-bits');
  if (bits !== undefined) {
    if (bits % 8 === 0 && bits > 0 && bits <= 8 * LARGEST_TRIED) return bits / 8;
    throw new UsageError('--key-bits is a multiple of 8, such as 128 or 256');
  }
  const size = [32, 24, 16, 8].find((each) => each <= derivation.usualSize && profile.takesKeyOf(each));
  if (!size) throw new UsageError(`With ${derivation.name}, ${profile.transformation} needs --key-bits`);
  note(`The derived key has ${8 * size} bits. For another size, pass --key-bits`);
  return size;
}
