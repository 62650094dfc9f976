// Whoever writes a file chooses its iteration count, and so how long the reader blocks.
import { malformed } from '../../../format/asn1/der.js';
import { MAX_INT } from '../../../lang/arguments.js';
import { IOException } from '../../../lang/exceptions.js';
import { Security } from '../../../provider/security.js';

const PROPERTY = 'jca.maxIterationCount';
/** What Java's key stores allow. */
const DEFAULT_LIMIT = 5_000_000;

/** Gives an iteration count that came from encoded data, or throws `IOException` if it is negative or over the limit. */
export function checkIterationCount(count: number): number {
  const setting = Security.getProperty(PROPERTY) || `${DEFAULT_LIMIT}`;
  if (!/^\d+$/.test(setting)) throw new IOException(`The security property ${PROPERTY} must be a whole number`);
  const limit = Math.min(Number(setting), MAX_INT);
  if (count < 0) throw malformed('an iteration count is negative');
  if (count <= limit) return count;
  throw new IOException(
    `The data asks for more than ${limit} iterations. If you trust it, raise the limit with ` +
      `Security.setProperty('${PROPERTY}', …)`,
  );
}

/** Holds the parts of a file to the limit together, so that many cannot multiply the work. */
export function checkTotalIterations(parts: readonly { readonly iterations: number }[]): void {
  checkIterationCount(parts.reduce((sum, { iterations }) => sum + checkIterationCount(iterations), 0));
}
