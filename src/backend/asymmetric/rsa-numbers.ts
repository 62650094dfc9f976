/** The most bits that a modulus, or any other number of a key, may have. It is Java's limit too. */
export const MAX_RSA_BITS = 16384;

/** A public key, or a private key without its primes. */
export interface RsaNumbers {
  readonly n: bigint;
  /** e for a public key, d for a private one. */
  readonly exponent: bigint;
  readonly isPrivate: boolean;
  readonly crt?: CrtNumbers;
}

/** What else a private key usually knows, named as in RFC 8017, section 3.2. */
export type CrtNumbers = Readonly<Record<'e' | 'p' | 'q' | 'dP' | 'dQ' | 'qInv', bigint>>;

/** Raises a block below the modulus to the key's exponent, and keeps its size. The result may be a `Buffer`. */
export type RsaFunction = (block: Uint8Array) => Uint8Array;
