// The parameters of `encrypt` and `decrypt`, from options and back.
import { IESParameterSpec } from '../bc.js';
import {
  type AlgorithmParameterSpec,
  ChaCha20ParameterSpec,
  type Cipher,
  GCMParameterSpec,
  IvParameterSpec,
  MGF1ParameterSpec,
  OAEPParameterSpec,
  PBEParameterSpec,
  PSource,
} from '../index.js';
import { UsageError, numberOption } from './command.js';
import type { Options } from './options.js';
import { type Meaning, attempt } from './profile.js';
import { bytesOption } from './spellings.js';

/** The spec that the options describe, or null to leave the choice to the cipher. */
export function specFrom(
  options: Options,
  meaning: Meaning,
  iv: Uint8Array | undefined,
): AlgorithmParameterSpec | null {
  const isChaCha20 = meaning.name === 'ChaCha20';
  const oaep = /^OAEP(?:With(.+)AndMGF1)?Padding$/i.exec(meaning.padding ?? '');
  const applies = {
    salt: meaning.keyKind === 'password',
    iterations: meaning.keyKind === 'password',
    counter: isChaCha20,
    'mgf1-digest': oaep,
    'tag-bits': meaning.keyKind === 'secret' && iv && !isChaCha20,
  };
  const stray = (Object.keys(applies) as (keyof typeof applies)[]).find(
    (name) => options[name] !== undefined && !applies[name],
  );
  if (stray) throw new UsageError(`--${stray} does not apply to this transformation`);

  if (meaning.keyKind === 'password') return passwordSpec(options, iv);
  if (oaep && options['mgf1-digest']) {
    const mask = new MGF1ParameterSpec(options['mgf1-digest']);
    return new OAEPParameterSpec(oaep[1] ?? 'SHA-1', 'MGF1', mask, PSource.PSpecified.DEFAULT);
  }
  if (!iv) return null;
  // The sizes of the two keys are those that BC chooses when it is given no spec.
  if (meaning.algorithm === 'ECIES') return new IESParameterSpec(null, null, 128, 128, iv);
  if (isChaCha20) return new ChaCha20ParameterSpec(iv, (numberOption(options, 'counter') ?? 1) | 0);
  const tagBits = numberOption(options, 'tag-bits') ?? (meaning.mode?.toUpperCase() === 'GCM' ? 128 : undefined);
  return tagBits === undefined ? new IvParameterSpec(iv) : new GCMParameterSpec(tagBits, iv);
}

function passwordSpec(options: Options, iv: Uint8Array | undefined): PBEParameterSpec | null {
  const [salt, iterations] = [bytesOption(options, 'salt'), numberOption(options, 'iterations')];
  if (salt && iterations) return new PBEParameterSpec(salt, iterations, iv ? new IvParameterSpec(iv) : null);
  if (salt || iterations !== undefined || options.iv)
    throw new UsageError('Give both --salt and --iterations, of 1 or more');
  return null;
}

/** The options that a decryption needs, for what an encrypting cipher chose by itself. */
export function chosenOptions(cipher: Cipher, options: Options, meaning: Meaning): string[] {
  const hex = (bytes: Uint8Array): string => Buffer.from(bytes).toString('hex');
  const spec = attempt(() => cipher.getParameters()?.getParameterSpec(Object));
  const isPbe = spec instanceof PBEParameterSpec;
  // The older password ciphers derive their IV, and it must stay as secret as the password.
  const iv = meaning.keyKind === 'password' && !(isPbe && spec.getParameterSpec()) ? null : cipher.getIV();
  return [
    ...(isPbe && !options.salt ? [`--salt ${hex(spec.getSalt())} --iterations ${spec.getIterationCount()}`] : []),
    ...(iv && !options.iv && !options['iv-prefix'] ? [`--iv ${hex(iv)}`] : []),
  ];
}
