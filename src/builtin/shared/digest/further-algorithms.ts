// Digests that SUN and BC both have, but that no HMAC of SunJCE, key derivation or RSA padding names.
import { MD2Digest } from '../../../engine/digest/md2.js';
import { SHAKEDigest } from '../../../engine/digest/shake.js';
import { MD2_OID, NIST_DIGESTS_OID } from '../../../format/oids.js';
import { type DigestAlgorithm, digestAlgorithm } from './algorithms.js';

/** MD2. */
export function md2Algorithm(): DigestAlgorithm {
  return digestAlgorithm('MD2', 16, MD2_OID, '', () => new MD2Digest());
}

/** SHAKE128 and SHAKE256 as hashes of 32 and 64 bytes (RFC 8702). */
export function shakeAlgorithms(): DigestAlgorithm[] {
  return [128, 256].map((bits, i) => {
    const [name, oid] = [`SHAKE${bits}`, `${NIST_DIGESTS_OID}.${11 + i}`];
    return digestAlgorithm(`${name}-${2 * bits}`, bits / 4, oid, '', () => new SHAKEDigest(bits), name);
  });
}
