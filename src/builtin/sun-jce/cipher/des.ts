import { DESEngine } from '../../../engine/block/des.js';
import { DESedeEngine } from '../../../engine/block/desede.js';
import type { KeyRule } from '../../shared/cipher/secret-keys.js';
import type { AlgorithmFamily } from '../../family.js';
import { parametersService } from '../../shared/parameters/codec.js';
import { blockCipherService } from '../scheme/block-schemes.js';
import { ivCodec } from '../scheme/iv-codec.js';

/** SunJCE takes only the three-key form. */
export const DESEDE_KEYS: KeyRule = { name: 'DESede', algorithms: /^(DESede|TripleDES)$/i, sizes: [24] };

/** DES and DESede in every classic mode. Both are weak: use them only for existing data. */
export const des: AlgorithmFamily = {
  provider: 'SunJCE',
  services: () => [
    blockCipherService({
      keys: { name: 'DES', algorithms: /^DES$/i, sizes: [8] },
      blockSize: 8,
      engine: () => new DESEngine(),
    }),
    blockCipherService(
      {
        keys: DESEDE_KEYS,
        blockSize: 8,
        engine: () => new DESedeEngine(),
      },
      ['TripleDES'],
    ),
    parametersService('DES', ivCodec(8)),
    parametersService('DESede', ivCodec(8), ['TripleDES']),
  ],
};
