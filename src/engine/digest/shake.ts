import { shake128, shake256 } from '../../backend/hashes/chains.js';
import { type Bytes, asBytes, asInteger, checkRange } from '../../lang/arguments.js';
import { ArrayIndexOutOfBoundsException, IllegalStateException } from '../../lang/exceptions.js';
import { KernelDigest, bitsOf } from './kernel-digest.js';

/**
 * SHAKE (FIPS 202): a hash of any length, by default of 32 or 64 bytes.
 *
 * Unlike Java's, it does not extend `KeccakDigest`.
 */
export class SHAKEDigest extends KernelDigest {
  #isSqueezing: boolean;

  /** A fresh SHAKE128 or SHAKE256, or a copy of another. */
  constructor(source: number | SHAKEDigest = 128) {
    const isCopy = source instanceof SHAKEDigest;
    const bits = bitsOf(isCopy ? 4 * source.getDigestSize() : asInteger(source, 'bitLength'), 'SHAKE', [128, 256]);
    super(`SHAKE${bits}`, bits / 4, 200 - bits / 4, bits === 128 ? shake128 : shake256, isCopy ? source : undefined);
    this.#isSqueezing = isCopy && source.#isSqueezing;
  }

  /** Hashes one more byte. */
  override update(input: number): void;
  /** Hashes `length` more bytes. */
  override update(input: Bytes, offset: number, length: number): void;
  override update(input: Bytes | number, offset?: number, length?: number): void {
    if (this.#isSqueezing)
      throw new IllegalStateException('The output has begun. Call doFinal or reset before more input');
    super.update(input as Bytes, offset!, length!);
  }

  /** Writes the next `length` bytes of the hash, and gives that number. More can follow. */
  doOutput(output: Bytes, offset: number, length: number): number {
    const target = asBytes(output, 'output');
    checkRange(target, offset, length, ArrayIndexOutOfBoundsException);
    this.#isSqueezing = true;
    this.state.squeeze!(target.subarray(offset, offset + length));
    return length;
  }

  /** Writes the next `length` bytes of the hash, resets, and gives that number. */
  override doFinal(output: Bytes, offset: number, length: number = this.getDigestSize()): number {
    this.doOutput(output, offset, length);
    this.reset();
    return length;
  }

  override reset(): void {
    super.reset();
    this.#isSqueezing = false;
  }
}
