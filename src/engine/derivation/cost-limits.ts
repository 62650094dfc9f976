// A stored hash or key file names its own cost, so a cost that would exhaust the memory or run for hours is refused.
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { ProviderException } from '../../lang/security-exceptions.js';
import type { Steps } from '../../lang/steps.js';

const MIB = 2 ** 20;
const GIB = 2 ** 30;

/** As much as RFC 9106 recommends. */
const MAX_MEMORY = 2 * GIB;
const MAX_WORK = 32 * GIB;
const MAX_HASHED = 4 * GIB;
const MAX_LENGTH = MIB;

/** For r × p, which is 8 to 128 in real use. */
export const MAX_SCRYPT_BLOCKS = 2 ** 17;

/** Each step doubles the time, and this one takes about a minute. */
export const MAX_BCRYPT_COST = 20;

/** What a memory-hard derivation asks for, in bytes. */
export interface Cost {
  readonly memory: number;
  /** The memory times the number of passes over it. */
  readonly work: number;
  /** What goes through a hash function, where that is more than the input and the output. */
  readonly hashed?: number;
  readonly length: number;
}

/** Runs a memory-hard derivation if it is within the limits. */
export function* withinLimits(
  name: string,
  { memory, work, hashed = 0, length }: Cost,
  steps: Steps<Uint8Array>,
): Steps<Uint8Array> {
  const size = (bytes: number): string => `${Math.ceil(bytes / MIB)} MiB`;
  for (const [what, asked, limit] of [
    ['memory', memory, MAX_MEMORY],
    ['memory times passes', work, MAX_WORK],
    ['hashing', hashed, MAX_HASHED],
    ['output', length, MAX_LENGTH],
  ] as const) {
    if (asked > limit) {
      throw new IllegalArgumentException(
        `${name} is limited to ${size(limit)} of ${what}, and this asks for ${size(asked)}`,
      );
    }
  }
  try {
    return yield* steps;
  } catch (cause) {
    if ((cause as Error).name !== 'RangeError') throw cause;
    throw new ProviderException(`This runtime cannot give ${name} ${size(memory)} of memory`, cause);
  }
}
