// Which algorithms protect each part of a PKCS12 file: Java's defaults, and its security properties.
import { IllegalArgumentException } from '../../../lang/exceptions.js';
import { Security } from '../../../provider/security.js';
import type { Protection } from '../key-files/encryption.js';
import { MAX_WRITTEN_ITERATIONS } from './format.js';

/** What leaves certificates in the clear, or a file without a MAC. */
export const NONE: Protection = { algorithm: 'NONE', iterations: 0 };

/** For each part: the properties after `keystore.pkcs12.`, today's default, and the legacy one. */
const SETTINGS = {
  key: {
    properties: ['keyProtectionAlgorithm', 'keyPbeIterationCount'],
    current: { algorithm: 'PBEWithHmacSHA256AndAES_256', iterations: 10_000 },
    legacy: { algorithm: 'PBEWithSHA1AndDESede', iterations: 50_000 },
  },
  certificates: {
    properties: ['certProtectionAlgorithm', 'certPbeIterationCount'],
    current: { algorithm: 'PBEWithHmacSHA256AndAES_256', iterations: 10_000 },
    legacy: { algorithm: 'PBEWithSHA1AndRC2_40', iterations: 50_000 },
  },
  mac: {
    properties: ['macAlgorithm', 'macIterationCount'],
    current: { algorithm: 'HmacPBESHA256', iterations: 10_000 },
    legacy: { algorithm: 'HmacPBESHA1', iterations: 100_000 },
  },
};

/** A part of a file that has its own protection. */
export type Part = keyof typeof SETTINGS;

/** The weak algorithms that old readers need. */
export const legacyProtection = (part: Part): Protection => SETTINGS[part].legacy;

/** Gives an iteration count that may be written. */
export function writableIterations(count: number, name: string): number {
  if (Number.isInteger(count) && count > 0 && count <= MAX_WRITTEN_ITERATIONS) return count;
  throw new IllegalArgumentException(`${name} must be a whole number from 1 to ${MAX_WRITTEN_ITERATIONS}`);
}

/** What the security properties now choose for a part. `keystore.pkcs12.legacy`, with any value, outranks the rest. */
export function configuredProtection(part: Part): Protection {
  const { properties, current, legacy } = SETTINGS[part];
  if (Security.getProperty('keystore.pkcs12.legacy') !== null) return legacy;
  const [algorithm, count] = properties.map(
    (name) => Security.getProperty(`keystore.pkcs12.${name}`) ?? Security.getProperty(`keystore.PKCS12.${name}`),
  );
  if (part !== 'key' && algorithm?.toUpperCase() === NONE.algorithm) return NONE;
  return {
    algorithm: algorithm || current.algorithm,
    iterations: count ? writableIterations(Number(count), `keystore.pkcs12.${properties[1]}`) : current.iterations,
  };
}
