import { type AlgorithmIdentifier, derAlgorithm } from '../../format/asn1/identifiers.js';
import { SIGNATURE_OIDS } from '../../format/key/rsa/kind.js';
import { OIW_SHA1_WITH_RSA_OID, PKCS1_OID, RSA_OID, X500_RSA_OID } from '../../format/oids.js';
import { NO_BYTES } from '../../lang/bytes.js';
import { inRelease } from '../../provider/releases.js';
import { jdkKeyEncoding } from '../shared/key/encoded-keys.js';
import type { RsaKeyPolicy } from '../shared/rsa/key-policy.js';

/** The identifiers that the JDK takes and writes without a NULL: two for RSA, and the OIW's two for SHA-1 with it. */
const BARE_OIDS: readonly string[] = [PKCS1_OID, X500_RSA_OID, '1.3.14.3.2.15', OIW_SHA1_WITH_RSA_OID];

/** The JDK takes every identifier whose name has `RSA` in it, those of signatures too. */
function identifierOf({ oid, parameters }: AlgorithmIdentifier, encoded: Uint8Array): Uint8Array | undefined {
  const isBare = BARE_OIDS.includes(oid);
  if (!isBare && oid !== RSA_OID && !Object.values(SIGNATURE_OIDS).flat().includes(oid)) return undefined;
  return parameters ? encoded : derAlgorithm(oid, isBare ? NO_BYTES : undefined);
}

function exponentObjection(e: bigint, bits: number): string | false {
  return bits > 3072 && e >> 64n > 0n && 'With a modulus over 3072 bits, the public exponent is limited to 64 bits';
}

/** The keys that SunRsaSign and SunJCE take. */
export const SUN_KEY_POLICY: RsaKeyPolicy = {
  leastSize: 64,
  takesPkcs1: false,
  keepsKeyBytes: true,
  separatesPss: true,
  defaultBits: () => inRelease('rsaKeyBits'),
  encodingIn: jdkKeyEncoding,
  identifierOf,
  exponentObjection,
  objection({ bits, numbers: { n, exponent, isPrivate, crt } }) {
    if (isPrivate) return crt !== undefined && exponentObjection(crt.e, bits);
    if (exponent < 3n || exponent >= n) return 'The public exponent must be at least 3, and less than the modulus';
    return exponentObjection(exponent, bits);
  },
};
