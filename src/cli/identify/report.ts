// What `identify` says of its result. It holds neither the secret nor any of the plaintext.
import { isFile } from '../input.js';
import type { Options } from '../options.js';
import { fieldOf } from '../recipe/layout.js';
import type { Sample } from './sample.js';
import type { Match } from './search.js';

const ALMOST_CERTAIN = 1e-9;

/** The options of `decrypt` that open the sample. */
export function optionsOf({ trial, sm2Form }: Match, sample: Sample): Options {
  const usualFormat = trial.options.jasypt ? 'base64' : 'raw';
  return {
    [`${trial.secretIs}-${sample.secretFrom}`]: sample.secretName,
    ...trial.options,
    ...(sm2Form && { 'sm2-format': sm2Form.format.toUpperCase() }),
    ...(sample.java && { java: sample.java }),
    ...(sample.format !== usualFormat && { 'in-format': sample.format }),
    ...(isFile(sample.file) && { in: sample.file }),
  };
}

const quoted = (word: string): string => (/^[\w./:,=+@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** A whole command line, for a POSIX shell. */
export function commandLine(transformation: string, options: Options): string {
  const words = Object.entries(options).map(([name, value]) => {
    if (typeof value !== 'string') return `--${name}`;
    if (value.startsWith('-')) return `--${name}=${quoted(value)}`;
    return `${name === 'in' ? '-i' : `--${name}`} ${quoted(value)}`;
  });
  return ['jca-ts decrypt', transformation, ...words].join(' ');
}

function certainty({ trial, chance, kind, plain }: Match, expected: Uint8Array | undefined): string {
  const holdsExpected = expected && Buffer.from(plain).includes(Buffer.from(expected));
  if (trial.check === 'tag') {
    const proof = /^(RSA|SM2)/.test(trial.transformation) ? 'the hash in the message' : 'the tag';
    return `Certain: ${proof} proves this recipe.${expected && !holdsExpected ? ' But the result lacks what you expected.' : ''}`;
  }
  const reasons = [
    trial.check.startsWith('pkcs') && 'the padding is right',
    trial.check === 'zeros' &&
      plain.at(-1) === 0 &&
      'the message is filled up with zero bytes, which decrypt leaves in',
    holdsExpected && 'the result holds what you expected',
    kind === 'text' && 'the result is text',
    kind === 'file' && 'the result starts as a known kind of file does',
  ].filter(Boolean);
  const odds = chance < ALMOST_CERTAIN ? 'a billion' : (10 ** Math.floor(-Math.log10(chance))).toLocaleString('en-US');
  const level = !kind && !holdsExpected ? 'Unsure' : chance < ALMOST_CERTAIN ? 'Almost certain' : 'Likely';
  return `${level}: ${reasons.join(', and ')}. Random bytes do as well less than once in ${odds} searches.`;
}

/** In CBC and CFB, only the first block depends on the IV, so the rest cannot vouch for it. */
function doubtOfIv(match: Match, expected: Uint8Array | undefined, isJasypts: boolean): string | undefined {
  const { trial, recipe, kind, plain } = match;
  const { spoiledByIv: size, options } = trial;
  if (!kind && !expected && trial.check !== 'tag') {
    const orIv = size && plain.length <= size ? ' If it should be text, the IV is missing: pass it with --iv.' : '';
    return `The result is not text, and padding shows only that the key and the cipher fit. To check the rest, pass --expect.${orIv}`;
  }
  // Text under an IV of text often looks like text too.
  if (!size && trial.check === 'zeros' && plain.length === trial.unit)
    return 'One block cannot rule out CBC. If the result reads wrong, the IV is missing: pass it to identify with --iv.';
  if (!size || isJasypts) return undefined;
  if (fieldOf(recipe.layout, 'iv') && !options.suffix)
    return `If the result lacks its first ${size} bytes, the IV is missing from the sample instead: pass it to identify with --iv.`;
  return `Only the first ${size} bytes depend on the IV. If they read wrong, pass the IV to identify with --iv.`;
}

/** How sure the best match is, and what could still be wrong with it. */
export function verdict([best, ...others]: Match[], sample: Sample, expected: Uint8Array | undefined): string[] {
  const isJasypts = best.trial.options.jasypt === true && sample.isInEnc;
  if (best.lacksIv) {
    const size = best.trial.spoiledByIv;
    return [
      `The IV is missing: the key and the cipher fit, but the first ${size} bytes come out as noise.`,
      'The line below opens the rest. Find the IV, which is often a constant in the other program, and put it after --iv.',
    ];
  }
  const equals = others
    .filter(({ lacksIv, plain }) => !lacksIv && Buffer.compare(plain, best.plain) === 0)
    .map(({ trial }) => trial.transformation)
    .filter((transformation) => transformation !== best.trial.transformation);
  const tie = equals.length > 0 && `The sample is too short to rule out ${[...new Set(equals)].join(', ')}.`;
  return [certainty(best, expected), doubtOfIv(best, expected, isJasypts), tie].filter(
    (line) => typeof line === 'string',
  );
}

/** What can be told of a message that no recipe opens. */
export function hintsOf(message: Uint8Array): string[] {
  const { length } = message;
  const hints: [applies: boolean, hint: string][] = [
    [
      Buffer.from(message.subarray(0, 8)).toString() === 'Salted__',
      "its start is that of 'openssl enc' or CryptoJS, which are not tried",
    ],
    [length < 16, 'so few bytes can hardly show a recipe: try a longer sample'],
    [length % 128 === 0, 'whole blocks of RSA, which need the private key'],
    [length > 97 && [0x04, 0x30].includes(message[0]), 'its first byte suits SM2 or ECIES, which need the private key'],
    [length % 16 === 0, 'a multiple of 16: AES or SM4 in CBC or ECB'],
    [length % 16 === 8, 'a multiple of 8: DES, DESede or Blowfish, or AES after a salt of 8 bytes'],
    [length % 8 !== 0, 'no multiple of a block: GCM, CTR or a stream cipher, or a header of its own'],
  ];
  return hints.flatMap(([applies, hint]) => (applies ? hint : []));
}
