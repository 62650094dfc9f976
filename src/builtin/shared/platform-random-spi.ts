import { platformRandom, randomBytes } from '../../lang/random.js';
import { SecureRandomSpi } from '../../spi/secure-random-spi.js';
import type { ServiceEntry } from '../family.js';

/** The platform's secure source, which needs no seed and takes none. */
export class PlatformRandomSpi extends SecureRandomSpi {
  engineSetSeed(_seed: Uint8Array): void {}

  engineNextBytes(bytes: Uint8Array): void {
    platformRandom.nextBytes(bytes);
  }

  engineGenerateSeed(length: number): Uint8Array<ArrayBuffer> {
    return randomBytes(length);
  }
}

/** Offers the platform's source under the names of generators that are never repeatable in Java either. */
export function platformRandoms(...names: string[]): ServiceEntry[] {
  return names.map((algorithm) => ({ type: 'SecureRandom', algorithm, create: () => new PlatformRandomSpi() }));
}
