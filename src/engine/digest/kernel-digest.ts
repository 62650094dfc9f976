import type { HashKernel, HashState } from '../../backend/hashes/hash-kernel.js';
import { type Bytes, asByte, asBytes, asInteger, checkRange, wrongType } from '../../lang/arguments.js';
import { NO_BYTES, copyBytes } from '../../lang/bytes.js';
import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from '../../lang/exceptions.js';
import type { ExtendedDigest } from '../digest.js';

/** Input is gathered up to this length, so that a short message, or many small pieces, cost one call of the kernel. */
const GATHERED_LENGTH = 4096;

/** A wiped array that the next message may gather in. Allocating one takes longer than hashing a short message. */
let spare: Uint8Array | undefined;

/** What the built-in digests share. */
export abstract class KernelDigest implements ExtendedDigest {
  readonly #name: string;
  readonly #size: number;
  readonly #blockSize: number;
  readonly #kernel: HashKernel;
  #state: HashState | undefined;
  #gathered = NO_BYTES;
  #count = 0;

  /** @internal */
  constructor(name: string, size: number, blockSize: number, kernel: HashKernel, original: unknown) {
    this.#name = name;
    this.#size = size;
    this.#blockSize = blockSize;
    this.#kernel = kernel;
    if (original === undefined) return;
    if (!(original instanceof KernelDigest) || original.#name !== name) {
      throw wrongType('The digest to copy', `a ${name} digest`, original);
    }
    this.#state = original.#state?.copy();
    if (original.#count > 0) this.#updateRange(original.#gathered, 0, original.#count);
  }

  /** @internal */
  get kernel(): HashKernel {
    return this.#kernel;
  }

  /**
   * Whether no message has begun.
   * @internal
   */
  get isFresh(): boolean {
    return !this.#state && this.#count === 0;
  }

  /** The name, such as `SHA-256`. */
  getAlgorithmName(): string {
    return this.#name;
  }

  /** The size of the hash in bytes. */
  getDigestSize(): number {
    return this.#size;
  }

  /** The size in bytes of the blocks that the function compresses. */
  getByteLength(): number {
    return this.#blockSize;
  }

  /** Hashes one more byte. */
  update(input: number): void;
  /** Hashes `length` more bytes. */
  update(input: Bytes, offset: number, length: number): void;
  update(input: Bytes | number, offset?: number, length?: number): void {
    if (typeof input === 'number' && offset === undefined) {
      const byte = asByte(input, 'input');
      this.#makeRoom(1);
      this.#gathered[this.#count++] = byte;
    } else {
      this.#updateRange(asBytes(input, 'input'), offset as number, length as number);
    }
  }

  /** Writes the hash, resets, and gives the size. */
  doFinal(output: Bytes, offset: number): number {
    const target = asBytes(output, 'output');
    checkRange(target, offset, this.#size, ArrayIndexOutOfBoundsException);
    if (this.#state) {
      this.#flush().finish(target, offset);
      this.#state = undefined;
    } else {
      this.#kernel.once(this.#gathered.subarray(0, this.#count), target, offset);
      this.#forgetGathered();
    }
    return this.#size;
  }

  /** Forgets, and wipes, what was hashed so far. */
  reset(): void {
    this.#state?.wipe();
    this.#state = undefined;
    this.#forgetGathered();
  }

  /** A digest that goes on from the same point, independently. */
  copy(): this {
    return new (this.constructor as new (original: this) => this)(this);
  }

  /**
   * The state, with all input so far in it.
   * @internal
   */
  protected get state(): HashState {
    return this.#flush();
  }

  #updateRange(input: Uint8Array, offset: number, length: number): void {
    checkRange(input, offset, length, ArrayIndexOutOfBoundsException);
    if (length > GATHERED_LENGTH)
      return this.#flush().update(length === input.length ? input : input.subarray(offset, offset + length));
    this.#makeRoom(length);
    copyBytes(input, offset, this.#gathered, this.#count, length);
    this.#count += length;
  }

  #makeRoom(length: number): void {
    if (this.#count + length > GATHERED_LENGTH) this.#flush();
    if (this.#gathered.length > 0) return;
    this.#gathered = spare ?? new Uint8Array(GATHERED_LENGTH);
    spare = undefined;
  }

  #flush(): HashState {
    this.#state ??= this.#kernel.start();
    if (this.#count > 0) this.#state.update(this.#gathered.subarray(0, this.#count));
    this.#forgetGathered();
    return this.#state;
  }

  #forgetGathered(): void {
    if (this.#gathered.length > 0) spare = this.#gathered.fill(0, 0, this.#count);
    this.#gathered = NO_BYTES;
    this.#count = 0;
  }
}

/** The size that a constructor's argument asks for: a number of bits, or a digest to copy. */
export function bitsOf(source: number | KernelDigest, name: string, sizes: readonly number[]): number {
  const bits = source instanceof KernelDigest ? 8 * source.getDigestSize() : asInteger(source, 'bitLength');
  if (sizes.includes(bits)) return bits;
  throw new IllegalArgumentException(`${name} has ${sizes.join(' or ')} bits, not ${bits}`);
}
