import { CloneNotSupportedException } from '../lang/exceptions.js';
import { settled } from './results.js';

/** What a provider implements for `MessageDigest`, which checks the arguments before each call. */
export abstract class MessageDigestSpi {
  /**
   * The name that BC's digests report in place of the one that was asked for.
   * @internal
   */
  declare readonly reportedName?: string;

  /** As in `CipherSpi`: set it if `engineDigest` always gives a new array that is no view, which spares a slow check. */
  declare readonly givesWholeArrays?: boolean;

  /** Hashes more bytes. Single bytes and `ByteBuffer`s also arrive here. */
  abstract engineUpdate(input: Uint8Array, offset: number, length: number): void;

  /** Gives the hash in a new array, and resets. */
  abstract engineDigest(): Uint8Array;

  /** For `digestAsync`. By default it is `engineDigest`. */
  async engineDigestAsync(): Promise<Uint8Array> {
    return this.engineDigest();
  }

  /** `engineDigestAsync` with a copy of the last piece. By default that goes to `engineUpdate` first. */
  async engineDigestWithAsync(input: Uint8Array): Promise<Uint8Array> {
    settled(this.engineUpdate(input, 0, input.length));
    return this.engineDigestAsync();
  }

  /** Forgets what was hashed so far. */
  abstract engineReset(): void;

  /** The size of the hash in bytes, or 0 if it is not known ahead. */
  engineGetDigestLength(): number {
    return 0;
  }

  /** A copy that goes on independently. By default there is none. */
  clone(): MessageDigestSpi {
    throw new CloneNotSupportedException('This digest cannot be cloned. Hash the common part again');
  }
}
