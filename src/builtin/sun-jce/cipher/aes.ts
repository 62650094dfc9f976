import { AESEngine } from '../../../engine/block/aes.js';
import type { AlgorithmFamily, ServiceEntry } from '../../family.js';
import { parametersService } from '../../shared/parameters/codec.js';
import { type SunBlockCipher, blockCipherService, blockScheme } from '../scheme/block-schemes.js';
import { fixedCipherService } from '../scheme/fixed-scheme.js';
import { gcmCodec } from '../scheme/gcm-codec.js';
import { gcmScheme } from '../scheme/gcm.js';
import { ivCodec } from '../scheme/iv-codec.js';
import { AES_ARC, AES_KEY_SIZES, aesKeys, aesOid } from './aes-keys.js';

const MODE_NUMBERS = { ECB: 1, CBC: 2, OFB: 3, CFB: 4, GCM: 6 };

function aesWith(size?: number): SunBlockCipher {
  return { keys: aesKeys(size), blockSize: 16, engine: () => new AESEngine() };
}

function fixedSizeServices(size: number): ServiceEntry[] {
  const algorithm = aesWith(size);
  return Object.entries(MODE_NUMBERS).map(([mode, number]) =>
    fixedCipherService(
      `AES_${8 * size}/${mode}/NoPadding`,
      `AES/${mode}/NoPadding`,
      () => (mode === 'GCM' ? gcmScheme(algorithm.keys) : blockScheme(algorithm, mode, 'NOPADDING')),
      [aesOid(size, number)],
    ),
  );
}

/** AES in GCM, ECB, CBC, PCBC, CFB, OFB, CTR and CTS. */
export const aes: AlgorithmFamily = {
  provider: 'SunJCE',
  services() {
    const algorithm = aesWith();
    return [
      blockCipherService(algorithm, [AES_ARC]),
      fixedCipherService('AES/GCM/NoPadding', 'AES/GCM/NoPadding', () => gcmScheme(algorithm.keys)),
      ...AES_KEY_SIZES.flatMap(fixedSizeServices),
      parametersService('AES', ivCodec(16, 8, 4), [AES_ARC]),
      parametersService('GCM', gcmCodec),
    ];
  },
};
