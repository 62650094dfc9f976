import { keyObjection } from '../../engine/rsa/key-parameters.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import type { RsaKeyRules } from '../spi/rsa/key-rules.js';

/** The RSA keys that BC takes. */
export const BC_KEY_RULES: RsaKeyRules = {
  leastSize: 0,
  takesPkcs1: true,
  takesTrailingBytes: false,
  separatesPss: false,
  RangeFailure: IllegalArgumentException,
  objection: keyObjection,
};
