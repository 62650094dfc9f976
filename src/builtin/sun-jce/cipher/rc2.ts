import { RC2Engine, RC2Parameters } from '../../../engine/block/rc2.js';
import { decodeRc2, encodeRc2 } from '../../../format/cipher-parameters.js';
import { RC2ParameterSpec } from '../../../key/parameter-specs.js';
import { InvalidAlgorithmParameterException } from '../../../lang/security-exceptions.js';
import type { AlgorithmFamily } from '../../family.js';
import { type ParameterCodec, parametersService } from '../../shared/parameters/codec.js';
import { type SunBlockCipher, blockCipherService } from '../scheme/block-schemes.js';

const algorithm: SunBlockCipher = {
  keys: { name: 'RC2', algorithms: /^RC2$/, sizes: { min: 5, max: 128 } },
  blockSize: 8,
  engine: () => new RC2Engine(),
  keyParameter(key, params) {
    const bits = params instanceof RC2ParameterSpec ? params.getEffectiveKeyBits() : 0;
    if (bits < 0 || bits > 1024) throw new InvalidAlgorithmParameterException('RC2 takes 1 to 1024 effective key bits');
    return new RC2Parameters(key, bits || undefined);
  },
  spec: (iv, key) => new RC2ParameterSpec(key instanceof RC2Parameters ? key.getEffectiveKeyBits() : 0, iv),
};

const rc2Codec: ParameterCodec<RC2ParameterSpec> = {
  specClass: RC2ParameterSpec,
  objection: (spec) => spec.getEffectiveKeyBits() < 0 && 'The effective key size is negative',
  encode: encodeRc2,
  decode: decodeRc2,
};

/** RC2 in every classic mode. It is weak: use it only for existing data. */
export const rc2: AlgorithmFamily = {
  provider: 'SunJCE',
  services: () => [blockCipherService(algorithm), parametersService('RC2', rc2Codec)],
};
