import { blowfishWithShortKeys } from '../../../engine/block/blowfish.js';
import type { AlgorithmFamily } from '../../family.js';
import { parametersService } from '../../shared/parameters/codec.js';
import { blockCipherService } from '../scheme/block-schemes.js';
import { ivCodec } from '../scheme/iv-codec.js';

/** Blowfish in every classic mode. Its blocks are too small for new designs. */
export const blowfish: AlgorithmFamily = {
  provider: 'SunJCE',
  services: () => [
    blockCipherService({
      keys: { name: 'Blowfish', algorithms: /^Blowfish$/i, sizes: { min: 1, max: 56 } },
      blockSize: 8,
      engine: blowfishWithShortKeys,
    }),
    parametersService('Blowfish', ivCodec(8)),
  ],
};
