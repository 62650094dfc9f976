import { bytesEqual } from '../lang/bytes.js';
import type { PublicKey } from './key.js';

/** A public key that someone vouches for. */
export abstract class Certificate {
  readonly #type: string;

  /** `type` is the format's name, such as `X.509`. */
  protected constructor(type: string) {
    this.#type = type;
  }

  /** The format's name, such as `X.509`. */
  getType(): string {
    return this.#type;
  }

  /** A copy of the certificate's bytes: DER for X.509. */
  abstract getEncoded(): Uint8Array<ArrayBuffer>;

  /** The key that is vouched for. */
  abstract getPublicKey(): PublicKey;

  /** Throws unless the certificate was signed with the private half of `key`. */
  abstract verify(key: PublicKey, provider?: string): void;

  /** Whether `other` is a certificate with the same bytes. */
  equals(other: unknown): boolean {
    return other instanceof Certificate && bytesEqual(this.getEncoded(), other.getEncoded());
  }

  /**
   * Whether a critical key usage rules out the use with this bit number (RFC 5280, section 4.2.1.3).
   * @internal
   */
  forbids(_usageBit: number): boolean {
    return false;
  }
}
