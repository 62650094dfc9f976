import type { RsaKeyRules } from '../spi/rsa/key-rules.js';

function exponentObjection(e: bigint, bits: number): string | false {
  return bits > 3072 && e >> 64n > 0n && 'With a modulus over 3072 bits, the public exponent is limited to 64 bits';
}

/** The keys that SunRsaSign and SunJCE take. */
export const SUN_KEY_RULES: RsaKeyRules = {
  leastSize: 64,
  takesPkcs1: false,
  takesTrailingBytes: true,
  separatesPss: true,
  exponentObjection,
  objection({ bits, numbers: { n, exponent, isPrivate, crt } }) {
    if (isPrivate) return crt !== undefined && exponentObjection(crt.e, bits);
    if (exponent < 3n || exponent >= n) return 'The public exponent must be at least 3, and less than the modulus';
    return exponentObjection(exponent, bits);
  },
};
