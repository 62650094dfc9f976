import { digestAlgorithms } from '../shared/digest/algorithms.js';
import { EngineDigestSpi } from '../shared/digest/engine-digest-spi.js';
import { md2Algorithm, shakeAlgorithms } from '../shared/digest/further-algorithms.js';
import type { AlgorithmFamily } from '../family.js';

/** SUN's `MessageDigest`s: MD2, MD5, SHA-1, SHA-2, SHA-3 and SHAKE. */
export const digests: AlgorithmFamily = {
  provider: 'SUN',
  services: () =>
    [md2Algorithm(), ...digestAlgorithms(), ...shakeAlgorithms()].map(({ name, aliases, oid, create }) => ({
      type: 'MessageDigest',
      algorithm: name,
      // SUN does not know MD2 and MD5 by their identifiers.
      aliases: name.startsWith('MD') ? [] : [...aliases, oid],
      create: () => new EngineDigestSpi(create()),
    })),
};
