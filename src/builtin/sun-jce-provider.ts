import * as families from '../families.js';
import { type AlgorithmFamily, ReleasedProvider, putServices } from './family.js';

/**
 * The provider of Java's ciphers, for code that has `Security.addProvider(new SunJCE())`. `jca-ts` has installed it
 * already, so that call gives -1 and changes nothing, as in Java.
 */
export class SunJCE extends ReleasedProvider {
  /** A provider with all of SunJCE's algorithms, which works whether or not it is installed. */
  constructor() {
    super('SunJCE');
    for (const family of Object.values<AlgorithmFamily>(families)) {
      const rows = family.services().filter((row) => (row.provider ?? family.provider) === 'SunJCE');
      putServices(this, rows);
    }
  }
}
