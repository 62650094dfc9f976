import type { RsaKey } from '../../../engine/rsa/rsa-key.js';
import type { Failure } from '../../../lang/failures.js';

/** Which keys a provider takes. */
export interface RsaKeyRules {
  /** The fewest bytes in a modulus. */
  readonly leastSize: number;
  /** Whether a factory also reads a private key in bare PKCS#1. */
  readonly takesPkcs1: boolean;
  /** Whether a factory ignores bytes after an encoded key. */
  readonly takesTrailingBytes: boolean;
  /** Whether RSA and RSASSA-PSS have separate factories, each of which refuses the other's keys. */
  readonly separatesPss: boolean;
  /** What the provider throws for a number out of range, if not the exception that Java documents. */
  readonly RangeFailure?: Failure;
  /** Why the provider makes no key of these numbers, if it does not. */
  objection(key: RsaKey): string | false;
  /** Why a generator refuses an odd public exponent for a modulus of this size, if it does. */
  exponentObjection?(e: bigint, bits: number): string | false;
}
