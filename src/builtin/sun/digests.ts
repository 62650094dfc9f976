import { digestAlgorithms } from '../spi/digest/algorithms.js';
import { EngineDigestSpi } from '../spi/digest/engine-digest-spi.js';
import type { AlgorithmFamily } from '../family.js';

/** SUN's `MessageDigest`s: MD5, SHA-1, SHA-2 and SHA-3. */
export const digests: AlgorithmFamily = {
  provider: 'SUN',
  services: () =>
    digestAlgorithms().map(({ name, aliases, oid, create }) => ({
      type: 'MessageDigest',
      algorithm: name,
      // SUN does not know MD5 by its identifier.
      aliases: name === 'MD5' ? [] : [...aliases, oid],
      create: () => new EngineDigestSpi(create()),
    })),
};
