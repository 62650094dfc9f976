import { AESEngine } from '../../engine/block/aes.js';
import { parametersService } from '../common/encoded-parameters.js';
import type { AlgorithmFamily, ServiceEntry } from '../common/family.js';
import { fixedCipherService } from '../common/fixed-scheme.js';
import { type BlockAlgorithm, blockCipherService, blockScheme } from './block-schemes.js';
import { gcmCodec, gcmScheme } from './gcm.js';
import { ivCodec } from './iv-codec.js';

/** NIST's arc for AES. Each key size has twenty numbers under it, one for each mode. */
const ARC = '2.16.840.1.101.3.4.1';
const MODE_NUMBERS = { ECB: 1, CBC: 2, OFB: 3, CFB: 4, GCM: 6 };

function aesWith(...sizes: number[]): BlockAlgorithm {
  return {
    keys: { name: 'AES', algorithms: /^(AES|Rijndael)$/i, sizes },
    blockSize: 16,
    engine: () => new AESEngine(),
  };
}

function fixedSizeServices(size: number, index: number): ServiceEntry[] {
  const algorithm = aesWith(size);
  return Object.entries(MODE_NUMBERS).map(([mode, number]) =>
    fixedCipherService(
      `AES_${8 * size}/${mode}/NoPadding`,
      `AES/${mode}/NoPadding`,
      () => (mode === 'GCM' ? gcmScheme(algorithm.keys) : blockScheme(algorithm, mode, 'NOPADDING')),
      [`${ARC}.${20 * index + number}`],
    ),
  );
}

/** AES in GCM, ECB, CBC, PCBC, CFB, OFB, CTR and CTS. */
export const aes: AlgorithmFamily = {
  provider: 'SunJCE',
  services() {
    const algorithm = aesWith(16, 24, 32);
    return [
      blockCipherService(algorithm, [ARC]),
      fixedCipherService('AES/GCM/NoPadding', 'AES/GCM/NoPadding', () => gcmScheme(algorithm.keys)),
      ...[16, 24, 32].flatMap(fixedSizeServices),
      parametersService('AES', ivCodec(16, 8, 4), [ARC]),
      parametersService('GCM', gcmCodec),
    ];
  },
};
