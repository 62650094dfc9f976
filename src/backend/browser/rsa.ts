// WebCrypto has no synchronous RSA, and no raw operation at all.
import type { RsaFunction, RsaNumbers } from '../asymmetric/rsa-numbers.js';

/** The platform's RSA for a key: none here. */
export function nativeRsa(_numbers: RsaNumbers): RsaFunction | undefined {
  return undefined;
}

/** A new private key from the platform: none here. */
export function nativeRsaKey(_bits: number, _e: bigint): RsaNumbers | undefined {
  return undefined;
}
