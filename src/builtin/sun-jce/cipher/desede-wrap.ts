import { DESedeEngine } from '../../../engine/block/desede.js';
import { unwrapDesEde, wrapDesEde } from '../../../engine/wrap/rfc3217.js';
import { IvParameterSpec } from '../../../key/parameter-specs.js';
import { IllegalStateException, UnsupportedOperationException } from '../../../lang/exceptions.js';
import { randomBytes } from '../../../lang/random.js';
import {
  IllegalBlockSizeException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
} from '../../../lang/security-exceptions.js';
import { fixedCipherService } from '../scheme/fixed-scheme.js';
import type { Scheme } from '../../shared/cipher/scheme.js';
import { keyed } from '../../shared/cipher/secret-keys.js';
import type { AlgorithmFamily } from '../../family.js';
import { parametersOf } from '../../shared/parameters/codec.js';
import { DESEDE_KEYS, des } from './des.js';

const ONLY_WRAPS = 'DESedeWrap only wraps and unwraps keys. Use WRAP_MODE or UNWRAP_MODE';

function refuseData(): never {
  throw new IllegalStateException(ONLY_WRAPS);
}

const scheme: Scheme = {
  blockSize: 8,
  start({ encrypting, wrapping, key, params, random }) {
    if (!wrapping) throw new UnsupportedOperationException(ONLY_WRAPS);
    if (params && !(encrypting && params instanceof IvParameterSpec && params.getIV().length === 8)) {
      throw new InvalidAlgorithmParameterException('DESedeWrap may take an IV of 8 bytes to wrap, and none to unwrap');
    }
    // To unwrap, the IV is that of the last key: it travels inside.
    let iv = params instanceof IvParameterSpec ? params.getIV() : encrypting ? randomBytes(8, random) : null;
    const engine = keyed(new DESedeEngine(), encrypting, key, DESEDE_KEYS);
    return {
      buffered: 0,
      get iv() {
        return iv;
      },
      parameters: (provider) => iv && parametersOf('DESede', new IvParameterSpec(iv), provider),
      outputSize: (inputLength) => Math.max(inputLength + (encrypting ? 16 : -16), 0),
      update: refuseData,
      finish: refuseData,
      wrap(encoded) {
        if (encoded.length % 8 !== 0)
          throw new IllegalBlockSizeException('DESedeWrap takes keys in multiples of 8 bytes');
        return wrapDesEde(engine, iv as Uint8Array, encoded);
      },
      unwrap(wrapped) {
        const isWhole = wrapped.length >= 24 && wrapped.length % 8 === 0;
        const encoded = isWhole && unwrapDesEde(engine, wrapped, (iv = new Uint8Array(8)));
        if (!encoded)
          throw new InvalidKeyException('The integrity check failed: the wrapping key or the data is wrong');
        return encoded;
      },
      wipe: () => engine.destroy(),
    };
  },
};

/** The DESede key wrap of RFC 3217, with `des`, whose parameters it uses. Only for existing data. */
export const desEdeWrap: AlgorithmFamily = {
  provider: 'SunJCE',
  services: () => [...des.services(), fixedCipherService('DESedeWrap', 'DESede/CBC/NoPadding', () => scheme)],
};
