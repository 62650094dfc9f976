// WebCrypto as the way off the thread. On Node it runs on the thread pool.
import { platformCrypto } from '../../lang/random.js';
import { chooses } from '../choice.js';

/**
 * Hands work to WebCrypto. Gives nothing where that is missing, as on a page that is no secure context, or where it
 * refuses: the caller then does the work itself, and so finds the same result or the same exception.
 */
export async function bySubtle<Result>(work: (subtle: SubtleCrypto) => Promise<Result>): Promise<Result | undefined> {
  const subtle = platformCrypto()?.subtle;
  if (!subtle || !chooses('native')) return undefined;
  try {
    return await work(subtle);
  } catch {
    return undefined;
  }
}
