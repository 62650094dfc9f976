// Runs the trials, and weighs their results.
import type { Cipher } from '../../index.js';
import { attempt } from '../profile.js';
import { split } from '../recipe/layout.js';
import { Recipe } from '../recipe/recipe.js';
import { modulusSize, openSegments } from '../recipe/rsa.js';
import { SM2_FORMATS, type Sm2Form, openSm2 } from '../recipe/sm2.js';
import {
  type Evidence,
  contentEvidence,
  evidenceAfterNoise,
  expectedEvidence,
  lacksItsStart,
  plainness,
  wholeCharacters,
} from './evidence.js';
import type { Stage, Trial } from './trials.js';

interface Verdict extends Evidence {
  /** Whether the start of the result is noise, and only the rest was judged. */
  readonly lacksIv: boolean;
}

/** A recipe whose result is too orderly to be chance. */
export interface Match extends Verdict {
  readonly trial: Trial;
  readonly recipe: Recipe;
  readonly plain: Uint8Array;
  /** At most how often a search of random bytes would have found as good a result by now. It is 0 with a tag. */
  readonly chance: number;
  readonly sm2Form?: Sm2Form;
}

/** The highest `chance` that counts as a match. */
const DOUBT = 1e-4;
/** In a longer sample, a recipe with no tag must show promise in this many bytes before the rest is decrypted. */
const SCREEN_SIZE = 4096;
const SCREEN_BITS = 20;
/** PKCS#1 v1.5 padding starts with two fixed bytes. */
const PKCS1_BITS = 16;

interface Opened {
  readonly plain: Uint8Array;
  readonly paddingBits: number;
  readonly sm2Form?: Sm2Form;
}

/** One search of one message. */
export class Search {
  /** How many recipes have been run. Those that the length rules out are not counted. */
  tries = 0;

  constructor(
    readonly message: Uint8Array,
    readonly expected: Uint8Array | undefined,
  ) {}

  /** The matches of a stage, with the best first. */
  matchesIn(stage: Stage): Match[] {
    const matches: Match[] = [];
    for (const trial of stage.trials()) {
      const recipe = attempt(() => new Recipe(trial.transformation, trial.options, false, trial.keys));
      const opened = recipe && attempt(() => this.#open(trial, recipe));
      if (!opened) continue;
      const found = { trial, recipe, plain: opened.plain, sm2Form: opened.sm2Form };
      if (trial.check === 'tag') return [{ ...found, bits: Infinity, chance: 0, lacksIv: false }];
      for (const verdict of this.#judge(trial, opened)) {
        const chance = this.tries * 2 ** -verdict.bits;
        if (chance <= DOUBT) matches.push({ ...found, ...verdict, chance });
      }
    }
    return matches.sort((a, b) => rank(b) - rank(a));
  }

  #open(trial: Trial, recipe: Recipe): Opened | undefined {
    const { parts, body } = split(recipe.layout, this.message);
    if (body.length === 0 || body.length % (trial.unit ?? 1) !== 0) return undefined;
    const start = (): Cipher => recipe.start({ ...recipe.givenParts(), ...parts });
    const cipher = start();
    this.tries++;
    if (recipe.meaning.keyKind === 'RSA') {
      const segments = Math.max(1, Math.floor(body.length / modulusSize(recipe.key())));
      return { plain: openSegments(cipher, recipe.key(), body), paddingBits: PKCS1_BITS * segments };
    }
    if (trial.transformation === 'SM2') {
      const { plain, ...sm2Form } = openSm2(start, recipe.key(), body, SM2_FORMATS);
      return { plain, paddingBits: 0, sm2Form };
    }
    const isScreened = trial.check !== 'tag' && body.length > 2 * SCREEN_SIZE;
    if (isScreened && !this.#showsPromise(start().update(body.subarray(0, SCREEN_SIZE)), trial)) return undefined;
    const plain = cipher.doFinal(body);
    return { plain, paddingBits: trial.check === 'pkcs5' ? 8 * (body.length - plain.length) : 0 };
  }

  #showsPromise(head: Uint8Array, { spoiledByIv = 0 }: Trial): boolean {
    if (this.expected && Buffer.from(head).includes(Buffer.from(this.expected.subarray(0, SCREEN_SIZE / 2))))
      return true;
    const views = [head, wholeCharacters(head.subarray(spoiledByIv), true)];
    return views.some((view) => contentEvidence(view).bits >= SCREEN_BITS);
  }

  /** The result as it is, and also without its start if that could be the noise of a wrong IV. */
  #judge(trial: Trial, opened: Opened): Verdict[] {
    const { expected } = this;
    const zeros = trial.check === 'zeros' ? trailingZeros(opened.plain, trial.unit ?? 0) : 0;
    const plain = opened.plain.subarray(0, opened.plain.length - zeros);
    const verdict = (evidence: Evidence | undefined, lacksIv: boolean): Verdict[] =>
      evidence ? [{ ...evidence, bits: evidence.bits + opened.paddingBits + 8 * zeros, lacksIv }] : [];
    const whole = expected ? expectedEvidence(plain, expected) : contentEvidence(plain);
    const { spoiledByIv: spoiled, options } = trial;
    if (!spoiled || !options.iv || whole?.kind || plain.length <= spoiled) return verdict(whole, false);
    const afterNoise = evidenceAfterNoise(plain.subarray(spoiled), spoiled, expected);
    return afterNoise ? verdict(afterNoise, true) : verdict(whole, false);
  }
}

function trailingZeros(bytes: Uint8Array, most: number): number {
  let count = 0;
  while (count < most && bytes[bytes.length - 1 - count] === 0) count++;
  return count;
}

/**
 * More bits win. But in CBC and CFB, a message whose IV is missing gives the same text as one that starts with its IV,
 * less one block. The second is more common, unless the text or the noise says otherwise.
 */
function rank({ bits, lacksIv, plain, trial }: Match): number {
  const spoiled = trial.spoiledByIv ?? 0;
  if (!lacksIv) return bits + plainness(plain);
  // ASCII under an IV of ASCII has no high bits.
  const isIvText = plain.subarray(0, spoiled).every((byte) => byte < 0x80);
  return bits + (isIvText || lacksItsStart(plain.subarray(spoiled)) ? 2 : -1);
}
