import { AESEngine } from '../../../engine/block/aes.js';
import { AES_OID } from '../../../format/oids.js';
import type { AlgorithmFamily, ServiceEntry } from '../../family.js';
import { parametersService } from '../../shared/parameters/codec.js';
import { type SunBlockCipher, blockCipherService, blockScheme } from '../scheme/block-schemes.js';
import { fixedCipherService } from '../scheme/fixed-scheme.js';
import { gcmCodec, gcmScheme } from '../scheme/gcm.js';
import { ivCodec } from '../scheme/iv-codec.js';
import { AES_KEY_SIZES, aesKeys, aesOid } from './aes-keys.js';

function aesWith(size?: number): SunBlockCipher {
  return { keys: aesKeys(size), blockSize: 16, engine: () => new AESEngine() };
}

function fixedSizeServices(size: number): ServiceEntry[] {
  const algorithm = aesWith(size);
  return ['ECB', 'CBC', 'OFB', 'CFB', 'GCM'].map((mode) =>
    fixedCipherService(
      `AES_${8 * size}/${mode}/NoPadding`,
      `AES/${mode}/NoPadding`,
      () => (mode === 'GCM' ? gcmScheme(algorithm.keys) : blockScheme(algorithm, mode, 'NOPADDING')),
      [aesOid(mode, size)],
    ),
  );
}

/** AES in GCM, ECB, CBC, PCBC, CFB, OFB, CTR and CTS. */
export const aes: AlgorithmFamily = {
  provider: 'SunJCE',
  services() {
    const algorithm = aesWith();
    return [
      blockCipherService(algorithm, [AES_OID]),
      fixedCipherService('AES/GCM/NoPadding', 'AES/GCM/NoPadding', () => gcmScheme(algorithm.keys)),
      ...AES_KEY_SIZES.flatMap(fixedSizeServices),
      parametersService('AES', ivCodec(16, 8, 4), [AES_OID]),
      parametersService('GCM', gcmCodec),
    ];
  },
};
