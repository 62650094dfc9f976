import type { RsaKey } from '../../../engine/rsa/rsa-key.js';
import type { AlgorithmIdentifier } from '../../../format/asn1/identifiers.js';
import type { Failure } from '../../../lang/failures.js';

/** Which keys a provider takes. */
export interface RsaKeyPolicy {
  /** The fewest bytes in a modulus. */
  readonly leastSize: number;
  /** Whether a factory also reads a private key in bare PKCS#1. */
  readonly takesPkcs1: boolean;
  /** Whether a key gives back its PKCS#1 as it came, and not as its numbers would be written. */
  readonly keepsKeyBytes: boolean;
  /** Whether RSA and RSASSA-PSS have separate factories, each of which refuses the other's keys. */
  readonly separatesPss: boolean;
  /** What the provider throws for a number out of range, if not the exception that Java documents. */
  readonly RangeFailure?: Failure;
  /** The size of a pair that was given none. */
  defaultBits(): number;
  /** A view of the key in the bytes that a factory was given. Throws `IOException` if it does not take them. */
  encodingIn(bytes: Uint8Array): Uint8Array;
  /** The identifier that a plain RSA key is written with, given the one that it came with. Undefined refuses the key. */
  identifierOf(algorithm: AlgorithmIdentifier, encoded: Uint8Array): Uint8Array | undefined;
  /** Why the provider makes no key of these numbers, if it does not. */
  objection(key: RsaKey): string | false;
  /** Why a generator refuses an odd public exponent for a modulus of this size, if it does. */
  exponentObjection?(e: bigint, bits: number): string | false;
}
