// The parameters of `encrypt` and `decrypt`, from options and back.
import { IESParameterSpec } from '../../bc.js';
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
} from '../../index.js';
import { UsageError, numberOption } from '../command.js';
import type { Options } from '../options.js';
import { type Meaning, attempt } from '../profile.js';
import { type Layout, type Parts, fieldOf } from './layout.js';

/** The spec that the options describe, or null to leave the choice to the cipher. */
export function specFrom(options: Options, meaning: Meaning, { salt, iv }: Parts): AlgorithmParameterSpec | null {
  const isChaCha20 = meaning.name === 'ChaCha20';
  const oaep = /^OAEP(?:With(.+)AndMGF1)?Padding$/i.exec(meaning.padding ?? '');
  const applies = {
    counter: isChaCha20,
    'mgf1-digest': oaep,
    'tag-bits': meaning.keyKind === 'secret' && iv && !isChaCha20,
  };
  const stray = (Object.keys(applies) as (keyof typeof applies)[]).find(
    (name) => options[name] !== undefined && !applies[name],
  );
  if (stray) throw new UsageError(`--${stray} does not apply to this transformation`);

  if (meaning.keyKind === 'password') return passwordSpec(options, { salt, iv });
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

function passwordSpec(options: Options, { salt, iv }: Parts): PBEParameterSpec | null {
  const iterations = numberOption(options, 'iterations');
  if (salt && iterations) return new PBEParameterSpec(salt, iterations, iv ? new IvParameterSpec(iv) : null);
  if (salt && !options.salt) throw new UsageError('Give --iterations, of 1 or more');
  if (salt || iterations !== undefined || iv) {
    throw new UsageError(
      'Give both --salt and --iterations, of 1 or more. For a salt before the ciphertext, pass --prefix salt or --prefix salt,iv',
    );
  }
  return null;
}

/** The options that a decryption needs, for what was drawn and is not in the message. */
export function chosenOptions(
  cipher: Cipher,
  { options, meaning, layout }: { options: Options; meaning: Meaning; layout: Layout },
  drawn: Parts,
): string[] {
  const spec = attempt(() => cipher.getParameters()?.getParameterSpec(Object));
  const pbe = spec instanceof PBEParameterSpec ? spec : undefined;
  // An IV that comes from the password or the key must stay as secret as they are.
  const isIvSecret = options['iv-from-key'] || (meaning.keyKind === 'password' && !pbe?.getParameterSpec());
  const option = (part: keyof Parts, bytes: Uint8Array | null | undefined): string[] =>
    bytes && !options[part] && !fieldOf(layout, part) ? [`--${part} ${Buffer.from(bytes).toString('hex')}`] : [];
  return [
    ...option('salt', drawn.salt ?? pbe?.getSalt()),
    ...(pbe && !options.iterations ? [`--iterations ${pbe.getIterationCount()}`] : []),
    ...option('iv', isIvSecret ? null : cipher.getIV()),
  ];
}
