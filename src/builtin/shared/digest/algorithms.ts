// The digests of the default providers, for every service that names one.
import type { KernelDigest } from '../../../engine/digest/kernel-digest.js';
import { MD5Digest } from '../../../engine/digest/md5.js';
import { SHA1Digest } from '../../../engine/digest/sha1.js';
import { SHA224Digest, SHA256Digest, SHA384Digest, SHA512Digest, SHA512tDigest } from '../../../engine/digest/sha2.js';
import { SHA3Digest } from '../../../engine/digest/sha3.js';
import { HMAC_SHA1_OID, MD5_OID, NIST_DIGESTS_OID, SHA1_OID } from '../../../format/oids.js';
import { lazy } from '../../../lang/lazy.js';

/** A digest's names and engine. */
export interface DigestAlgorithm {
  /** Java's standard name, such as `SHA-256`. */
  readonly name: string;
  /** The name as it stands inside others, such as `SHA256` in `SHA256withRSA`. */
  readonly shortName: string;
  /** SUN's other names for it, apart from the identifier. */
  readonly aliases: readonly string[];
  readonly oid: string;
  /** Such as `HmacSHA256`. */
  readonly hmacName: string;
  readonly hmacOid: string;
  /** The size of the hash in bytes. */
  readonly size: number;
  create(): KernelDigest;
}

/** A row of the table. */
export function digestAlgorithm(
  name: string,
  size: number,
  oid: string,
  hmacOid: string,
  create: () => KernelDigest,
  ...aliases: string[]
): DigestAlgorithm {
  const shortName = name.replace('SHA-', 'SHA');
  if (shortName !== name) aliases.push(shortName);
  return { name, shortName, aliases, oid, hmacName: `Hmac${shortName}`, hmacOid, size, create };
}

const NIST = NIST_DIGESTS_OID;
const RSADSI = '1.2.840.113549.2';

/** MD5, SHA-1, and every SHA-2 and SHA-3. */
export const digestAlgorithms: () => readonly DigestAlgorithm[] = /* @__PURE__ */ lazy(() => [
  digestAlgorithm('MD5', 16, MD5_OID, '1.3.6.1.5.5.8.1.1', () => new MD5Digest()),
  digestAlgorithm('SHA-1', 20, SHA1_OID, HMAC_SHA1_OID, () => new SHA1Digest(), 'SHA'),
  digestAlgorithm('SHA-224', 28, `${NIST}.4`, `${RSADSI}.8`, () => new SHA224Digest()),
  digestAlgorithm('SHA-256', 32, `${NIST}.1`, `${RSADSI}.9`, () => new SHA256Digest()),
  digestAlgorithm('SHA-384', 48, `${NIST}.2`, `${RSADSI}.10`, () => new SHA384Digest()),
  digestAlgorithm('SHA-512', 64, `${NIST}.3`, `${RSADSI}.11`, () => new SHA512Digest()),
  digestAlgorithm('SHA-512/224', 28, `${NIST}.5`, `${RSADSI}.12`, () => new SHA512tDigest(224)),
  digestAlgorithm('SHA-512/256', 32, `${NIST}.6`, `${RSADSI}.13`, () => new SHA512tDigest(256)),
  ...[224, 256, 384, 512].map((bits, i) =>
    digestAlgorithm(`SHA3-${bits}`, bits / 8, `${NIST}.${7 + i}`, `${NIST}.${13 + i}`, () => new SHA3Digest(bits)),
  ),
]);

/** The digest with this name, alias or identifier, in any letter case. */
export function findDigest(name: string): DigestAlgorithm | undefined {
  const wanted = name.toUpperCase();
  return digestAlgorithms().find(
    (each) => each.name === wanted || each.oid === wanted || each.aliases.includes(wanted),
  );
}

/** The digest under the HMAC with this name or identifier, in any letter case. */
export function findHmacDigest(name: string): DigestAlgorithm | undefined {
  const wanted = name.toUpperCase();
  return digestAlgorithms().find((each) => `HMAC${each.shortName}` === wanted || each.hmacOid === wanted);
}
