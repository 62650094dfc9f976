import { type Bytes, asBoolean, asByte, asBytes, checkRange } from '../../lang/arguments.js';
import { Destroyable } from '../../lang/destroyable.js';
import {
  ArrayIndexOutOfBoundsException,
  IOException,
  IllegalArgumentException,
  IllegalStateException,
} from '../../lang/exceptions.js';
import type { CipherParameters } from '../parameters.js';
import type { DSAEncoding } from './dsa-encodings.js';

/** Signs messages and verifies signatures. */
export interface Signer {
  /** Sets the direction and the key: the private one to sign, the public one to verify. */
  init(forSigning: boolean, parameters: CipherParameters): void;
  /** Takes one more byte of the message. */
  update(input: number): void;
  /** Takes `length` more bytes of the message. */
  update(input: Bytes, offset: number, length: number): void;
  /** Gives the signature of the message, and is ready for the next. */
  generateSignature(): Uint8Array<ArrayBuffer>;
  /** Tells whether `signature` is that of the message, and is ready for the next. A malformed one is not. */
  verifySignature(signature: Bytes): boolean;
  /** Forgets the message so far, and keeps the key. */
  reset(): void;
}

/** What the built-in signers share: the checks of arguments and state. */
export abstract class CheckedSigner extends Destroyable implements Signer {
  #forSigning: boolean | undefined;

  /** Sets the direction and the key: the private one to sign, the public one to verify. */
  init(forSigning: boolean, parameters: CipherParameters): void {
    this.checkNotDestroyed();
    this.start(asBoolean(forSigning, 'forSigning'), parameters);
    this.#forSigning = forSigning;
    this.restart();
  }

  /** Takes one more byte of the message. */
  update(input: number): void;
  /** Takes `length` more bytes of the message. */
  update(input: Bytes, offset: number, length: number): void;
  update(input: Bytes | number, offset?: number, length?: number): void {
    this.checkNotDestroyed();
    if (typeof input === 'number' && offset === undefined)
      return this.absorb(Uint8Array.of(asByte(input, 'input')), 0, 1);
    const bytes = asBytes(input, 'input');
    checkRange(bytes, offset!, length!, ArrayIndexOutOfBoundsException);
    this.absorb(bytes, offset!, length!);
  }

  /** Gives the signature of the message, and is ready for the next. */
  generateSignature(): Uint8Array<ArrayBuffer> {
    return this.#finish(true, () => this.sign());
  }

  /** Tells whether `signature` is that of the message, and is ready for the next. A malformed one is not. */
  verifySignature(signature: Bytes): boolean {
    const bytes = asBytes(signature, 'signature');
    return this.#finish(false, () => this.verify(bytes));
  }

  /** Forgets the message so far, and keeps the key. */
  reset(): void {
    this.checkNotDestroyed();
    this.restart();
  }

  /** Takes the key, or throws and changes nothing. */
  protected abstract start(forSigning: boolean, parameters: CipherParameters): void;

  /** Wipes the message, and starts the next. */
  protected abstract restart(): void;

  /** Takes a checked range of the message. */
  protected abstract absorb(input: Uint8Array, offset: number, length: number): void;

  /** The signature of the message so far. */
  protected abstract sign(): Uint8Array<ArrayBuffer>;

  /** Whether a signature is that of the message so far. */
  protected abstract verify(signature: Uint8Array): boolean;

  #finish<Result>(forSigning: boolean, work: () => Result): Result {
    this.checkNotDestroyed();
    if (this.#forSigning !== forSigning) {
      throw new IllegalStateException(`The signer is not ready for this. Call init(${forSigning}, key) first`);
    }
    try {
      return work();
    } finally {
      this.restart();
    }
  }
}

/** The numbers in a signature, or nothing if it is malformed. */
export function pairIn(encoding: DSAEncoding, n: bigint, signature: Uint8Array): bigint[] | undefined {
  try {
    return encoding.decode(n, signature);
  } catch (error) {
    if (error instanceof IOException || error instanceof IllegalArgumentException) return undefined;
    throw error;
  }
}
